/** The verdict on copied self-pointers that nothing has gone through. */
import type { Instant } from '../memory/history.ts';
import type { CopiedSelfPointer } from '../memory/incident.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import type { Past } from './past.ts';

function wasMended(past: Past, { block, offset, address }: CopiedSelfPointer, at: Instant, now: number): boolean {
  const { journal, timeline } = past;
  const isIt = (entry: number): boolean => journal.target(entry) === block && journal.address(entry) === address;
  const atHome = journal.entryAt(block.space, (block.index + offset) >> 3, now);
  if (atHome >= at.mark && isIt(atHome)) return true;
  const end = at.step < timeline.count ? timeline.markAt(at.step + 1) : now;
  for (let entry = at.mark; entry < end; entry++) {
    if (!isIt(entry)) continue;
    const { holder, start } = journal.write(entry);
    const copy = past.blockById(holder);
    const next = copy ? journal.entryFrom(copy.space, start >> 3, entry + 1) : 0;
    if (next !== 0 && !isIt(next) && journal.write(next).holder === holder) return true;
  }
  return false;
}

export function reportSelfPointers(past: Past): void {
  const { selfPointers } = past.machine;
  const now = past.journal.commit();
  for (const [incident, at] of selfPointers.waiting)
    selfPointers.settle(
      incident,
      ifRecorded(() => wasMended(past, incident, at, now), true),
    );
}
