/** A `DebugAllocator` that is in use, with no limit and the usual backing. Its overlay then only calls the hooks. */
import { Slice, type Datum, type Pointer } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { allocatorFamily } from '../../stdlib/known/functions.ts';
import { isDebugAllocator } from '../../stdlib/known/kinds.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import type { Cell } from '../../types/value.ts';
import { ALLOCATOR_HOOKS } from '../allocator-hooks.ts';
import type { Machine } from '../machine.ts';
import { countAt } from '../quick/formats.ts';
import { recogniser } from './allocator-kinds.ts';
import { cellAt, offsetOf, readable, type PlainSlice } from './plain.ts';

const { allocated, heapAllocate, heapFree, willFree } = ALLOCATOR_HOOKS;

class DebugHeap {
  constructor(
    private readonly machine: Machine,
    private readonly context: Pointer,
    private readonly table: Pointer,
    private readonly number: number,
  ) {}

  /** 0 if memory has run out. */
  allocate(length: number, align: number): Datum {
    const pointer = heapAllocate(this.machine, [this.number, length, align]);
    return pointer && allocated(this.machine, [this.context, this.table, pointer, length, align]);
  }

  free(memory: PlainSlice, align: number, poisons: Datum): void {
    const known = willFree(this.machine, [this.context, this.table, memory, poisons, align]);
    heapFree(this.machine, [this.number, new Slice(known, memory.length)]);
  }
}

/** The result takes an `Allocator`. */
export function debugHeapFinder(allocatorType: Type): (machine: Machine, allocator: Datum) => DebugHeap | null {
  const recognise = recogniser(allocatorType, (type) => {
    if (!isDebugAllocator(type) || sizeOf(memberOf(whole(type), 'total_requested_bytes')!.type) > 0) return null;
    return {
      size: sizeOf(type),
      backingAt: offsetOf(type, 'backing_allocator', 'vtable'),
      heapAt: offsetOf(type, 'heap'),
    };
  });
  let pages: Cell | null = null;
  return (machine, allocator) => {
    const found = recognise(allocator);
    const index = found ? readable(found.context, 0, found.layout.size) : -1;
    if (!found || index < 0) return null;
    const { context, table, layout } = found;
    const backing = cellAt(context.block.space, index + layout.backingAt);
    if (backing === null || (backing !== pages && allocatorFamily(backing).name !== 'page_allocator')) return null;
    pages = backing;
    const number = countAt(context.block.space, index + layout.heapAt);
    return number ? new DebugHeap(machine, context, table, number) : null;
  };
}
