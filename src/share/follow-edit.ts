/** Keeping a lesson's notes, and the reader's place, on their lines while the code changes. */
import { diffArrays } from 'diff';
import { LIMITS, type Note } from './snippet.ts';

/** A line that shares less than this with a note's quote has become another line. */
const LEAST_LIKENESS = 0.5;
/** Past this many changed lines the text is another text, and notes find their lines by quote alone. */
const MOST_CHANGED_LINES = 500;
/** Enter in the middle of a line makes two new ones. */
const MOST_TYPED_LINES = 2;

export function quoteOf(line = ''): string {
  return line.trim().slice(0, LIMITS.line);
}

const wordsOf = (line: string): string[] => line.match(/\w+|\S/g) ?? [];

/** The share of their words and signs that two lines have in common, in order. */
function likeness(a: string, b: string): number {
  if (a === b) return 1;
  const [left, right] = [a, b].map(wordsOf);
  const shared = diffArrays(left, right).filter((part) => !part.added && !part.removed);
  return (2 * shared.reduce((sum, part) => sum + part.count, 0)) / (left.length + right.length);
}

/** For each old line, the new lines that it may have become: itself, or whatever replaced it. */
function successors(before: string[], after: string[]): number[][] {
  const parts = diffArrays(before, after, { maxEditLength: MOST_CHANGED_LINES }) ?? [];
  let next = 1;
  return parts.flatMap((part, index) => {
    const first = next;
    const linesFromHere = (count: number): number[] => Array.from({ length: count }, (_, offset) => first + offset);
    if (part.removed) {
      const replacement = linesFromHere(parts.at(index + 1)?.added ? parts[index + 1].count : 0);
      return part.value.map(() => replacement);
    }
    next += part.count;
    return part.added ? [] : linesFromHere(part.count).map((line) => [line]);
  });
}

const linesOf = (code: string): string[] => code.split('\n').map(quoteOf);
/** Any two programs have blank lines and braces in common. */
const isWorded = (line: string): boolean => /\w/.test(line);

function keptCount(before: string[], after: string[], became: number[][]): number {
  return before.filter((text, index) => isWorded(text) && after[became[index]?.[0] - 1] === text).length;
}

/** How the lines of two texts compare. */
function overlap(oldCode: string, newCode: string): { old: number; fresh: number; kept: number } {
  const [before, after] = [oldCode, newCode].map(linesOf);
  const [old, fresh] = [before, after].map((lines) => lines.filter(isWorded).length);
  return { old, fresh, kept: keptCount(before, after, successors(before, after)) };
}

/** Whether most of the longer text's lines aren't in the other, and more than a keystroke could change. */
export function isAnotherProgram(oldCode: string, newCode: string): boolean {
  const { old, fresh, kept } = overlap(oldCode, newCode);
  return Math.max(old, fresh) - kept > Math.max(kept, MOST_TYPED_LINES);
}

/** Whether the old program is gone, rather than added to. */
export function isReplaced(oldCode: string, newCode: string): boolean {
  const { old, kept } = overlap(oldCode, newCode);
  return kept < old && isAnotherProgram(oldCode, newCode);
}

/** Where a line is after an edit, or the next line if it was deleted; null in another program. */
export function followLine(line: number, oldCode: string, newCode: string): number | null {
  if (isAnotherProgram(oldCode, newCode)) return null;
  const [before, after] = [oldCode, newCode].map(linesOf);
  const heirs = successors(before, after).find((lines, index) => index >= line - 1 && lines.length > 0) ?? [];
  const scores = heirs.map((heir) => likeness(before[line - 1] ?? '', after[heir - 1]));
  return heirs[scores.indexOf(Math.max(...scores))] ?? after.length;
}

/** What an edit made of `name` in the first line that has it, which declares it. */
function renamed(name: string, before: string[], after: string[], became: number[][]): string {
  const index = before.findIndex((line) => !line.startsWith('//') && wordsOf(line).includes(name));
  if (index < 0) return name;
  const old = wordsOf(before[index]);
  const at = old.indexOf(name);
  const heirs = (became.at(index) ?? []).map((line) => wordsOf(after[line - 1]));
  const heir = heirs.find(
    (words) => words.length === old.length && old.every((word, each) => word === name || words[each] === word),
  );
  return heir && isWorded(heir[at]) ? heir[at] : name;
}

/**
 * A note that finds no line keeps its number and quote: it is loose, until the line comes back.
 * The code is that of `file`, or of the root file.
 */
export function followEdit(notes: Note[], oldCode: string, newCode: string, file?: string): Note[] {
  if (notes.length === 0) return notes;
  const [before, after] = [oldCode, newCode].map(linesOf);
  const became = successors(before, after);
  const kept = new Set(became.flatMap((lines, index) => (after[lines[0] - 1] === before[index] ? lines[0] : [])));
  const isSameProgram = keptCount(before, after, became) * 2 >= before.filter(isWorded).length;
  /** Another program has lines that merely look alike, and braces of its own. */
  const fits = ({ at, quote }: Note, line: number, score: number): boolean =>
    isSameProgram ? score >= LEAST_LIKENESS : score === 1 && (isWorded(quote) || line === at.line);

  function lineFor(note: Note): number | undefined {
    const { at, quote } = note;
    const heirs = note.loose ? [] : (became.at(at.line - 1) ?? []);
    // Moved, pasted back or restored by Undo. A line that was there all along is another statement.
    const arrivals = after.flatMap((text, index) => (text === quote && !kept.has(index + 1) ? index + 1 : []));
    const isKept = heirs.length === 1 && kept.has(heirs[0]);
    return (isKept ? heirs : [...heirs, ...arrivals])
      .map((line) => ({ line, score: likeness(quote, after[line - 1]) }))
      .filter(({ line, score }) => fits(note, line, score))
      .sort((a, b) => b.score - a.score || Math.abs(a.line - at.line) - Math.abs(b.line - at.line))
      .at(0)?.line;
  }

  function moveNote(note: Note): Note {
    const line = lineFor(note);
    return line ? { ...note, at: { ...note.at, line }, loose: undefined } : { ...note, loose: true };
  }

  return notes.map((note) => {
    const moved = note.at.file === file ? moveNote(note) : note;
    const { question } = note;
    if (question?.kind !== 'pointer' || question.pointer.file !== file) return moved;
    const { pointer, prompt } = question;
    if (typeof pointer.of === 'number') {
      const of = became[pointer.of - 1]?.at(0) ?? pointer.of;
      return { ...moved, question: { ...question, pointer: { ...pointer, of } } };
    }
    const of = renamed(pointer.of, before, after, became);
    const reworded = prompt.replaceAll(`\`${pointer.of}\``, `\`${of}\``).slice(0, LIMITS.line);
    return { ...moved, question: { ...question, prompt: reworded, pointer: { ...pointer, of } } };
  });
}
