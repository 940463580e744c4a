/** What a command's PATH stands for: one file, or a folder's programs and tests. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, relative, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Module, RunRequest } from '../engine/index.ts';
import { gatherFiles, readProject, type Project, type Target } from '../engine/project/index.ts';
import { UsageError, type Inputs } from './arguments.ts';
import type { Job } from './run-job.ts';
import { fileError } from './job.ts';
import { LocalDisk } from './local-disk.ts';

const MAX_LISTED = 30;

/** A job, with what the terminal needs to tell of it. */
export interface Task {
  job: Job;
  target: Target;
  /** The root file, as the user would write it. */
  path: string;
  /** Put before the path of one of its files, this gives a path from the working directory. */
  folder: string;
  disk: LocalDisk;
}

export interface Workspace {
  /** A folder gives one for each file of tests, or one for its program. */
  tasks: Task[];
  /** They are a folder's tests. */
  isSuite: boolean;
  /** What couldn't be followed. */
  notes: string[];
  /** The build names a root file that isn't there. */
  lacksRoot?: boolean;
}

const isFolder = (path: string): boolean => {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
};

async function readInput(path: string): Promise<Uint8Array> {
  return path === '-' ? buffer(process.stdin) : readFile(path);
}

function readFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** What `--file` gives. Links within a folder aren't followed. */
function givenFiles([name, path]: [string, string]): [string, Uint8Array][] {
  if (!isFolder(path)) return [[name, readFile(path)]];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isFile() || entry.isDirectory())
    .flatMap((entry) => givenFiles([`${name}/${entry.name}`.replace(/^\.\/+|(?<=\/)\/+/, ''), join(path, entry.name)]));
}

/** `--module` adds to what every module may import, and takes the place of the build's. */
function withModules(target: Target, named: [name: string, path: string][]): Target {
  if (named.length === 0) return target;
  const keyOf = (name: string): string => (target.modules ? `--module ${name}` : name);
  const imports = Object.fromEntries(named.map(([name]) => [name, keyOf(name)]));
  const built = Object.entries(target.modules ?? {});
  const modules: [string, Module][] = [
    ...built.map(([key, module]): [string, Module] => [key, { ...module, imports: { ...module.imports, ...imports } }]),
    ...named.map(([name, path]): [string, Module] => [keyOf(name), target.modules ? { path, imports } : { path }]),
  ];
  return { ...target, modules: Object.fromEntries(modules) };
}

const listed = (names: Iterable<string>): string => {
  const all = [...new Set(names)];
  return all.slice(0, MAX_LISTED).join(', ') + (all.length > MAX_LISTED ? ', …' : '');
};

function notesOn({ notes, options }: Project, { buildOptions }: Inputs): string[] {
  const unknown = buildOptions.find(([name]) => !options.includes(name) && name !== 'optimize');
  if (unknown && notes.length === 0)
    throw new UsageError(
      `build.zig has no option '${unknown[0]}'${options.length > 0 ? `, only ${listed(options)}` : ''}`,
    );
  if (notes.length === 0) return [];
  const setting = options.length > 0 ? `set one of its options with -DNAME=VALUE (${listed(options)}), or ` : '';
  return [
    ...notes,
    `for what build.zig doesn't give, ${setting}name the root file as PATH and its modules with --module NAME=PATH`,
  ];
}

/** A step's name comes before that of a program or a file of tests. */
function chosen(targets: Target[], step: string | undefined): Target[] {
  if (step === undefined) return targets;
  const ofStep = targets.filter(({ steps }) => steps?.includes(step));
  return ofStep.length > 0 ? ofStep : targets.filter(({ name, path }) => name === step || path === step);
}

function soleProgram(programs: Target[], step: string | undefined): Target {
  const ranks = step === undefined ? ['run', 'install'].map((each) => chosen(programs, each)) : [];
  const likeliest = [...ranks, programs].find((targets) => targets.length > 0) ?? [];
  const same = likeliest.filter(({ path, name }) => path === likeliest[0].path && name === likeliest[0].name);
  if (same.length === likeliest.length) return likeliest[0];
  throw new UsageError(
    `there are several programs: choose one of ${listed(likeliest.map(({ name }) => name))} with --step NAME`,
  );
}

