/** Who held a pointer to a block, and from when until when. The journal tells; nothing is counted during the run. */
import type { Block } from '../memory/block.ts';
import { NEVER, siteAt, type Instant } from '../memory/history.ts';
import type { Past } from './past.ts';

export interface Holding {
  readonly holder: Block;
  readonly offset: number;
  readonly entry: number;
  /** Null if it lasts to the end of what is recorded. */
  readonly end: { readonly at: Instant; readonly how: 'overwritten' | 'scope' | 'returned' | 'freed' } | null;
}

export function holdingOf(past: Past, entry: number): Holding | null {
  const { journal, timeline } = past;
  const { holder: id, start } = journal.write(entry);
  const holder = past.blockById(id);
  if (!holder) return null;
  const ends: NonNullable<Holding['end']>[] = [];
  const { activation, allocation, slot, space } = holder;
  const returned = activation && past.returnOf(activation);
  // A frame that was still running when the run stopped never returned.
  if (returned && !timeline.endings.has(returned.step)) ends.push({ at: returned, how: 'returned' });
  if (allocation?.death) ends.push({ at: allocation.death.at, how: 'freed' });
  const next = journal.entryFrom(space, start >> 3, entry + 1);
  if (next !== 0) ends.push({ at: past.instantOf(next), how: 'overwritten' });
  const until = next === 0 ? NEVER : timeline.stepOfEntry(next) + 1;
  const out = slot?.end ? past.findScopeChange(holder, timeline.stepOfEntry(entry) + 1, false, until) : null;
  if (out !== null && slot?.end) {
    const site = siteAt(slot.end);
    const isRedeclared = next !== 0 && timeline.stepOfEntry(next) === out - 1;
    ends.push({
      at: { step: out - 1, mark: isRedeclared ? next : timeline.markAt(out), site, activation },
      how: 'scope',
    });
  }
  ends.sort((a, b) => a.at.step - b.at.step || a.at.mark - b.at.mark);
  return { holder, offset: (start & ~7) - holder.index, entry, end: ends[0] ?? null };
}

export const endStepOf = (holding: Holding): number => holding.end?.at.step ?? NEVER;
