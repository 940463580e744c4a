import type { ComptimeRun, Run, StepPosition } from '../../../engine/index.ts';

/** The steps of compile time as a run of their own, so that the page moves through them as through any. */
export function compileTimeOf({ testNames, releaseReason, files }: Run, comptime: ComptimeRun): Run {
  const positions: StepPosition[] = [];
  const positionAt = (step: number): StepPosition => {
    const { line, file, comptime: view } = comptime.snapshot(step);
    return { line, file, depth: view?.frames?.length ?? 1 };
  };
  return {
    testNames,
    releaseReason,
    files,
    comptime,
    steps: comptime.steps,
    events: [],
    report: null,
    advance: () => Promise.resolve(true),
    snapshot: (step) => comptime.snapshot(step),
    position: (step) => (positions[step] ??= positionAt(step)),
    lifetimes: () => [],
    bytes: () => [],
    findChange: () => null,
  };
}
