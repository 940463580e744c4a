/**
 * A run that has outgrown its record. It is checked again from the start without one. If that finds something, it is
 * recorded again, keeping only what the stories need; and so it is for any other step that is asked for.
 */
import type { Why, WhyQuestion } from '../../api.ts';
import { diedStepOf } from '../../trace/past.ts';
import { ifRecorded, Unrecorded } from '../../memory/unrecorded.ts';
import type { Report } from '../../report.ts';
import type { Lifetime, Snapshot, StepPosition, TraceEvent } from '../../snapshot/views.ts';
import { checkStep, type Recording, type RunOptions } from '../run.ts';
import { placeIn } from '../../trace/places.ts';
import { Needs } from './needs.ts';
import { Check, Replay } from './pass.ts';
import { Positions } from './positions.ts';

/** A story that still asks for more after so many recordings is told without it. */
const MAX_TELLINGS = 4;
const MAX_REPLAYS_FOR_A_QUESTION = 3;

export class LongRun {
  report: Report | null = null;
  readonly events: TraceEvent[];
  private readonly positions = new Positions();
  private readonly endings = new Map<number, StepPosition>();
  /** Those that the first record saw the end of. */
  private readonly earlyLifetimes: Lifetime[];
  private readonly needs = new Needs();
  private readonly hasHints: boolean;
  /** The one that gives the report. */
  private pass: Check | Replay;
  private tellings = 0;
  private roaming: Replay | null = null;

  /** `first` has made a report of what it has. Nothing of it is held on to. */
  constructor(
    first: Recording,
    private readonly options: RunOptions,
  ) {
    this.notePositions(first);
    this.events = first.events.filter(({ kind }) => kind !== 'finding');
    this.earlyLifetimes = first
      .lifetimes()
      .filter(({ died, danglers }) => died !== null && danglers.every(({ to }) => to !== null));
    this.needs.addSubjectsOf(first);
    this.hasHints = first.observations.length > 0;
    // After a fault that is survived, the program may read the frames that checking doesn't write.
    this.pass = options.request.keepGoing ? this.newTelling() : new Check(options, this.needs, this.positions);
    this.pass.onThinning = () => this.sampleEvents();
  }

  get recording(): Recording {
    return this.pass.recording;
  }

  get steps(): number {
    return this.report?.steps ?? this.positions.count;
  }

  get repeating(): number | undefined {
    const { steps } = this.recording;
    return !this.report && steps < this.steps ? steps : undefined;
  }

  async advance(milliseconds: number): Promise<boolean> {
    const deadline = Date.now() + milliseconds;
    while (!this.report) {
      const { pass } = this;
      const waiting = pass.slice();
      if (waiting) await waiting;
      if (pass instanceof Check && pass.checking.mustStop) this.pass = this.newTelling();
      else this.notePositions(pass.recording);
      if (this.pass.recording.isOver) await this.conclude(pass);
      if (Date.now() >= deadline) break;
    }
    return this.report !== null;
  }

  private newTelling(): Replay {
    this.tellings++;
    return Object.assign(new Replay(this.options, this.needs), { onThinning: () => this.sampleEvents() });
  }

  private async conclude(pass: Check | Replay): Promise<void> {
    const { needs } = this;
    const { recording } = pass;
    needs.addSubjectsOf(recording);
    if (pass instanceof Check && (this.hasHints || pass.hasSomethingToTell))
      return void (this.pass = this.newTelling());
    const report = await recording.reportSoFar();
    if (pass instanceof Replay && this.tellings < MAX_TELLINGS && !pass.hadAllItNeeded)
      return void (this.pass = this.newTelling());
    this.events.push(...report.findings.map(({ step, kind }) => ({ step, kind: 'finding' as const, label: kind })));
    this.events.sort((a, b) => a.step - b.step);
    this.report = report;
  }

  private notePositions(recording: Recording): void {
    const { positions, endings } = this;
    const { timeline } = recording.past;
    for (let step = positions.count + 1; step <= timeline.count; step++) {
      const call = timeline.callAt(step);
      positions.add(timeline.siteAt(step), timeline.calls.threadOf(call), call < 0 ? 0 : timeline.calls.depthOf(call));
    }
    if (timeline.endings.size <= endings.size) return;
    for (const step of timeline.endings.keys()) if (!endings.has(step)) endings.set(step, recording.position(step));
  }

