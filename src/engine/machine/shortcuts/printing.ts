/** `std.fmt`'s printing of a plain format into a buffer or a new block. */
import type { Block } from '../../memory/block.ts';
import { Slice, Tagged } from '../../memory/datum.ts';
import type { Machine } from '../machine.ts';
import { heapFinder, type Heap } from './heaps.ts';
import { formatOf, lengthOf, overlaps, putPiece } from './pieces.ts';
import { isPlainSlice, wholeOf, writable, type MakeShortcut } from './plain.ts';

/** What an `ArrayList(u8)` adds to half again as much, when it grows: a cache line. */
const GROWTH = 128;

/** The capacity of an allocating writer that holds `used` bytes, once it has taken `length` more. */
function capacityFor(capacity: number, used: number, length: number): number {
  const wanted = used + 2 * length + 1;
  return used + length <= capacity ? capacity : wanted + Math.floor(wanted / 2) + GROWTH;
}

/** Gives the block that now has the first `used` bytes. */
function reallocate(machine: Machine, heap: Heap, block: Block, used: number, size: number): Block {
  if (heap.resize(block, size, 1)) return block;
  const moved = heap.allocate(size, 1)!.block;
  if (used > 0) putPiece(machine, moved, moved.index, wholeOf(block, used));
  heap.free(block, 1);
  return moved;
}

export const PRINTING: Record<string, MakeShortcut> = {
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

  /** It starts with as many bytes as the format has, grows them as it must, and gives back what is left. */
  'fmt.zig allocPrint'(instance) {
    const format = formatOf(instance);
    if (!format) return null;
    const heapOf = heapFinder(instance.params[0].type);
    return (machine, r, args) => {
      const pieces = format.piecesIn(r, args);
      const heap = pieces && heapOf(machine, r[args[0]]);
      if (!pieces || !heap) return null;
      let capacity = format.length;
      let used = 0;
      for (const { length } of pieces) {
        capacity = capacityFor(capacity, used, length);
        used += length;
      }
      if (used === 0 || !heap.hasRoom(capacity) || heap.wouldReuse(pieces, capacity)) return null;
      let { block } = heap.allocate(format.length, 1)!;
      used = 0;
      for (const piece of pieces) {
        const grown = capacityFor(block.size, used, piece.length);
        if (grown > block.size) block = reallocate(machine, heap, block, used, grown);
        if (piece.length > 0) putPiece(machine, block, block.index + used, piece);
        used += piece.length;
      }
      return new Tagged(0, wholeOf(reallocate(machine, heap, block, used, used)));
    };
  },
};
