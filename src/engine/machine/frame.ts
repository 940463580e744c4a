/** A function as the machine runs it, and one call of it. */
import type { Block } from '../memory/block.ts';
import type { Datum } from '../memory/datum.ts';
import type { Activation, FrameShape, Site } from '../memory/history.ts';
import type { Space } from '../memory/space.ts';
import type { Sketch } from './lower/sketch.ts';
import type { Machine } from './machine.ts';
import type { Encoded } from './quick/encode.ts';

/** One operation. If it can throw `FileNeeded`, it does so before it has changed anything. */
export type Op = (registers: Datum[], frame: Frame, machine: Machine) => void;

/** It holds nothing of any one run. */
export interface Code extends FrameShape {
  readonly ops: readonly Op[];
  readonly sketches: readonly (Sketch | null)[];
  /** Made from the sketches, when the quick loop first runs it. */
  encoded: Encoded | null;
  /** The registers at entry: the parameters first, and every scalar constant in place. */
  readonly registers: readonly Datum[];
  readonly parameterCount: number;
  readonly frameAlign: number;
  /** Whether the address of any of its variables escapes. */
  readonly hasBlocks: boolean;
  /** What a call counts toward the stack's limit. */
  readonly stackCost: number;
  readonly stdFile: string | null;
}

/** Where a call's result goes in the caller. */
export interface Destination {
  readonly register: number;
  /** For an aggregate: its place in the caller's frame. */
  readonly scratch: number;
}

export class Frame {
  /** The op after the one that is running. */
  pc = 0;
  readonly ops: readonly Op[];
  readonly registers: Datum[];
  /** The innermost frame of the user's: this one, or a caller. */
  user: Frame | null;
  activation: Activation | null = null;
  blocks: Block[] | null = null;
  /** The watches that end with it, at the latest. */
  promises: { end(): void }[] | null = null;

  constructor(
    readonly code: Code,
    readonly caller: Frame | null,
    readonly destination: Destination,
    readonly space: Space,
    /** The index in `space` of its lowest byte. */
    readonly base: number,
    readonly stackUsed: number,
  ) {
    this.ops = code.ops;
    this.registers = code.registers.slice();
    this.user = caller && caller.user;
  }

  /** The op that is running, or the first if none has yet. */
  get op(): number {
    return this.pc > 0 ? this.pc - 1 : 0;
  }

  get site(): Site | undefined {
    return this.code.sites?.[this.op];
  }
}
