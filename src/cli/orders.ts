import type { Report } from '../engine/index.ts';
import type { Job } from './run-job.ts';

/**
 * Tries the job's seeds in turn, until a run has a finding. Without one it gives the first run that ended badly, or
 * else the first of all.
 */
export async function searchOrders<Result extends { report: Report }>(
  job: Job,
  run: (job: Job) => Promise<Result>,
): Promise<Result> {
  const { request, schedules = 1 } = job;
  let chosen = await run(job);
  const hasThreads = chosen.report.schedule !== undefined;
  for (let tried = 1; hasThreads && tried < schedules && chosen.report.findings.length === 0; tried++) {
    const next = await run({ ...job, request: { ...request, schedule: (request.schedule ?? 0) + tried } });
    const { findings, outcome } = next.report;
    if (findings.length > 0 || (chosen.report.outcome === 'ok' && outcome !== 'ok')) chosen = next;
  }
  return chosen;
}
