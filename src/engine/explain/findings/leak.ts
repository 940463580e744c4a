/** Allocations that are never freed, and where the last pointer to each was lost. */
import type { Block, Owner } from '../../memory/block.ts';
import type { Activation, Instant, Site } from '../../memory/history.ts';
import { WORD } from '../../memory/space.ts';
import { code, say, type Prose } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import { Picture } from '../../snapshot/picture.ts';
import { ownsMemory } from '../../stdlib/known/kinds.ts';
import { hasGrownAsCopy } from '../../trace/copies.ts';
import { endStepOf, holdingOf, type Holding } from '../../trace/holdings.ts';
import type { Past } from '../../trace/past.ts';
import { roleInMap, valuesAround } from '../../trace/paths.ts';
import { hasFailed, returnsPointerInto } from '../../trace/returns.ts';
import { pointerIn } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import { blockLabel, ownerLabel, placeLabel } from '../labels.ts';
import { byteCount, functionLabel, oneOf } from '../words.ts';
import { nameThrough } from './reached.ts';
import { callAt, createdMoment, moment, type Told } from './story.ts';
import { lineLabel } from '../lines.ts';

const MAX_POINTERS = 200;
const MAX_OWNER_CHAIN = 8;

interface LastWay {
  readonly holding: Holding;
  /** It points at another leaked block, which leads to this one. */
  readonly isIndirect: boolean;
  /** No leaked block points at this one. */
  readonly isOnlyPointer: boolean;
}

/** The pointer that lasted longest. One inside a leaked block lasts as long as the pointers to that block. */
function lastWayTo(past: Past, block: Block, seen: Set<Block>): LastWay | null {
  seen.add(block);
  const from = block.allocation?.born.mark ?? 1;
  const entries = past.journal.pointingAt([block], from, past.journal.commit(), MAX_POINTERS).get(block) ?? [];
  let last: Omit<LastWay, 'isOnlyPointer'> | null = null;
  let isOnlyPointer = true;
  for (const entry of entries) {
    let holding = holdingOf(past, entry);
    // A temporary is nothing that the program could free it through.
    if (holding?.holder === block || holding?.holder.slot?.role === 'temporary') continue;
    const isIndirect = !!holding?.holder.allocation && !holding.end;
    if (holding && isIndirect) {
      isOnlyPointer = false;
      const goesOn = !seen.has(holding.holder) && seen.size <= MAX_OWNER_CHAIN;
      holding = goesOn ? (lastWayTo(past, holding.holder, seen)?.holding ?? null) : null;
    }
    if (holding && (!last || (lead(holding, last.holding) || Number(last.isIndirect) - Number(isIndirect)) > 0))
      last = { holding, isIndirect };
  }
  return last && { ...last, isOnlyPointer };
}

const lead = (a: Holding, b: Holding): number =>
  endStepOf(a) - endStepOf(b) || (a.end?.at.mark ?? 0) - (b.end?.at.mark ?? 0);

function holderName(past: Past, { holder, offset, end }: Holding): Prose {
  const role = roleInMap(holder, offset);
  if (!role) return placeLabel(past, holder, offset, WORD);
  const map = end && nameThrough(Picture.at(past, end.at.step), holder);
  return say`a ${role} in ${map ? code(map) : 'a map'}`;
}

/** The outermost call that passed the block on as its result, if the holder's did. Nobody kept that. */
function returnerOf(past: Past, block: Block, { holder, end }: Holding): Activation | null {
  let returner: Activation | null = null;
  let call = end?.how === 'returned' ? holder.activation : null;
  for (; call && returnsPointerInto(past, call, block); call = call.caller) returner = call;
  return returner;
}

function lossMoment(past: Past, block: Block, { holding, isOnlyPointer }: LastWay): Moment | null {
  const { holder, end, entry } = holding;
  const name = holderName(past, holding);
  const last = isOnlyPointer ? 'the last pointer to it' : 'the last way to reach it';
  if (!end) return moment(past, 'aimed', past.instantOf(entry), say`${name} leads to it, and still does at the end`);
  if (returnerOf(past, block, holding))
    return moment(past, 'ended', end.at, say`${ownerLabel(holder)} returns it, and no caller keeps the pointer`);
  const texts = {
    overwritten: say`${name}, ${last}, is overwritten`,
    scope: say`${name}, ${last}, goes out of scope`,
    freed: say`${callAt(end.at.site)} frees the memory that held ${last}`,
    returned: say`${ownerLabel(holder)} returns, and ${name}, ${last}, is gone`,
  };
  return moment(past, 'ended', end.at, texts[end.how]);
}

const ERRDEFER_FIX = say`An error leaves the function before anything frees it. Put an <errdefer> that frees it right after the allocation.`;

