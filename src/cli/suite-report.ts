/** One report for all of a project's tests. */
import type { Outcome, Release, Report } from '../engine/index.ts';
import type { JobResult } from './run-job.ts';
import { mergeReports } from './merge-reports.ts';
import type { Task } from './workspace.ts';

export interface Tested {
  task: Task;
  result: JobResult;
}

/** A root file, with how many of each of the report's lists are its own. They come in the order of the roots. */
interface Root {
  path: string;
  zig: Release;
  outcome: Outcome;
  tests: number;
  findings: number;
  hints: number;
  diagnostics: number;
  /** The tests of a file that didn't compile. */
  notRun: readonly string[];
}

export interface SuiteReport extends Report {
  roots: Root[];
  /** What couldn't be followed or found, and the options that would help. */
  notes: string[];
}

export const testsNotRun = ({ names, report }: JobResult): readonly string[] => (report.tests.length > 0 ? [] : names);

export function suiteReport(tested: readonly Tested[], notes: string[]): SuiteReport {
  const files = new Set(tested.flatMap(({ task, result }) => result.report.files ?? task.target.path));
  return {
    ...mergeReports(tested.map(({ result }) => result.report)),
    tests: tested.flatMap(({ result }) => result.ended),
    files: files.size > 1 ? [...files] : undefined,
    roots: tested.map(({ task, result }) => {
      const { zig, outcome, tests, findings, hints = [], diagnostics } = result.report;
      const counts = {
        tests: tests.length,
        findings: findings.length,
        hints: hints.length,
        diagnostics: diagnostics.length,
      };
      return { path: task.target.path, zig, outcome, ...counts, notRun: testsNotRun(result) };
    }),
    notes,
  };
}
