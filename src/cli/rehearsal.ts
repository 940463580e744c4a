/** Does what `run` does, in silence, since a function has bytecode only once it has been called. */
import { parseCommand, type RunCommand } from './arguments.ts';
import { runUntilTrouble } from './job.ts';
import { readableReport } from './readable-report.ts';
import { readWorkspace } from './workspace.ts';

export async function rehearse(path: string): Promise<void> {
  const [task] = (await readWorkspace(parseCommand(['run', path]) as RunCommand)).tasks;
  const [, result] = await runUntilTrouble([task.job]);
  readableReport({ ...result, path, colors: false });
}
