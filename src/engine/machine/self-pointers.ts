/**
 * Copies of values that point into themselves. The copy's pointer gets a provenance of its own, and the verdict waits:
 * a copy is harmless if that pointer is replaced, or the value copied back, before anything goes through it.
 */
import { Block } from '../memory/block.ts';
import type { Bytes } from '../memory/datum.ts';
import type { Instant } from '../memory/history.ts';
import type { CopiedSelfPointer } from '../memory/incident.ts';
import { WORD } from '../memory/space.ts';
import type { Machine } from './machine.ts';

/** Later copies are let through, which errs toward a miss. */
const MAX_WAITING = 1000;

export class SelfPointers {
  readonly waiting = new Map<CopiedSelfPointer, Instant>();

  constructor(private readonly machine: Machine) {}

  /** `copy` has just been read from `index` in the block's space. */
  noteCopy(block: Block, index: number, size: number, copy: Bytes, isReturned: boolean): void {
    const { space } = block;
    const { tags } = space;
    if (tags === null || block.cell?.storage === 'constant' || this.waiting.size >= MAX_WAITING) return;
    for (let word = Math.ceil(index / WORD); (word + 1) * WORD <= index + size; word++) {
      const tag = tags[word];
      if (!(tag instanceof Block) || tag.real !== block) continue;
      const target = (space.ints[2 * word] - space.lowAddress) | 0;
      if (target < index || target >= index + size) continue;
      const [offset, address] = [word * WORD - block.index, space.address + target];
      const incident = { kind: 'copied-self-pointer', block, offset, address, isReturned } as const;
      const alias = block.alias();
      alias.watches = [{ seesReads: true, notice: () => this.settle(incident, tags[word] === alias) }];
      if (index % WORD === 0) copy.space.setTag((copy.index + word * WORD - index) >> 3, alias);
      if (this.waiting.set(incident, this.machine.now()).size === MAX_WAITING) return;
    }
  }

  settle(incident: CopiedSelfPointer, isHarmless: boolean): void {
    const at = this.waiting.get(incident);
    this.waiting.delete(incident);
    if (at && !isHarmless) this.machine.raise(incident, at);
  }
}
