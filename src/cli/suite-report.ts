/** One report for all of a project's tests. */
import type { Outcome, Release, Report } from '../engine/index.ts';
import type { JobResult } from './engine-thread.ts';
import type { Task } from './workspace.ts';

export interface Tested {
  task: Task;
  result: JobResult;
}

/** One run of a root file, with how many of each of the report's lists are its own. They come in the order of the roots. */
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

/** A bug in one file must not hide behind what the engine can't run in another. */
const PRECEDENCE: readonly Outcome[] = ['memory-fault', 'panic', 'failed', 'compile-error', 'unsupported', 'limit'];

export const testsNotRun = ({ names, report }: JobResult): readonly string[] => (report.tests.length > 0 ? [] : names);

export function mergeReports(tested: readonly Tested[], notes: string[]): SuiteReport {
  const reports = tested.map(({ result }) => result.report);
  const outcome = PRECEDENCE.find((each) => reports.some((report) => report.outcome === each)) ?? 'ok';
  const files = new Set(tested.flatMap(({ task, result }) => result.report.files ?? task.target.path));
  return {
    format: 1,
    zig: (reports.find((report) => report.outcome === outcome) ?? reports[0]).zig,
    outcome,
    steps: reports.reduce((sum, { steps }) => sum + steps, 0),
    stdout: reports.map(({ stdout }) => stdout).join(''),
    stderr: reports.map(({ stderr }) => stderr).join(''),
    diagnostics: reports.flatMap(({ diagnostics }) => diagnostics),
    findings: reports.flatMap(({ findings }) => findings),
    hints: reports.flatMap(({ hints = [] }) => hints),
    panic: reports.find(({ panic }) => panic)?.panic ?? null,
    failure: reports.find(({ failure }) => failure)?.failure,
    deadlock: reports.find(({ deadlock }) => deadlock)?.deadlock,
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
