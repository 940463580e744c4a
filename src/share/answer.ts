/** A forum post in Markdown. Names, messages and code are a stranger's text, and stay text. */
import {
  placeOf,
  plainText,
  stopIn,
  type CheckedFix,
  type Diagnostic,
  type Moment,
  type Prose,
} from '../engine/index.ts';
import type { Remark, Report, Snapshot } from '../engine/index.ts';
import { formatCount, hexByte, truncate } from '../viz/pure.ts';
import { diffLines } from './diff-lines.ts';
import { CHAT_LIMIT } from './link.ts';
import { lineAndFile, textAt, type Listing } from './listing.ts';
import { textDiagram } from './text-diagram.ts';

export interface AnswerInput extends Listing {
  /** Null while the run goes on. */
  report: Report | null;
  /** The one whose story is told. */
  finding?: Remark;
  /** The finding's. */
  fix?: CheckedFix | null;
  /** It is about an exercise, which advice would solve. */
  withholdsAdvice?: boolean;
  snapshot: Snapshot | null;
  toggled?: ReadonlySet<string>;
  link: string;
}

/** More backticks than any run of them in `text`. */
function ticksFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function block(language: string, text: string): string {
  const fence = ticksFor(text, 3);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

function span(text: string): string {
  const [ticks, gap] = [ticksFor(text, 1), text.includes('`') ? ' ' : ''];
  return `${ticks}${gap}${oneLine(text)}${gap}${ticks}`;
}

/** Whatever comes from the program is in a code span, where no forum finds mentions, addresses or markup. */
const markdown = (prose: Prose): string =>
  prose.map((part) => (typeof part === 'string' ? part : span(part.code))).join('');

/** A report from elsewhere may lack the marks. Its words can't be told from the program's, so all are set as code. */
const sentence = (prose: Prose | undefined, text: string): string => (prose ? markdown(prose) : span(text));

const lineOf = (item: Pick<Moment, 'line' | 'at'>, files: Report['files']): Prose =>
  lineAndFile(placeOf(item, files), files?.[0]);

/** Each with its line's text, if `listing` has that. */
function story(moments: readonly Moment[], files: Report['files'], listing: Listing): string {
  return moments
    .map((moment, index) => {
      const text = textAt(listing, placeOf(moment, files));
      const quote = text && `, ${span(text)}`;
      return `${index + 1}. Line ${markdown(lineOf(moment, files))}${quote}: ${sentence(moment.markedText, moment.text)}`;
    })
    .join('\n');
}

/** Each file follows its name, by which pasting the answer makes them files again. */
function codeOf({ code, texts = {} }: Listing, files: Report['files']): string {
  if (!files) return block('zig', code);
  const shown = files.filter((file, index) => index === 0 || Object.hasOwn(texts, file));
  return shown.map((file, index) => `${span(file)}:\n\n${block('zig', index === 0 ? code : texts[file])}`).join('\n\n');
}

const adviceOf = ({ fix, markedFix }: Pick<Remark, 'fix' | 'markedFix'>): string =>
  fix ? sentence(markedFix, fix) : '';

function editOf({ summary, hunks, check }: CheckedFix, rootFile: string | undefined): string {
  const lines = diffLines(hunks, rootFile).map(({ sign, text }) =>
    sign === '@' ? `@@ ${text} @@` : `${sign} ${text}`,
  );
  return [markdown(summary), block('diff', lines.join('\n')), check].join('\n\n');
}

function outputOf({ stdout, stderr }: Report, length: number): string[] {
  const streams = Object.entries({ stdout, stderr }).filter(([, text]) => text.trim());
  return streams.map(([name, text]) => {
    const lead = streams.length > 1 ? `Output on ${name}:` : 'Output:';
    return `${lead}\n\n${block('text', truncate(text.trimEnd(), length).replace(/[^\P{Cc}\n\t]/gu, '\ufffd'))}`;
  });
}

const errorBlock = (errors: Diagnostic[], files: Report['files']): string =>
  block('text', errors.map((error) => `line ${plainText(lineOf(error, files))}: ${error.message}`).join('\n'));

/** Whoever tries the code in the real compiler meets these first. */
function lesserErrors({ zig, diagnostics, files }: Report): string[] {
  const errors = diagnostics.filter(({ severity, blocking }) => severity === 'error' && !blocking);
  return errors.length > 0
    ? [`wherebytes lets this pass, but Zig ${zig} would refuse it:`, errorBlock(errors, files)]
    : [];
}

function ending(report: Report): string[] {
  const { outcome, zig, panic, failure, deadlock, diagnostics, findings, onlyDeclarations, files } = report;
  if (outcome === 'ok' && onlyDeclarations) return ['There are only declarations, so nothing runs.'];
  const stop = panic ?? failure;
  if (stop) return [`It ${panic ? 'panics' : 'fails'} at line ${markdown(lineOf(stop, files))}: ${span(stop.message)}`];
  if (deadlock) return ['Every thread is waiting, so none can go on.'];
  if (outcome === 'ok' && findings.length === 0) return ['It runs to the end, with no memory findings.'];
  const errors = diagnostics.filter(({ blocking }) => blocking);
  if (errors.length === 0) return [];
  const lead = outcome === 'compile-error' ? `It doesn’t compile with Zig ${zig}:` : 'wherebytes could not finish it:';
  return [lead, errorBlock(errors, files)];
}

/** What a short answer leaves out, in this order, until it fits. */
const OPTIONAL_PARTS = ['diagram', 'code', 'quotes', 'long output', 'story', 'output', 'edit', 'link'] as const;
type Part = (typeof OPTIONAL_PARTS)[number];

/** In characters. */
const OUTPUT_LENGTH = { long: 1500, short: 200 };

function compose(input: AnswerInput, omitted: readonly Part[]): string {
  const { report, finding, fix, withholdsAdvice, snapshot, toggled, link } = input;
  const files = report?.files;
  const has = (part: Part): boolean => !omitted.includes(part);
  const diagram = has('diagram') && snapshot && textDiagram(snapshot, toggled);
  const address = link.replace(/[()<>\\\s]/g, (character) => `%${hexByte(character.charCodeAt(0))}`);
  const told = (moments: readonly Moment[] = []): string =>
    has('story') ? story(moments, files, has('quotes') ? input : { code: '' }) : '';
  const stop = report && stopIn(report);
  const isClean = report?.outcome === 'ok' && report.findings.length === 0;
  const parts = [
    has('code') && codeOf(input, files),
    ...(finding
      ? [
          `**${finding.severity ? finding.kind : 'hint'}**: ${sentence(finding.markedMessage, finding.message)}${finding.count > 1 ? ` (${formatCount(finding.count)} times)` : ''}`,
          told(finding.story),
          fix && has('edit') ? editOf(fix, files?.[0]) : !withholdsAdvice && adviceOf(finding),
        ]
      : []),
    ...(report ? ending(report) : []),
    ...(stop ? [told(stop.story), !withholdsAdvice && adviceOf(stop)] : []),
    ...(isClean && has('output') ? outputOf(report, OUTPUT_LENGTH[has('long output') ? 'long' : 'short']) : []),
    ...(report ? lesserErrors(report) : []),
    ...(diagram
      ? [
          `Memory at line ${markdown(lineAndFile(snapshot, snapshot.rootFile))} (step ${snapshot.step}):`,
          block('text', diagram),
        ]
      : []),
    has('link') && `[Step through it in wherebytes](${address})${report ? ` (Zig ${report.zig}, Debug)` : ''}`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export const writeAnswer = (input: AnswerInput): string => compose(input, []);

/** As much of the answer as one of Discord's messages takes. */
export function writeShortAnswer(input: AnswerInput): string {
  const shortest = compose(input, OPTIONAL_PARTS.slice(0, -1));
  // A link that can never fit mustn't push out all that could.
  const omitted: Part[] = shortest.length > CHAT_LIMIT ? ['link'] : [];
  for (const part of OPTIONAL_PARTS) {
    const text = compose(input, omitted);
    if (text.length <= CHAT_LIMIT) return text;
    omitted.push(part);
  }
  return truncate(compose(input, omitted), CHAT_LIMIT - 1);
}