async function targetsIn(disk: LocalDisk, inputs: Inputs): Promise<{ targets: Target[] } & Omit<Workspace, 'tasks'>> {
  const { path, step, buildOptions, args, test } = inputs;
  if (!(await disk.read('build.zig')))
    throw new UsageError(`there is no build.zig in ${path}: name a file of Zig, or the project's top folder`);
  const project = await readProject(disk, { options: buildOptions, args });
  const notes = notesOn(project, inputs);
  const [programs, tests] = [test ? [] : chosen(project.programs, step), chosen(project.tests, step)];
  if (programs.length > 0) return { targets: [soleProgram(programs, step)], isSuite: false, notes };
  if (tests.length > 0) return { targets: tests, isSuite: true, notes };
  const wanted = test ? 'tests' : 'program or tests';
  const choices = [...(test ? [] : project.programs), ...project.tests].flatMap(({ name, steps = [] }) => [
    ...steps,
    name,
  ]);
  const problem =
    choices.length > 0
      ? `no ${wanted} under '${step}': --step takes ${listed(choices)}`
      : `no ${wanted} found; name the root file as PATH`;
  throw new UsageError([`${join(path, 'build.zig')}: ${problem}`, ...notes].join('\nnote: '));
}

export async function readWorkspace(inputs: Inputs): Promise<Workspace> {
  const { path, zig, keepGoing, stdinPath, stdinByLine, filePaths, modulePaths, args, testFilter, maxSteps } = inputs;
  const isProject = path !== '-' && isFolder(path);
  if (!isProject && (inputs.step !== undefined || inputs.buildOptions.length > 0))
    throw new UsageError('--step and -D need a folder with a build.zig');
  const folder = isProject ? path : dirname(path);
  const source = isProject ? null : await readInput(path);
  // Piped text is in no folder, and may be a stranger's.
  const disk = path === '-' ? new LocalDisk({ top: process.cwd(), admitted: [] }) : LocalDisk.at(folder);
  const name = path === '-' ? 'main' : parse(path).name;
  const { targets, isSuite, notes } = isProject
    ? await targetsIn(disk, inputs)
    : { targets: [{ name, path: path === '-' ? 'main.zig' : basename(path), args }], isSuite: false, notes: [] };

  const stdin = stdinPath === undefined ? undefined : await readInput(stdinPath);
  const files = Object.fromEntries(filePaths.flatMap(givenFiles));
  const named = modulePaths.map(([moduleName, modulePath]): [string, string] => {
    const key = relative(folder, modulePath).replaceAll(sep, '/');
    readFile(modulePath);
    disk.admit(key);
    disk.admit(dirname(key));
    return [moduleName, key];
  });

  async function taskFor(built: Target): Promise<Task | null> {
    const inputFiles = [...Object.keys(files), ...(built.inputs ?? [])];
    const target = withModules({ ...built, files: { ...built.files, ...files }, inputs: inputFiles }, named);
    const bytes = source ?? target.files?.[target.path] ?? (await disk.read(target.path));
    const shown = isProject ? join(folder, target.path) : path;
    if (!bytes) {
      const problem = `build.zig names ${shown}, but ${disk.refused.get(target.path) ?? 'there is no such file'}`;
      if (targets.length === 1) throw new UsageError(problem);
      notes.push(problem);
      return null;
    }
    const request: Omit<RunRequest, 'source'> = {
      name: isProject ? undefined : name,
      path: target.path,
      modules: target.modules,
      args: target.args,
      testFilter: testFilter.length > 0 ? testFilter : target.testFilter,
      files: await gatherFiles(disk, target, new TextDecoder().decode(bytes)),
      test: inputs.test || isSuite,
      zig,
      keepGoing,
      stdin,
      stdinByLine,
      maxSteps,
      schedule: inputs.schedule,
    };
    return {
      job: { bytes, request, layout: disk.layout, schedules: inputs.schedules },
      target,
      path: shown,
      folder,
      disk,
    };
  }

  const tasks = (await Promise.all(targets.map(taskFor))).flatMap((task) => task ?? []);
  if (tasks.length === 0) throw new UsageError(notes.join('\nnote: '));
  return { tasks, isSuite, notes, lacksRoot: tasks.length < targets.length };
}
