/** What hangs on a `bool`. An op that yields one follows the exit itself, so the branch or check needs no op. */
import type { Datum } from '../../memory/datum.ts';
import { BOOL } from '../../types/construct.ts';
import { definedInteger } from '../defined.ts';
import type { Frame } from '../frame.ts';
import type { Machine } from '../machine.ts';

export interface Label {
  pc: number;
}

export const newLabel = (): Label => ({ pc: 0 });

export type Panicker = (registers: Datum[], machine: Machine) => never;

export class Exit {
  /** The value with which the next op runs. */
  staysOn = 1;
  /** Where the other value leads: to a label or a panic, or neither while nothing hangs on it. */
  label: Label | null = null;
  panic: Panicker | null = null;

  /** For a value that isn't plainly `staysOn`. */
  follow(value: Datum, frame: Frame, machine: Machine): void {
    const { label, panic } = this;
    if (label !== null) {
      if (definedInteger(machine, value, 'branch', BOOL) !== this.staysOn) frame.pc = label.pc;
    } else if (panic !== null && definedInteger(machine, value, 'check', BOOL) !== this.staysOn) {
      panic(frame.registers, machine);
    }
  }
}
