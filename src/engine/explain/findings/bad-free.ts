/** Frees that should not have happened. */
import { isFromLibc, type Block, type Death } from '../../memory/block.ts';
import { callsLibc, type Instant } from '../../memory/history.ts';
import type { BadFree } from '../../memory/incident.ts';
import { code, say, type Prose } from '../../prose.ts';
import { hex } from '../../snapshot/notation.ts';
import type { Past } from '../../trace/past.ts';
import { pointerIn } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import { blockLabel } from '../labels.ts';
import { byteCount, spelled } from '../words.ts';
import { entryOf } from './aim.ts';
import type { Culprit } from './culprit.ts';
import { deferred, endedMoment, shallowCopy, SHALLOW_COPY_FIX } from './ending.ts';
import { callAt, createdMoment, kindCalledAt, moment, type Told } from './story.ts';

/** What the user's code is freeing, in its own words. */
function freedName({ site }: Instant, culprit: Culprit): Prose {
  const kind = kindCalledAt(site);
  const receiver = site.call?.receiver;
  if (kind !== 'allocator' && kind !== 'pool' && receiver) return say`${spelled(receiver)}'s memory`;
  const freed = site.call?.args.findLast(({ type }) => pointerIn(type))?.node;
  return freed && freed !== receiver && freed.kind !== 'call' && culprit.kind !== 'result'
    ? spelled(freed)
    : culprit.name;
}

function fixForDoubleFree({ cause, at: first }: Death, { site, activation }: Instant): Prose {
  if (cause === 'moved') return say`Moving it already freed the old block. Free only the new one.`;
  if (cause !== 'freed')
    return say`Its allocator has already released it with everything else. Drop this free, or do it before that.`;
  if (site.deferral && site.statement === first.site.statement && first.activation === activation)
    return say`This <${site.deferral}> runs each time that its block ends. Move it to the block that allocates the memory.`;
  if (site.deferral === 'errdefer')
    return say`The <errdefer> frees it on every later error, also once something else owns it. End the <errdefer>'s block where ownership is handed over, or remove the other free.`;
  if (site.deferral === 'defer' && first.activation === activation)
    return say`The <defer> already frees it on every way out. Remove one of the two.`;
  return say`Give the memory one owner, and let only that free it.`;
}

/** Whether the call that made the block returned a slice with a sentinel. */
function hasSentinel({ allocation }: Block): boolean {
  const result = allocation?.born.site.call?.resultType;
  return !!result && pointerIn(result.kind === 'error_union' ? result.payload : result)?.sentinel !== undefined;
}

function fixForPart(block: Block, { size, address }: BadFree): Prose {
  const { born, element, earlierSizes } = block.allocation!;
  const isOneShort = address === block.address && size + (element ? sizeOf(element) : 1) === block.size;
  const kind = earlierSizes ? null : kindCalledAt(born.site);
  if (isOneShort && hasSentinel(block))
    return say`The sentinel is part of the allocation. Keep it in the slice's type, as in <[:0]u8>, until the free.`;
  if (kind === 'list')
    return say`A list's <items> are only the part of its memory that is in use. Call the list's <deinit()>, or take the memory over with <toOwnedSlice()>.`;
  if (kind === 'writer' || kind === 'allocating-writer')
    return say`The text is only the part of the writer's memory that is in use. Call its <deinit()>, or take the memory over with <toOwnedSlice()>.`;
  return say`Free exactly the slice that you were given: keep that one for the free. To hand out a part, <dupe()> the part.`;
}

interface Refusal extends Omit<Told, 'story'> {
  used: Prose;
}

function tellInvalidFree(past: Past, incident: BadFree, { site }: Instant, name: Prose): Refusal {
  const { reason, block, address, size, owner } = incident;
  const asked = callsLibc(site) ? say`C's allocator` : owner?.name ? code(owner.name) : say`this allocator`;
  if (block && reason === 'partial' && callsLibc(site)) {
    return {
      message: say`${name} doesn't point at the start of what was allocated`,
      used: say`${callAt(site)} is given a pointer to byte ${address - block.address} of its ${byteCount(block.size)}`,
      fix: say`C takes back exactly the pointer that it gave. Keep that one, and move a copy of it.`,
    };
  }
  if (block && reason === 'alignment') {
    return {
      message: say`${name} is freed with another alignment than it was allocated with`,
      used: say`${asked} expects a pointer with <align(${block.allocation?.align ?? 1})> in its type`,
      fix: say`Free it as the type that it was allocated as: the allocator takes the alignment from the type.`,
    };
  }
  if (block && reason === 'partial' && size > block.size) {
    return {
      message: say`${name} is longer than what was allocated`,
      used: say`this frees ${byteCount(size)}, and there are only ${block.size}`,
      fix: say`Free it with the type and length that it was allocated with. A sentinel in the type counts as one more element.`,
    };
  }
  if (block && reason === 'partial') {
    const where = address === block.address ? '' : `, from byte ${address - block.address}`;
    return {
      message: say`${name} is only part of what was allocated`,
      used: say`this frees ${size} of its ${byteCount(block.size)}${where}`,
      fix: fixForPart(block, incident),
    };
  }
  const used = say`${asked} is asked to free it`;
  if (reason === 'other-allocator') {
    const rightful = block?.allocation?.owner?.name;
    const source =
      block && isFromLibc(block) ? "C's allocator" : rightful && rightful !== owner?.name && code(rightful);
    const from = source ? say`${source}, not from ${asked}` : 'another allocator';
    return {
      message: say`${name} came from ${from}`,
      used,
      fix: say`Free memory with the allocator that it came from.`,
    };
  }
  const what = block ? blockLabel(past, block) : say`the address <${hex(address)}>`;
  const sometimes = block?.cell
    ? say` If a value is sometimes a constant and sometimes allocated, <dupe()> it in both cases.`
    : '';
  return {
    message: say`${name} points at ${what}, which no allocator handed out`,
    used,
    fix: say`Free only what an allocator gave you.${sometimes}`,
  };
}

export function tellBadFree(past: Past, incident: BadFree, at: Instant, culprit: Culprit): Told {
  const { block } = incident;
  const name = freedName(at, culprit);
  const created = block && createdMoment(past, block);
  const death = block?.allocation?.death;
  if (incident.reason !== 'dead' || !block || !death) {
    const { used, ...told } = tellInvalidFree(past, incident, at, name);
    const entry = culprit.kind === 'held' && incident.reason === 'partial' ? entryOf(past, culprit.pointer, at) : 0;
    const changed =
      entry === 0
        ? null
        : moment(past, 'aimed', past.instantOf(entry), say`${culprit.name} is set to what is then freed`);
    return {
      ...told,
      story: [created, changed?.step === created?.step ? null : changed, moment(past, 'used', at, used)],
    };
  }
  const copy = shallowCopy(past, block, death);
  const again = deferred(at.site, say`${callAt(at.site)} frees it again`);
  return {
    message: say`${name} is freed twice`,
    story: [created, copy, endedMoment(past, block, death), moment(past, 'used', at, again)],
    fix: copy ? SHALLOW_COPY_FIX : fixForDoubleFree(death, at),
  };
}
