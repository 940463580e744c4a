/** Takes a snippet, under one release, from text to a program or to the errors that stop it. */
import type { RunRequest } from '../api.ts';
import { limitBehind } from '../capacity.ts';
import type { Program } from '../ir/program.ts';
import { rootNameOf, rootPathOf } from '../modules.ts';
import type { Diagnostic, Outcome, Position, Release } from '../report.ts';
import { CompileError, problemAt, type Compiler } from '../sema/index.ts';
import { SyntaxLimit, ParseError, prepare, releaseAfter, SourceFile } from '../syntax/index.ts';
import type { Prepared } from '../syntax/index.ts';
import { asShortfall } from './std-errors.ts';

const MAX_SOURCE_LENGTH = 1 << 20;

export interface Compiled {
  release: Release;
  program: Program;
  diagnostics: Diagnostic[];
}

export interface Rejected {
  release: Release;
  outcome: Outcome;
  diagnostics: Diagnostic[];
  testNames?: readonly string[];
  /** The user's other files that it got to. */
  imports?: readonly string[];
  /** How far it got, to compare with other releases; null if no other release would fare better. */
  progress: number | null;
}

export type Attempt = Compiled | Rejected;

export function firstError({ diagnostics }: Attempt): Diagnostic {
  return diagnostics.find(({ blocking }) => blocking) ?? diagnostics[0];
}

/** Where an error really is. */
export const spanOf = (diagnostic: Diagnostic): Position & { file?: string } => diagnostic.at ?? diagnostic;

/** For plain text. Until the report is made, only what is in another file has an `at`. */
export const lineOf = ({ line, at }: Diagnostic): string => (at ? `line ${at.line} of ${at.file}` : `line ${line}`);

/** A departure from what the release really took. */
export interface Leniency {
  /** The release before, whose syntax and builtins are taken instead. */
  language?: Release;
  /** Lets through the mistakes about memory that older releases did. */
  isForgiving?: boolean;
}

/** The program's name and its arguments, each ended by a zero. */
export function commandLineOf(request: RunRequest): Uint8Array {
  return new TextEncoder().encode(`${[rootNameOf(request), ...(request.args ?? [])].join('\0')}\0`);
}

/** Adds to `usedFiles`. Throws `FileNeeded`; any other exception is a bug of ours. */
export function compileSnippet(
  compiler: Compiler,
  request: RunRequest,
  usedFiles: Set<string>,
  release: Release,
  { language = release, isForgiving = false }: Leniency = {},
): Attempt {
  const { source, zig = 'auto', files = {}, modules, stdTests, onlyTest, testFilter } = request;
  if (source.length > MAX_SOURCE_LENGTH) {
    return refusal(release, 'limit', { message: 'source size limit reached: a snippet can be at most 1 MiB' });
  }
  const prepared = prepareSnippet(source, language, rootPathOf(request));
  if ('outcome' in prepared) return prepared;
  const { file, root, hasMain } = prepared;
  const { problems, repairs } = zig === 'auto' ? allowEarlySyntax(prepared, language) : refuseEarlySyntax(prepared);
  const diagnostics = [
    ...repairs.map(({ message, pos }): Diagnostic => ({
      severity: 'note',
      blocking: false,
      message,
      ...file.positionOf(pos),
    })),
    ...problems.map((problem) => problemAt(file, problem)),
  ];
  const blocker = problems.find((problem) => problem.blocking);
  // Below zero, so that any release that reaches sema got further.
  if (blocker) return { release, outcome: 'compile-error', diagnostics, progress: blocker.pos - source.length - 1 };
  const runTests = request.test === true || !hasMain;
  try {
    const program = compiler.compile({
      root: { source: file, root },
      name: rootNameOf(request),
      files,
      usedFiles,
      modules,
      commandLine: commandLineOf(request),
      testFilter,
      mayWait: request.defersGaps ? (error) => isGap(error, release) : undefined,
      runTests,
      release,
      isForgiving,
      stdTests,
      onlyTest,
    });
    return { release, program, diagnostics: [...diagnostics, ...program.notes] };
  } catch (error) {
    if (error instanceof CompileError) return rejection(release, error, diagnostics);
    throw error;
  }
}

/** Nothing is known to be wrong with the code. */
function isGap({ outcome, diagnostics }: CompileError, release: Release): boolean {
  const isOurs = (each: Diagnostic): boolean =>
    each.cause?.code === 'missing-module' || asShortfall(each, release) !== null;
  return outcome !== 'compile-error' || diagnostics.every(isOurs);
}

type Remarks = Pick<Prepared, 'problems' | 'repairs'>;

function allowEarlySyntax({ problems, repairs }: Remarks, language: Release): Remarks {
  const early = problems.find(({ isEarly }) => isEarly);
  if (!early) return { problems, repairs };
  const next = releaseAfter(language);
  const message = `this came in Zig ${next}, so the snippet is taken to be for a build between ${language} and ${next}`;
  return { problems: problems.filter(({ isEarly }) => !isEarly), repairs: [...repairs, { message, pos: early.pos }] };
}

function refuseEarlySyntax({ problems, repairs }: Remarks): Remarks {
  return { problems: problems.map((problem) => (problem.isEarly ? { ...problem, blocking: true } : problem)), repairs };
}

function prepareSnippet(source: string, release: Release, path: string): Prepared | Rejected {
  try {
    return prepare(source, release, path);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { message, pos, notes } = error;
    const diagnostic = problemAt(new SourceFile(path, source), { message, pos, notes, blocking: true });
    return refusal(release, error instanceof SyntaxLimit ? 'limit' : 'compile-error', diagnostic);
  }
}

export function internalRejection(release: Release, error: unknown): Rejected {
  const limit = limitBehind(error);
  if (limit) return refusal(release, 'limit', { message: limit });
  const cause = error instanceof Error ? error.message : String(error);
  const message = `wherebytes failed while compiling this, which is its own bug and not yours: ${cause}`;
  return refusal(release, 'unsupported', { message, internal: true });
}

function refusal(release: Release, outcome: Outcome, details: Partial<Diagnostic> & { message: string }): Rejected {
  const diagnostic: Diagnostic = { severity: 'error', blocking: true, line: 1, column: 1, ...details };
  return { release, outcome, diagnostics: [diagnostic], progress: null };
}

export function rejection(release: Release, error: CompileError, earlier: Diagnostic[]): Rejected {
  const isFinal = error.outcome !== 'compile-error';
  const shortfalls = error.diagnostics.map((diagnostic) => asShortfall(diagnostic, release));
  return {
    release,
    outcome: !isFinal && shortfalls[0] ? 'unsupported' : error.outcome,
    diagnostics: [...earlier, ...error.diagnostics.map((diagnostic, index) => shortfalls[index] ?? diagnostic)],
    testNames: error.testNames,
    imports: error.imports,
    progress: isFinal ? null : error.progress,
  };
}
