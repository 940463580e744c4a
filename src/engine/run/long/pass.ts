/** One time through a long run, from its start: checking it, or recording what is needed of it. */
import type { Keeping } from '../../machine/machine.ts';
import { Timeline } from '../../machine/timeline.ts';
import type { Block } from '../../memory/block.ts';
import { ifRecorded, Unrecorded } from '../../memory/unrecorded.ts';
import type { Past } from '../../trace/past.ts';
import { hasPendingBytes } from '../../trace/unflushed-writers.ts';
import { OutputText } from '../output.ts';
import { Recording, type RunOptions } from '../run.ts';
import { Checking } from './checking.ts';
import { forgetBlocks, forgetSteps, joinOutputs } from './forgetting.ts';
import { wantedOf } from './keeping.ts';
import type { Needs } from './needs.ts';
import type { Positions } from './positions.ts';
import { SIZES } from './sizes.ts';
import { Spans } from './spans.ts';
import { ThinJournal } from './thin-journal.ts';

/** A writer that is dropped in a loop is one finding, which so many of its rounds are enough to tell. */
const MAX_UNFLUSHED = 8;
/** How many times the usual growth a record may reach on the way to a step that is asked for. */
const MAX_LEAD_GROWTH = 4;

abstract class Pass {
  readonly recording: Recording;
  readonly past: Past;
  /** Called before each time that it forgets. */
  onThinning: (() => void) | null = null;
  /** The size of the record at which it next forgets. */
  protected dueAt = SIZES.growth;
  private unflushed = 0;

  constructor(
    options: RunOptions,
    keeping: Keeping,
    readonly needs: Needs,
  ) {
    const onInternalError = (error: unknown): void =>
      error instanceof Unrecorded ? this.miss(error) : options.onInternalError?.(error);
    this.recording = new Recording({ ...options, onInternalError }, keeping);
    this.past = this.recording.past;
    // A stray access that is survived reaches the neighbours in its own space.
    if (!options.request.keepGoing) this.past.machine.memory.allocations.small.spaceSize = SIZES.space;
  }

  protected abstract miss(error: Unrecorded): void;
  /** Gives how many bytes it took work to keep. */
  protected abstract forget(): number;

  protected get isDue(): boolean {
    return this.recording.size >= this.dueAt;
  }

  /** Does a slice of work, unless it gives something to wait for. */
  slice(): Promise<unknown> | null {
    if (this.isDue && this.recording.steps > 0) this.thin();
    return this.recording.slice();
  }

  private thin(): void {
    const { recording, past } = this;
    this.onThinning?.();
    past.journal.commit();
    for (const block of past.machine.memory.allocations.dead) this.noteWriters(block, block.allocation?.death?.at);
    const kept = this.forget();
    recording.output = new OutputText(past.timeline.outputs);
    this.dueAt = recording.size + Math.max(SIZES.growth, kept);
  }

  /** Writers are judged when `main` or the test ends, so one that died with bytes in it must stay on record. */
  protected noteWriters(block: Block, end: { step: number; mark: number } | null | undefined): void {
    if (!end || this.unflushed >= MAX_UNFLUSHED || this.needs.blocks.has(block.id)) return;
    if (!ifRecorded(() => hasPendingBytes(this.past, block, end.mark), false)) return;
    this.unflushed++;
    this.needs.add({ step: end.step, block: block.id });
    this.needs.add({ step: block.allocation?.born.step ?? block.bornStep });
  }

  protected get hasUnflushed(): boolean {
    return this.unflushed > 0;
  }
}

/** About what it costs to look at a block that stays, in bytes recorded. */
const BLOCK_WEIGHT = 100;

export class Check extends Pass {
  readonly checking: Checking;

  constructor(options: RunOptions, needs: Needs, positions: Positions) {
    const checking = new Checking(positions, (blocks) => {
      for (const block of blocks) this.noteWriters(block, { step: this.past.timeline.count, mark: 1 });
    });
    super(options, checking, needs);
    this.checking = checking;
    checking.machine = this.past.machine;
  }

  get hasSomethingToTell(): boolean {
    const { incidents } = this.past.machine;
    return this.checking.isInDoubt || this.hasUnflushed || incidents.entries.length + this.recording.stops.size > 0;
  }

  protected miss(): void {
    this.checking.isInDoubt = true;
  }

  protected forget(): number {
    const { past } = this;
    const steps = new Spans([[past.timeline.count, Infinity]]);
    forgetBlocks(past, steps, this.needs);
    joinOutputs(past.timeline, steps);
    return past.allocations.length * BLOCK_WEIGHT;
  }
}

const ROW_WEIGHT = 44;

export class Replay extends Pass {
  /** The step that the reader has asked for, if that is what it is for. */
  target: number | null = null;
  /** Whether a story has asked for something that it has forgotten. */
  private hasMissed = false;
  private steps = Spans.ALL;
  /** How many needs, and addresses among them, it knew of from its start. */
  private readonly known = { needs: this.needs.size, addresses: this.needs.addresses.size };
  private readonly journal: ThinJournal;

  constructor(options: RunOptions, needs: Needs) {
    super(options, { timeline: new Timeline(), newJournal: (onPointer) => new ThinJournal(onPointer) }, needs);
    this.journal = this.past.journal as ThinJournal;
    for (const id of needs.blocks) this.journal.followed.set(id, { entries: [], ends: new Map() });
  }

  /** Once it has made its report: whether another recording would tell no more. */
  get hadAllItNeeded(): boolean {
    const { needs, known, steps, recording } = this;
    if (needs.addresses.size > known.addresses || (this.hasMissed && needs.size > known.needs)) return false;
    return needs.size === known.needs || [...needs.steps].every((step) => step > recording.steps || steps.covers(step));
  }

  hasPassed(step: number): boolean {
    return this.recording.isOver || this.recording.steps > step + 2;
  }

  /** Whether the step's snapshot is on record. */
  has(step: number): boolean {
    const { timeline } = this.past;
    if (!this.hasPassed(step) || !this.steps.covers(step - 2, step + 1)) return false;
    return this.journal.marks.covers(timeline.markAt(step - 1), timeline.markAt(step + 1));
  }

  override get isDue(): boolean {
    const isNear = this.target !== null && this.target - this.recording.steps < SIZES.lead;
    return this.recording.size >= this.dueAt + (isNear ? (MAX_LEAD_GROWTH - 1) * SIZES.growth : 0);
  }

  protected miss({ need }: Unrecorded): void {
    this.hasMissed = true;
    this.needs.add(need);
  }

  protected forget(): number {
    const { past, journal, needs, recording } = this;
    for (const call of past.timeline.calls.kept.values())
      for (const block of call.blocks ?? []) this.noteWriters(block, past.returnOf(call));
    needs.addSubjectsOf(recording);
    const { steps, marks } = wantedOf(past, journal, needs, this.target);
    this.steps = steps.within(this.steps);
    journal.forget(marks, forgetBlocks(past, this.steps, needs));
    forgetSteps(past.machine, this.steps);
    joinOutputs(past.timeline, this.steps);
    return journal.rowCount * ROW_WEIGHT + past.allocations.length * BLOCK_WEIGHT;
  }
}
