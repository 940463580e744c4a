/** The functions in which all allocators meet, for arenas and for `DebugAllocator`. */
import type { Datum } from '../../memory/datum.ts';
import { arenaFinder } from './arena.ts';
import { debugHeapFinder } from './debug-heap.ts';
import { isPlainSlice, type MakeShortcut, type PlainSlice } from './plain.ts';

/** As a power of two. */
const MAX_ALIGNMENT = 12;

/** Takes an `Alignment`, and gives bytes; 0 if it is unusual. */
const alignIn = (power: Datum): number => (typeof power === 'number' && power <= MAX_ALIGNMENT ? 1 << power : 0);

function isWholeAllocation(memory: Datum): memory is PlainSlice {
  if (!isPlainSlice(memory)) return false;
  const { block, offset } = memory.pointer;
  return offset === 0 && block.size === memory.length && block.state === 'live' && block.allocation !== null;
}

/** `rawResize` and `rawRemap`, which give `true` and the pointer. */
const resizing =
  (givesPointer: boolean): MakeShortcut =>
  ({ fn }) => {
    const arenaOf = arenaFinder(fn.container);
    return (machine, r, args) => {
      const [memory, align, length] = [r[args[1]], alignIn(r[args[2]]), r[args[3]]];
      if (!isWholeAllocation(memory) || align === 0 || typeof length !== 'number' || length < 1) return null;
      const { block } = memory.pointer;
      const arena = arenaOf(machine, r[args[0]]);
      if (!arena || block.allocation!.owner !== arena.owner || !arena.resize(block, length)) return null;
      return givesPointer ? memory.pointer : 1;
    };
  };

export const ALLOCATORS: Record<string, MakeShortcut> = {
  'mem/Allocator.zig rawAlloc'({ fn }) {
    const [arenaOf, heapOf] = [arenaFinder(fn.container), debugHeapFinder(fn.container)];
    return (machine, r, args) => {
      const [allocator, length, align] = [r[args[0]], r[args[1]], alignIn(r[args[2]])];
      if (typeof length !== 'number' || length < 1 || align === 0) return null;
      return (heapOf(machine, allocator) ?? arenaOf(machine, allocator))?.allocate(length, align) ?? null;
    };
  },

  'mem/Allocator.zig rawResize': resizing(false),
  'mem/Allocator.zig rawRemap': resizing(true),

  'mem/Allocator.zig checkedFree'({ fn }) {
    const heapOf = debugHeapFinder(fn.container);
    return (machine, r, args) => {
      const [memory, align] = [r[args[1]], alignIn(r[args[2]])];
      const heap = isWholeAllocation(memory) && align !== 0 ? heapOf(machine, r[args[0]]) : null;
      if (!heap) return null;
      // The hooks themselves report a block that is another allocator's, or was aligned otherwise.
      heap.free(memory as PlainSlice, align, r[args[4]]);
      return 0;
    };
  },
};
