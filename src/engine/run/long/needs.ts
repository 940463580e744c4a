/** What a recording of a long run is to keep. Steps and the ids of blocks are the same in every recording. */
import { Block } from '../../memory/block.ts';
import { Activation, NEVER } from '../../memory/history.ts';
import type { Need } from '../../memory/unrecorded.ts';
import type { Recording } from '../run.ts';

/** An incident holds its instants and blocks directly, or in a value, a file or a thread. */
const MAX_DEPTH = 2;
/** As far up as a story follows a handle or a result. */
const MAX_CALLERS = 8;

export class Needs {
  readonly steps = new Set([1]);
  readonly marks = new Set<number>();
  readonly blocks = new Set<number>();
  /** Those that a fault found in no block, which may be because the block was forgotten. */
  readonly addresses = new Set<number>();

  get size(): number {
    return this.steps.size + this.marks.size + this.blocks.size + this.addresses.size;
  }

  add({ step, mark, block }: Need): void {
    if (step !== undefined && step < NEVER) this.steps.add(step);
    if (mark !== undefined) this.marks.add(mark);
    if (block) this.blocks.add(block);
  }

  /** Everything that the recording's stories are sure to be about. */
  addSubjectsOf({ past: { machine }, stops, observations }: Recording): void {
    for (const { incident, at } of machine.incidents.entries) {
      this.addWithin(incident, 0);
      this.addWithin(at, MAX_DEPTH);
      if ('address' in incident && !incident.block) this.addresses.add(incident.address);
    }
    for (const { surprise, at } of machine.surprises.entries) this.addWithin({ ...surprise, at }, 0);
    for (const stopped of stops.values()) this.addWithin(stopped, 0);
    for (const { hint } of observations) for (const { step } of hint.story) this.add({ step });
  }

  private addWithin(record: object, depth: number): void {
    if (record instanceof Block) return this.addBlock(record.real);
    if (record instanceof Activation) return this.addReturns(record);
    if ('step' in record && typeof record.step === 'number') this.add({ step: record.step });
    if ('activation' in record && record.activation instanceof Activation) this.addReturns(record.activation);
    if (depth >= MAX_DEPTH || ArrayBuffer.isView(record) || Array.isArray(record)) return;
    for (const part of Object.values(record) as unknown[])
      if (typeof part === 'object' && part !== null) this.addWithin(part, depth + 1);
  }

  private addBlock({ id, allocation, activation, bornStep, scopeEnd }: Block): void {
    this.add({ block: id });
    const steps = [allocation?.born.step, allocation?.death?.at.step, scopeEnd?.step, activation?.bornStep, bornStep];
    for (const step of [...steps, activation?.diedStep]) this.add({ step });
    if (allocation?.parent) this.addBlock(allocation.parent);
  }

  private addReturns(innermost: Activation): void {
    let call: Activation | null = innermost;
    for (let count = 0; call && count < MAX_CALLERS; count++, call = call.caller) this.add({ step: call.diedStep });
  }
}
