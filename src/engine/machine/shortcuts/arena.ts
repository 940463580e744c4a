/** An arena that has a buffer. It can add another if that comes from a `DebugAllocator`, and none is spare. */
import type { Block, Owner } from '../../memory/block.ts';
import { codecOf, POINTER } from '../../memory/codec.ts';
import { Bytes, Pointer } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { stdKind } from '../../stdlib/known/kinds.ts';
import { pointerIn } from '../../types/classify.ts';
import { USIZE } from '../../types/construct.ts';
import { alignForward, sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { cut, release } from '../allocator-hooks.ts';
import type { Machine } from '../machine.ts';
import { pointerAt, wordAt } from '../quick/formats.ts';
import { DebugHeap } from './debug-heap.ts';
import type { FindHeap, Heap, OpenHeap } from './heaps.ts';
import { overlaps, type Piece } from './pieces.ts';
import { isUnexposed, offsetOf, readable, store, storeWord, wholeOf, writable, wrote } from './plain.ts';

const WORD = codecOf(USIZE);
/** What a new buffer has beyond the last one's size and the request, before half again is added. */
const SLACK = 16;

interface ArenaLayout {
  readonly size: number;
  readonly childAt: number;
  readonly newestAt: number;
  readonly sparesAt: number;
  readonly childOf: FindHeap;
  /** A buffer starts with a node. */
  readonly node: { readonly size: number; readonly sizeAt: number; readonly usedAt: number; readonly nextAt: number };
}

class Arena implements Heap {
  constructor(
    private readonly machine: Machine,
    private readonly layout: ArenaLayout,
    private readonly self: Pointer,
    private readonly owner: Owner,
    /** The newest. */
    private buffer: Block,
    /** The index in its space of its first free byte. */
    private next: number,
  ) {}

  private get left(): number {
    return this.buffer.index + this.buffer.size - this.next;
  }

  /** Null unless it can be asked for a new buffer. */
  private child(): Heap | null {
    const { layout, self } = this;
    const { space } = self.block;
    const index = writable(self, 0, layout.size);
    if (index < 0 || wordAt(space, index + layout.sparesAt) !== 0) return null;
    const child = layout.childOf(this.machine, new Bytes(space, index + layout.childAt));
    return child instanceof DebugHeap && child.owns(this.buffer) ? child : null;
  }

  hasRoom(length: number): boolean {
    return length <= this.left || !!this.child()?.hasRoom(this.sizeOfNextBuffer(length, 1));
  }

  owns({ allocation }: Block): boolean {
    return allocation?.owner === this.owner && allocation.parent === this.buffer;
  }

  wouldReuse(pieces: readonly Piece[], length: number): boolean {
    return overlaps(pieces, this.buffer, this.next, Math.min(length, this.left));
  }

  private use(length: number): void {
    const { buffer, layout } = this;
    this.next += length;
    storeWord(this.machine, buffer, buffer.index + layout.node.usedAt, this.next - buffer.index - layout.node.size);
  }

  private isLatest({ space, index, size }: Block): boolean {
    return space === this.buffer.space && index + size === this.next;
  }

  private paddingFor(align: number): number {
    return -(this.buffer.space.lowAddress + this.next) & (align - 1);
  }

  private sizeOfNextBuffer(length: number, align: number): number {
    const wanted = this.buffer.size + align + length + SLACK;
    return alignForward(wanted + Math.floor(wanted / 2), 2);
  }

  /** Whether it did. On its way, std claims the bytes that don't fit, and tries to grow the buffer and to find a spare. */
  private addBuffer(length: number, align: number): boolean {
    const { machine, layout, self, buffer: last } = this;
    const { node } = layout;
    const [child, size] = [this.child(), this.sizeOfNextBuffer(length, align)];
    if (!child?.hasRoom(size)) return false;
    const index = self.block.index + self.offset;
    this.use(this.paddingFor(align) + length);
    wrote(machine, last, last.index + node.sizeAt, WORD.size);
    wrote(machine, self.block, index + layout.sparesAt, POINTER.size);
    const added = child.allocate(size, WORD.size)!;
    const { block } = added;
    // The running call's type is that of the request, and not of the buffer.
    Object.assign(block.allocation!, { element: null, isSingle: false });
    store(machine, WORD, block, block.index + node.sizeAt, size);
    store(machine, WORD, block, block.index + node.usedAt, 0);
    store(machine, POINTER, block, block.index + node.nextAt, new Pointer(last, 0));
    store(machine, POINTER, self.block, index + layout.newestAt, added);
    this.buffer = block;
    this.next = block.index + node.size;
    return true;
  }

  allocate(length: number, align: number): Pointer | null {
    if (this.paddingFor(align) + length > this.left && !this.addBuffer(length, align)) return null;
    const padding = this.paddingFor(align);
    const start = new Pointer(this.buffer, (this.next + padding - this.buffer.index) | 0);
    this.use(padding + length);
    return cut(this.machine, this.owner, start, length, align) as Pointer;
  }

  resize(block: Block, length: number): boolean {
    const isLatest = this.isLatest(block);
    if (length > block.size && (!isLatest || length - block.size > this.left)) return false;
    if (isLatest) this.use(length - block.size);
    this.machine.memory.allocations.resize(block, length);
    return true;
  }

  free(block: Block, align: number): void {
    release(this.machine, this.owner, wholeOf(block), false, align);
    if (this.isLatest(block)) this.use(-block.size);
  }
}

function layoutOfArena(type: Type, finderOf: (allocator: Type) => FindHeap): ArenaLayout | null {
  const newest = stdKind(type) === 'arena' ? memberOf(whole(type), 'state', 'used_list') : null;
  const node = newest && pointerIn(newest.type)?.child;
  if (!node) return null;
  const child = memberOf(whole(type), 'child_allocator')!;
  const [sizeAt, usedAt, nextAt] = ['size', 'end_index', 'next'].map((name) => offsetOf(node, name));
  return {
    size: sizeOf(type),
    childAt: child.offset,
    newestAt: newest.offset,
    sparesAt: offsetOf(type, 'state', 'free_list'),
    childOf: finderOf(child.type),
    node: { size: sizeOf(node), sizeAt, usedAt, nextAt },
  };
}

export function arenaOpener(type: Type, finderOf: (allocator: Type) => FindHeap): OpenHeap | null {
  const layout = layoutOfArena(type, finderOf);
  if (!layout) return null;
  const { node } = layout;
  return (machine, self, table) => {
    const index = readable(self, layout.newestAt, POINTER.size);
    const newest = index < 0 ? undefined : pointerAt(self.block.space, index);
    if (newest?.offset !== 0 || !isUnexposed(newest) || writable(newest, 0, node.size) < 0) return null;
    const { block } = newest;
    const used = wordAt(block.space, block.index + node.usedAt);
    // A size is odd while its buffer is being resized, and a failed allocation leaves too much used.
    if (wordAt(block.space, block.index + node.sizeAt) !== block.size || block.size % 2 !== 0) return null;
    if (used === undefined || node.size + used > block.size) return null;
    return new Arena(
      machine,
      layout,
      self,
      machine.owners.of(self, table),
      block,
      (block.index + node.size + used) | 0,
    );
  };
}
