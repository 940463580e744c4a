import type { BinaryOperator, Unary } from '../../syntax/ast.ts';
import { Abort, Failure, listOf, Struct, Tag, UNKNOWN, Unknown, type Value } from './values.ts';

const MAX_LENGTH = 1 << 20;
const MAX_INTEGER = 1n << 256n;

/** Keeps a script from filling the memory. */
export function checkLength(length: number | bigint): number {
  if (length > MAX_LENGTH || length < 0) throw new Abort('a value grows too large');
  return Number(length);
}

/** An enum's or an error's name, or that of a union's active field. */
export function nameOf(value: Value): string | undefined {
  if (value instanceof Tag || value instanceof Failure) return value.name;
  return value instanceof Struct && value.fields.size === 1 ? [...value.fields.keys()][0] : undefined;
}

export function equals(a: Value, b: Value): boolean | Unknown {
  const isNamed = [a, b].some((each) => each instanceof Tag || each instanceof Failure);
  if (a instanceof Unknown && b instanceof Unknown && a.name !== null && a.name === b.name) return true;
  if (a instanceof Unknown || b instanceof Unknown) return UNKNOWN;
  return isNamed ? nameOf(a) === nameOf(b) : a === b;
}

const ON_INTEGERS: Record<string, (a: bigint, b: bigint) => Value> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? UNKNOWN : a / b),
  '%': (a, b) => (b === 0n ? UNKNOWN : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => (b > 256n ? UNKNOWN : a << b),
  '>>': (a, b) => (b < 0n ? UNKNOWN : a >> b),
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function concatenate(a: Value, b: Value): Value {
  const [left, right] = typeof a === 'string' && typeof b === 'string' ? [a, b] : [listOf(a), listOf(b)];
  if (left === null || right === null) return UNKNOWN;
  checkLength(left.length + right.length);
  return typeof left === 'string' ? left + String(right) : [...left, ...right];
}

function repeat(a: Value, times: Value): Value {
  if (typeof times !== 'bigint' || (typeof a !== 'string' && !Array.isArray(a))) return UNKNOWN;
  const length = checkLength(BigInt(a.length) * times);
  return typeof a === 'string' ? ''.padEnd(length, a) : Array.from({ length }, (_, index) => a[index % a.length]);
}

/** All but `and` and `or`. Wrapping and saturating need a type, so they are unknown. */
export function applyBinary(operator: BinaryOperator, a: Value, b: Value): Value {
  if (operator === '==') return equals(a, b);
  if (operator === '!=') return applyUnary('!', equals(a, b));
  if (operator === '++') return concatenate(a, b);
  if (operator === '**') return repeat(a, b);
  if (typeof a !== 'bigint' || typeof b !== 'bigint' || !(operator in ON_INTEGERS)) return UNKNOWN;
  const result = ON_INTEGERS[operator](a, b);
  return typeof result === 'bigint' && (result > MAX_INTEGER || result < -MAX_INTEGER) ? UNKNOWN : result;
}

export function applyUnary(operator: Unary['operator'], value: Value): Value {
  if (operator === '!' && typeof value === 'boolean') return !value;
  return operator === '-' && (typeof value === 'bigint' || typeof value === 'number') ? -value : UNKNOWN;
}
