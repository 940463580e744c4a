/** Changing the open lesson. */
import { quoteOf } from '../../share/follow-edit.ts';
import { type Lesson, type Note, unlessEmpty } from '../../share/snippet.ts';
import { turnTo } from '../document/editing.ts';
import { hasZigName, textOf } from '../document/files.ts';
import { writeLesson } from '../document/lesson.ts';
import { currentSnippet } from '../document/snippets.ts';
import { getDocument } from '../document/state.ts';
import { textInTab } from '../editor/state.ts';
import { ask } from '../run/engine.ts';
import { getRun } from '../run/state.ts';
import { pinnedSnippet } from '../sharing/shared-snippet.ts';
import { placeNotes } from '../stepping/note-steps.ts';
import { getStepping } from '../stepping/state.ts';
import { offerUndo } from '../ui/notices.tsx';
import { setLessons } from './state.ts';

export const BLANK: Lesson = { title: '', intro: '', notes: [] };

export function changeLesson(change: Partial<Lesson>): void {
  setLessons({ answered: new Map() });
  // An example that was adapted is no longer part of the course.
  writeLesson({ ...(getDocument().lesson ?? BLANK), ...change, example: undefined });
}

const notesNow = (): Note[] => getDocument().lesson?.notes ?? [];

export function changeNote(index: number, change: Partial<Note>): void {
  changeLesson({ notes: notesNow().with(index, { ...notesNow()[index], ...change }) });
}

/** Attaches the note at `index`, or else a new one, to the step on show. */
export async function attachHere(index = notesNow().length): Promise<void> {
  const { snapshot } = getStepping();
  const at = snapshot && (await ask((session) => session.anchorAt(snapshot.step)));
  if (!at) return;
  const quote = quoteOf(textInTab(at.file)?.split('\n')[at.line - 1]);
  const note = { text: '', ...notesNow().at(index), at, quote };
  const comptime = getRun().comptime?.isShown || undefined;
  changeLesson({ notes: notesNow().toSpliced(index, 1, { ...note, loose: undefined }), comptime });
  // Ahead of the worker's answer, so that the note's editor opens at once.
  placeNotes(getStepping().noteSteps.toSpliced(index, 1, snapshot.step));
  setLessons({ chosenNote: index });
}

export function deleteNote(index: number): void {
  const [{ noteSteps }, { program }] = [getStepping(), getDocument()];
  const note = notesNow()[index];
  changeLesson({ notes: notesNow().toSpliced(index, 1) });
  placeNotes(noteSteps.toSpliced(index, 1));
  offerUndo('Deleted a note.', () => {
    const loose = note.loose || textOf(note.at.file) !== textOf(note.at.file, program);
    changeLesson({ notes: [...notesNow(), { ...note, loose }] });
  });
}

export function addFix(): void {
  const { code, files } = currentSnippet();
  changeLesson({ twin: { is: 'fix', code, files: unlessEmpty(files?.filter(hasZigName)), intro: '', notes: [] } });
  showTwin();
}

export function showTwin(): void {
  const state = getDocument();
  if (!state.lesson?.twin) return;
  const { intro, notes, twin } = state.lesson;
  const snippet = pinnedSnippet();
  const { code, files = [], zig, auto } = snippet;
  const here = { is: twin.is === 'fix' ? 'bug' : 'fix', code, zig: auto ? zig : undefined, intro, notes } as const;
  const ownFiles = twin.files && files.filter(hasZigName);
  // A release from the menu holds for both halves.
  const release = zig && !auto ? {} : { zig: twin.zig, auto: twin.zig && true };
  const lesson = { ...state.lesson, intro: twin.intro, notes: twin.notes, twin: { ...here, files: ownFiles } };
  const twinFiles = twin.files ? [...twin.files, ...files.filter((file) => !hasZigName(file))] : files;
  turnTo({ ...snippet, ...release, code: twin.code, files: unlessEmpty(twinFiles), lesson });
}

export function removeFix(): void {
  const twin = getDocument().lesson?.twin;
  changeLesson({ twin: undefined });
  offerUndo('Removed the fixed version.', () => changeLesson({ twin }));
}
