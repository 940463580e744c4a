/** One pass over a project's build script and those of its dependencies. */
import { folderOf, joinPath } from '../../modules.ts';
import type { ContainerDecl, VarDecl } from '../../syntax/ast.ts';
import { ParseError } from '../../syntax/parse-error.ts';
import { parse } from '../../syntax/parse.ts';
import { LATEST } from '../../syntax/releases.ts';
import { SourceFile } from '../../syntax/source-file.ts';
import { fromByteString, toByteString } from '../../syntax/string-literal.ts';
import type { LoadedDisk } from '../disk.ts';
import { textOf } from '../load-target.ts';
import { REFLECTION } from './builtins.ts';
import { call } from './calls.ts';
import { Interpreter, type World } from './interpreter.ts';
import { machine } from './machine.ts';
import { CALLS_THAT_MATTER, Package } from './package.ts';
import { member } from './parts.ts';
import { contentsAt, parseVersion, stdModel } from './std-model.ts';
import { Abort, Container, Failure, fieldOf, Struct, Tag, UNKNOWN, Unknown } from './values.ts';
import type { Scope, Value } from './values.ts';

/** Where 0.16 unpacks what it has fetched. */
const PACKAGES = 'zig-pkg';

type Location = { folder: string; lack?: undefined } | { lack: string };

/** Kept from one pass to the next. */
export type Trees = Map<string, { file: SourceFile; root: ContainerDecl }>;

export class Reading implements World {
  readonly interpreter: Interpreter = new Interpreter(this);
  readonly notes = new Set<string>();
  /** What `addWriteFiles` would write, by path. */
  readonly written = new Map<string, string>();
  writtenFolders = 0;
  isAborted = false;
  askedVersion = false;
  readonly args: string[];
  private readonly std: Map<string, Value>;
  private readonly files = new Map<string, Value>();
  private readonly packages = new Map<string, Package>();
  /** The folders of the packages that were met, the project's own first. */
  private readonly folders = new Set(['']);

  constructor(
    readonly disk: LoadedDisk,
    private readonly trees: Trees,
    private readonly version: string,
    args: string[],
  ) {
    this.args = args.map(toByteString);
    this.std = new Map([...stdModel(disk, (callee, values) => call(this.interpreter, callee, values)), ...REFLECTION]);
  }

  /** Runs a package's `build`, once for each set of options. What it added before any panic is kept. */
  build(folder: string, given: ConstructorParameters<typeof Package>[2], options?: Value): Package {
    const key = `${folder}\0${keyOf(options)}`;
    let built = this.packages.get(key);
    if (built) return built;
    this.packages.set(key, (built = new Package(this, folder, given)));
    const { interpreter } = this;
    try {
      const script = this.load(joinPath(folder, 'build.zig'));
      const build = member(interpreter, script, 'build');
      if (script instanceof Container && build instanceof Unknown) throw new Abort('it has no function `build`');
      const result = call(interpreter, build, [built.value]);
      if (result instanceof Failure) throw new Abort(`it returns error.${result.name}`);
    } catch (error) {
      if (!(error instanceof Abort || error instanceof RangeError)) throw error;
      this.isAborted = true;
      this.notes.add(`the build stops at ${interpreter.where}: ${error.message}`);
    }
    return built;
  }

