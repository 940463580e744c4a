/** Short numbers for the allocations, by which the diagram and every sentence can name the same one. */
import type { Block } from '../memory/block.ts';
import { isBookkeeping } from './blocks.ts';
import { bornStepOf, diedStepOf, type Past } from './past.ts';

const lastNumbers = new WeakMap<Past, number>();

/**
 * From 1, in order of birth. Null for any other block, for the raw memory that an allocator takes for itself,
 * and for what std allocates and frees within one step: those would only leave gaps. For a recording with std's steps
 * in it, `stepOf` gives the user's step, so that the numbers are the plain run's.
 */
export function blockNumber(past: Past, { allocation }: Block, stepOf = (step: number) => step): number | null {
  if (!allocation || allocation.number < 0) return null;
  let next = allocation.number + 1;
  if (allocation.shownNumber < 0) while (next > 0 && past.allocations[next - 1].allocation!.shownNumber < 0) next--;
  let last = lastNumbers.get(past) ?? 0;
  for (; next <= allocation.number; next++) {
    const block = past.allocations[next];
    const { element, parent } = block.allocation!;
    const born = stepOf(bornStepOf(block));
    const isCounted = (element || !isBookkeeping(block)) && stepOf(diedStepOf(block)) > born;
    // A pool's item is the whole of an allocation from its arena, and the two are drawn as one.
    const isTwin = parent?.size === block.size && parent.allocation?.parent && stepOf(bornStepOf(parent)) === born;
    const twins = isTwin ? parent.allocation!.shownNumber : 0;
    block.allocation!.shownNumber = !isCounted ? 0 : twins > 0 ? twins : ++last;
  }
  lastNumbers.set(past, last);
  return allocation.shownNumber || null;
}
