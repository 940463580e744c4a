/** What can be written at the caret. */
import { Scanner } from '../syntax/scanner.ts';
import { KEYWORDS, PRIMITIVE_VALUES } from '../syntax/tokens.ts';
import { unwrappedType } from '../sema/values/wrappers.ts';
import { isSinglePointer, isTuple, throughPointer } from '../types/classify.ts';
import type { Type } from '../types/type.ts';
import type { Completion, CompletionKind } from './api.ts';
import { attempt } from './attempt.ts';
import { BUILTINS } from './builtins.ts';
import { declaredAt } from './declared.ts';
import { initializedType } from './expected-types.ts';
import { joinSignature, labelOf, signatureParts, typeLabel, writtenType } from './labels.ts';
import { declaredFunction, fieldsOf, isMethod, isUsableFrom, membersOfValue, typeWithin } from './members.ts';
import { typeIn, type Named } from './named.ts';
import type { Site } from './sites.ts';
import { literalOwner, wordAt, type Word } from './words.ts';
import type { Workspace } from './workspace.ts';

/** Put into the text at the caret, so that the tree has a name there. */
export const CARET_MARK = '__caret';

// prettier-ignore
export const PRIMITIVE_TYPES = [
  'u8', 'u16', 'u32', 'u64', 'u128', 'usize', 'i8', 'i16', 'i32', 'i64', 'i128', 'isize', 'f32', 'f64', 'bool', 'void',
  'type', 'anyerror', 'anyopaque', 'noreturn', 'comptime_int', 'comptime_float', 'c_int', 'c_uint', 'c_long', 'c_char',
];
const MEMBER_KEYWORDS = ['pub', 'fn', 'const', 'var', 'test', 'comptime', 'inline', 'extern', 'export', 'threadlocal'];
const TYPE_NODES = new Set(['containerDecl', 'errorSetDecl', 'pointerType', 'arrayType', 'optionalType', 'fnProto']);

const simple = (labels: Iterable<string>, kind: CompletionKind, rank: number): Completion[] =>
  [...labels].map((label) => ({ label, kind, rank }));

function kindOf(named: Named): CompletionKind {
  const { role, origin, owner } = named;
  if (role === 'field' || role === 'tag') return role;
  if (role === 'var') return 'variable';
  const init = origin?.node?.kind === 'varDecl' ? origin.node.init : null;
  const isImport = init?.kind === 'builtinCall' && (init.name === 'import' || init.name === 'This');
  return isImport || TYPE_NODES.has(init?.kind ?? '') || (!owner && typeIn(named.value())) ? 'type' : 'constant';
}

/** A declaration of a container is shown as it is written: analysing each of std's would fetch most of it. */
function offer(workspace: Workspace, site: Site, named: Named, rank: number, isBound = false): Completion {
  const common = { label: labelOf(named.name), rank, declared: declaredAt(workspace, named) };
  const { origin } = declaredFunction(named) ?? {};
  if (origin?.node?.kind === 'fnDecl') {
    const { params, result } = signatureParts(origin.file, origin.node);
    const written = params.slice(Number(isBound));
    const detail = joinSignature({ params: written, result });
    return { ...common, kind: isBound ? 'method' : 'function', detail, argumentCount: written.length };
  }
  const kind = kindOf(named);
  const isDeclaration = named.owner !== null && kind !== 'field';
  return { ...common, kind, detail: isDeclaration ? writtenType(named) : typeLabel(site, named) };
}

/** The fields and methods of a value. */
export function usableMembers({ file }: Site, type: Type): Named[] {
  const isUsable = (named: Named): boolean => isUsableFrom(file, named) && isMethod(named, throughPointer(type));
  return membersOfValue(type).filter((named) => named.role === 'field' || isUsable(named));
}

function afterValue(workspace: Workspace, site: Site, type: Type): Completion[] {
  const held = throughPointer(type);
  if (held.kind === 'optional') {
    const way = held === type ? '?' : '*.?';
    const inner = afterValue(workspace, site, held.child);
    const unwrapped = inner.map((item) => ({ ...item, text: `${way}.${item.text ?? item.label}` }));
    return [...unwrapped.filter(({ kind }) => kind !== 'keyword'), ...simple([way], 'keyword', 2)];
  }
  const members = usableMembers(site, type).map((named) =>
    offer(workspace, site, named, named.role === 'field' ? 0 : 1, true),
  );
  return isSinglePointer(type) ? [...members, ...simple(['*'], 'keyword', 2)] : members;
}

