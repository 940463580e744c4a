import {
  isSamePlace,
  placeOf,
  remarksOf,
  stopIn,
  type FileLine,
  type Moment,
  type Place,
  type Remark,
  type Snapshot,
} from '../../engine/index.ts';
import type { Spot } from '../../share/snippet.ts';
import { placeText } from '../../viz/index.ts';
import type { FileName } from '../document/files.ts';
import { canStep, statusOf } from '../run/phases.ts';
import { getRun } from '../run/state.ts';
import { createSlice } from '../ui/slice.ts';

export interface SteppingState {
  /** The step asked for; the snapshot follows. */
  step: number;
  snapshot: Snapshot | null;
  /** While a long run is replayed to get to that step: how much of the way is done, from 0 to 1. */
  replayed: number | null;
  /** How many characters were printed before those that `snapshot` has. */
  earlierOutput: number;
  /** What is printed after the step that the page chose. It goes when the viewer takes a step. */
  laterOutput: string;
  /** The number of the run that `snapshot` is of. */
  shownRun: number;
  /** The snapshot is of an earlier text, kept because this one has no steps. */
  isStale: boolean;
  /** The index of the finding, or the hint after them, whose story is told. */
  finding: number;
  /** The step of each of the lesson's notes; null for one that came loose. */
  noteSteps: (number | null)[];
  /** What the link asked to have selected, once its step is on show. */
  linkedSpot: Spot | null;
  breakpoints: Place[];
  /** How often the viewer has chosen a step, be it the one on show. */
  choices: number;
  isPlaying: boolean;
  stepsPerSecond: number;
}

export const {
  get: getStepping,
  set: setStepping,
  use: useStepping,
} = createSlice<SteppingState>({
  step: 0,
  snapshot: null,
  replayed: null,
  earlierOutput: 0,
  laterOutput: '',
  shownRun: 0,
  isStale: false,
  finding: 0,
  noteSteps: [],
  linkedSpot: null,
  breakpoints: [],
  choices: 0,
  isPlaying: false,
  stepsPerSecond: 2,
});

/** The snapshot, unless it is of an earlier text. */
export function freshSnapshot({ snapshot, isStale } = getStepping()): Snapshot | null {
  return isStale ? null : snapshot;
}

/** Whether a step has been on show, or the run has ended with none to show. */
export function hasFirstPicture(): boolean {
  const run = getRun();
  return getStepping().snapshot !== null || (statusOf(run) === 'ended' && !canStep(run));
}

export function allRemarks(): Remark[] {
  const { report } = getRun();
  return report ? remarksOf(report) : [];
}

export function activeFinding(): Remark | undefined {
  return allRemarks().at(getStepping().finding);
}

const calmStories = new WeakMap<Moment[], Moment[]>();

/** A hint's moments all take the neutral colour. It is the same array each time. */
function withoutAlarm(story: Moment[]): Moment[] {
  if (!calmStories.has(story))
    calmStories.set(
      story,
      story.map((moment) => ({ ...moment, role: 'created' })),
    );
  return calmStories.get(story)!;
}

/** The moments that the gutter numbers. */
export function activeStory(): Moment[] | undefined {
  const { report } = getRun();
  const [told, stop] = [activeFinding(), report && stopIn(report)];
  // A hint gives way to a panic, but for its own steps.
  const isShown = told?.severity ?? told?.story.some(({ step }) => step === getStepping().step);
  if (!told || (stop && !isShown)) return stop?.story;
  return told.severity ? told.story : withoutAlarm(told.story);
}

/** Whether the diagram has yet to catch up with the text or the step. */
export function isBehind(): boolean {
  const [run, { snapshot, step, shownRun }] = [getRun(), getStepping()];
  return statusOf(run) === 'compiling' || (canStep(run) && (shownRun !== run.runNumber || snapshot?.step !== step));
}

/** Whether the step on show is the one that faults or panics. */
export function isAtFault(): boolean {
  const [{ report }, { snapshot }] = [getRun(), getStepping()];
  if (!snapshot || !report) return false;
  const isFault = report.findings.some(({ severity, step }) => severity === 'fault' && step === snapshot.step);
  return (
    isFault || (!!report.panic && isSamePlace(realPlace(report.panic), snapshot) && snapshot.step === report.steps)
  );
}

/** Where a finding, a moment or a diagnostic of the run on show is, in whichever file. */
export function realPlace(told: { line: number; at?: FileLine }): Place {
  return placeOf(told, getRun().files);
}

/** With the file's name, if the program has several. */
export const placeName = (place: Place): string => placeText(place, getRun().files?.[0]);

export function placeBreakpoints(file: FileName, lines: number[]): void {
  const others = getStepping().breakpoints.filter((each) => each.file !== file);
  setStepping({ breakpoints: [...others, ...[...new Set(lines)].map((line) => ({ file, line }))] });
}

export function toggleBreakpoint(place: Place): void {
  const { breakpoints } = getStepping();
  const others = breakpoints.filter((each) => !isSamePlace(each, place));
  setStepping({ breakpoints: others.length < breakpoints.length ? others : [...others, place] });
}
