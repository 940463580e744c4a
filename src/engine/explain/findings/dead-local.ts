/** Locals that are used after their frame or their block has ended. */
import type { Block } from '../../memory/block.ts';
import type { Activation, Instant, Slot } from '../../memory/history.ts';
import { ifRecorded } from '../../memory/unrecorded.ts';
import { say, type Prose } from '../../prose.ts';
import { isAllocator } from '../../stdlib/known/kinds.ts';
import { forEachChild, rootOfPath, spell, type AnyNode, type Capture, type Node } from '../../syntax/index.ts';
import { isText } from '../../trace/blocks.ts';
import { diedStepOf, slotsIn, type Past } from '../../trace/past.ts';
import { typesAround } from '../../trace/paths.ts';
import { Reading } from '../../trace/reading.ts';
import { returnsPointerInto } from '../../trace/returns.ts';
import { friendlyName } from '../../trace/type-names.ts';
import { pointerIn } from '../../types/classify.ts';
import { blockLabel, ownerLabel } from '../labels.ts';
import { threadWords } from '../threads/loading.ts';
import { functionLabel } from '../words.ts';
import { aimedMoment } from './aim.ts';
import type { BadUse, Culprit } from './culprit.ts';
import { createdMoment, followText, moment, threadOf, type Told } from './story.ts';
import { lineLabel } from '../lines.ts';
import { isSamePlace } from '../../places.ts';

/** Whether the function returned a copy of the local itself. */
function wasReturned(past: Past, block: Block): boolean {
  return past.timeline.aggregateReads.some((read) => read.isReturned && read.holder === block.id);
}

/** The expression that the capture `name`, somewhere in `node`, is a copy of a part of. */
function capturedFrom(node: AnyNode, name: string | null): Node | null {
  const isIt = (capture: Capture | null): boolean => capture?.name === name;
  if (node.kind === 'for' && node.captures.some(isIt)) return node.inputs[node.captures.findIndex(isIt)] ?? null;
  if (node.kind === 'switch' && node.prongs.some(({ capture }) => isIt(capture))) return node.operand;
  if ((node.kind === 'if' || node.kind === 'while') && isIt(node.capture)) return node.condition;
  let found: Node | null = null;
  forEachChild(node, (child) => (found ??= capturedFrom(child, name)));
  return found;
}

const KEEP_THE_VALUE = say`Keep the value itself, and not a pointer to the capture.`;

/** Capturing by pointer helps only if there is an original, and that is still there at the use. */
function captureFix(past: Past, { block, at, bornStep }: BadUse, slot: Slot): Prose {
  const from = slot.source.statement && capturedFrom(slot.source.statement, slot.name);
  const { activation } = block;
  if (!from || !activation || bornStep < 1) return KEEP_THE_VALUE;
  const { scope } = activation.shape.sites?.find((site) => site.statement === slot.source.statement) ?? at.site;
  const site = { ...at.site, scope };
  const reading = new Reading(past, { step: bornStep, mark: past.timeline.markAt(bornStep + 1), site, activation });
  const spot = reading.locate(from.kind === 'slice' ? from.object : from.kind === 'addressOf' ? from.operand : from);
  const isLoop = slot.source.loop?.node.kind === 'for';
  const isIndirect = isLoop && spot?.type.kind === 'pointer';
  const original = isIndirect ? reading.pointerAt(spot, from)?.target : spot?.block;
  if (!original || diedStepOf(original) <= at.step) return KEEP_THE_VALUE;
  const needsAddress = isLoop && !isIndirect && from.kind !== 'slice' && from.kind !== 'addressOf';
  const how = needsAddress ? say`<for (&${spell(from)}) |*${slot.name ?? ''}|>` : say`<|*${slot.name ?? ''}|>`;
  return say`Capture by pointer, with ${how}, and keep that pointer: it points at the original, not at a copy.`;
}

export const MAP_KEY_FIX = say`A map stores the slice, not its bytes. Give it a copy from <allocator.dupe()>, and free that when the entry goes.`;

function fixAfterReturn(past: Past, use: BadUse, slot: Slot, frame: Activation, isCopied: boolean): Prose | null {
  const { block, culprit, at } = use;
  const [name, type, owner] = [blockLabel(past, block), friendlyName(slot.type), functionLabel(frame.shape)];
  if (frame.thread !== threadOf(at)) return threadWords!.waitAdvice(past, frame.thread, at, say`${owner} returns`);
  if (culprit.map) return MAP_KEY_FIX;
  if (slot.role === 'parameter')
    return say`Take it by pointer, as <${name}: *const ${type}>, so that the pointer is to the caller's own value, and lasts as long as that.`;
  if (slot.role === 'capture') return captureFix(past, use, slot);
  if (slot.role === 'temporary')
    return say`Have the caller pass in the storage, or copy the value with an allocator for the caller to free. Only a literal that is wholly known at compile time outlives its function.`;
  const holder = culprit.pointer?.holder;
  if (holder && typesAround(holder.block, holder.offset).some(isAllocator))
    return say`An <Allocator> points at the allocator it came from, and doesn't follow a copy. Let ${name} live in the caller, or on the heap, and call <allocator()> on it there.`;
  if (isCopied)
    return say`Initialise it in place, through a <*${type}> that the caller passes in. Or keep an index or a length, and take the pointer when you need it.`;
  if (isText(slot.type))
    return say`Have the caller pass in the buffer, or copy the bytes with an allocator, as <allocator.dupe()> and <fmt.allocPrint()> do, for the caller to free.`;
  const { returnType } = frame.shape;
  const result = returnType.kind === 'error_union' ? returnType.payload : returnType;
  const byValue =
    pointerIn(result)?.child === slot.type && returnsPointerInto(past, frame, block)
      ? say`Return ${name} by value. Or let`
      : say`Let`;
  return say`${byValue} the caller own ${name} and pass a pointer in, or put it on the heap with an allocator, and free it after its last use.`;
}

