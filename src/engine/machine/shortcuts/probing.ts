/** Finds a key's slot in a hash map whose keys are short strings, or small values that are hashed as their bytes. */
import { codecOf, type Codec } from '../../memory/codec.ts';
import type { Datum, Pointer } from '../../memory/datum.ts';
import { Space } from '../../memory/space.ts';
import { CAPACITY_BEFORE_METADATA, isSlotUsed } from '../../stdlib/known/fields.ts';
import { mapContextKind } from '../../stdlib/known/kinds.ts';
import { backingInt } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { byteAt, countAt, pointerAt, wordAt } from '../quick/formats.ts';
import { definedText, isPlainBytes, isPlainSlice, readable } from './plain.ts';
import { hashBytes, MAX_SHORT_KEY } from './wyhash.ts';

/** The header before the metadata starts with the pointers to the values and to the keys. */
export const HEADER_SIZE = 24;
export const KEYS_IN_HEADER = 8;
const [FREE, TOMBSTONE, USED] = [0, 1, 0x80];

/** Whether equal values have equal bytes, and the other way round. */
function isItsBytes(type: Type): boolean {
  if (type.kind === 'int' || type.kind === 'enum') return backingInt(type)!.bits === 8 * sizeOf(type);
  if (type.kind === 'array') return type.sentinel === undefined && isItsBytes(type.child);
  if (type.kind !== 'struct' || type.containerLayout === 'packed') return false;
  const { fields } = type.shape();
  const size = fields.reduce((sum, field) => sum + sizeOf(field.type), 0);
  return size === sizeOf(type) && fields.every((field) => !field.isComptime && isItsBytes(field.type));
}

/** Whether the bytes are equal, or null if that depends on an undefined one. The first are all defined. */
function areEqual(space: Space, index: number, other: Space, otherIndex: number, size: number): boolean | null {
  if (other.firstUndefined(otherIndex, size) >= 0) return null;
  for (let at = 0; at < size; at++) if (space.bytes[index + at] !== other.bytes[otherIndex + at]) return false;
  return true;
}

export interface Probed {
  readonly metadata: Pointer;
  readonly keys: Pointer;
  /** Of the key; or, if it isn't there, where it belongs. */
  readonly slot: number;
  readonly isFound: boolean;
  /** The byte of metadata for the key. */
  readonly mark: number;
}

const heldKey = new Space(0, MAX_SHORT_KEY);

export class Prober {
  private constructor(
    readonly keyCodec: Codec,
    private readonly isString: boolean,
  ) {}

  /** Null for other keys, and for a context of the user's. */
  static for(key: Type, context: Type): Prober | null {
    const kind = mapContextKind(context, key);
    const isShort = kind === 'auto' && sizeOf(key) > 0 && sizeOf(key) <= MAX_SHORT_KEY && isItsBytes(key);
    return isShort || kind === 'string' ? new Prober(codecOf(key), kind === 'string') : null;
  }

  /** Null if anything is unusual, or no slot is free. */
  probe(metadata: Pointer, key: Datum): Probed | null {
    if (this.isString) {
      if (!isPlainSlice(key) || key.length < 1 || key.length > MAX_SHORT_KEY) return null;
      const index = definedText(key);
      return index < 0 ? null : this.probeFor(metadata, key.pointer.block.space, index, key.length);
    }
    if (typeof key === 'object' && !isPlainBytes(key)) return null;
    const { size, write } = this.keyCodec;
    write(heldKey, 0, key);
    heldKey.tags = null;
    return heldKey.firstUndefined(0, size) < 0 ? this.probeFor(metadata, heldKey, 0, size) : null;
  }

  private probeFor(metadata: Pointer, from: Space, start: number, length: number): Probed | null {
    const header = readable(metadata, -HEADER_SIZE, HEADER_SIZE);
    if (header < 0) return null;
    const { space } = metadata.block;
    const first = header + HEADER_SIZE;
    const keys = pointerAt(space, header + KEYS_IN_HEADER);
    const capacity = countAt(space, first - CAPACITY_BEFORE_METADATA);
    if (!keys || !capacity || readable(metadata, 0, capacity) < 0) return null;
    const hash = hashBytes(from, start, length);
    const mark = USED | (hash[1] >>> 25);
    let reusable = -1;
    for (let left = capacity, slot = hash[0] & (capacity - 1); left > 0; left--, slot = (slot + 1) & (capacity - 1)) {
      const byte = byteAt(space, first + slot);
      if (byte === undefined) return null;
      if (byte === FREE) return { metadata, keys, slot: reusable < 0 ? slot : reusable, isFound: false, mark };
      if (byte === mark) {
        const isEqual = this.holds(keys, slot, from, start, length);
        if (isEqual === null) return null;
        if (isEqual) return { metadata, keys, slot, isFound: true, mark };
      } else if (byte === TOMBSTONE && reusable < 0) reusable = slot;
      else if (byte !== TOMBSTONE && !isSlotUsed(byte)) return null;
    }
    return null;
  }

  private holds(keys: Pointer, slot: number, from: Space, start: number, length: number): boolean | null {
    const { size } = this.keyCodec;
    const index = readable(keys, slot * size, size);
    if (index < 0) return null;
    const { space } = keys.block;
    if (!this.isString) return areEqual(from, start, space, index, length);
    const storedLength = wordAt(space, index + 8);
    if (storedLength !== length) return storedLength === undefined ? null : false;
    const stored = pointerAt(space, index);
    const text = stored ? readable(stored, 0, length) : -1;
    return stored && text >= 0 ? areEqual(from, start, stored.block.space, text, length) : null;
  }
}
