/** A file's tests, with a fresh process after each that crashes: it skipped its `defer`s, and left globals as they were. */
import type { EndedTest, Remark, Report, Run, Unmet } from '../engine/index.ts';
import { mergeReports } from './merge-reports.ts';

const PROGRESS_MILLISECONDS = 100;

export interface Progress {
  /** Of all the tests. */
  names: readonly string[];
  ended: readonly EndedTest[];
  steps: number;
}

/** Many tests may meet one bug. */
function counted<Told extends Remark>(remarks: readonly Told[]): Told[] {
  const byPlace = new Map<string, Told>();
  for (const remark of remarks) {
    const key = JSON.stringify([remark.kind, remark.at ?? remark.line, remark.message]);
    const first = byPlace.get(key);
    byPlace.set(key, first ? { ...first, count: first.count + remark.count } : remark);
  }
  return [...byPlace.values()];
}

export async function runEveryTest(
  first: Run,
  tell: (progress: Progress) => void,
): Promise<{ report: Report; ended: EndedTest[]; unmet: Unmet }> {
  const names = first.testNames;
  const [reports, ended]: [Report[], EndedTest[]] = [[], []];
  const unmet: Unmet = { paths: [] };
  // The caller holds on to `first`, so that one records nothing.
  for (let run: Run | undefined = first.fromTest?.(0) ?? first; run;) {
    while (!run.report) {
      tell({ names, ended: [...ended, ...(run.endedTests ?? [])], steps: run.steps });
      await run.advance(PROGRESS_MILLISECONDS);
    }
    const done: readonly EndedTest[] = run.endedTests ?? [];
    reports.push(run.report);
    ended.push(...done);
    unmet.maxSteps ??= run.unmet?.maxSteps;
    unmet.paths = [...new Set([...unmet.paths, ...(run.unmet?.paths ?? [])])];
    run = done.length > 0 && ended.length < names.length ? first.fromTest?.(ended.length) : undefined;
  }
  const report = mergeReports(reports);
  const distinct = new Map(
    report.diagnostics.map((each) => [JSON.stringify([each.at ?? each.line, each.message]), each]),
  );
  // The notes of a file without tests are about drawing its data.
  const diagnostics = [...distinct.values()].filter(({ severity }) => !report.onlyDeclarations || severity !== 'note');
  return {
    report: { ...report, diagnostics, findings: counted(report.findings), hints: counted(report.hints ?? []) },
    ended,
    unmet,
  };
}
