/** Semantic analysis: from a parsed snippet to a program of typed IR. */
import type { Module } from '../api.ts';
import type { Operand } from '../ir/instructions.ts';
import type { Entry, Program } from '../ir/program.ts';
import { Modules } from '../modules.ts';
import type { Diagnostic, Release } from '../report.ts';
import { prepareImport, type SourceLocation } from '../syntax/index.ts';
import type { StructType } from '../types/type.ts';
import { callWithOperands } from './calls/call.ts';
import { declareFile } from './declarations/container.ts';
import { Func } from './declarations/function.ts';
import { namespaceOf, type Namespace } from './declarations/namespace.ts';
import { shownConstants, staticDataOf } from './declarations/static-data.ts';
import { compileError, CompileError } from './errors.ts';
import { importStd } from './files.ts';
import type { Library, ParsedFile } from './library.ts';
import { constant, valueOf } from './operand.ts';
import { ComptimeLog } from './recording/comptime-log.ts';
import { Session, type Snippet } from './session.ts';

export { CompileError, problemAt } from './errors.ts';
export { FileNeeded, type Library, type ParsedFile } from './library.ts';

export interface CompileRequest {
  root: ParsedFile;
  /** The root type's name. */
  name: string;
  files: Record<string, Uint8Array>;
  /** Grows with each of `files` that is imported or embedded. */
  usedFiles?: Set<string>;
  modules?: Record<string, Module>;
  /** The program's name and its arguments, each ended by a zero. */
  commandLine?: Uint8Array;
  testFilter?: readonly string[];
  /** Whether an error may wait until the function that has it is called. */
  mayWait?: (error: CompileError) => boolean;
  runTests: boolean;
  release: Release;
  /** Lets through the mistakes about memory that older releases did. */
  isForgiving: boolean;
  /** A path under std: take the tests from that file instead. */
  stdTests?: string;
  /** Analyse only the test at this index. The program still lists them all. */
  onlyTest?: number;
}

/** std's instances for a snippet's types outlive it, so a session is dropped after this many. */
const SNIPPETS_PER_SESSION = 200;
const MAX_ERRORS = 20;
const READ_BY_STD = /^(std_options.*|panic|os|debug)$/;

/** Rounded up, so that most command lines of as many arguments can share a session. */
function argumentRoom(commandLine: Uint8Array = Uint8Array.of(0)): string {
  const count = commandLine.filter((byte) => byte === 0).length;
  return `pub const count = ${count}; pub const bytes = ${Math.ceil(commandLine.length / 256) * 256};`;
}

/** Keeps std's analysis between snippets. */
export class Compiler {
  private readonly sessions = new Map<string, { session: Session; uses: number }>();

  constructor(private readonly library: Library) {}

  compile(request: CompileRequest): Program {
    const session = this.begin(request);
    const { snippet } = session;
    try {
      return buildProgram(session, request);
    } catch (error) {
      if (error instanceof CompileError) {
        error.diagnostics.push(...snippet.remarks);
        error.imports = [...snippet.imports.keys()];
        error.progress = snippet.progress;
        error.testNames = snippet.tests.map(({ func }) => func.name);
      }
      throw error;
    }
  }

  /** A session on the snippet, of which nothing is analysed yet. */
  begin(request: CompileRequest, readImport = prepareImport): Session {
    const { path, text } = request.root.source;
    const modules = new Modules(path, request.modules);
    let root: StructType | null = null;
    const snippet: Snippet = {
      root: () =>
        (root ??= declareFile(session, request.name, [
          { ...request.root, origin: 'user', path, module: modules.root },
        ])),
      files: request.files,
      usedFiles: request.usedFiles ?? new Set(),
      rootText: text,
      modules,
      testFilter: request.testFilter ?? [],
      isForgiving: request.isForgiving,
      readImport,
      imported: new Map(),
      imports: new Map(),
      remarks: [],
      pending: [],
      comptimeBlocks: new Set(),
      reached: new Set(),
      variables: [],
      constants: new Map(),
      comptime: new ComptimeLog(),
      tests: [],
      compileLog: [],
      exports: new Map(),
      puns: [],
      erased: new Set(),
      progress: 0,
    };
    const session = this.sessionFor(request, snippet);
    snippet.imported.set(path, snippet.root());
    return session;
  }

  private sessionFor({ root, release, runTests, stdTests, commandLine }: CompileRequest, snippet: Snippet): Session {
    const room = argumentRoom(commandLine);
    const isTest = runTests || stdTests !== undefined;
    const configuresStd = root.root.decls.some(
      (decl) =>
        (decl.kind === 'varDecl' || decl.kind === 'fnDecl') && decl.isPublic && READ_BY_STD.test(decl.name.name),
    );
    if (configuresStd) return new Session(this.library, release, isTest, true, room, snippet);
    const key = `${release} ${isTest}`;
    let kept = this.sessions.get(key);
    if (kept?.session.argumentRoom !== room || ++kept.uses > SNIPPETS_PER_SESSION)
      this.sessions.set(
        key,
        (kept = { session: new Session(this.library, release, isTest, false, room, snippet), uses: 1 }),
      );
    kept.session.begin(snippet);
    return kept.session;
  }
}

