/** Runs a program's functions on its own call stack, a slice of work at a time. */
import { formatCount } from '../counts.ts';
import type { Program } from '../ir/program.ts';
import type { Block } from '../memory/block.ts';
import { NOTHING, Pointer, Slice, type Datum, type Integer } from '../memory/datum.ts';
import { Activation, NOWHERE, siteAt, type Instant, type Site } from '../memory/history.ts';
import { isFault, MemoryLimit, type Incident, type Witness } from '../memory/incident.ts';
import { Memory } from '../memory/memory.ts';
import { firstPiece, pieceBelow, STACK_LIMIT } from '../memory/stack.ts';
import type { Journal, OnPointer } from '../memory/journal.ts';
import type { FailedCheck } from '../memory/type-incidents.ts';
import type { Prose } from '../prose.ts';
import type { Release } from '../report.ts';
import type { SourceLocation } from '../syntax/index.ts';
import { stringCell, VOID_TYPE } from '../types/construct.ts';
import type { FunctionValue } from '../types/value.ts';
import { Owners } from './allocator-owners.ts';
import { Callables } from './callables.ts';
import { Frame, type Code, type Destination } from './frame.ts';
import { Halt, SafetyPanic, type Ending } from './halt.ts';
import { Loans } from './hints/loans.ts';
import { SurpriseLog } from './hints/surprises.ts';
import { HostBridge } from './host-bridge.ts';
import type { Host } from './host-call.ts';
import { IncidentLog } from './incident-log.ts';
import {
  MAX_MARK,
  OPS_PER_BURST,
  MAX_WORK_PER_STEP,
  DEFAULT_MAX_STEPS,
  maxStepsAway,
  STEPS_PER_TURN,
} from './limits.ts';
import { codeOf } from './lower/function.ts';
import { passedArguments } from './passed-arguments.ts';
import { loadQuickLoopAfter, quick } from './quick/load.ts';
import { SelfPointers } from './self-pointers.ts';
import type { Scheduler } from './threads/scheduler.ts';
import { Timeline } from './timeline.ts';

/** What a long run has in place of the whole record. */
export interface Keeping {
  readonly timeline: Timeline;
  readonly newJournal: (onPointer: OnPointer) => Journal;
  /** Nothing is recorded, so the user's functions are lowered as if nobody will draw them. */
  readonly isChecking?: boolean;
}

export interface MachineOptions {
  readonly program: Program;
  readonly host: Host;
  readonly release: Release;
  readonly keepGoing: boolean;
  readonly maxSteps: number;
  /** These two are as in a `RunRequest`. */
  readonly schedule?: number;
  readonly originalOrder?: boolean;
  readonly keeping?: Keeping;
}

const OPS_PER_SLICE = 50_000;
const DISCARD: Destination = { register: 0, scratch: 0 };

/** At the bottom of each thread's stack. Its one op runs when the thread's function returns. */
const THREAD_BASE: Code = {
  name: '',
  location: null,
  slots: [],
  frameSize: 0,
  ops: [(_registers, _frame, machine) => machine.finishThread()],
  sketches: [],
  encoded: null,
  sites: null,
  registers: [NOTHING],
  parameterCount: 0,
  frameAlign: 16,
  hasBlocks: false,
  stackCost: 0,
  isTest: false,
  container: null,
  returnType: VOID_TYPE,
  stdFile: null,
};

function baseFrame(thread: number, stackSize = STACK_LIMIT): Frame {
  const piece = firstPiece(thread);
  return new Frame(THREAD_BASE, null, DISCARD, piece, piece.size, STACK_LIMIT - stackSize);
}

