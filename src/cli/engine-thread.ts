/** The worker that runs a command's jobs, in turn. */
import { parentPort, workerData } from 'node:worker_threads';
import { runJob, type Job } from './run-job.ts';

async function runJobs(jobs: Job[]): Promise<void> {
  for (const job of jobs) parentPort?.postMessage(await runJob(job, (progress) => parentPort?.postMessage(progress)));
}

void runJobs(workerData as Job[]);
