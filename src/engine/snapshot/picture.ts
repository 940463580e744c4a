/** Everything that is drawn at one moment: the frames, their blocks, and whatever those lead to. */
import type { ThreadState } from '../machine/timeline.ts';
import type { Block } from '../memory/block.ts';
import { countUpTo } from '../memory/search.ts';
import { Pointer } from '../memory/datum.ts';
import { NEVER, NOWHERE, siteAt, type Activation, type Instant, type Site } from '../memory/history.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import { isArgumentText } from '../stdlib/known/arguments.ts';
import { Contents } from '../trace/contents.ts';
import { waysTo } from '../trace/holders.ts';
import type { LooseValue } from '../trace/loose-value.ts';
import { digestOf } from './digests.ts';
import { bornStepOf, diedStepOf, sizeAt, slotsIn, type Past } from '../trace/past.ts';
import { isText } from '../trace/blocks.ts';
import type { BlockState, ValueView } from './views.ts';
import { aimOf, pathToByte, targetIn } from './targets.ts';
import { textBehind } from './text.ts';
import { ValueBuilder, type FoundPointer } from './values.ts';

const MAX_FRAMES = 200;
/** Besides variables. */
const MAX_BLOCKS = 300;

export interface Drawn {
  readonly block: Block;
  readonly state: BlockState;
  readonly builder: ValueBuilder;
  value: ValueView;
  /** The pointer through which it was first reached, if it is no variable in scope. */
  reachedBy: Arrow | null;
}

export interface Arrow extends FoundPointer {
  /** What it points into, drawn or not. */
  block: Block | null;
}

export interface DrawnFrame {
  readonly activation: Activation;
  readonly site: Site;
  readonly isLive: boolean;
  readonly variables: Block[];
}

export const isDead = (state: BlockState): boolean => state !== 'live' && state !== 'leaked';

export class Picture {
  readonly frames = new Map<Activation, DrawnFrame>();
  readonly drawn = new Map<number, Drawn>();
  /** Those of the innermost frame come first. */
  readonly arrows: Arrow[] = [];
  /** By a file's handle, the drawn values that hold it; of those in one block, the innermost first. */
  readonly handles = new Map<number, { block: Block; view: ValueView }[]>();
  /** The live allocations that aren't drawn. */
  readonly omitted: number;
  /** By id, the blocks that no cap leaves out, with the offsets of their pointers that lead to a story's block. */
  readonly kept: Map<number, number[]>;
  private readonly live = new Set<Activation>();

  /** A constant that a frame names is drawn under that name. */
  private readonly namedConstants = new Map<unknown, Block>();
  private readonly builders: ValueBuilder[] = [];
  /** At the end of a run: the outermost frame, which is drawn as it stood on returning. */
  private last: Activation | null = null;
  private aimed = 0;
  private room = MAX_BLOCKS;

  static at(past: Past, step: number): Picture {
    const { timeline } = past;
    return new Picture(past, step, timeline.markAt(step), timeline.positionAt(step), past.storyBlocks.get(step));
  }

  /** In the middle of a step. */
  static of(past: Past, instant: Instant, subjects?: readonly Block[]): Picture {
    return new Picture(past, instant.step + 1, instant.mark, instant, subjects);
  }

  private constructor(
    private readonly past: Past,
    /** What happened during earlier steps is shown. */
    readonly step: number,
    private readonly mark: number,
    position: ThreadState,
    subjects: readonly Block[] = [],
  ) {
    this.kept = waysTo(past, subjects, step, mark);
    this.addFrames(position);
    for (const block of past.machine.memory.statics.variables)
      if (block.bornStep < step && this.stateOf(block) === 'live') this.draw(block, null);
    this.aimAll();
    const { all, diedSteps } = past.machine.memory.allocations;
    let living = 0;
    for (let index = 0, born = countUpTo(all, step - 1, bornStepOf); index < born; index++) {
      if (diedSteps[index] < step) continue;
      living++;
      if (this.room <= 0 && !this.kept.has(all[index].id)) continue;
      this.draw(all[index], null);
      this.aimAll();
    }
    this.settle();
    this.omitted =
      living - [...this.drawn.values()].filter(({ block, state }) => block.allocation && !isDead(state)).length;
  }

