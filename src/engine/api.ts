/** The shapes through which the page and the command line drive the engine. */
import type { Visit } from './places.ts';
import type { Prose } from './prose.ts';
import type { EndedTest, Moment, Release, Report } from './report.ts';
import type { BlockId, Lifetime, Snapshot, StepPosition, TraceEvent } from './snapshot/views.ts';

/** A root file, with the files in and under its folder that it imports. */
export interface Module {
  /** Its root file, among the request's `files`. */
  path: string;
  /** For each name that it may import, that module's key in `modules`. Left out, it may import each by its key. */
  imports?: Record<string, string>;
}

export interface RunRequest {
  source: string;
  /** The root type's name and the program's first argument. Defaults to the stem of `path`, or else to `main`. */
  name?: string;
  /** Where `source` lies among `files`, such as `src/main.zig`. Defaults to `name` and `.zig`. */
  path?: string;
  /** The first whose `path` is that of `source` is the root module. If none is, the root may import each by its key. */
  modules?: Record<string, Module>;
  /** The program's arguments, after its name. */
  args?: string[];
  /** Leaves out each test whose name has none of these texts. */
  testFilter?: string[];
  /** The seed of the threads' order. With 0, the default, a thread first runs when its parent blocks. */
  schedule?: number;
  /**
   * Gives the steps of a link that was stored without a seed: `io.async` runs its function at once, `Io.Threaded` has
   * no limits, and a thread that resumes inside a statement takes no step for that.
   */
  originalOrder?: boolean;
  zig?: Release | 'auto';
  /** What `auto` came to when the snippet was shared. It chooses that again, and is as lenient as it was then. */
  pinned?: Release;
  /** Run the `test` blocks even if there is a `main`. */
  test?: boolean;
  /** Run only the test at this index of `Run.testNames`. */
  onlyTest?: number;
  /** Run the tests from this index on, as one process would: up to the first that crashes. */
  firstTest?: number;
  /** What the engine can't compile, or a module that is missing, stops only the code that gets there. */
  defersGaps?: boolean;
  keepGoing?: boolean;
  stdin?: Uint8Array;
  /** A read of `stdin` ends at a line's end, as at a terminal. Otherwise it takes all that fits, as from a pipe. */
  stdinByLine?: boolean;
  /** The in-memory working directory, which `@import` and `@embedFile` see too. Keys are paths from there. */
  files?: Record<string, Uint8Array>;
  /** For `main`, or for each test. */
  maxSteps?: number;
  /**
   * Steps of the user's code whose calls into std are stepped too. std's steps come between the user's, whose
   * places, visits and snapshots stay as they are.
   */
  intoStd?: readonly Visit[];
  /** A path under std, such as `mem.zig`: run that file's `test` blocks instead of the snippet. */
  stdTests?: string;
}

/**
 * Where std's source comes from. Paths are relative to std's folder, such as `mem/Allocator.zig`;
 * our overlays are under `overlay/`.
 */
export interface StdSource {
  /** Null if there is no such file; undefined if it must be loaded first. */
  read(path: string): string | null | undefined;
  /** Makes `read` answer for `path`. Rejects if that fails, and can then be called again. */
  load(path: string): Promise<void>;
}

/** A program being recorded. Steps already recorded can be looked at while it goes on. */
export interface Run {
  /** The snippet's `test` blocks, in order. */
  readonly testNames: readonly string[];
  /** The tests that have ended so far. Left out if nothing ran. */
  readonly endedTests?: readonly EndedTest[];
  /** The same program in a fresh process, from that test on. Left out if nothing ran. */
  fromTest?(firstTest: number): Run;
  /** Why `auto` went back to an older release, if it did. */
  readonly releaseReason?: string;
  /** The paths of the `files` that were imported or embedded. */
  readonly usedFiles?: readonly string[];
  /** What a run that has ended would have needed more of. Left out if nothing ran. */
  readonly unmet?: Unmet;
  /** As in the report. */
  readonly files?: readonly string[];
  readonly steps: number;
  /** The user's own compile-time code, which ran before step 1. Left out if the snippet didn't compile. */
  readonly comptime?: ComptimeRun;
  readonly events: readonly TraceEvent[];
  /** Null until the run has ended. */
  readonly report: Report | null;
  /** Records for about this long, then resolves to whether the run has ended. */
  advance(milliseconds: number): Promise<boolean>;
  /**
   * The run has outgrown its record. Looking at a step may then mean running the program again, which is slow, though
   * `position` is as cheap as ever.
   */
  readonly isLong?: boolean;
  /** While a long run goes over its steps again, to check or to explain them: how far it has got. */
  readonly repeating?: number;
  /** Works toward a step of a long run for about this long, and gives the step reached. Looking at that is quick. */
  prepare?(step: number, milliseconds: number): Promise<number>;
  /** `step` is from 1 to `steps`. */
  snapshot(step: number): Snapshot;
  /** Much cheaper than a snapshot. */
  position(step: number): StepPosition;
  lifetimes(): Lifetime[];
  /** Null stands for an undefined byte. */
  bytes(step: number, block: BlockId, offset: number, length: number): (number | null)[];
  /** The nearest later or earlier step whose snapshot shows a write to these bytes. */
  findChange(step: number, block: BlockId, offset: number, size: number, direction: 1 | -1): number | null;
  /** Null if the record doesn't tell. Left out if nothing ran. Its code is loaded on the first call. */
  why?(question: WhyQuestion): Promise<Why | null>;
}

export interface Unmet {
  /** The value of `maxSteps`, if a higher one would have let `main` or a test go on. */
  maxSteps?: number;
  /** The files and folders that it tried to open and never found, by paths like those of the request's `files`. */
  paths: readonly string[];
}

export type WhyQuestion =
  /** Some bytes of a block, as the snapshot of `step` shows them. */
  | { step: number; block: BlockId; offset: number; size: number }
  /** A character of the output, counting from 0 through both streams in the order in which they were written. */
  | { printed: number };

export interface Why {
  title: Prose;
  /** The writes and copies that made the value, latest first; then the copies that were changed in its place. */
  causes: Moment[];
  /** There were earlier writes than are told. */
  isCut: boolean;
}

/** Its steps have numbers of their own, from 1. */
export interface ComptimeRun {
  /** 0 if the snippet runs no statement or function of its own at compile time. */
  readonly steps: number;
  /** There were more steps than are kept. */
  readonly isCut: boolean;
  /** It has no frames, blocks or output: all that it shows is in its `comptime`. */
  snapshot(step: number): Snapshot;
}

export interface EngineOptions {
  /** Sees the exception behind each `internal` diagnostic. */
  onInternalError?: (error: unknown) => void;
}

/** Keeps std's analysis between runs. */
export interface Engine {
  /** Compiles the snippet. After a blocking error the run has already ended, with no steps. */
  start(request: RunRequest): Promise<Run>;
}

/** Lines of the snippet that an edit replaces, without their endings. */
export interface Hunk {
  /** The first line that is removed, or the one before which the new ones go. */
  line: number;
  /** Left out for the root file. */
  file?: string;
  removed: string[];
  added: string[];
}

/** An edit that was run, and found to remove a finding. */
export interface CheckedFix {
  /** What it does. */
  summary: Prose;
  /** How the edited program ran. */
  check: string;
  /** The root file's whole text after the edit. */
  source: string;
  /** The whole text of each other file that it changes, by path. */
  files?: Record<string, string>;
  hunks: Hunk[];
}
