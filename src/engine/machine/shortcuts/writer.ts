/** Text and integers that fit in what is left of an `Io.Writer`'s buffer. */
import { codecOf } from '../../memory/codec.ts';
import { Pointer, Tagged, type Datum } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import type { Machine } from '../machine.ts';
import { byteAt, pointerAt, wordAt } from '../quick/formats.ts';
import { formatOf, isPiece, lengthOf, overlaps, putPiece, type Piece } from './pieces.ts';
import { areApart, isPlainBytes, offsetOf, placeOf, storeWord, SUCCESS, writable } from './plain.ts';
import type { Instance, MakeShortcut } from './plain.ts';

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
};
