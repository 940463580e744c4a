/** When to offer formatting, and how to apply it. */
import { diffWordsWithSpace } from 'diff';
import { highlightLine } from '../../../engine/index.ts';

/** In milliseconds. */
const LONGEST_COMPARISON = 500;

/** Whether there are lines inside braces, and none is indented. */
export function lacksIndentation(text: string): boolean {
  let depth = 0;
  let isFlat = false;
  for (const line of text.split(/\r?\n/)) {
    const signs = highlightLine(line).flatMap(({ start, kind }) => (kind === 'punctuation' ? line[start] : []));
    const isInside = depth > 0 && line.trim() !== '' && !line.trimStart().startsWith('}');
    if (isInside && line !== line.trimStart()) return false;
    isFlat ||= isInside;
    for (const sign of signs) depth += Number(sign === '{') - Number(sign === '}');
  }
  return isFlat;
}

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** Only what differs is replaced, so that the caret and the breakpoints stay with their code. */
export function smallEdits(before: string, after: string): TextEdit[] {
  const changes = diffWordsWithSpace(before, after, { timeout: LONGEST_COMPARISON });
  if (!changes) return [{ start: 0, end: before.length, text: after }];
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of changes) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      if (edits.at(-1)?.end !== offset) edits.push({ start: offset, end, text: '' });
      const edit = edits[edits.length - 1];
      Object.assign(edit, { end, text: added ? edit.text + value : edit.text });
    }
    offset = end;
  }
  return edits;
}