export class Machine implements Witness {
  readonly program: Program;
  readonly keepsGoing: boolean;
  readonly memory: Memory;
  readonly journal: Journal;
  readonly timeline: Timeline;
  readonly incidents = new IncidentLog();
  readonly surprises: SurpriseLog = new SurpriseLog(this);
  readonly loans: Loans = new Loans(this);
  readonly selfPointers: SelfPointers = new SelfPointers(this);
  readonly owners = new Owners();
  readonly bridge: HostBridge;
  callables: Callables;
  frame = baseFrame(0);
  /** Null until the program starts a thread, or waits. */
  scheduler: Scheduler | null = null;
  /** The id of the running thread. */
  thread = 0;
  /** Nanoseconds since the run began. */
  clock: Integer = 0;
  /** Where the run is said to be while it is outside the user's code. */
  lastSite = NOWHERE;
  /** The entry is over, and its frames are being taken down. */
  isEnding = false;
  /** Ops left in this slice. Those that move many bytes take more than one. */
  fuel = 0;
  /** How the entry will end when it returns. */
  conclusion: Ending | null = null;
  /** Whether the entry has survived a fault. */
  hasFaulted = false;

  private readonly maxSteps: number;
  /** The count of steps at which the running entry reaches its limit. */
  private lastStep = 0;
  private nextPause = 0;
  /** The latest steps in a row that were outside the root file, as counts of steps. */
  private readonly away = { since: 0, until: 0 };
  private idleWork = 0;
  private slices = 0;
  private sliceStart = 0;
  private isPanicking = false;
  /** A function to call before the next op. Analysing it may have to wait for a file. */
  private pendingCall: { fn: FunctionValue; args: Datum[] } | null = null;

  constructor(readonly options: MachineOptions) {
    const { program, host, keepGoing, maxSteps, keeping } = options;
    this.program = program;
    this.memory = new Memory(this, keeping?.newJournal);
    this.journal = this.memory.journal;
    this.timeline = keeping?.timeline ?? new Timeline();
    this.callables = new Callables(program, keeping?.isChecking);
    this.keepsGoing = keepGoing;
    this.maxSteps = maxSteps;
    this.bridge = new HostBridge(this, host);
  }

  /** Prepares to run `main` or a test. Globals and the heap stay as they are. */
  begin(start: FunctionValue, location: SourceLocation): void {
    this.frame = baseFrame(0);
    this.pendingCall = { fn: start, args: [] };
    this.lastSite = siteAt(location);
    this.conclusion = null;
    this.hasFaulted = this.isPanicking = this.isEnding = false;
    this.idleWork = 0;
    this.lastStep = this.timeline.count + this.maxSteps;
    this.nextPause = Math.min(this.lastStep, this.timeline.count + STEPS_PER_TURN);
  }

  /** Null if there is more to do. It lets through what analysing a function of std's throws. */
  runSlice(): Ending | null {
    try {
      this.makePendingCall();
      this.runOps();
    } catch (error) {
      if (error instanceof Halt) return error.ending;
      if (error instanceof MemoryLimit) return { outcome: 'limit', message: error.message, line: this.site.line };
      if (error instanceof SafetyPanic) return this.handlePanic(error);
      throw error;
    } finally {
      this.timeline.calls.keep(this.frame.user?.activation ?? null);
    }
    return null;
  }

  /** Takes back the op that threw for want of a file, so that the next slice runs it again. */
  retry(): void {
    if (!this.pendingCall) this.frame.pc--;
  }

  private makePendingCall(): void {
    if (!this.pendingCall) return;
    for (const cell of this.program.variables) this.memory.statics.show(cell);
    const { fn, args } = this.pendingCall;
    this.enter(codeOf(this.program, fn), DISCARD, args, [...args.keys()]);
    this.pendingCall = null;
  }

  private runOps(): void {
    // A slice that had to wait for a file goes on where it was, so that waiting changes no thread's turn.
    if (this.fuel <= 0) [this.fuel, this.sliceStart] = [OPS_PER_SLICE, this.timeline.count];
    if (this.options.schedule) this.scheduler?.runOps();
    if (quick.run) quick.run(this);
    else loadQuickLoopAfter(++this.slices);
    while (this.fuel > 0) {
      const { frame } = this;
      const { ops, registers } = frame;
      let done = 0;
      do ops[frame.pc++](registers, frame, this);
      while (++done < OPS_PER_BURST && this.frame === frame);
      this.fuel -= done;
    }
    this.checkWork(this.timeline.count === this.sliceStart);
  }

