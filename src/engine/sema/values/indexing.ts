/** `object[index]`. */
import type { CheckBounds, Operand } from '../../ir/instructions.ts';
import { isSinglePointer, isSlice, isTuple, throughPointer } from '../../types/classify.ts';
import { arrayType, VOID_TYPE } from '../../types/construct.ts';
import { isBitVector } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { ArrayType, PointerType, Type, VectorType } from '../../types/type.ts';
import type { Context } from '../context.ts';
import { valueGoal } from '../control/goal.ts';
import { choose } from '../control/join.ts';
import type { At } from '../errors.ts';
import { UNDEFINED_USE } from '../expression.ts';
import { isConstant, isUndefined, knownInt, usize } from '../operand.ts';
import { buildAggregate, countOf, elementOf, elementsOf } from './aggregates.ts';
import { compare } from './comparison.ts';
import { structFieldPlace } from './members.ts';
import { memoryPlace, partOf, valuePlace, type Place } from './place.ts';
import {
  advance,
  alignmentAfter,
  bitPointerType,
  partPointerType,
  retype,
  sliceLength,
  slicePointer,
  store,
} from './pointers.ts';

/** Null for a pointer that has no length. */
export function lengthOf(cx: Context, object: Place): Operand | null {
  const { type } = object;
  const held: Type = throughPointer(type);
  if (held.kind === 'array' || held.kind === 'vector' || isTuple(held)) return usize(countOf(held));
  return isSlice(type) ? sliceLength(cx, object.load(cx)) : null;
}

export function checkBounds(cx: Context, index: Operand, length: Operand, isInclusive: boolean): void {
  if (cx.emitsChecks && !cx.isComptime) cx.emit({ op: 'checkBounds', type: VOID_TYPE, index, length, isInclusive });
}

function checkIndex(
  cx: Context,
  index: Operand,
  length: Operand,
  hasSentinel: boolean,
  what: string,
  at: At,
  byAddress = false,
): void {
  const [position, count] = [knownInt(index), knownInt(length)];
  if (count === 0n && !hasSentinel)
    cx.failAt(at, byAddress ? `cannot index into empty ${what}` : `indexing into empty ${what} is not allowed`);
  if (position === null || count === null) return checkBounds(cx, index, length, hasSentinel);
  if (position >= count + BigInt(hasSentinel))
    cx.failAt(at, `index ${position} outside ${what} of length ${count}${hasSentinel ? ' +1 (sentinel)' : ''}`);
}

function elementPointer(cx: Context, base: Operand, child: Type, index: Operand): Operand {
  const from = base.type as PointerType;
  return advance(
    cx,
    base,
    index,
    child,
    partPointerType(from, child, { align: alignmentAfter(from, child, knownInt(index)) }),
  );
}

/** No pointer can name a bit that is chosen at run time, so the whole vector is written. */
function storeBit(cx: Context, vector: Place, index: Operand, value: Operand): void {
  const elements = elementsOf(cx, vector.load(cx)).map((old, position) =>
    choose(
      cx,
      compare(cx, '==', index, usize(position)),
      valueGoal(old.type),
      () => value,
      () => old,
    ),
  );
  store(cx, vector.address(cx), buildAggregate(cx, vector.type as VectorType, elements));
}

function arrayElement(cx: Context, array: Place, index: Operand): Place {
  const type = array.type as ArrayType | VectorType;
  const position = knownInt(index);

  if (isBitVector(type) && position === null) {
    const unpacked = buildAggregate(cx, arrayType(type.child, type.length), elementsOf(cx, array.load(cx)));
    return {
      ...arrayElement(cx, valuePlace(unpacked), index),
      store: (inner, value) => storeBit(inner, array, index, value),
    };
  }
  const fromAddress = (inner: Context, pointer: Operand): Operand =>
    isBitVector(type)
      ? retype(inner, pointer, bitPointerType(pointer.type as PointerType, type.child, Number(position)))
      : elementPointer(inner, pointer, (type as ArrayType).child, index);
  if (position === null) return memoryPlace(fromAddress(cx, array.address(cx)));
  return partOf(array, type.child, (inner, value) => elementOf(inner, value, Number(position)), fromAddress);
}

/** `isChecked` is false in a `for`, which has compared the lengths already. */
export function elementPlace(
  cx: Context,
  outer: Place,
  index: Operand,
  isChecked: boolean,
  at: At = cx.at,
  needsAddress = false,
): Place {
  if (!isChecked || cx.isSafe || !cx.isWatched) return checkedElement(cx, outer, index, isChecked, at, needsAddress);
  const first = cx.body.length;
  const place = checkedElement(cx, outer, index, isChecked, at, needsAddress);
  const position = cx.body.findLastIndex(({ op }, each) => each >= first && op === 'checkBounds');
  if (position >= 0 && place.inMemory) {
    const [check] = cx.body.splice(position, 1) as CheckBounds[];
    cx.body.push({ ...check, element: place.address(cx) });
  }
  return place;
}

function checkedElement(
  cx: Context,
  outer: Place,
  index: Operand,
  isChecked: boolean,
  at: At,
  needsAddress: boolean,
): Place {
  const outerType = outer.type;
  const pointee = isSinglePointer(outerType) ? outerType.child : null;
  const isIndirect = pointee !== null && (pointee.kind === 'array' || pointee.kind === 'vector' || isTuple(pointee));
  const object = isIndirect ? memoryPlace(outer.load(cx)) : outer;
  const { type } = object;
  if (isUndefined(index)) cx.failAt(at, UNDEFINED_USE);
  if (isTuple(type)) {
    const position =
      knownInt(index) ?? cx.failAt(at, 'unable to resolve comptime value', 'tuple field index must be comptime-known');
    checkIndex(cx, index, usize(countOf(type)), false, 'tuple', at);
    return structFieldPlace(object, Number(position));
  }
  if (type.kind === 'vector' && !isConstant(index) && cx.isStrict && !cx.allows('runtimeVectorIndex')) {
    if (object.inMemory || !isConstant(object.load(cx))) cx.fail('vector index not comptime known');
  }
  if (type.kind === 'array' || type.kind === 'vector') {
    if (isChecked)
      checkIndex(
        cx,
        index,
        usize(type.length),
        type.kind === 'array' && type.sentinel !== undefined,
        type.kind,
        at,
        needsAddress || object.inMemory,
      );
    return arrayElement(cx, object, index);
  }
  if (type.kind !== 'pointer' || type.size === 'one')
    return cx.fail(
      `type '${typeName(outerType)}' does not support indexing`,
      'operand must be an array, slice, tuple, or vector',
    );
  const pointer = object.load(cx);
  if (cx.isComptime && cx.isStrict && isUndefined(pointer)) cx.fail(UNDEFINED_USE);
  if (type.size !== 'slice') return memoryPlace(elementPointer(cx, pointer, type.child, index));
  if (isChecked && (isConstant(pointer) ? !isUndefined(pointer) : !cx.isComptime)) {
    const length = sliceLength(cx, pointer);
    const mayBeEmpty = knownInt(length) === 0n && knownInt(index) === null && !cx.isStrict;
    if (mayBeEmpty) checkBounds(cx, index, length, type.sentinel !== undefined);
    else checkIndex(cx, index, length, type.sentinel !== undefined, 'slice', at);
  }
  return memoryPlace(elementPointer(cx, slicePointer(cx, pointer), type.child, index));
}
