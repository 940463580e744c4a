/** Threads and futures as things that must be joined or awaited, once, and what ends with a thread. */
import { stdCalleeAt, type Instant } from '../../memory/history.ts';
import type { LeftoverThread, UseAfterJoin } from '../../memory/incident.ts';
import type { ThreadRecord } from '../../memory/thread.ts';
import { say, type Prose } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import { isGroup, isThreadPool } from '../../stdlib/known/threads.ts';
import type { Past } from '../../trace/past.ts';
import { typesAround } from '../../trace/paths.ts';
import { aimedMoment } from '../findings/aim.ts';
import type { BadUse } from '../findings/culprit.ts';
import { callAt, createdMoment, followText, moment, threadOf, type Told } from '../findings/story.ts';
import { blockLabel, ownerLabel } from '../labels.ts';
import { functionLabel } from '../words.ts';
import { isTask, threadName, threadsOf, waitingCall } from './names.ts';

const startedMoment = (past: Past, thread: ThreadRecord): Moment | null =>
  moment(past, 'created', thread.started, say`${callAt(thread.started.site)} starts ${threadName(thread)}`);

export function tellUseAfterJoin(past: Past, { thread }: UseAfterJoin, at: Instant): Told {
  const { claim } = thread;
  const name = threadName(thread);
  const done = isTask(thread) ? 'awaited or cancelled' : claim?.isDetach ? 'detached' : 'joined';
  const frees = claim?.isDetach ? say`gives up the handle` : say`waits for it, and uses up the handle`;
  const deferred = at.site.deferral ? say`this <${at.site.deferral}> runs ` : '';
  return {
    message: say`${name} was already ${done}`,
    story: [
      startedMoment(past, thread),
      claim && moment(past, 'ended', claim.at, say`${callAt(claim.at.site)} ${frees}`),
      moment(past, 'used', at, say`${deferred}${callAt(at.site)} ${deferred ? 'on' : 'uses'} the same handle again`),
    ],
    fix: isTask(thread)
      ? say`A <Future> remembers that it was awaited, but a copy of it doesn't. Keep one, and reach it through a pointer.`
      : say`Call either <join()> or <detach()>, exactly once for each thread. Copies of a <Thread> are the same handle.`,
  };
}

function leftoverFix({ kind }: ThreadRecord, isByError: boolean): Prose {
  const skipped = isByError ? say` A <defer> also runs when an error leaves the function.` : '';
  if (kind === 'thread')
    return say`Keep the handle and call <join()> on it, for example with a <defer> right after the spawn. If it may be cut off, call <detach()>.${skipped}`;
  if (kind === 'member')
    return say`Call the group's <await()> to let its tasks finish, and put its <cancel()> in a <defer> for the other ways out.${skipped}`;
  return say`Keep the future in a <var>, and put its <cancel()> in a <defer> right after it. After an <await()>, that does nothing.${skipped}`;
}

export function tellLeftover(past: Past, { thread, isRunning }: LeftoverThread, at: Instant): Told {
  const { started } = thread;
  const name = threadName(thread);
  const missing = isTask(thread) ? 'awaited nor cancelled' : 'joined nor detached';
  const returned = started.activation && past.returnOf(started.activation);
  const left = returned && returned.step <= at.step && returned.site !== at.site ? returned : null;
  const isByError = returned?.site.exit === 'error';
  const how = isByError ? 'returns an error' : 'returns';
  const entry = past.machine.program.main ? say`<main()>` : 'the test';
  const state = isRunning ? `${name} hasn't finished` : `what ${name} held is never released`;
  const last = at.activation
    ? say`${callAt(at.site)} is reached, and ${state}`
    : say`${entry} ${left ? 'returns' : how}, and ${state}`;
  return {
    location: started.site,
    message: say`${name} is neither ${missing}`,
    story: [
      startedMoment(past, thread),
      left?.activation
        ? moment(past, 'ended', left, say`${functionLabel(left.activation.shape)} ${how} without waiting for it`)
        : null,
      moment(past, 'used', at, last),
    ],
    fix: leftoverFix(thread, isByError),
  };
}

function tellDeadThreadLocal(past: Past, { block, at, culprit, access }: BadUse, ended: Instant): Told {
  const name = threadName(threadsOf(past)[block.thread ?? 0]);
  const label = blockLabel(past, block);
  const declared = { step: block.bornStep, site: block.cell?.location ?? null };
  return {
    message: say`${culprit.name} points at a <threadlocal> whose thread has ended`,
    story: [
      moment(past, 'created', declared, say`${name} has a ${label} of its own`),
      aimedMoment(past, at, culprit, block, ended),
      moment(past, 'ended', ended, say`${name} ends, and its ${label} is gone`),
      moment(past, 'used', at, followText(at, access)),
    ],
    fix: say`Have the thread copy the value out, into memory that outlives it, and not a pointer to ${label}.`,
  };
}

function tellMoved(past: Past, { block, at, bornStep }: BadUse, returned: Instant, isPool: boolean): Told {
  const [whole, parts] = isPool ? ['pool', 'workers'] : ['group', 'tasks'];
  const left = say`${ownerLabel(block)} returns, and the ${parts} keep the address of its ${blockLabel(past, block)}`;
  return {
    message: say`the ${whole} has moved, and its ${parts} still point into a frame that has returned`,
    story: [
      createdMoment(past, block, bornStep),
      moment(past, 'ended', returned, left),
      moment(past, 'used', at, say`${callAt(at.site)} needs those ${parts}`),
    ],
    fix: isPool
      ? say`A <Thread.Pool> must stay where <init()> found it. Declare it in the caller, or on the heap, and initialise it there through a pointer.`
      : say`A <Group> must stay where it is while it has tasks. Declare it in the caller, and pass a pointer to it.`,
  };
}

/** Null unless the memory that is gone was a `threadlocal`, a pool of threads or a group of tasks. */
export function tellGoneWithThreads(past: Past, use: BadUse): Told | null {
  const { block, address, at } = use;
  if (block.thread && block.scopeEnd) return tellDeadThreadLocal(past, use, block.scopeEnd);
  const returned = block.activation && past.returnOf(block.activation);
  const container = stdCalleeAt(at.site)?.container;
  if (!returned || !container || !(isThreadPool(container) || isGroup(container))) return null;
  // Unless it was copied out, the pointer to it is itself the one that dangles.
  const isMoved = past.timeline.aggregateReads.some(({ holder }) => holder === block.id);
  const isInside = typesAround(block, address - block.address).includes(container);
  return isMoved && isInside ? tellMoved(past, use, returned, isThreadPool(container)) : null;
}

/** For memory that `ender` ended while the thread of `use` still needed it. */
export function waitAdvice(past: Past, ender: number, use: Instant, before: Prose): Prose {
  const user = threadsOf(past)[threadOf(use)];
  const noun = isTask(user) ? 'task' : 'thread';
  return user.id !== 0 && threadOf(user.started) === ender
    ? say`Wait for the ${noun}, with ${waitingCall(user)}, before ${before}. Or give the ${noun} memory of its own, which outlives that.`
    : say`Another thread still uses it when ${before}. Let whichever is the last to use it own it, or give each a copy.`;
}
