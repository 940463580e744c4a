/** How each type's values are read from bytes and written to them. Nothing here checks an access. */
import { backingInt, zeroMeansNull } from '../types/classify.ts';
import { U16, U8, USIZE } from '../types/construct.ts';
import { bitSizeOf, isBitVector, layoutOf, sizeOf } from '../types/layout.ts';
import type { FloatType, Type } from '../types/type.ts';
import { fromPattern, patternOf, readPattern, writePattern } from './bits.ts';
import { Block } from './block.ts';
import { Bytes, narrow, NOTHING, Pointer, Slice, Tagged, undefinedFrom, Vague, type Datum } from './datum.ts';
import type { Space } from './space.ts';

export interface Codec {
  /** Which `Datum` holds its defined values. */
  readonly form: 'scalar' | 'slice' | 'tagged' | 'bytes';
  readonly size: number;
  /** For an integer of up to 8 bytes. */
  readonly integer?: { readonly signed: boolean; readonly bits: number };
  /** `Bytes` are a view of the space and not a copy. */
  readonly read: (space: Space, index: number) => Datum;
  readonly write: (space: Space, index: number, value: Datum) => void;
}

const codecs = new WeakMap<Type, Codec>();

export function codecOf(type: Type): Codec {
  let codec = codecs.get(type);
  if (!codec) codecs.set(type, (codec = makeCodec(type)));
  return codec;
}

const EMPTY: Codec = { form: 'scalar', size: 0, read: () => 0, write: () => {} };
const TWO_32 = 2 ** 32;
/** A high half below this leaves a safe integer. */
const SAFE_HIGH = 2 ** 21;

function makeCodec(type: Type): Codec {
  const { size, isComptimeOnly } = layoutOf(type);
  if (size === 0 || isComptimeOnly) return EMPTY;
  switch (type.kind) {
    case 'pointer':
      return type.size === 'slice' ? SLICE : POINTER;
    case 'float':
      return floatCodec(type);
    case 'optional':
      return zeroMeansNull(type.child) ? codecOf(type.child) : taggedCodec(type, U8, type.child);
    case 'error_union':
      return taggedCodec(type, U16, type.payload);
    // The whole byte is kept, so that a branch can tell when it is neither value.
    case 'bool':
      return shortCodec(patternCodec(type), false, 8);
    case 'error_set':
      return integerCodec(type);
    default:
      return backingInt(type) || isBitVector(type) ? integerCodec(type) : bytesCodec(size);
  }
}

function isWhollyUndefined(space: Space, index: number, size: number): boolean {
  for (let at = index; at < index + size; at++) if (space.bytes[space.size + at] !== 0) return false;
  return true;
}

function patternCodec(type: Type): Codec {
  const size = sizeOf(type);
  return {
    form: 'scalar',
    size,
    read: (space, index) =>
      isWhollyUndefined(space, index, size)
        ? undefinedFrom(space.originAt(index), space.address + index)
        : fromPattern(type, readPattern(space, index, size)),
    write: (space, index, value) => writePattern(space, index, size, patternOf(type, value)),
  };
}

function integerCodec(type: Type): Codec {
  const slow = patternCodec(type);
  const signed = backingInt(type)?.signed ?? false;
  const bits = bitSizeOf(type);
  if (slow.size <= 4) return shortCodec(slow, signed, bits);
  if (slow.size === 8) return longCodec(slow, signed, bits);
  return bits === 128 && !signed ? doubleLongCodec(slow) : slow.size === 16 ? smallInWideCodec(slow) : slow;
}

function shortCodec(slow: Codec, signed: boolean, bits: number): Codec {
  const { size } = slow;
  const spare = 32 - bits;
  const allKnown = size === 4 ? -1 : (1 << (8 * size)) - 1;
  const get = (view: DataView, index: number): number =>
    size === 1 ? view.getUint8(index) : size === 4 ? view.getInt32(index, true) : view.getUint16(index, true);
  const set = (view: DataView, index: number, value: number): void =>
    size === 1
      ? view.setUint8(index, value)
      : size === 4
        ? view.setInt32(index, value, true)
        : view.setUint16(index, value, true);
  return {
    form: 'scalar',
    size,
    integer: { signed, bits },
    read(space, index) {
      if (get(space.view, space.size + index) !== allKnown) return slow.read(space, index);
      const raised = get(space.view, index) << spare;
      return signed ? raised >> spare : raised >>> spare;
    },
    write(space, index, value) {
      if (typeof value !== 'number') return slow.write(space, index, value);
      set(space.view, index, value);
      set(space.view, space.size + index, -1);
      space.dropProvenance(index, size);
    },
  };
}

function isWordDefined({ view, size }: Space, index: number): boolean {
  return (view.getInt32(size + index, true) & view.getInt32(size + index + 4, true)) === -1;
}

function defineWord({ view, size }: Space, index: number): void {
  view.setInt32(size + index, -1, true);
  view.setInt32(size + index + 4, -1, true);
}

function writeWord(space: Space, index: number, value: number | bigint): void {
  if (typeof value === 'bigint') {
    space.view.setBigUint64(index, value, true);
  } else {
    space.view.setInt32(index, value, true);
    space.view.setInt32(index + 4, Math.floor(value / TWO_32), true);
  }
  defineWord(space, index);
}

