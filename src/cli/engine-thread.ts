/** The worker that runs a command's jobs, in turn. */
import { inspect } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import { createEngine, createPackedStd, decodeSource, remarksOf, SourceError, stopIn } from '../engine/index.ts';
import type { EndedTest, Report, Run, RunRequest, Snapshot } from '../engine/index.ts';
import { anchorAt, mainFinding, outcomeStep } from '../share/anchors.ts';
import type { Anchor } from '../share/snippet.ts';
import type { DiskLayout } from './local-disk.ts';
import { RUNS_FROM_SOURCE } from './locations.ts';
import { readPack } from './read-pack.ts';
import { createSourceStd } from './source-std.ts';
import { startJob } from './start-job.ts';

/** Put here by the build: the id of its packs. */
declare const STD_BUILD: string;

const PROGRESS_MILLISECONDS = 100;

export interface Job {
  bytes: Uint8Array;
  request: Omit<RunRequest, 'source'>;
  /** Where to look for the files that only compiling names. */
  layout: DiskLayout;
  /** What is wanted besides the report. For `tests`, that is progress, and the results of all that can be run. */
  wants?: 'picture' | 'link' | 'tests';
}

export interface Progress {
  /** Of all the tests that were to run. */
  names: readonly string[];
  ended: readonly EndedTest[];
  steps: number;
}

export interface JobResult extends Omit<Progress, 'steps'> {
  source: string;
  files: Record<string, Uint8Array>;
  usedFiles: readonly string[];
  report: Report;
  releaseReason?: string;
  /** For a picture: the step that tells most. */
  snapshot?: Snapshot;
  /** For a link: the first finding, else where the run stopped, else the start. */
  at?: Anchor;
  /** A test ended the whole run, so another result follows, for the tests after it. */
  isResumed?: boolean;
  /** With their JavaScript stacks. */
  internalErrors: string[];
}

function extras(run: Run, report: Report, { wants, request }: Job): Partial<JobResult> {
  if (!wants || wants === 'tests' || run.steps === 0) return {};
  if (wants === 'picture') return { snapshot: run.snapshot(outcomeStep(run, report, request.keepGoing)) };
  return { at: anchorAt(run, remarksOf(report).at(mainFinding(report))?.step ?? (stopIn(report) ? report.steps : 1)) };
}

const internalErrors: string[] = [];
const std = RUNS_FROM_SOURCE ? createSourceStd() : createPackedStd(readPack, STD_BUILD);
const engine = createEngine(std, { onInternalError: (error) => internalErrors.push(inspect(error)) });

const testsOf = ({ testNames, endedTests = [] }: Run, { request }: Job): Omit<Progress, 'steps'> => ({
  names: testNames.slice(request.firstTest),
  ended: endedTests,
});

async function finish(run: Run, job: Job): Promise<Report> {
  while (!run.report) {
    if (job.wants === 'tests') parentPort?.postMessage({ ...testsOf(run, job), steps: run.steps } satisfies Progress);
    await run.advance(PROGRESS_MILLISECONDS);
  }
  return run.report;
}

async function runJob(job: Job): Promise<Omit<JobResult, 'internalErrors'>> {
  try {
    const source = decodeSource(job.bytes);
    const { run, request } = await startJob(engine, job, source);
    const report = await finish(run, job);
    // Its notes are about drawing the data of a file without tests.
    if (job.wants === 'tests' && report.onlyDeclarations)
      report.diagnostics = report.diagnostics.filter(({ severity }) => severity !== 'note');
    const { releaseReason, usedFiles = [] } = run;
    const files = request.files ?? {};
    return { source, files, usedFiles, report, releaseReason, ...testsOf(run, job), ...extras(run, report, job) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { source: '', files: {}, usedFiles: [], report: unreadableReport(error, job.request), names: [], ended: [] };
  }
}

function unreadableReport({ message, line }: SourceError, { zig = 'auto' }: Job['request']): Report {
  return {
    format: 1,
    zig: zig === 'auto' ? '0.16' : zig,
    outcome: 'compile-error',
    steps: 0,
    stdout: '',
    stderr: '',
    diagnostics: [{ severity: 'error', blocking: true, line, column: 1, message }],
    findings: [],
    hints: [],
    panic: null,
    tests: [],
  };
}

if (process.env.WHEREBYTES_DEBUG) Error.stackTraceLimit = 40;
for (let job of workerData as Job[]) {
  for (let isResumed = true; isResumed;) {
    const result = await runJob(job);
    const [done, { firstTest = 0 }] = [result.ended.length, job.request];
    isResumed = job.wants === 'tests' && done > 0 && done < result.names.length;
    parentPort?.postMessage({ ...result, isResumed, internalErrors: internalErrors.splice(0) } satisfies JobResult);
    job = { ...job, request: { ...job.request, firstTest: firstTest + done } };
  }
}
