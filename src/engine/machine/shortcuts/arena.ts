/** An arena, as far as its newest buffer goes. */
import type { Block, Owner } from '../../memory/block.ts';
import { Pointer } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { stdKind } from '../../stdlib/known/kinds.ts';
import { pointerIn } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { cut, release } from '../allocator-hooks.ts';
import type { Machine } from '../machine.ts';
import { pointerAt, wordAt } from '../quick/formats.ts';
import type { Heap, OpenHeap } from './heaps.ts';
import { overlaps, type Piece } from './pieces.ts';
import { isUnexposed, offsetOf, readable, storeWord, wholeOf, writable } from './plain.ts';

class Arena implements Heap {
  constructor(
    private readonly machine: Machine,
    private readonly owner: Owner,
    private readonly buffer: Block,
    /** These are indexes in the buffer's space: of its count of used bytes, and of its first, next and last. */
    private readonly usedIndex: number,
    private readonly start: number,
    private next: number,
    private readonly end: number,
  ) {}

  get room(): number {
    return this.end - this.next;
  }

  owns({ allocation }: Block): boolean {
    return allocation?.owner === this.owner && allocation.parent === this.buffer;
  }

  wouldReuse(pieces: readonly Piece[], length: number): boolean {
    return overlaps(pieces, this.buffer, this.next, length);
  }

  private use(length: number): void {
    storeWord(this.machine, this.buffer, this.usedIndex, (this.next += length) - this.start);
  }

  private isLatest({ index, size }: Block): boolean {
    return index + size === this.next;
  }

  allocate(length: number, align: number): Pointer | null {
    const { buffer } = this;
    const padding = -(buffer.space.lowAddress + this.next) & (align - 1);
    if (padding + length > this.room) return null;
    const start = new Pointer(buffer, (this.next + padding - buffer.index) | 0);
    this.use(padding + length);
    return cut(this.machine, this.owner, start, length, align) as Pointer;
  }

  resize(block: Block, length: number): boolean {
    const isLatest = this.isLatest(block);
    if (length > block.size && (!isLatest || length - block.size > this.room)) return false;
    if (isLatest) this.use(length - block.size);
    this.machine.memory.allocations.resize(block, length);
    return true;
  }

  free(block: Block, align: number): void {
    release(this.machine, this.owner, wholeOf(block), false, align);
    if (this.isLatest(block)) this.use(-block.size);
  }
}

export function arenaOpener(type: Type): OpenHeap | null {
  const first = stdKind(type) === 'arena' ? memberOf(whole(type), 'state', 'used_list') : null;
  // Each buffer starts with one.
  const nodeType = first && pointerIn(first.type)?.child;
  if (!nodeType) return null;
  const [nodeSize, sizeAt, usedAt] = [sizeOf(nodeType), offsetOf(nodeType, 'size'), offsetOf(nodeType, 'end_index')];
  return (machine, context, table) => {
    const firstIndex = readable(context, first.offset, 8);
    const node = firstIndex < 0 ? undefined : pointerAt(context.block.space, firstIndex);
    const index = node && isUnexposed(node) ? writable(node, 0, nodeSize) : -1;
    if (!node || index < 0) return null;
    const { block } = node;
    const size = wordAt(block.space, index + sizeAt);
    const used = wordAt(block.space, index + usedAt);
    // The size's lowest bit is set while the buffer is being resized, and a failed allocation leaves too much used.
    if (size === undefined || (size & 1) !== 0 || used === undefined || nodeSize + used > size) return null;
    if (writable(node, 0, size) < 0) return null;
    const owner = machine.owners.of(context, table);
    const start = index + nodeSize;
    return new Arena(machine, owner, block, index + usedAt, start, (start + used) | 0, (index + size) | 0);
  };
}
