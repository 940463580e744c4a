/** Result locations: what is to become of the value that a branch or a `break` yields. */
import type { Operand } from '../../ir/instructions.ts';
import type { Block, Catch, For, If, Node, OrElse, Switch, While } from '../../syntax/ast.ts';
import type { PointerType, Type } from '../../types/type.ts';
import type { Context } from '../context.ts';
import { expression, yielded } from '../expression.ts';
import { isNever, NOTHING } from '../operand.ts';
import { buildTuple } from '../values/aggregates.ts';
import { coerce } from '../values/coerce.ts';
import { initializeInPlace } from '../values/in-place.ts';
import { addressOf, valuePlace, type Place } from '../values/place.ts';
import { load, store } from '../values/pointers.ts';
import { assumePayloads } from '../values/premises.ts';
import { block } from './block.ts';
import { fallback, ifExpression } from './conditionals.ts';
import { forLoop } from './for.ts';
import { switchExpression } from './switch.ts';
import { whileLoop } from './while.ts';

export type Goal =
  /** Yield it, as `type` if there is one. `parts` are the goals that it is about to be destructured into. */
  | { readonly kind: 'value'; readonly type: Type | null; readonly parts?: readonly Goal[] }
  /** Drop it, so that branches needn't agree on a type. */
  | { readonly kind: 'discard'; readonly type: null }
  /** Yield its address, as the pointer `type` if there is one. */
  | { readonly kind: 'address'; readonly type: Type | null }
  /** Write it through `pointer`, field by field where it is written as `.{…}`, and yield nothing. */
  | { readonly kind: 'store'; readonly type: Type; readonly pointer: Operand };

export const ANY_VALUE: Goal = { kind: 'value', type: null };
export const valueGoal = (type: Type | null): Goal => (type ? { kind: 'value', type } : ANY_VALUE);
export const storeGoal = (pointer: Operand): Goal => ({
  kind: 'store',
  type: (pointer.type as PointerType).child,
  pointer,
});

type ControlFlow = Block | If | While | For | Switch | Catch | OrElse;

const CONTROL_FLOW = new Set<Node['kind']>(['block', 'if', 'while', 'for', 'switch', 'catch', 'orelse']);
export const isControlFlow = (node: Node): node is ControlFlow => CONTROL_FLOW.has(node.kind);

/** Whether it can make use of a destination. */
export function isBuiltInPlace(node: Node): boolean {
  if (node.kind === 'grouped') return isBuiltInPlace(node.operand);
  return isControlFlow(node) || node.kind === 'structInit' || node.kind === 'arrayInit';
}

export function controlFlow(cx: Context, node: ControlFlow, goal: Goal): Operand {
  switch (node.kind) {
    case 'block':
      return block(cx, node, goal);
    case 'if':
      return ifExpression(cx, node, goal);
    case 'while':
      return whileLoop(cx, node, goal);
    case 'for':
      return forLoop(cx, node, goal);
    case 'switch':
      return switchExpression(cx, node, goal);
    case 'catch':
    case 'orelse':
      return fallback(cx, node, goal);
  }
}

/** Analyses `node` toward `goal`. May give `NEVER`. */
export function pursue(cx: Context, node: Node, goal: Goal): Operand {
  const outer = cx.at;
  cx.at = node;
  let result: Operand;
  if (isControlFlow(node)) result = controlFlow(cx, node, goal);
  else if (node.kind === 'grouped') result = pursue(cx, node.operand, goal);
  else if (goal.kind === 'address') result = convert(cx, addressOf(cx, node, goal.type), goal.type);
  else if (goal.kind === 'store' && initializeInPlace(cx, node, goal.pointer)) result = NOTHING;
  else if (goal.kind === 'value' && goal.parts && node.kind === 'arrayInit' && !node.type)
    result = tupleOfParts(cx, node.elements, goal.parts);
  else result = deliverValue(cx, expression(cx, node, goal.type), goal);
  cx.at = outer;
  cx.yieldedAt = node;
  return result;
}

/** A part that has a destination is written there at once, so that the next part sees it. */
function tupleOfParts(cx: Context, elements: readonly Node[], parts: readonly Goal[]): Operand {
  const values = elements.map((element, index) => {
    const goal = parts.at(index) ?? ANY_VALUE;
    const value = yielded(pursue(cx, element, goal));
    return goal.kind === 'store' ? load(cx, goal.pointer) : value;
  });
  return buildTuple(cx, values);
}

function convert(cx: Context, value: Operand, type: Type | null): Operand {
  return type ? coerce(cx, value, type) : value;
}

export function deliverValue(cx: Context, value: Operand, goal: Goal): Operand {
  if (isNever(value)) return value;
  if (goal.kind === 'value') return convert(cx, value, goal.type);
  if (goal.kind === 'discard' && cx.isStrict && value.type.kind === 'error_union')
    cx.fail('error union is discarded', "consider using 'try', 'catch', or 'if'");
  if (goal.kind === 'discard' && cx.isStrict && value.type.kind === 'error_set') cx.fail('error set is discarded');
  return deliver(cx, valuePlace(value), goal);
}

export function deliver(cx: Context, place: Place, goal: Goal): Operand {
  if (goal.kind === 'discard') return NOTHING;
  if (goal.kind !== 'store')
    return convert(cx, goal.kind === 'value' ? place.load(cx) : assumePayloads(cx, place.address(cx)), goal.type);
  store(cx, goal.pointer, place.load(cx));
  return NOTHING;
}
