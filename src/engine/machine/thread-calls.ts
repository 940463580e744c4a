/** The host calls for threads and the clock. The scheduler is loaded by the first that can't do without it. */
import { sum, type Datum } from '../memory/datum.ts';
import { onDemand } from '../on-demand.ts';
import type { Machine } from './machine.ts';

const threads = onDemand(() => import('./threads/index.ts'));

/** So that two readings differ, and a loop that watches the clock ends. */
const READING_NANOSECONDS = 1_000;

/** These do nothing while there is no other thread. */
const IDLE_WHILE_ALONE = new Set(['yieldThread', 'wakeAddress', 'acquire', 'release', 'fence', 'nextTask']);

/** Null if there is no such call. */
export function callForThreads(machine: Machine, name: string, args: readonly Datum[]): Datum | null {
  if (name === 'elapsed') return (machine.clock = sum(machine.clock, READING_NANOSECONDS));
  if (name === 'currentThread') return machine.thread;
  return !machine.scheduler && IDLE_WHILE_ALONE.has(name) ? 0 : threads().callThreadHook(machine, name, args);
}
