import type { Engine, EngineOptions, Run, RunRequest, StdSource } from './api.ts';
import {
  commandLineOf,
  compileSnippet,
  internalRejection,
  rejection,
  type Attempt,
  type Compiled,
  type Leniency,
} from './driver/compile-snippet.ts';
import { chooseRelease } from './driver/choose-release.ts';
import { createHost } from './machine/host/index.ts';
import type { Release, Report } from './report.ts';
import { CompileError, Compiler, FileNeeded } from './sema/index.ts';
import { StdLibrary } from './stdlib/library.ts';
import { endedRun, type Interruption, type RunOptions } from './run/run.ts';
import { startRun } from './run/whole-run.ts';
import { rootPathOf } from './modules.ts';

/** How much of an old program `auto` runs ahead, to see whether it fails. */
const REHEARSED_STEPS = 2000;
const REHEARSED_SLICES = 40;

export function createEngine(std: StdSource, options: EngineOptions = {}): Engine {
  const library = new StdLibrary(std);
  let compiler = new Compiler(library);

  /** What was kept between runs may be half built, so it goes. */
  function onInternalError(error: unknown): void {
    compiler = new Compiler(library);
    options.onInternalError?.(error);
  }

  async function attempt(
    request: RunRequest,
    used: Set<string>,
    release: Release,
    leniency?: Leniency,
  ): Promise<Attempt> {
    for (;;) {
      try {
        return compileSnippet(compiler, request, used, release, leniency);
      } catch (error) {
        if (!(error instanceof FileNeeded)) {
          onInternalError(error);
          return internalRejection(release, error);
        }
        await std.load(error.path);
      }
    }
  }

  /** std's functions are analysed when first called, so a run can meet what compiling can. */
  function interpret(error: unknown, release: Release): Interruption | null {
    if (error instanceof FileNeeded) return { wait: std.load(error.path) };
    return error instanceof CompileError ? rejection(release, error, []) : null;
  }

  function optionsOf(compiled: Compiled, request: RunRequest): RunOptions {
    const { stdin = new Uint8Array(), stdinByLine = false, files = {} } = request;
    return {
      ...compiled,
      request,
      newHost: () =>
        createHost({ commandLine: commandLineOf(request), stdin: { bytes: stdin, byLine: stdinByLine }, files }),
      interpret: (error) => interpret(error, compiled.release),
      onInternalError,
    };
  }

  async function runOf(compiled: Compiled, request: RunRequest): Promise<Run> {
    const options = optionsOf(compiled, request);
    if (!request.intoStd?.length) return startRun(options);
    const { RunIntoStd } = await import('./run/into-std/index.ts');
    return new RunIntoStd(startRun(options), options);
  }

  async function rehearse(compiled: Compiled, request: RunRequest): Promise<Report | null> {
    const run = startRun(optionsOf(compiled, { ...request, maxSteps: REHEARSED_STEPS }));
    for (let slice = 0; slice < REHEARSED_SLICES && !run.report; slice++) await run.advance(0);
    return run.report;
  }

  async function start(request: RunRequest): Promise<Run> {
    const { zig = 'auto' } = request;
    const used = new Set<string>();
    const { chosen, reason } =
      zig === 'auto'
        ? await chooseRelease(
            (release, leniency) => attempt(request, used, release, leniency),
            (compiled) => rehearse(compiled, request),
            request.pinned,
          )
        : { chosen: await attempt(request, used, zig), reason: undefined };
    return Object.assign('program' in chosen ? await runOf(chosen, request) : endedRun(chosen, rootPathOf(request)), {
      releaseReason: reason,
      usedFiles: [...used],
      fromTest:
        'program' in chosen ? (firstTest: number) => startRun(optionsOf(chosen, { ...request, firstTest })) : undefined,
    });
  }

  return { start };
}
