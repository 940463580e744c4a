import { NESTING_LIMIT } from '../../capacity.ts';
import type { ContainerDecl, Name, Node } from '../ast.ts';
import { LiteralError, ParseError, SyntaxLimit, type SyntaxNote } from '../parse-error.ts';
import { Scanner } from '../scanner.ts';
import { decodeQuotedName, escapeControl } from '../string-literal.ts';
import { describeTag, type Tag } from '../tokens.ts';

/** A bracket costs later passes more stack than a link in a chain such as `a + b + c`, which counts 1. */
const NESTING_COST = 2;
const MAX_DEPTH = 1200;

/** The parser's place in the text, with the steps and errors that every rule shares. The editor's reads on past errors. */
export class Cursor extends Scanner {
  protected depth = 0;
  /** The deepest point of the subtree being parsed. */
  protected peak = 0;
  private badLiteral: LiteralError | null = null;
  /** It lets through what is wrong but leaves the tree clear. */
  readonly isLenient: boolean = false;

  constructor(
    text: string,
    offset: number,
    readonly lazyBodies: boolean,
  ) {
    super(text, offset);
  }

  /** Unlike comparing `tag`, this leaves the type checker no belief that outlives the token. */
  at(tag: Tag): boolean {
    return this.tag === tag;
  }

  eat(tag: Tag): boolean {
    if (this.tag !== tag) return false;
    this.next();
    return true;
  }

  /** Returns the token's start. */
  expect(tag: Tag): number {
    if (this.tag !== tag && !this.assume(tag)) throw this.expectedToken(tag);
    return this.next();
  }

  /** Whether the cursor now stands on a token that the text lacks. */
  assume(_tag: Tag): boolean {
    return false;
  }

  /** What stands in for an expression that the text lacks. */
  lacking(what: string): Node {
    throw this.expected(what);
  }

  /** The rest of a block, with its closing brace, if the cursor has a way of its own to read it. */
  restOfBlock?(): Node[];
  /** Likewise for a container's members, up to the closing brace. */
  members?(container: ContainerDecl): void;

  endWithSemicolon(what: string): void {
    if (!this.at(';') && !this.assume(';')) throw this.missing(`expected ';' after ${what}`);
    this.next();
  }

  /** The compiler looks inside literals only once the whole file has parsed, so their errors wait for `expectEnd`. */
  decoded<Value>(decode: (text: string, start: number, end: number) => Value, standIn: Value): Value {
    try {
      return decode(this.text, this.start, this.end);
    } catch (error) {
      if (!(error instanceof ParseError) || error instanceof SyntaxLimit || this.lazyBodies) throw error;
      this.badLiteral ??= new LiteralError(error.message, error.pos, error.notes);
      return standIn;
    }
  }

  expectEnd(): void {
    this.expect('eof');
    if (this.badLiteral) throw this.badLiteral;
  }

  expectName(): Name {
    if (this.tag !== 'identifier' && !this.assume('identifier')) throw this.expectedToken('identifier');
    const name = this.word[0] === '@' ? this.decoded(decodeQuotedName, '') : this.word;
    return { name, pos: this.next() };
  }

  /** `IDENTIFIER ':'`, as a label, field or parameter begins. */
  eatNameAndColon(): Name | null {
    if (!this.atNameAndColon()) return null;
    const name = this.expectName();
    this.next();
    return name;
  }

  /** Returns where the comments start, or -1. */
  eatDocComments(): number {
    if (this.tag !== 'docComment') return -1;
    const { start } = this;
    if (this.followsOnSameLine()) throw this.error('same line documentation comment');
    while (this.eat('docComment'));
    return start;
  }

  /** Steps over the comma after an item of a list, unless the list ends here. */
  endItem(closer: Tag, item: string): void {
    if (this.tag === closer || this.eat(',')) return;
    if (this.tag === ':' || this.tag === ')' || this.tag === ']' || this.tag === '}') throw this.expectedToken(closer);
    throw this.missing(`expected ',' after ${item}`);
  }

  enter(): void {
    this.depth += NESTING_COST;
    if (this.depth > this.peak) this.peak = this.depth;
    if (this.depth > MAX_DEPTH) throw new SyntaxLimit(NESTING_LIMIT, this.start);
  }

  leave(): void {
    this.depth -= NESTING_COST;
  }

  /** A chain is parsed in a loop, yet each link pushes all that came before it one level down the tree. */
  beginChain(): number {
    const outerPeak = this.peak;
    this.peak = this.depth;
    return outerPeak;
  }

  extendChain(): void {
    if (++this.peak > MAX_DEPTH) throw new SyntaxLimit(NESTING_LIMIT, this.start);
  }

  endChain(outerPeak: number): void {
    if (outerPeak > this.peak) this.peak = outerPeak;
  }

  /** An error at the current token. */
  error(message: string): ParseError {
    return this.invalidLiteral() ?? new ParseError(message, this.start);
  }

  /** An error about something absent: it points after the previous token if the line ends there. */
  missing(message: string, notes: SyntaxNote[] = []): ParseError {
    const pointsBack = this.previousEnd > 0 && !this.followsOnSameLine();
    return this.invalidLiteral() ?? new ParseError(message, pointsBack ? this.previousEnd : this.start, notes);
  }

  expected(what: string): ParseError {
    return this.missing(this.found(what));
  }

  found(expectation: string): string {
    return `expected ${expectation}, found '${describeTag(this.tag)}'`;
  }

  expectedToken(tag: Tag): ParseError {
    const name = `'${describeTag(tag)}'`;
    return this.tag === 'invalid' ? this.missing(`expected ${name}, found invalid bytes`) : this.expected(name);
  }

  private followsOnSameLine(): boolean {
    return this.previousEnd > 0 && !this.text.slice(this.previousEnd, this.start).includes('\n');
  }

  private invalidLiteral(): ParseError | null {
    const quote = this.text[this.start];
    if (this.tag !== 'invalid' || (quote !== '"' && quote !== "'")) return null;
    let at = this.start;
    while (at < this.end && this.text[at] >= ' ' && this.text[at] !== '\x7f') at++;
    const byte = at === this.end && at < this.text.length ? '\\n' : escapeControl(this.text[at] ?? '\0');
    return new ParseError(`${quote === '"' ? 'string' : 'character'} literal contains invalid byte: '${byte}'`, at);
  }
}
