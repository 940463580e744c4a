/** Runs what a command names, and makes a snippet of it that opens at its finding. */
import type { Module } from '../engine/index.ts';
import { shareFile, textOrBytes } from '../share/files.ts';
import { LIMITS, type Snippet, unlessEmpty } from '../share/snippet.ts';
import { adviceOn, printNotes } from './advice.ts';
import { UsageError, type Inputs } from './arguments.ts';
import type { Job } from './run-job.ts';
import { runUntilTrouble } from './job.ts';
import { readWorkspace, type Task } from './workspace.ts';

/** It runs under the name that the page will give it. A file that stands alone keeps its name to itself. */
function asOnThePage({ job, target }: Task): Job {
  const { files = {}, modules, path } = job.request;
  const isAlone =
    !modules && Object.keys(files).every((name) => target.inputs?.includes(name) && !name.endsWith('.zig'));
  const request = { ...job.request, name: undefined, path: isAlone && !target.lacks ? undefined : path };
  return { ...job, request, wants: 'link' };
}

function modulesAmong(modules: Record<string, Module>, paths: ReadonlySet<string>): Snippet['modules'] {
  const kept = new Map(Object.entries(modules).filter(([, { path }]) => paths.has(path)));
  const narrowed = ({ path, imports }: Module): Module => ({
    path,
    imports: imports && Object.fromEntries(Object.entries(imports).filter(([, key]) => kept.has(key))),
  });
  return kept.size > 0 ? Object.fromEntries([...kept].map(([key, module]) => [key, narrowed(module)])) : undefined;
}

export async function snippetFor(inputs: Inputs): Promise<Snippet> {
  const { tasks, notes } = await readWorkspace(inputs);
  const stdin = textOrBytes(tasks[0].job.request.stdin ?? new Uint8Array());
  if (typeof stdin !== 'string') throw new UsageError('a link can hold only text as --stdin');
  const jobs = tasks.map(asOnThePage);
  const [index, result] = await runUntilTrouble(jobs);
  const { source, report, at, files, usedFiles } = result;
  const [task, { request }] = [tasks[index], jobs[index]];
  if (source === '') throw new Error(`can't link ${task.path}: ${report.diagnostics.at(0)?.message}`);
  printNotes([...notes, ...adviceOn(result, task)]);
  const used = new Set([...(task.target.inputs ?? []), ...usedFiles]);
  const shared = Object.entries(files).filter(([name]) => used.has(name));
  return {
    code: source,
    zig: report.zig,
    auto: inputs.zig === 'auto' || undefined,
    test: request.test ? 'all' : undefined,
    keepGoing: inputs.keepGoing || undefined,
    maxSteps: inputs.maxSteps && Math.min(inputs.maxSteps, LIMITS.steps),
    stdin: stdin || undefined,
    stdinByLine: inputs.stdinByLine || undefined,
    files: unlessEmpty(shared.map(([name, content]) => shareFile(name, textOrBytes(content)))),
    path: request.path === 'main.zig' ? undefined : request.path,
    modules: modulesAmong(request.modules ?? {}, used.add(task.target.path)),
    args: unlessEmpty(request.args),
    testFilter: unlessEmpty(request.testFilter),
    schedule: report.schedule,
    at,
  };
}
