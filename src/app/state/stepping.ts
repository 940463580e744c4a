/** Moving through the run on show. */
import type { Visit } from '../../share/visits.ts';
import type { Move } from '../worker/navigate.ts';
import { ask } from './engine.ts';
import { activeFinding, canStep, getState, isBehind, setState, type State } from './store.ts';
import { fetchView, keepViewsAround, viewAtHand } from './views.ts';

/** Where the viewer chose to be, and in which text. Null while they are at the run's outcome. */
export let bookmark: (Visit & { source: string }) | null = null;
let isChosen = false;
let isFetching = false;
let fetching = Promise.resolve();
let playTimer: ReturnType<typeof setTimeout> | undefined;

export function dropBookmark(): void {
  bookmark = null;
  isChosen = false;
}

/** One request at a time, always for the latest step, so that scrubbing builds no queue. */
async function fetchSnapshots(): Promise<void> {
  isFetching = true;
  try {
    while (canStep(getState()) && isBehind(getState())) {
      const { step, runNumber, latestRunNumber: run, program } = getState();
      const view = viewAtHand(step) ?? (await fetchView(step));
      if (!view) continue;
      const { snapshot, visit, earlierOutput } = view;
      if (isChosen) bookmark = { ...visit, source: program.source };
      // Blocks are numbered afresh in each run.
      const reset = runNumber === run ? {} : { toggled: new Set<string>(), selected: null, hoveredInDiagram: null };
      setState({ snapshot, earlierOutput, runNumber: run, isStale: false, ...reset });
      keepViewsAround(view);
    }
  } finally {
    isFetching = false;
  }
}

/** Shows a step that the page chose. */
export async function show(step: number): Promise<void> {
  setState({ step: Math.max(1, Math.min(step, getState().steps)) });
  if (!isFetching) fetching = fetchSnapshots();
  await fetching;
}

/** Reaching another finding's step turns the card to it, unless that step is part of the story being told. */
function findingFor(state: State, step: number): number {
  const told = activeFinding(state);
  if (told?.step === step || told?.story.some((moment) => moment.step === step)) return state.finding;
  const reached = state.report?.findings.findIndex((finding) => finding.step === step) ?? -1;
  return reached < 0 ? state.finding : reached;
}

/** Shows a step that the viewer chose, and comes back to it after an edit. */
export async function choose(step: number): Promise<void> {
  const state = getState();
  if (!canStep(state)) return;
  if (state.status === 'ended' && step >= state.steps) dropBookmark();
  else isChosen = true;
  setState({ finding: findingFor(state, step) });
  await show(step);
}

/** Whether the viewer has stepped since the text last changed its shape. */
export function hasChosenStep(): boolean {
  return isChosen;
}

export function pause(): void {
  clearTimeout(playTimer);
  setState({ isPlaying: false });
}

export function goTo(step: number): void {
  pause();
  void choose(step);
}

export function stepBy(count: number): void {
  goTo(getState().step + count);
}

/** With nowhere to stop, a move runs to the end of the run, or back to its start. */
export async function move(how: Move): Promise<void> {
  const step = await ask((session) => session.findStep(getState().step, how));
  if (step !== undefined) goTo(step ?? (how.to === 'lines' && how.direction < 0 ? 1 : getState().steps));
}

export function toBreakpoint(direction: 1 | -1): void {
  void move({ to: 'lines', lines: getState().breakpoints, direction });
}

/** The next time that the line runs, else the last time that it did. */
export async function runToLine(line: number): Promise<void> {
  const from = getState().step;
  const find = (direction: 1 | -1): Promise<number | null | undefined> =>
    ask((session) => session.findStep(from, { to: 'lines', lines: [line], direction }));
  const step = (await find(1)) ?? (await find(-1));
  if (step) goTo(step);
  else if (step === null && getState().snapshot?.line !== line)
    setState({ notice: { text: `No step is at line ${line}.` } });
}

export async function toChange(direction: 1 | -1): Promise<void> {
  const { selected, step } = getState();
  if (!selected) return;
  const found = await ask((session) => session.findChange(step, selected, direction));
  if (found) goTo(found);
  else if (found === null)
    setState({ notice: { text: `No ${direction > 0 ? 'later' : 'earlier'} step changes ${selected.name}.` } });
}

export function showFinding(index: number): void {
  setState({ finding: index });
  const finding = getState().report?.findings[index];
  if (finding) goTo(finding.step);
}

async function playTo(step: number): Promise<void> {
  await choose(step);
  const { isPlaying, snapshot, breakpoints, steps, status, stepsPerSecond } = getState();
  if (!isPlaying) return;
  clearTimeout(playTimer);
  if ((step >= steps && status === 'ended') || (snapshot && breakpoints.includes(snapshot.line))) pause();
  else playTimer = setTimeout(() => void playTo(getState().step + 1), 1000 / stepsPerSecond);
}

/** From the end, playing starts over. */
export function togglePlay(): void {
  const state = getState();
  if (state.isPlaying || !canStep(state)) return pause();
  setState({ isPlaying: true });
  void playTo(state.step >= state.steps ? 1 : state.step + 1);
}