  private addFrames(position: ThreadState): void {
    const { endings } = this.past.timeline;
    const parked = this.past.machine.scheduler?.parkedAt(this.step, position.activation?.thread) ?? [];
    const stacks = [position, ...parked].map((top) => this.stackOf(top));
    const last = (this.last = !position.activation && endings.has(this.step) ? this.lastOutermost() : null);
    if (last?.returnSite) stacks.push([{ activation: last, site: last.returnSite, isLive: false, variables: [] }]);
    for (const frame of stacks.flat()) this.frames.set(frame.activation, frame);
    for (const frame of stacks.flat()) {
      for (const slot of slotsIn(frame.site.scope)) {
        const block = this.past.localBlock(frame.activation, slot);
        if (!block) continue;
        frame.variables.push(block);
        if (slot.cell && !this.namedConstants.has(slot.cell)) this.namedConstants.set(slot.cell, block);
      }
      for (const block of frame.variables) this.draw(block, null);
    }
  }

  /** Innermost first. Of a very deep stack, the two ends. */
  private stackOf(top: ThreadState): DrawnFrame[] {
    const frames: DrawnFrame[] = [];
    let site: Site | null = top.site;
    for (
      let activation = top.activation;
      activation && site;
      site = activation.callSite, activation = activation.caller
    ) {
      const isNearAnEnd = frames.length < MAX_FRAMES / 2 || activation.depth <= MAX_FRAMES / 2;
      if (isNearAnEnd) frames.push({ activation, site, isLive: true, variables: [] });
      if (isNearAnEnd) this.live.add(activation);
    }
    return frames;
  }

  /** At the end of a run, the frame of `main` stays in view: it alone shows what the last statement did. */
  private lastOutermost(): Activation | null {
    let { activation } = this.step > 1 ? this.past.timeline.positionAt(this.step - 1) : { activation: null };
    while (activation?.caller) activation = activation.caller;
    return activation;
  }

  stateOf(block: Block): BlockState {
    const { allocation, activation, slot } = block;
    if (allocation) {
      if (diedStepOf(block) < this.step) return 'freed';
      return allocation.leaked && allocation.leaked.step < this.step ? 'leaked' : 'live';
    }
    if (block.thread && block.scopeEnd && block.scopeEnd.step < this.step) return 'returned';
    if (!activation || !slot || slot.cell) return 'live';
    if (!this.live.has(activation) && activation.diedStep < this.step) return 'returned';
    const frame = this.frames.get(activation);
    return frame && slot.name !== null && !slotsIn(frame.site.scope).includes(slot) ? 'out-of-scope' : 'live';
  }

  contentsOf(block: Block): Contents {
    const { past, step } = this;
    const size = sizeAt(block, step);
    const state = this.stateOf(block);
    const death = block.allocation?.death?.at;
    // What a long run has forgotten of a dead block is shown as undefined, which it is.
    const asOf = (mark: number): number => (past.journal.remembers?.(block, mark) === false ? 1 : mark);
    if (state === 'freed' && death) {
      // From before the step that freed it, which may have poisoned it first.
      const before = bornStepOf(block) < death.step && ifRecorded(() => past.timeline.markAt(death.step), 0);
      return new Contents(past, block, size, asOf(before || death.mark), Infinity);
    }
    const changedSince = step > 1 ? past.timeline.markAt(step - 1) : Infinity;
    const mark = state === 'returned' ? asOf(block.activation?.diedMark ?? block.scopeEnd?.mark ?? 0) : this.mark;
    return new Contents(past, block, size, mark, changedSince);
  }

  /** The view of a value that is in no block. What it points at is drawn too. */
  show(value: LooseValue): ValueView {
    const builder = this.builderOf(value);
    const view = builder.root(false);
    this.settle();
    return view;
  }

  /** Draws a block that nothing need point at. */
  include(block: Block): void {
    this.draw(block, null);
    this.settle();
  }

  private builderOf(block: Block): ValueBuilder {
    const builder = new ValueBuilder(this.contentsOf(block), (found) => this.arrows.push({ ...found, block: null }));
    this.builders.push(builder);
    return builder;
  }

  /** A digest needs its pointers aimed, and a map's entries may hold more pointers and more of std's values. */
  private settle(): void {
    this.aimAll();
    for (let builder; (builder = this.builders.find((each) => each.undigested.length > 0)); this.aimAll())
      this.digestAll(builder);
  }

  private draw(block: Block, reachedBy: Arrow | null): Drawn {
    const known = this.drawn.get(block.id);
    if (known?.reachedBy?.type.child.kind === 'opaque' && reachedBy?.holder.contents.block.slot)
      known.reachedBy = reachedBy;
    if (known) return known;
    const builder = this.builderOf(block);
    const drawn = {
      block,
      state: this.stateOf(block),
      builder,
      value: builder.root((block.allocation?.firstCut ?? NEVER) < this.step),
      reachedBy,
    };
    this.drawn.set(block.id, drawn);
    for (const offset of this.kept.get(block.id) ?? []) pathToByte(drawn, offset);
    const { activation, allocation } = block;
    if (reachedBy || allocation) this.room--;
    if (activation) this.addToFrame(activation, block);
    const parent = allocation?.parent;
    if (parent && parent.id !== 0) this.draw(parent, null);
    return drawn;
  }

