/** Changes to the open lesson, and to what the reader does with it. */
import type { Lesson } from '../../share/snippet.ts';
import { offerUndo } from '../ui/notices.tsx';
import { leaveDraft } from './drafts.ts';
import { save, saveIfOwn } from './editing.ts';
import { followNotes } from './following.ts';
import { updateEntrySoon } from './history.ts';
import { getDocument, setDocument } from './state.ts';

export function followLesson(): void {
  setDocument({ isGuided: true });
  updateEntrySoon();
}

export function toggleAuthoring(isAuthoring: boolean): void {
  setDocument(isAuthoring ? { isAuthoring, isGuided: true } : { isAuthoring });
}

export function writeLesson(lesson: Lesson): void {
  setDocument({ lesson, isBorrowed: false });
  save();
}

export function closeLesson(): void {
  const { lesson, isBorrowed, program } = getDocument();
  setDocument({ lesson: null, isAuthoring: false });
  if (isBorrowed || !lesson) return;
  // The draft that has the lesson is kept.
  leaveDraft();
  saveIfOwn();
  offerUndo('Closed the walkthrough.', () => {
    const notes = followNotes(lesson.notes, program, getDocument().program);
    setDocument({ lesson: { ...lesson, notes } });
    saveIfOwn();
  });
}
