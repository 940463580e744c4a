/** Moving through the run on show. */
import { isSamePlace, type Place, type Visit } from '../../engine/index.ts';
import { rememberStep } from '../document/history.ts';
import { getDocument, type Program } from '../document/state.ts';
import { ask } from '../run/engine.ts';
import { canStep, statusOf } from '../run/phases.ts';
import { getRun } from '../run/state.ts';
import type { Move } from '../run/worker/navigate.ts';
import { reportMissingPart } from '../ui/later.tsx';
import { notify } from '../ui/notices.tsx';
import { activeFinding, allRemarks, getStepping, isBehind, setStepping } from './state.ts';
import { fetchView, keepViewsAround, viewAtHand } from './views.ts';

/** Where the viewer chose to be, and in which program. Null while they are at the run's outcome. */
export let bookmark: { visit: Visit; program: Program } | null = null;
let isChosen = false;
/** The viewer went to the last step, which no bookmark holds, since an edit may move the run's end. */
let isAtEnd = false;
let isFetching = false;
let fetching = Promise.resolve();
let playTimer: ReturnType<typeof setTimeout> | undefined;

export function dropBookmark(): void {
  bookmark = null;
  isChosen = isAtEnd = false;
}

/** One request at a time, always for the latest step, so that scrubbing builds no queue. */
async function fetchSnapshots(): Promise<void> {
  isFetching = true;
  try {
    while (canStep(getRun()) && isBehind()) {
      const [{ step }, { runNumber }, { program }] = [getStepping(), getRun(), getDocument()];
      const view = viewAtHand(step) ?? (await fetchView(step));
      if (!view) continue;
      const { snapshot, visit, earlierOutput } = view;
      if (isChosen) bookmark = { visit, program };
      if (isChosen || isAtEnd) rememberStep(isAtEnd ? { ...visit, visit: 'last' } : visit);
      setStepping({ snapshot, earlierOutput, shownRun: runNumber, isStale: false });
      keepViewsAround(view);
    }
  } finally {
    isFetching = false;
  }
}

/** Shows a step that the page chose. */
export async function show(step: number): Promise<void> {
  setStepping({ step: Math.max(1, Math.min(step, getRun().steps)) });
  if (!isFetching) fetching = fetchSnapshots();
  await fetching;
}

/** Reaching another finding's step turns the card to it, unless that step is part of the story being told. */
function findingFor(step: number): number {
  const told = activeFinding();
  const current = getStepping().finding;
  if (told?.step === step || told?.story.some((moment) => moment.step === step)) return current;
  const reached = allRemarks().findIndex((finding) => finding.step === step);
  return reached < 0 ? current : reached;
}

/** Shows a step that the viewer chose, and comes back to it after an edit. */
export async function choose(step: number): Promise<void> {
  const run = getRun();
  if (!canStep(run)) return;
  isAtEnd = statusOf(run) === 'ended' && step >= run.steps;
  isChosen = !isAtEnd;
  if (isAtEnd) bookmark = null;
  setStepping({ finding: findingFor(step), laterOutput: '' });
  await show(step);
  setStepping({ choices: getStepping().choices + 1 });
}

/** Whether the viewer has stepped since the text last changed its shape. */
export function hasChosenStep(): boolean {
  return isChosen;
}

export function pause(): void {
  clearTimeout(playTimer);
  setStepping({ isPlaying: false });
}

export function goTo(step: number): void {
  pause();
  void choose(step);
}

export function stepBy(count: number): void {
  goTo(getStepping().step + count);
}

/** With nowhere to stop, a move runs to the end of the run, or back to its start. */
export async function move(how: Move): Promise<void> {
  const step = await ask((session) => session.findStep(getStepping().step, how));
  if (step !== undefined) goTo(step ?? ('direction' in how && how.direction < 0 ? 1 : getRun().steps));
}

export function stepIntoStd(): void {
  import('./into-std.ts').then(({ enterStd }) => enterStd()).catch(reportMissingPart);
}

export function toBreakpoint(direction: 1 | -1): void {
  void move({ to: 'lines', lines: getStepping().breakpoints, direction });
}

/** The next time that the line runs, else the last time that it did. */
export async function runToLine(place: Place): Promise<void> {
  const from = getStepping().step;
  const find = (direction: 1 | -1): Promise<number | null | undefined> =>
    ask((session) => session.findStep(from, { to: 'lines', lines: [place], direction }));
  const step = (await find(1)) ?? (await find(-1));
  if (step) goTo(step);
  else if (step === null && !isSamePlace(getStepping().snapshot!, place)) notify(`No step is at line ${place.line}.`);
}

export function showFinding(index: number): void {
  setStepping({ finding: index });
  const finding = allRemarks().at(index);
  if (finding) goTo(finding.step);
}

async function playTo(step: number): Promise<void> {
  await choose(step);
  const { isPlaying, snapshot, breakpoints, stepsPerSecond } = getStepping();
  const run = getRun();
  if (!isPlaying) return;
  clearTimeout(playTimer);
  const isAtBreakpoint = snapshot && breakpoints.some((place) => isSamePlace(place, snapshot));
  if ((step >= run.steps && statusOf(run) === 'ended') || isAtBreakpoint) pause();
  else playTimer = setTimeout(() => void playTo(getStepping().step + 1), 1000 / stepsPerSecond);
}

/** From the end, playing starts over. */
export function togglePlay(): void {
  const [{ isPlaying, step }, run] = [getStepping(), getRun()];
  if (isPlaying || !canStep(run)) return pause();
  setStepping({ isPlaying: true });
  void playTo(step >= run.steps ? 1 : step + 1);
}