  private checkWork(wasIdle: boolean): void {
    if (this.journal.length > MAX_MARK) this.halt('limit', 'the program has written more words than can be numbered');
    this.idleWork = wasIdle ? this.idleWork + OPS_PER_SLICE - this.fuel : 0;
    const maxWork = MAX_WORK_PER_STEP * Math.max(1, this.maxSteps / DEFAULT_MAX_STEPS);
    if (this.idleWork > maxWork) this.exhaust(`one step has run for more than ${formatCount(maxWork)} operations`);
    if (wasIdle && this.scheduler) this.scheduler.isOverdue = true;
  }

  /** Whether the op that is running is under the user's `@setRuntimeSafety(false)`. */
  get isUnchecked(): boolean {
    const { site } = this.frame;
    return site?.isChecked === false && !site.inlined;
  }

  /** Returns only with safety off, in a run that keeps going. */
  failCheck(message: string, check?: FailedCheck): void {
    if (!this.isUnchecked) throw new SafetyPanic(message, check);
    this.raise({ kind: 'unchecked-illegal-behavior', message, check });
  }

  private handlePanic({ message, check }: SafetyPanic): Ending | null {
    const { panicHandler } = this.program;
    if (!panicHandler || this.isPanicking) return { outcome: 'panic', message, line: this.site.line, check };
    this.isPanicking = true;
    this.pendingCall = { fn: panicHandler, args: [this.staticText(message)] };
    return null;
  }

  /** `text` has one character per byte. */
  staticText(text: string): Slice {
    return new Slice(new Pointer(this.memory.statics.blockOf(stringCell(text)), 0), text.length);
  }

  step(frame: Frame): void {
    const { timeline } = this;
    if (timeline.count >= this.nextPause && this.pause(frame)) return;
    const mark = this.journal.commit();
    timeline.add(frame.activation, frame.op, mark);
  }

  /** A step outside the root file. */
  stepAway(frame: Frame): void {
    const { timeline, away } = this;
    const { count } = timeline;
    if (count !== away.until) away.since = count;
    if (count - away.since >= maxStepsAway(this.maxSteps))
      this.exhaust(`${formatCount(count - away.since)} steps have been taken outside ${this.program.rootFile}`);
    this.lastStep++;
    this.step(frame);
    away.until = timeline.count;
  }

  /** Whether another thread runs before the step. */
  private pause(frame: Frame): boolean {
    this.checkSteps();
    this.nextPause = Math.min(this.lastStep, this.timeline.count + STEPS_PER_TURN);
    return this.scheduler?.endTurn(frame) ?? false;
  }

  private checkSteps(): void {
    if (this.timeline.count >= this.lastStep)
      this.exhaust(
        `the ${this.program.main ? 'run' : 'test'} has reached ${formatCount(this.maxSteps)} steps${this.program.imports.size > 0 ? ` in ${this.program.rootFile}` : ''}`,
      );
  }

  /** Has the scheduler end the turn after at most so many steps. */
  pauseWithin(steps: number): void {
    this.nextPause = Math.min(this.nextPause, this.timeline.count + steps);
  }

  /** Starts a step in the middle of a statement of the user's. */
  resumeStep(frame: Frame): void {
    const { nextPause } = this;
    this.checkSteps();
    this.nextPause = this.lastStep;
    if (frame.site?.file === this.program.rootFile) this.step(frame);
    else this.stepAway(frame);
    this.nextPause = nextPause;
  }

  /** Pushes a frame, and passes it those of `from` that `args` names. */
  enter(code: Code, destination: Destination, from: readonly Datum[], args: readonly number[]): void {
    const { registers } = (this.frame = this.push(this.frame, code, destination, this.thread));
    // A call through a cast pointer may pass more arguments than the function takes.
    const count = Math.min(args.length, code.parameterCount);
    for (let index = 0; index < count; index++) registers[index] = from[args[index]];
  }

