/** Loads, stores and pointer arithmetic, done at comptime where the pointer allows it. */
import type { Atomic, Constant, Operand, Projection } from '../../ir/instructions.ts';
import type { Node } from '../../syntax/ast.ts';
import { isPacked, isUninhabited, pointerIn } from '../../types/classify.ts';
import { constantCell, pointerType, USIZE, VOID_TYPE } from '../../types/construct.ts';
import { onlyValue } from '../../types/inhabitants.ts';
import { alignOf, bitSizeOf, fieldAlign, isComptimeOnly, layoutOf, pointerAlign, sizeOf } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { PointerInfo, PointerType, StructType, Type, UnionType } from '../../types/type.ts';
import {
  Cell,
  orUndefined,
  Payload,
  PointerValue,
  sameValue,
  SliceValue,
  UNDEFINED,
  type Value,
} from '../../types/value.ts';
import type { Context } from '../context.ts';
import type { Note } from '../errors.ts';
import { UNDEFINED_USE } from '../expression.ts';
import { constant, isConstant, isUndefined, knownInt, valueOf } from '../operand.ts';
import { whyComptimeOnly } from '../types/validity.ts';
import { coerce } from './coerce.ts';
import { readCell, reachesComptimeVariable, writeCell } from './comptime-memory.ts';

export function project(cx: Context, projection: Projection, operand: Operand, type: Type): Operand {
  const draft = { op: 'project', type, projection, operand } as const;
  return projection === 'slicePointer' || projection === 'retype' ? cx.append(draft) : cx.emit(draft);
}

/** A constant pointer that is made from another has its premises. */
export const derived = (from: Constant, type: Type, value: Value): Constant =>
  from.assumed || from.whole ? { ...from, type, value } : constant(type, value);

/** The same value as another type that represents it in the same way. */
export function retype(cx: Context, operand: Operand, type: Type): Operand {
  if (operand.type === type) return operand;
  return isConstant(operand) ? derived(operand, type, operand.value) : project(cx, 'retype', operand, type);
}

/** Comptime variables are gone by the time the program runs. */
export function requireRuntimeValue(cx: Context, operand: Operand): Operand {
  if (
    !cx.isStrict ||
    !isConstant(operand) ||
    cx.allows('escapingComptimeVariables') ||
    !reachesComptimeVariable(operand.value)
  )
    return operand;
  return cx.failFor(
    { code: 'comptime-var-escapes' },
    'runtime value contains reference to comptime var',
    'comptime var pointers are not available at runtime',
    ...comptimeVariableNotes(cx, 'runtime_value', operand.value),
  );
}

/** Where the comptime variable is that a pointer or a slice called `name` points to. */
export function comptimeVariableNotes(cx: Context, name: string, value: Value): Note[] {
  const pointer = value instanceof SliceValue ? value.pointer : value;
  const passage = pointer instanceof PointerValue && pointer.cell && cx.session.comptimeVariables.get(pointer.cell);
  return passage
    ? [{ message: `'${name}${pointer === value ? '' : '.ptr'}' points to comptime var declared here`, passage }]
    : [];
}

function knownPointer(pointer: Operand): PointerValue | null {
  return isConstant(pointer) && pointer.value instanceof PointerValue ? pointer.value : null;
}

/** Whether it points into a cell whose contents are comptime-known. */
export function isReadableAtComptime(pointer: Operand): boolean {
  const cell = knownPointer(pointer)?.cell;
  return !!cell && cell.storage !== 'variable';
}

export function load(cx: Context, pointer: Operand, atomic?: Atomic): Operand {
  const type = pointer.type as PointerType;
  const { child } = type;
  if (child.kind === 'opaque') cx.fail(`cannot load opaque type '${typeName(child)}'`);
  const known = knownPointer(pointer);
  const only = onlyValue(child);
  if (only !== undefined) return constant(child, only);
  if (known && isReadableAtComptime(pointer)) return constant(child, readCell(cx, known, type));
  if (isUndefined(pointer)) cx.fail(UNDEFINED_USE);
  if (isComptimeOnly(child)) cx.fail(`cannot load comptime-only type '${typeName(child)}'`);
  if (child.kind === 'noreturn' || (child.kind === 'union' && isUninhabited(child)))
    return cx.panic('reached unreachable code');

  return cx.append({ op: 'load', type: child, pointer, atomic });
}

