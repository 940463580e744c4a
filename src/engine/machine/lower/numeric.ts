/** Arithmetic: on numbers where that is exact, else through the exact arithmetic that comptime uses. */
import {
  evaluateBinary,
  evaluateConversion,
  evaluateMulAdd,
  evaluateOverflows,
  evaluateUnary,
  Trap,
  type Scalar,
} from '../../ir/arithmetic.ts';
import type { Binary, Convert, MulAdd, Overflows, Unary } from '../../ir/instructions.ts';
import type { BinaryOperator, UnaryOperator } from '../../ir/operators.ts';
import { fromPattern, pattern, withinType } from '../../memory/bits.ts';
import { addressOf, narrow, undefinedFrom, Vague, type Datum, type Integer } from '../../memory/datum.ts';
import type { FailedCheck } from '../../memory/type-incidents.ts';
import { backingInt } from '../../types/classify.ts';
import { BOOL, U1 } from '../../types/construct.ts';
import type { Float } from '../../types/float.ts';
import type { Type } from '../../types/type.ts';
import { defined } from '../defined.ts';
import type { Machine } from '../machine.ts';
import type { Builder } from './builder.ts';
import { fastFloat, fastInteger, safeRange, wideInteger, wrapper } from './fast-arithmetic.ts';
import { changesNothing } from './usage.ts';
import { vagueBinary } from './vague-arithmetic.ts';

const CAN_PANIC = new Set<BinaryOperator>(
  'add sub mul divTrunc divFloor divExact rem mod shlExact shrExact'.split(' ') as BinaryOperator[],
);

const numericType = (type: Type): Type => backingInt(type) ?? type;

const bigOf = (value: Integer): bigint => (typeof value === 'bigint' ? value : BigInt(value));

function scalarOf(type: Type, value: Datum): Scalar {
  if (type.kind === 'float' || type.kind === 'comptime_float') return value as Float;
  return type.kind === 'bool' ? value === 1 : bigOf(addressOf(value));
}

function datumOf(result: Scalar | Trap): Datum {
  if (typeof result === 'bigint') return narrow(result);
  if (result instanceof Trap) return datumOf(result.wrapped);
  return typeof result === 'boolean' ? Number(result) : result;
}

/** With `check`, a trap fails it. */
function checked(
  machine: Machine,
  result: Scalar | Trap,
  check?: Omit<FailedCheck, 'values'>,
  ...operands: Scalar[]
): Datum {
  if (check && result instanceof Trap)
    machine.failCheck(result.message, { ...check, values: operands.filter((each) => typeof each === 'bigint') });
  return datumOf(result);
}

/** std computes with slots that it never uses, so there undefined bits only pass on to the result. */
const isUsersCheck = ({ fn }: Builder, { isChecked, source }: Binary | Convert): boolean =>
  isChecked && !fn.stdFile && !!source?.isChecked && !source.inlined;

const vagueAmong = (...values: Datum[]): Vague | undefined => values.find((value) => value instanceof Vague);
const like = (vague: Vague): Vague => undefinedFrom(vague.origin, vague.address);

export function lowerBinary(builder: Builder, binary: Binary): void {
  const { operator, isChecked } = binary;
  const type = numericType(binary.type);
  const rightType = binary.right.type;
  const left = builder.use(binary.left);
  const right = builder.use(binary.right);
  const result = builder.define(binary);
  const dependsOnBits = isUsersCheck(builder, binary) && type.kind === 'int' && CAN_PANIC.has(operator);
  const wide = type.kind === 'int' ? wideInteger(operator, type) : null;
  // As of a hash or a random number.
  const isRemainder = type.kind === 'int' && (operator === 'rem' || operator === 'mod');
  const check = isChecked ? ({ kind: 'arithmetic', operator, type } as const) : undefined;
  const slow = (a: Datum, b: Datum, machine: Machine): Datum => {
    if (wide && typeof a !== 'object' && typeof b !== 'object') return narrow(wide(bigOf(a), bigOf(b)));
    if (isRemainder && typeof a === 'bigint' && a > 0n && typeof b === 'number' && b > 0) return Number(a % BigInt(b));
    if (dependsOnBits) {
      a = defined(machine, a, type, 'arithmetic');
      b = defined(machine, b, rightType, 'arithmetic');
    }
    if (a instanceof Vague) return vagueBinary(operator, type, withinType(type, a), b, a);
    if (b instanceof Vague) return vagueBinary(operator, type, a, b, b);
    const [x, y] = [scalarOf(type, a), scalarOf(rightType, b)];
    return checked(machine, evaluateBinary(operator, type, x, y), check, x, y);
  };
  if (type.kind === 'int' && (operator === 'add' || operator === 'sub')) {
    const { min, max } = safeRange(type);
    const sign = operator === 'add' ? 1 : -1;
    builder.emit((r, _frame, machine) => {
      const a = r[left];
      const b = r[right];
      if (typeof a === 'number' && typeof b === 'number') {
        const value = sign > 0 ? a + b : a - b;
        if (value >= min && value <= max) {
          r[result] = value;
          return;
        }
      }
      r[result] = slow(a, b, machine);
    });
    return builder.sketch(binary, [result, left, right]);
  }
  const fast =
    type.kind === 'float' ? fastFloat(operator, type) : fastInteger(operator, type.kind === 'int' ? type : U1);
  builder.emit((r, _frame, machine) => {
    const a = r[left];
    const b = r[right];
    const value = fast && typeof a === 'number' && typeof b === 'number' ? fast(a, b) : NaN;
    r[result] = Number.isNaN(value) ? slow(a, b, machine) : value;
  });
  builder.sketch(binary, [result, left, right]);
}

