import type { Outcome, Report } from '../engine/index.ts';

/** A bug in one test must not hide behind what the engine can't run in another. */
const PRECEDENCE: readonly Outcome[] = ['memory-fault', 'panic', 'failed', 'compile-error', 'unsupported', 'limit'];

/** One report for several runs. Each `step` in it is still of its own run. */
export function mergeReports(reports: readonly Report[]): Report {
  const outcome = PRECEDENCE.find((each) => reports.some((report) => report.outcome === each)) ?? 'ok';
  return {
    ...(reports.find((report) => report.outcome === outcome) ?? reports[0]),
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
    tests: reports.flatMap(({ tests }) => tests),
    onlyDeclarations: reports.every(({ onlyDeclarations }) => onlyDeclarations) || undefined,
  };
}
