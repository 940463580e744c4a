/** Most of a file of std is never named, so of a declaration only the name and the extent are found at first. */
import type { FnDecl, Name, Node, VarDecl } from '../ast.ts';
import { endOfBraces } from '../scanner.ts';
import type { Tag } from '../tokens.ts';
import { parseDeclaration } from './containers.ts';
import { Cursor } from './cursor.ts';
import { LazyFunction } from './lazy-body.ts';

/** Up to a brace or a semicolon. It also stops at whatever might hide one, but for a string. */
const PLAIN = /(?:[^{};"'/\\]+|"(?:[^"\\\n]|\\.)*")*/y;
const HEAD = new RegExp(`((pub )?(inline )?)(fn|const|var) (\\w+)${PLAIN.source}`, 'y');

/** None of these can follow braces within a prototype, so the braces before one are the body. */
const AFTER_BODY: ReadonlySet<Tag> = new Set(['pub', 'fn', 'const', 'var', 'inline', 'docComment', '}', 'eof']);

/** Spreading it loses its expressions. */
class LazyVariable implements VarDecl {
  readonly kind = 'varDecl';
  readonly linkage = null;
  readonly library = null;
  readonly isComptime = false;
  readonly isThreadLocal = false;
  readonly #text: string;
  #parsed: VarDecl | undefined;

  constructor(
    text: string,
    readonly start: number,
    readonly pos: number,
    readonly end: number,
    readonly name: Name,
    readonly isPublic: boolean,
    readonly isConst: boolean,
  ) {
    this.#text = text;
  }

  #whole(): VarDecl {
    return (this.#parsed ??= parseDeclaration(new Cursor(this.#text, this.start, true)) as VarDecl);
  }

  get type(): Node | null {
    return this.#whole().type;
  }

  get align(): Node | null {
    return this.#whole().align;
  }

  get addressSpace(): Node | null {
    return this.#whole().addressSpace;
  }

  get section(): Node | null {
    return this.#whole().section;
  }

  get init(): Node | null {
    return this.#whole().init;
  }
}

/** Steps over the function or variable at the cursor. Null, without moving, for what only the parser can measure. */
export function skipDeclaration(p: Cursor): FnDecl | VarDecl | null {
  const { text, start } = p;
  HEAD.lastIndex = start;
  const head = HEAD.exec(text);
  if (!head) return null;
  const isPublic = head[2] !== undefined;
  const keyword = head[4];
  const pos = start + head[1].length;
  const name = { name: head[5], pos: pos + keyword.length + 1 };
  let at = HEAD.lastIndex;
  if (keyword === 'fn') {
    const end = text[at] === '{' ? endOfBraces(text, at) : -1;
    if (end < 0) return null;
    p.seek(end);
    if (AFTER_BODY.has(p.tag))
      return new LazyFunction(text, start, pos, at, end, name, isPublic, head[3] ? 'inline' : null);
    p.seek(start);
    return null;
  }
  while (text[at] === '{') {
    const end = endOfBraces(text, at);
    if (end < 0) return null;
    PLAIN.lastIndex = end;
    PLAIN.test(text);
    at = PLAIN.lastIndex;
  }
  if (text[at] !== ';') return null;
  p.seek(at + 1);
  return new LazyVariable(text, start, pos, at, name, isPublic, keyword === 'const');
}
