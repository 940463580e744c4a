/** The two sides of a data race, and why nothing orders them. */
import type { Block } from '../../memory/block.ts';
import { stdCalleeAt, type Instant } from '../../memory/history.ts';
import type { Access, AtomicDeed, DataRace, Deed, HeldLock, Signal } from '../../memory/race.ts';
import type { ThreadRecord } from '../../memory/thread.ts';
import { acquires, releases } from '../../machine/threads/clocks.ts';
import { say, type Prose } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import { isMutex } from '../../stdlib/known/kinds.ts';
import { variableName } from '../../trace/blocks.ts';
import type { Past } from '../../trace/past.ts';
import { valueAround, valuesAround } from '../../trace/paths.ts';
import { friendlyName } from '../../trace/type-names.ts';
import { sizeOf } from '../../types/layout.ts';
import { callAt, createdMoment, moment, stdCallAt, type Told } from '../findings/story.ts';
import { blockLabel, hasNamesake, ownerLabel, placeLabel, seenFrom } from '../labels.ts';
import { threadName, threadsOf, waitingCall } from './names.ts';

/** Why nothing orders the two: moments that come between them, the end of the last sentence, and what would. */
interface Reason {
  between?: (Moment | null)[];
  why: Prose;
  fix: Prose;
}

/** The bytes that both sides reach. */
export function contested({ earlier, later }: DataRace): { offset: number; size: number } {
  const offset = Math.max(earlier.offset, later.offset);
  return { offset, size: Math.min(earlier.offset + earlier.size, later.offset + later.size) - offset };
}

/** At the step that is about to do it, where its thread is the running one. */
function momentOf(past: Past, role: Moment['role'], { step, site, call }: Deed, text: Prose): Moment | null {
  const instant: Instant = { step: step - 1, mark: 0, site, activation: past.timeline.calls.at(call) };
  return moment(past, role, instant, text);
}

function lockLabel(past: Past, { block, offset }: HeldLock): Prose {
  const lock = valuesAround(block, offset).find(({ type }) => isMutex(type));
  return lock ? placeLabel(past, block, lock.offset, sizeOf(lock.type), lock.type) : blockLabel(past, block);
}

const isOwnLocal = (block: Block, { thread }: Access): boolean => thread !== 0 && block.activation?.thread === thread;

function lockReason(past: Past, { earlier, later }: DataRace, other: string): Reason | null {
  const [first, second] = [earlier.held, later.held];
  if (first && second) {
    const areCopies = first.block.slot === second.block.slot && isOwnLocal(second.block, later);
    const name = variableName(first.block);
    const isNamedAlike = !!name && name === variableName(second.block) && first.offset === second.offset;
    return areCopies
      ? {
          why: say`it holds its own ${lockLabel(past, second)}, not the one that ${other} held`,
          fix: say`A mutex keeps out only those who lock that very mutex, and a copy is another one. Keep one, and lock it through a pointer.`,
        }
      : {
          why: say`it holds ${isNamedAlike ? 'another ' : ''}${lockLabel(past, second)}, which isn't the mutex that ${other} held`,
          fix: say`Guard these bytes with one and the same mutex, wherever they are read or written.`,
        };
  }
  const lock = first ?? second;
  if (!lock) return null;
  const label = lockLabel(past, lock);
  return {
    why: first ? say`it doesn't hold ${label}` : say`it holds ${label}, but ${other} didn't`,
    fix: say`A mutex protects only what every thread does while holding it. Hold ${label} for both accesses, reads too.`,
  };
}

function signalReason(past: Past, { sent, received }: Signal, other: string, own: string): Reason {
  const label = ({ block, offset, size }: AtomicDeed): Prose => placeLabel(past, block, offset, size);
  const [isReleased, isAcquired] = [releases(sent.order), acquires(received.order)];
  const stores = say`${other} stores to ${label(sent)} with <.${sent.order}>${isReleased ? '' : ', which publishes no other write'}`;
  const loads = say`${own} reads that with <.${received.order}>${isAcquired ? '' : ', which takes in no other write'}`;
  return {
    between: [momentOf(past, 'aimed', sent, stores), momentOf(past, 'aimed', received, loads)],
    why: say`only a release that an acquire reads would order the two`,
    fix: say`If ${label(sent)} is what makes this safe, store to it with <.release> and read it with <.acquire>. A read-modify-write that does both takes <.acq_rel>.`,
  };
}

