import type { Block, FnDecl, FnProto, Name, Span, TestDecl } from '../ast.ts';
import { endOfBraces } from '../scanner.ts';
import { isStub } from '../set-aside.ts';
import { Cursor } from './cursor.ts';
import { parseBlock } from './statements.ts';
import { parseFnProto } from './type-expressions.ts';

/** The text of a body, braces included. */
export interface BodyText extends Span {
  text: string;
}

/** Gives a declaration a `body` that is parsed on first use. Spreading such a declaration loses the body. */
class LazyBody {
  #block: Block | null = null;
  #source: BodyText;

  constructor(source: BodyText) {
    this.#source = source;
  }

  get body(): Block {
    if (!this.#block && isStub(this.#source)) throw new Error('a body that was set aside has not been supplied');
    return (this.#block ??= parseBlock(new Cursor(this.#source.text, this.#source.start, true)));
  }

  static supply(declaration: LazyBody, wholeText: () => string): void {
    if (isStub(declaration.#source)) declaration.#source = { ...declaration.#source, text: wholeText() };
  }

  static unparsedText(declaration: LazyBody): BodyText | null {
    return declaration.#block ? null : declaration.#source;
  }
}

/** A function whose prototype waits too. */
export class LazyFunction extends LazyBody implements FnDecl {
  readonly kind = 'fnDecl';
  readonly linkage = null;
  readonly library = null;
  readonly #text: string;
  #proto: FnProto | undefined;

  constructor(
    text: string,
    readonly start: number,
    readonly pos: number,
    brace: number,
    readonly end: number,
    readonly name: Name,
    readonly isPublic: boolean,
    readonly inlining: FnDecl['inlining'],
  ) {
    super({ text, start: brace, end });
    this.#text = text;
  }

  get proto(): FnProto {
    return (this.#proto ??= parseFnProto(new Cursor(this.#text, this.pos, true)));
  }
}

/** Completes a declaration with the block at the cursor. */
export function withBody<Head extends Span>(p: Cursor, head: Head): Head & { body: Block } {
  const { text, start } = p;
  const end = p.lazyBodies ? endOfBraces(text, start) : -1;
  if (end < 0) {
    const body = parseBlock(p);
    return { ...head, end: body.end, body };
  }
  p.seek(end);
  head.end = end;
  return Object.assign(new LazyBody({ text, start, end }), head);
}

export function unparsedBody(declaration: FnDecl | TestDecl): BodyText | null {
  return declaration instanceof LazyBody ? LazyBody.unparsedText(declaration) : null;
}

/** Asks for the file's whole text if the declaration's body is a stub. */
export function supplyBody(declaration: FnDecl | TestDecl, wholeText: () => string): void {
  if (declaration instanceof LazyBody) LazyBody.supply(declaration, wholeText);
}
