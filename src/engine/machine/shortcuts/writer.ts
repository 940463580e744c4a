/** Text and integers that fit in what is left of an `Io.Writer`'s buffer, and `std.fmt`'s wrappers of that. */
import { codecOf } from '../../memory/codec.ts';
import { Pointer, Slice, Tagged, type Datum } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import type { Machine } from '../machine.ts';
import { byteAt, pointerAt, wordAt } from '../quick/formats.ts';
import { arenaFinder } from './arena.ts';
import { areApart, formatOf, isPiece, lengthOf, overlaps, putPiece, type Piece } from './pieces.ts';
import { isPlainBytes, isPlainSlice, offsetOf, placeOf, storeWord, SUCCESS, writable } from './plain.ts';
import type { Instance, MakeShortcut } from './plain.ts';

/** What an `ArrayList(u8)` adds to half again as much, when it grows: a cache line. */
const GROWTH = 128;

/** The result tells whether it wrote the pieces. */
function writerOf({ fn: { container } }: Instance): (machine: Machine, writer: Datum, pieces: Piece[]) => boolean {
  const [size, bufferAt, endAt] = [sizeOf(container), offsetOf(container, 'buffer'), offsetOf(container, 'end')];
  return (machine, writer, pieces) => {
    const index = writer instanceof Pointer ? writable(writer, 0, size) : -1;
    if (index < 0) return false;
    const { block } = writer as Pointer;
    const buffer = pointerAt(block.space, index + bufferAt);
    const capacity = wordAt(block.space, index + bufferAt + 8);
    let end = wordAt(block.space, index + endAt);
    const length = lengthOf(pieces);
    if (!buffer || end === undefined || capacity === undefined || end + length > capacity) return false;
    let to = writable(buffer, end, length);
    if (to < 0 || overlaps(pieces, buffer.block, to, length)) return false;
    if (buffer.block.space === block.space && !areApart(to, length, index, size)) return false;
    for (const piece of pieces) {
      if (piece.length === 0) continue;
      putPiece(machine, buffer.block, to, piece);
      storeWord(machine, block, index + endAt, (end += piece.length));
      to += piece.length;
    }
    return true;
  };
}

const copying =
  (resultOf: (length: number) => Datum): MakeShortcut =>
  (instance) => {
    const write = writerOf(instance);
    return (machine, r, args) => {
      const bytes = r[args[1]];
      return isPiece(bytes) && bytes.length > 0 && write(machine, r[args[0]], [bytes]) ? resultOf(bytes.length) : null;
    };
  };

/** The capacity of an allocating writer that holds `used` bytes, once it has taken `length` more. */
function capacityFor(capacity: number, used: number, length: number): number {
  const wanted = used + 2 * length + 1;
  return used + length <= capacity ? capacity : wanted + Math.floor(wanted / 2) + GROWTH;
}

export const WRITER: Record<string, MakeShortcut> = {
  'Io/Writer.zig write': copying((length) => new Tagged(0, length)),
  'Io/Writer.zig writeAll': copying(() => SUCCESS),

  'Io/Writer.zig printIntAny'(instance) {
    const [value, base, options] = ['value', 'base', 'options'].map((name) => placeOf(instance, name));
    if (value < 0 || !codecOf(instance.params[value].type).integer) return null;
    const width = memberOf(whole(instance.params[options].type), 'width')!;
    const hasWidthAt = width.offset + layoutOf(width.type).tagOffset!;
    const write = writerOf(instance);
    return (machine, r, args) => {
      const [integer, chosen] = [r[args[value]], r[args[options]]];
      if (typeof integer === 'object' || r[args[base]] !== 10 || !isPlainBytes(chosen)) return null;
      if (byteAt(chosen.space, chosen.index + hasWidthAt) !== 0) return null;
      return write(machine, r[args[0]], [String(integer)]) ? SUCCESS : null;
    };
  },

  'Io/Writer.zig print'(instance) {
    const format = formatOf(instance);
    if (!format) return null;
    const write = writerOf(instance);
    return (machine, r, args) => {
      const pieces = format.piecesIn(r, args);
      return pieces && write(machine, r[args[0]], pieces) ? SUCCESS : null;
    };
  },

  'fmt.zig bufPrint'(instance) {
    const format = formatOf(instance);
    if (!format) return null;
    return (machine, r, args) => {
      const [buffer, pieces] = [r[args[0]], format.piecesIn(r, args)];
      if (!pieces || !isPlainSlice(buffer)) return null;
      const { pointer } = buffer;
      const length = lengthOf(pieces);
      let to = length > buffer.length ? -1 : writable(pointer, 0, length);
      if (to < 0 || overlaps(pieces, pointer.block, to, length)) return null;
      for (const piece of pieces) {
        if (piece.length > 0) putPiece(machine, pointer.block, to, piece);
        to += piece.length;
      }
      return new Tagged(0, new Slice(pointer, length));
    };
  },

  /** It starts with as many bytes as the format has, grows them in place, and gives back what is left. */
  'fmt.zig allocPrint'(instance) {
    const format = formatOf(instance);
    if (!format) return null;
    const arenaOf = arenaFinder(instance.params[0].type);
    return (machine, r, args) => {
      const pieces = format.piecesIn(r, args);
      const arena = pieces && arenaOf(machine, r[args[0]]);
      if (!pieces || !arena) return null;
      let [capacity, used] = [format.length, 0];
      for (const { length } of pieces) {
        capacity = capacityFor(capacity, used, length);
        used += length;
      }
      if (used === 0 || capacity > arena.room || overlaps(pieces, arena.node.block, arena.nextIndex, capacity))
        return null;
      const pointer = arena.allocate(format.length, 1)!;
      const { block } = pointer;
      used = 0;
      for (const piece of pieces) {
        const grown = capacityFor(block.size, used, piece.length);
        if (grown > block.size) arena.resize(block, grown);
        if (piece.length > 0) putPiece(machine, block, block.index + used, piece);
        used += piece.length;
      }
      arena.resize(block, used);
      return new Tagged(0, new Slice(pointer, used));
    };
  },
};