function fixForLocal(past: Past, block: Block, { holder, offset, end }: Holding): Prose | null {
  const { activation, slot } = holder;
  const isBornHere = block.allocation?.born.activation === activation;
  if (end?.how === 'returned' && activation && hasFailed(past, activation))
    return isBornHere
      ? ERRDEFER_FIX
      : say`An error leaves the function before anything frees it. Put an <errdefer> that frees it where ${blockLabel(past, holder)} gets it.`;
  const leaving = end?.how === 'returned' ? end.at.site : null;
  const isOtherWayOut = ({ exit, deferral, statement }: Site): boolean =>
    exit !== null && exit !== 'error' && !deferral && statement !== leaving?.statement;
  if (leaving?.statement?.kind === 'return' && activation?.shape.sites?.some(isOtherWayOut))
    return say`The <return> at ${lineLabel(past, leaving)} leaves without freeing it. Free it on that way out too.`;
  if (slot?.role !== 'local') return null;
  const name = blockLabel(past, holder);
  const container = valuesAround(holder, offset).find(({ type }) => ownsMemory(type));
  if (container && hasGrownAsCopy(holder, block))
    return say`${name} is a copy, so the original never learns of this memory. Work on the original, through a pointer to it.`;
  if (container)
    return say`${placeLabel(past, holder, container.offset, sizeOf(container.type), container.type)} owns it. Call its <deinit()> in a <defer>.`;
  return say`No pointer to it outlives ${name}. Free ${pointerIn(slot.type) ? 'it' : placeLabel(past, holder, offset, WORD)} before ${name}'s block ends: one <defer> does that on every way out, in place of any other free.`;
}

function fixFor(past: Past, block: Block, arena: Owner | null, last: LastWay | null): Prose | null {
  const { born, death, leaked } = block.allocation!;
  if (arena)
    return say`Call <deinit()> on ${arena.name ? code(arena.name) : 'the arena'}. If you call it on a copy, allocate from that copy too: a copy knows nothing of what the original allocates later.`;
  if (leaked && (death || usesDeadAllocator(past, leaked)))
    return say`The allocator ends while this is still allocated. Free it first: deferred statements run last first.`;
  if (!last)
    return born.activation && hasFailed(past, born.activation)
      ? null
      : say`Keep the pointer that the call returns, and free it when you are done.`;
  const { holding, isIndirect } = last;
  if (isIndirect)
    return say`Freeing a block doesn't free what it points at. Free each block that can be reached from ${holderName(past, holding)}, while it still can be.`;
  const returner = returnerOf(past, block, holding);
  if (returner?.callSite)
    return say`Keep what ${functionLabel(returner.shape)} returns at ${lineLabel(past, returner.callSite)}, and free it when you are done.`;
  switch (holding.end?.how) {
    case undefined:
      return say`Free it when the program is done with ${holderName(past, holding)}, as with a <defer> in <main()>.`;
    case 'overwritten':
      return say`Keep the old pointer when you assign the new one, and free it once nothing needs it.`;
    case 'freed':
      return say`Freeing a struct or a container doesn't free what it points at. Free that first.`;
    default:
      return fixForLocal(past, block, holding);
  }
}

/** Whether the run stopped at a later use of the allocator that had ended. */
function usesDeadAllocator({ machine }: Past, leaked: Instant): boolean {
  return machine.incidents.entries.some(
    ({ incident }) => incident.kind === 'use-of-undefined' && incident.value.origin?.site === leaked.site,
  );
}

export function tellLeak(past: Past, block: Block, at: Instant): Told {
  const { born, element, isSingle } = block.allocation ?? { born: at };
  const last = lastWayTo(past, block, new Set());
  const subject =
    isSingle && element ? say`${oneOf(element)} is` : `${byteCount(block.size)} ${block.size === 1 ? 'is' : 'are'}`;
  const returned = born.activation && past.returnOf(born.activation);
  const unkept = returned?.step === born.step ? returned : born;
  const cutter = past.allocations.find((other) => other.allocation?.parent === block)?.allocation?.owner;
  const arena = cutter?.kind === 'arena' ? cutter : null;
  const chunk = say`${arena?.name ? code(arena.name) : 'an arena'} takes a chunk of ${byteCount(block.size)} for this call`;
  const lost = last
    ? lossMoment(past, block, last)
    : moment(
        past,
        'ended',
        unkept,
        say`${unkept === born ? '' : 'the function returns, and '}no pointer to it is kept`,
      );
  return {
    location: born.site,
    message: say`${subject} allocated and never freed`,
    story: [arena ? moment(past, 'created', born, chunk) : createdMoment(past, block), lost],
    fix: fixFor(past, block, arena, last),
  };
}
