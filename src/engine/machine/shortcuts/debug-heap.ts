/** A `DebugAllocator` that is in use, with no limit and the usual backing. Its overlay then only calls the hooks. */
import type { Block, Owner } from '../../memory/block.ts';
import type { Pointer } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { allocatorFamily } from '../../stdlib/known/functions.ts';
import { isDebugAllocator } from '../../stdlib/known/kinds.ts';
import { sizeOf } from '../../types/layout.ts';
import type { ContainerType } from '../../types/type.ts';
import { Aggregate, type Cell } from '../../types/value.ts';
import { ALLOCATOR_HOOKS, cut, release } from '../allocator-hooks.ts';
import type { Machine } from '../machine.ts';
import { countAt } from '../quick/formats.ts';
import type { Heap, OpenHeap } from './heaps.ts';
import { cellAt, offsetOf, readable, wholeOf } from './plain.ts';

/** This leaves room for all the blocks, or an arena's buffers, that a block passes through as it grows. */
const SHARE_OF_ROOM = 64;

const powerAbove = (size: number): number => 32 - Math.clz32(size - 1);

export class DebugHeap implements Heap {
  constructor(
    private readonly machine: Machine,
    private readonly owner: Owner,
    private readonly number: number,
    private readonly pageSize: number,
  ) {}

  hasRoom(length: number): boolean {
    return length <= this.machine.memory.allocations.room / SHARE_OF_ROOM;
  }

  owns({ allocation }: Block): boolean {
    return allocation?.owner === this.owner && allocation.heap === this.number;
  }

  wouldReuse(): boolean {
    return false;
  }

  allocate(length: number, align: number): Pointer | null {
    const { machine } = this;
    const pointer = ALLOCATOR_HOOKS.heapAllocate(machine, [this.number, length, align]);
    return pointer === 0 ? null : (cut(machine, this.owner, pointer, length, align) as Pointer);
  }

  /** All large sizes are of one class. */
  private classOf(length: number, align: number): number {
    return Math.min(powerAbove(Math.max(length, align)), powerAbove(this.pageSize) - 1);
  }

  resize(block: Block, length: number, align: number): boolean {
    if (length > block.size || this.classOf(length, align) !== this.classOf(block.size, align)) return false;
    this.machine.memory.allocations.resize(block, length);
    return true;
  }

  free(block: Block, align: number): void {
    const memory = wholeOf(block);
    release(this.machine, this.owner, memory, false, align);
    ALLOCATOR_HOOKS.heapFree(this.machine, [this.number, memory]);
  }
}

function pageSizeOf({ origin }: ContainerType): number | null {
  const config = origin?.args?.[0];
  const index = config?.type.kind === 'struct' ? config.type.shape().indexOf.get('page_size') : undefined;
  const size = config?.value instanceof Aggregate && index !== undefined ? config.value.elements[index] : null;
  return typeof size === 'bigint' ? Number(size) : null;
}

export function debugHeapOpener(type: ContainerType): OpenHeap | null {
  const pageSize = isDebugAllocator(type) ? pageSizeOf(type) : null;
  if (!pageSize || sizeOf(memberOf(whole(type), 'total_requested_bytes')!.type) > 0) return null;
  const [size, backingAt, heapAt] = [
    sizeOf(type),
    offsetOf(type, 'backing_allocator', 'vtable'),
    offsetOf(type, 'heap'),
  ];
  let pages: Cell | null = null;
  return (machine, context, table) => {
    const index = readable(context, 0, size);
    const backing = index < 0 ? null : cellAt(context.block.space, index + backingAt);
    if (backing === null || (backing !== pages && allocatorFamily(backing).name !== 'page_allocator')) return null;
    pages = backing;
    const number = countAt(context.block.space, index + heapAt);
    return number ? new DebugHeap(machine, machine.owners.of(context, table), number, pageSize) : null;
  };
}
