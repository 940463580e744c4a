import {
  type BlockId,
  type Engine,
  type Lifetime,
  readNames,
  remarksOf,
  type Report,
  type Run,
  type RunRequest,
  type Snapshot,
  type SnippetNames,
  type TraceEvent,
  type Why,
  type WhyQuestion,
} from '../../../engine/index.ts';
import { anchorAt, outcomeStep, stepsAt } from '../../../share/anchors.ts';
import { nearestStep, stepsByLine, type Visit, visitAt } from '../../../share/visits.ts';
import type { Anchor } from '../../../share/snippet.ts';
import { truncate } from '../../../viz/pure.ts';
import { attempt } from '../../ui/attempt.ts';
import { compileTimeOf } from './compile-time.ts';
import type { OfferedFix } from './fixing.ts';
import type { LineOfFrame } from './line-just-run.ts';
import { findStep, type Move } from './navigate.ts';
import { outputTail } from './output-tail.ts';

export interface Progress {
  steps: number;
  testNames: readonly string[];
  releaseReason?: string;
  /** As in the report. */
  files?: readonly string[];
  /** No more than a timeline can show. */
  events: TraceEvent[];
  report: Report | null;
  /** As the run has them. */
  isLong?: boolean;
  repeating?: number;
  /** Whether the snippet has a `main`, also when its tests are run. */
  hasMain?: boolean;
  /** Set if the snippet runs code of its own at compile time. With `isShown`, all of the above is of those steps. */
  comptime?: { isShown: boolean; isCut: boolean };
}

export interface View {
  /** With only the end of a long output. */
  snapshot: Snapshot;
  earlierOutput: number;
  visit: Visit;
}

export interface ByteSpan {
  block: BlockId;
  offset: number;
  size: number;
}

const SLICE_MILLISECONDS = 60;
const TIMELINE_SLOTS = 80;
const THREAD_SAMPLES = 400;
/** In characters. The browser lays them out again whenever a step prints. */
const OUTPUT_TAIL = 4000;

/** The first event of each kind in each slot of the timeline. */
function thinEvents(events: readonly TraceEvent[], steps: number): TraceEvent[] {
  const slotSize = Math.ceil(steps / TIMELINE_SLOTS);
  const lastSlots: Partial<Record<TraceEvent['kind'], number>> = {};
  return events.filter(({ step, kind }) => {
    const slot = Math.floor(step / slotSize);
    if (lastSlots[kind] === slot) return false;
    lastSlots[kind] = slot;
    return true;
  });
}

/**
 * The worker's side of the page: one engine, and its latest run. The page asks for each slice
 * of a run, so it cancels one simply by asking no more.
 */
export class Session {
  private latest: Run | null = null;
  private request: RunRequest = { source: '' };
  /** By the index of the finding or hint. */
  private fixes: Promise<OfferedFix | null>[] = [];
  private facts: Pick<Progress, 'hasMain' | 'comptime'> = {};

  constructor(private readonly engine: Engine) {}

  private get run(): Run {
    if (!this.latest) throw new Error('no program has been started');
    return this.latest;
  }

  /** The answer shows that the worker isn't stuck. */
  ping(): true {
    return true;
  }

  /** With `wantsComptime`, the steps are those of compile time, if there are any. */
  async start(request: RunRequest, wantsComptime = false): Promise<void> {
    this.latest = null;
    const run = await this.engine.start(request);
    const comptime = run.comptime?.steps ? run.comptime : undefined;
    this.latest = comptime && wantsComptime ? compileTimeOf(run, comptime) : run;
    this.request = request;
    this.fixes = [];
    this.facts = {
      // Tests that weren't asked for run only if there is no `main`.
      hasMain: request.test ? this.names()?.hasMain : run.testNames.length === 0,
      comptime: comptime && { isShown: wantsComptime, isCut: comptime.isCut },
    };
  }

  /** Undefined for a text that can't be parsed, which its run reports. */
  names(text = this.request.source, file?: string): SnippetNames | undefined {
    return attempt(() => readNames(text, file));
  }

