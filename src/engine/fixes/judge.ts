/** Compares the run of an edited program with the user's own. */
import type { Run } from '../api.ts';
import type { Logged } from '../machine/incident-log.ts';
import type { OutputStream } from '../machine/host-call.ts';
import { remarksOf, type Remark, type Report } from '../report.ts';
import { pastOf } from '../run/whole-run.ts';
import { originOf, type Draft } from './draft.ts';
import { sitesAt } from './scene.ts';

export interface Trial {
  readonly draft: Draft;
  readonly run: Run;
  readonly report: Report;
}

/** `unfinished`: the finding is gone or rarer, but another edit must deal with `next`. */
export type Verdict = { is: 'fixed' } | { is: 'wrong' } | { is: 'unfinished'; next: Remark };

const WRONG: Verdict = { is: 'wrong' };

/** Findings of one kind are in the order of their incidents. A hint has none. */
export function loggedFor({ run, report }: Trial, finding: Remark): Logged | undefined {
  if (!finding.severity) return undefined;
  const index = report.findings.filter(({ kind }) => kind === finding.kind).indexOf(finding);
  return pastOf(run)?.machine.incidents.entries.filter(({ incident }) => incident.kind === finding.kind)[index];
}

/** The same for one finding in every draft. */
function keyOf({ draft }: Trial, { kind, at, story }: Remark): string {
  const created = story.find(({ role }) => role === 'created')?.at ?? at;
  return [kind, ...[at, created].map((place) => place && originOf(draft, place))].join(' ');
}

function outputBefore({ run }: Trial, stream: OutputStream, step: number): string {
  const outputs = pastOf(run)?.timeline.outputs.filter((each) => each.stream === stream && each.step < step) ?? [];
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return outputs.map(({ bytes }) => decoder.decode(bytes, { stream: true })).join('');
}

/** What wherebytes lets pass or repairs counts too: the real compiler wouldn't. */
function hasNewError(before: Report, after: Report): boolean {
  const errorsOf = ({ diagnostics }: Report): string[] =>
    diagnostics.filter(({ severity, cause }) => severity === 'error' || !cause).map(({ message }) => message);
  const [old, now] = [errorsOf(before), errorsOf(after)];
  const count = (messages: string[], message: string): number => messages.filter((each) => each === message).length;
  return now.some((message) => count(now, message) > count(old, message));
}

export class Judge {
  private readonly step: number;
  private readonly output: [OutputStream, string][];
  /** The fault came while an error was being returned, so the mended program may end with that error. */
  private readonly wasFailing: boolean;

  constructor(
    private readonly original: Trial,
    private readonly target: Remark,
  ) {
    const at = loggedFor(original, target)?.at;
    this.step = at?.step ?? target.step;
    this.output = (['stdout', 'stderr'] as const).map((stream) => [stream, outputBefore(original, stream, this.step)]);
    this.wasFailing = !!at && sitesAt(at).some(({ exit, deferral }) => exit === 'error' || deferral === 'errdefer');
  }

  /** `mended` is the finding of `previous` that the latest edit was for. */
  verdictOn(trial: Trial, previous: Trial, mended: Remark): Verdict {
    const { original, target } = this;
    const { report } = trial;
    if (report.steps === 0 || hasNewError(original.report, report)) return WRONG;
    if (!this.output.every(([stream, text]) => report[stream].startsWith(text))) return WRONG;
    const same = remarksOf(report).find((each) => keyOf(trial, each) === keyOf(previous, mended));
    if (same && (same.severity === 'fault' || same.count >= mended.count)) return WRONG;
    const isOld = (finding: Remark): boolean =>
      remarksOf(original.report).some(
        (old) => old !== target && keyOf(original, old) === keyOf(trial, finding) && finding.count <= old.count,
      );
    // The user's run never got to what comes after a fault.
    const hints = (report.hints ?? []).filter(({ step }) => target.severity !== 'fault' || step < this.step);
    const next = [...report.findings, ...hints].find((finding) => !isOld(finding));
    if (!next) return this.endsWell(report) ? { is: 'fixed' } : WRONG;
    // A fault may have hidden a later one. In a program that had none, the edit made it.
    const wasHidden =
      mended.severity === 'fault' &&
      (loggedFor(trial, next)?.at.step ?? 0) >= (loggedFor(previous, mended)?.at.step ?? 0);
    return next.severity === 'warning' || wasHidden ? { is: 'unfinished', next } : WRONG;
  }

  /** It ends well, or in the way that it did for another reason. A run that stops early shows no leaks. */
  private endsWell({ outcome, failure, panic, tests, findings }: Report): boolean {
    const { report: before } = this.original;
    if (tests.some((test, index) => test.outcome !== 'ok' && test.outcome !== before.tests.at(index)?.outcome))
      return false;
    // An exit status is the program's own business.
    if (outcome === 'failed' && tests.length === 0 && !failure?.error && this.target.severity === 'fault') return true;
    if (outcome === 'failed') return failure?.message === before.failure?.message || this.wasFailing;
    if (outcome === 'panic') return panic?.message === before.panic?.message;
    return outcome === 'ok' || (outcome === 'memory-fault' && findings.length > 0);
  }
}
