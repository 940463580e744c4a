/** Text sizes by arithmetic, so that layout needs no DOM. */
import { truncate } from '../values.ts';
import type { Font, TextShape } from './scene.ts';

export const FONT_SIZE: Record<Font, number> = { code: 13, title: 13.5, type: 11, note: 11 };

/** In ems: exact for the monospaced font, and a little generous for the notes' proportional one. */
const ADVANCE: Record<Font, number> = { code: 0.6, title: 0.6, type: 0.6, note: 0.56 };
const FIRST_WIDE_CODE_POINT = 0x2300;

export function textWidth(text: string, font: Font): number {
  let ems = 0;
  for (const character of text) ems += (character.codePointAt(0) ?? 0) < FIRST_WIDE_CODE_POINT ? ADVANCE[font] : 1.3;
  return Math.ceil(ems * FONT_SIZE[font]);
}

export function fitText(text: string, font: Font, width: number): string {
  let length = Math.min(text.length, Math.floor((width + 1) / (ADVANCE[font] * FONT_SIZE[font])));
  while (length > 0 && textWidth(truncate(text, length), font) > width) length--;
  return truncate(text, length);
}

/** Broken at spaces. Only a word that is too long by itself is cut. */
export function wrapText(text: string, font: Font, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(fitText(word, font, width));
  }
  return lines;
}

export function textShape(
  text: string,
  font: Font,
  x: number,
  y: number,
  look = '',
  align: TextShape['align'] = 'start',
): TextShape {
  return { kind: 'text', text, font, x, y, look, align };
}
