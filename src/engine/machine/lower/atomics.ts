import type { Atomic } from '../../ir/instructions.ts';
import { advance } from '../../memory/datum.ts';
import type { Op } from '../frame.ts';

/** The op of a load or store, which the scheduler, if there is one, gets to see if it is atomic. */
export function withOrder(access: Op, atomic: Atomic | undefined, pointer: number, offset: number): Op {
  if (!atomic) return access;
  return (r, frame, machine) => {
    if (machine.scheduler === null) access(r, frame, machine);
    else machine.scheduler.atomically(access, frame, advance(r[pointer], offset), atomic);
  };
}