/** Whether `.name` or `.name(…)` gives a `type`. */
function yields(named: Named, type: Type): boolean {
  const { origin, owner } = declaredFunction(named) ?? named;
  const node = origin?.node;
  if (named.role === 'tag' || !node || !owner) return true;
  const init = node.kind === 'varDecl' && node.init?.kind === 'structInit' ? node.init.type : null;
  const written = node.kind === 'fnDecl' ? node.proto.returnType : (node.type ?? init);
  const result = written && typeWithin(owner, origin.file, written);
  return result !== null && throughPointer(unwrappedType(result)) === type && !isMethod(named, type);
}

function fieldsToInitialize(
  workspace: Workspace,
  site: Site,
  type: Type,
  given: string[],
  hasValue: boolean,
): Completion[] {
  const fields = fieldsOf(type).filter(({ name }) => !given.includes(name));
  return fields.map((field) => {
    const hasDefault = field.origin?.node?.kind === 'containerField' && field.origin.node.value !== null;
    const item = offer(workspace, site, field, Number(hasDefault));
    return hasValue ? item : { ...item, text: `${item.label} = ` };
  });
}

/** The type whose first field a lone `.name` in braces may be. */
function typeOfBraces({ parent }: Site): Type | null {
  if (parent?.is('fieldAccess')) return typeOfBraces(parent);
  const type = parent?.is('arrayInit') ? initializedType(parent) : null;
  return type && (type.kind === 'union' || (type.kind === 'struct' && !isTuple(type))) ? type : null;
}

function namesInScope(workspace: Workspace, word: Word): Completion[] {
  const { node, parent } = word.site;
  // A new member's name is being typed, or a parameter's.
  if (parent?.is('containerField') && parent.node.start === node.start) return simple(MEMBER_KEYWORDS, 'keyword', 0);
  if (parent?.is('fnProto') && parent.node.name && parent.node.params.some(({ name, type }) => !name && type === node))
    return simple(['comptime'], 'keyword', 0);
  return [
    ...(word.candidates() ?? []).map((named) => offer(workspace, word.site, named, named.owner ? 1 : 0)),
    ...simple([...KEYWORDS.keys(), ...PRIMITIVE_VALUES], 'keyword', 2),
    ...simple(PRIMITIVE_TYPES, 'type', 2),
  ];
}

function forWord(workspace: Workspace, word: Word): Completion[] {
  const { site } = word;
  const { node, file } = site;
  const usable = (): Named[] => (word.candidates() ?? []).filter((named) => isUsableFrom(file, named));
  const all = (list: Named[]): Completion[] =>
    list.map((named) => offer(workspace, site, named, named.role === 'tag' ? 0 : 1));
  if (word.use === 'plain') return namesInScope(workspace, word);
  if (node.kind === 'fieldAccess') {
    const object = site.child(node.object).value();
    const type = typeIn(object);
    if (type?.kind === 'error_set') return simple(attempt(() => type.names()) ?? [], 'error', 0);
    return !object || type ? all(usable()) : afterValue(workspace, site, object.type);
  }
  if (site.is('structInit')) {
    const type = initializedType(site);
    const hasValue = new Scanner(file.source.text, word.end).tag === '=';
    return type
      ? fieldsToInitialize(
          workspace,
          site,
          type,
          site.node.fields.map(({ name }) => name),
          hasValue,
        )
      : [];
  }
  if (word.use !== 'literal') return [];
  const [braces, owner] = [typeOfBraces(site), literalOwner(site)];
  if (braces) return fieldsToInitialize(workspace, site, braces, [], false);
  return owner ? all(usable().filter((named) => yields(named, owner))) : [];
}

function errorsIn(top: Site): Completion[] {
  const names = top.inwards().flatMap(({ node }) => {
    if (node.kind === 'errorSetDecl') return node.names.map(({ name }) => name);
    return node.kind === 'errorLiteral' && !node.name.includes(CARET_MARK) ? node.name : [];
  });
  return simple(new Set([...names, 'OutOfMemory'].map(labelOf)), 'error', 0);
}

/** `top` is of the text with `CARET_MARK` at `offset`, which is within `token`. */
export function completionsAt(workspace: Workspace, top: Site, offset: number, token: Scanner): Completion[] {
  if (token.tag === 'builtin') {
    return [...BUILTINS].map(([name, builtin]) => ({
      label: `@${name}`,
      kind: 'builtin',
      detail: joinSignature(builtin),
      argumentCount: builtin.params.length,
      doc: builtin.doc,
      rank: builtin.doc ? 0 : 1,
    }));
  }
  const word = wordAt(top, offset + 1);
  if (word) return forWord(workspace, word);
  const innermost = top.inwards(offset).at(-1);
  if (innermost?.is('errorLiteral')) return errorsIn(top);
  // After `pub`, the parser has kept nothing.
  return innermost?.is('containerDecl') ? simple(MEMBER_KEYWORDS, 'keyword', 0) : [];
}
