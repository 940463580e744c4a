/** What hangs on a `bool`. An op that yields one follows the exit itself, so the branch or check needs no op. */
import { Vague, type Datum } from '../../memory/datum.ts';
import { BOOL } from '../../types/construct.ts';
import { definedInteger } from '../defined.ts';
import type { Frame } from '../frame.ts';
import type { Machine } from '../machine.ts';

export interface Label {
  pc: number;
}

export const newLabel = (): Label => ({ pc: 0 });

export type Panicker = (registers: Datum[], machine: Machine) => void;

export class Exit {
  /** The value with which the next op runs. */
  staysOn = 1;
  /** Where the other value leads: to a label or a panic, or neither while nothing hangs on it. */
  label: Label | null = null;
  panic: Panicker | null = null;

  /** For a value that isn't plainly `staysOn`. */
  follow(value: Datum, frame: Frame, machine: Machine): void {
    const { label, panic } = this;
    if (label === null && panic === null) return;
    if (value !== 0 && value !== 1 && this.truthOf(value, machine) === this.staysOn) return;
    if (label !== null) frame.pc = label.pc;
    else panic?.(frame.registers, machine);
  }

  private truthOf(value: Datum, machine: Machine): number {
    const isBranch = this.label !== null;
    if (value instanceof Vague && !isBranch && machine.isUnchecked) return this.staysOn;
    // A run that keeps going reads garbage, which is no second bug.
    if (typeof value === 'number' && !machine.hasFaulted) machine.raise({ kind: 'invalid-value', type: null, value });
    return Number(definedInteger(machine, value, isBranch ? 'branch' : 'check', BOOL)) & 1;
  }
}