  private push(caller: Frame, code: Code, destination: Destination, thread: number): Frame {
    const stackUsed = caller.stackUsed + code.stackCost;
    if (stackUsed > STACK_LIMIT) {
      const stackSize = this.scheduler?.current.stackSize ?? STACK_LIMIT;
      this.raise({ kind: 'stack-overflow', callee: code, stackSize, isThread: thread !== 0 });
      this.halt('memory-fault', '');
    }
    let { space, base } = caller;
    if (base < code.frameSize) {
      space = pieceBelow(space, code.frameSize);
      base = space.size;
    }
    base = (base - code.frameSize) & -code.frameAlign;
    const frame = new Frame(code, caller, destination, space, base, stackUsed);
    if (code.sites !== null) {
      const { user } = caller;
      const { calls, count: step } = this.timeline;
      const id = this.memory.reserveIds(1 + code.slots.length);
      frame.activation = new Activation(
        calls.length,
        id,
        code,
        thread,
        user && user.activation,
        user?.site ?? null,
        space,
        base,
        step,
      );
      frame.user = frame;
      calls.add(frame.activation, code, user ? user.op : 0);
    }
    return frame;
  }

  leave(frame: Frame, caller: Frame): void {
    if (frame.blocks !== null) {
      for (const block of frame.blocks) {
        if (block.children) this.memory.allocations.dropChildren(block, block.address, block.size, 'dropped');
        block.setState('dead');
      }
    }
    frame.promises?.forEach((promise) => promise.end());
    const { activation } = frame;
    if (activation !== null) {
      activation.diedStep = this.timeline.count;
      activation.diedMark = this.journal.commit();
      activation.returnSite = this.lastSite = this.site;
      if (frame.blocks !== null) this.timeline.calls.keep(activation);
      this.timeline.calls.noteReturn(activation, frame.op);
    }
    this.frame = caller;
  }

  /** Adds the step that shows how the entry ended. Whatever frames it has left are gone after that. */
  end(description: Prose): void {
    const { activation, site, mark } = this.now();
    if (activation) this.timeline.add(activation, this.frame.user?.op ?? 0, mark);
    else this.timeline.addOutside(site, mark);
    this.timeline.endings.set(this.timeline.count, description);
    this.isEnding = true;
    for (const top of [this.frame, ...(this.scheduler?.abandon() ?? [])]) {
      for (this.frame = top; this.frame.caller;) this.leave(this.frame, this.frame.caller);
    }
  }

  /** The frame in which a new thread begins. */
  firstFrame(fn: FunctionValue, thread: number, stackSize: number): Frame {
    return this.push(baseFrame(thread, stackSize), codeOf(this.program, fn), DISCARD, thread);
  }

  finishThread(): void {
    if (this.thread === 0) throw new Halt(this.conclusion ?? { outcome: 'ok', message: '', line: 0 });
    this.scheduler?.finish();
  }

  get site(): Site {
    return this.frame.user?.site ?? this.lastSite;
  }

  now(): Instant {
    const activation = this.frame.user?.activation ?? null;
    this.timeline.calls.keep(activation);
    return { step: this.timeline.count, mark: this.journal.commit(), site: this.site, activation };
  }

  raise(incident: Incident, at = this.now()): void {
    this.incidents.add(incident, at, () => (at.site === this.site ? passedArguments(this.frame) : []));
    if (!isFault(incident.kind)) return;
    this.hasFaulted = true;
    if (!this.keepsGoing) this.halt('memory-fault', '');
  }

  localAt(address: number): Block | null {
    let justBefore: Block | null = null;
    for (const top of [this.frame, ...(this.scheduler?.parkedFrames() ?? [])]) {
      for (let frame: Frame | null = top; frame; frame = frame.caller) {
        for (const block of frame.blocks ?? []) {
          if (block.contains(address, 1)) return block;
          if (block.contains(address, 0)) justBefore = block;
        }
      }
    }
    return justBefore;
  }

  private exhaust(message: string): never {
    throw new Halt({ outcome: 'limit', message, line: this.site.line, isOwnLimit: true });
  }

  halt(outcome: Ending['outcome'], message: string): never {
    throw new Halt({ outcome, message, line: this.site.line });
  }
}
