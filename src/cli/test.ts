/** `wherebytes test`. */
import type { EndedTest } from '../engine/index.ts';
import { adviceOn, printable, printNotes } from './advice.ts';
import type { Reporting, TestCommand } from './arguments.ts';
import type { JobResult } from './run-job.ts';
import { runJobs } from './job.ts';
import { exitStatus, printResult, printStacks } from './print-result.ts';
import type { Progress } from './run-every-test.ts';
import { suiteReport, type Tested } from './suite-report.ts';
import { summaryOf, testLine } from './test-summary.ts';
import { readWorkspace, type Task, type Workspace } from './workspace.ts';

/** For each test. */
const TEST_MAX_STEPS = 100_000_000;
const CLEAR_LINE = '\r\x1b[K';

export async function testCommand(command: TestCommand): Promise<number> {
  return runSuite(await readWorkspace(command), command);
}

/** Tells of one file's tests as they end. On a terminal, a last line that is rewritten tells of the one under way. */
class ProgressPrinter {
  private told = 0;

  constructor(private readonly task: Task) {
    console.error(`testing ${printable(task.path)}`);
    this.setStatus('compiling…');
  }

  tell({ ended, names, steps }: Progress): void {
    this.tellEnded(ended);
    const name = names.at(this.told);
    if (name !== undefined)
      this.setStatus(`[${this.told + 1}/${names.length}] ${steps.toLocaleString('en')} steps: ${name}`);
  }

  finish(result: JobResult): void {
    const { report } = result;
    this.tellEnded(result.ended);
    printResult({ ...result, report: { ...report, tests: [], onlyDeclarations: undefined } }, this.task);
    if (/[^\n]$/.test(report.stderr) && report.outcome === 'ok') console.error();
    printNotes(adviceOn(result, this.task));
    console.error();
  }

  private tellEnded(ended: readonly EndedTest[]): void {
    this.setStatus('');
    for (const test of ended.slice(this.told)) console.error(testLine(test));
    this.told = Math.max(this.told, ended.length);
  }

  private setStatus(text: string): void {
    const { isTTY, columns } = process.stderr;
    if (isTTY) process.stderr.write(CLEAR_LINE + printable(text).slice(0, (columns || 80) - 1));
  }
}

export async function runSuite(
  { tasks, notes, lacksRoot }: Workspace,
  { json, denyWarnings }: Reporting,
): Promise<number> {
  const jobs = tasks.map(({ job }) => {
    const { maxSteps = TEST_MAX_STEPS } = job.request;
    return { ...job, request: { ...job.request, maxSteps, defersGaps: true, firstTest: 0 }, wants: 'tests' as const };
  });
  const tested: Tested[] = [];
  const printerFor = (task?: Task): ProgressPrinter | null => (task && !json ? new ProgressPrinter(task) : null);
  let printer = printerFor(tasks[0]);
  for await (const message of runJobs(jobs)) {
    if (!('report' in message)) {
      printer?.tell(message);
      continue;
    }
    printer?.finish(message);
    printStacks(message);
    tested.push({ task: tasks[tested.length], result: message });
    printer = printerFor(tasks.at(tested.length));
  }
  const advice = tested.flatMap(({ task, result }) => adviceOn(result, task));
  const report = suiteReport(tested, [...new Set([...notes, ...advice])]);
  if (lacksRoot && report.outcome === 'ok') report.outcome = 'compile-error';
  if (json) process.stdout.write(`${JSON.stringify(report)}\n`);
  else {
    printNotes(notes);
    console.error(summaryOf(tested).join('\n'));
  }
  return exitStatus(report, denyWarnings);
}
