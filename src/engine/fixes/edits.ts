/** Changes to the user's text, in its own indentation. */
import type { AnyNode, Name, Span } from '../syntax/index.ts';
import { contains, type Tree, type TreeFile } from './tree.ts';

export interface Edit extends Span {
  readonly text: string;
}

/** Statements with their semicolons, a line each, indented from the first. */
export type Lines = readonly string[];

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const rename = ({ name, pos }: Name, text: string): Edit => ({ start: pos, end: pos + name.length, text });

/** In order, each once. Null if two of them overlap. */
export function ordered(edits: readonly Edit[]): Edit[] | null {
  const isSame = (a: Edit, b: Edit): boolean => a.start === b.start && a.end === b.end && a.text === b.text;
  const sorted = edits
    .filter((edit, index) => edits.findIndex((other) => isSame(edit, other)) === index)
    .sort((a, b) => a.start - b.start || a.end - b.end);
  return sorted.some((edit, index) => index > 0 && edit.start < sorted[index - 1].end) ? null : sorted;
}

/** `edits` are in order. */
export function applied(text: string, edits: readonly Edit[], { start, end }: Span): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? start, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? start, end);
}

const REST_OF_LINE = /[ \t]*(\/\/[^\r\n]*)?(?=[\r\n]|$)/y;
const SEMICOLON = /\s*;/y;

export class Editor {
  /** One level of indentation. */
  readonly unit: string;

  constructor(private readonly tree: Tree) {
    const steps = tree.all('block').flatMap((block) => {
      const first = block.statements.at(0);
      return (first && this.indentOf(first).slice(this.indentOf(block).length)) || [];
    });
    this.unit = steps.at(0) ?? '    ';
  }

  private lineStart({ start }: Span): number {
    return start - this.tree.locationOf(start).column + 1;
  }

  private indentOf(node: Span): string {
    return /^[ \t]*/.exec(this.tree.text.slice(this.lineStart(node), node.start))?.[0] ?? '';
  }

  private startsLine(node: Span): boolean {
    return this.lineStart(node) + this.indentOf(node).length === node.start;
  }

  private endOfMatch(pattern: RegExp, at: number): number | null {
    pattern.lastIndex = at;
    return pattern.test(this.tree.text) ? pattern.lastIndex : null;
  }

  /** With its semicolon. */
  private endOf(statement: Span): number {
    return this.endOfMatch(SEMICOLON, statement.end) ?? statement.end;
  }

  /** What separates a statement from a new one beside it. */
  private gapAt(statement: Span): string {
    return this.startsLine(statement) ? `\n${this.indentOf(statement)}` : ' ';
  }

  /** A statement's semicolon stays. */
  replace(node: Span, text: string): Edit {
    return { start: node.start, end: node.start + this.tree.textOf(node).length, text };
  }

  /** A node's text, with those of `edits` that lie in it. */
  render(node: Span, edits: readonly Edit[]): string {
    const inner = ordered(edits.filter((edit) => contains(node, edit))) ?? [];
    return applied(this.tree.text, inner, node).replace(/;$/, '');
  }

  /** A whole statement, to be put elsewhere. */
  lineOf(statement: Span): string {
    return this.tree.text.slice(statement.start, this.endOf(statement));
  }

  nested(lines: Lines): string[] {
    return lines.map((line) => this.unit + line);
  }

  /** A body without braces gets them. */
  around(statement: AnyNode, before: Lines, after: Lines = []): Edit[] {
    const end = this.endOf(statement);
    const parent = this.tree.parentOf(statement);
    if (parent && parent.kind !== 'block') {
      const outer = `\n${this.indentOf(parent.kind === 'switch' ? statement : parent)}`;
      const inner = outer + this.unit;
      const headEnd = this.tree.text.slice(0, statement.start).trimEnd().length;
      const semicolon = this.tree.text[end - 1] === ';' ? '' : ';';
      return [
        { start: headEnd, end: statement.start, text: [' {', ...before, ''].join(inner) },
        insert(end, `${[semicolon, ...after].join(inner)}${outer}}`),
      ];
    }
    const gap = this.gapAt(statement);
    const lineEnd = gap === ' ' ? end : (this.endOfMatch(REST_OF_LINE, end) ?? end);
    return [
      insert(statement.start, before.map((line) => line + gap).join('')),
      insert(lineEnd, after.map((line) => gap + line).join('')),
    ].filter(({ text }) => text !== '');
  }

  before(statement: AnyNode, lines: Lines): Edit[] {
    return this.around(statement, lines);
  }

  after(statement: AnyNode, lines: Lines): Edit[] {
    return this.around(statement, [], lines);
  }

  /** As the first statements of a loop's or a function's body. */
  atStartOf(body: AnyNode, lines: Lines): Edit[] {
    if (body.kind !== 'block') return this.before(body, lines);
    return body.statements.length > 0
      ? this.before(body.statements[0], lines)
      : [insert(body.end - 1, lines.join(' '))];
  }

  /** For a statement that stands in a block. */
  rewrite(statement: Span, lines: Lines): Edit {
    return { start: statement.start, end: this.endOf(statement), text: lines.join(this.gapAt(statement)) };
  }

  /** With its line, unless something else is on that. */
  remove(statement: Span): Edit {
    const end = this.endOf(statement);
    const next = this.endOfMatch(/[ \t]*\r?\n/y, end);
    if (next !== null && this.startsLine(statement)) return { start: this.lineStart(statement), end: next, text: '' };
    return { start: statement.start, end: this.endOfMatch(/[ \t]*/y, end) ?? end, text: '' };
  }

  /** Above the first declaration and its doc comment. */
  importStd({ root, start }: TreeFile): Edit {
    const [first] = [...root.decls, ...root.fields].sort((a, b) => a.start - b.start);
    const before = this.tree.text.slice(start, this.lineStart(first));
    const comment = /(^[ \t]*\/\/\/.*\r?\n)*(?![^])/m.exec(before);
    return insert(start + (comment?.index ?? before.length), 'const std = @import("std");\n\n');
  }

  /** Changes a declaration's `const` or `var`, or a `defer`'s keyword. */
  keyword(node: Span, from: string, to: string): Edit {
    const start = this.tree.text.indexOf(from, node.start);
    return { start, end: start + from.length, text: to };
  }

  /** Adds an argument or a parameter. `open` is the offset of the list's parenthesis. */
  addToList(items: readonly Span[], open: number, index: number, text: string): Edit {
    const next = items.at(index);
    if (next) return insert(next.start, `${text},${this.gapAt(next)}`);
    const last = items.at(-1);
    return last ? insert(last.end, `,${this.gapAt(last)}${text}`) : insert(open + 1, text);
  }
}