function failOnRuntimeStore(cx: Context): never {
  if (['while', 'for'].includes((cx.runtimePassage?.at as Node | undefined)?.kind ?? ''))
    cx.fail('cannot store to comptime variable in non-inline loop', ...cx.runtimeNotes('non-inline loop here'));
  return cx.fail(
    'store to comptime variable depends on runtime condition',
    ...cx.runtimeNotes('runtime condition here'),
  );
}

export function store(cx: Context, pointer: Operand, operand: Operand, atomic?: Atomic): void {
  const type = pointer.type as PointerType;
  if (type.isConst) cx.fail('cannot assign to constant');
  const value = coerce(cx, operand, type.child);
  const known = knownPointer(pointer);
  if (known?.cell?.storage === 'comptimeVariable') {
    if (!isConstant(value)) return cx.fail('cannot store runtime value in compile time variable');
    if (cx.runtimeDepth > known.cell.runtimeDepth) failOnRuntimeStore(cx);
    return writeCell(cx, known, type, value.value);
  }
  if (known?.cell?.storage === 'comptimeField') {
    if (!isConstant(value)) return cx.fail('cannot store runtime value in compile time variable');
    if (!sameValue(value.value, readCell(cx, known, type)))
      cx.fail('value stored in comptime field does not match the default value of the field');
    return;
  }
  if (sizeOf(type.child) === 0) return;
  if (!cx.isComptime && isComptimeOnly(type.child))
    cx.fail(`cannot store comptime-only type '${typeName(type.child)}' at runtime`);
  cx.emit({ op: 'store', type: VOID_TYPE, pointer, value: requireRuntimeValue(cx, value), atomic });
}

export function offsetPointer(cx: Context, pointer: Operand, offset: number | bigint, type: Type): Operand {
  const known = knownPointer(pointer);
  if (known)
    return derived(pointer as Constant, type, new PointerValue(known.cell, wrapAddress(known, BigInt(offset))));
  if (isUndefined(pointer)) return constant(type, UNDEFINED);
  return cx.append({ op: 'offsetPointer', type, pointer, offset: Number(offset) });
}

/** Marks `payload`, which has just been made from `whole`, for `assumePayloads`. */
export const payloadIn = (whole: Operand, payload: Operand): Operand => Object.assign(payload, { whole });

const wrapAddress = ({ cell, offset }: PointerValue, delta: bigint): bigint =>
  cell ? BigInt.asIntN(64, offset + delta) : BigInt.asUintN(64, offset + delta);

/** `pointer + index` elements of `child`, or minus if `sign` is -1. */
export function advance(cx: Context, pointer: Operand, index: Operand, child: Type, type: Type, sign = 1): Operand {
  const stride = sizeOf(child) * sign;
  const known = stride === 0 ? 0n : knownInt(index);
  if (known !== null && (isConstant(pointer) || known < 2n ** 32n))
    return offsetPointer(cx, pointer, known * BigInt(stride), type);
  if (isUndefined(index)) cx.fail(UNDEFINED_USE);
  if (isComptimeOnly(child))
    cx.fail(
      `values of type '${typeName(child)}' must be comptime-known, but index value is runtime-known`,
      ...whyComptimeOnly(child),
    );

  return cx.append({ op: 'elementPointer', type, pointer: requireRuntimeValue(cx, pointer), index, stride });
}

const lowestBit = (value: bigint): number => (value === 0n ? Infinity : Number(value & -value));

/** What is left of a pointer's explicit alignment `index` elements further on. */
export function alignmentAfter(from: PointerInfo, child: Type, index: bigint | null): number | null {
  return from.align === null ? null : Math.min(from.align, lowestBit(BigInt(sizeOf(child)) * (index ?? 1n)));
}

/** A single pointer to a part of what `whole` points at. */
export function partPointerType(whole: PointerType, child: Type, attributes?: Partial<PointerInfo>): PointerType {
  const isAllowZero = whole.isAllowZero && whole.size !== 'c';
  const align = whole.align !== null && whole.align < alignOf(child) ? whole.align : null;
  return pointerType({
    ...whole,
    size: 'one',
    sentinel: undefined,
    bitRange: null,
    isAllowZero,
    align,
    child,
    ...attributes,
  });
}

