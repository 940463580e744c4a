import { getDocument } from '../document/state.ts';
import { createSlice, watch } from '../ui/slice.ts';

interface LessonsState {
  /** The index of the note that was last turned to. */
  chosenNote: number;
  /** How each question was settled, by its note's index. */
  answered: ReadonlyMap<number, 'right' | 'shown'>;
  isPresenting: boolean;
  /** The text on show solves its exercise. */
  isSolved: boolean;
}

export const {
  get: getLessons,
  set: setLessons,
  use: useLessons,
} = createSlice<LessonsState>({ chosenNote: 0, answered: new Map(), isPresenting: false, isSolved: false });

watch(
  () => ({ openings: getDocument().openings }),
  () => setLessons({ answered: new Map(), isSolved: false }),
);

export const startPresenting = (): void => setLessons({ isPresenting: true });
export const stopPresenting = (): void => setLessons({ isPresenting: false });
