/** Finds, by their types, the buffered file writers that ended with bytes in their buffers. */
import type { Block } from '../memory/block.ts';
import { Pointer, pointerOfSlice } from '../memory/datum.ts';
import { NOWHERE, siteAt, stdCalleeAt, type Activation, type Instant, type Site } from '../memory/history.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import { bufferedWritersIn, type BufferedWriter } from '../stdlib/known/fields.ts';
import { USIZE } from '../types/construct.ts';
import { sizeOf } from '../types/layout.ts';
import { typeOf } from './blocks.ts';
import type { Past } from './past.ts';

function writersOf(block: Block): BufferedWriter[] {
  const type = block.slot && block.slot.role !== 'local' ? null : typeOf(block);
  return type ? bufferedWritersIn(type) : [];
}

/** Whether a site's statement calls a function of std's that returns a writer. */
function makesWriter(activation: Activation | null, { statement }: Site): boolean {
  const makes = (site: Site): boolean =>
    site.statement === statement &&
    !!site.call &&
    !!stdCalleeAt(site) &&
    bufferedWritersIn(site.call.resultType).length > 0;
  return activation?.shape.sites?.some(makes) ?? false;
}

const MAX_STEPS_FROM_MAKER = 32;

/** The call that made the writer: it may be in a helper that returned it, or follow an undefined declaration. */
function madeAt(past: Past, block: Block, writer: BufferedWriter, last: Instant): Pick<Instant, 'step' | 'site'> {
  const entry =
    writer.buffer.type.kind === 'pointer'
      ? past.journal.entryAt(block.space, (block.index + writer.buffer.offset) >> 3, last.mark)
      : 0;
  const declared = siteAt(block.slot?.source ?? block.cell?.location ?? NOWHERE);
  const born = block.allocation?.born ?? { step: block.bornStep, site: declared, activation: block.activation };
  const stored = entry && past.timeline.stepOfEntry(entry) > 0 ? past.instantOf(entry) : born;
  if (makesWriter(stored.activation, stored.site)) return stored;
  for (let step = stored.step; step > Math.max(stored.step - MAX_STEPS_FROM_MAKER, 0); step--) {
    const { site, activation } = past.timeline.positionAt(step);
    if (!activation || activation.diedStep > stored.step) break;
    if (makesWriter(activation, site)) return { step, site };
  }
  return stored;
}

function check(past: Past, block: Block, writer: BufferedWriter, last: Instant): void {
  const { machine, journal, timeline } = past;
  const pending = past.read(block, writer.end.offset, USIZE, last.mark);
  if (typeof pending !== 'number' || pending === 0) return;
  const { offset, type } = writer.buffer;
  const pointer = type.kind === 'pointer' ? pointerOfSlice(past.read(block, offset, type, last.mark)) : null;
  const buffer = pointer instanceof Pointer ? pointer.block.real : block;
  const filled = past.instantOf(journal.entryAt(block.space, (block.index + writer.end.offset) >> 3, last.mark));
  // A copy of the writer may have been flushed in its place.
  const wasCopied = timeline.aggregateReads.some(({ holder, step }) => holder === block.id && step >= filled.step);
  if (wasCopied && (buffer === block || (machine.bridge.lastRead.get(buffer) ?? -1) >= filled.step)) return;
  const made = madeAt(past, block, writer, last);
  const size = sizeOf(writer.type);
  machine.raise({ kind: 'unflushed-writer', block, offset: writer.offset, size, pending, made, filled }, last);
}

export function hasPendingBytes(past: Past, block: Block, mark: number): boolean {
  return writersOf(block).some(({ end }) => {
    const pending = past.read(block, end.offset, USIZE, mark);
    return typeof pending === 'number' && pending > 0;
  });
}

/** Looks at the frames and allocations made from step `since` on, and at the globals. */
export function reportUnflushedWriters(past: Past, since: number): void {
  const now = past.machine.now();
  const checkAll = (block: Block, last: Instant): void =>
    writersOf(block).forEach((writer) => ifRecorded(() => check(past, block, writer, last), undefined));
  for (const activation of past.timeline.calls.keptCalls()) {
    // A writer that was written to had its address taken, so it has a block.
    if (activation.bornStep >= since)
      activation.blocks?.forEach((block) => checkAll(block, past.returnOf(activation) ?? now));
  }
  for (const block of past.machine.memory.statics.variables) checkAll(block, now);
  for (const block of past.allocations) {
    const { born, death, isSingle } = block.allocation!;
    if (isSingle && born.step >= since) checkAll(block, death?.at ?? now);
  }
}