/** A pointer to the bits at `bitOffset` in a packed value. */
export function bitPointerType(whole: PointerType, child: Type, bitOffset: number): PointerType {
  const { hostSize, bitOffset: base } = whole.bitRange ?? { hostSize: sizeOf(whole.child), bitOffset: 0 };
  const align = whole.align ?? alignOf(whole.child);
  return partPointerType(whole, child, {
    align,
    bitRange: hostSize === 0 ? null : { hostSize, bitOffset: base + bitOffset },
  });
}

export function fieldOffset(container: StructType | UnionType, index: number): number {
  const { offsets, payloadOffset } = layoutOf(container);
  return container.kind === 'struct' ? offsets[index] : payloadOffset;
}

export function fieldPointerType(whole: PointerType, index: number): PointerType {
  const container = whole.child as StructType | UnionType;
  const field = container.shape().fields[index];
  const offset = fieldOffset(container, index);
  if (isPacked(container) && (container.kind === 'struct' || whole.bitRange))
    return bitPointerType(whole, field.type, offset);
  if (container.containerLayout === 'auto')
    return partPointerType(whole, field.type, {
      align: whole.align !== null && whole.align < fieldAlign(field) ? whole.align : field.align,
    });
  const align = Math.min(pointerAlign(whole), lowestBit(BigInt(offset)));
  const isNatural = whole.align === null && field.align === null && align === alignOf(field.type);
  return partPointerType(whole, field.type, { align: isNatural ? null : align });
}

/** Doesn't check that a union's field is the active one. */
export function fieldPointer(cx: Context, pointer: Operand, index: number): Operand {
  const whole = pointer.type as PointerType;
  const container = whole.child as StructType | UnionType;
  const field = container.shape().fields[index];
  if (field.isComptime) {
    const cell = new Cell('comptimeField', field.type, orUndefined(field.defaultValue()));
    const shared = whole.isConst ? constantCell(field.type, cell.value) : cell;
    return constant(partPointerType(whole, field.type, { align: null }), new PointerValue(shared, 0n));
  }
  const type = fieldPointerType(whole, index);
  const { bitRange } = type;
  // Older releases gave an ordinary pointer to a packed field that fills whole bytes.
  if (
    bitRange &&
    cx.isStrict &&
    cx.allows('loosePackedTypes') &&
    bitRange.bitOffset % 8 === 0 &&
    bitSizeOf(field.type) === 8 * sizeOf(field.type)
  ) {
    const offset = bitRange.bitOffset / 8;
    const align = Math.min(pointerAlign(type), lowestBit(BigInt(offset)));
    return offsetPointer(
      cx,
      pointer,
      offset,
      partPointerType(whole, field.type, { align: align === alignOf(field.type) ? null : align }),
    );
  }
  return offsetPointer(cx, pointer, isPacked(container) ? 0 : fieldOffset(container, index), type);
}

export const manyPointerOf = (slice: PointerType): PointerType => pointerType({ ...slice, size: 'many' });

export function slicePointer(cx: Context, slice: Operand): Operand {
  const type = manyPointerOf(pointerIn(slice.type) as PointerType);
  const value = valueOf(slice);
  if (value === undefined)
    return slice.op === 'makeSlice' ? retype(cx, slice.pointer, type) : project(cx, 'slicePointer', slice, type);
  return derived(slice as Constant, type, value instanceof SliceValue ? value.pointer : UNDEFINED);
}

export function sliceLength(cx: Context, slice: Operand): Operand {
  const value = valueOf(slice);
  if (value === undefined) return project(cx, 'sliceLength', slice, USIZE);
  return constant(USIZE, value instanceof SliceValue ? value.length : UNDEFINED);
}

export function makeSlice(cx: Context, type: Type, pointer: Operand, length: Operand): Operand {
  if (isConstant(pointer) && isConstant(length))
    return derived(
      pointer,
      type,
      new SliceValue(pointer.value as SliceValue['pointer'], length.value as SliceValue['length']),
    );
  return cx.emit({ op: 'makeSlice', type, pointer: requireRuntimeValue(cx, pointer), length });
}

export function addressValue(cx: Context, pointer: Operand): Operand {
  const value = valueOf(pointer);
  const known = value instanceof Payload ? value.value : value;
  if (known === null || known === UNDEFINED) return constant(USIZE, known === null ? 0n : known);
  if (known instanceof PointerValue && !known.cell) return constant(USIZE, known.offset);
  return project(cx, 'intFromPointer', pointer, USIZE);
}
