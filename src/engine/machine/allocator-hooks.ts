/** The TypeScript side of `heap/hooks.zig`, which documents each function. */
import { pointerInParent } from '../memory/allocations.ts';
import type { Allocation, Block, Owner } from '../memory/block.ts';
import { addressOf, lengthOfSlice, Pointer, pointerOfSlice, Vague, type Datum } from '../memory/datum.ts';
import { Origin } from '../memory/history.ts';
import { isSlotUsed } from '../stdlib/known/fields.ts';
import { handsOutMemory, isAllocatorHook } from '../stdlib/known/functions.ts';
import { spell } from '../syntax/index.ts';
import { pointerIn } from '../types/classify.ts';
import { sizeOf } from '../types/layout.ts';
import type { Type } from '../types/type.ts';
import { definedInteger, definedText } from './defined.ts';
import type { Frame } from './frame.ts';
import type { Machine } from './machine.ts';

type Hook = (machine: Machine, args: readonly Datum[]) => Datum;

/** Those below are the allocators that std has one of. */
const FIRST_NUMBERED_HEAP = 16;

/** Whether the hooks learn a type from the frames of this file's functions, which must then have frames. */
export const inspectsFrames = (stdFile: string | null): boolean => isAllocatorHook(stdFile) || handsOutMemory(stdFile);

const numberOf = (machine: Machine, value: Datum): number => Number(definedInteger(machine, value, 'free'));
const blockOf = (pointer: Datum): Block | null => (pointer instanceof Pointer ? pointer.block.real : null);

function payloadOf(type: Type): Type {
  return type.kind === 'error_union' ? type.payload : type;
}

/** Takes the type from the outermost of the running calls of `Allocator`, such as `create(T)`. */
function describe(machine: Machine, allocation: Allocation, owner: Owner): void {
  allocation.owner = owner;
  let frame: Frame | null = machine.frame;
  for (; frame && handsOutMemory(frame.code.stdFile); frame = frame.caller) {
    const pointer = pointerIn(payloadOf(frame.code.returnType));
    if (!pointer || pointer.size === 'many' || sizeOf(pointer.child) === 0) continue;
    allocation.element = pointer.child;
    allocation.isSingle = pointer.size === 'one';
  }
}

/** The block that the running call into std has allocated to replace `block`, if any. */
function successorOf(machine: Machine, block: Block): Block | null {
  const { all } = machine.memory.allocations;
  const { allocation } = block;
  for (let index = all.length - 1; allocation && index >= Math.max(all.length - 4, 0); index--) {
    const other = all[index];
    const born = other.allocation?.born;
    if (other === block || born?.step !== machine.timeline.count || born.site !== machine.site) break;
    const isAlike = other.allocation?.owner === allocation.owner && other.allocation.element === allocation.element;
    if (isAlike && other.state === 'live') return other;
  }
  return null;
}

/** Allocators are moved and rebuilt from their state, so any with the same `vtable` may be the same one. */
function isSameAllocator(first: Owner | null, second: Owner): boolean {
  return first === null || first.table === second.table || (first.context !== 0 && first.context === second.context);
}

/** The allocation that `owner` may resize or free; null after a fault, undefined if that is its own business. */
function claim(machine: Machine, owner: Owner, memory: Datum, isFree: boolean): Block | null | undefined {
  const { allocations } = machine.memory;
  const pointer = pointerOfSlice(memory);
  const size = numberOf(machine, lengthOfSlice(memory));
  const found = pointer instanceof Vague ? null : machine.memory.provenanceOf(pointer, size);
  // An allocator of the user's may take back memory that it handed out by other means.
  if (owner.kind === 'custom' && found && !found.allocation && !found.isReadOnly) return undefined;
  const block = allocations.claim(pointer, size, owner, isFree);
  if (!block || owner.kind === 'general') return block;
  const own = allocations.unwrap(block, (allocation) => isSameAllocator(allocation.owner, owner));
  if (own || owner.kind === 'custom') return own ?? undefined;
  allocations.refuse('other-allocator', block, block.address, size, owner);
  return null;
}

/** The block of a general-purpose allocator that `memory` is, if it is from `heap`. */
function claimFromHeap(machine: Machine, heap: Datum, memory: Datum, isFree: boolean): Block | null {
  const { allocations } = machine.memory;
  const size = numberOf(machine, lengthOfSlice(memory));
  const number = numberOf(machine, heap);
  const block = allocations.claim(pointerOfSlice(memory), size, null, isFree);
  const root = block && allocations.unwrap(block, (allocation) => allocation.heap === number);
  if (block && !root) allocations.refuse('other-allocator', block, block.address, size, machine.owners.asked);
  return root;
}

export function cut(machine: Machine, owner: Owner, pointer: Datum, size: number, align: Datum = 0): Datum {
  const block = owner.kind === 'general' ? blockOf(pointer) : machine.memory.allocations.cut(pointer, size, owner);
  if (!block?.allocation) return pointer;
  describe(machine, block.allocation, owner);
  block.allocation.align = numberOf(machine, align) | 0;
  return new Pointer(block, 0);
}

export function release(machine: Machine, owner: Owner, memory: Datum, poisons: boolean, align: Datum = 0): Datum {
  const block = claim(machine, owner, memory, true);
  if (block === null) return 0;
  machine.owners.released = block ?? null;
  // 0 is C's, which frees a block of any alignment.
  const given = block?.allocation?.owner?.table === owner.table ? block.allocation.align : 0;
  if (block && given !== 0 && align !== 0 && given !== align)
    machine.memory.allocations.refuse('alignment', block, block.address, block.size, owner);
  if (block && poisons) machine.memory.allocations.poison(block);
  if (!block || owner.kind === 'general') return pointerOfSlice(memory);
  machine.memory.allocations.free(block, successorOf(machine, block));
  return pointerInParent(block);
}

