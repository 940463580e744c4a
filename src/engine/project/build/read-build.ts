/** From a build script to the programs and tests that it would compile. */
import type { Module } from '../../api.ts';
import { stemOf } from '../../modules.ts';
import { fromByteString, toByteString } from '../../syntax/string-literal.ts';
import { LoadedDisk, type Disk } from '../disk.ts';
import type { BuildSettings, Project, Target } from '../target.ts';
import { Artifact, BuildModule, OptionsStep, Path, RunStep } from './graph.ts';
import { optionsModule } from './options-module.ts';
import { CACHE, type Package } from './package.ts';
import { Reading, type Trees } from './reading.ts';
import { fieldOf, stringsOf, type Value } from './values.ts';

/** Scripts refuse the releases that they weren't written for, so one that stops is read again as the next of these. */
const VERSIONS = ['0.16.0', '0.15.2', '0.14.1', '0.13.0', '0.12.1', '0.11.0', '0.17.0'];

export async function readBuild(disk: Disk, settings: BuildSettings): Promise<Project> {
  const [loaded, trees]: [LoadedDisk, Trees] = [new LoadedDisk(disk), new Map()];
  const { options = [], args = [] } = settings;
  const given = (name: string): { texts: string[] } => ({
    texts: options.filter(([each]) => toByteString(each) === name).map(([, text]) => toByteString(text)),
  });
  let first: Project | undefined;
  for (const version of VERSIONS) {
    const [reading, project] = await loaded.attempt(() => {
      const reading = new Reading(loaded, trees, version, args);
      return [reading, projectOf(reading, reading.build('', given))] as const;
    });
    if (!reading.isAborted) return project;
    first ??= project;
    if (!reading.askedVersion) break;
  }
  return first!;
}

function projectOf(reading: Reading, top: Package): Project {
  const reached = [...top.steps].map(([name, step]) => ({ name, steps: step.reach() }));
  const runs = (names: string[]): RunStep[] =>
    reached
      .filter(({ name }) => names.includes(name))
      .sort((a, b) => Number(b.name === 'run') - Number(a.name === 'run'))
      .flatMap(({ steps }) => [...steps].flatMap(({ subject }) => (subject instanceof RunStep ? subject : [])));

  // A step may also lead to a dependency's.
  const subjects = reached.flatMap(({ steps }) => [...steps].map(({ subject }) => subject));
  const artifacts = [...new Set([...top.artifacts, ...subjects.filter((subject) => subject instanceof Artifact)])];

  function targetsOf(artifact: Artifact): Target[] {
    const leadsHere = ({ name, steps }: (typeof reached)[number]): boolean => {
      if (artifact.kind !== 'exe') return steps.has(artifact.step);
      if (name === 'install') return artifact.isInstalled && steps.has(artifact.step);
      // A step that runs a program often depends on installing all the others too.
      const programs = runs([name]).flatMap((run) => run.artifact ?? []);
      return programs.length > 0 ? programs.includes(artifact) : steps.has(artifact.step);
    };
    const steps = reached.filter(leadsHere).map(({ name }) => name);
    const target = new TargetMaker(reading).make(artifact.module, artifact.where);
    if (!target) return [];
    const name = fieldOf(artifact, 'name');
    const named = { ...target, name: typeof name === 'string' ? fromByteString(name) : target.name, steps };
    if (artifact.kind === 'test') return [{ ...named, testFilter: artifact.filters }];
    const run = runs(steps).find((each) => each.artifact === artifact);
    return [{ ...named, ...argumentsOf(reading, run) }];
  }

  const ofKind = (kind: Artifact['kind'], order: string[]): Target[] => {
    const rank = ({ steps = [] }: Target): number => [...order, ''].findIndex((name) => !name || steps.includes(name));
    const targets = artifacts.filter((artifact) => artifact.kind === kind).flatMap(targetsOf);
    return targets.sort((a, b) => rank(a) - rank(b));
  };
  const programs = ofKind('exe', ['run', 'install']);
  const tests = distinct(ofKind('test', ['test']));
  if (!artifacts.some(({ kind }) => kind === 'test') && !reading.isAborted) {
    const modules = [...top.modules.values(), ...top.artifacts.map(({ module }) => module)];
    const made = modules.map((each) => each instanceof BuildModule && new TargetMaker(reading).make(each, 'build.zig'));
    tests.push(...distinct(made.flatMap((target) => target || [])));
  }
  return { programs, tests, notes: [...reading.notes], options: [...top.optionsAsked] };
}

