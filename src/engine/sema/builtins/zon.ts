/** `@import` of a ZON file: Zig's literals, read against the result type if there is one. */
import type { Operand } from '../../ir/instructions.ts';
import type { Node, VarDecl } from '../../syntax/ast.ts';
import { forEachChild, parse, SourceFile } from '../../syntax/index.ts';
import { isSinglePointer, isSlice } from '../../types/classify.ts';
import { COMPTIME_FLOAT } from '../../types/construct.ts';
import type { Type } from '../../types/type.ts';
import { Context } from '../context.ts';
import { bindConstant } from '../control/variables.ts';
import { expectComptime } from '../expression.ts';
import { embedFile, whileParsing } from '../files.ts';
import { constant } from '../operand.ts';
import { unwrappedType } from '../values/wrappers.ts';

const SPECIAL_FLOATS = { inf: Infinity, nan: NaN };
const WORDS = new Set(['true', 'false', 'null', ...Object.keys(SPECIAL_FLOATS)]);
const LITERALS = new Set<Node['kind']>(['intLiteral', 'floatLiteral', 'stringLiteral', 'enumLiteral']);

function checkIsData(cx: Context, node: Node): void {
  const isData =
    LITERALS.has(node.kind) ||
    (node.kind === 'identifier' && WORDS.has(node.name)) ||
    (node.kind === 'unary' && node.operator === '-') ||
    ((node.kind === 'structInit' || node.kind === 'arrayInit') && !node.type);
  if (!isData) cx.failAt(node, 'invalid expression in ZON');
  forEachChild(node, (child) => checkIsData(cx, child as Node));
}

/** ZON has no `&`: it is implied wherever the type is a pointer. */
function withAddresses(node: Node, expected: Type | null): Node {
  const type = expected && unwrappedType(expected);
  if (
    !type ||
    (node.kind === 'identifier' && node.name === 'null' && type !== expected) ||
    (node.kind === 'stringLiteral' && isSlice(type))
  )
    return node;
  if (isSinglePointer(type)) return { ...node, kind: 'addressOf', operand: withAddresses(node, type.child) };
  const fields = type.kind === 'struct' || type.kind === 'union' ? type.shape().fields : [];
  // `.name` is a field without a payload even in a union that has no tag.
  if (node.kind === 'enumLiteral' && type.kind === 'union' && !type.isTagged)
    return {
      ...node,
      kind: 'structInit',
      type: null,
      fields: [{ ...node, value: { ...node, kind: 'block', label: null, statements: [] } }],
    };
  let rebuilt = node;
  if (node.kind === 'arrayInit')
    rebuilt = {
      ...node,
      elements: node.elements.map((element, index) =>
        withAddresses(element, 'child' in type ? type.child : (fields.at(index)?.type ?? null)),
      ),
    };
  else if (node.kind === 'structInit')
    rebuilt = {
      ...node,
      fields: node.fields.map((field) => ({
        ...field,
        value: withAddresses(field.value, fields.find(({ name }) => name === field.name)?.type ?? null),
      })),
    };
  return isSlice(type) ? { ...node, kind: 'addressOf', operand: rebuilt } : rebuilt;
}

export function importZon(cx: Context, name: string, path: string, expected: Type | null): Operand {
  const source = new SourceFile(path, `const value = ${new TextDecoder().decode(embedFile(cx, name))}\n;`);
  const root = whileParsing(cx, source, () => parse(source));
  const node = (root.decls[0] as VarDecl).init as Node;
  const inner = new Context(cx.session, { source, root, origin: 'zon', path }, cx.scope, node);
  inner.comptimeReason = 'ZON is comptime-known';
  for (const [name, value] of Object.entries(SPECIAL_FLOATS))
    bindConstant(inner, { name, pos: 0 }, constant(COMPTIME_FLOAT, value), 'local');
  checkIsData(inner, node);
  return expectComptime(inner, withAddresses(node, expected), expected);
}