export function lowerOverflows(builder: Builder, overflows: Overflows): void {
  const { operator } = overflows;
  const { type } = overflows.left;
  if (type.kind !== 'int') throw new Error('overflow of something that is not an integer');
  const left = builder.use(overflows.left);
  const right = builder.use(overflows.right);
  const result = builder.define(overflows);
  const fast = fastInteger(operator === 'shl' ? 'shlExact' : operator, type);
  builder.emit((r) => {
    const a = r[left];
    const b = r[right];
    if (typeof a === 'number' && typeof b === 'number' && !Number.isNaN(fast?.(a, b) ?? NaN)) {
      r[result] = 0;
      return;
    }
    const vague = vagueAmong(a, b);
    r[result] = vague ? like(vague) : Number(evaluateOverflows(operator, type, scalarOf(type, a), scalarOf(type, b)));
  });
}

function fastUnary(operator: UnaryOperator, type: Type): ((value: number) => number) | null {
  if (type.kind === 'float' && (type.bits === 32 || type.bits === 64)) {
    if (operator === 'negate') return (value) => -value;
    if (operator === 'sqrt') return type.bits === 64 ? Math.sqrt : (value) => Math.fround(Math.sqrt(value));
    return operator === 'abs' || operator === 'floor' || operator === 'ceil' ? Math[operator] : null;
  }
  if (type.kind !== 'int') return null;
  const { bits } = type;
  if (operator === 'abs') return Math.abs;
  if (operator === 'clz') return (value) => (value >>> 0 === value ? Math.clz32(value) + bits - 32 : NaN);
  if (operator !== 'not' || bits > 32) return null;
  const wrap = wrapper(type);
  return (value) => wrap(~value);
}

function vagueUnary(operator: UnaryOperator, type: Type, value: Vague): Datum {
  if (operator === 'not') return fromPattern(type, pattern(~value.bits, value.unknown, value));
  if (type.kind !== 'int' || (operator !== 'byteSwap' && operator !== 'bitReverse')) return like(value);
  const permute = (bits: bigint): bigint => evaluateUnary(operator, type, BigInt.asUintN(type.bits, bits)) as bigint;
  return fromPattern(type, pattern(permute(value.bits), permute(value.unknown), value));
}

function lowerNegation(builder: Builder, operand: number, result: number): void {
  const exit = builder.emitTest(
    result,
    (exit) => (r, frame, machine) => {
      const value = r[operand];
      const opposite = value instanceof Vague ? vagueUnary('not', BOOL, value) : 1 - (value as number);
      r[result] = opposite;
      if (opposite !== exit.staysOn) exit.follow(opposite, frame, machine);
    },
    operand,
  );
  builder.sketch('not', [result, operand], exit);
}

export function lowerUnary(builder: Builder, unary: Unary): void {
  const { operator } = unary;
  const type = numericType(unary.operand.type);
  const operand = builder.use(unary.operand);
  const result = builder.define(unary);
  if (type.kind === 'bool') return lowerNegation(builder, operand, result);
  const fast = fastUnary(operator, type);
  builder.emit((r) => {
    const value = r[operand];
    const quick = fast && typeof value === 'number' ? fast(value) : NaN;
    if (!Number.isNaN(quick)) r[result] = quick;
    else if (value instanceof Vague) r[result] = vagueUnary(operator, type, value);
    else r[result] = datumOf(evaluateUnary(operator, type, scalarOf(type, value)));
  });
}

export function lowerMulAdd(builder: Builder, mulAdd: MulAdd): void {
  const { type } = mulAdd;
  const operands = mulAdd.operands.map((operand) => builder.use(operand));
  const result = builder.define(mulAdd);
  builder.emit((r) => {
    const [a, b, c] = operands.map((operand) => r[operand]);
    const vague = vagueAmong(a, b, c);
    r[result] = vague ? like(vague) : evaluateMulAdd(type, a as Float, b as Float, c as Float);
  });
}

function fastConversion({ conversion }: Convert, to: Type): (value: number) => number {
  if (to.kind === 'float') return to.bits >= 64 ? (value) => value : to.bits === 32 ? Math.fround : () => NaN;
  if (to.kind !== 'int') return () => NaN;
  if (conversion === 'truncate' && to.bits <= 32) return wrapper(to);
  const { min, max } = safeRange(to);
  return (value) => (value >= min && value <= max ? Math.trunc(value) + 0 : NaN);
}

export function lowerConvert(builder: Builder, convert: Convert): void {
  const { conversion } = convert;
  const from = numericType(convert.operand.type);
  const to = numericType(convert.type);
  const operand = builder.use(convert.operand);
  if (changesNothing(convert)) return void builder.define(convert, operand);
  const result = builder.define(convert);
  const isInteger = from.kind === 'int' && to.kind === 'int';
  const alwaysFits = isInteger && from.min >= to.min && from.max <= to.max;
  const isChecked = convert.isChecked && !alwaysFits && (conversion === 'intCast' || conversion === 'intFromFloat');
  const check = isChecked ? ({ kind: 'range', type: to } as const) : undefined;
  const dependsOnBits = isChecked && isUsersCheck(builder, convert);
  const fast = fastConversion(convert, to);
  builder.emit((r, _frame, machine) => {
    let value = r[operand];
    const quick = typeof value !== 'number' ? NaN : alwaysFits ? value : fast(value);
    if (!Number.isNaN(quick)) {
      r[result] = quick;
      return;
    }
    if (dependsOnBits) value = defined(machine, value, from, 'arithmetic');
    if (value instanceof Vague) r[result] = isInteger ? fromPattern(to, withinType(from, value)) : like(value);
    else {
      const scalar = scalarOf(from, value);
      r[result] = checked(machine, evaluateConversion(conversion, to, scalar), check, scalar);
    }
  });
  builder.sketch(convert, [result, operand]);
}