/** Builds often compile the same tests twice: for documentation, for coverage, or for another machine. */
function distinct(targets: Target[]): Target[] {
  const byContent = new Map<string, Target>();
  for (const target of targets) {
    const { path, modules, files, testFilter, steps = [] } = target;
    const key = JSON.stringify([path, modules, files, testFilter]);
    byContent.get(key)?.steps?.push(...steps);
    if (!byContent.has(key)) byContent.set(key, target);
  }
  return [...byContent.values()];
}

/** The user's own come last, unless the script says where. */
function argumentsOf(reading: Reading, run: RunStep | undefined): Pick<Target, 'args' | 'inputs'> {
  const given = run?.args ?? [];
  const inputs: string[] = [];
  const args = [...given, ...(given.includes(reading.args) ? [] : [reading.args])].flatMap((arg) => {
    if (arg instanceof Path && !(arg.to instanceof OptionsStep) && arg.to.path !== undefined) {
      inputs.push(arg.to.path);
      return arg.to.path;
    }
    const texts = typeof arg === 'string' ? [arg] : stringsOf(arg);
    if (!texts) reading.notes.add(`an argument of the program at ${run?.artifact?.where} is left out: it isn't known`);
    return texts?.map(fromByteString) ?? [];
  });
  return { args, inputs };
}

/** Gives each module that a root module leads to a key, and a file. */
class TargetMaker {
  private readonly keys = new Map<BuildModule, string>();
  private readonly modules = new Map<string, Module>();
  private readonly files = new Map<string, Uint8Array>();
  private readonly lacks = new Map<string, string>();

  constructor(private readonly reading: Reading) {
    for (const [path, bytes] of reading.written)
      this.files.set(
        path,
        Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
      );
  }

  make(root: BuildModule, where: string): Target | null {
    if (!root.root) return null;
    const key = this.keyOf(root, 'root');
    if (key === null) {
      this.reading.notes.add(`what ${where} adds is left out: ${this.lacks.get('root')}`);
      return null;
    }
    const { path, imports = {} } = this.modules.get(key)!;
    return {
      name: stemOf(path),
      path,
      modules: Object.keys(imports).length > 0 ? Object.fromEntries(this.modules) : undefined,
      files: Object.fromEntries(this.files),
      lacks: Object.fromEntries(this.lacks),
      laterZig: this.reading.laterZig,
    };
  }

  private keyOf(module: BuildModule, name: string): string | null {
    const known = this.keys.get(module);
    if (known !== undefined) return known;
    const to = module.root?.to ?? { lack: 'it has no file of Zig' };
    if (!(to instanceof OptionsStep) && to.lack !== undefined) {
      this.lacks.set(name, to.lack);
      return null;
    }
    let key = name;
    for (let number = 2; this.modules.has(key); number++) key = `${name}${number}`;
    const entry: Module = { path: to instanceof OptionsStep ? this.writeOptions(to, key) : to.path };
    this.keys.set(module, key);
    this.modules.set(key, entry);
    entry.imports = Object.fromEntries([...module.imports].flatMap(([as, value]) => this.importOf(module, as, value)));
    return key;
  }

  private importOf(from: BuildModule, as: Value, module: Value): [name: string, key: string][] {
    const where = from.places.get(as);
    if (typeof as !== 'string') this.reading.passedOver(where ?? 'build.zig');
    if (typeof as !== 'string') return [];
    const name = fromByteString(as);
    if (!(module instanceof BuildModule)) this.lacks.set(name, `it depends on a value that isn't known, at ${where}`);
    const key = module instanceof BuildModule ? this.keyOf(module, name) : null;
    return key === null ? [] : [[name, key]];
  }

  private writeOptions({ options }: OptionsStep, key: string): string {
    const path = `${CACHE}/${key.replaceAll('/', '-')}.zig`;
    this.files.set(path, new TextEncoder().encode(optionsModule(options)));
    return path;
  }
}
