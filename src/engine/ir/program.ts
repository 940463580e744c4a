/** What sema hands to the machine. */
import type { Diagnostic } from '../report.ts';
import type { SourceLocation } from '../syntax/index.ts';
import type { Type } from '../types/type.ts';
import type { Cell, FunctionValue } from '../types/value.ts';
import type { ComptimeRecord } from './comptime.ts';
import type { Body } from './instructions.ts';
import type { Pun } from './premises.ts';

export interface FunctionBody {
  /** The run-time parameters. */
  readonly params: readonly { name: string | null; type: Type; isNoAlias: boolean }[];
  readonly returnType: Type;
  readonly instructions: Body;
}

export interface Entry {
  /** `main`, or a test's name. */
  readonly name: string;
  readonly location: SourceLocation;
  /** Takes no arguments. It comes from the `start` overlay, which wraps the user's function. */
  readonly start: FunctionValue;
}

export interface Program {
  readonly rootFile: string;
  /** The user's other files of code, each with the root's line that first leads to it. */
  readonly imports: ReadonlyMap<string, number>;
  /** Null when the tests run, or there is nothing to run. */
  readonly main: Entry | null;
  readonly tests: readonly Entry[];
  /** The user's container-level variables, in order of analysis; then the constants to draw. */
  readonly variables: readonly Cell[];
  readonly comptime: ComptimeRecord;
  /** The snippet has neither a `main` nor tests. Its `main` does nothing, so that there is one step to draw. */
  readonly isOnlyData: boolean;
  /** Those of the user's code. */
  readonly puns: readonly Pun[];
  /** The types whose pointers any code but an allocator's casts or erases, so that their bytes may end up anywhere. */
  readonly erased: ReadonlySet<Type>;
  /** Remarks on how the snippet was compiled. */
  readonly notes: readonly Diagnostic[];
  /** The user's own panic handler, if any: `fn ([]const u8) noreturn`. */
  readonly panicHandler: FunctionValue | null;
  /**
   * The same object on every call, so what is derived from it can be kept between runs. std's functions
   * may be analysed only now: this, and reading a `Cell`'s value, can throw what compiling throws.
   * After `FileNeeded` the call can be made again.
   */
  bodyOf(fn: FunctionValue): FunctionBody;
  /** Likewise, but a function of std's has steps and shows its variables. It is analysed again for that. */
  readonly steppedBodyOf: (fn: FunctionValue) => FunctionBody;
}
