/**
 * What a link, a lesson file and a draft hold, in version 1. People keep these, so an optional field may be added
 * and a limit raised; any other change takes a new version, beside this one.
 */
import * as v from 'valibot';
import { RELEASES } from '../engine/index.ts';

export const LIMITS = {
  bytes: 8 << 20,
  steps: 256_000_000,
  notes: 200,
  choices: 8,
  hints: 8,
  title: 200,
  line: 500,
  text: 10_000,
} as const;

const wholeFrom = (least: number) => v.pipe(v.number(), v.safeInteger(), v.minValue(least));
const textUpTo = (length: number) => v.pipe(v.string(), v.maxLength(length));
const listUpTo = <Item extends v.GenericSchema>(length: number, item: Item) =>
  v.pipe(v.array(item), v.maxLength(length));

/** `file` is left out for the root file. */
const place = { line: wholeFrom(1), file: v.optional(v.string()) };

const anchor = v.object({ ...place, visit: v.union([wholeFrom(1), v.literal('last')]) });

const spot = v.object({
  /** A variable's name, or the line that made a block without one (0 if no line did). */
  of: v.union([v.string(), wholeFrom(0)]),
  /** Where a variable is declared, if not in the root file. */
  file: v.optional(v.string()),
  /** Which of the blocks that `of` fits, from 0, oldest first. */
  nth: v.optional(wholeFrom(0)),
  path: v.optional(v.array(v.union([v.string(), wholeFrom(0)]))),
});

const question = v.variant('kind', [
  v.object({ kind: v.literal('pointer'), prompt: textUpTo(LIMITS.line), pointer: spot }),
  v.pipe(
    v.object({
      kind: v.literal('choice'),
      prompt: textUpTo(LIMITS.line),
      choices: listUpTo(LIMITS.choices, textUpTo(LIMITS.line)),
      right: wholeFrom(0),
    }),
    v.check(({ choices, right }) => right < choices.length, 'the right answer is not among the choices'),
  ),
]);

const note = v.object({
  at: anchor,
  /** The line as it read when the note was attached, by which the note finds it again after an edit. */
  quote: textUpTo(LIMITS.line),
  /** An edit took the line away, so `at` means nothing. */
  loose: v.optional(v.boolean()),
  text: textUpTo(LIMITS.text),
  question: v.optional(question),
});

const file = v.union([
  v.object({ name: v.string(), text: v.string() }),
  v.object({ name: v.string(), base64: v.pipe(v.string(), v.regex(/^[A-Za-z0-9+/]*={0,2}$/), v.check(isPadded)) }),
]);

function isPadded(base64: string): boolean {
  return base64.length % 4 === 0;
}

const module = v.object({ path: v.string(), imports: v.optional(v.record(v.string(), v.string())) });

const exercise = v.object({
  /** What the mended program prints. Left out, any output will do. */
  output: v.optional(textUpTo(LIMITS.text)),
  hints: v.optional(listUpTo(LIMITS.hints, textUpTo(LIMITS.text)), []),
  /** What the student was given, once they have changed it. */
  start: v.optional(v.object({ code: v.string(), files: v.optional(listUpTo(1000, file)) })),
});

const telling = { intro: textUpTo(LIMITS.text), notes: listUpTo(LIMITS.notes, note) };

const lesson = v.object({
  title: textUpTo(LIMITS.title),
  ...telling,
  /** The notes are on the steps of compile time. */
  comptime: v.optional(v.boolean()),
  /** Its name in the gallery, which gives it a place in the course. */
  example: v.optional(textUpTo(LIMITS.title)),
  /** The reader is to mend the program. */
  exercise: v.optional(exercise),
  /** The other half of a bug and its fix. */
  twin: v.optional(
    v.object({
      is: v.picklist(['fix', 'bug']),
      code: v.string(),
      /** Its own files of Zig. Left out, it shares the other half's, as it does all other files. */
      files: v.optional(listUpTo(1000, file)),
      /** What `auto` chose for this half, which may need another release than the other. */
      zig: v.optional(v.picklist(RELEASES)),
      ...telling,
    }),
  ),
});

const snippet = v.object({
  code: v.string(),
  /** Left out, the release is chosen when the snippet runs. */
  zig: v.optional(v.picklist(RELEASES)),
  /** `zig` was chosen automatically, and is to be chosen again after an edit. */
  auto: v.optional(v.boolean()),
  test: v.optional(v.union([v.literal('all'), wholeFrom(0)])),
  keepGoing: v.optional(v.boolean()),
  maxSteps: v.optional(v.pipe(wholeFrom(1), v.maxValue(LIMITS.steps))),
  stdin: v.optional(v.string()),
  stdinByLine: v.optional(v.boolean()),
  files: v.optional(listUpTo(1000, file)),
  /** This and the next four are as in a `RunRequest`. */
  path: v.optional(v.string()),
  modules: v.optional(v.record(v.string(), module)),
  args: v.optional(listUpTo(1000, v.string())),
  testFilter: v.optional(listUpTo(1000, v.string())),
  /** Left out, threads run in a request's `originalOrder`. */
  schedule: v.optional(wholeFrom(0)),
  /** The steps are those of compile time, and `at` is among them. */
  comptime: v.optional(v.boolean()),
  /** The steps whose calls into std are stepped too. */
  intoStd: v.optional(listUpTo(LIMITS.notes, v.object({ ...place, visit: wholeFrom(1) }))),
  at: v.optional(anchor),
  select: v.optional(spot),
  lesson: v.optional(lesson),
});

/** The `visit`th step at `line`. Unlike a step's number, it holds when an engine counts other lines differently. */
export type Anchor = v.InferOutput<typeof anchor>;
/** A variable, field or element, named without the block numbers of any one run. */
export type Spot = v.InferOutput<typeof spot>;
export type Question = v.InferOutput<typeof question>;
export type Note = v.InferOutput<typeof note>;
export type Exercise = v.InferOutput<typeof exercise>;
export type Lesson = v.InferOutput<typeof lesson>;
export type SharedFile = v.InferOutput<typeof file>;
export type Snippet = v.InferOutput<typeof snippet>;

/** An empty list would only lengthen links. */
export const unlessEmpty = <Item>(items: Item[] | undefined): Item[] | undefined => (items?.length ? items : undefined);

/** Its message completes "Could not open it: …". */
export class FormatError extends Error {}

/** Unknown fields are dropped, so that what a later version adds doesn't lock this one out. */
export function checkSnippet(data: unknown): Snippet {
  const result = v.safeParse(snippet, data, { abortEarly: true });
  if (result.success) return result.output;
  const path = v.getDotPath(result.issues[0]);
  throw new FormatError(path === null ? 'it holds no snippet' : `its “${path}” is missing or not valid`);
}
