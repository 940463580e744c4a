/** The blocks of code in a post, fenced or not, each with whatever may name it. */
import { highlightLine } from '../../engine/index.ts';

export interface Block {
  code: string;
  /** A fence, a comment or a caption gave it for certain. */
  name?: string;
  /** The prose just above it. */
  lead: string;
  isZig: boolean;
}

const PATH = String.raw`[\w.@/-]*\w\.zig`;
const FENCE = /^[ \t]*(?:`{3,}|~{3,})([^`]*)$/;
/** `// list.zig`, `// --- File: src/list.zig (unchanged) ---`, `$ cat list.zig` or `==> list.zig <==`. */
const HEADING = new RegExp(
  String.raw`^\s*(?:\/\/[/!]?|#|\$ cat|[-=]{2,}>?)?[-=*#/\s]*?(?:(?:file(?: ?name)?|path|in|from)(?::\s*|\s+))?` +
    String.raw`[\x60'"]?((?![-/])${PATH})[\x60'"]?(?:\s*\(.*\)|(?::|\s[-–—])\s+\w.*)?[-=*#/<:\s]*$`,
  'i',
);
/** What a forum puts above a block, and a selection takes along. */
const BUTTON = /^(?:zig|copy(?: code)?|code)?$/i;
const DECLARATION = /^(?:pub|const|var|fn|test|comptime|extern|export|inline|threadlocal)\b.*[=(]/;
const FIELD = /^(?:[a-z_]\w*|@""): ?(?:.*[,([]$|if \()/;

const LONGEST_CAPTION = 300;

const headingOf = (line: string): string | undefined =>
  line.length < LONGEST_CAPTION && line.includes('.zig') ? HEADING.exec(line)?.[1] : undefined;

/** Without its comment, and with its strings emptied. */
function bare(line: string): string {
  const tokens = highlightLine(line);
  const spell = ({ start, kind }: (typeof tokens)[number], index: number): string =>
    kind === 'comment' ? '' : kind === 'string' ? '""' : line.slice(start, tokens.at(index + 1)?.start);
  return tokens.map(spell).join('').trim();
}

const count = (text: string, signs: RegExp): number => text.match(signs)?.length ?? 0;

/** For each line, whether it is Zig. One that is blank goes with the line before. */
function tellCode(lines: string[]): boolean[] {
  let [depth, isUnfinished, isCode] = [0, false, false];
  return lines.map((line) => {
    const [text, code] = [line.trim(), bare(line)];
    if (text === '') return isCode;
    // A block may be cut off before its braces close.
    if (headingOf(line) && !/^\s/.test(line)) [depth, isUnfinished] = [0, false];
    const begins =
      /^(?:\/\/|(?:\.{3}|…|else)$|else .*[,;]$)/.test(text) ||
      /[;{]$/.test(code) ||
      DECLARATION.test(code) ||
      FIELD.test(code);
    isCode = depth > 0 || isUnfinished || begins;
    if (isCode && /[^.…]/.test(code)) {
      depth = Math.max(0, depth + count(code, /[({[]/g) - count(code, /[)}\]]/g));
      isUnfinished = !/[;,{}]$/.test(code);
    }
    return isCode;
  });
}

function tidy(lines: string[]): string {
  const filled = lines.filter((line) => line.trim());
  const margin = filled.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const code = lines.map((line) => line.slice(margin).replace(/^\u00a0+/, (spaces) => ' '.repeat(spaces.length)));
  return `${code
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd()}\n`;
}

function leadOf(prose: string[]): string {
  const end = prose.findLastIndex((line) => !BUTTON.test(line.trim())) + 1;
  const start = prose.slice(0, end).findLastIndex((line) => !line.trim()) + 1;
  return prose
    .slice(Math.max(start, end - 2), end)
    .join('\n')
    .slice(-LONGEST_CAPTION);
}

/** One block, or one for each heading in it. */
function atHeadings(lines: string[], first: Omit<Block, 'code'>): Block[] {
  const parts = [{ ...first, lines: [] as string[] }];
  const margin = lines.find((line) => line.trim())?.search(/\S/);
  for (const [index, line] of lines.entries()) {
    const named = line.search(/\S/) === margin ? headingOf(line) : undefined;
    // A comment on an import heads nothing.
    const name = lines[index + 1]?.includes(`${named}"`) ? undefined : named;
    const part = parts.at(-1)!;
    if (name && part.lines.some(bare)) parts.push({ name, lead: '', isZig: true, lines: [] });
    else if (name) Object.assign(part, { name, isZig: true });
    // Only a comment can stay in the file.
    if (!name || !bare(line)) parts.at(-1)!.lines.push(line);
  }
  return parts.filter(({ lines }) => lines.some(bare)).map(({ lines, ...block }) => ({ ...block, code: tidy(lines) }));
}

function unfencedBlocks(lines: string[]): Block[] {
  const areCode = tellCode(lines);
  const blocks: Block[] = [];
  for (let end = 0, start = areCode.indexOf(true); start >= 0; start = areCode.indexOf(true, end)) {
    const lead = leadOf(lines.slice(end, start));
    end = areCode.includes(false, start) ? areCode.indexOf(false, start) : lines.length;
    blocks.push(...atHeadings(lines.slice(start, end), { lead, isZig: true }));
  }
  return blocks;
}

function fencedBlock(info: string, lines: string[], lead: string): Block[] {
  const language = /^\s*([\w+#-]*)/.exec(info)![1].toLowerCase();
  const filled = lines.filter((line) => line.trim());
  // Forums have long had no colours for Zig, so people name other languages.
  const isZig = language === 'zig' || tellCode(filled).filter(Boolean).length > filled.length * 0.6;
  const name = /[\w./-]*\w\.\w+/.exec(info)?.[0];
  return atHeadings(lines, { name, lead, isZig: name ? name.endsWith('.zig') : isZig });
}

export function blocksOf(post: string): Block[] {
  const all = post.split(/\r?\n/);
  const lines = all.every((line) => /^\s*(>|$)/.test(line)) ? all.map((line) => line.replace(/^\s*> ?/, '')) : all;
  const fences = lines.flatMap((line, index) => (FENCE.test(line) ? index : []));
  if (fences.length === 0) return unfencedBlocks(lines);
  return fences.flatMap((start, index) => {
    if (index % 2 === 1) return [];
    const lead = leadOf(lines.slice((fences[index - 1] ?? -1) + 1, start));
    return fencedBlock(FENCE.exec(lines[start])![1], lines.slice(start + 1, fences[index + 1]), lead);
  });
}
