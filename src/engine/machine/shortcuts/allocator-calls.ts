/** The functions in which all allocators meet. */
import type { Block } from '../../memory/block.ts';
import type { Datum } from '../../memory/datum.ts';
import { heapFinder, type Heap } from './heaps.ts';
import { isPlainSlice, wholeOf, type MakeShortcut } from './plain.ts';

/** As a power of two. */
const MAX_ALIGNMENT = 12;

/** Takes an `Alignment`, and gives bytes; 0 if it is unusual. */
const alignIn = (power: Datum): number => (typeof power === 'number' && power <= MAX_ALIGNMENT ? 1 << power : 0);

const isLength = (value: Datum): value is number => typeof value === 'number' && value > 0;

/** For a function that takes an allocator, the whole of one of its blocks, and that block's alignment. */
const onOwnBlock =
  (act: (heap: Heap, block: Block, align: number, fourth: Datum) => Datum | null): MakeShortcut =>
  ({ fn }) => {
    const heapOf = heapFinder(fn.container);
    return (machine, r, args) => {
      const [memory, align] = [r[args[1]], alignIn(r[args[2]])];
      if (!isPlainSlice(memory)) return null;
      const { block, offset } = memory.pointer;
      const isWhole = offset === 0 && block.size === memory.length && block.state === 'live';
      const heap = isWhole && align > 0 && block.allocation?.align === align ? heapOf(machine, r[args[0]]) : null;
      return heap?.owns(block) ? act(heap, block, align, r[args[3]]) : null;
    };
  };

export const ALLOCATOR_CALLS: Record<string, MakeShortcut> = {
  'mem/Allocator.zig rawAlloc'({ fn }) {
    const heapOf = heapFinder(fn.container);
    return (machine, r, args) => {
      const [length, align] = [r[args[1]], alignIn(r[args[2]])];
      return isLength(length) && align > 0 ? (heapOf(machine, r[args[0]])?.allocate(length, align) ?? null) : null;
    };
  },

  'mem/Allocator.zig rawResize': onOwnBlock((heap, block, align, length) =>
    isLength(length) ? Number(heap.resize(block, length, align)) : null,
  ),

  'mem/Allocator.zig rawRemap': onOwnBlock((heap, block, align, length) => {
    if (!isLength(length)) return null;
    return heap.resize(block, length, align) ? wholeOf(block).pointer : 0;
  }),

  // Only a run that keeps going poisons what is freed.
  'mem/Allocator.zig checkedFree': onOwnBlock((heap, block, align) => {
    heap.free(block, align);
    return 0;
  }),
};
