/** Records a program: `main` or each test in turn, and then the report. */
import type { ComptimeRun, Run, RunRequest, Unmet, Why, WhyQuestion } from '../api.ts';
import { limitBehind } from '../capacity.ts';
import { describeEnding, ONLY_DATA } from '../explain/endings.ts';
import { loadThreadWords, threadWords } from '../explain/threads/loading.ts';
import type { Entry, Program } from '../ir/program.ts';
import type { Ending } from '../machine/halt.ts';
import type { Host } from '../machine/host-call.ts';
import { WORKING_FOLDER } from '../machine/host/file-system.ts';
import { DEFAULT_MAX_STEPS } from '../machine/limits.ts';
import { Machine, type Keeping } from '../machine/machine.ts';
import { stoppedAt, type Stopped } from '../machine/stopped.ts';
import { pathWithin } from '../modules.ts';
import { CodeNeeded, onDemand } from '../on-demand.ts';
import { isSamePlace } from '../places.ts';
import type { Diagnostic, EndedTest, Outcome, Release, Report, TestResult } from '../report.ts';
import { findingsOf } from '../explain/findings/index.ts';
import { observationsOf, type Observation } from '../explain/hints/index.ts';
import { reportSelfPointers } from '../trace/self-pointers.ts';
import { reportUnflushedWriters } from '../trace/unflushed-writers.ts';
import { bytesOf, findChange } from '../snapshot/inspect.ts';
import { fromByteString } from '../syntax/index.ts';
import { comptimeRunOf } from './comptime-run.ts';
import { positionOf, withPlaces } from './diagnostics.ts';
import { eventsOf, lifetimesOf } from './lifetimes.ts';
import { OutputText } from './output.ts';
import { Past } from '../trace/past.ts';
import type { Lifetime, Snapshot, StepPosition, TraceEvent } from '../snapshot/views.ts';
import { stepPosition, takeSnapshot } from './take-snapshot.ts';

const stopStories = onDemand(() => import('../explain/stops/index.ts'));

/** A diagnostic on line 0 is put on the user's current line. */
interface LateError {
  outcome: Outcome;
  diagnostics: Diagnostic[];
}

/** What to do about an exception from analysing a function of std's. Once `wait` resolves, the machine tries again. */
export type Interruption = { wait: Promise<unknown> } | LateError;

export interface RunOptions {
  program: Program;
  request: RunRequest;
  newHost(): Host;
  release: Release;
  /** The ones that didn't block compilation. */
  diagnostics: readonly Diagnostic[];
  /** Null for an exception that is a bug of ours. */
  interpret(error: unknown): Interruption | null;
  onInternalError?(error: unknown): void;
}

/** From the most telling to the least: the report's outcome is the first that any entry had. */
const PRECEDENCE: readonly Outcome[] = ['compile-error', 'unsupported', 'limit', 'memory-fault', 'panic', 'failed'];

const isOrderly = ({ outcome }: Ending): boolean => outcome === 'ok' || outcome === 'failed' || outcome === 'skipped';

function emptyReport(release: Release, outcome: Outcome, diagnostics: readonly Diagnostic[], files: string[]): Report {
  const parts = {
    steps: 0,
    stdout: '',
    stderr: '',
    diagnostics: [...diagnostics],
    findings: [],
    hints: [],
    panic: null,
    tests: [],
  };
  return { format: 1, zig: release, outcome, ...parts, ...(files.length > 1 && { files }) };
}

export class Recording implements Run {
  readonly testNames: readonly string[];
  readonly endedTests: EndedTest[] = [];
  readonly comptime: ComptimeRun;
  report: Report | null = null;
  private readonly machine: Machine;
  readonly past: Past;
  output: OutputText;
  private readonly queue: Entry[];
  private readonly draft: Report;
  private readonly outcomes = new Set<Outcome | 'skipped'>();
  /** The first of each kind. */
  readonly stops = new Map<'panic' | 'failure' | 'deadlock', Stopped>();
  private entry: Entry | undefined;
  /** How many steps there were before it. */
  private entryStart = 0;
  private reachedLimit: number | undefined;
  observations: readonly Observation[] = [];
  private knownEvents: { steps: number; events: TraceEvent[] } = { steps: 0, events: [] };

  constructor(
    private readonly options: RunOptions,
    keeping?: Keeping,
  ) {
    const { program, request, release, diagnostics } = options;
    const { keepGoing = false, maxSteps = DEFAULT_MAX_STEPS, onlyTest, firstTest, schedule, originalOrder } = request;
    this.testNames = program.tests.map((test) => test.name);
    this.comptime = comptimeRunOf(program);
    this.machine = new Machine({
      release,
      program,
      host: options.newHost(),
      keeping,
      keepGoing,
      maxSteps,
      schedule,
      originalOrder,
    });
    this.past = new Past(this.machine);
    this.output = new OutputText(this.machine.timeline.outputs);
    this.draft = emptyReport(release, 'ok', diagnostics, [program.rootFile, ...program.imports.keys()]);
    if (program.isOnlyData) this.draft.onlyDeclarations = true;
    this.queue = program.main
      ? [program.main]
      : program.tests.filter((_test, index) => (onlyTest ?? index) === index).slice(firstTest);
    this.beginNext();
    if (!this.entry) this.report = this.writeReport();
  }

