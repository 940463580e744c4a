/** At which steps a run was at each line. */
import type { Place, StepPosition, Visit } from '../engine/index.ts';

export type { Visit };

interface Lines {
  readonly steps: number;
  position(step: number): Pick<StepPosition, 'line' | 'file' | 'endsCallAt'>;
}

/** Finding a visit looks through at most so many steps. */
const SAMPLE_DISTANCE = 256;

/** The steps at one line. A long run has too many to list, so those soon after a listed one are searched for. */
class Visits {
  length = 0;
  private last = 0;
  private readonly sampledSteps: number[] = [];
  private readonly sampledIndexes: number[] = [];

  constructor(private readonly isAt: (step: number) => boolean) {}

  add(step: number): void {
    const { sampledSteps, length } = this;
    // Further apart as the run gets longer, so that there are never many.
    if (length === 0 || step - sampledSteps[sampledSteps.length - 1] >= SAMPLE_DISTANCE + (step >> 12)) {
      sampledSteps.push(step);
      this.sampledIndexes.push(length);
    }
    this.length++;
    this.last = step;
  }

  /** As an array's. */
  at(index: number): number | undefined {
    const wanted = index < 0 ? index + this.length : index;
    if (wanted < 0 || wanted >= this.length) return undefined;
    if (wanted === this.length - 1) return this.last;
    const sample = this.sampledIndexes.findLastIndex((each) => each <= wanted);
    let step = this.sampledSteps[sample];
    for (let left = wanted - this.sampledIndexes[sample]; left > 0;) if (this.isAt(++step)) left--;
    return step;
  }

  /** Of a step that is at the line. */
  indexOf(step: number): number {
    const sample = this.sampledSteps.findLastIndex((each) => each <= step);
    let index = this.sampledIndexes[sample];
    for (let at = this.sampledSteps[sample] + 1; at <= step; at++) if (this.isAt(at)) index++;
    return index;
  }
}

const NO_VISITS = new Visits(() => false);

type StepsByLine = Map<number, Visits>;

/** Kept, and extended as the run grows, since every step that is shown asks for its visit. */
const indexes = new WeakMap<Lines, { steps: number; byFile: Map<Place['file'], StepsByLine> }>();

function note(run: Lines, byFile: Map<Place['file'], StepsByLine>, { file, line }: Place, step: number): void {
  let byLine = byFile.get(file);
  if (!byLine) byFile.set(file, (byLine = new Map<number, Visits>()));
  let visits = byLine.get(line);
  if (!visits) byLine.set(line, (visits = new Visits(testFor(run, file, line))));
  visits.add(step);
}

const testFor =
  (run: Lines, file: Place['file'], line: number) =>
  (step: number): boolean => {
    const at = run.position(step);
    return (at.file === file && at.line === line) || (file === undefined && at.endsCallAt === line);
  };

/** Each line's steps in order; the files and their lines in order of first visit. */
export function stepsByFile(run: Lines): ReadonlyMap<Place['file'], ReadonlyMap<number, Visits>> {
  let index = indexes.get(run);
  if (!index) indexes.set(run, (index = { steps: 0, byFile: new Map() }));
  for (const { steps } = run; index.steps < steps;) {
    const position = run.position(++index.steps);
    note(run, index.byFile, position, index.steps);
    // Links name such an ending by the root's line too.
    if (position.endsCallAt) note(run, index.byFile, { line: position.endsCallAt }, index.steps);
  }
  return index.byFile;
}

export function stepsByLine(run: Lines, file?: string): ReadonlyMap<number, Visits> {
  return stepsByFile(run).get(file) ?? new Map();
}

export function stepsOn(run: Lines, { file, line }: Place): Visits {
  return stepsByLine(run, file).get(line) ?? NO_VISITS;
}

export function placeAt(run: Lines, step: number): Place {
  const { file, line } = run.position(step);
  return { line, ...(file !== undefined && { file }) };
}

export function visitAt(run: Lines, step: number): Visit {
  const place = placeAt(run, step);
  return { ...place, visit: stepsOn(run, place).indexOf(step) + 1 };
}

/** The step most like `wanted`: at the nearest line of its file that runs, and as near that visit as the run gets. */
export function nearestStep(run: Lines, wanted: Visit): number {
  let best = { step: 1, distance: Infinity };
  for (const [line, steps] of stepsByLine(run, wanted.file)) {
    const distance = Math.abs(line - wanted.line);
    if (distance < best.distance) best = { step: steps.at(Math.min(wanted.visit, steps.length) - 1)!, distance };
  }
  return best.step;
}
