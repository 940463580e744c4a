/** Questions about a recorded run that need no picture of it. */
import type { Machine } from '../machine/machine.ts';
import type { ThreadState, Timeline } from '../machine/timeline.ts';
import { Block } from '../memory/block.ts';
import { countUpTo } from '../memory/search.ts';
import { codecOf } from '../memory/codec.ts';
import type { Datum } from '../memory/datum.ts';
import { NEVER, type Activation, type Instant, type Scope, type Slot } from '../memory/history.ts';
import type { Journal } from '../memory/journal.ts';
import { Space, WORD } from '../memory/space.ts';
import type { Type } from '../types/type.ts';
import { isConstant } from './blocks.ts';

export function slotsIn(scope: Scope | null): Slot[] {
  const slots: Slot[] = [];
  for (let at = scope; at; at = at.outer) slots.push(at.slot);
  return slots.reverse();
}

/** Of `records`, which are in order of step, those of one step. */
export function during<Item>(records: readonly Item[], step: number, stepOf: (record: Item) => number): Item[] {
  return records.slice(countUpTo(records, step - 1, stepOf), countUpTo(records, step, stepOf));
}

export const bornStepOf = (block: Block): number => block.allocation?.born.step ?? block.activation?.bornStep ?? 0;

/** The step during which an allocation, or a local's frame, ended. */
export const diedStepOf = (block: Block): number =>
  block.allocation?.death?.at.step ?? block.activation?.diedStep ?? NEVER;

export function sizeAt(block: Block, step: number): number {
  return block.allocation?.earlierSizes?.find((earlier) => earlier.step >= step)?.size ?? block.size;
}

export function deathsDuring(past: Past, step: number): Block[] {
  return during(past.machine.memory.allocations.dead, step, diedStepOf);
}

/** Large enough for every scalar but integers of hundreds of bits. */
const WINDOW = 64;

export class Past {
  readonly timeline: Timeline;
  readonly journal: Journal;
  /** By the step that shows a stop or a finding: the values that its story is about. */
  readonly subjects = new Map<number, readonly { block: Block; offset: number }[]>();
  /** By each step of a finding's story: the block that it is about. */
  readonly storyBlocks = new Map<number, readonly Block[]>();
  private readonly window = new Space(0, WINDOW);

  constructor(readonly machine: Machine) {
    this.timeline = machine.timeline;
    this.journal = machine.journal;
  }

  get allocations(): readonly Block[] {
    return this.machine.memory.allocations.all;
  }

  /** The first step whose snapshot shows what happened during `step`. */
  shown(step: number): number {
    return Math.max(Math.min(step + 1, this.timeline.count), 1);
  }

  /** A slot's block. Most slots never needed one while the program ran. */
  localBlock(activation: Activation, slot: Slot): Block | null {
    const known = activation.blocks?.find((block) => block.slot === slot);
    if (known) return known;
    const home = slot.cell ? this.machine.memory.statics.existing(slot.cell) : null;
    if (slot.cell && !home) return null;
    const [space, index] = home ? [home.space, home.index] : [activation.space, activation.base + slot.offset];
    const block = new Block(activation.idOf(slot), space, index, slot.size, slot.isReadOnly);
    return Object.assign(block, { slot, activation, cell: slot.cell, bornStep: activation.bornStep });
  }

  blockById(id: number): Block | null {
    const allocation = this.allocations[countUpTo(this.allocations, id, (block) => block.id) - 1] as Block | undefined;
    const block = allocation?.id === id ? allocation : this.machine.memory.statics.byId(id);
    const activation = block ? null : this.timeline.calls.nearId(id);
    const slot = activation?.shape.slots[id - activation.id - 1];
    return activation && slot ? this.localBlock(activation, slot) : block;
  }

  /** The bytes as they were at `mark`. They are good until the next call. */
  bytesAt(block: Block, offset: number, size: number, mark: number): { space: Space; index: number } {
    const index = block.index + offset;
    if (isConstant(block)) return { space: block.space, index };
    const first = index >> 3;
    const words = ((index + size + WORD - 1) >> 3) - first;
    const space = words * WORD <= WINDOW ? this.window : new Space(0, words * WORD);
    for (let word = 0; word < words; word++) this.journal.restore(block.space, first + word, mark, space, word);
    return { space, index: index & 7 };
  }

  /** For a type whose values aren't `Bytes`. */
  read(block: Block, offset: number, type: Type, mark: number): Datum {
    const { read, size } = codecOf(type);
    const { space, index } = this.bytesAt(block, offset, size, mark);
    return read(space, index);
  }

  /** When a journal entry was made. A step that returns goes on in the caller. */
  instantOf(entry: number): Instant {
    const step = this.timeline.stepOfEntry(entry);
    let { activation, site }: ThreadState = this.timeline.positionAt(Math.max(step, 1));
    while (activation?.callSite && activation.diedStep === step && activation.diedMark <= entry)
      [activation, site] = [activation.caller, activation.callSite];
    return { step, mark: entry, site, activation };
  }

  returnOf(activation: Activation): Instant | null {
    const { diedStep: step, diedMark: mark, returnSite: site } = activation;
    return site && { step, mark, site, activation };
  }

  /** The first step from `from` on at which a local is in scope, or else out of it. */
  findScopeChange({ activation, slot }: Block, from: number, wantsIn: boolean, until = NEVER): number | null {
    if (!activation || !slot) return null;
    const last = Math.min(activation.diedStep, this.timeline.count, from + MAX_SCOPE_SEARCH, until);
    for (let step = Math.max(from, 1); step <= last; step++) {
      if (this.timeline.callAt(step) !== activation.row) continue;
      let { scope } = this.timeline.siteAt(step);
      while (scope && scope.slot !== slot) scope = scope.outer;
      if ((scope !== null) === wantsIn) return step;
    }
    return null;
  }
}

/** Past this many steps, a local counts as living until its frame returns. */
const MAX_SCOPE_SEARCH = 5_000;
