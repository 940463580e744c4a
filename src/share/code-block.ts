/** A code block of a book or a blog, with the marks that its author put on it. docs/books.md lists them. */
import { highlightLine, RELEASES } from '../engine/index.ts';
import type { Anchor, Snippet } from './snippet.ts';

export interface CodeBlock {
  snippet: Snippet;
  /** Lines of the snippet that are set-up. */
  hidden: number[];
  /** The marks that make no sense. */
  unknown: string[];
}

const MARK = /^\/\/\s*wherebytes(?::(.*))?$/;

/** A line without the comment that marks it, and the words of that comment. */
function splitMark(line: string): { text: string; words?: string[] } {
  const comment = line.includes('wherebytes') ? highlightLine(line).find(({ kind }) => kind === 'comment') : undefined;
  const mark = comment && MARK.exec(line.slice(comment.start).trimEnd());
  return mark ? { text: line.slice(0, comment.start).trimEnd(), words: wordsOf(mark[1] ?? '') } : { text: line };
}

/** A comma before a digit goes on with a list of lines. */
const wordsOf = (text: string): string[] => text.split(/\s+|,(?!\d)/).filter(Boolean);

/** The ranges of `1-3,7`, if all are among `count` lines. */
function rangesOf(list: string, count: number): number[][] | undefined {
  if (!/^\d+(-\d+)?(,\d+(-\d+)?)*$/.test(list)) return undefined;
  const ranges = list.split(',').map((range) => range.split('-').map(Number));
  return ranges.every(([from, to = from]) => from >= 1 && from <= to && to <= count) ? ranges : undefined;
}

/** `options` are the marks outside the code. Their lines count from the top of the block, as it was written. */
export function readCodeBlock(written: string, options: string): CodeBlock {
  const lines = written.trimEnd().split(/\r?\n/).map(splitMark);
  const snippet: Snippet = { code: '', schedule: 0 };
  const [hides, unknown] = [lines.map(() => false), [] as string[]];
  let opening: number | undefined;
  let visit: Anchor['visit'] = 1;
  let isHiding = false;

  function takeOption(word: string): boolean {
    const [name, value = ''] = word.split(/=(.*)/);
    const ranges = rangesOf(value, lines.length);
    const release = RELEASES.find((each) => each === value);
    if (name === 'hide' && ranges) for (const [from, to = from] of ranges) hides.fill(true, from - 1, to);
    else if (name === 'at' && ranges && /^\d+$/.test(value)) opening = Number(value) - 1;
    else if (name === 'visit' && /^(last|[1-9]\d{0,8})$/.test(value)) visit = value === 'last' ? value : Number(value);
    else if (name === 'zig' && release) snippet.zig = release;
    else if (name === 'schedule' && /^\d{1,9}$/.test(value)) snippet.schedule = Number(value);
    else return false;
    return true;
  }

  unknown.push(...wordsOf(options).filter((word) => !takeOption(word)));
  lines.forEach(({ text, words = [] }, index) => {
    for (const word of words) {
      if (word === 'open') opening = index;
      else if (word === 'hide' && text) hides[index] = true;
      else if (word === 'hide' || word === 'show') isHiding = word === 'hide';
      else if (!takeOption(word)) unknown.push(word);
    }
    hides[index] ||= isHiding;
  });

  // A line that was only a mark goes, and an opening there is at the next line.
  const kept = lines.flatMap(({ text, words }, index) => (words && !text ? [] : { text, index }));
  const line = kept.findIndex(({ index }) => index >= (opening ?? Infinity)) + 1;
  return {
    snippet: { ...snippet, code: kept.map(({ text }) => `${text}\n`).join(''), at: line ? { line, visit } : undefined },
    hidden: kept.flatMap(({ index }, each) => (hides[index] ? each + 1 : [])),
    unknown,
  };
}
