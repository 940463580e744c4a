/** Text and integers that fit in what is left of an `Io.Writer`'s buffer. */
import { codecOf } from '../../memory/codec.ts';
import { Tagged, type Datum } from '../../memory/datum.ts';
import { WORD } from '../../memory/space.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import type { Machine } from '../machine.ts';
import { byteAt } from '../quick/formats.ts';
import { formatOf, isPiece, lengthOf, overlaps, putPiece, type Piece } from './pieces.ts';
import { areApart, isPlainBytes, offsetOf, placeOf, SUCCESS } from './plain.ts';
import type { Instance, MakeShortcut } from './plain.ts';
import { countIn, spareRoom } from './spare-room.ts';

/** The result tells whether it wrote the pieces. */
function writerOf({ fn: { container } }: Instance): (machine: Machine, writer: Datum, pieces: Piece[]) => boolean {
  const [size, itemsAt, usedAt] = [sizeOf(container), offsetOf(container, 'buffer'), offsetOf(container, 'end')];
  const filling = { size, itemsAt, usedAt, capacityAt: itemsAt + WORD, stride: 1 };
  return (machine, writer, pieces) => {
    const length = lengthOf(pieces);
    const room = spareRoom(filling, writer, length);
    if (!room || overlaps(pieces, room.block, room.index, length)) return false;
    if (room.block.space === room.holder.space && !areApart(room.index, length, room.start, size)) return false;
    let to = room.index;
    for (const piece of pieces) {
      if (piece.length === 0) continue;
      putPiece(machine, room.block, to, piece);
      countIn(machine, filling, room, piece.length);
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
