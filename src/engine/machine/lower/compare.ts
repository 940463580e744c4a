/** Comparisons. */
import { evaluateComparison } from '../../ir/arithmetic.ts';
import type { Compare } from '../../ir/instructions.ts';
import type { Comparison } from '../../ir/operators.ts';
import { patternOf } from '../../memory/bits.ts';
import { addressOf, undefinedFrom, Vague, type Datum, type Integer } from '../../memory/datum.ts';
import { WideFloat, type Float } from '../../types/float.ts';
import type { Type } from '../../types/type.ts';
import type { Builder } from './builder.ts';

/** The result if the left side is less, equal or greater, and if either is NaN. */
const RESULTS: Record<Comparison, readonly [number, number, number, number]> = {
  '==': [0, 1, 0, 0],
  '!=': [1, 0, 1, 1],
  '<': [1, 0, 0, 0],
  '<=': [1, 1, 0, 0],
  '>': [0, 0, 1, 0],
  '>=': [0, 1, 1, 0],
};

function exact(type: Type, value: Datum): bigint | Float {
  return type.kind === 'float' || value instanceof WideFloat ? (value as Float) : BigInt(addressOf(value));
}

/** An equality is settled if the bits that are defined on both sides differ. */
function compareVague(operator: Comparison, type: Type, left: Datum, right: Datum, vague: Vague): Datum {
  if (type.kind !== 'float' && (operator === '==' || operator === '!=')) {
    const [a, b] = [patternOf(type, left), patternOf(type, right)];
    if (((a.bits ^ b.bits) & ~(a.unknown | b.unknown)) !== 0n) return operator === '!=' ? 1 : 0;
  }
  return undefinedFrom(vague.origin, vague.address);
}

export function lowerCompare(builder: Builder, compare: Compare): void {
  const { operator } = compare;
  const [leftType, rightType] = [compare.left.type, compare.right.type];
  const left = builder.use(compare.left);
  const right = builder.use(compare.right);
  const result = builder.define(compare);
  const [less, equal, greater, unordered] = RESULTS[operator];
  const order = (a: Integer, b: Integer): number => (a < b ? less : a > b ? greater : equal);
  const slow = (a: Datum, b: Datum): Datum => {
    if (typeof a === 'bigint' && typeof b === 'bigint') return order(a, b);
    const vague = a instanceof Vague ? a : b instanceof Vague ? b : null;
    if (vague) return compareVague(operator, rightType.kind === 'float' ? rightType : leftType, a, b, vague);
    if (!(a instanceof WideFloat || b instanceof WideFloat || Number.isNaN(a) || Number.isNaN(b)))
      return order(addressOf(a), addressOf(b));
    return Number(evaluateComparison(operator, exact(leftType, a), exact(rightType, b)));
  };
  const exit = builder.emitTest(result, (exit) => (r, frame, machine) => {
    const a = r[left];
    const b = r[right];
    const isFast = typeof a === 'number' && typeof b === 'number';
    const value = !isFast ? slow(a, b) : a < b ? less : a > b ? greater : a === b ? equal : unordered;
    r[result] = value;
    if (value !== exit.staysOn) exit.follow(value, frame, machine);
  });
  builder.sketch(compare, [result, left, right], exit);
}
