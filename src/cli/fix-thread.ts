/** The worker of `wherebytes fix`. */
import { parentPort, workerData } from 'node:worker_threads';
import { findFix } from '../engine/fixes/index.ts';
import { createEngine, createPackedStd, decodeSource, remarksOf } from '../engine/index.ts';
import type { CheckedFix, Remark, Report } from '../engine/index.ts';
import type { Job } from './run-job.ts';
import { RUNS_FROM_SOURCE } from './locations.ts';
import { searchOrders } from './orders.ts';
import { readPack } from './read-pack.ts';
import { runToEnd } from './run-to-end.ts';
import { createSourceStd } from './source-std.ts';
import { startJob } from './start-job.ts';

/** Put here by the build: the id of its packs. */
declare const STD_BUILD: string;

export interface FixResult {
  report: Report;
  /** For the first finding or hint that has one. */
  found?: { finding: Remark; fix: CheckedFix; files: Record<string, Uint8Array> };
}

async function runJob(job: Job): Promise<FixResult> {
  const engine = createEngine(RUNS_FROM_SOURCE ? createSourceStd() : createPackedStd(readPack, STD_BUILD));
  const { run, request, report } = await searchOrders(job, async (seeded) => {
    const started = await startJob(engine, seeded, decodeSource(job.bytes));
    return { ...started, report: await runToEnd(started.run) };
  });
  for (const finding of remarksOf(report)) {
    const found = await findFix({ engine, request, run, finding });
    if (found) return { report, found: { finding, fix: found.fix, files: request.files ?? {} } };
  }
  return { report };
}

async function runJobs(jobs: Job[]): Promise<void> {
  for (const job of jobs) parentPort?.postMessage(await runJob(job));
}

void runJobs(workerData as Job[]);
