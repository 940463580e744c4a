/** Finds a key's slot in a hash map whose keys are short strings, or small values that are hashed as their bytes. */
import { codecOf, type Codec } from '../../memory/codec.ts';
import type { Datum } from '../../memory/datum.ts';
import { Space } from '../../memory/space.ts';
import { isSlotUsed } from '../../stdlib/known/fields.ts';
import { mapContextKind } from '../../stdlib/known/kinds.ts';
import { backingInt } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { byteAt, pointerAt, wordAt } from '../quick/formats.ts';
import { FREE, HEADER, markOf, TOMBSTONE, type MapType, type Table } from './map-table.ts';
import { startIfDefined, isPlainBytes, isPlainSlice, readable, type PlainSlice } from './plain.ts';
import { hashBytes, MAX_SHORT_KEY } from './wyhash.ts';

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
  /** Of the key; or, if it isn't there, where it belongs. */
  readonly slot: number;
  readonly isFound: boolean;
  /** The byte of metadata for the key. */
  readonly mark: number;
}

const isShortText = (key: Datum): key is PlainSlice =>
  isPlainSlice(key) && key.length > 0 && key.length <= MAX_SHORT_KEY;

const heldKey = new Space(0, MAX_SHORT_KEY);

export class Prober {
  private constructor(
    readonly keyCodec: Codec,
    private readonly isString: boolean,
  ) {}

  /** Null for other keys, and for a context of the user's. */
  static for({ key, context }: MapType): Prober | null {
    const kind = mapContextKind(context, key);
    const isShort = kind === 'auto' && sizeOf(key) > 0 && sizeOf(key) <= MAX_SHORT_KEY && isItsBytes(key);
    return isShort || kind === 'string' ? new Prober(codecOf(key), kind === 'string') : null;
  }

  /** Of the key that lies at `index`; null if that is unusual. */
  hashAt(space: Space, index: number): Int32Array | null {
    const { size, read } = this.keyCodec;
    if (!this.isString) return space.firstUndefined(index, size) < 0 ? hashBytes(space, index, size) : null;
    const key = read(space, index);
    const start = isShortText(key) ? startIfDefined(key) : -1;
    return isShortText(key) && start >= 0 ? hashBytes(key.pointer.block.space, start, key.length) : null;
  }

  /** Null if anything is unusual, or no slot is free. */
  probe(table: Table, key: Datum): Probed | null {
    if (this.isString) {
      if (!isShortText(key)) return null;
      const start = startIfDefined(key);
      return start < 0 ? null : this.probeFor(table, key.pointer.block.space, start, key.length);
    }
    if (typeof key === 'object' && !isPlainBytes(key)) return null;
    const { size, write } = this.keyCodec;
    write(heldKey, 0, key);
    heldKey.tags = null;
    return heldKey.firstUndefined(0, size) < 0 ? this.probeFor(table, heldKey, 0, size) : null;
  }

  private probeFor(table: Table, from: Space, start: number, length: number): Probed | null {
    const { block, marks, capacity } = table;
    const { size } = this.keyCodec;
    const keys = table.startOf(HEADER.keysAt, size);
    if (keys < 0) return null;
    const hash = hashBytes(from, start, length);
    const mark = markOf(hash);
    let reusable = -1;
    for (let left = capacity, slot = hash[0] & (capacity - 1); left > 0; left--, slot = (slot + 1) & (capacity - 1)) {
      const byte = byteAt(block.space, marks + slot);
      if (byte === undefined) return null;
      if (byte === FREE) return { slot: reusable < 0 ? slot : reusable, isFound: false, mark };
      if (byte === mark) {
        const isEqual = this.isAt(block.space, keys + slot * size, from, start, length);
        if (isEqual === null) return null;
        if (isEqual) return { slot, isFound: true, mark };
      } else if (byte === TOMBSTONE && reusable < 0) reusable = slot;
      else if (byte !== TOMBSTONE && !isSlotUsed(byte)) return null;
    }
    return null;
  }

  private isAt(space: Space, index: number, from: Space, start: number, length: number): boolean | null {
    if (!this.isString) return areEqual(from, start, space, index, length);
    const storedLength = wordAt(space, index + 8);
    if (storedLength !== length) return storedLength === undefined ? null : false;
    const stored = pointerAt(space, index);
    const text = stored ? readable(stored, 0, length) : -1;
    return stored && text >= 0 ? areEqual(from, start, stored.block.space, text, length) : null;
  }
}