function namedPool(machine: Machine, pool: Datum): Owner {
  const owner = machine.owners.of(pool, null);
  const receiver = machine.site.call?.receiver;
  if (receiver) owner.name ??= spell(receiver);
  return owner;
}

export const ALLOCATOR_HOOKS: Record<string, Hook> = {
  newHeap: (machine) => ++machine.owners.heaps + FIRST_NUMBERED_HEAP,

  heapAllocate(machine, [heap, length, align]) {
    const size = numberOf(machine, length);
    const block = machine.memory.allocations.allocate(numberOf(machine, heap), size, numberOf(machine, align));
    if (!block) return 0;
    block.space.setTag(block.index >> 3, new Origin('allocated', machine.timeline.count, machine.site, block.address));
    return new Pointer(block, 0);
  },

  heapShrink(machine, [heap, memory, length]) {
    const block = claimFromHeap(machine, heap, memory, false);
    const size = numberOf(machine, length);
    if (!block || size > block.size) return 0;
    machine.memory.allocations.resize(block, size);
    return 1;
  },

  heapFree(machine, [heap, memory]) {
    const block = claimFromHeap(machine, heap, memory, true);
    if (block) machine.memory.allocations.free(block, successorOf(machine, block));
    return Number(block !== null);
  },

  bytesFrom({ memory }, [pointer]) {
    const block = pointer instanceof Vague ? null : memory.provenanceOf(pointer, 0);
    return block ? Math.max(block.address + block.size - Number(addressOf(pointer)), 0) : 0;
  },

  inheritType(_machine, [successor, pointer]) {
    const [to, from] = [successor, pointer].map((each) => blockOf(each)?.allocation);
    if (to && from) to.element = from.element;
    return 0;
  },

  heapCount: (machine, [heap]) => machine.memory.allocations.liveIn(numberOf(machine, heap)).size,

  heapClose(machine, [heap, reportsLeaks]) {
    machine.memory.allocations.close(numberOf(machine, heap), reportsLeaks === 1);
    return 0;
  },

  allocated: (machine, [context, table, pointer, length, align]) =>
    cut(machine, machine.owners.of(context, table), pointer, numberOf(machine, length), align),

  willResize(machine, [context, table, memory]) {
    const owner = (machine.owners.asked = machine.owners.of(context, table));
    const block = claim(machine, owner, memory, false);
    if (block === null) return 0;
    return !block || owner.kind === 'general' ? pointerOfSlice(memory) : pointerInParent(block);
  },

  resized(machine, [context, table, memory, result, length, align]) {
    const { allocations } = machine.memory;
    const owner = machine.owners.of(context, table);
    const pointer = pointerOfSlice(memory);
    const size = numberOf(machine, length);
    const old = machine.memory.provenanceOf(pointer, 1);
    if (old?.allocation && old.state === 'live' && addressOf(result) === old.address) {
      allocations.resize(old, size);
      return pointer;
    }
    if (old?.allocation?.parent && owner.kind !== 'general') allocations.free(old, null);
    const moved = cut(machine, owner, result, size, align);
    if (old?.allocation?.death)
      old.allocation.death = { ...old.allocation.death, cause: 'moved', successor: blockOf(moved) };
    return moved;
  },

  willFree(machine, [context, table, memory, poisons, align]) {
    return release(machine, (machine.owners.asked = machine.owners.of(context, table)), memory, poisons === 1, align);
  },

  notOwned({ memory, owners: { released, asked } }) {
    memory.allocations.refuse(
      released ? 'other-allocator' : 'not-allocated',
      released,
      released?.address ?? 0,
      0,
      asked,
    );
    return 0;
  },

  willReset(machine, [memory]) {
    const pointer = pointerOfSlice(memory);
    if (!(pointer instanceof Pointer)) return 0;
    const size = numberOf(machine, lengthOfSlice(memory));
    machine.memory.allocations.dropChildren(pointer.block.real, pointer.address, size, 'reset');
    return 0;
  },

  poolCreated: (machine, [pool, pointer, length]) =>
    cut(machine, namedPool(machine, pool), pointer, numberOf(machine, length)),

  poolWillDestroy: (machine, [pool, memory]) => release(machine, namedPool(machine, pool), memory, false),

  describeColumn(machine, [name, column, count]) {
    const block = blockOf(column);
    const pointer = pointerIn(machine.frame.code.returnType);
    if (!(column instanceof Pointer) || !block?.allocation || !pointer) return 0;
    const columns = (block.allocation.columns ??= []);
    const offset = column.address - block.address;
    columns.push({ name: definedText(machine, name), type: pointer.child, offset, count: numberOf(machine, count) });
    return 0;
  },

  watchKeys(machine, [keys, metadata, count, elementSize]) {
    if (!(keys instanceof Pointer)) return 0;
    const storage = keys.block.real;
    const flags = metadata instanceof Pointer ? metadata.block.index + metadata.offset : null;
    machine.memory.mapKeys.addTable({
      storage,
      index: storage.index + keys.offset,
      count: numberOf(machine, count),
      elementSize: numberOf(machine, elementSize),
      contents: flags === null ? 0 : flags - storage.index,
      isUsed: (slot) => flags === null || isSlotUsed(storage.space.bytes[flags + slot]),
    });
    return 0;
  },
};
