/** A student's work on the open exercise. */
import { type Check, checkExercise } from '../../share/exercise.ts';
import type { Exercise } from '../../share/snippet.ts';
import { turnTo } from '../document/editing.ts';
import { followNotes } from '../document/following.ts';
import { writeLesson } from '../document/lesson.ts';
import { currentSnippet, programOf } from '../document/snippets.ts';
import { getDocument } from '../document/state.ts';
import { ask } from '../run/engine.ts';
import { getRun } from '../run/state.ts';
import { offerUndo } from '../ui/notices.tsx';
import { watch } from '../ui/slice.ts';

/** All that the run printed, as the output panel has it. Undefined if it is no longer the run on show. */
export async function wholeOutput(): Promise<string | undefined> {
  const { steps } = getRun();
  if (steps === 0) return '';
  const [last] = (await ask((session) => session.snapshots([steps]))) ?? [];
  return last?.output.map(({ text }) => text).join('');
}

/** Undefined while the run has no report. */
export async function checkRunOnShow(exercise: Exercise): Promise<Check[] | undefined> {
  const { report, phase, testNames } = getRun();
  if (phase.is !== 'finished' || !report) return undefined;
  if (typeof getDocument().program.entry === 'number' && testNames.length > 1)
    return [{ isMet: false, words: ['Only one test is run. Choose all of them to have it checked.'] }];
  const printed = await wholeOutput();
  return printed === undefined ? undefined : checkExercise(exercise, report, printed);
}

/** The student's first edit puts the teacher's text aside. A teacher's edit is the new start. */
export function keepStart(): () => void {
  let opened = currentSnippet();
  return watch(
    () => ({ program: getDocument().program }),
    () => {
      const [{ lesson, isTyped, isAuthoring }, { code, files }] = [getDocument(), opened];
      opened = currentSnippet();
      if (!lesson?.exercise || !isTyped || lesson.twin?.is === 'bug') return;
      const start = isAuthoring ? undefined : (lesson.exercise.start ?? { code, files });
      if (start !== lesson.exercise.start) writeLesson({ ...lesson, exercise: { ...lesson.exercise, start } });
    },
  );
}

export function startOver(): void {
  const { lesson, program } = getDocument();
  if (!lesson?.exercise?.start) return;
  const attempt = { ...currentSnippet(), lesson };
  const { start, ...exercise } = lesson.exercise;
  const fresh = { ...attempt, code: start.code, files: start.files };
  const notes = followNotes(lesson.notes, program, programOf(fresh));
  turnTo({ ...fresh, lesson: { ...lesson, notes, exercise } });
  offerUndo('Started over.', () => turnTo(attempt));
}
