/** Between one run's steps and blocks, and the anchors and spots that outlast it. */
import { type BlockView, remarksOf, type Report, type Run, type Snapshot } from '../engine/index.ts';
import { type ValueRef, refName, type Subject, valueAt } from '../viz/pure.ts';
import { fullestStep } from './fullest-step.ts';
import type { Anchor, Spot } from './snippet.ts';
import { placeAt, stepsOn, visitAt } from './visits.ts';

export function anchorAt(run: Run, step: number): Anchor {
  return run.report && step === run.steps ? { ...placeAt(run, step), visit: 'last' } : visitAt(run, step);
}

/** Null for an anchor that the run doesn't reach. */
export function stepsAt(run: Run, anchors: Anchor[]): (number | null)[] {
  return anchors.map(({ visit, ...place }) => stepsOn(run, place).at(visit === 'last' ? -1 : visit - 1) ?? null);
}

/** The index of the finding to tell first: the first fault, else the first warning, else the first hint. */
export function mainFinding(report: Report): number {
  return Math.max(
    0,
    report.findings.findIndex((finding) => finding.severity === 'fault'),
  );
}

/** The step that tells most: the main finding's, unless the run went on to a worse end. */
export function outcomeStep(run: Run, report: Report, keepGoing = false): number {
  const finding = remarksOf(report).at(mainFinding(report));
  if (!finding && report.outcome === 'ok') return run.isLong ? report.steps : fullestStep(run);
  const tellsMost =
    finding && (!keepGoing || !finding.severity) && (finding.severity === 'fault' || report.outcome === 'ok');
  return tellsMost ? finding.step : report.steps;
}

type Label = Pick<Spot, 'of' | 'file'>;

function labelOf({ name, segment, created = 0, createdAt }: BlockView): Label {
  // Links name an allocation by the root's line, wherever it was made.
  return { of: name ?? created, ...(createdAt && segment !== 'heap' && { file: createdAt.file }) };
}

function blocksOf(snapshot: Snapshot, wanted: Label): BlockView[] {
  const fits = ({ of, file }: Label): boolean => of === wanted.of && file === wanted.file;
  return snapshot.blocks.filter((block) => fits(labelOf(block))).sort((a, b) => a.id - b.id);
}

export function spotAt(snapshot: Snapshot, { block: id, path }: ValueRef): Spot | undefined {
  const block = snapshot.blocks.find((each) => each.id === id);
  if (!block) return undefined;
  const label = labelOf(block);
  return {
    ...label,
    nth: blocksOf(snapshot, label).indexOf(block) || undefined,
    path: path.length > 0 ? path : undefined,
  };
}

export function subjectAt(snapshot: Snapshot, { nth = 0, path = [], ...label }: Spot): Subject | undefined {
  const block = blocksOf(snapshot, label).at(nth);
  const value = block && valueAt(block.value, path);
  return value && { block: block.id, path, name: refName(block, path), offset: value.offset, size: value.size };
}
