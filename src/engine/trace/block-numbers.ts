/** Short numbers for the allocations, by which the diagram and every sentence can name the same one. */
import type { Block } from '../memory/block.ts';
import { isBookkeeping } from './blocks.ts';
import { bornStepOf, diedStepOf, type Past } from './past.ts';

const lastNumbers = new WeakMap<Past, number>();

/**
 * From 1, in order of birth. Null for any other block, for the raw memory that an allocator takes for itself,
 * and for what std allocates and frees within one step: those would only leave gaps.
 */
export function blockNumber(past: Past, { allocation }: Block): number | null {
  if (!allocation || allocation.number < 0) return null;
  let next = allocation.number + 1;
  if (allocation.shownNumber < 0) while (next > 0 && past.allocations[next - 1].allocation!.shownNumber < 0) next--;
  let last = lastNumbers.get(past) ?? 0;
  for (; next <= allocation.number; next++) {
    const block = past.allocations[next];
    const { element, parent } = block.allocation!;
    const isCounted = (element || !isBookkeeping(block)) && diedStepOf(block) > bornStepOf(block);
    // A pool's item is the whole of an allocation from its arena, and the two are drawn as one.
    const isTwin = parent?.size === block.size && parent.allocation?.parent && bornStepOf(parent) === bornStepOf(block);
    const twins = isTwin ? parent.allocation!.shownNumber : 0;
    block.allocation!.shownNumber = !isCounted ? 0 : twins > 0 ? twins : ++last;
  }
  lastNumbers.set(past, last);
  return allocation.shownNumber || null;
}
