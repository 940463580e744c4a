/** Where the lesson's notes fall in the run on show. */
import { getDocument } from '../document/state.ts';
import { ask } from '../run/engine.ts';
import { getRun } from '../run/state.ts';
import { getStepping, setStepping } from './state.ts';

export function placeNotes(noteSteps: (number | null)[]): void {
  setStepping({ noteSteps });
}

/** A lesson's notes are all on the steps of the run, or all on those of compile time. */
export function showsLessonsSteps(): boolean {
  const { comptime } = getRun();
  return !comptime || comptime.isShown === Boolean(getDocument().lesson?.comptime);
}

export async function locateNotes(): Promise<void> {
  const notes = getDocument().lesson?.notes ?? [];
  if (notes.length === 0 || !showsLessonsSteps()) return placeNotes([]);
  const steps = await ask((session) => session.stepsAt(notes.map(({ at }) => at)));
  if (!steps || getDocument().lesson?.notes !== notes) return;
  placeNotes(steps.map((step, index) => (notes[index].loose ? null : step)));
}

/** The indexes of the notes that the run reaches, in the order that it reaches them. */
export function noteOrder({ noteSteps } = getStepping()): number[] {
  const reached = noteSteps.flatMap((step, index) => (step === null ? [] : index));
  return reached.sort((a, b) => noteSteps[a]! - noteSteps[b]!);
}