  get files(): readonly string[] | undefined {
    return this.draft.files;
  }

  get steps(): number {
    return this.machine.timeline.count;
  }

  get events(): readonly TraceEvent[] {
    if (this.knownEvents.steps !== this.steps) this.knownEvents = { steps: this.steps, events: eventsOf(this.past) };
    return this.knownEvents.events;
  }

  get unmet(): Unmet {
    const paths = [...this.machine.bridge.host.missed].flatMap((path) => pathWithin(WORKING_FOLDER, path) || []);
    return { maxSteps: this.reachedLimit, paths: paths.map(fromByteString) };
  }

  /** `main` or the last test has ended. */
  get isOver(): boolean {
    return !this.entry;
  }

  /** About how many bytes have been recorded. */
  get size(): number {
    const { timeline, journal, memory } = this.machine;
    const { calls, outputs } = timeline;
    const objects = memory.allocations.all.length + calls.kept.size + outputs.length / 2;
    return 12 * timeline.count + 36 * journal.length + 56 * calls.length + 500 * objects + 3 * memory.allocations.spent;
  }

  /** It stops early once `mustStop` says so. */
  async advance(milliseconds: number, mustStop?: () => boolean): Promise<boolean> {
    const deadline = Date.now() + milliseconds;
    while (this.entry && !mustStop?.()) {
      const waiting = this.slice();
      if (waiting) await waiting;
      if (Date.now() >= deadline) break;
    }
    if (!this.entry) this.report ??= await this.reportSoFar();
    return this.report !== null;
  }

  /** Does a slice of work, unless it gives something to wait for first. */
  slice(): Promise<unknown> | null {
    try {
      const ending = this.machine.runSlice();
      if (ending) this.finishEntry(ending);
    } catch (error) {
      const interruption =
        error instanceof CodeNeeded ? { wait: error.load() } : (this.options.interpret(error) ?? this.internal(error));
      if (!('wait' in interruption)) this.abandon(interruption);
      else {
        this.machine.retry();
        return interruption.wait;
      }
    }
    return this.machine.scheduler && !threadWords ? loadThreadWords() : null;
  }

  async reportSoFar(): Promise<Report> {
    for (;;) {
      try {
        return this.writeReport();
      } catch (error) {
        if (!(error instanceof CodeNeeded)) throw error;
        await error.load();
      }
    }
  }

  private internal(error: unknown): LateError {
    this.options.onInternalError?.(error);
    this.queue.length = 0;
    const limit = limitBehind(error);
    if (limit) return { outcome: 'limit', diagnostics: [this.errorHere(limit)] };
    const cause = error instanceof Error ? error.message : String(error);
    const message = `wherebytes failed while running this, which is its own bug and not yours: ${cause}`;
    return { outcome: 'unsupported', diagnostics: [{ ...this.errorHere(message), internal: true }] };
  }

  /** Where the running statement starts, if it does on the line that the program is at. */
  private here(): ReturnType<typeof positionOf> {
    const now = this.machine.now();
    const start = now.step > 0 ? this.machine.timeline.siteAt(now.step) : now.site;
    return positionOf(this.past, isSamePlace(start, now.site) ? { ...now, site: start } : now);
  }

  private errorHere(message: string): Diagnostic {
    return { severity: 'error', blocking: true, ...this.here(), message };
  }

  private abandon({ outcome, diagnostics }: LateError): void {
    const here = this.here();
    // Many tests may meet the same error.
    const told = new Set(this.draft.diagnostics.map((each) => JSON.stringify(each)));
    const placed = diagnostics.map((each) => (each.line > 0 ? each : { ...each, ...here }));
    this.draft.diagnostics.push(...placed.filter((each) => !told.has(JSON.stringify(each))));
    this.closeEntry({ outcome, message: diagnostics[0]?.message ?? outcome, line: here.line });
  }

  private finishEntry(halted: Ending): void {
    const { machine, draft } = this;
    const ending = machine.scheduler?.settle(halted) ?? halted;
    const { outcome, message, isExit } = ending;
    const stop = outcome === 'panic' ? 'panic' : outcome === 'failed' ? 'failure' : ending.isDeadlock && 'deadlock';
    if (stop && !this.stops.has(stop)) this.stops.set(stop, stoppedAt(machine, ending));
    if (ending.isUndefinedInC)
      draft.diagnostics.push({ ...this.errorHere(message), cause: { code: 'undefined-in-c' } });
    else if (outcome === 'unsupported') draft.diagnostics.push(this.errorHere(`${message} is not supported`));
    if (outcome === 'limit') draft.diagnostics.push(this.errorHere(message));
    if (ending.isOwnLimit) this.reachedLimit = this.options.request.maxSteps ?? DEFAULT_MAX_STEPS;
    if (isExit || (outcome === 'limit' && !ending.isOwnLimit)) this.queue.length = 0;
    reportSelfPointers(this.past);
    // A program that exits or crashes skips its `defer`s, so what it leaves is no leak.
    if (!isOrderly(ending) || isExit) machine.memory.allocations.close('all', false);
    else if (this.queue.length === 0) machine.memory.allocations.close('all', true);
    if (isOrderly(ending)) {
      machine.memory.mapKeys.finish();
      if (!isExit) machine.bridge.host.finish(machine.bridge);
      reportUnflushedWriters(this.past, this.entryStart);
    }
    this.closeEntry(ending);
  }

