/** The public report of a run. Fields and kinds may be added, never removed or renamed. */
import type { Prose } from './prose.ts';

export type Outcome = 'ok' | 'failed' | 'compile-error' | 'panic' | 'memory-fault' | 'unsupported' | 'limit';

export const RELEASES = ['0.10', '0.11', '0.12', '0.13', '0.14', '0.15', '0.16'] as const;
export type Release = (typeof RELEASES)[number];

/** Both count from 1, in the text as it was given. A column counts UTF-16 code units, as an editor's does. */
export interface Position {
  line: number;
  column: number;
}

/** Some text in one of the user's files. */
export interface FileSpan extends FileLine, Position {
  /** Exclusive. */
  end?: Position;
}

/** It has a `line` only if it is about the root file. */
export interface DiagnosticNote extends Partial<Position> {
  message: string;
  at?: FileSpan;
  /** It only says where the diagnostic's `at` is, for readers that don't know that field. */
  repeatsAt?: true;
}

/** What a diagnostic is about, for those that a program may want to act on. */
export type DiagnosticCause =
  /** `container` is a type's name less any arguments. `isInFile`: named through a file, as `std.mem.copy` is. */
  | { code: 'missing-member'; container: string; name: string; isInFile: boolean }
  /** Today's `print` has no such specifier for the value. */
  | { code: 'invalid-format'; specifier: string; isInteger: boolean }
  /** The release had it, and the engine doesn't. */
  | { code: 'missing-feature'; feature: string }
  /** The run can't go on because C doesn't say what would happen. */
  | { code: 'undefined-in-c' }
  /** An `@import` or `@embedFile` names a file that the request lacks, or a module. */
  | { code: 'missing-file'; name: string; path: string }
  | { code: 'missing-module'; name: string }
  /** A mistake about memory that older releases let through. */
  | { code: 'comptime-var-escapes' | 'arithmetic-on-undefined' | 'unchecked-sentinel' }
  /** Notes on what a run met. */
  | { code: 'empty-input' | 'directory-not-iterable' };

/** For something in another file, `line`, `column` and `end` are of the root's code that leads there. */
export interface Diagnostic extends Position {
  severity: 'error' | 'note';
  blocking: boolean;
  message: string;
  /** Where the marked text ends, exclusive. */
  end?: Position;
  at?: FileSpan;
  notes?: DiagnosticNote[];
  cause?: DiagnosticCause;
  /** The engine itself failed: nothing is known to be wrong with the snippet. */
  internal?: true;
}

export type FaultKind =
  | 'use-after-return'
  | 'use-after-free'
  | 'double-free'
  | 'invalid-free'
  | 'out-of-bounds'
  | 'write-to-const'
  | 'use-of-undefined'
  | 'use-after-close'
  | 'use-after-join'
  | 'stack-overflow'
  | 'misaligned-access'
  | 'invalid-value'
  | 'wrong-function-type'
  | 'unchecked-illegal-behavior';

export type WarningKind =
  | 'use-after-scope'
  | 'copied-self-pointer'
  | 'leak'
  | 'unclosed-file'
  | 'unflushed-writer'
  | 'map-key-changed'
  | 'data-race'
  | 'unjoined-thread'
  | 'unawaited-task'
  | 'stale-payload'
  | 'wrong-pointer-type'
  | 'field-overrun'
  | 'unterminated-slice'
  | 'parameter-alias'
  | 'noalias-violation';

export type FindingKind = FaultKind | WarningKind;

/** Where in the user's files something is. The `line` beside it is the root file's: its innermost call, if need be. */
export interface FileLine {
  file: string;
  line: number;
}

/** One numbered mark in a finding's story. */
export interface Moment {
  role: 'created' | 'aimed' | 'ended' | 'used';
  line: number;
  /** The first step whose snapshot shows it. */
  step: number;
  text: string;
  at?: FileLine;
  /** `text`, with its code marked. */
  markedText?: Prose;
}

export interface Finding {
  kind: FindingKind;
  severity: 'fault' | 'warning';
  line: number;
  created?: number;
  ended?: number;
  /** The headline, in the user's own names. */
  message: string;
  step: number;
  /** How often it happened. */
  count: number;
  story: Moment[];
  /** Advice, where the conditions for it are known to hold. */
  fix?: string;
  at?: FileLine;
  /** `message` and `fix`, with their code marked. */
  markedMessage?: Prose;
  markedFix?: Prose;
}

/** A panic, a failure or a deadlock. */
export interface Stop {
  message: string;
  line: number;
  at?: FileLine;
  /** The name of the error that was returned, or that `catch unreachable` met. */
  error?: string;
  /** The values and calls that led to it. */
  story?: Moment[];
  fix?: string;
  markedFix?: Prose;
}

export type HintKind = 'shared-static' | 'modified-copy' | 'result-overlap' | 'stale-element';

/** Legal Zig that is usually a surprise. It never changes the outcome. */
export interface Hint extends Omit<Finding, 'kind' | 'severity'> {
  kind: HintKind;
  severity?: undefined;
}

/** Whatever has a story to tell. */
export type Remark = Finding | Hint;

/** The findings, and then the hints. */
export const remarksOf = ({ findings, hints = [] }: Report): Remark[] => [...findings, ...hints];

export interface TestResult {
  name: string;
  outcome: Outcome | 'skipped';
}

export interface EndedTest extends TestResult {
  /** Where it is declared. */
  at: FileLine;
  /** The error, the panic's message or the limit, if that is how it ended. */
  reason?: string;
}

export interface Report {
  format: 1;
  zig: Release;
  outcome: Outcome;
  steps: number;
  stdout: string;
  stderr: string;
  diagnostics: Diagnostic[];
  findings: Finding[];
  /** Left out only by reports that were stored before there were hints. */
  hints?: Hint[];
  panic: Stop | null;
  /** Why the outcome is `failed`: the error that was returned, or the exit status. */
  failure?: Stop;
  /** Why the outcome is `limit`, if every thread was waiting. */
  deadlock?: Stop;
  tests: TestResult[];
  /** The seed of the threads' order. Left out if the program started no thread or task. */
  schedule?: number;
  /** The user's files that the program imports, after the root file. Left out if there is only that. */
  files?: string[];
  /** The snippet has neither a `main` nor tests. Its one step, if any, shows its static data. */
  onlyDeclarations?: true;
}

/** The stop that the outcome is about. */
export function stopIn({ outcome, panic, failure, deadlock }: Report): Stop | undefined {
  return outcome === 'panic' ? (panic ?? undefined) : outcome === 'failed' ? failure : deadlock;
}
