/** Which step of a new run is shown: the link's or the lesson's, the one from before an edit, or the outcome's. */
import { followPlace } from '../document/following.ts';
import { type Destination, getDocument, type Program } from '../document/state.ts';
import { ask } from '../run/engine.ts';
import { statusOf } from '../run/phases.ts';
import { getRun } from '../run/state.ts';
import { notify } from '../ui/notices.tsx';
import { bookmark, choose, dropBookmark, show } from './moving.ts';
import { noteOrder } from './note-steps.ts';
import { getStepping, setStepping } from './state.ts';

/** The destination that a run has got to, or ended without reaching. */
let settled: Destination | null = null;

async function stepOf({ at, isInside }: Destination): Promise<number | null | undefined> {
  const hasEnded = statusOf(getRun()) === 'ended';
  if (!at) return getDocument().isGuided ? getStepping().noteSteps[noteOrder()[0]] : undefined;
  // While the run goes on, the last visit is yet to come.
  if (at.visit === 'last' && !hasEnded) return undefined;
  const step = (await ask((session) => session.stepsAt([at])))?.at(0);
  if (step && isInside) return step < getRun().steps || hasEnded ? step + 1 : undefined;
  if (step !== null || !hasEnded) return step;
  notify(`The run doesn’t reach this link’s step at line ${at.line}. This is the nearest.`);
  return ask((session) => session.nearestStep({ ...at, visit: at.visit === 'last' ? Infinity : at.visit }));
}

/** Resolves to whether it went anywhere. */
async function goToDestination(): Promise<boolean> {
  const wanted = getDocument().destination;
  if (!wanted || wanted === settled) return false;
  const step = await stepOf(wanted);
  if (wanted !== getDocument().destination) return false;
  if (step || statusOf(getRun()) === 'ended') settled = wanted;
  if (!step) return false;
  await choose(step);
  if (wanted.select) setStepping({ linkedSpot: { ...wanted.select } });
  return true;
}

async function bookmarkedStep(program: Program): Promise<number | undefined> {
  const visit = bookmark && followPlace(bookmark.visit, bookmark.program, program);
  if (visit) return ask((session) => session.nearestStep(visit));
  dropBookmark();
  return undefined;
}

export async function showFirstStep(): Promise<void> {
  const { program } = getDocument();
  if (await goToDestination()) return;
  const bookmarked = await bookmarkedStep(program);
  const step = bookmarked ?? (await ask((session) => session.outcomeStep(program.keepGoing))) ?? getRun().steps;
  const laterOutput = bookmarked ? '' : ((await ask((session) => session.laterOutput(step))) ?? '');
  if (getDocument().program !== program) return;
  setStepping({ laterOutput });
  await show(step);
}