function longCodec(slow: Codec, signed: boolean, bits: number): Codec {
  const spare = 64 - bits;
  return {
    form: 'scalar',
    size: 8,
    integer: { signed, bits },
    read(space, index) {
      if (!isWordDefined(space, index)) return slow.read(space, index);
      const { view } = space;
      const low = view.getUint32(index, true);
      const raised = view.getInt32(index + 4, true) << spare;
      if (raised === 0) return low;
      const high = signed ? raised >> spare : raised >>> spare;
      if (high < SAFE_HIGH && high > -SAFE_HIGH) return high * TWO_32 + low;
      if (spare > 0) return slow.read(space, index);
      return signed ? narrow(view.getBigInt64(index, true)) : view.getBigUint64(index, true);
    },
    write(space, index, value) {
      if (typeof value === 'object') return slow.write(space, index, value);
      writeWord(space, index, value);
      space.dropProvenance(index, 8);
    },
  };
}

/** Nanoseconds are `i96`s, and nearly all of them are small. */
function smallInWideCodec(slow: Codec): Codec {
  return {
    ...slow,
    read(space, index) {
      const { view } = space;
      const high = view.getUint32(index + 4, true);
      const isSmall = high < SAFE_HIGH && (view.getInt32(index + 8, true) | view.getInt32(index + 12, true)) === 0;
      const isPlain = isSmall && isWordDefined(space, index) && isWordDefined(space, index + 8);
      return isPlain ? high * TWO_32 + view.getUint32(index, true) : slow.read(space, index);
    },
    write(space, index, value) {
      if (typeof value !== 'number' || value < 0) return slow.write(space, index, value);
      writeWord(space, index, value);
      writeWord(space, index + 8, 0);
      space.dropProvenance(index, 16);
    },
  };
}

function doubleLongCodec(slow: Codec): Codec {
  return {
    form: 'scalar',
    size: 16,
    read(space, index) {
      if (!isWordDefined(space, index) || !isWordDefined(space, index + 8)) return slow.read(space, index);
      return narrow((space.view.getBigUint64(index + 8, true) << 64n) | space.view.getBigUint64(index, true));
    },
    write(space, index, value) {
      if (typeof value === 'object') return slow.write(space, index, value);
      writeWord(space, index, value);
      writeWord(space, index + 8, typeof value === 'bigint' ? value >> 64n : 0);
      space.dropProvenance(index, 16);
    },
  };
}

/** NaNs take the slow path, which keeps their bits. */
function floatCodec(type: FloatType): Codec {
  const slow = patternCodec(type);
  const { size } = slow;
  if (size !== 4 && size !== 8) return slow;
  return {
    form: 'scalar',
    size,
    read(space, index) {
      const { view } = space;
      const isDefined = size === 8 ? isWordDefined(space, index) : view.getInt32(space.size + index) === -1;
      const value = size === 8 ? view.getFloat64(index, true) : view.getFloat32(index, true);
      return isDefined && !Number.isNaN(value) ? value : slow.read(space, index);
    },
    write(space, index, value) {
      if (typeof value !== 'number' || Number.isNaN(value)) return slow.write(space, index, value);
      if (size === 8) space.view.setFloat64(index, value, true);
      else space.view.setFloat32(index, value, true);
      space.view.setInt32(space.size + index, -1);
      space.view.setInt32(space.size + index + size - 4, -1);
      space.dropProvenance(index, size);
    },
  };
}

const ADDRESS = integerCodec(USIZE);
const { read: readAddress, write: writeAddress } = ADDRESS;

function readPointer(space: Space, index: number): Datum {
  const tag = space.tags === null || (index & 7) !== 0 ? null : space.tags[index >> 3];
  if (!(tag instanceof Block)) return readAddress(space, index);
  // The low halves alone give the offset, since it fits 32 bits.
  return new Pointer(tag, (space.ints[index >> 2] - tag.space.lowAddress - tag.index) | 0);
}

export function writePointer(space: Space, index: number, value: Datum): void {
  if (!(value instanceof Pointer)) return writeAddress(space, index, value);
  writeWord(space, index, value.address);
  if ((index & 7) === 0) space.setTag(index >> 3, value.block);
  else space.dropProvenance(index, 8);
}

export const POINTER: Codec = { form: 'scalar', size: 8, read: readPointer, write: writePointer };

export const SLICE: Codec = {
  form: 'slice',
  size: 16,
  read: (space, index) => new Slice(readPointer(space, index), readAddress(space, index + 8)),
  write(space, index, value) {
    writePointer(space, index, value instanceof Slice ? value.pointer : value);
    writeAddress(space, index + 8, value instanceof Slice ? value.length : value);
  },
};

function taggedCodec(type: Type, tagType: Type, payloadType: Type): Codec {
  const { size, payloadOffset, tagOffset } = layoutOf(type);
  const payload = codecOf(payloadType);
  if (payload.form === 'bytes') return bytesCodec(size);
  const tag = codecOf(tagType);
  const tagAt = tagOffset ?? 0;
  const isOptional = type.kind === 'optional';
  return {
    form: 'tagged',
    size,
    read(space, index) {
      const flag = tag.read(space, index + tagAt);
      const isEmpty = typeof flag === 'number' && (flag === 0) === isOptional;
      return new Tagged(flag, isEmpty ? NOTHING : payload.read(space, index + payloadOffset));
    },
    write(space, index, value) {
      tag.write(space, index + tagAt, value instanceof Tagged ? value.tag : value);
      payload.write(space, index + payloadOffset, value instanceof Tagged ? value.payload : value);
    },
  };
}

function bytesCodec(size: number): Codec {
  return {
    form: 'bytes',
    size,
    read: (space, index) => new Bytes(space, index),
    write(space, index, value) {
      if (value instanceof Bytes) space.copy(index, value.space, value.index, size);
      else space.undefine(index, size, value instanceof Vague ? value.origin : null);
    },
  };
}
