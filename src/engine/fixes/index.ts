/**
 * Checked edits. This is the engine's second entry, which is loaded only when a fix is wanted:
 * nothing that `../index.ts` reaches may import it.
 */
import type { CheckedFix, Engine, Run, RunRequest } from '../api.ts';
import { isSamePlace } from '../places.ts';
import { joinProse, plainText, type Prose } from '../prose.ts';
import { remarksOf, type Remark, type Report } from '../report.ts';
import { RunIntoStd } from '../run/into-std/index.ts';
import { pastOf } from '../run/whole-run.ts';
import { plural } from '../counts.ts';
import { changesBetween, edited, firstDraft, joinedText, requestFor, type Draft } from './draft.ts';
import { Judge, loggedFor, type Trial } from './judge.ts';
import { readCode, sceneOf, type Candidate, type Code } from './scene.ts';
import { candidatesForHint } from './shapes/hints.ts';
import { SHAPES } from './shapes/index.ts';

export interface FixRequest {
  engine: Engine;
  request: RunRequest;
  /** The ended run of `request`, and one of its findings. */
  run: Run;
  finding: Remark;
  /** Awaited between slices of work. The search is given up when it resolves to false. */
  goesOn?: () => Promise<boolean>;
}

export interface FoundFix {
  fix: CheckedFix;
  /** Of the edited program. */
  run: Run;
  /** Its step that stands for the finding's. */
  step: number;
}

/** An edit may need others, as a copy needs its `free`. */
const MAX_EDITS = 4;
const MAX_TRIALS = 60;
/** Over all trials. Counting steps, not time, gives every machine the same answer. */
const MAX_STEPS = 3_000_000;
const SLICE_MILLISECONDS = 20;

interface Found {
  trial: Trial;
  summaries: Prose[];
}

/** The engine would supply a missing `std`, but the real compiler wouldn't. */
function withImport({ tree, bindings, editor }: Code, candidate: Candidate): Candidate {
  const usesStd = (text: string): boolean => /\bstd\./.test(text);
  const needing = new Set(candidate.edits.filter(({ text }) => usesStd(text)).map((edit) => tree.fileOf(edit)));
  const lacking = [...needing].filter(({ source, root }) => !usesStd(source.text) && !bindings.named('std', root));
  return { ...candidate, edits: [...lacking.map((file) => editor.importStd(file)), ...candidate.edits] };
}

class Search {
  private readonly tried = new Set<string>();
  private steps = 0;
  private isOver = false;

  constructor(
    private readonly options: FixRequest,
    private readonly original: Trial,
    private readonly judge: Judge,
  ) {
    this.tried.add(joinedText(original.draft));
  }

  private *candidatesFor(trial: Trial, finding: Remark): Iterable<Candidate> {
    const [past, logged] = [pastOf(trial.run), loggedFor(trial, finding)];
    if (!past) return;
    const code = readCode(trial.draft, trial.report.zig, past);
    if (!finding.severity) yield* candidatesForHint(code, finding);
    if (logged)
      for (const shape of SHAPES)
        for (const candidate of shape(sceneOf(code, past, logged))) yield withImport(code, candidate);
  }

  private async attempt(draft: Draft): Promise<Trial | null> {
    const { engine, request, goesOn } = this.options;
    const { zig } = this.original.report;
    // Under `auto`, an edit that doesn't compile would be tried on every older release.
    const release = (request.zig ?? 'auto') === 'auto' ? { pinned: zig } : { zig };
    const run = await engine.start({ ...requestFor(request, draft), ...release });
    do this.isOver ||= (await goesOn?.()) === false;
    while (!this.isOver && !(await run.advance(SLICE_MILLISECONDS)));
    this.steps += run.steps;
    this.isOver ||= this.tried.size > MAX_TRIALS || this.steps > MAX_STEPS;
    return run.report?.zig === zig ? { draft, run, report: run.report } : null;
  }

  async mend(previous: Trial, finding: Remark, editsLeft: number): Promise<Found | null> {
    for (const { summary, edits } of this.candidatesFor(previous, finding)) {
      if (this.isOver) break;
      const draft = edited(previous.draft, edits);
      if (!draft || this.tried.has(joinedText(draft))) continue;
      this.tried.add(joinedText(draft));
      const trial = await this.attempt(draft);
      const verdict = trial && this.judge.verdictOn(trial, previous, finding);
      if (!trial || !verdict) continue;
      if (verdict.is === 'fixed') return { trial, summaries: [summary] };
      const rest =
        verdict.is === 'unfinished' && editsLeft > 1 && (await this.mend(trial, verdict.next, editsLeft - 1));
      if (rest) return { trial: rest.trial, summaries: [summary, ...rest.summaries] };
    }
    return null;
  }
}

function describeCheck({ outcome, failure, findings, tests }: Report): string {
  if (findings.length > 0)
    return `Checked on this input: this finding is gone, which leaves ${plural(findings.length, 'other')}.`;
  if (outcome === 'panic' || failure?.error || (failure && tests.length > 0))
    return `Checked on this input: no findings, though it ${outcome === 'panic' ? 'still panics' : 'ends with an error'}.`;
  const ending = tests.length === 0 ? 'runs to the end' : tests.length === 1 ? 'the test passes' : 'the tests pass';
  return `Checked on this input: ${ending}, with no findings.`;
}

/** The same visit to the same line, or else the last visit, or else the end. */
function sameMoment(before: Run, step: number, { run, draft }: Trial): number {
  const place = before.position(step);
  let [visits, found] = [0, run.steps];
  // A run's last step only shows how it ended, and is no visit.
  for (let at = 1; at <= Math.min(step, before.steps - 1); at++) if (isSamePlace(before.position(at), place)) visits++;
  const { origins } = draft.find(({ path }) => path === place.file) ?? draft[0];
  const wanted = { ...place, line: origins.lastIndexOf(place.line) + 1 };
  for (let at = 1; at <= run.steps && visits > 0; at++) {
    if (!isSamePlace(run.position(at), wanted)) continue;
    found = at;
    visits--;
  }
  return found;
}

/** The first edit that removes the finding's cause and passes every check, if there is one. */
export async function findFix(options: FixRequest): Promise<FoundFix | null> {
  const { request, run, finding } = options;
  if (!run.report) return null;
  if (run instanceof RunIntoStd) {
    const plain = remarksOf(run.plain.report as Report)[remarksOf(run.report).indexOf(finding)];
    return findFix({ ...options, request: { ...request, intoStd: undefined }, run: run.plain, finding: plain });
  }
  const original = { draft: firstDraft(request, run.files), run, report: run.report };
  const found = await new Search(options, original, new Judge(original, finding)).mend(original, finding, MAX_EDITS);
  if (!found) return null;
  const { draft, report } = found.trial;
  const sentences = new Map(found.summaries.map((summary) => [plainText(summary), summary]));
  const fix = {
    summary: joinProse([...sentences.values()], ' '),
    check: describeCheck(report),
    ...changesBetween(original.draft, draft),
  };
  return { fix, run: found.trial.run, step: sameMoment(run, finding.step, found.trial) };
}
