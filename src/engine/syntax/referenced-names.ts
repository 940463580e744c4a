import type { ContainerDecl } from './ast.ts';
import { forEachChild, type AnyNode } from './children.ts';
import { unparsedBody, type BodyText } from './parser/lazy-body.ts';
import { Scanner } from './scanner.ts';
import { decodeQuotedName } from './string-literal.ts';
import type { Tag } from './tokens.ts';

const cache = new WeakMap<AnyNode, ReadonlySet<string>>();

/**
 * Every name used as an expression anywhere inside. For a body that is still unparsed, names that the body itself
 * declares count even if unused; Zig forbids shadowing, so they never match a local outside the container.
 */
export function referencedNames(whole: AnyNode): ReadonlySet<string> {
  const cached = cache.get(whole);
  if (cached) return cached;
  const names = new Set<string>();
  const collect = (node: AnyNode): void => {
    const body = node.kind === 'fnDecl' || node.kind === 'testDecl' ? unparsedBody(node) : null;
    if (node.kind === 'identifier') names.add(node.name);
    else if (!body) forEachChild(node, collect);
    else {
      if (node.kind === 'fnDecl') collect(node.proto);
      scanNames(body, names);
    }
  };
  collect(whole);
  cache.set(whole, names);
  return names;
}

/** Whether `referencedNames` has it. This stops at the first member that does, and std's generic types are long. */
export function refersTo({ argument, fields, decls }: ContainerDecl, name: string): boolean {
  const has = (part: AnyNode | null): boolean => part !== null && referencedNames(part).has(name);
  return has(argument) || fields.some(has) || decls.some(has);
}

/** In `members`, a lone name declares a field; in `sentinel`, a colon follows an expression rather than a name. */
type Bracket = 'members' | 'sentinel' | 'enumArgument' | 'other';

const BEFORE_MEMBER: ReadonlySet<Tag> = new Set(['{', '}', ',', ';', 'docComment', 'containerDocComment']);
const LABELLED: ReadonlySet<Tag> = new Set(['{', 'for', 'while', 'inline', 'switch']);

function scanNames({ text, start, end }: BodyText, names: Set<string>): void {
  const open: Bracket[] = [];
  let previous: Tag = 'eof';
  for (const scanner = new Scanner(text, start); scanner.start < end; scanner.next()) {
    let { tag } = scanner;
    if (tag === 'identifier') {
      if (isReference(scanner, previous, open[open.length - 1])) {
        names.add(scanner.word[0] === '@' ? decodeQuotedName(text, scanner.start, scanner.end) : scanner.word);
      }
    } else if (tag === '(' || tag === '[' || tag === '{') open.push(bracketAfter(previous, tag));
    else if (tag === ')' || tag === ']' || tag === '}') {
      // What follows `enum(u8)` reads as if it followed `enum`.
      if (open.pop() === 'enumArgument') tag = 'enum';
    } else if (tag === ':' && (previous === 'break' || previous === 'continue')) tag = '.';
    previous = tag;
  }
}

function bracketAfter(previous: Tag, opener: Tag): Bracket {
  if (opener === '[' || previous === 'align') return 'sentinel';
  if (previous !== 'enum' && previous !== 'union' && previous !== 'error') return 'other';
  return opener === '(' ? 'enumArgument' : 'members';
}

function isReference(scanner: Scanner, previous: Tag, bracket: Bracket): boolean {
  if (previous === '.' || (bracket === 'members' && BEFORE_MEMBER.has(previous))) return false;
  return !scanner.atNameAndColon() || (bracket === 'sentinel' && !LABELLED.has(scanner.peek(2)));
}
