/** Allocating from an arena whose newest buffer has room, and resizing in place what came from one. */
import type { Block, Owner } from '../../memory/block.ts';
import { Pointer, type Datum } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { stdKind } from '../../stdlib/known/kinds.ts';
import { pointerIn } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { cut } from '../allocator-hooks.ts';
import type { Machine } from '../machine.ts';
import { pointerAt, wordAt } from '../quick/formats.ts';
import { recogniser } from './allocator-kinds.ts';
import { isUnexposed, offsetOf, readable, storeWord, writable } from './plain.ts';

interface ArenaLayout {
  readonly firstNodeAt: number;
  /** A buffer starts with a node, and these are offsets in that. */
  readonly sizeAt: number;
  readonly endAt: number;
  readonly nodeSize: number;
}

function arenaLayoutOf(type: Type): ArenaLayout | null {
  const first = stdKind(type) === 'arena' ? memberOf(whole(type), 'state', 'used_list') : null;
  const node = first && pointerIn(first.type)?.child;
  if (!node) return null;
  const [sizeAt, endAt] = [offsetOf(node, 'size'), offsetOf(node, 'end_index')];
  return { firstNodeAt: first.offset, sizeAt, endAt, nodeSize: sizeOf(node) };
}

/** An arena, by the buffer that it allocates from. It is good until other code runs. */
class Arena {
  constructor(
    private readonly machine: Machine,
    readonly owner: Owner,
    readonly node: Pointer,
    private readonly layout: ArenaLayout,
    private readonly capacity: number,
    private used: number,
  ) {}

  get room(): number {
    return this.capacity - this.used;
  }

  /** Of its first free byte, in its space. */
  get nextIndex(): number {
    return this.node.block.index + this.node.offset + this.layout.nodeSize + this.used;
  }

  private use(length: number): void {
    const { block, offset } = this.node;
    storeWord(this.machine, block, block.index + offset + this.layout.endAt, (this.used += length));
  }

  /** Null if there is no room. */
  allocate(length: number, align: number): Pointer | null {
    const { block } = this.node;
    const padding = -(block.space.lowAddress + this.nextIndex) & (align - 1);
    if (padding + length > this.room) return null;
    const start = new Pointer(block, (this.nextIndex + padding - block.index) | 0);
    this.use(padding + length);
    return cut(this.machine, this.owner, start, length, align) as Pointer;
  }

  /** Whether it did. Only the latest of its blocks can grow. */
  resize(block: Block, length: number): boolean {
    const isLatest = block.space === this.node.block.space && block.index + block.size === this.nextIndex;
    if (length > block.size && (!isLatest || length - block.size > this.room)) return false;
    this.machine.owners.asked = this.owner;
    if (isLatest) this.use(length - block.size);
    this.machine.memory.allocations.resize(block, length);
    return true;
  }
}

/** The result takes an `Allocator`, and gives null unless that is an arena's with a plain buffer. */
export function arenaFinder(allocatorType: Type): (machine: Machine, allocator: Datum) => Arena | null {
  const recognise = recogniser(allocatorType, arenaLayoutOf);
  return (machine, allocator) => {
    const found = recognise(allocator);
    if (!found) return null;
    const { context, table, layout } = found;
    const first = readable(context, layout.firstNodeAt, 8);
    const node = first < 0 ? undefined : pointerAt(context.block.space, first);
    const index = node && isUnexposed(node) ? writable(node, 0, layout.nodeSize) : -1;
    if (!node || index < 0) return null;
    const size = wordAt(node.block.space, index + layout.sizeAt);
    const used = wordAt(node.block.space, index + layout.endAt);
    // The lowest bit is set while the buffer is being resized.
    if (size === undefined || used === undefined || (size & 1) !== 0 || writable(node, 0, size) < 0) return null;
    return new Arena(machine, machine.owners.of(context, table), node, layout, size - layout.nodeSize, used);
  };
}
