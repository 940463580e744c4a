/**
 * A run with some of its calls into std stepped. The plain run gives the report and the user's steps, so nothing that
 * it says can change; std's steps come from excursions, and are put in between.
 */
import type { ComptimeRun, Run, Unmet, Why, WhyQuestion } from '../../api.ts';
import { MAX_STEP_INTO_STD } from '../../machine/limits.ts';
import { countUpTo } from '../../memory/search.ts';
import { isOverlay, isSamePlace, type Visit } from '../../places.ts';
import { plainText, say } from '../../prose.ts';
import { remarksOf, type EndedTest, type Moment, type Report } from '../../report.ts';
import type { Lifetime, Snapshot, StepPosition, TraceEvent } from '../../snapshot/views.ts';
import { checkStep, type RunOptions } from '../run.ts';
import { Excursion, type Stride } from './excursion.ts';

/** Each excursion records the run from its start. Those that would take the sum past this are left out. */
const MAX_RECORDED_STEPS = 4_000_000;

interface Guest extends Stride {
  readonly excursion: Excursion;
}

/** In order. As in links, an ending in another file is also a visit to the root's call. */
function stepsAt(run: Run, visits: readonly Visit[]): number[] {
  const counted = visits.map((visit) => ({ ...visit }));
  const lines = new Set<number | undefined>(visits.map(({ line }) => line));
  const steps = new Set<number>();
  for (let step = 1; step <= Math.min(run.steps, MAX_STEP_INTO_STD) && steps.size < visits.length; step++) {
    const position = run.position(step);
    if (!lines.has(position.line) && !lines.has(position.endsCallAt)) continue;
    for (const each of counted) {
      const isVisit = isSamePlace(each, position) || isSamePlace(each, { line: position.endsCallAt ?? 0 });
      if (isVisit && --each.visit === 0) steps.add(step);
    }
  }
  return [...steps];
}

/** Whatever is added to `Run` must be passed on here. */
export class RunIntoStd implements Required<
  Omit<Run, 'releaseReason' | 'usedFiles' | 'fromTest' | 'files' | 'comptime' | 'repeating'>
