/**
 * Every call of the user's functions, as a row of a table. Its `Activation` is kept only if something refers
 * to it; any other is made again from the row when it is asked for.
 */
import { Activation, type FrameShape, type Site } from '../memory/history.ts';
import type { Space } from '../memory/space.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import type { Code } from './frame.ts';
import { ResultLog } from './result-log.ts';
import { CHUNK_BITS, Table } from './table.ts';

const ID = 0;
const CODE = 1;
const THREAD = 2;
/** A row, or -1. */
const CALLER = 3;
const CALL_OP = 4;
const DEPTH = 5;
const SPACE = 6;
const BASE = 7;
export const BORN_STEP = 8;
const DIED_STEP = 9;
const DIED_MARK = 10;
const RETURN_OP = 11;
const COLUMNS = 12;

/** Gives objects numbers, so that a table can hold them. */
class Numbering<Item> {
  readonly items: Item[] = [];
  private readonly numbers = new Map<Item, number>();
  private last = 0;

  of(item: Item): number {
    if (this.items.length > 0 && this.items[this.last] === item) return this.last;
    let number = this.numbers.get(item);
    if (number === undefined) this.numbers.set(item, (number = this.items.push(item) - 1));
    return (this.last = number);
  }
}

export class CallLog {
  readonly results = new ResultLog();
  readonly table: Table = new Table(COLUMNS, (row) => this.table.chunks[row >> CHUNK_BITS][BORN_STEP]);
  private readonly codes = new Numbering<FrameShape>();
  private readonly spaces = new Numbering<Space>();
  /** By row. */
  readonly kept = new Map<number, Activation>();

  get length(): number {
    return this.table.length;
  }

  /** Of every function of the user's that was called. */
  get shapes(): readonly FrameShape[] {
    return this.codes.items;
  }

  /** `activation.row` must be `length`. `callOp` is the op of its caller that made the call. */
  add(activation: Activation, code: Code, callOp: number): void {
    const at = this.table.addRow();
    const cells = this.table.lastChunk;
    cells[at + ID] = activation.id;
    cells[at + CODE] = this.codes.of(code);
    cells[at + THREAD] = activation.thread;
    cells[at + CALLER] = activation.caller === null ? -1 : activation.caller.row;
    cells[at + CALL_OP] = callOp;
    cells[at + DEPTH] = activation.depth;
    cells[at + SPACE] = this.spaces.of(activation.space);
    cells[at + BASE] = activation.base;
    cells[at + BORN_STEP] = activation.bornStep;
  }

  noteReturn({ row, diedStep, diedMark }: Activation, returnOp: number): void {
    this.table.set(row, DIED_STEP, diedStep);
    this.table.set(row, DIED_MARK, diedMark);
    this.table.set(row, RETURN_OP, returnOp);
  }

  /** Makes `at` answer with this very object, and with its callers. Every live call is kept before anyone asks. */
  keep(activation: Activation | null): void {
    for (let at = activation; at !== null && !at.isKept; at = at.caller) {
      at.isKept = true;
      this.kept.set(at.row, at);
    }
  }

  /** They include every call that has a block. */
  keptCalls(): Activation[] {
    return [...this.kept.values()].sort((a, b) => a.row - b.row);
  }

  at(row: number): Activation {
    const missing: number[] = [];
    let outer = row;
    for (; outer >= 0 && !this.kept.has(outer); outer = this.table.get(outer, CALLER)) missing.push(outer);
    let activation = this.kept.get(outer) ?? null;
    for (const each of missing.reverse()) this.keep((activation = this.revive(each, activation)));
    return activation as Activation;
  }

  private revive(row: number, caller: Activation | null): Activation {
    const get = (column: number): number => this.table.get(row, column);
    const callSite = caller && this.siteOf(caller.row, get(CALL_OP));
    const [code, space] = [this.codes.items[get(CODE)], this.spaces.items[get(SPACE)]];
    const activation = new Activation(
      row,
      get(ID),
      code,
      get(THREAD),
      caller,
      callSite,
      space,
      get(BASE),
      get(BORN_STEP),
    );
    activation.diedStep = get(DIED_STEP);
    activation.diedMark = get(DIED_MARK);
    activation.returnSite = this.siteOf(row, get(RETURN_OP));
    return activation;
  }

  siteOf(row: number, op: number): Site {
    const shape = this.keptIfForgotten(row)?.shape ?? this.codes.items[this.table.get(row, CODE)];
    return (shape.sites as readonly Site[])[op];
  }

  /** -1 for the row -1. */
  threadOf(row: number): number {
    return row < 0 ? -1 : (this.keptIfForgotten(row)?.thread ?? this.table.get(row, THREAD));
  }

  depthOf(row: number): number {
    return this.keptIfForgotten(row)?.depth ?? this.table.get(row, DEPTH);
  }

  /** A call may outlast its row by millions of steps. */
  private keptIfForgotten(row: number): Activation | undefined {
    return this.table.chunks[row >> CHUNK_BITS].length === COLUMNS ? this.kept.get(row) : undefined;
  }

  /** At most `count` calls, from row `first` on. */
  slice(first: number, count: number): Activation[] {
    return Array.from({ length: Math.max(Math.min(count, this.length - first), 0) }, (_, index) =>
      this.at(first + index),
    );
  }

  /** The last call whose id is at most `id`: the one with that slot, if any has. */
  nearId(id: number): Activation | null {
    const owns = (call: Activation): boolean => id >= call.id && id <= call.id + call.shape.slots.length;
    const count = ifRecorded(() => this.table.countUpTo(ID, id), -1);
    if (count < 0) return [...this.kept.values()].find(owns) ?? this.at(this.table.countUpTo(ID, id));
    return count > 0 ? this.at(count - 1) : null;
  }

  bornDuring(step: number): Activation[] {
    const first = this.table.countUpTo(BORN_STEP, step - 1);
    return this.slice(first, this.table.countUpTo(BORN_STEP, step) - first);
  }
}
