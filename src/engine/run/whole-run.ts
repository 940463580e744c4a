/** A run as its users see it: one recording, unless that outgrows its room and the run goes on as a long one. */
import type { ComptimeRun, Run, Unmet, Why, WhyQuestion } from '../api.ts';
import { DEFAULT_MAX_STEPS, RECORD } from '../machine/limits.ts';
import type { EndedTest, Report } from '../report.ts';
import type { Lifetime, Snapshot, StepPosition, TraceEvent } from '../snapshot/views.ts';
import type { Past } from '../trace/past.ts';
import type { LongRun } from './long/index.ts';
import { Recording, type RunOptions } from './run.ts';

const isFull = ({ size, steps }: Recording): boolean =>
  size > (steps > DEFAULT_MAX_STEPS + 1 ? RECORD.size : RECORD.sizeOfShortRun);

/** Whatever is added to `Run` must be passed on here. */
class WholeRun implements Required<Omit<Run, 'releaseReason' | 'usedFiles' | 'fromTest' | 'files' | 'repeating'>> {
  readonly testNames: readonly string[];
  readonly files: readonly string[] | undefined;
  readonly comptime: ComptimeRun;
  endedTests: readonly EndedTest[];
  private run: Recording | LongRun;

  constructor(private readonly options: RunOptions) {
    const first = (this.run = new Recording(options));
    ({ testNames: this.testNames, files: this.files, comptime: this.comptime, endedTests: this.endedTests } = first);
  }

  /** The one that gives the report. */
  get recording(): Recording {
    return this.run instanceof Recording ? this.run : this.run.recording;
  }

  get unmet(): Unmet {
    return this.recording.unmet;
  }

  get isLong(): boolean {
    return !(this.run instanceof Recording);
  }

  get repeating(): number | undefined {
    return this.run instanceof Recording ? undefined : this.run.repeating;
  }

  get steps(): number {
    return this.run.steps;
  }

  get events(): readonly TraceEvent[] {
    return this.run.events;
  }

  get report(): Report | null {
    return this.run.report;
  }

  async advance(milliseconds: number): Promise<boolean> {
    const { run } = this;
    if (!(run instanceof Recording)) await run.advance(milliseconds);
    else if (!(await run.advance(milliseconds, () => isFull(run))) && isFull(run)) {
      const { LongRun } = await import('./long/index.ts');
      await run.reportSoFar();
      if (this.run === run) this.run = new LongRun(run, this.options);
    }
    // A long run goes through its tests more than once.
    const { endedTests } = this.recording;
    if (endedTests.length >= this.endedTests.length) this.endedTests = endedTests;
    return this.report !== null;
  }

  async prepare(step: number, milliseconds: number): Promise<number> {
    return this.run instanceof Recording ? step : this.run.prepare(step, milliseconds);
  }

  snapshot(step: number): Snapshot {
    return this.run.snapshot(step);
  }

  position(step: number): StepPosition {
    return this.run.position(step);
  }

  lifetimes(): Lifetime[] {
    return this.run.lifetimes();
  }

  bytes(step: number, block: number, offset: number, length: number): (number | null)[] {
    return this.run.bytes(step, block, offset, length);
  }

  findChange(step: number, block: number, offset: number, size: number, direction: 1 | -1): number | null {
    return this.run.findChange(step, block, offset, size, direction);
  }

  why(question: WhyQuestion): Promise<Why | null> {
    return this.run.why(question);
  }
}

export const startRun = (options: RunOptions): Run => new WholeRun(options);

/** Null for a snippet that didn't compile. */
export const pastOf = (run: Run): Past | null => (run instanceof WholeRun ? run.recording.past : null);
