/** The user's files after some edits, and where their lines came from. */
import { diffArrays } from 'diff';
import type { CheckedFix, Hunk, RunRequest } from '../api.ts';
import { rootPathOf } from '../modules.ts';
import type { FileLine } from '../report.ts';
import { SourceFile } from '../syntax/index.ts';
import { applied, ordered, type Edit } from './edits.ts';

export interface DraftFile {
  readonly path: string;
  readonly text: string;
  /** For each line, counted from 0: the line of the user's text that it is, or was put in at. */
  readonly origins: readonly number[];
}

/** The root file comes first. */
export type Draft = readonly DraftFile[];

const linesOf = (text: string): string[] => text.split(/\r?\n/);

/** Edits count their offsets in this one text, so that one candidate can change several files. */
export const joinedText = (draft: Draft): string => draft.map(({ text }) => text).join('\n');

/** Where a file starts in the joined text. */
export const startOf = (draft: Draft, index: number): number =>
  draft.slice(0, index).reduce((start, { text }) => start + text.length + 1, 0);

/** `paths` are the files of the request's report. */
export function firstDraft(request: RunRequest, paths: readonly string[] = [rootPathOf(request)]): Draft {
  return paths.map((path, index) => {
    const text = index === 0 ? request.source : new TextDecoder().decode(request.files?.[path]);
    return { path, text, origins: linesOf(text).map((_line, index) => index + 1) };
  });
}

export function requestFor(request: RunRequest, [root, ...others]: Draft): RunRequest {
  const texts = others.map(({ path, text }) => [path, new TextEncoder().encode(text)] as const);
  return { ...request, source: root.text, files: { ...request.files, ...Object.fromEntries(texts) } };
}

/** The line of the user's own text that a line of the draft stands for. */
export function originOf(draft: Draft, { file, line }: FileLine): string {
  return `${file}:${draft.find(({ path }) => path === file)?.origins[line - 1]}`;
}

function editedFile({ path, text, origins }: DraftFile, inOrder: readonly Edit[]): DraftFile {
  const file = new SourceFile(path, text);
  const moved = [...origins];
  for (const { start, end, text: added } of inOrder.toReversed()) {
    const [first, last] = [file.lineOf(start) - 1, file.lineOf(end) - 1];
    const lines = linesOf(added).map(() => origins[first]);
    // Whole lines that are removed leave the line after them as it was.
    moved.splice(first, last - first + 1, ...(added === '' ? [moved[last]] : lines));
  }
  return { path, text: applied(text, inOrder, { start: 0, end: text.length }), origins: moved };
}

/** Null if the edits overlap. */
export function edited(draft: Draft, edits: readonly Edit[]): Draft | null {
  const inOrder = ordered(edits);
  return (
    inOrder &&
    draft.map((file, index) => {
      const base = startOf(draft, index);
      const newline = file.text.includes('\r\n') ? '\r\n' : '\n';
      const own = inOrder
        .map(({ start, end, text }) => ({ start: start - base, end: end - base, text: linesOf(text).join(newline) }))
        .filter(({ start }) => start >= 0 && start <= file.text.length);
      return own.length > 0 ? editedFile(file, own) : file;
    })
  );
}

function hunksBetween(before: string, after: string): Hunk[] {
  const hunks: Hunk[] = [];
  let line = 1;
  let open: Hunk | null = null;
  for (const { added, removed, value } of diffArrays(linesOf(before), linesOf(after))) {
    if (!added && !removed) open = null;
    else if (!open) hunks.push((open = { line, removed: [], added: [] }));
    open?.[added ? 'added' : 'removed'].push(...value);
    if (!added) line += value.length;
  }
  return hunks;
}

export function changesBetween(before: Draft, after: Draft): Pick<CheckedFix, 'source' | 'files' | 'hunks'> {
  const [root, ...others] = after;
  const changed = others.filter(({ text }, index) => text !== before[index + 1].text);
  const hunks = after.flatMap(({ path, text }, index) =>
    hunksBetween(before[index].text, text).map((hunk) => (index === 0 ? hunk : { ...hunk, file: path })),
  );
  const files = Object.fromEntries(changed.map(({ path, text }) => [path, text]));
  return { source: root.text, ...(changed.length > 0 && { files }), hunks };
}