  private addToFrame(activation: Activation, block: Block): void {
    let frame = this.frames.get(activation);
    if (!frame) {
      const isLive = activation.diedStep >= this.step;
      const site = (!isLive && activation.returnSite) || siteAt(block.slot?.source ?? NOWHERE);
      this.frames.set(activation, (frame = { activation, site, isLive, variables: [] }));
    }
    if (!frame.variables.includes(block)) frame.variables.push(block);
  }

  private aimAll(): void {
    while (this.aimed < this.arrows.length) this.aim(this.arrows[this.aimed++]);
  }

  private aim(arrow: Arrow): void {
    const { pointer, view, type, holder } = arrow;
    const address = pointer instanceof Pointer ? pointer.address : Number(pointer);
    const found = pointer instanceof Pointer ? pointer.block.real : this.blockAt(address);
    if (!found) {
      if (view.length !== 0 && type.child.kind !== 'opaque' && !this.past.machine.memory.isMapped(address))
        view.state = 'wild';
      return;
    }
    const block = (arrow.block = this.namedConstants.get(found.cell) ?? found);
    // The arguments aren't drawn, so their text stands in the pointer's row.
    const argument =
      isArgumentText(block.cell) && textBehind(type, view, this.contentsOf(block), address - block.address);
    if (argument) view.text = { ...argument, home: 'arguments' };
    const source = holder.contents.block;
    const isTargetDead = isDead(this.stateOf(block));
    const isFromGhost = isDead(this.stateOf(source));
    const diedTogether = isFromGhost && block.activation !== null && block.activation === source.activation;
    if (
      !this.drawn.has(block.id) &&
      (!isWorthDrawing(block, arrow) || (this.room <= 0 && !this.kept.has(block.id)) || (isFromGhost && isTargetDead))
    )
      return;
    if (isFromGhost && isTargetDead && !diedTogether) return;
    const { builder, value } = this.draw(block, arrow);
    const isInLastFrame = block.activation !== null && block.activation === this.last;
    view.state = isTargetDead && !diedTogether && !isInLastFrame ? 'dangling' : 'valid';
    const aim = aimOf(type, address - block.address, view.length);
    view.target = { block: block.id, ...targetIn(builder, value, aim) };
    const text = builder.isTextAt(aim.offset) && textBehind(type, view, builder.contents, aim.offset);
    if (text) view.text = text;
    // A many-item pointer may rest just past the end.
    if (aim.offset < 0 || aim.offset + (type.size === 'many' ? 0 : aim.size) > builder.contents.size)
      view.outOfBounds = true;
  }

  /** For a pointer that has lost its provenance, as when `mem.swap` moves it byte by byte. */
  blockAt(address: number): Block | null {
    for (const { activation } of this.frames.values()) {
      const local = activation.blocks?.find((block) => block.contains(address, 1));
      if (local) return local;
    }
    const { allocations, statics } = this.past.machine.memory;
    const root = allocations.find(address) ?? statics.find(address);
    if (!root || bornStepOf(root) >= this.step) return null;
    const isHere = (block: Block): boolean =>
      block.contains(address, 1) && bornStepOf(block) < this.step && diedStepOf(block) >= this.step;
    return (root.children && this.past.allocations.findLast(isHere)) || root;
  }

  private digestAll({ undigested, contents }: ValueBuilder): void {
    for (const { view, type } of undigested.splice(0)) {
      const digest = digestOf(type, view, contents, this);
      if (!digest) continue;
      view.digest = digest;
      const handle = digest.measures?.handle;
      if (handle !== undefined)
        this.handles.set(handle, [...(this.handles.get(handle) ?? []), { block: contents.block, view }]);
      if (view.size <= 256 && contents.hasChanged(view.offset, view.size)) view.changed = true;
    }
  }

  /** The smallest block that is drawn and alive at an address. */
  liveBlockAt(address: number): Drawn | undefined {
    return [...this.drawn.values()]
      .filter(({ block, state }) => block.contains(address, 1) && !isDead(state))
      .sort((a, b) => a.block.size - b.block.size)[0];
  }
}

/** Not std's own variables and tables, nor the empty array behind every empty slice. */
function isWorthDrawing(block: Block, { holder, view }: Arrow): boolean {
  if (block.id === 0) return false;
  if (!block.cell || !block.isReadOnly) return true;
  return (
    block.size > 0 &&
    (isText(block.cell.type) || block.cell.location !== null || holder.stdTypesAround(view.offset).length === 0)
  );
}
