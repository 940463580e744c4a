/** Source files and `@import`. */
import type { Module } from '../api.ts';
import { folderOf, joinPath, pathWithin } from '../modules.ts';
import type { Diagnostic } from '../report.ts';
import { parse, ParseError, SourceFile, SyntaxLimit } from '../syntax/index.ts';
import type { ContainerDecl, SourceLocation, SyntaxProblem } from '../syntax/index.ts';
import type { StructType } from '../types/type.ts';
import type { Context } from './context.ts';
import { declareFile } from './declarations/container.ts';
import { CompileError, problemAt, rootPassageOf, type At, type Passage } from './errors.ts';
import type { ParsedFile } from './library.ts';
import type { Session } from './session.ts';

export interface ZigFile extends ParsedFile {
  /** `zon` is data that the user's code imports. A host overlay counts as `std`. */
  readonly origin: 'user' | 'zon' | 'std' | 'legacy';
  /** Under std's folder, or under the working directory. */
  readonly path: string;
  /** Left out for std's files. */
  readonly module?: Module;
  /** For a user's file other than the root: the root's code that first led to it. */
  readonly importedAt?: Passage;
}

/** Whether its statements are always steps, and its variables drawn. */
export const isStepped = (file: ZigFile): boolean => file.origin === 'user';

export function steppedLocation(file: ZigFile, { pos }: At): SourceLocation | null {
  return isStepped(file) ? file.source.locationOf(pos) : null;
}

const typeNameOf = (path: string): string => path.replace(/\.zig$/, '').replaceAll('/', '.');

export function importStd(session: Session, path: string): StructType | null {
  let type = session.stdFiles.get(path);
  if (!type) {
    const { library, release } = session;
    const own = [library.hostOverlay(path), library.file(path)].filter((file) => file !== null);
    const legacy = library.legacyOverlays(path, release);
    if (own.length + legacy.length === 0) return null;
    const layers = [
      ...own.map((file): ZigFile => ({ ...file, origin: 'std', path })),
      ...legacy.map((file): ZigFile => ({ ...file, origin: 'legacy', path })),
    ];
    session.stdFiles.set(path, (type = declareFile(session, typeNameOf(path), layers)));
  }
  return type;
}

function importBuiltin({ session, file }: Context): StructType {
  const release = file.origin === 'std' ? '0.16' : session.release;
  const key = `builtin ${release}`;
  let type = session.stdFiles.get(key);
  if (!type) {
    const module = session.library.builtinModule(session.isTest, release);
    type = declareFile(session, 'builtin', [{ ...module, origin: 'std', path: '<builtin>' }]);
    session.stdFiles.set(key, type);
  }
  return type;
}

/** Runs `work`, and reports a syntax error in `source` at the import. */
export function whileParsing<Result>(cx: Context, source: SourceFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof ParseError) cx.fail(error.message, `raised at ${source.path}:${source.lineOf(error.pos)}`);
    throw error;
  }
}

interface UserFile {
  path: string;
  module: Module;
}

function checkedTree(
  { session: { snippet, release } }: Context,
  source: SourceFile,
  importedAt: Passage,
): ContainerDecl {
  const diagnose = (problem: SyntaxProblem): Diagnostic => problemAt(source, problem, importedAt);
  try {
    const { root, problems } = snippet.readImport(source, release);
    const blocker = problems.find(({ blocking }) => blocking);
    const diagnostics = problems.filter(({ blocking, isEarly }) => blocking || !isEarly).map(diagnose);
    // A release that takes more of the file has got further.
    snippet.progress += blocker ? blocker.pos / source.text.length : 1;
    if (blocker) throw new CompileError('compile-error', diagnostics);
    snippet.remarks.push(...diagnostics);
    return root;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { message, pos, notes } = error;
    const outcome = error instanceof SyntaxLimit ? 'limit' : 'compile-error';
    throw new CompileError(outcome, [diagnose({ message, pos, notes, blocking: true })]);
  }
}

export function importUserFile(cx: Context, { path, module }: UserFile, name: string): StructType {
  const { snippet } = cx.session;
  let type = snippet.imported.get(path);
  if (!type) {
    const source = new SourceFile(path, new TextDecoder().decode(readFile(cx, path, name, 'load')));
    const importedAt = rootPassageOf(cx.userPassage ?? cx.passage);
    if (!snippet.imports.has(path)) snippet.imports.set(path, importedAt.file.source.lineOf(importedAt.at.pos));
    const root = checkedTree(cx, source, importedAt);
    const typeName = typeNameOf(pathWithin(folderOf(module.path), path) ?? path);
    type = declareFile(cx.session, typeName, [{ source, root, origin: 'user', path, module, importedAt }]);
    snippet.imported.set(path, type);
  }
  return type;
}

function readFile(cx: Context, path: string, name: string, verb: string): Uint8Array {
  const { files, usedFiles } = cx.session.snippet;
  if (!Object.hasOwn(files, path))
    cx.failFor({ code: 'missing-file', name, path }, `unable to ${verb} '${name}': FileNotFound`);
  usedFiles.add(path);
  return files[path];
}

function locate({ session, file }: Context, name: string): UserFile | null {
  const { modules, files } = session.snippet;
  const module = file.module ?? modules.root;
  const found = modules.locate(module, file.path, name);
  if (found || folderOf(module.path) !== '') return found;
  // Pasted files seldom say which folders they were in, so at the top `..` leads nowhere.
  const path = joinPath(folderOf(file.path), name).replace(/^(\.\.\/)+/, '');
  return Object.hasOwn(files, path) ? { path, module } : null;
}

export function embedFile(cx: Context, name: string): Uint8Array {
  if (name === '') cx.fail('file path name cannot be empty');
  const { path } = locate(cx, name) ?? cx.fail(`embed of file outside package path: '${name}'`);
  const { modules, rootText, files } = cx.session.snippet;
  if (path === modules.root.path && !Object.hasOwn(files, path)) return new TextEncoder().encode(rootText);
  return readFile(cx, path, name, 'open');
}

/** The path of the file that `@import(name)` reads as ZON, if it does. */
export function zonPathOf(cx: Context, name: string): string | null {
  const path = (cx.isStrict && locate(cx, name)?.path) || name;
  return path.endsWith('.zon') ? path : null;
}

/** A file of our own making, which std's analysis may depend on. */
export function declareGenerated(session: Session, name: string, text: string): StructType {
  const source = new SourceFile(`${name}.zig`, text);
  return declareFile(session, name, [{ source, root: parse(source), origin: 'std', path: `<${name}>` }]);
}

function importFromStd(cx: Context, name: string): StructType {
  const { session, file } = cx;
  if (name === 'root') return session.rootForStd();
  if (name === 'argument-room') return declareGenerated(session, name, session.argumentRoom);
  const path = name === 'std' ? 'std.zig' : joinPath(folderOf(file.path), name);
  return importStd(session, path) ?? cx.fail(`unable to load '${name}': FileNotFound`);
}

export function importFile(cx: Context, name: string): StructType {
  if (name === 'builtin') return importBuiltin(cx);
  if (name === 'std' || !cx.isStrict) return importFromStd(cx, name);
  const { snippet } = cx.session;
  if (name === 'root') return snippet.root();
  const { module = snippet.modules.root } = cx.file;
  if (!name.endsWith('.zig') && !snippet.modules.named(module, name)) {
    const within = snippet.modules.keyOf(module) ?? snippet.root().name();
    cx.failFor({ code: 'missing-module', name }, `no module named '${name}' available within module '${within}'`);
  }
  return importUserFile(cx, locate(cx, name) ?? cx.fail('import of file outside module path'), name);
}
