/** Chooses the steps and marks of a long run that stay on record. */
import { CHUNK_BITS } from '../../machine/table.ts';
import type { Frame } from '../../machine/frame.ts';
import type { Timeline } from '../../machine/timeline.ts';
import { ifRecorded } from '../../memory/unrecorded.ts';
import type { Past } from '../../trace/past.ts';
import type { Needs } from './needs.ts';
import { SIZES, type Reach } from './sizes.ts';
import { Spans, type Span } from './spans.ts';
import type { ThinJournal } from './thin-journal.ts';

const MAX_VARIABLES = 100;
const MAX_WAITING_COPIES = 50;

function marksAround({ timeline, journal }: Past, step: number, reach: Reach): Span {
  const markAt = (distance: number, otherwise: number): number =>
    step + distance > timeline.count ? journal.length : ifRecorded(() => timeline.markAt(step + distance), otherwise);
  const [before, after] = [markAt(-2, Infinity), markAt(2, -Infinity)];
  const first = Math.max(markAt(-reach.steps, before), before - reach.entries);
  const last = Math.min(markAt(reach.steps, after), after + reach.entries);
  return [first, last >= journal.length ? Infinity : last];
}

/** In whole chunks of the table of steps, so that whatever step is in that has all the rest on record too. */
function stepsAround({ count }: Timeline, step: number): Span {
  const chunkOf = (each: number): number => Math.max(each - 1, 0) >> CHUNK_BITS;
  const reach = step === count ? SIZES.recent.steps : SIZES.window.steps;
  const last = (chunkOf(step + reach) + 1) << CHUNK_BITS;
  return [step <= reach ? 0 : (chunkOf(step - reach) << CHUNK_BITS) + 1, last >= count ? Infinity : last];
}

/** The entries that last wrote the variables that are alive. Whatever happens next is likely to involve them. */
function variableWrites({ machine }: Past): number[] {
  const entries = machine.memory.statics.variables.map(({ space, index }) => space.heads[index >> 3]);
  for (let frame: Frame | null = machine.frame; frame; frame = frame.caller) {
    const { activation, space, base } = frame;
    for (const slot of activation?.shape.slots ?? [])
      if (!slot.cell) entries.push(space.heads[(base + slot.offset) >> 3]);
  }
  return entries.filter(Boolean).slice(-MAX_VARIABLES);
}

export function wantedOf(
  past: Past,
  journal: ThinJournal,
  needs: Needs,
  target: number | null,
): { steps: Spans; marks: Spans } {
  const { timeline, machine } = past;
  const stepsOf = (entries: readonly number[]): number[] =>
    entries.flatMap((entry) => (entry < journal.length ? ifRecorded(() => [timeline.stepOfEntry(entry)], []) : []));
  const windows = [...needs.steps, target ?? 1, ...stepsOf([...needs.marks])].filter((step) => step <= timeline.count);
  const copies = [...machine.selfPointers.waiting.values()].slice(0, MAX_WAITING_COPIES).map(({ step }) => step);
  const writes = [...new Set([...stepsOf([...journal.followPointers(), ...variableWrites(past)]), ...copies])];
  return {
    steps: new Spans([timeline.count, ...windows, ...writes].map((step) => stepsAround(timeline, step))),
    marks: new Spans([
      marksAround(past, timeline.count, SIZES.recent),
      ...windows.map((step) => marksAround(past, step, SIZES.window)),
      ...writes.map((step) => marksAround(past, step, SIZES.write)),
    ]),
  };
}
