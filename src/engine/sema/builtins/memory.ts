/** `@memcpy`, `@memmove` and `@memset`. */
import type { Operand } from '../../ir/instructions.ts';
import type { Node } from '../../syntax/ast.ts';
import { arrayType, VOID_TYPE } from '../../types/construct.ts';
import { sizeOf } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { PointerType, Type } from '../../types/type.ts';
import { Aggregate, PointerValue, type Value } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { evaluate } from '../expression.ts';
import { constant, isConstant, knownInt, NOTHING, usize, valueOf } from '../operand.ts';
import { isCompatible } from '../types/compatibility.ts';
import { checkElementCount } from '../values/aggregates.ts';
import { coerce } from '../values/coerce.ts';
import { compare } from '../values/comparison.ts';
import { load, partPointerType, retype, sliceLength, slicePointer, store } from '../values/pointers.ts';
import { isTuple } from '../../types/classify.ts';
import type { Builtin, Builtins } from './index.ts';

interface Range {
  readonly type: PointerType;
  readonly start: Operand;
  readonly child: Type;
  readonly length: Operand | null;
}

function rangeOf(cx: Context, node: Node, operand: Operand): Range {
  const { type } = operand;
  if (type.kind === 'pointer') {
    const { size, child } = type;
    if (size === 'slice') return { type, start: slicePointer(cx, operand), child, length: sliceLength(cx, operand) };
    if (size !== 'one') return { type, start: operand, child, length: null };
    if (child.kind === 'array' || child.kind === 'vector')
      return { type, start: operand, child: child.child, length: usize(child.length) };
  }
  return cx.failAt(
    node,
    `type '${typeName(type)}' is not an indexable pointer`,
    'operand must be a slice, a many pointer or a pointer to an array',
  );
}

const asArray = (cx: Context, { type, start, child }: Range, length: bigint): Operand =>
  retype(cx, start, partPointerType(type, arrayType(child, Number(length))));

function comptimeTarget({ start }: Range): PointerValue | null {
  const pointer = valueOf(start);
  return pointer instanceof PointerValue && pointer.cell?.storage === 'comptimeVariable' ? pointer : null;
}

function commonLength(cx: Context, to: Range, from: Range): Operand {
  if (!to.length || !from.length)
    return (
      to.length ??
      from.length ??
      cx.fail(
        'unknown copy length',
        `destination type '${typeName(to.type)}' provides no length`,
        `source type '${typeName(from.type)}' provides no length`,
      )
    );
  const isEqual = compare(cx, '==', to.length, from.length);
  if (valueOf(isEqual) === false)
    cx.fail('non-matching copy lengths', `length ${knownInt(to.length)} here`, `length ${knownInt(from.length)} here`);
  cx.checkFor(
    { kind: 'lengths', values: [to.length, from.length] },
    isEqual,
    `${cx.allows('oldPanicWords') ? '@memcpy' : 'source and destination'} arguments have non-equal lengths`,
  );
  return isConstant(from.length) ? from.length : to.length;
}

const copy =
  (mayOverlap: boolean): Builtin =>
  (cx, [toNode, fromNode]) => {
    const to = rangeOf(cx, toNode, evaluate(cx, toNode));
    let source = evaluate(cx, fromNode);
    if (source.type.kind === 'pointer' && isTuple(source.type.child) && source.type.size === 'one')
      source = coerce(
        cx,
        source,
        partPointerType(source.type, arrayType(to.child, source.type.child.shape().fields.length)),
      );
    const from = rangeOf(cx, fromNode, source);
    if (to.type.isConst) cx.failAt(toNode, 'cannot copy to constant pointer');
    if (!isCompatible(cx, to.child, from.child))
      cx.fail(`pointer element type '${typeName(from.child)}' cannot coerce into element type '${typeName(to.child)}'`);
    const count = commonLength(cx, to, from);
    const known = knownInt(count);
    const stride = sizeOf(to.child);
    if (known === 0n || stride === 0) return NOTHING;
    const [target, origin] = [comptimeTarget(to), comptimeTarget(from)];
    if (target && known !== null) {
      const distance = origin?.cell === target.cell ? Math.abs(Number(origin.offset - target.offset)) : Infinity;
      if (!mayOverlap && distance < Number(known) * stride) cx.fail("'@memcpy' arguments alias");
      store(cx, asArray(cx, to, known), load(cx, asArray(cx, from, known)));
      return NOTHING;
    }
    cx.emit({
      op: 'copy',
      type: VOID_TYPE,
      destination: to.start,
      from: from.start,
      count,
      stride,
      mayOverlap: mayOverlap || !cx.emitsChecks,
    });
    return NOTHING;
  };

export const memoryBuiltins: Builtins = {
  memcpy: copy(false),
  memmove: copy(true),
  memset(cx, [toNode, valueNode]) {
    const to = rangeOf(cx, toNode, evaluate(cx, toNode));
    if (to.type.isConst) cx.failAt(toNode, 'cannot memset constant pointer');
    const count =
      to.length ?? cx.fail('unknown @memset length', `destination type '${typeName(to.type)}' provides no length`);
    const value = evaluate(cx, valueNode, to.child);
    const known = knownInt(count);
    if (known === 0n || sizeOf(to.child) === 0) return NOTHING;
    if (comptimeTarget(to) && known !== null && isConstant(value)) {
      const elements = new Array<Value>(checkElementCount(cx, Number(known))).fill(value.value);
      store(cx, asArray(cx, to, known), constant(arrayType(to.child, elements.length), new Aggregate(elements)));
    } else cx.emit({ op: 'fill', type: VOID_TYPE, destination: to.start, value, count });
    return NOTHING;
  },
};
