/** Handing jobs to the engine's thread. */
import { on } from 'node:events';
import { getSystemErrorMap } from 'node:util';
import { Worker } from 'node:worker_threads';
import { DEFAULT_MAX_STEPS } from '../engine/index.ts';
import { UsageError } from './arguments.ts';
import type { Job, JobResult } from './run-job.ts';
import { ENGINE_THREAD, RUNS_FROM_SOURCE } from './locations.ts';
import type { Progress } from './run-every-test.ts';
import { asShortRun } from './short-run.ts';

/** Compile-time recursion in the snippet is recursion in the engine, and only a worker's stack can be sized. */
const STACK_MEGABYTES = 256;
/** With 2 GB or more to spare, V8 lets a long run's garbage grow to four times what is in use. */
const HEAP_LIMITS = { maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 2000 };

export function fileError(verb: string, path: string, error: unknown): UsageError {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new UsageError(`can't ${verb} ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

/** The messages of a thread that does these jobs in turn. It ends by itself after the last, or else is ended. */
export async function* messagesOf<Message extends object>(script: URL, jobs: Job[]): AsyncGenerator<Message> {
  const worker = new Worker(script, {
    workerData: jobs,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, ...HEAP_LIMITS },
    execArgv: RUNS_FROM_SOURCE ? ['--import', new URL('../../scripts/tsx-in-worker.js', import.meta.url).href] : [],
  });
  let left = jobs.length;
  try {
    for await (const [message] of on(worker, 'message') as AsyncIterable<[Message]>) {
      if ('report' in message) left--;
      yield message;
      if (left === 0) return;
    }
  } finally {
    if (left > 0) void worker.terminate();
  }
}

/** The first job whose result is wanted; else the first of all. */
export async function firstWanted<Result extends object>(
  script: URL,
  jobs: Job[],
  isWanted: (result: Result) => boolean,
): Promise<[index: number, result: Result]> {
  const results: Result[] = [];
  for await (const result of messagesOf<Result>(script, jobs)) {
    if (isWanted(result)) return [results.length, result];
    results.push(result);
  }
  return [0, results[0]];
}

export const runJobs = (jobs: Job[]): AsyncGenerator<JobResult | Progress> => messagesOf(ENGINE_THREAD, jobs);

/** Whether a larger stack might have given another result. */
const mayHaveOverflowed = ({ report, internalErrors }: JobResult): boolean =>
  internalErrors.length > 0 || (report.outcome === 'limit' && !report.deadlock && report.steps < DEFAULT_MAX_STEPS);

/** Of a folder's files of tests, that is the first with something to show. */
export async function runUntilTrouble(jobs: Job[]): Promise<[index: number, result: JobResult]> {
  // Starting a thread takes a good part of a short run's time.
  if (jobs.length === 1 && jobs[0].request.maxSteps === undefined) {
    const result = await asShortRun(async () => (await import('./run-job.ts')).runJob(jobs[0], () => {}));
    if (!mayHaveOverflowed(result)) return [0, result];
  }
  return firstWanted<JobResult>(
    ENGINE_THREAD,
    jobs,
    ({ report }) => report.findings.length > 0 || report.outcome === 'panic' || report.outcome === 'failed',
  );
}
