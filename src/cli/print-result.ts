import type { Report } from '../engine/index.ts';
import type { JobResult } from './run-job.ts';
import { readableReport } from './readable-report.ts';
import type { Task } from './workspace.ts';

export const hasColors = (): boolean => process.stderr.isTTY && process.stderr.hasColors();

/** The program's output on its own two streams, and then what there is to say about it. */
export function printResult(result: JobResult, { path, folder }: Task): void {
  const { report } = result;
  process.stdout.write(report.stdout);
  process.stderr.write(report.stderr);
  const input = { ...result, path: path === '-' ? '<stdin>' : path, folder, colors: hasColors() };
  const text = readableReport(input);
  const isMidLine = /[^\n]$/.test(report.stderr || report.stdout);
  if (text !== '') process.stderr.write(isMidLine ? `\n${text}` : text);
}

export function printStacks({ internalErrors }: JobResult): void {
  if (process.env.WHEREBYTES_DEBUG) for (const stack of internalErrors) console.error(stack);
}

export const exitStatus = ({ outcome, findings }: Report, denyWarnings: boolean): number =>
  outcome === 'ok' && !(denyWarnings && findings.length > 0) ? 0 : 1;