function sharingFix(race: DataRace): Prose {
  const { block, earlier, later } = race;
  const { offset, size } = contested(race);
  if (earlier.isAtomic || later.isAtomic)
    return say`An atomic access is safe only against other atomic ones. Make the other access atomic too.`;
  if ([earlier, later].some(({ site }) => stdCalleeAt(site)))
    return say`std takes no lock for this. Hold one <Mutex> around each use, or give each thread its own and combine them at the end.`;
  const type = valueAround(block, offset, size)?.type;
  const isWord = type && (type.kind === 'int' || type.kind === 'bool') && sizeOf(type) <= 8;
  const atomic = isWord
    ? say` If this value is all that they share, an atomic <${friendlyName(type)}> will do: see <std.atomic>.`
    : '';
  return say`Hold one <Mutex> around every access, reads too.${atomic}`;
}

function timingReason(past: Past, race: DataRace, first: ThreadRecord, second: ThreadRecord): Reason {
  const { earlier, later, slept, isEnd, block } = race;
  const { claim } = first;
  const hasSlept = slept && slept.step >= first.started.step && first.id !== 0;
  const between = hasSlept
    ? [momentOf(past, 'aimed', { ...later, ...slept }, say`${threadName(second)} sleeps, which orders nothing`)]
    : [];
  const isParent = first.id !== 0 && first.started.activation?.thread === second.id;
  const wait = say`Wait for ${threadName(first)}, with ${waitingCall(first)},`;
  if (isEnd && isParent) {
    const before = block.allocation ? say`freeing it` : say`${ownerLabel(block)} returns`;
    return { between, why: say`it hasn't waited for ${threadName(first)}`, fix: say`${wait} before ${before}.` };
  }
  if (isParent) {
    const isJoinedLater = claim && !claim.isDetach && claim.by === second.id && claim.at.step > later.step;
    return {
      between,
      why: isJoinedLater
        ? say`${callAt(claim.at.site)} comes only afterwards`
        : say`it hasn't waited for ${threadName(first)}`,
      fix: say`${wait} before this. If both must run at once, hold one <Mutex> around every access.`,
    };
  }
  const isChild = second.started.activation?.thread === first.id && second.started.step <= earlier.step;
  const byValue = block.slot && !later.isWrite ? ' If it needs only the value, pass that and not a pointer.' : '';
  if (isChild && !isEnd)
    return {
      why: say`it had been started before that, so either could have come first`,
      fix:
        earlier.site === later.site
          ? sharingFix(race)
          : say`Do that before starting ${threadName(second)}, or after its ${waitingCall(second)}.${byValue} If both must run at once, hold one <Mutex> around every access.`,
    };
  return {
    why: say`no lock, join or release and acquire comes between the two`,
    fix: isEnd
      ? say`End it only after every thread that uses it has said that it is done, through a join, a mutex or a release.`
      : sharingFix(race),
  };
}

export function tellDataRace(past: Past, race: DataRace, at: Instant): Told {
  const { block, earlier, later, signal, isEnd } = race;
  const [first, second] = [earlier, later].map(({ thread }) => threadsOf(past)[thread]);
  const [other, own] = [first, second].map(threadName);
  const { offset, size } = contested(race);
  const namesake = [earlier, later]
    .map(({ call }) => past.timeline.calls.at(call))
    .find((call) => hasNamesake(call, block));
  const place = seenFrom(namesake ?? null, block, placeLabel(past, block, offset, size));
  const isMisordered = signal && !(releases(signal.sent.order) && acquires(signal.received.order));
  const {
    between = [],
    why,
    fix,
  } = (isEnd ? null : lockReason(past, race, other)) ??
  (isMisordered ? signalReason(past, signal, other, own) : timingReason(past, race, first, second));
  const does = ({ isWrite, isAtomic, site }: Access, what: Prose): Prose => {
    const call = stdCallAt(site);
    return say`${isWrite ? 'writes' : 'reads'} ${what}${isAtomic ? ' atomically' : ''}${call ? say` in ${call}` : ''}`;
  };
  const ends = block.allocation ? say`frees it` : say`returns from ${ownerLabel(block)}, whose frame holds it`;
  const holding = earlier.held ? say`, holding ${lockLabel(past, earlier.held)}` : '';
  const verb = isEnd ? (block.allocation ? 'frees' : 'ends') : later.isWrite ? 'writes' : 'reads';
  const last = say`${own} ${isEnd ? ends : does(later, say`it`)}: ${why}`;
  return {
    message: say`${other} ${earlier.isWrite ? 'writes' : 'reads'} ${place} and ${own} ${verb} it, with nothing to order the two`,
    story: [
      createdMoment(past, block),
      ...[momentOf(past, 'used', earlier, say`${other} ${does(earlier, place)}${holding}`), ...between]
        .filter((each) => each !== null)
        .sort((a, b) => a.step - b.step),
      moment(past, 'used', at, last),
    ],
    fix,
  };
}
