/** A checked edit as the lines of a short diff. */
import { plainText, type Hunk } from '../engine/index.ts';
import { lineAndFile } from './listing.ts';

export interface DiffLine {
  /** `@` heads a hunk, with the number of its line. */
  sign: '-' | '+' | '@';
  text: string;
}

const indentOf = (line: string): number => line.length - line.trimStart().length;

/** Each hunk is without the indentation that its lines share. `rootFile` is left out where there is only that. */
export function diffLines(hunks: readonly Hunk[], rootFile?: string): DiffLine[] {
  return hunks.flatMap(({ line, file, removed, added }): DiffLine[] => {
    const shared = Math.min(...[...removed, ...added].filter((text) => text.trim()).map(indentOf));
    const signed = (sign: '-' | '+', lines: string[]): DiffLine[] =>
      lines.map((text) => ({ sign, text: text.slice(shared) }));
    const isAfter = removed.length === 0 && line > 1;
    const place = `${isAfter ? 'after ' : ''}line ${plainText(lineAndFile({ line: line - Number(isAfter), file }, rootFile))}`;
    return [{ sign: '@', text: place }, ...signed('-', removed), ...signed('+', added)];
  });
}
