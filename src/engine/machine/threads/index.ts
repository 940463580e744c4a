/** The TypeScript side of the calls for threads in `host.zig`, which documents them. It is loaded on demand. */
import { Pointer, sum, type Datum } from '../../memory/datum.ts';
import { THREAD_KINDS } from '../../memory/thread.ts';
import { definedInteger } from '../defined.ts';
import { calleeOf } from '../lower/calls.ts';
import type { Machine } from '../machine.ts';
import { ORDERS } from './clocks.ts';
import { Scheduler } from './scheduler.ts';
import type { Thread } from './thread.ts';

type Hook = (scheduler: Scheduler, args: readonly Datum[]) => number | boolean | void;

const FOREVER = 2n ** 64n - 1n;
/** Whatever less is asked for, a real thread has some pages. */
const LEAST_STACK = 16 << 10;

const numberOf = ({ machine }: Scheduler, value: Datum): number => Number(definedInteger(machine, value, 'call'));
const threadOf = (scheduler: Scheduler, id: Datum): Thread | undefined => scheduler.all[numberOf(scheduler, id)];

const HOOKS: Record<string, Hook> = {
  spawnThread(scheduler, [start, context, kind, stackSize, owner, failsTestIfDropped]) {
    const size = Math.max(numberOf(scheduler, stackSize), LEAST_STACK);
    const fn = calleeOf(scheduler.machine, start);
    const thread = scheduler.spawn(fn, context, THREAD_KINDS[numberOf(scheduler, kind)], size);
    thread.owner = numberOf(scheduler, owner);
    thread.failsTestIfDropped = failsTestIfDropped === 1;
    return thread.id;
  },

  claimThread(scheduler, [id, isDetach]) {
    const { machine, current } = scheduler;
    const thread = threadOf(scheduler, id);
    if (thread?.claim) machine.raise({ kind: 'use-after-join', thread });
    else if (thread) thread.claim = { isDetach: isDetach === 1, at: machine.now(), by: current.id };
  },

  waitForThread(scheduler, [id]) {
    const thread = threadOf(scheduler, id);
    const isRunning = thread !== undefined && thread.status !== 'ended';
    if (isRunning) scheduler.block('joining', thread.id);
    else if (thread) scheduler.races?.join(thread);
    return isRunning;
  },

  hasEnded: (scheduler, [id]) => threadOf(scheduler, id)?.status === 'ended',

  hasRoom(scheduler, [owner, limit, isAsync]) {
    scheduler.isConcurrent = true;
    if (scheduler.machine.options.originalOrder) return isAsync === 0;
    return scheduler.alive.filter((thread) => thread.owner === owner).length < numberOf(scheduler, limit);
  },

  keepsLimits: ({ machine }) => !machine.options.originalOrder,

  nextTask(scheduler, [owner, after]) {
    const { all } = scheduler;
    if (after === 0) scheduler.reportLeftovers(numberOf(scheduler, owner));
    for (let id = numberOf(scheduler, after) + 1; id < all.length; id++) if (all[id].owner === owner) return id;
    return 0;
  },

  waitOnAddress(scheduler, [address, nanoseconds]) {
    const { machine } = scheduler;
    const duration = definedInteger(machine, nanoseconds, 'call');
    const deadline =
      typeof duration === 'bigint' && duration >= FOREVER ? null : sum(machine.clock, duration > 0 ? duration : 0);
    if (address === 0) scheduler.races?.noteSleep();
    scheduler.block(address === 0 ? 'sleeping' : 'waiting', numberOf(scheduler, address), deadline);
    if (address instanceof Pointer) scheduler.current.on = new Pointer(address.block.real, address.offset);
  },

  wakeAddress(scheduler, [address, count]) {
    const wanted = numberOf(scheduler, address);
    const waiters = scheduler.alive.filter(({ status, target }) => status === 'waiting' && target === wanted);
    for (const thread of waiters.sort((a, b) => a.ticket - b.ticket).slice(0, numberOf(scheduler, count))) {
      thread.wasSignalled = true;
      scheduler.wake(thread);
    }
  },

  wasSignalled: ({ current }) => current.wasSignalled,

  wakeThread(scheduler, [id]) {
    const thread = threadOf(scheduler, id);
    if (thread) scheduler.wake(thread);
  },

  yieldThread(scheduler) {
    scheduler.parting = 'yield';
  },

  acquire: ({ races }, [object]) => races?.acquireObject(object),
  release: ({ races }, [object]) => races?.releaseObject(object),
  fence: (scheduler, [order]) => scheduler.races?.fence(ORDERS[numberOf(scheduler, order)]),

  trustAllocators(scheduler) {
    scheduler.trustsAllocators = true;
  },
};

/** Null if there is no such call. */
export function callThreadHook(machine: Machine, name: string, args: readonly Datum[]): number | null {
  if (!Object.hasOwn(HOOKS, name)) return null;
  return Number(HOOKS[name]((machine.scheduler ??= new Scheduler(machine)), args) ?? 0);
}
