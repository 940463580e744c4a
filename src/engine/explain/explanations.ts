/** Where a block lives, and why. */
import type { Block } from '../memory/block.ts';
import { NOWHERE, type Slot } from '../memory/history.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import { say, type Prose } from '../prose.ts';
import { isStringLiteral } from '../trace/blocks.ts';
import { copiesDuring } from '../trace/copies.ts';
import type { Past } from '../trace/past.ts';
import { pointerIn } from '../types/classify.ts';
import { isComptimeOnly } from '../types/layout.ts';
import { stdCallAt } from './findings/story.ts';
import { blockLabel, ownerLabel, placeLabel } from './labels.ts';
import { explainGlobal } from './statics.ts';
import { spelled } from './words.ts';
import { lineLabel } from './lines.ts';

/** The hundreds of blocks that one loop allocated share one sentence, which is made and sent to the page once. */
export function explainer(past: Past): (block: Block, mark: number) => Prose {
  let last: { allocation: Block['allocation']; prose: Prose } | undefined;
  return (block, mark) => {
    const [now, before] = [block.allocation, last?.allocation];
    const isAlike =
      now && now.born.site === before?.born.site && now.owner === before.owner && now.parent === before.parent;
    if (!last || !isAlike) last = { allocation: now, prose: explain(past, block, mark) };
    return last.prose;
  };
}

function explain(past: Past, block: Block, mark: number): Prose {
  const { cell, slot, allocation } = block;
  if (cell?.storage === 'variable') return explainGlobal(past, block);
  if (cell && isComptimeOnly(cell.type)) return say`It exists only at compile time: it has no bytes and no address.`;
  if (cell && (slot || cell.name))
    return say`Its value is known at compile time, so it is read-only data and not in any frame. A pointer to it never dangles.`;
  if (cell)
    return say`${isStringLiteral(block) ? 'A string literal' : 'A value known at compile time'}: read-only data that lasts as long as the program.`;
  if (slot) return say`${explainLocal(block, slot)}${copyNote(past, block, slot, mark)}`;
  const { born, owner, parent } = allocation ?? {};
  const call = born && stdCallAt(born.site);
  const by = call ? say` by ${call}` : '';
  const from = owner?.name ? say` from <${owner.name}>` : '';
  const until =
    parent && parent.id !== 0
      ? say`It is cut from ${blockLabel(past, parent)}, and can't outlive that.`
      : 'It stays until it is freed.';
  return say`Allocated${from}${by} at ${lineLabel(past, born?.site ?? NOWHERE)}. ${until}`;
}

function explainLocal(block: Block, slot: Slot): Prose {
  const frame = say`${ownerLabel(block)}'s frame`;
  switch (slot.role) {
    case 'parameter':
      return say`A parameter: a read-only copy of the argument, in ${frame} until it returns.`;
    case 'capture':
      return slot.type.kind === 'pointer'
        ? say`A capture that holds a pointer, in ${frame} until its block ends.`
        : say`A capture by value: a read-only copy, in ${frame} until its block ends.`;
    case 'temporary':
      return say`A temporary: a run-time value whose address was taken, so it got a place in ${frame}.`;
    case 'local':
      return say`A local ${block.isReadOnly ? say`<const> whose value is known only at run time` : 'variable'}, in ${frame} until its block ends.`;
  }
}

function copyNote(past: Past, block: Block, slot: Slot, mark: number): Prose {
  if (slot.role !== 'local') return [];
  const entry = block.size === 0 ? 0 : ifRecorded(() => past.journal.entryAt(block.space, block.index >> 3, mark), 0);
  const copy = (entry === 0 ? [] : ifRecorded(() => copiesDuring(past, past.timeline.stepOfEntry(entry)), [])).find(
    ({ to, size }) => to.block.id === block.id && size === block.size,
  );
  const source = copy
    ? placeLabel(past, copy.from.block, copy.from.offset, copy.size)
    : slot.copied && spelled(slot.copied);
  if (!source) return [];
  const consequence = pointerIn(slot.type)
    ? 'only the pointer was copied, not what it points at'
    : "a change to one doesn't reach the other";
  return say` It ${copy || block.isReadOnly ? 'is' : 'began as'} a copy of ${source}: ${consequence}.`;
}
