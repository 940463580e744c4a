/** Doing a job, in whichever thread. */
import { inspect } from 'node:util';
import { createEngine, createPackedStd, decodeSource, remarksOf, SourceError, stopIn } from '../engine/index.ts';
import type { Report, Run, RunRequest, Snapshot, Unmet } from '../engine/index.ts';
import { anchorAt, mainFinding, outcomeStep } from '../share/anchors.ts';
import type { Anchor } from '../share/snippet.ts';
import type { DiskLayout } from './local-disk.ts';
import { RUNS_FROM_SOURCE } from './locations.ts';
import { searchOrders } from './orders.ts';
import { readPack } from './read-pack.ts';
import { runEveryTest, type Progress } from './run-every-test.ts';
import { runToEnd } from './run-to-end.ts';
import { createSourceStd } from './source-std.ts';
import { startJob } from './start-job.ts';

/** Put here by the build: the id of its packs. */
declare const STD_BUILD: string;

export interface Job {
  bytes: Uint8Array;
  request: Omit<RunRequest, 'source'>;
  /** Where to look for the files that only compiling names. */
  layout: DiskLayout;
  /** How many seeds to try, from the request's on. */
  schedules?: number;
  /** What is wanted besides the report. For `tests`, that is progress, and the results of all that can be run. */
  wants?: 'picture' | 'link' | 'tests';
}

export interface JobResult extends Omit<Progress, 'steps'> {
  source: string;
  files: Record<string, Uint8Array>;
  usedFiles: readonly string[];
  report: Report;
  releaseReason?: string;
  unmet?: Unmet;
  /** For a picture: the step that tells most. */
  snapshot?: Snapshot;
  /** For a link: the first finding, else where the run stopped, else the start. */
  at?: Anchor;
  /** With their JavaScript stacks. */
  internalErrors: string[];
}

function extras(run: Run, report: Report, { wants, request }: Job): Partial<JobResult> {
  if (!wants || wants === 'tests' || run.steps === 0) return {};
  if (wants === 'picture') return { snapshot: run.snapshot(outcomeStep(run, report, request.keepGoing)) };
  return { at: anchorAt(run, remarksOf(report).at(mainFinding(report))?.step ?? (stopIn(report) ? report.steps : 1)) };
}

if (process.env.WHEREBYTES_DEBUG) Error.stackTraceLimit = 40;

const internalErrors: string[] = [];
const std = RUNS_FROM_SOURCE ? createSourceStd() : createPackedStd(readPack, STD_BUILD);
const engine = createEngine(std, { onInternalError: (error) => internalErrors.push(inspect(error)) });

export async function runJob(job: Job, onProgress: (progress: Progress) => void): Promise<JobResult> {
  return { ...(await resultOf(job, onProgress)), internalErrors: internalErrors.splice(0) };
}

async function resultOf(
  job: Job,
  onProgress: (progress: Progress) => void,
): Promise<Omit<JobResult, 'internalErrors'>> {
  try {
    const source = decodeSource(job.bytes);
    const { run, request, report, ended, unmet } = await searchOrders(job, async (seeded) => {
      const started = await startJob(engine, seeded, source);
      const result =
        job.wants === 'tests'
          ? await runEveryTest(started.run, onProgress)
          : { report: await runToEnd(started.run), ended: [], unmet: started.run.unmet };
      return { ...started, ...result };
    });
    const { releaseReason, usedFiles = [] } = run;
    const files = request.files ?? {};
    return {
      source,
      files,
      usedFiles,
      report,
      releaseReason,
      unmet,
      names: run.testNames,
      ended,
      ...extras(run, report, job),
    };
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