  /** A mark of each kind now and then, so that the timeline doesn't look idle. */
  private sampleEvents(): void {
    const { positions, events } = this;
    const { past } = this.pass;
    const since = events.at(-1)?.step ?? 0;
    const { all, dead } = past.machine.memory.allocations;
    const [call, born] = [past.machine.frame.user?.activation, all.at(-1)?.allocation?.born];
    const latest: TraceEvent[] = [
      { step: call?.bornStep ?? 0, kind: 'call', label: `call ${call?.shape.name}` },
      { step: born?.step ?? 0, kind: 'alloc', label: 'alloc' },
      { step: dead.length > 0 ? diedStepOf(dead[dead.length - 1]) : 0, kind: 'free', label: 'free' },
    ];
    const shown = latest.filter(({ step }) => step > since && step < positions.count);
    events.push(...shown.map((event) => ({ ...event, step: event.step + 1 })).sort((a, b) => a.step - b.step));
  }

  position(step: number): StepPosition {
    const { positions, options } = this;
    checkStep(step, this.steps);
    const { site, thread } = positions.moveAt(step);
    const { line, file } = placeIn(options.program, site);
    const position: StepPosition = { line, depth: positions.depthAt(step) };
    if (file !== undefined) position.file = file;
    if (thread > 0) position.thread = thread;
    return this.endings.get(step) ?? position;
  }

  lifetimes(): Lifetime[] {
    return this.earlyLifetimes;
  }

  /** One that has the step on record, or else is on its way to it. */
  private replayFor(step: number): Replay {
    const { pass, roaming } = this;
    checkStep(step, this.steps);
    if (this.report && pass instanceof Replay && pass.has(step)) return pass;
    if (!roaming || (roaming.target !== step && roaming.hasPassed(step) && !roaming.has(step)))
      return this.roam(step, new Needs());
    roaming.target = step;
    return roaming;
  }

  private roam(step: number, needs: Needs): Replay {
    return (this.roaming = Object.assign(new Replay(this.options, needs), { target: step }));
  }

  async prepare(step: number, milliseconds: number): Promise<number> {
    const deadline = Date.now() + milliseconds;
    const replay = this.replayFor(step);
    while (!replay.hasPassed(step) && Date.now() < deadline) await replay.slice();
    return replay.hasPassed(step) ? step : Math.min(replay.recording.steps, step - 1);
  }

  private ask<Answer>(step: number, question: (recording: Recording) => Answer, maxReplays: number): Answer {
    const needs = new Needs();
    for (let replay = this.replayFor(step), replays = 0; ; replay = this.roam(step, needs)) {
      while (!replay.hasPassed(step)) runSlice(replay);
      try {
        return question(replay.recording);
      } catch (error) {
        if (!(error instanceof Unrecorded) || replays++ >= maxReplays) throw error;
        needs.add(error.need);
      }
    }
  }

  snapshot(step: number): Snapshot {
    return this.ask(step, (recording) => recording.snapshot(step), MAX_REPLAYS_FOR_A_QUESTION);
  }

  bytes(step: number, block: number, offset: number, length: number): (number | null)[] {
    return ifRecorded(() => this.ask(step, (recording) => recording.bytes(step, block, offset, length), 0), []);
  }

  findChange(step: number, block: number, offset: number, size: number, direction: 1 | -1): number | null {
    const find = (recording: Recording): number | null => {
      const replay = this.roaming?.recording === recording && direction > 0 ? this.roaming : null;
      const subject = recording.past.blockById(block);
      const mayChange = (): boolean =>
        !!subject && diedStepOf(subject) >= recording.steps && recording.steps < this.steps;
      for (;;) {
        const found = recording.findChange(step, block, offset, size, direction);
        if (found !== null || !replay || recording.isOver || !mayChange()) return found;
        runSlice(replay);
      }
    };
    return ifRecorded(() => this.ask(step, find, MAX_REPLAYS_FOR_A_QUESTION), null);
  }

  async why(question: WhyQuestion): Promise<Why | null> {
    const { answerWhy, stepOfPrinted } = await import('../../explain/why/index.ts');
    const step = 'step' in question ? question.step : stepOfPrinted(this.pass.past, question.printed);
    if (step === null) return null;
    return ifRecorded(() => this.ask(step, ({ past }) => answerWhy(past, question), MAX_REPLAYS_FOR_A_QUESTION), null);
  }
}

/** Whatever a replay may wait for was fetched when the run first came this way. */
function runSlice(replay: Replay): void {
  if (replay.slice()) throw new Error('a replay needs code that the run did not');
}
