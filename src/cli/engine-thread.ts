/** The worker that runs a command's jobs, in turn. */
import { parentPort, workerData } from 'node:worker_threads';
import { runJob, type Job } from './run-job.ts';

for (const job of workerData as Job[])
  parentPort?.postMessage(await runJob(job, (progress) => parentPort?.postMessage(progress)));
