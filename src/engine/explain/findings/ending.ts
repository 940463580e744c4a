/** How an allocation ended, and who else thought that they owned it. */
import { plural } from '../../counts.ts';
import type { Block, Death } from '../../memory/block.ts';
import type { Site } from '../../memory/history.ts';
import { say, type Prose } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import { isBorrower, type StdKind } from '../../stdlib/known/kinds.ts';
import { copiesDuring } from '../../trace/copies.ts';
import { endStepOf, holdingOf } from '../../trace/holdings.ts';
import type { Past } from '../../trace/past.ts';
import { sizeOf } from '../../types/layout.ts';
import { blockLabel, placeLabel } from '../labels.ts';
import { callAt, kindCalledAt, moment, stdCallAt } from './story.ts';

const CONTENTS: Partial<Record<StdKind, string>> = {
  list: 'the items',
  'priority-queue': 'the items',
  'multi-list': 'the items',
  'hash-map': 'the entries',
  'array-hash-map': 'the entries',
  'big-integer': 'the digits',
  writer: 'the text',
  'allocating-writer': 'the text',
};

export const hasShrunk = (block: Block, { successor }: Death): boolean => (successor?.size ?? Infinity) <= block.size;

function moveText(past: Past, block: Block, death: Death): Prose {
  const { site } = death.at;
  const kind = kindCalledAt(site);
  const [mover, contents] = [stdCallAt(site) ?? callAt(site), (kind && CONTENTS[kind]) ?? 'it'];
  const where = death.successor ? say` to ${blockLabel(past, death.successor)}` : '';
  const element = block.allocation?.element;
  if (hasShrunk(block, death) || contents === 'it')
    return say`${mover} moved ${contents}${where}, and freed this memory`;
  const need =
    kind === 'list' && element ? `more than its ${plural(block.size / sizeOf(element), 'slot')}` : 'more room';
  return say`${mover} needed ${need} and moved ${contents}${where}`;
}

function endedText(past: Past, block: Block, death: Death): Prose {
  const call = callAt(death.at.site);
  switch (death.cause) {
    case 'moved':
      return moveText(past, block, death);
    case 'reset':
      return say`${call} takes back everything that was handed out`;
    case 'dropped':
      return say`${call} frees the memory that it was cut from`;
    case 'reused':
      return say`${call} is handed the same bytes, since the allocator was wound back`;
    case 'freed':
      return say`${call} frees it`;
  }
}

export const deferred = ({ deferral, call }: Site, text: Prose): Prose =>
  deferral && call ? say`the deferred ${text}` : text;

export function endedMoment(past: Past, block: Block, death: Death): Moment | null {
  return moment(past, 'ended', death.at, deferred(death.at.site, endedText(past, block, death)));
}

export const SHALLOW_COPY_FIX = say`Assignment copies the pointer and not what it points at, so both values seem to own it. Use a pointer to the one value and free that once, or give the copy memory of its own, with <clone()> or <dupe()>.`;

const MAX_POINTERS = 64;

/** Where a struct that held the block was copied into a variable, and both still held it when it ended. */
export function shallowCopy(past: Past, block: Block, death: Death): Moment | null {
  const entries = past.journal.pointingAt([block], block.allocation?.born.mark ?? 1, death.at.mark, MAX_POINTERS);
  const holders = new Set<number>();
  for (const entry of entries.get(block)?.reverse() ?? []) {
    const holding = holdingOf(past, entry);
    if (!holding || endStepOf(holding) < death.at.step) continue;
    const { slot, id } = holding.holder;
    const at = past.instantOf(entry);
    const isOwner = slot?.role === 'local' && slot.type.kind === 'struct' && !isBorrower(slot.type);
    const copy =
      isOwner && copiesDuring(past, at.step).find(({ from, to }) => to.block.id === id && holders.has(from.block.id));
    if (copy) {
      const original = placeLabel(past, copy.from.block, copy.from.offset, copy.size);
      const name = placeLabel(past, copy.to.block, copy.to.offset, copy.size);
      return moment(past, 'aimed', at, say`${name} is a copy of ${original}, and shares that memory`);
    }
    holders.add(id);
  }
  return null;
}
