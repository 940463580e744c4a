/** Arithmetic's common cases. A function on numbers gives NaN where the exact path must decide. */
import type { BinaryOperator } from '../../ir/operators.ts';
import type { FloatType, IntType } from '../../types/type.ts';

export type FastBinary = (left: number, right: number) => number;

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** The values of a type that are numbers at run time. */
export function safeRange({ min, max }: IntType): Range {
  return { min: Math.max(Number(min), Number.MIN_SAFE_INTEGER), max: Math.min(Number(max), Number.MAX_SAFE_INTEGER) };
}

const TWO_32 = 2 ** 32;
const POWERS = Array.from({ length: 128 }, (_, exponent) => 2 ** exponent);

/** Keeps the low bits of a safe integer, for a type of up to 32 bits. */
export function wrapper({ bits, signed }: IntType): (value: number) => number {
  const spare = 32 - bits;
  if (bits === 0) return () => 0;
  return signed ? (value) => (value << spare) >> spare : (value) => (value << spare) >>> spare;
}

const isInt32 = (value: number): boolean => (value | 0) === value;
const highHalf = (value: number): number => Math.floor(value / TWO_32);

function fromHalves(high: number, low: number): number {
  const result = high * TWO_32 + (low >>> 0);
  return result >= Number.MIN_SAFE_INTEGER ? result : NaN;
}

const BITWISE: Record<'and' | 'or' | 'xor', FastBinary> = {
  // A small mask, as in a check of alignment, leaves nothing of the high half.
  and: (a, b) => (isInt32(b) && (b >= 0 || isInt32(a)) ? a & b : fromHalves(highHalf(a) & highHalf(b), a & b)),
  or: (a, b) => (isInt32(a) && isInt32(b) ? a | b : fromHalves(highHalf(a) | highHalf(b), a | b)),
  xor: (a, b) => (isInt32(a) && isInt32(b) ? a ^ b : fromHalves(highHalf(a) ^ highHalf(b), a ^ b)),
};

export function fastInteger(operator: BinaryOperator, type: IntType): FastBinary | null {
  const { min, max } = safeRange(type);
  const { bits } = type;
  // Adding zero turns -0 into 0.
  const fit = (value: number): number => (value >= min && value <= max ? value + 0 : NaN);
  const wrap = bits <= 32 ? wrapper(type) : fit;
  switch (operator) {
    case 'add':
    case 'addSat':
      return (a, b) => fit(a + b);
    case 'sub':
    case 'subSat':
      return (a, b) => fit(a - b);
    case 'mul':
    case 'mulSat':
      return (a, b) => fit(a * b);
    case 'addWrap':
      return (a, b) => wrap(a + b);
    case 'subWrap':
      return (a, b) => wrap(a - b);
    case 'mulWrap':
      return bits <= 32 ? (a, b) => wrap(Math.imul(a, b)) : (a, b) => fit(a * b);
    case 'divTrunc':
      return (a, b) => fit((a - (a % b)) / b);
    case 'divFloor':
      return (a, b) => (a >= 0 && b > 0 ? (a - (a % b)) / b : NaN);
    case 'divExact':
      return (a, b) => (a % b === 0 ? fit(a / b) : NaN);
    case 'rem':
      return (a, b) => (b > 0 ? (a % b) + 0 : NaN);
    case 'mod':
      return (a, b) => (b > 0 ? (a % b) + (a % b < 0 ? b : 0) : NaN);
    case 'and':
    case 'or':
    case 'xor':
      return BITWISE[operator];
    case 'shl':
      return (a, b) => (b >= bits ? NaN : bits <= 32 ? wrap(a << b) : fit(a * POWERS[b]));
    case 'shlExact':
      return (a, b) => (b < bits ? fit(a * POWERS[b]) : NaN);
    case 'shr':
      return (a, b) => (b < bits ? Math.floor(a / POWERS[b]) : NaN);
    case 'min':
      return Math.min;
    case 'max':
      return Math.max;
    default:
      return null;
  }
}

export type WideBinary = (left: bigint, right: bigint) => bigint;

/** For operands past a double's integers, the operations that can't fail. Hashes and random numbers are made of them. */
export function wideInteger(operator: BinaryOperator, { bits, signed }: IntType): WideBinary | null {
  switch (operator) {
    case 'and':
      return (a, b) => a & b;
    case 'or':
      return (a, b) => a | b;
    case 'xor':
      return (a, b) => a ^ b;
  }
  // A literal width lets the JavaScript engine use machine words, and no shift of a `u64` can be too long.
  if (signed || bits !== 64) return null;
  switch (operator) {
    case 'addWrap':
      return (a, b) => BigInt.asUintN(64, a + b);
    case 'subWrap':
      return (a, b) => BigInt.asUintN(64, a - b);
    case 'mulWrap':
      return (a, b) => BigInt.asUintN(64, a * b);
    case 'shl':
      return (a, b) => BigInt.asUintN(64, a << b);
    case 'shr':
      return (a, b) => a >> b;
    default:
      return null;
  }
}

const FLOAT: Partial<Record<BinaryOperator, FastBinary>> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
};

/** A double's result rounds correctly to an `f32` for these four operations. */
export function fastFloat(operator: BinaryOperator, { bits }: FloatType): FastBinary | null {
  const apply = FLOAT[operator];
  if (!apply || (bits !== 32 && bits !== 64)) return null;
  return bits === 64 ? apply : (a, b) => Math.fround(apply(a, b));
}
