/** Keeps the step on show in line with the document and its run. */
import { mainFinding } from '../../share/anchors.ts';
import { followName } from '../document/following.ts';
import { rememberStep } from '../document/history.ts';
import { getDocument, type Program } from '../document/state.ts';
import { runOnChange } from '../run/running.ts';
import { getRun } from '../run/state.ts';
import { markDrawn } from '../ui/first-drawn.ts';
import { watch } from '../ui/slice.ts';
import { showFirstStep } from './first-step.ts';
import { dropBookmark, hasChosenStep, pause, show } from './moving.ts';
import { locateNotes } from './note-steps.ts';
import { getStepping, hasFirstPicture, setStepping } from './state.ts';
import { forgetViews } from './views.ts';

/** With another of these, the steps have little to do with those before. */
const WAYS_TO_RUN = ['entry', 'keepGoing', 'isComptime', 'schedule'] as const;

/** The number of the latest run for which a first step was chosen. */
let begunRun = 0;
/** Which opening of a snippet last had steps. */
let steppedOpening = 0;

async function onProgress(): Promise<void> {
  const { report, steps, runNumber } = getRun();
  const { program, openings } = getDocument();
  setStepping({ finding: report ? mainFinding(report) : 0 });
  // An earlier text's diagram helps with an edit, but another program's would mislead.
  if (steps === 0)
    return setStepping({ isStale: true, ...(report && openings !== steppedOpening && { snapshot: null }) });
  steppedOpening = openings;
  const isFirst = begunRun !== runNumber;
  if (!isFirst && !report) return;
  begunRun = runNumber;
  await locateNotes();
  if (getDocument().program === program && (isFirst || !hasChosenStep())) await showFirstStep();
}

function renameBreakpoints(old: Program, fresh: Program): void {
  const { breakpoints } = getStepping();
  const renamed = breakpoints.map(({ file, line }) => ({ file: followName(file, old, fresh), line }));
  if (renamed.some(({ file }, index) => file !== breakpoints[index].file)) setStepping({ breakpoints: renamed });
}

function followDocument(): void {
  watch(
    () => ({ program: getDocument().program, openings: getDocument().openings }),
    ({ program, openings }, before) => {
      forgetViews();
      pause();
      const isAnother = openings !== before.openings;
      if (isAnother) setStepping({ noteSteps: [], breakpoints: [] });
      else renameBreakpoints(before.program, program);
      const isRunOtherwise = WAYS_TO_RUN.some((way) => (program[way] ?? 0) !== (before.program[way] ?? 0));
      if (isAnother || isRunOtherwise) dropBookmark();
      if (!isAnother && isRunOtherwise) rememberStep(undefined);
    },
  );
  watch(
    () => ({ notes: getDocument().lesson?.notes }),
    () => void locateNotes(),
  );
}

function followPhases(): void {
  watch(
    () => ({ phase: getRun().phase.is }),
    ({ phase }) => {
      if (phase === 'crashed' || phase === 'cut-off') setStepping({ isStale: true, isPlaying: false });
      if (phase !== 'stopped') return;
      void locateNotes();
      if (!hasChosenStep()) void show(getRun().steps);
    },
  );
  watch(() => ({ isDrawn: hasFirstPicture() }), markDrawn);
}

/** Each page calls this once, before it opens anything. */
export function followRuns(): void {
  runOnChange(onProgress);
  followDocument();
  followPhases();
}
