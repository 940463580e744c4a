/** A report as text for a terminal, laid out as the compiler lays out its errors. */
import { join } from 'node:path';
import type {
  Diagnostic,
  FileLine,
  Position,
  Prose,
  Remark,
  Report,
  Stop,
  TestResult,
  Unmet,
} from '../engine/index.ts';

export interface ReportInput {
  report: Report;
  source: string;
  /** What to call the snippet. */
  path: string;
  /** The user's other files, and what to put before their paths. */
  files?: Record<string, Uint8Array>;
  folder?: string;
  releaseReason?: string;
  unmet?: Unmet;
  colors: boolean;
}

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
type Color = keyof typeof COLORS;

const MAX_EXCERPT_LENGTH = 160;
/** How many times the limit that was reached is suggested. */
const LONGER = 10;

/** Control characters in the snippet must not reach the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Empty when the program ran to its end and there is nothing to say. */
export function readableReport(input: ReportInput): string {
  return new ReportPrinter(input)
    .sections()
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

class ReportPrinter {
  constructor(private readonly input: ReportInput) {}

  sections(): string[][] {
    const { report, releaseReason, unmet } = this.input;
    const { panic, failure, deadlock } = report;
    return [
      releaseReason ? [`${this.paint('cyan', 'note:')} read as Zig ${report.zig}: ${releaseReason}`] : [],
      report.onlyDeclarations && report.outcome === 'ok'
        ? [`${this.paint('cyan', 'note:')} there are only declarations, so nothing runs; add a main or a test`]
        : [],
      ...report.diagnostics.map((diagnostic) => this.diagnostic(diagnostic)),
      unmet?.maxSteps
        ? [`${this.paint('cyan', 'note:')} to go on, raise the limit, as with --max-steps ${unmet.maxSteps * LONGER}`]
        : [],
      ...report.findings.map((finding) => this.finding(finding)),
      panic ? this.told(panic, this.message(panic, 'red', 'panic', panic.message)) : [],
      failure ? this.told(failure, this.message(failure, 'red', 'failed', failure.message)) : [],
      deadlock ? this.told(deadlock, []) : [],
      report.schedule && (report.findings.length > 0 || report.outcome !== 'ok')
        ? [`${this.paint('cyan', 'note:')} the threads ran in the order of --schedule ${report.schedule}`]
        : [],
      ...(report.hints ?? []).map((hint) => this.finding(hint)),
      this.tests(report.tests),
    ].filter((lines) => lines.length > 0);
  }

  private diagnostic(diagnostic: Diagnostic): string[] {
    const { severity, blocking, message, notes = [] } = diagnostic;
    const { outcome } = this.input.report;
    const isOurs = (outcome === 'unsupported' || outcome === 'limit') && blocking;
    const color = severity === 'note' ? 'cyan' : blocking ? 'red' : 'yellow';
    const label = severity === 'note' ? 'note' : isOurs ? 'stopped' : blocking ? 'error' : 'error (not blocking)';
    return [
      ...this.message(diagnostic, color, label, message),
      ...notes.flatMap((note) => (note.repeatsAt ? [] : this.message(note, 'cyan', 'note', note.message))),
    ];
  }

  private finding(finding: Remark): string[] {
    const { kind, severity, count } = finding;
    const message = this.sentence(finding.markedMessage ?? [finding.message]);
    const color = severity === 'fault' ? 'red' : severity ? 'yellow' : 'cyan';
    const label = severity === 'fault' ? kind : `${severity ?? 'hint'}: ${kind}`;
    return this.told(finding, this.message(finding, color, label, count > 1 ? `${message} (${count} times)` : message));
  }

  /** A story quotes its own lines, so it takes the place of the headline's excerpt. */
  private told({ story = [], markedFix }: Pick<Stop, 'story' | 'markedFix'>, headline: string[]): string[] {
    return [
      ...(story.length > 0 ? headline.slice(0, 1) : headline),
      ...story.flatMap(({ text, markedText = [text], line, at }, index) => {
        const place = this.placeOf({ line, at });
        const where = this.input.report.files ? this.paint('dim', `${place.path}:${place.line}: `) : '';
        return [`  ${index + 1}. ${where}${this.sentence(markedText)}`, ...this.excerpt(place)];
      }),
      ...(markedFix ? [`  ${this.paint('green', 'fix:')} ${this.sentence(markedFix)}`] : []),
    ];
  }

  private tests(tests: TestResult[]): string[] {
    if (tests.length === 0) return [];
    const count = (wanted: string): number => tests.filter(({ outcome }) => outcome === wanted).length;
    const [passed, skipped] = [count('ok'), count('skipped')];
    return [
      ...tests.map(({ name, outcome }) => {
        const color = outcome === 'ok' ? 'green' : outcome === 'skipped' ? 'yellow' : 'red';
        return `test ${name}: ${this.paint(color, outcome)}`;
      }),
      `${passed} passed, ${skipped} skipped, ${tests.length - passed - skipped} failed`,
    ];
  }

  private message(marked: Marked, color: Color, label: string, text: string): string[] {
    const place = this.placeOf(marked);
    const location = [place.path, place.line, place.column].filter(Boolean).join(':');
    const headline = `${this.paint('bold', `${location}:`)} ${this.paint(color, `${label}:`)} ${text}`;
    return [headline, ...this.excerpt(place)];
  }

  private placeOf(marked: Marked): Quotable {
    const { report, source, path, files = {}, folder = '' } = this.input;
    const { at } = marked;
    if (!at || !report.files?.includes(at.file, 1)) return { ...marked, path, source };
    return { ...at, path: printable(join(folder, at.file)), source: new TextDecoder().decode(files[at.file]) };
  }

  private excerpt({ source, line = 0, column, end }: Quotable): string[] {
    const whole = source.split('\n')[line - 1];
    if (!whole?.trim()) return [];
    const from = column !== undefined && column > MAX_EXCERPT_LENGTH ? column - MAX_EXCERPT_LENGTH / 2 : 0;
    const text = printable(whole.slice(from, from + MAX_EXCERPT_LENGTH));
    const gutter = (label: string): string => this.paint('dim', `${label.padStart(8)} |`);
    const lines = [`${gutter(String(line))} ${text.trimEnd()}`];
    if (column === undefined) return lines;
    const start = column - 1 - from;
    const width = end?.line === line ? [...text.slice(start, end.column - 1 - from)].length : 1;
    const indent = ' '.repeat([...text.slice(0, start)].length);
    return [...lines, `${gutter('')} ${indent}${this.paint('green', '^'.padEnd(width, '~'))}`];
  }

  private sentence(prose: Prose): string {
    return prose.map((span) => (typeof span === 'string' ? span : this.paint('cyan', printable(span.code)))).join('');
  }

  private paint(color: Color, text: string): string {
    return this.input.colors ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;
  }
}

type Span = Partial<Position> & { end?: Position };
type Marked = Span & { at?: FileLine & Span };
type Quotable = Span & { path: string; source: string };
