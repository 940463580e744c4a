/** Keeping notes and places on their lines, whichever file an edit changes or renames. */
import type { Place } from '../../engine/index.ts';
import { followEdit, followLine } from '../../share/follow-edit.ts';
import type { Note } from '../../share/snippet.ts';
import { type FileName, textOf, zigFiles } from './files.ts';
import type { Program } from './state.ts';

interface TextChange {
  /** As it is called afterwards. */
  file: FileName;
  before: string;
  after: string;
}

export function followName(file: FileName, old: Program, fresh: Program): FileName {
  const id = zigFiles(old).find(({ name }) => name === file)?.id;
  return zigFiles(fresh).find((each) => each.id === id)?.name ?? file;
}

/** A file that isn't there counts as empty. */
function changeOf(oldName: FileName, old: Program, fresh: Program): TextChange {
  const file = followName(oldName, old, fresh);
  return { file, before: textOf(oldName, old) ?? '', after: textOf(file, fresh) ?? '' };
}

export function textChanges(old: Program, fresh: Program): TextChange[] {
  const changes = new Map<FileName, TextChange>();
  for (const name of [...[fresh, old].flatMap((program) => zigFiles(program).map((file) => file.name)), undefined]) {
    const change = changeOf(name, old, fresh);
    changes.set(change.file, change);
  }
  return [...changes.values()].filter(({ before, after }) => before !== after);
}

export function followNotes(notes: Note[], old: Program, fresh: Program): Note[] {
  const renamed = <Of extends { file?: string }>(of: Of): Of => ({ ...of, file: followName(of.file, old, fresh) });
  return textChanges(old, fresh).reduce(
    (moved, { file, before, after }) => followEdit(moved, before, after, file),
    notes.map(({ at, question, ...note }): Note => ({
      ...note,
      at: renamed(at),
      question: question?.kind === 'pointer' ? { ...question, pointer: renamed(question.pointer) } : question,
    })),
  );
}

/** Null if its file has become another. */
export function followPlace<At extends Place>(place: At, old: Program, fresh: Program): At | null {
  const { file, before, after } = changeOf(place.file, old, fresh);
  const line = before === after ? place.line : followLine(place.line, before, after);
  return line === null ? null : { ...place, file, line };
}
