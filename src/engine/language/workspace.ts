/** The user's files as sema sees them, for one question. Nothing is analysed until it is asked about. */
import { folderOf, pathWithin, rootNameOf, rootPathOf, stemOf } from '../modules.ts';
import { stdFileAt, stdPathOf } from '../places.ts';
import type { Position } from '../report.ts';
import { declareFile } from '../sema/declarations/container.ts';
import { namespaceOf, type Namespace } from '../sema/declarations/namespace.ts';
import type { ZigFile } from '../sema/files.ts';
import type { Compiler } from '../sema/index.ts';
import type { Session } from '../sema/session.ts';
import { OVERLAY_FOLDER } from '../stdlib/paths.ts';
import { LATEST, parse, prepare, SourceFile } from '../syntax/index.ts';
import { modernizer } from '../syntax/prepare/modernize.ts';
import { rewrite } from '../syntax/prepare/rewrite.ts';
import type { Project, Stretch } from './api.ts';
import { parseLeniently, readLeniently } from './lenient-parser.ts';
import { Site } from './sites.ts';

export const isStd = ({ origin }: ZigFile): boolean => origin === 'std' || origin === 'legacy';

export function textOf({ source, files = {} }: Project, file: string | undefined): string {
  return file === undefined ? source : new TextDecoder().decode(Object.hasOwn(files, file) ? files[file] : undefined);
}

export function withText(project: Project, file: string | undefined, text: string): Project {
  if (file === undefined) return { ...project, source: text };
  return { ...project, files: { ...project.files, [file]: new TextEncoder().encode(text) } };
}

export function offsetOf(text: string, { line, column }: Position): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf('\n', start) + 1 || text.length;
  return Math.min(start + column - 1, text.length);
}

export class Workspace {
  readonly session: Session;
  private readonly root: Namespace;

  constructor(
    compiler: Compiler,
    readonly project: Project,
  ) {
    const { source, files = {}, modules, release = LATEST } = project;
    const { file, root } = prepare(source, release, rootPathOf(project), readLeniently);
    this.session = compiler.begin(
      {
        root: { source: file, root },
        name: rootNameOf(project),
        files,
        modules,
        release,
        runTests: false,
        isForgiving: true,
      },
      ({ text }) => {
        const tree = parseLeniently(text, release);
        return { root: release === LATEST ? tree : rewrite(tree, modernizer(text, release)), problems: [] };
      },
    );
    this.root = namespaceOf(this.session.snippet.root())!;
  }

  /** The user's Zig files, as places name them. */
  get files(): (string | undefined)[] {
    const others = Object.keys(this.project.files ?? {});
    return [undefined, ...others.filter((path) => path.endsWith('.zig') && path !== this.root.file.path)];
  }

  /** The top of a file, which nothing need import. `stdText` is that of a file of std, with its comments. */
  open(file: string | undefined, stdText = ''): Site {
    if (file === undefined) return Site.of(this.root);
    const stdPath = stdPathOf(file);
    return Site.of(stdPath === null ? this.userFile(file) : this.stdFile(stdPath, stdText));
  }

  /** As places name it. */
  nameOf(file: ZigFile): string | undefined {
    if (isStd(file)) return stdFileAt(file.source.path);
    return file === this.root.file ? undefined : file.path;
  }

  stretch(file: ZigFile, start: number, end: number): Stretch {
    const { line, column } = file.source.positionOf(start);
    return { file: this.nameOf(file), line, column, endColumn: column + end - start };
  }

  private userFile(path: string): Namespace {
    const all = [this.session.snippet.modules.root, ...Object.values(this.project.modules ?? {})];
    const module =
      all.find((each) => each.path === path) ??
      all.find((each) => pathWithin(folderOf(each.path), path) !== null) ??
      all[0];
    const { imported, readImport } = this.session.snippet;
    if (!imported.has(path)) {
      const source = new SourceFile(path, textOf(this.project, path));
      const { root } = readImport(source, this.session.release);
      imported.set(path, declareFile(this.session, stemOf(path), [{ source, root, origin: 'user', path, module }]));
    }
    return namespaceOf(imported.get(path)!)!;
  }

  /** A copy of its own, since the one that programs use has lost its indentation. */
  private stdFile(location: string, text: string): Namespace {
    const source = new SourceFile(location, text);
    // An overlay imports as the file that it joins does.
    const path = location.startsWith(OVERLAY_FOLDER)
      ? location.replace(/^\w+\/(host\/|legacy\/[^/]+\/)?/, '')
      : location;
    const file: ZigFile = { source, root: parse(source, { lazyBodies: true }), origin: 'std', path };
    return namespaceOf(declareFile(this.session, stemOf(path), [file]))!;
  }
}
