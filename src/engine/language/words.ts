/** The names that are written in a node, each with what it may stand for there. */
import type { Operand } from '../ir/instructions.ts';
import { unwrappedType } from '../sema/values/wrappers.ts';
import type { BuiltinCall, Name, Span } from '../syntax/ast.ts';
import { toByteString } from '../syntax/index.ts';
import { Scanner } from '../syntax/scanner.ts';
import { throughPointer } from '../types/classify.ts';
import type { Type } from '../types/type.ts';
import { initializedType } from './expected-types.ts';
import { declarationsOf, fieldsOf, membersOf, membersOfType } from './members.ts';
import { typeIn, type Named } from './named.ts';
import { allNames } from './scopes.ts';
import type { Site } from './sites.ts';

export interface Word extends Span {
  readonly site: Site;
  readonly name: string;
  /** `plain` is looked up in scope, `member` follows a value or a type and a dot, and `literal` only a dot. */
  readonly use: 'declaration' | 'plain' | 'member' | 'literal' | 'initializer' | 'string';
  /** Null where the type that has them isn't known. */
  candidates(): Named[] | null;
  meaning(): Named | undefined;
}

function word(site: Site, { name, pos }: Name, use: Word['use'], candidates: Word['candidates']): Word[] {
  const token = new Scanner(site.file.source.text, pos);
  const isQuoted = token.tag === 'string' || token.word.startsWith('@');
  // What a repair put into the tree isn't in the text.
  if (
    token.start !== pos ||
    name === '' ||
    (!isQuoted && (token.tag !== 'identifier' || toByteString(token.word) !== name))
  )
    return [];
  const meaning = (): Named | undefined => candidates()?.find((named) => named.name === name);
  return [{ site, name, use, start: pos, end: token.end, candidates, meaning }];
}

const ifKnown = <Subject>(subject: Subject | null | undefined, list: (subject: Subject) => Named[]): Named[] | null =>
  subject ? list(subject) : null;

/** The type in which `.name` is looked up. */
export function literalOwner(site: Site): Type | null {
  const expected = site.expected();
  return expected && throughPointer(unwrappedType(expected));
}

const fieldsAndDeclarations = (type: Type): Named[] => [...fieldsOf(type), ...membersOfType(type)];

/** The builtins whose string is the name of a member. */
function memberInString(site: Site, node: BuiltinCall): Word[] {
  const first = (): Operand | null => site.child(node.args[0]).value();
  const owners: Partial<Record<string, [index: number, candidates: Word['candidates']]>> = {
    field: [1, () => ifKnown(first(), membersOf)],
    fieldParentPtr: [0, () => ifKnown(literalOwner(castAround(site)), fieldsOf)],
  };
  const takesType = ['offsetOf', 'bitOffsetOf', 'hasField', 'hasDecl', 'FieldType', 'unionInit'].includes(node.name);
  const ofType = (): Named[] | null => ifKnown(typeIn(first()), fieldsAndDeclarations);
  const [index, candidates] = takesType ? [1, ofType] : Object.hasOwn(owners, node.name) ? owners[node.name]! : [];
  const text = index === undefined ? undefined : node.args.at(index);
  return text?.kind === 'stringLiteral' && candidates
    ? word(site, { name: text.bytes, pos: text.start }, 'string', candidates)
    : [];
}

/** `@alignCast(@fieldParentPtr(…))` is one cast. */
function castAround(site: Site): Site {
  const { parent } = site;
  return parent?.is('builtinCall') && ['alignCast', 'constCast'].includes(parent.node.name) ? castAround(parent) : site;
}

export function wordsOf(site: Site): Word[] {
  const { node, parent } = site;
  const locals = site.locals.flatMap((local) =>
    word(site, { name: local.name, pos: local.origin!.pos }, 'declaration', () => [local]),
  );
  switch (node.kind) {
    case 'identifier':
      return word(site, node, 'plain', () => allNames(site.names));
    case 'testDecl':
      return node.namesDecl && node.name ? word(site, node.name, 'plain', () => allNames(site.names)) : [];
    case 'fieldAccess':
      return word(site, node.field, 'member', () => ifKnown(site.child(node.object).value(), membersOf));
    case 'enumLiteral':
      return word(site, node, 'literal', () => ifKnown(literalOwner(site), membersOfType));
    case 'structInit': {
      const fields = (): Named[] | null => ifKnown(site.is('structInit') ? initializedType(site) : null, fieldsOf);
      return node.fields.flatMap((field) => word(site, field, 'initializer', fields));
    }
    case 'builtinCall':
      return memberInString(site, node);
    case 'containerField':
      return node.name ? word(site, node.name, 'declaration', () => ifKnown(parent?.namespace?.type, fieldsOf)) : [];
    case 'varDecl':
    case 'fnDecl':
      if (!parent?.is('containerDecl')) return [];
      return word(site, node.name, 'declaration', () => ifKnown(parent.namespace, declarationsOf));
    default:
      return locals;
  }
}

/** The name that an expression ends in. */
export const wordOf = (site: Site): Word | undefined =>
  site.is('identifier') || site.is('fieldAccess') || site.is('enumLiteral') ? wordsOf(site).at(0) : undefined;

export function wordAt(top: Site, offset: number): Word | undefined {
  const words = top.inwards(offset).flatMap(wordsOf);
  return words.find(({ start, end }) => start <= offset && offset <= end);
}