/** Calls one of the `start` overlay's functions, which wrap the user's for the machine. */
function wrap(root: Namespace, wrapper: string, user: Func | null): Func {
  const cx =
    user?.file.origin === 'user'
      ? root.comptimeContext(user.file, user.node)
      : root.comptimeContext(root.file, root.node);
  return root.session.within(cx, () => {
    const args: Operand[] = user ? [constant(user.type, user)] : [];
    const start = valueOf(callWithOperands(cx, root.session.stdMember(cx, 'start.zig', wrapper), args)) as Func;
    if (user) root.session.reach(user, cx.userPassage);
    root.session.reach(start, cx.userPassage);
    return start;
  });
}

function entryFor(root: Namespace, wrapper: string, user: Func, location: SourceLocation): Entry {
  let start: Func | null = null;
  return {
    name: user.name,
    location,
    get start() {
      return (start ??= wrap(root, wrapper, user));
    },
  };
}

function mainEntry(root: Namespace): Entry | null {
  const decl = root.find('main', 'user');
  if (!decl) return null;
  const cx = root.comptimeContext(root.file, decl.node);
  const main = valueOf(decl.place().load(cx));
  return main instanceof Func
    ? entryFor(root, 'mainEntry', main, main.location ?? root.file.source.locationOf(decl.node.pos))
    : cx.fail("expected 'main' to be a function");
}

function buildProgram(session: Session, request: CompileRequest): Program {
  const { snippet } = session;
  const root = snippet.root().origin as Namespace;
  const top = root.file.source.locationOf(0);
  const tests: Entry[] = [];
  let main: Entry | null = null;
  let panicHandler: Func | null = null;
  const stdFile = request.stdTests === undefined ? null : importStd(session, request.stdTests);
  for (const func of (stdFile && namespaceOf(stdFile))?.tests() ?? []) snippet.tests.push({ func, location: top });
  snippet.pending.push(() => {
    if (!session.isTest) main = mainEntry(root);
    void main?.start;
    if (root.find('panic', 'user')?.isPublic) panicHandler = wrap(root, 'panicEntry', null);
  });
  drain(snippet, request.mayWait, () => {
    if (request.mayWait) session.forgiveWork();
    for (const { func, location } of snippet.tests.slice(tests.length)) {
      const entry = entryFor(root, 'testEntry', func, location);
      if ((request.onlyTest ?? tests.length) === tests.length) snippet.pending.push(() => void entry.start);
      tests.push(entry);
    }
  });
  const bodyOf: Program['bodyOf'] = (fn) => (fn as Func).analyse(null);
  const steppedBodyOf: Program['bodyOf'] = (fn) => (fn as Func).analyseStepped();
  const variables = [...snippet.variables, ...shownConstants(snippet)];
  const { comptime, imports, remarks, puns, erased } = snippet;
  const files = { rootFile: top.file, imports, notes: remarks };
  const program = {
    ...files,
    main,
    tests,
    panicHandler,
    bodyOf,
    steppedBodyOf,
    variables,
    comptime,
    puns,
    erased,
    isOnlyData: false,
  };
  if (tests.length > 0 || snippet.testFilter.length > 0 || stdFile || root.find('main', 'user')) return program;
  const { cells, notes } = staticDataOf(root);
  const idle: Entry = { name: 'main', location: cells.at(0)?.location ?? top, start: wrap(root, 'idleEntry', null) };
  return {
    ...program,
    main: cells.length > 0 ? idle : null,
    variables: cells,
    isOnlyData: true,
    notes: [...remarks, ...notes],
  };
}

/** Does the pending work, carrying on past an error so that each function's first is reported. */
function drain(snippet: Snippet, mayWait: CompileRequest['mayWait'], findMore: () => void): void {
  const diagnostics = new Map<string, Diagnostic>();
  const collect = (error: CompileError): void => {
    for (const found of error.diagnostics) {
      const key = `${found.at?.file} ${(found.at ?? found).line} ${found.message}`;
      if (!found.at || !diagnostics.has(key)) diagnostics.set(key, found);
    }
  };
  for (let next = 0; next < snippet.pending.length && diagnostics.size < MAX_ERRORS; next++) {
    try {
      snippet.pending[next]();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      findMore();
      if (mayWait?.(error) && !snippet.comptimeBlocks.has(snippet.pending[next])) continue;
      if (error.outcome !== 'compile-error' && diagnostics.size === 0) throw error;
      if (error.outcome === 'limit') break;
      if (error.outcome === 'compile-error') collect(error);
    }
    findMore();
  }
  const logged = snippet.compileLog.toSorted((a, b) => a.passage.at.pos - b.passage.at.pos).at(0);
  if (logged && diagnostics.size === 0) {
    const output = snippet.compileLog.map(({ text, passage }) => ({ message: text, passage }));
    collect(compileError('compile-error', 'found compile log statement', logged.passage, logged.passage, output));
  }
  if (diagnostics.size > 0)
    throw new CompileError(
      'compile-error',
      [...diagnostics.values()].sort(
        (a, b) => a.line - b.line || a.column - b.column || (a.at?.line ?? 0) - (b.at?.line ?? 0),
      ),
    );
}
