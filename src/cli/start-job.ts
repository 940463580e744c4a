import type { Engine, Run, RunRequest } from '../engine/index.ts';
import type { Job } from './run-job.ts';
import { LocalDisk } from './local-disk.ts';

/** The request that it resolves to also has the files whose names were worked out at compile time. */
export async function startJob(engine: Engine, job: Job, source: string): Promise<{ run: Run; request: RunRequest }> {
  const request = { ...job.request, files: { ...job.request.files }, source };
  const disk = new LocalDisk(job.layout);

  async function addMissing({ report }: Run): Promise<boolean> {
    const count = Object.keys(request.files).length;
    for (const { cause } of report?.diagnostics ?? []) {
      const bytes = cause?.code === 'missing-file' && (await disk.read(cause.path));
      if (bytes) request.files = { ...request.files, [cause.path]: bytes };
    }
    return Object.keys(request.files).length > count;
  }

  let run = await engine.start(request);
  while (await addMissing(run)) {
    // Each try may find only one more, so these don't go through all the releases.
    const zig = run.report?.zig;
    while (await addMissing(await engine.start({ ...request, zig })));
    run = await engine.start(request);
  }
  return { run, request };
}
