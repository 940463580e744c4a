/** A tree for half-written text: the parser's own rules, on a cursor that supplies what is missing and skips the rest. */
import type { Release } from '../report.ts';
import type { ContainerDecl, ContainerField, Node, VarDecl } from '../syntax/ast.ts';
import { ParseError, SyntaxLimit, type SourceFile, type SyntaxNote } from '../syntax/index.ts';
import { emptyContainer, parseDeclaration, parseField } from '../syntax/parser/containers.ts';
import { Cursor } from '../syntax/parser/cursor.ts';
import { parseStatement } from '../syntax/parser/statements.ts';
import { declaresMain, readProgram } from '../syntax/prepare/read-program.ts';
import { wrapInMain } from '../syntax/prepare/wrap-main.ts';
import { Scanner } from '../syntax/scanner.ts';
import type { Tag } from '../syntax/tokens.ts';

export const OPENERS: ReadonlySet<Tag> = new Set(['(', '[', '{']);
export const CLOSERS: ReadonlySet<Tag> = new Set([')', ']', '}']);
const LABELLED: ReadonlySet<Tag> = new Set(['{', 'while', 'for', 'inline', 'switch']);
/** Each costs another try at what follows, so text that is no Zig at all is given up on. */
const MAX_MISTAKES = 2000;

class LenientCursor extends Cursor {
  override readonly isLenient = true;
  private mistakes = 0;
  private lastItemEnd = -1;

  constructor(text: string) {
    super(text, 0, false);
  }

  /** A closing bracket that comes later in the statement is skipped to. Any other token is made up, with no width. */
  override assume(tag: Tag): boolean {
    const ahead = CLOSERS.has(tag) ? this.closerAhead(tag) : null;
    if (ahead !== null) this.seek(ahead);
    else Object.assign(this, { tag, word: '', start: this.previousEnd, end: this.previousEnd });
    return true;
  }

  override lacking(): Node {
    const at = this.previousEnd;
    return { kind: 'identifier', start: at, end: at, pos: at, name: '', quoted: false };
  }

  override endItem(closer: Tag): void {
    if (this.at(closer) || this.eat(',')) return;
    if (this.closerAhead(closer) === null) this.assume(closer);
    else if (this.lastItemEnd === this.start) this.next();
    else this.lastItemEnd = this.start;
  }

  override restOfBlock(): Node[] {
    const statements: Node[] = [];
    while (!this.eat('}') && !this.isPastFunction()) this.attempt(() => statements.push(parseStatement(this, true)));
    return statements;
  }

  /** `strays` takes the statements of a fragment. */
  override members({ keyword, fields, decls }: ContainerDecl, strays?: Node[]): void {
    while (!this.at('eof') && (strays || !this.at('}'))) {
      if (this.eat('docComment') || this.eat('containerDocComment') || this.eat(',')) continue;
      this.attempt(() => {
        const declaration = parseDeclaration(this);
        if (declaration) decls.push(declaration);
        else if (strays && !this.atField()) strays.push(parseStatement(this, true));
        else fields.push(this.field(keyword));
      });
    }
    // A name that has no type yet must not turn its struct into a tuple.
    if (fields.some(({ name }) => name) || decls.length > 0)
      for (const field of fields) field.name ??= { name: '', pos: field.pos };
  }

  private field(keyword: ContainerDecl['keyword']): ContainerField {
    const { start } = this;
    const field = parseField(this, keyword);
    if (this.start === start) throw this.error('expected a field');
    return field;
  }

  private atField(): boolean {
    return this.atNameAndColon() && !LABELLED.has(this.peek(2));
  }

  /** At what can't be in a function, whose closing brace is then missing. */
  private isPastFunction(): boolean {
    return this.at('eof') || this.at('pub') || this.at('test') || (this.at('fn') && this.peek() === 'identifier');
  }

  /** After a failure, only the first token is dropped, since the rest may hold the caret. */
  private attempt(rule: () => void): void {
    const { previousEnd, depth, peak } = this;
    try {
      rule();
    } catch (error) {
      if (!isMistake(error) || ++this.mistakes > MAX_MISTAKES) throw error;
      Object.assign(this, { depth, peak });
      this.seek(previousEnd);
      this.next();
    }
  }

  private closerAhead(closer: Tag): number | null {
    let depth = 0;
    for (const ahead = new Scanner(this.text, this.previousEnd); ahead.tag !== 'eof'; ahead.next()) {
      if (depth === 0 && ahead.tag === ';') break;
      if (OPENERS.has(ahead.tag)) depth++;
      else if (CLOSERS.has(ahead.tag) && depth-- === 0) return ahead.tag === closer ? ahead.start : null;
    }
    return null;
  }
}

const isMistake = (error: unknown): boolean => error instanceof ParseError && !(error instanceof SyntaxLimit);

function readBroken(text: string, mayBeFragment: boolean, release: Release): ContainerDecl {
  const root = emptyContainer('struct', 0, text.length);
  const strays: Node[] = [];
  new LenientCursor(text).members(root, strays);
  if (mayBeFragment && strays.length > 0 && !declaresMain(text)) {
    const variables = root.decls.filter((decl): decl is VarDecl => decl.kind === 'varDecl');
    const statements = [...variables, ...strays].sort((a, b) => a.start - b.start);
    const declarations = root.decls.filter((decl) => decl.kind !== 'varDecl');
    return wrapInMain(text, { declarations, statements, end: text.length }, release, []);
  }
  for (const type of strays) {
    const { start, end, pos } = type;
    const name = { name: '', pos };
    root.fields.push({
      kind: 'containerField',
      start,
      end,
      pos,
      name,
      isComptime: false,
      type,
      align: null,
      value: null,
    });
  }
  return root;
}

/** Takes the place of `readProgram`, for the root file. */
export function readLeniently(file: SourceFile, release: Release, repairs: SyntaxNote[]): ContainerDecl {
  try {
    return readProgram(file, release, repairs);
  } catch (error) {
    if (!isMistake(error)) throw error;
    return readBroken(file.text, true, release);
  }
}

export const parseLeniently = (text: string, release: Release): ContainerDecl => readBroken(text, false, release);
