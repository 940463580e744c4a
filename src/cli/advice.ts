/** What the command adds to a report: which of its options would supply what the program lacked. */
import type { DiagnosticCause, Report } from '../engine/index.ts';
import type { Task } from './workspace.ts';

function adviceFor(cause: DiagnosticCause | undefined, { target: { lacks }, disk }: Task): string[] {
  if (cause?.code !== 'missing-module' && cause?.code !== 'missing-file') return [];
  const { name } = cause;
  const option = `give its root file with --module ${name}=PATH`;
  if (lacks && Object.hasOwn(lacks, name)) return [`the module '${name}' is missing, since ${lacks[name]}; ${option}`];
  if (cause.code === 'missing-module')
    return [
      lacks
        ? `build.zig wasn't seen to add '${name}' here; ${option}`
        : `for '${name}', name the folder that has build.zig, or ${option}`,
    ];
  const refusal = disk.refused.get(cause.path);
  return refusal ? [`${cause.path} wasn't read, since ${refusal}; give it with --file ${cause.path}=PATH`] : [];
}

export function adviceOn(report: Report, task: Task): string[] {
  const advice = report.diagnostics.flatMap(({ cause }) => adviceFor(cause, task));
  if ([report.failure, report.panic].some((stop) => stop?.error === 'FileNotFound'))
    advice.push(
      'the program opens files in memory, not on the disk: give it a file or a folder with --file NAME=PATH, as in --file data=data',
    );
  if (report.outcome === 'compile-error' && task.target.laterZig)
    advice.push(
      `build.zig.zon asks for Zig ${task.target.laterZig}, which is later than wherebytes knows, so these errors may be none there`,
    );
  return [...new Set(advice)];
}

/** A note may quote a build script, whose control characters must not reach the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export function printNotes(notes: readonly string[]): void {
  for (const note of notes) console.error(`note: ${printable(note)}`);
}
