/** Where things stood when `main` or a test stopped, which is gone once its frames are. */
import type { Datum } from '../memory/datum.ts';
import type { Instant } from '../memory/history.ts';
import type { Ending } from './halt.ts';
import type { Machine } from './machine.ts';
import { passedArguments } from './passed-arguments.ts';

export interface Waiter {
  readonly thread: number;
  readonly at: Instant;
  /** The arguments of the call that the user's code is in. */
  readonly passed: readonly Datum[];
}

export interface Stopped extends Omit<Waiter, 'thread'> {
  readonly ending: Ending;
  /** In a deadlock, the threads that wait in the user's code. */
  readonly waiters: readonly Waiter[];
}

export function stoppedAt(machine: Machine, ending: Ending): Stopped {
  const at = machine.now();
  const blocked = ending.isDeadlock ? (machine.scheduler?.alive ?? []) : [];
  const waiters = blocked.flatMap(({ id, frame }) => {
    const { site, activation = null } = frame.user ?? {};
    return site ? [{ thread: id, at: { ...at, site, activation }, passed: passedArguments(frame) }] : [];
  });
  return { ending, at, passed: passedArguments(machine.frame), waiters };
}
