/** What the machine notes at each step, beside the journal. */

import type { Pointer } from '../memory/datum.ts';
import type { Activation, Site } from '../memory/history.ts';
import type { Prose } from '../prose.ts';
import { CallLog } from './call-log.ts';
import type { OutputStream } from './host-call.ts';
import { Table } from './table.ts';

/** Where a thread stands. */
export interface ThreadState {
  readonly activation: Activation | null;
  readonly site: Site;
}

/** Each record's `step` is the one during which it happened. */
export interface Output {
  readonly step: number;
  readonly stream: OutputStream;
  readonly bytes: Uint8Array;
  /** Where the bytes lay, if that is the user's memory, and the journal's length then. */
  readonly from: Pointer | null;
  /** The row of the call that printed it, or -1. */
  readonly call: number;
  readonly mark: number;
}

/** The user's code read a whole aggregate in order to store or return it. */
export interface AggregateRead {
  readonly step: number;
  readonly holder: number;
  /** In the holder's space. */
  readonly index: number;
  readonly size: number;
  readonly isReturned: boolean;
}

/** They serve only to explain a step, so a long run can do without the later ones. */
const MAX_AGGREGATE_READS = 100_000;

/** The running call's row, or -1. */
const CALL = 0;
const OP = 1;
const MARK = 2;

export class Timeline {
  count = 0;
  readonly outputs: Output[] = [];
  readonly aggregateReads: AggregateRead[] = [];
  /** The steps that show how `main` or a test ended, and how. */
  readonly endings = new Map<number, Prose>();
  readonly steps = new Table(3, (row) => row + 1);
  /** For the steps that are outside every call. */
  private readonly outerSites = new Map<number, Site>();

  constructor(readonly calls = new CallLog()) {}

  /** A step at an op of a call. */
  add(call: Activation | null, op: number, mark: number): void {
    const at = this.steps.addRow();
    const cells = this.steps.lastChunk;
    cells[at + CALL] = call === null ? -1 : call.row;
    cells[at + OP] = op;
    cells[at + MARK] = mark;
    this.count++;
  }

  addOutside(site: Site, mark: number): void {
    this.add(null, 0, mark);
    this.outerSites.set(this.count, site);
  }

  noteAggregateRead(holder: number, index: number, size: number, isReturned: boolean): void {
    if (this.aggregateReads.length < MAX_AGGREGATE_READS)
      this.aggregateReads.push({ step: this.count, holder, index, size, isReturned });
  }

  /** The row of the call that takes a step, or -1. */
  callAt(step: number): number {
    return this.steps.get(step - 1, CALL);
  }

  siteAt(step: number): Site {
    return this.outerSites.get(step) ?? this.calls.siteOf(this.callAt(step), this.steps.get(step - 1, OP));
  }

  positionAt(step: number): ThreadState {
    const call = this.callAt(step);
    return { activation: call < 0 ? null : this.calls.at(call), site: this.siteAt(step) };
  }

  /** The journal's length as `step` begins. */
  markAt(step: number): number {
    return step < 1 || this.count === 0 ? 1 : this.steps.get(Math.min(step, this.count) - 1, MARK);
  }

  /** The step during which a journal entry was made; 0 if before the first. */
  stepOfEntry(entry: number): number {
    return this.steps.countUpTo(MARK, entry);
  }
}