const MAX_LATER_CALLS = 10_000;

/** The first call of the user's to have had the dead bytes in its frame. */
function overwriter(past: Past, dead: Activation, address: number, at: Instant): Prose {
  const index = address - dead.space.address;
  const { calls } = past.timeline;
  for (let row = dead.row + 1; row < calls.length; row++) {
    const later = row <= dead.row + MAX_LATER_CALLS && ifRecorded(() => calls.at(row), null);
    if (!later) return say`a later call`;
    const { space, base, shape, bornStep, callSite } = later;
    if (callSite && bornStep <= at.step && space === dead.space && index >= base && index < base + shape.frameSize)
      return say`the call of ${functionLabel(shape)} at ${lineLabel(past, callSite)}`;
  }
  return say`a later call into std`;
}

/** If the pointer's variable has the name of the local that it points at, it is said whose the pointer is. */
function toldApart({ culprit, block, at: { activation, site } }: BadUse): Culprit {
  const name = culprit.kind === 'held' && culprit.node && rootOfPath(culprit.node)?.name;
  const isNamesake = !!name && name === block.slot?.name && slotsIn(site.scope).some((slot) => slot.name === name);
  if (!isNamesake || !activation || activation === block.activation) return culprit;
  const owner = activation.shape === block.activation?.shape ? 'this call' : functionLabel(activation.shape);
  return { ...culprit, name: say`${owner}'s ${culprit.name}` };
}

export function tellUseAfterReturn(past: Past, use: BadUse): Told {
  const { block, at } = use;
  const culprit = toldApart(use);
  const { slot, activation } = block;
  const message = say`${culprit.name} points into a frame that has returned`;
  const returned = activation && past.returnOf(activation);
  let used = followText(at, use.access);
  if (!slot || !activation || !returned) return { message, story: [moment(past, 'used', at, used)] };
  if (activation.thread !== threadOf(at)) used = say`on another thread, ${used}`;
  if (past.machine.keepsGoing) {
    const state = use.isOverwritten
      ? say`${overwriter(past, activation, use.address, at)} has overwritten the bytes`
      : 'nothing has overwritten the bytes yet, so it seems to work';
    used = say`${used}: ${state} (a real build's garbage may differ)`;
  }
  const isCopied = slot.role === 'local' && wasReturned(past, block);
  const found = aimedMoment(past, at, culprit, block, returned);
  const isAtCall = found?.at && activation.callSite && isSamePlace(found.at, activation.callSite);
  const isEarlier = found && found.step <= past.shown(returned.step) && !isAtCall;
  const isResult = !isEarlier && returnsPointerInto(past, activation, block);
  const ended = isCopied
    ? say`<return> copies the bytes, not the aim`
    : say`${ownerLabel(block)} returns${isResult ? ' a pointer into it' : ''}, and its frame is gone`;
  const story = [
    createdMoment(past, block, use.bornStep),
    isEarlier ? found : null,
    moment(past, 'ended', returned, ended),
    moment(past, 'used', at, used),
  ];
  return { message, story, fix: fixAfterReturn(past, use, slot, activation, isCopied) };
}

function fixAfterScope(past: Past, use: BadUse, name: Prose): Prose | null {
  const { slot } = use.block;
  if (use.culprit.map) return MAP_KEY_FIX;
  if (slot?.role === 'capture') return captureFix(past, use, slot);
  if (slot?.role === 'temporary')
    return say`Keep the value and not a pointer to it, or give each round memory of its own.`;
  if (slot?.role !== 'local') return null;
  if (isInLoop(use.block))
    return say`Every round of the loop uses the same slot for ${name}. Keep the value and not a pointer to it, or give each round memory of its own.`;
  return say`Declare ${name} in a block that outlives the pointer, or copy the bytes out. A Debug build keeps the slot; an optimised build may reuse it.`;
}

/** Whether the local is declared in the body of one of its function's loops. */
function isInLoop({ slot, activation }: Block): boolean {
  const declared = slot?.source.statement;
  const encloses = ({ start, end }: Node): boolean => !!declared && start <= declared.start && declared.end <= end;
  return activation?.shape.sites?.some(({ loop }) => loop && encloses(loop.node.body)) ?? false;
}

export function tellUseAfterScope(past: Past, use: BadUse): Told {
  const { block, at, scopeEnd } = use;
  const culprit = toldApart(use);
  const name = blockLabel(past, block);
  const isTemporary = block.slot?.role === 'temporary';
  const follows = followText(at, use.access);
  return {
    message: use.isReused
      ? say`${culprit.name} points at ${isTemporary ? 'a temporary' : say`the ${name}`} of an earlier round of the loop`
      : say`${culprit.name} points at ${name}, whose block has ended`,
    story: [
      createdMoment(past, block, use.bornStep),
      aimedMoment(past, at, culprit, block, scopeEnd && { ...scopeEnd, step: scopeEnd.step + 1 }),
      scopeEnd &&
        moment(
          past,
          'ended',
          scopeEnd,
          isTemporary ? say`a later round puts its own temporary in the same place` : say`${name} goes out of scope`,
        ),
      moment(past, 'used', at, use.isReused ? say`${follows}, to a slot that a later round has taken over` : follows),
    ],
    fix: fixAfterScope(past, use, name),
    subjects: use.isReused ? [{ block, offset: use.address - block.address }] : [],
  };
}
