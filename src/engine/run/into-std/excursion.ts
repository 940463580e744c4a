/**
 * One more recording of a program, as far as the end of one of its statements, with the steps that std takes for that.
 * Until then it is the plain run step for step. Afterwards its addresses and its threads' turns may differ, so it ends.
 */
import type { Run } from '../../api.ts';
import type { Program } from '../../ir/program.ts';
import { Callables, type Callable } from '../../machine/callables.ts';
import type { Destination } from '../../machine/frame.ts';
import { RECORD } from '../../machine/limits.ts';
import { codeOf } from '../../machine/lower/function.ts';
import type { Machine } from '../../machine/machine.ts';
import type { Datum } from '../../memory/datum.ts';
import type { Activation, Instant, Site } from '../../memory/history.ts';
import { isOverlay, isSamePlace, stdFileAt, stdPathOf } from '../../places.ts';
import { isAllocatorMethod, isMachinesHeap, isSteppable } from '../../stdlib/known/functions.ts';
import { isAlignment } from '../../stdlib/known/kinds.ts';
import { blockNumber } from '../../trace/block-numbers.ts';
import type { FunctionValue } from '../../types/value.ts';
import { Recording, type RunOptions } from '../run.ts';
import { pastOf } from '../whole-run.ts';

/** More than anyone steps through, and few enough to record at once. */
const MAX_STD_STEPS = 20_000;

/** A step of the excursion's recording. */
export interface Stride {
  readonly step: number;
  /** The plain run's step that it is, or, in std, that it comes after. */
  readonly plainStep: number;
  readonly isStds: boolean;
}

const isInStd = ({ file }: Site): boolean => stdPathOf(file) !== null;

class SteppingCallables extends Callables {
  private readonly stepped: Program;

  constructor(
    program: Program,
    private readonly isWanted: (fn: FunctionValue) => boolean,
  ) {
    super(program);
    this.stepped = { ...program, bodyOf: program.steppedBodyOf };
  }

  override call(machine: Machine, callable: Callable, r: Datum[], args: readonly number[], to: Destination): void {
    const { fn } = callable;
    if (isSteppable(fn) && this.isWanted(fn)) machine.enter(codeOf(this.stepped, fn), to, r, args);
    else super.call(machine, callable, r, args, to);
  }
}

export class Excursion {
  readonly recording: Recording;
  /** The steps after the first of `entries`. The last is one of std's. */
  readonly strides: Stride[] = [];
  /** It ended before std's steps did. */
  isCut = false;
  isOver = false;
  private readonly machine: Machine;
  /** The user's calls whose running statement is among `entries`. */
  private readonly open = new Set<Activation>();
  private seen: number;
  private plainStep: number;
  private thread = 0;

  /** `entries` are steps of the plain run, in order. It takes the first, and any that std calls back for that. */
  constructor(
    private readonly plain: Run,
    options: RunOptions,
    private readonly entries: readonly number[],
  ) {
    // With std among the program's files, every line that is named has its file.
    const imports = new Map([...options.program.imports, [stdFileAt(''), 1]]);
    const program = { ...options.program, imports };
    this.recording = new Recording({ ...options, program });
    this.machine = this.recording.past.machine;
    this.machine.callables = new SteppingCallables(program, (fn) => this.stepsInto(fn));
    this.seen = this.plainStep = entries[0] - 1;
  }

  get first(): number {
    return this.entries[0];
  }

  /** Does a slice of work, unless it gives something to wait for. */
  slice(): Promise<unknown> | null {
    const { recording } = this;
    const waiting = recording.slice();
    this.catchUp();
    if (this.isOver || recording.isOver || recording.size > RECORD.sizeOfShortRun) this.finish();
    return waiting;
  }

  private stepsInto(fn: FunctionValue): boolean {
    const { activation, site, code } = this.machine.frame;
    if (!activation || !site) return false;
    this.catchUp();
    if (this.isOver) return false;
    if (!isInStd(site)) return this.open.has(activation);
    // These only serve the machine's bookkeeping, and would be half of all the steps of an `append`.
    const isHookArgument = isOverlay(site.file) && isAllocatorMethod(code.stdFile) && isAlignment(fn.container);
    return !isHookArgument && !isMachinesHeap(fn.stdFile);
  }

  private catchUp(): void {
    const { timeline, frame } = this.machine;
    if (this.isOver || this.seen >= timeline.count) return;
    timeline.calls.keep(frame.user?.activation ?? null);
    while (!this.isOver && this.seen < timeline.count) this.isOver = !this.take(++this.seen);
  }

  /** Whether the excursion goes on after the step. */
  private take(step: number): boolean {
    const { open, strides, plain } = this;
    const { timeline } = this.machine;
    const { activation, site } = timeline.positionAt(step);
    if (!activation || timeline.endings.has(step)) {
      // A check that is meant for the user's code may have stopped it.
      this.isCut = !pastOf(plain)?.timeline.endings.has(this.plainStep + 1);
      return false;
    }
    if (step === this.first) this.thread = activation.thread;
    const isStds = isInStd(site);
    if (!isStds) {
      open.delete(activation);
      for (const call of open) if (call.diedStep < step) open.delete(call);
      if (this.entries.includes(++this.plainStep)) open.add(activation);
    }
    if (open.size === 0) return false;
    const { plainStep } = this;
    const isAstray =
      !isStds && (plainStep > plain.steps || !isSamePlace(plain.position(plainStep), this.recording.position(step)));
    this.isCut = isAstray || activation.thread !== this.thread || step - plainStep > MAX_STD_STEPS;
    if (!this.isCut && step > this.first) strides.push({ step, plainStep, isStds });
    return !this.isCut;
  }

  /** The plain run's step for any step of the recording. */
  plainStepOf(step: number): number {
    if (step <= this.first) return step;
    const last = this.strides.at(-1) ?? { step: this.first, plainStep: this.first };
    return this.strides.at(step - this.first - 1)?.plainStep ?? last.plainStep + step - last.step;
  }

  private staysInStdAfter(step: number): boolean {
    let { activation } = this.machine.timeline.positionAt(step);
    while (activation?.callSite && isInStd(activation.callSite)) activation = activation.caller;
    return !!activation && activation.diedStep > step;
  }

  private finish(): void {
    const { strides, machine } = this;
    this.isOver = true;
    strides.length = strides.findLastIndex(({ isStds }) => isStds) + 1;
    this.isCut &&= strides.length > 0 && this.staysInStdAfter(strides[strides.length - 1].step);
    // Findings are the plain run's to tell, and so are the numbers and the lines of allocations.
    machine.incidents.entries.length = 0;
    for (const block of machine.memory.allocations.all) {
      const { allocation } = block;
      blockNumber(this.recording.past, block, (step) => this.plainStepOf(step));
      if (allocation) Object.assign(allocation, { born: atUsersCall(allocation.born) });
      if (allocation?.death) allocation.death = { ...allocation.death, at: atUsersCall(allocation.death.at) };
    }
  }
}

function atUsersCall(instant: Instant): Instant {
  let { site, activation } = instant;
  for (; isInStd(site) && activation?.callSite; activation = activation.caller) site = activation.callSite;
  return site === instant.site ? instant : { ...instant, site };
}
