/** What a block holds now, by its type and its tags. */
import type { Block } from '../../memory/block.ts';
import { codecOf } from '../../memory/codec.ts';
import { pointerOfSlice, Vague, type Datum } from '../../memory/datum.ts';
import { callsLibc } from '../../memory/history.ts';
import type { Held } from '../../memory/type-incidents.ts';
import { isPacked, zeroMeansNull } from '../../types/classify.ts';
import { arrayType, U16, U8 } from '../../types/construct.ts';
import { fieldIndexOfTag } from '../../types/inhabitants.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import type { Field, Type } from '../../types/type.ts';

export type Reader = (offset: number, type: Type) => Datum;

export const readerOf =
  ({ space, index }: Block): Reader =>
  (offset, type) =>
    codecOf(type).read(space, index + offset);

/** A union's tag, or else 1 if there is a payload and 0 if not. Null if it is undefined or takes no bytes. */
export function tagOf(read: Reader, { type, offset }: Held): Datum | null {
  const { tagOffset } = layoutOf(type);
  const isBare = type.kind === 'optional' && zeroMeansNull(type.child);
  const tagType = type.kind === 'union' ? type.shape().tag : isBare ? type : type.kind === 'optional' ? U8 : U16;
  if (!tagType || (tagOffset === null && !isBare)) return null;
  const tag = pointerOfSlice(read(offset + (tagOffset ?? 0), tagType));
  if (tag instanceof Vague) return null;
  return type.kind === 'union' ? tag : Number((tag === 0) === (type.kind === 'error_union'));
}

/** The types of a value's direct parts. */
function partTypes(type: Type): Type[] {
  if (type.kind === 'struct' || type.kind === 'union') return type.shape().fields.map((field) => field.type);
  if (type.kind === 'error_union') return [type.payload];
  return type.kind === 'array' || type.kind === 'optional' ? [type.child] : [];
}

/** Whether the type or any of its parts passes. One that was never laid out has no values, and isn't analysed now. */
export function hasPart(type: Type, accepts: (part: Type) => boolean): boolean {
  if (accepts(type)) return true;
  return !(type.layout === null && 'shape' in type) && partTypes(type).some((part) => hasPart(part, accepts));
}

/** Null if the byte is in no part; undefined if that can't be told. */
function partAt(block: Block, whole: Held, byte: number): Held | null | undefined {
  const { type, offset } = whole;
  const { offsets, payloadOffset } = layoutOf(type);
  const has = (part: Held): boolean => byte >= part.offset && byte < part.offset + sizeOf(part.type);
  if (type.kind === 'array') return { type: type.child, offset: byte - ((byte - offset) % sizeOf(type.child)) };
  if (type.kind === 'struct') {
    const { fields } = type.shape();
    const parts = fields.map((field, index) => ({ type: field.type, offset: offset + offsets[index] }));
    return parts.find((part, index) => !fields[index].isComptime && has(part)) ?? null;
  }
  let index: number | undefined = 0;
  if (type.kind === 'union') {
    const tag = tagOf(readerOf(block), whole);
    index = typeof tag === 'number' ? fieldIndexOfTag(type, BigInt(tag)) : undefined;
  }
  const payload = index === undefined ? undefined : { type: partTypes(type)[index], offset: offset + payloadOffset };
  return payload && (has(payload) ? payload : null);
}

export interface Nest {
  /** The values that hold the byte, outermost first. An allocation of several items counts as an array. */
  readonly values: Held[];
  /** False where the types don't tell, as in an `extern` union. */
  readonly isKnown: boolean;
}

/** Of a variable, or of each item of an allocation. */
export function itemTypeOf({ slot, cell, allocation }: Block): Type | null {
  if (!allocation) return slot?.type ?? cell?.type ?? null;
  // C's blocks get their type from the first cast, which says little about one that holds more than one item.
  if (!allocation.isSingle && callsLibc(allocation.born.site)) return U8;
  return allocation.columns ? null : allocation.element;
}

/** Whether structs and arrays alone lead to a `wanted` there. It is the common case, and needs no search. */
export function plainlyHolds(block: Block, wanted: Type, start: number): boolean {
  let type = start >= 0 && start < block.size ? itemTypeOf(block) : null;
  let offset = type ? start % sizeOf(type) : 0;
  while (type && type !== wanted) {
    if (type.kind === 'array') {
      type = type.child;
      offset %= sizeOf(type);
    } else if (type.kind === 'struct' && type.containerLayout !== 'packed') {
      const [{ offsets }, { fields }] = [layoutOf(type), type.shape()];
      const has = ({ type, isComptime }: Field, at: number): boolean =>
        !isComptime && offset >= offsets[at] && offset < offsets[at] + sizeOf(type);
      const index = fields.findIndex(has);
      if (index < 0) return false;
      type = fields[index].type;
      offset -= offsets[index];
    } else return false;
  }
  return type === wanted && offset === 0;
}

export function nestAt(block: Block, byte: number): Nest {
  const item = itemTypeOf(block);
  const isMany = item && block.allocation?.isSingle === false;
  const type = isMany ? arrayType(item, Math.floor(block.size / sizeOf(item))) : item;
  const values: Held[] = [];
  if (!type || type.kind === 'fn' || byte < 0 || byte >= sizeOf(type)) return { values, isKnown: false };
  let part: Held | null | undefined = { type, offset: 0 };
  while (part) {
    values.push(part);
    part = isPacked(part.type) || partTypes(part.type).length === 0 ? null : partAt(block, part, byte);
  }
  return { values, isKnown: part === null };
}

/** An array of integers, which programs use as room for anything. */
export const isRaw = (type: Type): boolean => type.kind === 'array' && (type.child.kind === 'int' || isRaw(type.child));
