/** "Did you mean": the names that are possible where an error is, and nearly what is written there. */
import { Scanner } from '../syntax/scanner.ts';
import { isPrimitiveType, KEYWORDS, PRIMITIVE_VALUES } from '../syntax/tokens.ts';
import type { Replacement } from './api.ts';
import { BUILTINS } from './builtins.ts';
import { PRIMITIVE_TYPES, usableMembers } from './completion.ts';
import { labelOf } from './labels.ts';
import { isUsableFrom } from './members.ts';
import { typeIn } from './named.ts';
import type { Site } from './sites.ts';
import { wordAt, type Word } from './words.ts';
import type { Workspace } from './workspace.ts';

const MAX_SUGGESTIONS = 3;

/** How many letters must be added, dropped, changed or swapped with their neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The nearest, if they differ in at most a third of the letters. Case and underscores count least. */
export function nearest(written: string, names: Iterable<string>): string[] {
  const fold = (name: string): string => name.toLowerCase().replaceAll('_', '');
  const limit = Math.floor(written.length / 3);
  const near = [...new Set(names)]
    .filter((name) => Math.abs(fold(name).length - fold(written).length) <= limit)
    .map((name) => ({ name, cost: distance(fold(written), fold(name)) }))
    .filter(({ cost }) => cost <= limit);
  const least = Math.min(...near.map(({ cost }) => cost));
  const best = near.filter(({ cost }) => cost === least).map(({ name }) => name);
  return best.sort((a, b) => distance(written, a) - distance(written, b)).slice(0, MAX_SUGGESTIONS);
}

function isUnknown(word: Word): boolean {
  const isBuiltIn =
    word.use === 'plain' && (isPrimitiveType(word.name) || PRIMITIVE_VALUES.has(word.name) || word.name === '_');
  return word.use !== 'declaration' && !isBuiltIn && !word.meaning();
}

function namesFor({ site, use, candidates }: Word): string[] {
  const object = site.is('fieldAccess') ? site.child(site.node.object).value() : null;
  const named = object && !typeIn(object) ? usableMembers(site, object.type) : (candidates() ?? []);
  const labels = named
    .filter((each) => isUsableFrom(site.file, each))
    .map(({ name }) => (use === 'string' ? `"${name}"` : labelOf(name)));
  return use === 'plain' ? [...labels, ...PRIMITIVE_VALUES, ...PRIMITIVE_TYPES, ...KEYWORDS.keys()] : labels;
}

/** A keyword that is misspelt shows as an error of grammar, later in its line. */
function unknownWordBefore(top: Site, offset: number): Word | undefined {
  const { text } = top.file.source;
  for (const token = new Scanner(text, text.lastIndexOf('\n', offset - 1) + 1); token.start < offset; token.next()) {
    const word = token.tag === 'identifier' ? wordAt(top, token.start) : undefined;
    if (word?.use === 'plain' && isUnknown(word) && nearest(word.name, KEYWORDS.keys()).length > 0) return word;
  }
  return undefined;
}

export function respellAt(workspace: Workspace, top: Site, offset: number): Replacement[] {
  const { text } = top.file.source;
  const replace = ({ start, end }: { start: number; end: number }, names: Iterable<string>): Replacement[] =>
    nearest(text.slice(start, end), names).map((name) => ({ ...workspace.stretch(top.file, start, end), text: name }));
  // The error about a member is at the dot before it.
  const token = new Scanner(text, text[offset] === '.' ? offset + 1 : offset);
  if (token.tag === 'builtin')
    return BUILTINS.has(token.spelling().slice(1))
      ? []
      : replace(
          token,
          [...BUILTINS.keys()].map((name) => `@${name}`),
        );
  const before = unknownWordBefore(top, offset);
  if (before) return replace(before, namesFor(before));
  const word = wordAt(top, token.start);
  return word && isUnknown(word) ? replace(word, namesFor(word)) : [];
}
