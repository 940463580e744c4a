/** Loads and stores that mean something else to another thread than a plain access of all their bytes. */
import type { Atomic, Load } from '../../ir/instructions.ts';
import { advance } from '../../memory/datum.ts';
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

/** A whole value is loaded to test its tag, where a real program reads only the tag, and so races only for that. */
export function asTagTest({ usage }: Builder, load: Load, access: Op): Op {
  const tagOffset = usage.isOnlyTested(load) ? layoutOf(load.type).tagOffset : null;
  if (tagOffset === null) return access;
  return (r, frame, machine) => {
    const races = machine.scheduler?.races;
    if (races) races.tagOffset = tagOffset;
    access(r, frame, machine);
    if (races) races.tagOffset = null;
  };
}
