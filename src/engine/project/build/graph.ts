/** What `std.Build` would make, with the methods of each release that add to it. The rest is left unknown. */
import { folderOf, joinPath } from '../../modules.ts';
import { fromByteString, toByteString } from '../../syntax/string-literal.ts';
import type { Option } from './options-module.ts';
import { mapOver } from './std-model.ts';
import { fieldOf, listOf, stringsOf, Struct, Tag, UNKNOWN, type Native, type Value } from './values.ts';

/** A `LazyPath`. One that leads nowhere has a `lack`, which says why. */
export class Path extends Struct {
  constructor(readonly to: { path: string; lack?: undefined } | { path?: undefined; lack: string } | OptionsStep) {
    super();
    const derive = (relative: (path: string) => string | undefined): Value => {
      if (to instanceof OptionsStep || to.path === undefined) return this;
      const path = relative(to.path);
      return path === undefined ? UNKNOWN : new Path({ path });
    };
    const inner: Native = (_owner, name) =>
      derive((path) => (typeof name === 'string' ? joinPath(path, fromByteString(name)) : undefined));
    const spelt = (): Value => (to instanceof OptionsStep || to.path === undefined ? UNKNOWN : toByteString(to.path));
    this.define({ path: inner, join: inner, dirname: () => derive(folderOf), getPath: spelt, dupe: () => this });
  }
}

/** The package whose `b` made something. */
export interface Owner {
  readonly value: Struct;
  /** The file and line of the call under way. */
  readonly where: string;
  /** Makes a path of any release's way to name a file. */
  pathOf(value: Value): Path;
  moduleFrom(options: Value): BuildModule;
}

export class Step extends Struct {
  readonly dependencies: Step[] = [];

  constructor(
    owner: Owner,
    readonly subject?: Artifact | RunStep,
  ) {
    super({ owner: owner.value });
    this.define({ dependOn: (other) => void (other instanceof Step && this.dependencies.push(other)) });
  }

  /** Itself, and all that it depends on. */
  reach(): Set<Step> {
    const steps = new Set<Step>([this]);
    for (const step of steps) for (const dependency of step.dependencies) steps.add(dependency);
    return steps;
  }
}

export class OptionsStep extends Struct {
  readonly options: Option[] = [];

  constructor(owner: Owner) {
    super({ step: new Step(owner) });
    const add = (type: Value, name: Value, value: Value): undefined =>
      void (typeof name === 'string' && this.options.push({ type, name, value, where: owner.where }));
    const output = (): Value => new Path(this);
    this.define({
      addOption: add,
      addOptionPath: (name) => add(UNKNOWN, name, UNKNOWN),
      createModule: () => new BuildModule(owner, output()),
      getOutput: output,
      getSource: output,
    });
  }
}

export class BuildModule extends Struct {
  readonly imports = new Map<Value, Value>();
  /** Where each import was added. */
  readonly places = new Map<Value, string>();

  constructor(
    readonly owner: Owner,
    root: Value,
    imports?: Value,
  ) {
    super({ owner: owner.value, root_source_file: root === undefined || root === null ? null : owner.pathOf(root) });
    const add = (name: Value, module: Value): undefined => {
      this.imports.set(name, module);
      this.places.set(name, owner.where);
    };
    for (const each of listOf(imports) ?? []) add(fieldOf(each, 'name'), fieldOf(each, 'module'));
    this.define({
      addImport: add,
      addAnonymousImport: (name, options) => add(name, owner.moduleFrom(options)),
      addOptions: (name, step) =>
        add(name, step instanceof OptionsStep ? new BuildModule(owner, new Path(step)) : step),
      import_table: mapOver(this.imports).define({ put: (_allocator, name, module) => add(name, module) }),
    });
  }

  /** Null for a module that is all C. */
  get root(): Path | null {
    const root = this.fields.get('root_source_file');
    return root === null ? null : this.owner.pathOf(root);
  }
}

/** A `Step.Compile`. */
export class Artifact extends Struct {
  readonly step: Step;
  readonly where: string;
  isInstalled = false;

  constructor(
    owner: Owner,
    readonly kind: 'exe' | 'test' | 'lib',
    readonly module: BuildModule,
    options: Value,
    run: Native,
  ) {
    const filter = fieldOf(options, 'filter');
    super({
      name: fieldOf(options, 'name') ?? 'test',
      kind: new Tag(kind),
      root_module: module,
      filters: fieldOf(options, 'filters') ?? (typeof filter === 'string' ? [filter] : []),
    });
    this.step = new Step(owner, this);
    this.where = owner.where;
    const [addImport, addOptions, addAnonymousImport] = ['addImport', 'addOptions', 'addAnonymousImport'].map(
      (name) => module.fields.get(name) as Native,
    );
    const generated = new Path({ lack: 'it is made while building' });
    this.define({
      step: this.step,
      getEmittedBin: () => generated,
      // Up to 0.11.
      addModule: addImport,
      addOptions,
      addAnonymousModule: addAnonymousImport,
      addPackagePath: (name, path) => addImport(name, new BuildModule(owner, path)),
      run: () => run(this),
    });
  }

  get filters(): string[] {
    return stringsOf(this.fields.get('filters'))?.map(fromByteString) ?? [];
  }
}

/** A `Step.Run`: of one of the project's programs, or of any other command. */
export class RunStep extends Struct {
  readonly step: Step;
  /** Each as it was given: a string, a list of them, or a path. */
  readonly args: Value[] = [];

  constructor(
    owner: Owner,
    readonly artifact: Artifact | null,
  ) {
    super();
    this.step = new Step(owner, this);
    if (artifact) this.step.dependencies.push(artifact.step);
    const add: Native = (arg) => void this.args.push(arg);
    const output = (): Value => new Path({ lack: `a program writes it while building, at ${owner.where}` });
    this.define({
      step: this.step,
      addArg: add,
      addArgs: add,
      addFileArg: (path) => add(owner.pathOf(path)),
      addOutputFileArg: output,
      addPrefixedOutputFileArg: output,
      addOutputDirectoryArg: output,
      captureStdOut: output,
    });
  }
}
