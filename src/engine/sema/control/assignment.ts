/** Assignments, discards and destructuring. */
import type { Operand } from '../../ir/instructions.ts';
import type { Assign, Destructure, Node } from '../../syntax/ast.ts';
import { isUnderscore } from '../../syntax/index.ts';
import { isTuple } from '../../types/classify.ts';
import { typeName } from '../../types/names.ts';
import type { PointerType } from '../../types/type.ts';
import type { Context } from '../context.ts';
import { COMPTIME_KEYWORD, evaluate, expectType, yielded } from '../expression.ts';
import { NOTHING, placeholder } from '../operand.ts';
import { elementsOf } from '../values/aggregates.ts';
import { arithmeticExpression } from '../values/arithmetic.ts';
import { placeOf, valuePlace } from '../values/place.ts';
import { load, store } from '../values/pointers.ts';
import { assumePayloads } from '../values/premises.ts';
import { deliver, deliverValue, isBuiltInPlace, pursue, storeGoal, valueGoal, type Goal } from './goal.ts';
import { bindLocal } from './variables.ts';

function discard(cx: Context, node: Node): Operand {
  // Naming a variable only to use it reads nothing.
  const goal: Goal = { kind: 'discard', type: null };
  if (node.kind !== 'identifier') return pursue(cx, node, goal);
  const { type } = placeOf(cx, node, false);
  return type.kind === 'error_set' ? NOTHING : cx.locate(node, () => deliverValue(cx, placeholder(type), goal));
}

function targetPointer(cx: Context, node: Node, place = placeOf(cx, node, true)): Operand {
  const pointer = cx.locate(node, () => place.address(cx));
  return (pointer.type as PointerType).isConst ? cx.failAt(node, 'cannot assign to constant') : pointer;
}

export function assign(cx: Context, node: Assign): Operand {
  if (isUnderscore(node.target)) return discard(cx, node.value);
  const place = placeOf(cx, node.target, true);
  if (place.store) {
    const changed = node.operator && arithmeticExpression(cx, node.operator, place.load(cx), node.value, true);
    place.store(cx, changed ?? evaluate(cx, node.value, place.type));
    return NOTHING;
  }
  const target = targetPointer(cx, node.target, place);
  // The left side is worked out first, and only a call can change a payload in between.
  const pointer = node.value.kind === 'call' || node.value.kind === 'try' ? assumePayloads(cx, target) : target;
  if (node.operator) {
    const current = load(cx, pointer);
    store(cx, pointer, arithmeticExpression(cx, node.operator, current, node.value, true));
    return NOTHING;
  }
  const { value } = node;
  if (isBuiltInPlace(value)) return pursue(cx, value, storeGoal(pointer));
  store(cx, pointer, evaluate(cx, value, (pointer.type as PointerType).child));
  return NOTHING;
}

function split(cx: Context, node: Destructure, parts: readonly Goal[]): Operand[] {
  const { value, targets } = node;
  const expectCount = (found: number): void => {
    if (found !== targets.length)
      cx.failAt(
        value,
        `expected ${targets.length} elements for destructure, found ${found}`,
        cx.noteAt(node, 'result destructured here'),
      );
  };
  if (value.kind === 'arrayInit' && !value.type) {
    expectCount(value.elements.length);
    return parts.map((goal, index) => yielded(pursue(cx, value.elements[index], goal)));
  }
  const whole = yielded(pursue(cx, value, { kind: 'value', type: null, parts }));
  if (!isTuple(whole.type) && whole.type.kind !== 'array' && whole.type.kind !== 'vector')
    cx.failAt(
      value,
      `type '${typeName(whole.type)}' cannot be destructured`,
      cx.noteAt(node, 'result destructured here'),
    );
  const elements = elementsOf(cx, whole);
  expectCount(elements.length);
  return parts.map((goal, index) => deliver(cx, valuePlace(elements[index]), goal));
}

export function destructure(cx: Context, node: Destructure): Operand {
  const goalOf = (target: Node): Goal => {
    if (target.kind === 'varDecl') return valueGoal(target.type && expectType(cx, target.type));
    return isUnderscore(target) ? valueGoal(null) : storeGoal(targetPointer(cx, target));
  };
  const run = (): Operand[] => split(cx, node, node.targets.map(goalOf));
  const values = node.isComptime ? cx.atComptime(COMPTIME_KEYWORD, run) : run();
  node.targets.forEach((target, index) => {
    if (target.kind === 'varDecl') bindLocal(cx, target, values[index], node.isComptime || target.isComptime);
  });
  return NOTHING;
}
