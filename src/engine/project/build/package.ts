/** One `std.Build`: that of the project, or of one of its dependencies. */
import { joinPath } from '../../modules.ts';
import { fromByteString, toByteString } from '../../syntax/string-literal.ts';
import { coerce } from './coerce.ts';
import { format } from './format.ts';
import { Artifact, BuildModule, OptionsStep, Path, RunStep, Step, type Owner } from './graph.ts';
import { checkLength } from './operators.ts';
import { machine } from './machine.ts';
import type { Reading } from './reading.ts';
import { contentsAt, directory, joined, mapOver } from './std-model.ts';
import { Abort, Compound, Container, Failure, fieldOf, Struct, Tag, UNKNOWN, Unknown } from './values.ts';
import type { Native, Value } from './values.ts';

/** The calls that add programs, tests, or what they import. */
export const CALLS_THAT_MATTER: ReadonlySet<string> = new Set(
  'addExecutable addTest addImport addAnonymousImport addModule addOptions addOption'.split(' '),
);

/** Where a build keeps what it writes. */
export const CACHE = '.zig-cache';

class Builder extends Struct {}

/** What `-Dname=text` means for an option of this type. */
function parseOption(type: Value, name: string, texts: string[]): Value {
  const text = texts[texts.length - 1];
  const wrong = (wanted: string): never => {
    throw new Abort(`-D${name} takes ${wanted}, not '${fromByteString(text)}'`);
  };
  if (type instanceof Compound)
    return type.child instanceof Unknown && type.child.name === 'u8'
      ? text
      : texts.map((each) => parseOption(type.child, name, [each]));
  if (type instanceof Container)
    return type.fieldNames.includes(text) ? new Tag(text, type) : wrong(type.fieldNames.join(', '));
  const typeName = (type instanceof Unknown && type.name) || '';
  if (typeName === 'bool') return text === 'true' || (text !== 'false' && wrong('true or false'));
  if (/^[iu](\d+|size)$/.test(typeName)) return /^-?\d+$/.test(text) ? BigInt(text) : wrong('a whole number');
  if (/^f\d+$/.test(typeName)) return Number.isFinite(Number(text)) ? Number(text) : wrong('a number');
  return new Tag(text);
}

export class Package implements Owner {
  readonly value: Struct = new Builder();
  readonly artifacts: Artifact[] = [];
  readonly modules = new Map<Value, Value>();
  /** Those that can be named on the command line. */
  readonly steps = new Map<string, Step>();
  private readonly topLevelSteps = new Map<Value, Value>();
  readonly optionsAsked = new Set<string>();

  /** `given` answers `b.option`. */
  constructor(
    private readonly reading: Reading,
    readonly folder: string,
    private readonly given: (name: string) => { texts: string[] } | { value: Value },
  ) {
    const install = this.addStep('install');
    const target = machine();
    const noVariables = mapOver(new Map());
    const artifact = (kind: Artifact['kind']): Native => this.addArtifact.bind(this, kind);
    const dependency: Native = (name, options) => this.dependency(name, options);
    const fromRoot: Native = (path) => (typeof path === 'string' ? joinPath(toByteString(folder), path) : UNKNOWN);
    const last: Native = (...args) => args.at(-1);
    const fails = (): Value => new Failure('FileNotFound');
    const root = new Struct({
      path: toByteString(folder || '.'),
      handle: directory(reading.disk, folder),
      join: (_allocator, parts) => fromRoot(joined(parts, '/')),
    });
    this.value.define({
      allocator: new Struct({
        dupe: last,
        dupeZ: last,
        create: (type) => new Struct({}, type instanceof Container ? type : undefined),
        alloc: (_type, length) =>
          typeof length === 'bigint' ? Array<Value>(checkLength(length)).fill(UNKNOWN) : UNKNOWN,
      }),
      args: reading.args.length > 0 ? reading.args : null,
      build_root: root,
      root: new Struct({ root_dir: root }),
      graph: new Struct({ host: target, env_map: noVariables, environ_map: noVariables, zig_exe: 'zig' }),
      host: target,
      env_map: noVariables,
      pkg_hash: folder,
      dep_prefix: folder,
      default_step: install,
      top_level_steps: mapOver(this.topLevelSteps),
      modules: mapOver(this.modules).define({ put: (...args) => void this.modules.set(args.at(-2), args.at(-1)) }),
      standardTargetOptions: () => target,
      standardOptimizeOption: () => new Tag('Debug'),
      standardReleaseOptions: () => new Tag('Debug'),
      option: (type, name) => this.option(type, name),
      systemIntegrationOption: () => false,
      fmt: format,
      dupe: last,
      dupePath: last,
      dupeStrings: last,
      pathJoin: (parts) => joined(parts, '/'),
      pathResolve: (parts) => joined(parts, '/'),
      pathFromRoot: fromRoot,
      path: (path) => this.pathOf(path),
      // No other program is run, so a script takes the way that it has for when one is missing.
      findProgram: fails,
      runAllowFail: fails,
      execAllowFail: fails,
      step: (name) => (typeof name === 'string' ? this.addStep(fromByteString(name)) : new Step(this)),
      getInstallStep: () => install,
      createModule: (options) => this.moduleFrom(options),
      addModule: (name, options) => this.modules.set(name, this.moduleFrom(options)).get(name),
      addExecutable: artifact('exe'),
      addTest: artifact('test'),
      addLibrary: artifact('lib'),
      addStaticLibrary: artifact('lib'),
      addSharedLibrary: artifact('lib'),
      addObject: artifact('lib'),
      installArtifact: (installed) => void install.dependencies.push(this.addInstall(installed)),
      addInstallArtifact: (artifact) => new Struct({ step: this.addInstall(artifact), artifact }),
      addRunArtifact: (program) => this.addRun(program),
      addSystemCommand: () => this.addRun(null),
      addOptions: () => new OptionsStep(this),
      addWriteFiles: () => this.addWriteFiles(),
      addTranslateC: () => lacking(this, `it is translated from C, at ${this.where}`),
      dependency,
      lazyDependency: dependency,
    });
  }

