/** Where a piece of code is, and the comptime-known names that it sees. */
import type { NamedValue } from '../../ir/comptime.ts';
import type { FileLine } from '../../report.ts';
import { TYPE } from '../../types/construct.ts';
import type { Type } from '../../types/type.ts';
import { Aggregate, PointerValue, type Value } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { isConstant } from '../operand.ts';
import type { ContainerScope, LocalScope } from '../scope.ts';
import { share } from '../values/comptime-memory.ts';

const MAX_KEPT_ELEMENTS = 64;

export const lineOf = (cx: Context, at = cx.at): FileLine => ({
  file: cx.file.path,
  line: cx.file.source.lineOf(at.pos),
});

/** Those of its own function or declaration, in order of declaration. */
export function localsOf(cx: Context): LocalScope[] {
  const locals: LocalScope[] = [];
  for (let { scope } = cx; scope.kind !== 'container'; scope = scope.parent)
    if (scope.kind === 'local') locals.push(scope);
  return locals.reverse();
}

/** Keeping a value makes the next write to it a copy, so of a long array only the start is kept. */
function kept(type: Type, value: Value): Value {
  const isLong = type.kind === 'array' && value instanceof Aggregate && value.elements.length > MAX_KEPT_ELEMENTS;
  return isLong ? new Aggregate(value.elements.slice(0, MAX_KEPT_ELEMENTS).map(share), value.spelling) : share(value);
}

/** Null if it is known only at run time. Later writes to a variable leave the answer as it is. */
export function valueIn({ name, place, operand }: LocalScope): NamedValue | null {
  if (!isConstant(operand)) return null;
  const cell = place.inMemory && operand.value instanceof PointerValue ? operand.value.cell : null;
  return cell
    ? { name, type: cell.type, value: kept(cell.type, cell.value), isVariable: true }
    : { name, type: operand.type, value: operand.value };
}

/** A local that a container mentions, or a generic type around it whose declarations it mentions. */
export type Captured = LocalScope | ContainerScope;

/** Outermost first. Of a run-time value, a container can capture only the type. */
export function capturesOf(captured: readonly Captured[]): NamedValue[] {
  return captured.toReversed().map((scope) => {
    if (scope.kind === 'container') return { name: 'the type around it', type: TYPE, value: scope.namespace.type };
    return valueIn(scope) ?? { name: `@TypeOf(${scope.name})`, type: TYPE, value: scope.place.type };
  });
}
