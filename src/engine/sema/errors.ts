/** How analysis fails. */
import type { Diagnostic, DiagnosticNote, DiagnosticCause, FileSpan } from '../report.ts';
import { isLibc } from '../stdlib/known/libc.ts';
import type { SourceFile, SyntaxProblem } from '../syntax/index.ts';
import type { ZigFile } from './files.ts';

/** Anything with a position in a file's text. */
export interface At {
  readonly pos: number;
  readonly end?: number;
}

/** Some text in some file. */
export interface Passage {
  readonly file: ZigFile;
  readonly at: At;
  /** In another file of the user's: the root's code that led there. */
  readonly root?: Passage;
}

/** A bare string is a note at the error's own position. */
export type Note = string | { message: string; passage: Passage };

export type FailureKind = 'compile-error' | 'unsupported' | 'limit';

export class CompileError extends Error {
  /** How many of the user's statements were analysed, which tells the release that got furthest. */
  progress = 0;
  /** The tests that were found before compiling failed. */
  testNames: string[] = [];
  /** The user's other files that had been imported by then. */
  imports: string[] = [];

  constructor(
    readonly outcome: FailureKind,
    readonly diagnostics: Diagnostic[],
  ) {
    super(diagnostics[0]?.message);
  }
}

export const rootPassageOf = (passage: Passage): Passage => passage.root ?? passage.file.importedAt ?? passage;

/** A span that goes past its line is marked by its start alone. */
function spanOf({ file: { source }, at: { pos, end } }: Passage): Pick<FileSpan, 'line' | 'column' | 'end'> {
  const start = source.positionOf(pos);
  return end !== undefined && end > pos && source.lineOf(end) === start.line
    ? { ...start, end: source.positionOf(end) }
    : start;
}

function noteAt(source: SourceFile, isRoot: boolean, message: string, pos: number): DiagnosticNote {
  return isRoot ? { message, ...source.positionOf(pos) } : { message, at: source.locationOf(pos) };
}

function placeNote(note: Note, passage: Passage): DiagnosticNote {
  const { message, passage: where } = typeof note === 'string' ? { message: note, passage } : note;
  const { origin, source, importedAt } = where.file;
  return origin === 'user' ? noteAt(source, !importedAt, message, where.at.pos) : { message };
}

const raisedAt = (path: string, line: number): DiagnosticNote => ({ message: `raised at ${path}:${line}` });

/** `importedAt` is left out for the root file. */
export function problemAt(source: SourceFile, problem: SyntaxProblem, importedAt?: Passage): Diagnostic {
  const { message, pos, end, blocking, notes } = problem;
  const span = { ...source.positionOf(pos), ...(end !== undefined && { end: source.positionOf(end) }) };
  const placed = notes.map((note) => noteAt(source, !importedAt, note.message, note.pos));
  if (importedAt) placed.push({ ...raisedAt(source.path, span.line), repeatsAt: true });
  return {
    severity: 'error',
    blocking,
    ...(importedAt ? { ...spanOf(importedAt), at: { file: source.path, ...span } } : span),
    message,
    ...(placed.length > 0 && { notes: placed }),
  };
}

/** An error raised outside the user's code is shown at `userPassage`, the user's code that led there. */
export function compileError(
  outcome: FailureKind,
  message: string,
  passage: Passage,
  userPassage: Passage | null,
  notes: readonly Note[],
  cause?: DiagnosticCause,
): CompileError {
  const placed = notes.map((note) => placeNote(note, passage));
  const { origin, path, source, importedAt } = passage.file;
  if (origin !== 'user')
    placed.push(
      raisedAt(
        origin === 'zon' ? path : isLibc(path) ? `wherebytes' own ${path}` : `std/${path}`,
        source.lineOf(passage.at.pos),
      ),
    );
  else if (importedAt) placed.push({ ...raisedAt(path, source.lineOf(passage.at.pos)), repeatsAt: true });
  const diagnostic: Diagnostic = { severity: 'error', blocking: true, line: 0, column: 0, message };
  if (userPassage) Object.assign(diagnostic, spanOf(rootPassageOf(userPassage)));
  if (userPassage?.file.importedAt) diagnostic.at = { file: userPassage.file.path, ...spanOf(userPassage) };
  if (placed.length > 0) diagnostic.notes = placed;
  if (cause) diagnostic.cause = cause;
  return new CompileError(outcome, [diagnostic]);
}