  /** What the `build.zig.zon` in `folder` says. */
  dependencyOf(folder: string, name: Value): Location {
    if (typeof name !== 'string') return { lack: `its package's name isn't known, at ${this.interpreter.where}` };
    const manifest = joinPath(folder, 'build.zig.zon');
    const entry = fieldOf(fieldOf(this.load(manifest), 'dependencies'), name);
    const [path, hash] = [fieldOf(entry, 'path'), fieldOf(entry, 'hash')];
    const subject = `the package '${fromByteString(name)}'`;
    if (entry === undefined) return { lack: `${manifest} doesn't list ${subject}` };
    if (typeof path === 'string' && path.startsWith('/')) return { lack: `${subject} has an absolute path` };
    const isFetched = typeof hash === 'string' && /^\w[\w.+-]*$/.test(hash);
    const found =
      typeof path === 'string' ? joinPath(folder, fromByteString(path)) : isFetched && joinPath(PACKAGES, hash);
    if (found !== false) this.disk.admit(found);
    if (found === false || !this.disk.list(found)?.length)
      return {
        lack:
          typeof path === 'string'
            ? `${subject} is not in ${found}`
            : `${subject} comes from a URL, and hasn't been fetched`,
      };
    this.folders.add(found);
    return { folder: found };
  }

  /** The project's `minimum_zig_version`, if it is beyond the newest release. */
  get laterZig(): string | undefined {
    const least = fieldOf(this.load('build.zig.zon'), 'minimum_zig_version');
    if (typeof least !== 'string') return undefined;
    const [major, minor] = least.split('.').map(Number);
    return major > 0 || minor > Number(LATEST.slice('0.'.length)) ? least : undefined;
  }

  known(name: string): Value {
    return this.std.get(name);
  }

  import(bytes: string, { file }: Scope): Value {
    const name = fromByteString(bytes);
    if (name === 'std') return new Unknown(name);
    if (name === 'builtin') {
      this.askedVersion = true;
      const [zig_version, mode] = [parseVersion(this.version), new Tag('Debug')];
      return machine().define({ zig_version, zig_version_string: this.version, mode });
    }
    if (/\.(zig|zon)$/.test(name)) return this.load(joinPath(folderOf(file.path), name));
    let folder = folderOf(file.path);
    while (!this.folders.has(folder) && !folder.endsWith('..')) folder = folderOf(folder);
    const found = this.dependencyOf(folder, bytes);
    if (found.lack === undefined) return this.load(joinPath(found.folder, 'build.zig'));
    if (name !== 'root') this.notes.add(`what ${this.interpreter.where} imports is left out: ${found.lack}`);
    return UNKNOWN;
  }

  embed(name: string, { file }: Scope): Value {
    return contentsAt(this.disk, joinPath(folderOf(file.path), fromByteString(name))) ?? UNKNOWN;
  }

  matters(name: string): boolean {
    return CALLS_THAT_MATTER.has(name);
  }

  passedOver(where: string): void {
    this.notes.add(`what ${where} adds is left out: it depends on a value that isn't known`);
  }

  /** A file of Zig as a container, or one of ZON as its value. */
  private load(path: string): Value {
    if (!this.files.has(path)) {
      const tree = this.treeOf(path);
      const isData = path.endsWith('.zon');
      const data = isData && (tree?.root.decls[0] as VarDecl | undefined)?.init;
      this.files.set(path, tree && !isData ? new Container(tree.root, this.interpreter, tree.file) : UNKNOWN);
      if (tree && data) this.files.set(path, this.interpreter.evaluate(data, { file: tree.file }));
    }
    return this.files.get(path);
  }

  private treeOf(path: string): ReturnType<Trees['get']> {
    const bytes = this.trees.has(path) ? null : this.disk.read(path);
    if (!bytes) return this.trees.get(path);
    const file = new SourceFile(path, path.endsWith('.zon') ? `const value = ${textOf(bytes)}\n;` : textOf(bytes));
    try {
      this.trees.set(path, { file, root: parse(file) });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.notes.add(`${path}:${file.lineOf(error.pos)} can't be read: ${error.message}`);
    }
    return this.trees.get(path);
  }
}

/** The target and the mode are the same for every package. */
function keyOf(options: Value): string {
  if (!(options instanceof Struct)) return '';
  const settings = [...options.fields].filter(([name]) => name !== 'target' && name !== 'optimize');
  return settings
    .map(([name, value]) => `${name}=${value instanceof Tag ? value.name : String(value as string)}`)
    .sort()
    .join();
}
