/** When the newest release that takes an old-looking snippet would hide the answer. */
import { RELEASES, type Diagnostic, type DiagnosticCause, type Release, type Report } from '../report.ts';
import { LATEST } from '../syntax/index.ts';
import { firstError, lineOf, type Attempt, type Compiled, type Leniency, type Rejected } from './compile-snippet.ts';

export interface Choice {
  chosen: Attempt;
  /** Why the next newer release was passed over. */
  reason: string | undefined;
}

export type Attempter = (release: Release, leniency?: Leniency) => Promise<Attempt>;

/** Runs the start of a program, and throws the recording away. Null if it didn't end. */
export type Rehearser = (compiled: Compiled) => Promise<Report | null>;

const MISTAKES = new Set<DiagnosticCause['code'] | undefined>([
  'comptime-var-escapes',
  'arithmetic-on-undefined',
  'unchecked-sentinel',
]);

const countErrors = ({ diagnostics }: Attempt): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

/** If only a mistake that Zig has since learned to catch makes the snippet look old, that error is the answer. */
export async function todaysMistake(attempt: Attempter, today: Rejected, older: Attempt): Promise<Choice | null> {
  const error = firstError(today);
  if (!MISTAKES.has(error.cause?.code)) return null;
  const forgiven = await attempt(LATEST, { isForgiving: true });
  // An error that doesn't block, such as a `var` that is never mutated, is a sign of age too.
  if (countErrors(forgiven) !== countErrors(older)) return null;
  if (!('program' in older))
    return lineOf(firstError(forgiven)) === lineOf(firstError(older)) ? { chosen: today, reason: undefined } : null;
  if (!('program' in forgiven)) return null;
  const notes = [
    ...(error.notes ?? []),
    { message: `Zig ${older.release} still took this; choose that release to run it` },
  ];
  const diagnostics = today.diagnostics.map((each) => (each === error ? { ...error, notes } : each));
  return { chosen: { ...today, diagnostics }, reason: undefined };
}

/** Old code that fails only under its newest release, as through how a list grows, was written for an older one. */
export async function olderThatWorks(
  attempt: Attempter,
  rehearse: Rehearser,
  newest: Compiled,
): Promise<Choice | null> {
  const first = await rehearse(newest);
  const stop = first?.failure ?? first?.panic;
  // Another release must never make a finding go away.
  if (!stop || first?.findings.length) return null;
  for (const release of RELEASES.slice(0, RELEASES.indexOf(newest.release)).toReversed()) {
    const chosen = await attempt(release);
    if (!('program' in chosen)) break;
    const report = await rehearse(chosen);
    if (report?.outcome !== 'ok') continue;
    const message = `this compiles under Zig ${newest.release} too, but there it ends here with "${stop.message}", so it runs as ${release}`;
    const note: Diagnostic = { severity: 'note', blocking: false, line: stop.line, column: 1, message };
    if (stop.at && stop.at.file !== chosen.program.rootFile) note.at = { ...stop.at, column: 1 };
    const reason = `${lineOf(note)} fails in ${newest.release} (${stop.message})`;
    return { chosen: { ...chosen, diagnostics: [...chosen.diagnostics, note] }, reason };
  }
  return null;
}
