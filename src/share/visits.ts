/** At which steps a run was at each line. */
import type { Place, StepPosition, Visit } from '../engine/index.ts';

export type { Visit };

interface Lines {
  readonly steps: number;
  position(step: number): Pick<StepPosition, 'line' | 'file' | 'endsCallAt'>;
}

type StepsByLine = Map<number, number[]>;

/** Kept, and extended as the run grows, since every step that is shown asks for its visit. */
const indexes = new WeakMap<Lines, { steps: number; byFile: Map<Place['file'], StepsByLine> }>();

function note(byFile: Map<Place['file'], StepsByLine>, { file, line }: Place, step: number): void {
  let byLine = byFile.get(file);
  if (!byLine) byFile.set(file, (byLine = new Map<number, number[]>()));
  const steps = byLine.get(line);
  if (steps) steps.push(step);
  else byLine.set(line, [step]);
}

/** Each line's steps in order; the files and their lines in order of first visit. */
export function stepsByFile(run: Lines): ReadonlyMap<Place['file'], ReadonlyMap<number, readonly number[]>> {
  let index = indexes.get(run);
  if (!index) indexes.set(run, (index = { steps: 0, byFile: new Map() }));
  while (index.steps < run.steps) {
    const position = run.position(++index.steps);
    note(index.byFile, position, index.steps);
    // Links name such an ending by the root's line too.
    if (position.endsCallAt) note(index.byFile, { line: position.endsCallAt }, index.steps);
  }
  return index.byFile;
}

export function stepsByLine(run: Lines, file?: string): ReadonlyMap<number, readonly number[]> {
  return stepsByFile(run).get(file) ?? new Map();
}

export function stepsOn(run: Lines, { file, line }: Place): readonly number[] {
  return stepsByLine(run, file).get(line) ?? [];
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
    if (distance < best.distance) best = { step: steps[Math.min(wanted.visit, steps.length) - 1], distance };
  }
  return best.step;
}
