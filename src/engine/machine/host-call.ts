/** How the overlays' `extern "host" fn` declarations reach TypeScript. They are looked up by name. */
import type { Instant } from '../memory/history.ts';
import type { Incident } from '../memory/incident.ts';
import type { OpenFile } from '../memory/open-file.ts';
import type { DiagnosticCause } from '../report.ts';

export type OutputStream = 'stdout' | 'stderr';

/** Where the run is. The methods that return `never` unwind to the machine's loop: don't catch what they throw. */
export interface HostContext {
  now(): Instant;
  /** A fault doesn't return, unless the run keeps going. Repeats on one line are counted. */
  raise(incident: Incident): void;
}

/**
 * One call. `index` counts the function's parameters. Reading undefined bits, or memory that is dead or out
 * of bounds, is reported as the fault that it is.
 */
export interface HostCall extends HostContext {
  /** An integer, enum, `bool` (0 or 1) or packed struct; a pointer's address. Rounded beyond 2^53. */
  number(index: number): number;
  bigint(index: number): bigint;
  /** The length of a slice. */
  length(index: number): number;
  /** A copy of a `[]const u8`, or of its first `limit` bytes. */
  bytes(index: number, limit?: number, allowsPadding?: boolean): Uint8Array;
  /** A `[]const u8`, decoded as UTF-8. */
  text(index: number): string;
  /** Writes where a pointer or slice points. For a slice, `bytes` must fit its length. */
  write(index: number, bytes: Uint8Array): void;
  /** Adds to the program's output, within the output limit. */
  output(stream: OutputStream, bytes: Uint8Array): void;
  /** Ends the program (or, in a test, the whole run): `ok` for 0, else `failed`. */
  exit(status: number): never;
  /**
   * Settles how `main` or the running test ends, and returns, so that the entry can clean up. For `failed`,
   * `message` says why, such as `error.OutOfMemory`; its line is that of the user's last `return` or `try`.
   */
  conclude(outcome: 'failed' | 'skipped', message: string, error?: string): void;
  /** Ends `main` or the running test as a panic. It doesn't call the user's panic handler. */
  panic(message: string): never;
  /** `feature` is a noun phrase, such as `network access`. */
  unsupported(feature: string): never;
  undefinedInC(mistake: string): never;
}

/** For an integer, enum, `bool` or `void` result. Anything larger goes through `write`. */
export type HostResult = number | bigint | boolean | void;

export type HostFunction = (call: HostCall) => HostResult;

/** The outside world of one run. */
export interface HostNote {
  readonly at: Instant;
  readonly message: string;
  readonly cause: DiagnosticCause;
}

export interface Host {
  readonly functions: Readonly<Record<string, HostFunction>>;
  /** For the report. */
  readonly notes: readonly HostNote[];
  /** From the root, a character for each byte: what the program tried to open, and hasn't found since. */
  readonly missed: ReadonlySet<string>;
  /** Every file that has been opened, by handle. */
  readonly files: readonly OpenFile[];
  /** Called when `main` or a test has returned or exited, to report what was left open. */
  finish(context: HostContext): void;
}
