/** Allocations that are used after they ended. */
import type { Death } from '../../memory/block.ts';
import { callsLibc, type Site } from '../../memory/history.ts';
import { say, type Prose } from '../../prose.ts';
import { isIterator, type StdKind } from '../../stdlib/known/kinds.ts';
import type { Past } from '../../trace/past.ts';
import { typesAround } from '../../trace/paths.ts';
import { returnsPointerInto } from '../../trace/returns.ts';
import { threadWords } from '../threads/loading.ts';
import { aimedMoment, entryOf } from './aim.ts';
import type { BadUse } from './culprit.ts';
import { endedMoment, hasShrunk, shallowCopy, SHALLOW_COPY_FIX } from './ending.ts';
import { createdMoment, followText, kindCalledAt, moment, stdCallAt, threadOf, type Told } from './story.ts';

const LIST_FIX = say`A pointer into a list is good only until the list grows. Keep an index and not a pointer, or take the pointer again afterwards.`;
const MAP_FIX = say`A pointer into a map is good only until the next insertion. Look the key up again afterwards.`;
const WRITER_FIX = say`Call <written()> again after writing, or keep offsets into the text and not a slice of it.`;

/** By what moved the block. */
const GROWTH_FIXES: Partial<Record<StdKind, Prose>> = {
  list: LIST_FIX,
  'multi-list': LIST_FIX,
  'hash-map': MAP_FIX,
  'array-hash-map': MAP_FIX,
  writer: WRITER_FIX,
  'allocating-writer': WRITER_FIX,
  'big-integer': say`A <Const>, or a copy made with <=>, only borrows the limbs. Take the view again after each operation, or use <clone()>.`,
  allocator: say`The call returns the memory's new place. Use only that, and take every pointer into it again.`,
};

/** Whether the pointer is an iterator's, or one that an iterator has just given. */
function isIterating(past: Past, { culprit, at }: BadUse): boolean {
  if (culprit.kind !== 'held') return false;
  const { holder } = culprit.pointer;
  if (typesAround(holder.block, holder.offset).some(isIterator)) return true;
  const { statement } = past.instantOf(entryOf(past, culprit.pointer, at)).site;
  const calls = holder.block.activation?.shape.sites?.filter((site) => site.statement === statement) ?? [];
  return calls.some(({ call }) => call?.callee && isIterator(call.callee.container));
}

function fixAfterShrinking(site: Site): Prose {
  const [call, result] = [stdCallAt(site) ?? 'that call', site.call?.resultType];
  return (result?.kind === 'error_union' ? result.payload : result)?.kind === 'pointer'
    ? say`${call} hands the contents over, and may move them. From then on, use only what it returns.`
    : say`Giving up spare room may move the contents. Take the pointer after ${call}.`;
}

function fixAfterMove(past: Past, use: BadUse, death: Death): Prose | null {
  const { block, culprit, at } = use;
  const kind = callsLibc(death.at.site) ? 'allocator' : kindCalledAt(death.at.site);
  if (culprit.kind === 'target')
    return say`Zig works out where the left side is before it evaluates the right. Put the right side in a <const> first, and then assign that.`;
  if (culprit.kind === 'loop')
    return say`A <for> loop takes the slice once, at its start. To add items on the way, use a <while> loop with an index, and read the item anew each round.`;
  if (isIterating(past, use))
    return say`A map's iterator, and what it gave, are good only until the next insertion. Collect what is to be added, and insert it after the loop.`;
  if (hasShrunk(block, death) && kind !== 'allocator') return fixAfterShrinking(death.at.site);
  if (death.at.site === at.site)
    return say`The argument points into the container that is growing. Make the room first and take the pointer after that. Or pass a copy, and free that afterwards.`;
  return (kind && GROWTH_FIXES[kind]) ?? null;
}

function fixAfterFree(past: Past, use: BadUse, death: Death): Prose | null {
  const { block, culprit, at } = use;
  const { site, activation } = death.at;
  if (death.cause === 'moved') return fixAfterMove(past, use, death);
  if (threadOf(death.at) !== threadOf(at)) {
    const order = site.deferral ? say` Deferred statements run last first.` : '';
    return say`${threadWords!.waitAdvice(past, threadOf(death.at), at, say`the memory is freed`)}${order}`;
  }
  if (culprit.map)
    return say`A map stores the slice, not its bytes. Keep each key allocated until its entry is removed, or the map is no longer used.`;
  if (death.cause !== 'freed' || kindCalledAt(site) === 'arena')
    return say`Whatever must outlive an arena, a pool or a fixed buffer needs a copy from a longer-lived allocator, which its user must free. Or release the arena, pool or buffer later, when nothing points into it.`;
  if (site.deferral === 'defer' && activation && returnsPointerInto(past, activation, block)) {
    const handOver = kindCalledAt(site) === 'list' ? say`return the list's <toOwnedSlice()>` : 'hand the memory over';
    return say`A <defer> frees it on the way out, even when it is returned. Use <errdefer>, ${handOver}, and let the caller free it.`;
  }
  if (site.deferral === 'defer')
    return say`A <defer> runs when its block ends, which is before this use. Free the memory where its last user is done with it, or give that user a copy to own and free.`;
  return say`Free it only after its last use, or copy out what you need before the free.`;
}

const STATES: Record<Death['cause'], string> = {
  freed: 'was freed',
  moved: 'has moved',
  reset: 'was reset',
  dropped: 'its allocator has released',
  reused: 'was handed out again',
};

export function tellUseAfterFree(past: Past, use: BadUse, death: Death): Told {
  const { block, at, culprit } = use;
  const created = createdMoment(past, block);
  const copy = death.cause === 'freed' || death.cause === 'moved' ? shallowCopy(past, block, death) : null;
  const aimed = copy ?? aimedMoment(past, at, culprit, block, death.at);
  const used = followText(at, use.access);
  return {
    message: say`${culprit.name} points into memory that ${STATES[death.cause]}`,
    story: [
      created,
      aimed && aimed.step !== created?.step && aimed.step < past.shown(death.at.step) ? aimed : null,
      endedMoment(past, block, death),
      moment(past, 'used', at, threadOf(death.at) === threadOf(at) ? used : say`on another thread, ${used}`),
    ],
    fix: copy ? SHALLOW_COPY_FIX : fixAfterFree(past, use, death),
  };
}
