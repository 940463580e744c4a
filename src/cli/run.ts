/** `wherebytes run`. */
import { adviceOn, printNotes } from './advice.ts';
import type { RunCommand } from './arguments.ts';
import { runUntilTrouble } from './job.ts';
import { exitStatus, printResult, printStacks } from './print-result.ts';
import { readWorkspace } from './workspace.ts';

export async function runCommand(command: RunCommand): Promise<number> {
  const workspace = await readWorkspace(command);
  const { svgPath } = command;
  if (workspace.isSuite && svgPath === undefined) return (await import('./test.ts')).runSuite(workspace, command);
  const wants = svgPath === undefined ? undefined : 'picture';
  const [index, result] = await runUntilTrouble(workspace.tasks.map(({ job }) => ({ ...job, wants })));
  const [task, { report }] = [workspace.tasks[index], result];
  printStacks(result);
  if (command.json) process.stdout.write(`${JSON.stringify(report)}\n`);
  else printResult(result, task);
  printNotes([...workspace.notes, ...(command.json && !task.target.lacks ? [] : adviceOn(result, task))]);
  if (svgPath !== undefined) (await import('./picture.ts')).writePicture(svgPath, result);
  return exitStatus(report, command.denyWarnings);
}