  private closeEntry(ending: Ending): void {
    const { machine, entry } = this;
    const isTest = !this.options.program.main;
    const outcome: TestResult['outcome'] = machine.hasFaulted ? 'memory-fault' : ending.outcome;
    if (this.options.request.firstTest !== undefined && !isOrderly(ending)) this.queue.length = 0;
    this.outcomes.add(outcome);
    if (isTest && entry) {
      const { name, location } = entry;
      const reason =
        (outcome === ending.outcome && outcome !== 'memory-fault' && outcome !== 'ok' && ending.message) || undefined;
      this.draft.tests.push({ name, outcome });
      this.endedTests.push({ name, outcome, at: { file: location.file, line: location.line }, reason });
    }
    machine.end(this.draft.onlyDeclarations && outcome === 'ok' ? ONLY_DATA : describeEnding(ending, isTest));
    if (this.queue.length > 0) this.discardStacks();
    this.beginNext();
  }

  /** Each test has a stack of its own. Only the journal is asked about one that has ended, unless the run keeps going. */
  private discardStacks(): void {
    const { journal, timeline, keepsGoing } = this.machine;
    if (keepsGoing) return;
    journal.commit();
    for (const { space } of timeline.calls.kept.values()) if (space.bytes.length > 0) space.discard();
  }

  private beginNext(): void {
    this.entry = this.queue.shift();
    this.entryStart = this.steps;
    if (this.entry) this.machine.begin(this.entry.start, this.entry.location);
  }

  private writeReport(): Report {
    const onError = (error: unknown): void => {
      if (error instanceof CodeNeeded) throw error;
      this.options.onInternalError?.(error);
    };
    for (const [kind, stopped] of this.stops) this.draft[kind] = stopStories().stopOf(this.past, stopped, onError);
    const findings = findingsOf(this.past, onError);
    this.observations = observationsOf(this.past, findings, onError);
    const notes = this.machine.bridge.host.notes.map(({ at, ...note }): Diagnostic => ({
      severity: 'note',
      blocking: false,
      ...positionOf(this.past, at),
      ...note,
    }));
    return {
      ...this.draft,
      diagnostics: withPlaces([...this.draft.diagnostics, ...notes], this.options.program.rootFile),
      outcome: PRECEDENCE.find((outcome) => this.outcomes.has(outcome)) ?? 'ok',
      steps: this.steps,
      stdout: this.output.whole('stdout'),
      stderr: this.output.whole('stderr'),
      ...(this.machine.scheduler?.isConcurrent && { schedule: this.options.request.schedule ?? 0 }),
      findings,
      hints: this.observations.map(({ hint }) => hint),
    };
  }

  private checked(step: number): number {
    return checkStep(step, this.steps);
  }

  snapshot(step: number): Snapshot {
    return takeSnapshot(this.past, this.checked(step), this.output.before(step), this.observations);
  }

  position(step: number): StepPosition {
    return stepPosition(this.past, this.checked(step));
  }

  lifetimes(): Lifetime[] {
    return lifetimesOf(this.past);
  }

  bytes(step: number, block: number, offset: number, length: number): (number | null)[] {
    return bytesOf(this.past, this.checked(step), block, offset, length);
  }

  findChange(step: number, block: number, offset: number, size: number, direction: 1 | -1): number | null {
    return findChange(this.past, this.checked(step), block, offset, size, direction);
  }

  async why(question: WhyQuestion): Promise<Why | null> {
    if ('step' in question) this.checked(question.step);
    const { answerWhy } = await import('../explain/why/index.ts');
    return answerWhy(this.past, question);
  }
}

export function checkStep(step: number, steps: number): number {
  if (!Number.isInteger(step) || step < 1 || step > steps)
    throw new RangeError(`step ${step} is not from 1 to ${steps}`);
  return step;
}

export interface Rejection {
  release: Release;
  outcome: Outcome;
  diagnostics: readonly Diagnostic[];
  testNames?: readonly string[];
  imports?: readonly string[];
}

/** The run of a snippet that didn't compile. */
export function endedRun(
  { release, outcome, diagnostics, testNames = [], imports = [] }: Rejection,
  rootFile: string,
): Run {
  const report = emptyReport(release, outcome, withPlaces(diagnostics, rootFile), [rootFile, ...imports]);
  const noStep = (): never => {
    throw new RangeError('the run has no steps');
  };
  return {
    testNames,
    steps: 0,
    events: [],
    files: report.files,
    report,
    advance: () => Promise.resolve(true),
    snapshot: noStep,
    position: noStep,
    lifetimes: () => [],
    bytes: noStep,
    findChange: noStep,
  };
}
