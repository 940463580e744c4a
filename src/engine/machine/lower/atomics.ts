/** Loads and stores that mean something else to another thread than a plain access of all their bytes. */
import type { Atomic, Load } from '../../ir/instructions.ts';
import { advance } from '../../memory/datum.ts';
import { isBuiltForThreads } from '../../stdlib/known/threads.ts';
import { layoutOf } from '../../types/layout.ts';
import type { Op } from '../frame.ts';
import type { Builder } from './builder.ts';

/** The op of a load or store, which the scheduler, if there is one, gets to see if it is atomic. */
export function withOrder(access: Op, atomic: Atomic | undefined, pointer: number, offset: number): Op {
  if (!atomic) return access;
  return (r, frame, machine) => {
    if (machine.scheduler === null) access(r, frame, machine);
    else machine.scheduler.atomically(access, frame, advance(r[pointer], offset), atomic);
  };
}

/**
 * Some loads take a whole value for the sake of a part. A test of a tag races only for the tag. A copy of a struct that
 * is built for threads, as in `for (workers) |w| w.thread.join()`, races for nothing, which errs toward a miss.
 */
export function asPartialRead({ usage, isUsers }: Builder, load: Load, access: Op): Op {
  const tagOffset = usage.isOnlyTested(load) ? layoutOf(load.type).tagOffset : null;
  const part = tagOffset ?? (isUsers && isBuiltForThreads(load.type) ? 'none' : null);
  if (part === null) return access;
  return (r, frame, machine) => {
    const races = machine.scheduler?.races;
    if (races) races.partRead = part;
    access(r, frame, machine);
    if (races) races.partRead = null;
  };
}
