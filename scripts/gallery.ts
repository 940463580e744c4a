/** Reads `public/examples` into snippets with lessons. docs/teaching.md describes the files. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { parse } from 'yaml';
import { ZIG_LIB_FOLDER } from '../src/cli/source-std.ts';
import { stdFileAt } from '../src/engine/places.ts';
import { quoteOf } from '../src/share/follow-edit.ts';
import { checkSnippet, type Note, type Question } from '../src/share/snippet.ts';
import type { Walkthrough } from '../src/share/walkthrough.ts';

export const EXAMPLES_FOLDER = new URL('../public/examples/', import.meta.url);

const noteSchema = v.strictObject({
  at: v.string(),
  /** A file of std and a line, since its text repeats itself. */
  std: v.optional(v.strictTuple([v.string(), v.number()])),
  visit: v.optional(v.union([v.number(), v.literal('last')]), 1),
  text: v.string(),
  ask: v.optional(v.string()),
  pointer: v.optional(v.string()),
  choices: v.optional(v.array(v.string()), []),
  right: v.optional(v.string(), ''),
});
type WrittenNote = v.InferOutput<typeof noteSchema>;

const notesSchema = v.strictObject({
  title: v.string(),
  keywords: v.string(),
  shows: v.optional(v.array(v.string()), []),
  intro: v.string(),
  /** Further fields of the snippet. */
  settings: v.optional(v.record(v.string(), v.unknown()), {}),
  notes: v.optional(v.array(noteSchema), []),
  exercise: v.optional(v.strictObject({ output: v.string(), hints: v.array(v.string()) })),
  fix: v.optional(noteSchema),
});

const read = (file: string): string => readFileSync(new URL(file, EXAMPLES_FOLDER), 'utf8').replaceAll('\r\n', '\n');

function questionOf({ ask, pointer, choices, right }: WrittenNote): Question | undefined {
  if (ask === undefined) return undefined;
  if (pointer === undefined) return { kind: 'choice', prompt: ask, choices, right: choices.indexOf(right) };
  const [of, ...path] = pointer.split('.');
  return { kind: 'pointer', prompt: ask, pointer: { of, path } };
}

function noteInStd(written: WrittenNote, [path, line]: [string, number]): Note {
  const quote = quoteOf(readFileSync(join(ZIG_LIB_FOLDER, 'std', path), 'utf8').split('\n')[line - 1]);
  if (!quote.includes(written.at)) throw new Error(`“${written.at}” is not on line ${line} of ${path}`);
  const at = { file: stdFileAt(path), line, visit: written.visit };
  return { at, quote, text: written.text, question: questionOf(written) };
}

function noteOf(written: WrittenNote, code: string): Note {
  if (written.std) return noteInStd(written, written.std);
  const lines = code.trimEnd().split('\n');
  const isEnd = written.at === 'end';
  const found = isEnd ? [lines.length] : lines.flatMap((text, index) => (text.includes(written.at) ? index + 1 : []));
  if (found.length !== 1) throw new Error(`“${written.at}” is on ${found.length} lines, not on one`);
  const at = { line: found[0], visit: isEnd ? ('last' as const) : written.visit };
  return { at, quote: quoteOf(lines[at.line - 1]), text: written.text, question: questionOf(written) };
}

function readWalkthrough(name: string, section: string): Walkthrough {
  try {
    const { title, keywords, shows, intro, settings, notes, exercise, fix } = v.parse(
      notesSchema,
      parse(read(`${name}.yaml`)),
    );
    const code = read(`${name}.zig`);
    const fixed = fix && read(`${name}.fixed.zig`);
    const twin = fixed && { is: 'fix', code: fixed, intro: '', notes: [noteOf(fix, fixed)] };
    const lesson = {
      title,
      intro,
      notes: notes.map((note) => noteOf(note, code)),
      comptime: settings.comptime,
      example: name,
      exercise,
      twin,
    };
    return { name, section, keywords, shows, snippet: checkSnippet({ ...settings, code, lesson }) };
  } catch (cause) {
    throw new Error(`public/examples/${name}.yaml: ${(cause as Error).message}`, { cause });
  }
}

export function readGallery(): Walkthrough[] {
  const contents = v.parse(v.record(v.string(), v.array(v.string())), parse(read('contents.yaml')));
  return Object.entries(contents).flatMap(([section, names]) => names.map((name) => readWalkthrough(name, section)));
}