  get where(): string {
    return this.reading.interpreter.where;
  }

  pathOf(value: Value): Path {
    if (value instanceof Path) return value;
    const [fromTop, own] = [fieldOf(value, 'cwd_relative'), fieldOf(fieldOf(value, 'src_path'), 'sub_path')];
    const text = fromTop ?? own ?? fieldOf(value, 'path') ?? value;
    if (typeof text !== 'string') return new Path({ lack: `its path depends on what isn't known, at ${this.where}` });
    if (text.startsWith('/')) return new Path({ lack: `${fromByteString(text)} is outside the project` });
    return new Path({ path: joinPath(fromTop ? '' : this.folder, fromByteString(text)) });
  }

  moduleFrom(options: Value): BuildModule {
    if (!(options instanceof Struct)) return new BuildModule(this, UNKNOWN);
    const root = fieldOf(options, 'root_source_file') ?? fieldOf(options, 'source_file');
    return new BuildModule(this, root, fieldOf(options, 'imports') ?? fieldOf(options, 'dependencies'));
  }

  private addStep(name: string): Step {
    const step = new Step(this).define({ name: toByteString(name) });
    this.steps.set(name, step);
    this.topLevelSteps.set(toByteString(name), new Struct({ step }));
    return step;
  }

  private addInstall(artifact: Value): Step {
    const step = new Step(this);
    if (artifact instanceof Artifact) {
      artifact.isInstalled = true;
      step.dependencies.push(artifact.step);
    }
    return step;
  }

  private addRun(program: Value): RunStep {
    return new RunStep(this, program instanceof Artifact ? program : null);
  }

  private addArtifact(kind: Artifact['kind'], first: Value, second: Value): Artifact {
    // Up to 0.10 the name and the path were the arguments.
    const options = typeof first === 'string' ? new Struct({ name: first, root_source_file: second ?? first }) : first;
    const given = fieldOf(options, 'root_module') ?? this.moduleFrom(options);
    const module = given instanceof BuildModule ? given : new BuildModule(this, UNKNOWN);
    const artifact = new Artifact(this, kind, module, options, (program) => this.addRun(program));
    this.artifacts.push(artifact);
    return artifact;
  }

  private option(type: Value, name: Value): Value {
    if (typeof name !== 'string') return null;
    this.optionsAsked.add(fromByteString(name));
    const given = this.given(name);
    if ('value' in given) return coerce(this.reading.interpreter, given.value ?? null, type);
    return given.texts.length > 0 ? parseOption(type, name, given.texts) : null;
  }

  private addWriteFiles(): Struct {
    const { written, disk } = this.reading;
    const folder = `${CACHE}/files-${++this.reading.writtenFolders}`;
    const add: Native = (name, bytes) => {
      if (typeof name !== 'string' || typeof bytes !== 'string') return this.pathOf(UNKNOWN);
      const path = joinPath(folder, fromByteString(name));
      written.set(path, bytes);
      return new Path({ path });
    };
    const addCopyFile: Native = (from, name) => {
      const { to } = this.pathOf(from);
      const isFile = !(to instanceof OptionsStep) && to.path !== undefined;
      return add(name, isFile ? (written.get(to.path) ?? contentsAt(disk, to.path)) : UNKNOWN);
    };
    return new Struct({ step: new Step(this), add, addCopyFile, getDirectory: () => new Path({ path: folder }) });
  }

  private dependency(name: Value, options: Value): Value {
    const found = this.reading.dependencyOf(this.folder, name);
    if (found.lack !== undefined) return lacking(this, found.lack);
    const built = this.reading.build(found.folder, (option) => ({ value: fieldOf(options, option) }), options);
    const missing = (what: Value): string =>
      `${joinPath(found.folder, 'build.zig')} ${typeof what === 'string' ? `adds no '${fromByteString(what)}'` : "wasn't followed"}`;
    return new Struct({
      builder: built.value,
      path: (path) => built.pathOf(path),
      module: (module) => built.modules.get(module) ?? new BuildModule(this, new Path({ lack: missing(module) })),
      artifact: (wanted) => built.artifacts.find((artifact) => fieldOf(artifact, 'name') === wanted) ?? UNKNOWN,
    });
  }
}

/** Stands for a dependency or a step whose modules can't be had. */
function lacking(owner: Owner, lack: string): Struct {
  const path = (): Value => new Path({ lack });
  const module = (): Value => new BuildModule(owner, path());
  return new Struct({ path, getOutput: path, module, createModule: module, addModule: module });
}
