/** What the command adds to a report: which of its options would supply what the program lacked. */
import { join, posix } from 'node:path';
import { quote } from 'shlex';
import type { DiagnosticCause } from '../engine/index.ts';
import type { JobResult } from './run-job.ts';
import type { Task } from './workspace.ts';

const MAX_NAMED = 5;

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

const named = (paths: readonly string[]): string =>
  paths.slice(0, MAX_NAMED).join(', ') + (paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : '');

/** Several in one folder are given by that folder. */
function pathsToGive(paths: readonly string[]): string[] {
  const folders = paths.map((path) => posix.dirname(path));
  const isShared = (folder: string): boolean => folder !== '.' && folders.indexOf(folder) < folders.lastIndexOf(folder);
  const given = [...new Set(paths.map((path, index) => (isShared(folders[index]) ? folders[index] : path)))];
  return given.filter((path) => !given.some((other) => path.startsWith(`${other}/`)));
}

/** A program may well go on without a file, so one that is on the disk is named however the run ended. */
function adviceOnOpening({ report, unmet, files }: JobResult, { disk, folder }: Task): string[] {
  const missed = (unmet?.paths ?? []).filter((path) => !Object.hasOwn(files, path));
  const onDisk = missed.filter((path) => disk.has(path));
  const lead = 'the program opens files in memory, not on the disk';
  if (onDisk.length > 0) {
    const options = pathsToGive(onDisk).map((path) => `--file ${quote(`${path}=${join(folder, path)}`)}`);
    return [`${lead}, so it didn't find ${named(onDisk)}; add ${options.join(' ')}`];
  }
  if (![report.failure, report.panic].some((stop) => stop?.error === 'FileNotFound')) return [];
  const [sought, option] =
    missed.length > 0 ? [`, and didn't find ${named(missed)}`, quote(`${missed[0]}=PATH`)] : ['', 'NAME=PATH'];
  return [`${lead}${sought}: give it a file or a folder with --file ${option}`];
}

export function adviceOn(result: JobResult, task: Task): string[] {
  const { report } = result;
  const advice = [
    ...report.diagnostics.flatMap(({ cause }) => adviceFor(cause, task)),
    ...adviceOnOpening(result, task),
  ];
  if (report.onlyDeclarations && task.target.path === 'build.zig')
    advice.push(`for the project's program or tests, name its folder, ${quote(task.folder)}, in place of build.zig`);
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
