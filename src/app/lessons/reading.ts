/** Where a reader is in the open lesson, and moving from note to note. */
import { subjectAt } from '../../share/anchors.ts';
import type { Note, Question } from '../../share/snippet.ts';
import { concealPointer, select } from '../diagram/state.ts';
import { followLesson } from '../document/lesson.ts';
import { getDocument } from '../document/state.ts';
import { canStep } from '../run/phases.ts';
import { getRun } from '../run/state.ts';
import { goTo } from '../stepping/moving.ts';
import { noteOrder } from '../stepping/note-steps.ts';
import { freshSnapshot, getStepping, isBehind } from '../stepping/state.ts';
import { watch } from '../ui/slice.ts';
import { getLessons, setLessons } from './state.ts';

/** The index of the note at the step on show, or -1. An edit can bring two notes to one step. */
export function currentIndex(): number {
  const [snapshot, { noteSteps }, { chosenNote }] = [freshSnapshot(), getStepping(), getLessons()];
  if (!snapshot) return -1;
  return noteSteps[chosenNote] === snapshot.step ? chosenNote : noteSteps.indexOf(snapshot.step);
}

/** The notes, if the reader is being led through them. */
export function guidingNotes(): Note[] {
  const { lesson, isGuided, isAuthoring } = getDocument();
  return lesson && isGuided && !isAuthoring ? lesson.notes : [];
}

/** The question that must be answered, or given up on, before the note is shown. */
export function openQuestion(): Question | undefined {
  const [index, { snapshot }] = [currentIndex(), getStepping()];
  const question = guidingNotes()[index]?.question;
  if (!question || !snapshot || getLessons().answered.has(index)) return undefined;
  // An edit may have taken the pointer away.
  return question.kind === 'choice' || subjectAt(snapshot, question.pointer) ? question : undefined;
}

watch(
  () => ({ question: openQuestion(), snapshot: getStepping().snapshot }),
  ({ question, snapshot }) =>
    concealPointer(snapshot && question?.kind === 'pointer' ? subjectAt(snapshot, question.pointer) : undefined),
);

/** Whether how the run ends would give away what the lesson has yet to tell. */
export function withholdsOutcome(): boolean {
  const [run, { noteSteps, step, shownRun }] = [getRun(), getStepping()];
  if (guidingNotes().length === 0 || !canStep(run) || !run.report) return false;
  return shownRun !== run.runNumber || noteSteps.some((noted) => noted !== null && noted > step);
}

export function reveal(how: 'right' | 'shown'): void {
  setLessons({ answered: new Map(getLessons().answered).set(currentIndex(), how) });
  select(null);
}

export function goToNote(index: number): void {
  const step = getStepping().noteSteps[index];
  if (!step) return;
  setLessons({ chosenNote: index });
  followLesson();
  select(null);
  goTo(step);
}

/** By the step asked for, not the one on show, so that quick presses each count. */
export function neighbour(direction: 1 | -1): number | undefined {
  const [{ noteSteps, step }, { chosenNote }] = [getStepping(), getLessons()];
  const order = direction > 0 ? noteOrder() : noteOrder().reverse();
  if (noteSteps[chosenNote] === step) return order[order.indexOf(chosenNote) + 1];
  return order.find((index) => (noteSteps[index]! - step) * direction > 0);
}

/** Whether the reader has been led to the last note, and has its answer. */
export function isAtLastNote(): boolean {
  const [notes, order] = [guidingNotes(), noteOrder()];
  // A run that goes on may not have got to them all.
  const areReached = order.length > 0 && order.length === notes.filter(({ loose }) => !loose).length;
  return areReached && !isBehind() && currentIndex() === order.at(-1) && !openQuestion();
}

/** Going on from an open question first shows its answer. */
export function turnNote(direction: 1 | -1): void {
  if (direction > 0 && openQuestion()) return reveal('shown');
  const index = neighbour(direction);
  if (index !== undefined) goToNote(index);
}
