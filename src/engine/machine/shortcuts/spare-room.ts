/** The unused end of a list's or a writer's memory. */
import type { Block } from '../../memory/block.ts';
import { Pointer, type Datum } from '../../memory/datum.ts';
import type { Machine } from '../machine.ts';
import { pointerAt, wordAt } from '../quick/formats.ts';
import { storeWord, writable } from './plain.ts';

/** The struct's size, the offsets of its fields, and the size of an item. */
export interface Filling {
  readonly size: number;
  readonly itemsAt: number;
  readonly usedAt: number;
  readonly capacityAt: number;
  readonly stride: number;
}

export interface SpareRoom {
  /** Where the next item goes. */
  readonly block: Block;
  readonly index: number;
  /** Where the struct is. */
  readonly holder: Block;
  readonly start: number;
}

/** Null unless `count` more items can plainly be written. */
export function spareRoom(filling: Filling, self: Datum, count: number): SpareRoom | null {
  if (!(self instanceof Pointer)) return null;
  const { block: holder } = self;
  const start = writable(self, 0, filling.size);
  if (start < 0) return null;
  const items = pointerAt(holder.space, start + filling.itemsAt);
  const used = wordAt(holder.space, start + filling.usedAt);
  const capacity = wordAt(holder.space, start + filling.capacityAt);
  if (!items || used === undefined || capacity === undefined || used + count > capacity) return null;
  const index = writable(items, used * filling.stride, count * filling.stride);
  return index < 0 ? null : { block: items.block, index, holder, start };
}

export function countIn(machine: Machine, { usedAt }: Filling, { holder, start }: SpareRoom, count: number): void {
  storeWord(machine, holder, start + usedAt, wordAt(holder.space, start + usedAt)! + count);
}
