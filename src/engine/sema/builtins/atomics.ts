/** Atomics: loads and stores that carry their order. */
import type { Atomic, AtomicOrder, Operand } from '../../ir/instructions.ts';
import type { BinaryOperator } from '../../ir/operators.ts';
import type { Node } from '../../syntax/ast.ts';
import { backingInt, pointerIn } from '../../types/classify.ts';
import { optionalType } from '../../types/construct.ts';
import { sizeOf } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { Type } from '../../types/type.ts';
import type { Context } from '../context.ts';
import { valueGoal } from '../control/goal.ts';
import { choose } from '../control/join.ts';
import { evaluate, expectType } from '../expression.ts';
import { constant, NOTHING } from '../operand.ts';
import { scalarBinary, scalarUnary } from '../values/arithmetic.ts';
import { coerce } from '../values/coerce.ts';
import { compare } from '../values/comparison.ts';
import { load, partPointerType, store } from '../values/pointers.ts';
import { wrap } from '../values/wrappers.ts';
import type { Builtin, Builtins } from './index.ts';
import { expectTag } from './support.ts';

const UPDATES: Record<string, BinaryOperator> = {
  Add: 'addWrap',
  Sub: 'subWrap',
  And: 'and',
  Nand: 'and',
  Or: 'or',
  Xor: 'xor',
  Max: 'max',
  Min: 'min',
};

function target(cx: Context, typeNode: Node, pointerNode: Node): { type: Type; pointer: Operand } {
  const type = expectType(cx, typeNode);
  if (!backingInt(type) && !pointerIn(type) && !['bool', 'float', 'error_set'].includes(type.kind))
    cx.failAt(
      typeNode,
      `expected bool, integer, float, enum, packed struct, or pointer type; found '${typeName(type)}'`,
    );
  const pointer = evaluate(cx, pointerNode);
  if (pointer.type.kind !== 'pointer')
    return cx.failAt(pointerNode, `expected pointer, found '${typeName(pointer.type)}'`);
  return { type, pointer: coerce(cx, pointer, partPointerType(pointer.type, type)) };
}

function checkOrder(cx: Context, node: Node, forbidden: readonly string[], message: string): void {
  if (cx.isStrict && forbidden.includes(expectTag(cx, node, 'AtomicOrder'))) cx.failAt(node, message);
}

function atomic(cx: Context, role: Atomic['role'], orderNode: Node | null, type: Type): Atomic {
  const order = orderNode ? (expectTag(cx, orderNode, 'AtomicOrder') as AtomicOrder) : 'monotonic';
  return { role, order, size: sizeOf(type) };
}

const compareExchange: Builtin = (cx, [typeNode, pointerNode, expectedNode, nextNode, successNode, failureNode]) => {
  const { type, pointer } = target(cx, typeNode, pointerNode);
  checkOrder(cx, successNode, ['unordered'], 'success atomic ordering must be monotonic or stricter');
  checkOrder(cx, failureNode, ['unordered'], 'failure atomic ordering must be monotonic or stricter');
  checkOrder(cx, failureNode, ['release', 'acq_rel'], 'failure atomic ordering must not be release or acq_rel');
  const [expected, next] = [expectedNode, nextNode].map((node) => evaluate(cx, node, type));
  const update = atomic(cx, 'update', successNode, type);
  const found = load(cx, pointer, atomic(cx, 'fetch', failureNode, type));
  const result = optionalType(type);
  const exchange = (): Operand => {
    store(cx, pointer, next, update);
    return constant(result, null);
  };
  return choose(cx, compare(cx, '==', found, expected), valueGoal(result), exchange, () => wrap(cx, found, result));
};

export const atomicBuiltins: Builtins = {
  cmpxchgStrong: compareExchange,
  cmpxchgWeak: compareExchange,
  atomicLoad(cx, [typeNode, pointerNode, order]) {
    checkOrder(cx, order, ['release', 'acq_rel'], '@atomicLoad atomic ordering must not be release or acq_rel');
    const { type, pointer } = target(cx, typeNode, pointerNode);
    return load(cx, pointer, atomic(cx, 'load', order, type));
  },
  atomicStore(cx, [typeNode, pointerNode, valueNode, order]) {
    checkOrder(cx, order, ['acquire', 'acq_rel'], '@atomicStore atomic ordering must not be acquire or acq_rel');
    const { type, pointer } = target(cx, typeNode, pointerNode);
    store(cx, pointer, evaluate(cx, valueNode, type), atomic(cx, 'store', order, type));
    return NOTHING;
  },
  atomicRmw(cx, [typeNode, pointerNode, operatorNode, valueNode, order]) {
    const { type, pointer } = target(cx, typeNode, pointerNode);
    const name = expectTag(cx, operatorNode, 'AtomicRmwOp');
    if (name !== 'Xchg' && (type.kind === 'bool' || type.kind === 'enum'))
      cx.failAt(operatorNode, `@atomicRmw with ${type.kind} only allowed with .Xchg`);
    if (type.kind === 'float' && ['And', 'Nand', 'Or', 'Xor'].includes(name))
      cx.failAt(operatorNode, '@atomicRmw with float only allowed with .Xchg, .Add, .Sub, .Max, and .Min');
    let next = evaluate(cx, valueNode, type);
    const found = load(cx, pointer, atomic(cx, 'fetch', null, type));
    if (name !== 'Xchg')
      next = scalarBinary(
        cx,
        (type.kind === 'float' ? UPDATES[name].replace('Wrap', '') : UPDATES[name]) as BinaryOperator,
        found,
        next,
      );
    store(cx, pointer, name === 'Nand' ? scalarUnary(cx, 'not', next) : next, atomic(cx, 'update', order, type));
    return found;
  },
};
