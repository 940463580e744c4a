/** Building structs, tuples, arrays and vectors from their parts, and taking them apart. */
import { formatCount } from '../../counts.ts';
import type { Operand } from '../../ir/instructions.ts';
import { isPacked, pointerIn } from '../../types/classify.ts';
import { tupleType } from '../../types/construct.ts';
import { fromBits, toBits } from '../../types/encoding.ts';
import { onlyValue } from '../../types/inhabitants.ts';
import { isBitVector, isComptimeOnly, layoutOf, sizeOf } from '../../types/layout.ts';
import type { ArrayType, StructType, Type, VectorType } from '../../types/type.ts';
import { Aggregate, orUndefined, UNDEFINED, type Value } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { constant, isConstant, isUndefined, valueOf } from '../operand.ts';
import { reachesComptimeVariable } from './comptime-memory.ts';
import { requireRuntimeValue } from './pointers.ts';

export type AggregateType = StructType | ArrayType | VectorType;

const MAX_COMPTIME_ELEMENTS = 1 << 24;
const ELEMENTS_PER_BRANCH = 64;
const BRANCHES_PER_INSTRUCTION = 4;

export function checkElementCount(cx: Context, count: number): number {
  if (count > MAX_COMPTIME_ELEMENTS)
    cx.stop(
      'limit',
      `array limit reached: a comptime-known array can have at most ${formatCount(MAX_COMPTIME_ELEMENTS)} elements`,
    );
  cx.session.spendWork(cx, count / ELEMENTS_PER_BRANCH);
  return count;
}

export const countOf = (type: AggregateType): number =>
  type.kind === 'struct' ? type.shape().fields.length : type.length;
const elementTypeOf = (type: AggregateType, index: number): Type =>
  type.kind === 'struct' ? type.shape().fields[index].type : type.child;

const isInBits = (type: Type): boolean => isPacked(type) || isBitVector(type);

function offsetOf(type: AggregateType, index: number): number {
  if (type.kind === 'struct') return layoutOf(type).offsets[index];
  return isBitVector(type) ? index : index * sizeOf((type as ArrayType).child);
}

/** `elements` already have their types. */
export function buildAggregate(cx: Context, type: AggregateType, elements: readonly Operand[]): Operand {
  // A pointer's bits are known only at run time.
  const packsPointer = isPacked(type) && !cx.isComptime && elements.some((element) => pointerIn(element.type));
  if (elements.every(isConstant) && !packsPointer) {
    if (!isPacked(type)) return constant(type, new Aggregate(elements.map(({ value }) => value)));
    if (elements.length > 0 && elements.every(isUndefined)) return constant(type, UNDEFINED);
    const bits = elements.reduce(
      (sum, { type: part, value }, index) => sum | (toBits(part, value) << BigInt(offsetOf(type, index))),
      0n,
    );
    // Which bits are undefined is kept only at run time.
    if (cx.isComptime || !elements.some(isUndefined)) return constant(type, fromBits(type, bits));
  }
  if (isComptimeOnly(type) || cx.comptimeReason !== null)
    cx.fail(
      'unable to resolve comptime value',
      cx.comptimeReason ?? `initializer of comptime-only ${type.kind} must be comptime-known`,
    );
  cx.session.spendWork(cx, elements.length * BRANCHES_PER_INSTRUCTION);
  const all =
    type.kind === 'array' && type.sentinel !== undefined
      ? [...elements, constant(type.child, type.sentinel)]
      : elements;
  const parts = all.flatMap((value, index) => {
    const isStored = !(type.kind === 'struct' && type.shape().fields[index].isComptime) && sizeOf(value.type) > 0;
    return isStored && !isUndefined(value)
      ? [{ offset: offsetOf(type, index), value: requireRuntimeValue(cx, value) }]
      : [];
  });
  return cx.emit({ op: 'assemble', type, parts, inBits: isInBits(type) });
}

/** What makes a literal's field a comptime field, if anything. */
export function comptimeFieldValue(element: Operand): Value | undefined {
  return isConstant(element) && !reachesComptimeVariable(element.value) ? element.value : undefined;
}

/** A tuple whose comptime-known elements are comptime fields. */
export function buildTuple(cx: Context, elements: readonly Operand[]): Operand {
  return buildAggregate(
    cx,
    tupleType(elements.map((element) => ({ type: element.type, value: comptimeFieldValue(element) }))),
    elements,
  );
}

/** For an array, `index` may be that of its sentinel. */
export function elementOf(cx: Context, whole: Operand, index: number): Operand {
  const type = whole.type as AggregateType;
  const child = elementTypeOf(type, index);
  if (type.kind === 'struct' && type.shape().fields[index].isComptime)
    return constant(child, type.shape().fields[index].defaultValue() as Value);
  if (type.kind === 'array' && index === type.length) return constant(child, type.sentinel as Value);
  const value = valueOf(whole);
  if (value instanceof Aggregate) return constant(child, value.elements[index]);
  if (typeof value === 'bigint') return constant(child, fromBits(child, value >> BigInt(offsetOf(type, index))));
  const only = onlyValue(child);
  if (only !== undefined || value === UNDEFINED) return constant(child, orUndefined(only));
  return cx.append({
    op: 'extract',
    type: child,
    operand: whole,
    offset: offsetOf(type, index),
    inBits: isInBits(type),
  });
}

export function elementsOf(cx: Context, whole: Operand): Operand[] {
  const length = countOf(whole.type as AggregateType);
  cx.session.spendWork(cx, isConstant(whole) ? length : length * BRANCHES_PER_INSTRUCTION);
  return Array.from({ length }, (_, index) => elementOf(cx, whole, index));
}
