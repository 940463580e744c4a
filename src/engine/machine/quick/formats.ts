/** Reads and writes of the commonest types, without a call through their codec. Anything undefined is left to that. */
import { Block } from '../../memory/block.ts';
import { SLICE, POINTER, type Codec } from '../../memory/codec.ts';
import { Pointer, Slice, type Datum } from '../../memory/datum.ts';
import type { Space } from '../../memory/space.ts';

/** A format is a size in bytes, with these added. Above them are the bits of its last 32 that an integer lacks. */
const SIZE = 31;
const IS_SIGNED = 32;
const IS_POINTER = 64;
const SPARE_SHIFT = 8;

const TWO_32 = 2 ** 32;
/** A high half below this leaves a safe integer. */
const SAFE_HIGH = 2 ** 21;

export function formatOf(codec: Codec): number | null {
  const { size, integer } = codec;
  if (codec === POINTER || codec === SLICE) return size | IS_POINTER;
  if (!integer || (size === 8 && integer.bits !== 64)) return null;
  return size | (integer.signed ? IS_SIGNED : 0) | ((size === 8 ? 0 : 32 - integer.bits) << SPARE_SHIFT);
}

export const sizeIn = (format: number): number => format & SIZE;

function readWord({ ints, size }: Space, index: number, isSigned: boolean): number | undefined {
  const at = index >> 2;
  const masks = at + (size >> 2);
  if ((ints[masks] & ints[masks + 1]) !== -1) return undefined;
  const low = ints[at];
  const high = ints[at + 1];
  if (high === 0) return low >>> 0;
  return high < SAFE_HIGH && high > (isSigned ? -SAFE_HIGH : 0) ? high * TWO_32 + (low >>> 0) : undefined;
}

export const wordAt = (space: Space, index: number): number | undefined =>
  (index & 7) === 0 ? readWord(space, index, false) : undefined;

/** A `u32`. */
export const countAt = ({ ints, size }: Space, index: number): number | undefined =>
  (index & 3) === 0 && ints[(size + index) >> 2] === -1 ? ints[index >> 2] >>> 0 : undefined;

export const byteAt = ({ bytes, size }: Space, index: number): number | undefined =>
  bytes[size + index] === 0xff ? bytes[index] : undefined;

/** Only one with provenance. */
export function pointerAt(space: Space, index: number): Pointer | undefined {
  const tag = space.tags === null || (index & 7) !== 0 ? null : space.tags[index >> 3];
  if (!(tag instanceof Block)) return undefined;
  return new Pointer(tag, (space.ints[index >> 2] - tag.space.lowAddress - tag.index) | 0);
}

export function read(format: number, space: Space, index: number): Datum | undefined {
  const size = format & SIZE;
  if (size >= 8) {
    if ((index & 7) !== 0) return undefined;
    if ((format & IS_POINTER) === 0) return readWord(space, index, (format & IS_SIGNED) !== 0);
    const pointer = pointerAt(space, index) ?? readWord(space, index, false);
    if (size === 8 || pointer === undefined) return pointer;
    const length = readWord(space, index + 8, false);
    return length === undefined ? undefined : new Slice(pointer, length);
  }
  if ((index & (size - 1)) !== 0) return undefined;
  const { ints } = space;
  const below = (index & 3) << 3;
  const above = 32 - (size << 3);
  if (~(ints[(space.size + index) >> 2] >> below) << above !== 0) return undefined;
  const spare = format >> SPARE_SHIFT;
  const raised = (ints[index >> 2] >> below) << spare;
  return (format & IS_SIGNED) !== 0 ? raised >> spare : raised >>> spare;
}

function writeWord({ ints, size }: Space, index: number, value: number): void {
  const at = index >> 2;
  const masks = at + (size >> 2);
  ints[at] = value;
  ints[at + 1] = Math.floor(value / TWO_32);
  ints[masks] = ints[masks + 1] = -1;
}

function writePointer(space: Space, index: number, { block, offset }: Pointer): void {
  writeWord(space, index, block.space.address + block.index + offset);
  space.setTag(index >> 3, block);
}

/** Whether it did. */
export function write(format: number, space: Space, index: number, value: Datum): boolean {
  const size = format & SIZE;
  if ((index & (size - 1) & 7) !== 0) return false;
  if (typeof value === 'number') {
    if (size === 8) writeWord(space, index, value);
    else if (size === 4) {
      space.ints[index >> 2] = value;
      space.ints[(space.size + index) >> 2] = -1;
    } else if (size === 1) {
      space.bytes[index] = value;
      space.bytes[space.size + index] = 0xff;
    } else return false;
    if (space.tags !== null && space.tags[index >> 3] instanceof Block) space.tags[index >> 3] = null;
    return true;
  }
  if ((format & IS_POINTER) === 0) return false;
  if (size === 8 && value instanceof Pointer) {
    writePointer(space, index, value);
    return true;
  }
  if (!(value instanceof Slice && value.pointer instanceof Pointer && typeof value.length === 'number')) return false;
  writePointer(space, index, value.pointer);
  return write(8, space, index + 8, value.length);
}
