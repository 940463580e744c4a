/** Pointer, array, optional and error types as the source writes them. */
import type * as ast from '../../syntax/ast.ts';
import { arrayType, errorUnionType, optionalType, pointerTo, TYPE, USIZE } from '../../types/construct.ts';
import { typeName } from '../../types/names.ts';
import type { ArrayType, ErrorSetType, PointerInfo, PointerType, Type } from '../../types/type.ts';
import { UNDEFINED, type Value } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { declaredHere } from '../declarations/namespace.ts';
import { expectAlignment, expectComptime, expectInt, expectType, UNDEFINED_USE } from '../expression.ts';
import { valueOf } from '../operand.ts';
import { coerce } from '../values/coerce.ts';

function sentinelOf(cx: Context, node: ast.Node | null, child: Type): Value | undefined {
  if (!node) return undefined;
  if (child.kind === 'array' || (child.kind === 'struct' && child.containerLayout !== 'packed'))
    cx.failAt(node, `non-scalar sentinel type '${typeName(child)}'`);
  return expectComptime(cx, node, child).value;
}

export function checkedPointer(cx: Context, child: Type, attributes: Partial<PointerInfo>): PointerType {
  if (child.kind === 'noreturn') cx.fail('pointer to noreturn not allowed');
  if (attributes.size !== 'one' && child.kind === 'fn') cx.fail('function pointers must be single pointers');
  if (attributes.size !== 'one' && child.kind === 'opaque')
    cx.fail(`indexable pointer to opaque type '${typeName(child)}' not allowed`);
  return pointerTo(child, attributes);
}

export function pointerTypeOf(cx: Context, node: ast.PointerType): PointerType {
  const { size, isConst, isVolatile, isAllowZero } = node;
  const child = expectType(cx, node.child);
  const sentinel = sentinelOf(cx, node.sentinel, child);
  const align = node.align && expectAlignment(cx, node.align);
  const bitRange = node.bitRange && {
    bitOffset: Number(expectInt(cx, node.bitRange.bitOffset, USIZE)),
    hostSize: Number(expectInt(cx, node.bitRange.hostSize, USIZE)),
  };
  return cx.locate(node.child, () =>
    checkedPointer(cx, child, { size, isConst, isVolatile, isAllowZero, sentinel, align, bitRange }),
  );
}

const hasInferredLength = (node: ast.Node): boolean =>
  node.kind === 'arrayType' && node.length.kind === 'identifier' && node.length.name === '_';

/** `count` is the number of elements in the initialiser that follows, if there is one. */
export function arrayTypeOf(cx: Context, node: ast.ArrayType, count: number | null): ArrayType {
  const length = hasInferredLength(node)
    ? (count ?? cx.failAt(node.length, 'unable to infer array size'))
    : Number(expectInt(cx, node.length, USIZE, 'types must be comptime-known'));
  const child = expectType(cx, node.child);
  if (child.kind === 'opaque') cx.failAt(node.child, `array of opaque type '${typeName(child)}' not allowed`);
  return arrayType(child, length, sentinelOf(cx, node.sentinel, child));
}

export function optionalTypeOf(cx: Context, node: ast.OptionalType): Type {
  const child = expectType(cx, node.operand);
  if (child.kind === 'opaque') cx.failAt(node.operand, `opaque type '${typeName(child)}' cannot be optional`);
  if (child.kind === 'null') cx.failAt(node.operand, `type '${typeName(child)}' cannot be optional`);
  return optionalType(child);
}

export function expectErrorSet(cx: Context, node: ast.Node): ErrorSetType {
  const given = expectComptime(cx, node, null, 'types must be comptime-known');
  if (given.type.kind === 'bool')
    cx.failAt(node, "expected error set type, found 'bool'", "'||' merges error sets; 'or' performs boolean OR");
  const type = cx.locate(node, () => valueOf(coerce(cx, given, TYPE))) as Type | typeof UNDEFINED;
  if (type === UNDEFINED) return cx.failAt(node, UNDEFINED_USE);
  return type.kind === 'error_set'
    ? type
    : cx.failAt(node, `expected error set type, found '${typeName(type)}'`, ...declaredHere(type));
}

export function errorUnionTypeOf(cx: Context, node: ast.ErrorUnionType): Type {
  const errorSet = expectErrorSet(cx, node.errorSet);
  const payload = expectType(cx, node.payload);
  if (payload.kind === 'opaque' || payload.kind === 'error_set')
    cx.failAt(
      node.payload,
      `error union with payload of ${payload.kind.replace('_', ' ')} type '${typeName(payload)}' not allowed`,
    );
  return errorUnionType(errorSet, payload);
}
