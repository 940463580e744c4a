/** In an exercise, the advice and the checked edit would be the answer, so they wait until they are asked for. */
import { getDocument } from '../document/state.ts';
import { createSlice } from '../ui/slice.ts';

/** Of the openings, the one whose reader asked. */
const asked = createSlice({ opening: 0 });

export function isAnswerWithheld(): boolean {
  const { lesson, isAuthoring, openings } = getDocument();
  return !!lesson?.exercise && lesson.twin?.is !== 'bug' && !isAuthoring && asked.get().opening !== openings;
}

export function askForAdvice(): void {
  asked.set({ opening: getDocument().openings });
}