> {
  readonly testNames: readonly string[];
  readonly files: readonly string[] | undefined;
  readonly comptime: ComptimeRun | undefined;
  steps = 0;
  events: readonly TraceEvent[] = [];
  report: Report | null = null;
  private readonly excursions: Excursion[] = [];
  /** std's steps, each with its number in this run. */
  private readonly inserted: (Guest & { number: number })[] = [];
  /** The user's steps that have std's frames under them, by their number in the plain run. */
  private readonly calledBack = new Map<number, Guest>();
  private readonly work = this.record();

  constructor(
    readonly plain: Run,
    private readonly options: RunOptions,
  ) {
    ({ testNames: this.testNames, files: this.files, comptime: this.comptime } = plain);
  }

  get unmet(): Unmet {
    return this.plain.unmet ?? { paths: [] };
  }

  get isLong(): boolean {
    return this.plain.isLong ?? false;
  }

  get endedTests(): readonly EndedTest[] {
    return this.plain.endedTests ?? [];
  }

  /** There are no steps until the end, since any excursion renumbers the later ones. */
  async advance(milliseconds: number): Promise<boolean> {
    const deadline = Date.now() + milliseconds;
    while (!(await this.work.next()).done && Date.now() < deadline);
    return this.report !== null;
  }

  private async *record(): AsyncGenerator<void> {
    const { plain, options } = this;
    while (!(await plain.advance(0))) yield;
    let entries = stepsAt(plain, options.request.intoStd ?? []);
    for (let room = MAX_RECORDED_STEPS; entries.length > 0 && (room -= entries[0]) > 0;) {
      const excursion = new Excursion(plain, options, entries);
      while (!excursion.isOver) yield void (await excursion.slice());
      if (excursion.strides.length > 0) this.insert(excursion);
      const last = excursion.strides.at(-1)?.plainStep ?? entries[0];
      entries = entries.filter((step) => step > last);
    }
    this.steps = plain.steps + this.inserted.length;
    this.events = this.mergedEvents();
    this.report = this.reportFrom(plain.report as Report);
  }

  private insert(excursion: Excursion): void {
    const { inserted, calledBack, plain } = this;
    this.excursions.push(excursion);
    // Only the plain run's snapshots mark what a finding is about.
    const told = new Set(remarksOf(plain.report as Report).map(({ step }) => step));
    for (const stride of excursion.strides) {
      const { isStds, plainStep } = stride;
      if (isStds) inserted.push({ ...stride, excursion, number: plainStep + inserted.length + 1 });
      else if (!told.has(plainStep)) calledBack.set(plainStep, { ...stride, excursion });
    }
  }

  /** This run's number for a step of the plain run's. */
  numberOf(plainStep: number): number {
    return plainStep + countUpTo(this.inserted, plainStep - 1, (guest) => guest.plainStep);
  }

  private renumbered<Item extends { step: number }>(item: Item): Item {
    return { ...item, step: this.numberOf(item.step) };
  }

  /** What std allocates and frees is marked at its own step, and not at the end of the user's statement. */
  private mergedEvents(): TraceEvent[] {
    const isOfHeap = ({ kind }: TraceEvent): boolean => kind === 'alloc' || kind === 'free';
    const told = new Set<number>();
    const inner = this.excursions.flatMap((excursion) =>
      excursion.recording.events.filter(isOfHeap).flatMap((event) => {
        const cause = excursion.strides[event.step - excursion.first - 2] as Stride | undefined;
        if (!cause?.isStds) return [];
        told.add(cause.plainStep + 1);
        return { ...event, step: this.numberOf(excursion.first) + event.step - excursion.first };
      }),
    );
    const outer = this.plain.events.filter((event) => !isOfHeap(event) || !told.has(event.step));
    return [...outer.map((event) => this.renumbered(event)), ...inner].sort((a, b) => a.step - b.step);
  }

  private reportFrom(report: Report): Report {
    const retold = <Told extends { story?: Moment[] }>(told: Told): Told =>
      told.story ? { ...told, story: told.story.map((moment) => this.renumbered(moment)) } : told;
    const { findings, hints = [], panic, failure, deadlock } = report;
    return {
      ...report,
      steps: this.steps,
      findings: findings.map((finding) => retold(this.renumbered(finding))),
      hints: hints.map((hint) => retold(this.renumbered(hint))),
      panic: panic && retold(panic),
      ...(failure && { failure: retold(failure) }),
      ...(deadlock && { deadlock: retold(deadlock) }),
    };
  }

  /** The run that shows a step, the step's number there, and this run's number for any of that one's. */
  private sourceOf(step: number): { run: Run; own: number; outer: (own: number) => number; guest?: Guest } {
    const count = countUpTo(this.inserted, checkStep(step, this.steps), ({ number }) => number);
    const guest =
      this.inserted[count - 1]?.number === step ? this.inserted[count - 1] : this.calledBack.get(step - count);
    if (!guest) return { run: this.plain, own: step - count, outer: (own) => this.numberOf(own) };
    const { excursion } = guest;
    const outer = (own: number): number =>
      own <= excursion.first || own > excursion.first + excursion.strides.length
        ? Math.min(this.numberOf(excursion.plainStepOf(own)), this.steps)
        : step + own - guest.step;
    return { run: excursion.recording, own: guest.step, outer, guest };
  }

  async prepare(step: number, milliseconds: number): Promise<number> {
    const { run, own, outer } = this.sourceOf(step);
    return outer((await run.prepare?.(own, milliseconds)) ?? own);
  }

  snapshot(step: number): Snapshot {
    const { run, own, guest } = this.sourceOf(step);
    const snapshot = { ...run.snapshot(own), step };
    for (const frame of snapshot.frames) if (isOverlay(frame.file)) frame.isOverlay = true;
    if (!guest?.excursion.isCut || guest.excursion.strides.at(-1)?.step !== own) return snapshot;
    const summary = say`${snapshot.markedSummary ?? []} The rest of this call into std is not stepped.`;
    return { ...snapshot, summary: plainText(summary), markedSummary: summary };
  }

  position(step: number): StepPosition {
    const { run, own } = this.sourceOf(step);
    return run.position(own);
  }

  lifetimes(): Lifetime[] {
    const numbered = (step: number | null): number | null => step && this.numberOf(step);
    return this.plain.lifetimes().map((lifetime) => ({
      ...lifetime,
      born: this.numberOf(lifetime.born),
      died: numbered(lifetime.died),
      danglers: lifetime.danglers.map(({ label, from, to }) => ({
        label,
        from: this.numberOf(from),
        to: numbered(to),
      })),
    }));
  }

  bytes(step: number, block: number, offset: number, length: number): (number | null)[] {
    const { run, own } = this.sourceOf(step);
    return run.bytes(own, block, offset, length);
  }

  findChange(step: number, block: number, offset: number, size: number, direction: 1 | -1): number | null {
    const { run, own, outer } = this.sourceOf(step);
    const found = run.findChange(own, block, offset, size, direction);
    return found && outer(found);
  }

  async why(question: WhyQuestion): Promise<Why | null> {
    const isOfValue = 'step' in question;
    const { run, own, outer } = this.sourceOf(isOfValue ? question.step : 1);
    const why = await run.why?.(isOfValue ? { ...question, step: own } : question);
    return why ? { ...why, causes: why.causes.map((cause) => ({ ...cause, step: outer(cause.step) })) } : null;
  }
}
