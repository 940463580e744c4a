/** Unions: their tags, their fields, and making one. */
import type { Operand } from '../../ir/instructions.ts';
import { isUninhabited } from '../../types/classify.ts';
import { encode, fromBits, readValue, toBits } from '../../types/encoding.ts';
import { onlyValue, tagValueOf } from '../../types/inhabitants.ts';
import { isComptimeOnly, layoutOf, sizeOf } from '../../types/layout.ts';
import type { EnumType, PointerType, UnionType } from '../../types/type.ts';
import { UNDEFINED, UnionValue, type Value } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { declaredHere } from '../declarations/namespace.ts';
import { constant, isConstant, isUndefined, valueOf } from '../operand.ts';
import { compare } from './comparison.ts';
import { partOf, type Place } from './place.ts';
import {
  fieldPointer,
  isReadableAtComptime,
  load,
  offsetPointer,
  partPointerType,
  payloadIn,
  requireRuntimeValue,
} from './pointers.ts';
import { notePun } from './premises.ts';

export const tagConstant = (type: UnionType, index: number): Operand =>
  constant(type.shape().tag as EnumType, tagValueOf(type, index));

/** When the tag takes no bytes, only one field can be active. */
function impliedTag(type: UnionType): Operand {
  if (type.shape().fields.length === 0) return constant(type.shape().tag as EnumType, UNDEFINED);
  return tagConstant(
    type,
    Math.max(
      0,
      type.shape().fields.findIndex((field) => !isUninhabited(field.type)),
    ),
  );
}

export function activeTag(cx: Context, union: Operand): Operand {
  const type = union.type as UnionType;
  const tag = type.shape().tag as EnumType;
  if (isConstant(union))
    return union.value instanceof UnionValue ? tagConstant(type, union.value.index) : constant(tag, UNDEFINED);
  const { tagOffset } = layoutOf(type);
  return tagOffset === null
    ? impliedTag(type)
    : cx.emit({ op: 'extract', type: tag, operand: union, offset: tagOffset, inBits: false });
}

function tagBehind(cx: Context, pointer: Operand): Operand {
  const whole = pointer.type as PointerType;
  const type = whole.child as UnionType;
  const known = valueOf(pointer);
  if (isReadableAtComptime(pointer)) return activeTag(cx, load(cx, pointer));
  const { tagOffset } = layoutOf(type);
  if (tagOffset === null) return impliedTag(type);
  // The address of a variable's field is comptime-known, although its tag is not.
  if (cx.isComptime && known) return constant(type.shape().tag as EnumType, UNDEFINED);
  return load(cx, offsetPointer(cx, pointer, tagOffset, partPointerType(whole, type.shape().tag as EnumType)));
}

function checkActive(cx: Context, type: UnionType, index: number, active: Operand): void {
  const { name } = type.shape().fields[index];
  if (isUndefined(active)) return;
  const isActive = compare(cx, '==', active, tagConstant(type, index));
  if (valueOf(isActive) === false) {
    const tag = (active.type as EnumType).shape();
    const other = tag.names[tag.indexOfValue.get(valueOf(active) as bigint) ?? 0];
    cx.fail(`access of union field '${name}' while field '${other}' is active`, ...declaredHere(type));
  }
  if (cx.allows('plainUnionPanic')) cx.checkFor({ kind: 'unionField' }, isActive, 'access of inactive union field');
  else
    cx.checkFor(
      { kind: 'unionField' },
      isActive,
      `access of union field '${name}' while field '`,
      active,
      "' is active",
    );
}

function knownField(type: UnionType, value: Value, index: number): Value {
  const field = type.shape().fields[index];
  if (typeof value === 'bigint') return fromBits(field.type, value);
  if (!(value instanceof UnionValue)) return UNDEFINED;
  if (value.index === index) return value.payload;
  return readValue(encode(type, value), 0, field.type);
}

export function unionFieldPlace(whole: Place, index: number, isChecked: boolean): Place {
  const type = whole.type as UnionType;
  const field = type.shape().fields[index];
  const checks = isChecked && type.containerLayout === 'auto';
  return partOf(
    whole,
    field.type,
    (cx, union) => {
      if (type.containerLayout !== 'auto') notePun(cx, type, field.type);
      if (checks) checkActive(cx, type, index, activeTag(cx, union));
      const known = isConstant(union) ? knownField(type, union.value, index) : onlyValue(field.type);
      if (known !== undefined) return constant(field.type, known);
      const inBits = type.containerLayout === 'packed';
      return cx.emit({ op: 'extract', type: field.type, operand: union, offset: layoutOf(type).payloadOffset, inBits });
    },
    (cx, pointer) => {
      if (type.containerLayout !== 'auto') notePun(cx, type, field.type);
      if (checks) checkActive(cx, type, index, tagBehind(cx, pointer));
      const part = fieldPointer(cx, pointer, index);
      return type.containerLayout === 'auto' ? payloadIn(pointer, part) : part;
    },
  );
}

/** `payload` already has the field's type. */
export function buildUnion(cx: Context, type: UnionType, index: number, payload: Operand): Operand {
  const inBits = type.containerLayout === 'packed';
  if (isConstant(payload)) {
    if (!inBits) return constant(type, new UnionValue(index, payload.value));
    return constant(type, isUndefined(payload) ? UNDEFINED : fromBits(type, toBits(payload.type, payload.value)));
  }
  if (isComptimeOnly(type))
    cx.fail('unable to resolve comptime value', 'initializer of comptime-only union must be comptime-known');
  const { payloadOffset, tagOffset } = layoutOf(type);
  const parts = sizeOf(payload.type) > 0 ? [{ offset: payloadOffset, value: requireRuntimeValue(cx, payload) }] : [];
  if (tagOffset !== null) parts.push({ offset: tagOffset, value: tagConstant(type, index) });
  return cx.emit({ op: 'assemble', type, parts, inBits });
}
