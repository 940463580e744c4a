/** What the editor's pop-ups show, as the Markdown that Monaco takes. */
import { formatCount, plural } from '../../../engine/index.ts';
import type { TypeLayout } from '../../../engine/language/index.ts';

const MOST_ROWS = 24;
const CODE = /(^```\w*\n[^`]*^```$|`[^`\n]+`)/m;

export function codeBlock(text: string): string {
  // A name in quotes may hold backticks.
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}zig\n${text}\n${fence}`;
}

/** A comment keeps its code and its paragraphs. The rest stays text, so it can't become a link or an image. */
export function docMarkdown(doc: string): string {
  const escape = (text: string): string =>
    text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\n(?= *(\\[*-]|\d+\\\.) )/g, '  \n');
  return doc
    .split(CODE)
    .map((part, index) => (index % 2 === 0 ? escape(part) : part))
    .join('');
}

export function layoutMarkdown({ size, align, rows, unit, isOrderOpen }: TypeLayout): string {
  const summary = `${plural(size, 'byte')}, aligned to ${align}`;
  if (rows.length === 0) return summary;
  const cells = [
    [unit, 'size', ''],
    ...rows.slice(0, MOST_ROWS).map((row) => [String(row.offset), String(row.size), row.label ?? '// padding']),
  ];
  const [first, second] = [0, 1].map((column) => Math.max(...cells.map((each) => each[column].length)));
  const lines = cells.map(
    ([offset, length, label]) => `${offset.padStart(first)}  ${length.padStart(second)}  ${label}`,
  );
  if (rows.length > MOST_ROWS) lines.push(`// and ${formatCount(rows.length - MOST_ROWS)} more`);
  return `${summary}${isOrderOpen ? '. Another build may lay it out differently.' : ''}\n${codeBlock(lines.join('\n'))}`;
}