  async advance(): Promise<Progress> {
    const { run } = this;
    if (!run.report) await run.advance(SLICE_MILLISECONDS);
    // Indexed slice by slice, so that no later jump has to catch up.
    stepsByLine(run);
    const { steps, testNames, releaseReason, report, files, isLong, repeating } = run;
    return {
      ...this.facts,
      steps,
      testNames,
      releaseReason,
      report,
      files,
      isLong,
      repeating,
      events: thinEvents(run.events, steps),
    };
  }

  /** Works toward a step of a long run, and gives the step that it has got to. */
  async prepare(step: number): Promise<number> {
    return (await this.run.prepare?.(step, SLICE_MILLISECONDS)) ?? step;
  }

  view(step: number): View {
    const snapshot = this.run.snapshot(step);
    const { tail, earlier } = outputTail(snapshot.output, OUTPUT_TAIL);
    return { snapshot: { ...snapshot, output: tail }, earlierOutput: earlier, visit: visitAt(this.run, step) };
  }

  snapshots(steps: number[]): Snapshot[] {
    return steps.map((step) => this.run.snapshot(step));
  }

  /** While the run goes on, its latest step. */
  outcomeStep(keepGoing: boolean): number {
    const { run } = this;
    if (this.facts.comptime?.isShown) return 1;
    return run.report ? outcomeStep(run, run.report, keepGoing) : run.steps;
  }

  /** The start of what a clean run prints after `step`. */
  laterOutput(step: number): string {
    const { run } = this;
    // What a race comes to differs from one order to the next, and shows only in the output.
    const isClean = run.report?.outcome === 'ok' && run.report.findings.every(({ kind }) => kind === 'data-race');
    if (!isClean || step === run.steps || run.isLong) return '';
    const [soFar, whole] = [step, run.steps].map((at) =>
      run
        .snapshot(at)
        .output.map(({ text }) => text)
        .join(''),
    );
    return truncate(whole.slice(soFar.length), OUTPUT_TAIL);
  }

  /** The next run cancels the search. If that fails, the finding stands without an edit. */
  fix(index: number): Promise<OfferedFix | null> {
    const { engine, request, run } = this;
    const finding = run.report && remarksOf(run.report).at(index);
    // Each trial would take as long as the run did.
    if (!finding || run.isLong) return Promise.resolve(null);
    return (this.fixes[index] ??= import('./fixing.ts')
      .then(({ offerFix }) => offerFix({ engine, request, run, finding }, () => this.latest === run))
      .catch((error: unknown) => {
        console.warn('No edit could be checked.', error);
        return null;
      }));
  }

  visitAt(step: number): Visit {
    return visitAt(this.run, step);
  }

  anchorAt(step: number): Anchor {
    return anchorAt(this.run, step);
  }

  stepsAt(anchors: Anchor[]): (number | null)[] {
    return stepsAt(this.run, anchors);
  }

  findStep(from: number, move: Move): number | null {
    return findStep(this.run, from, move);
  }

  nearestStep(wanted: Visit): number {
    return nearestStep(this.run, wanted);
  }

  findChange(from: number, { block, offset, size }: ByteSpan, direction: 1 | -1): number | null {
    return this.run.findChange(from, block, offset, size, direction);
  }

  bytes(step: number, spans: ByteSpan[]): (number | null)[][] {
    return spans.map(({ block, offset, size }) => this.run.bytes(step, block, offset, size));
  }

  /** Null too if its code can't be fetched, which is no reason to lose the run. */
  async why(question: WhyQuestion): Promise<Why | null> {
    return (await this.run.why?.(question).catch(() => null)) ?? null;
  }

  async lineJustRun(step: number): Promise<LineOfFrame | null> {
    const { run } = this;
    return import('./line-just-run.ts').then(({ lineJustRun }) => lineJustRun(run, step)).catch(() => null);
  }

  /** The running thread at evenly spaced steps. */
  sampleThreads(): number[] {
    const { run } = this;
    const length = Math.min(run.steps, THREAD_SAMPLES);
    const stepOf = (index: number): number => 1 + Math.round((index * (run.steps - 1)) / Math.max(length - 1, 1));
    return Array.from({ length }, (_, index) => run.position(stepOf(index)).thread ?? 0);
  }

  lifetimes(): Lifetime[] {
    return this.run.lifetimes();
  }
}
