/** The steps of the user's compile-time code, which are counted apart from those of the run. */
import type { ComptimeRun } from '../api.ts';
import { summariseComptime } from '../explain/comptime-steps.ts';
import type { Program } from '../ir/program.ts';
import { plainText } from '../prose.ts';
import { comptimeStepView } from '../snapshot/comptime.ts';
import { placeIn } from '../trace/places.ts';

export function comptimeRunOf(program: Program): ComptimeRun {
  const record = program.comptime;
  const { steps, isCut } = record.steps();
  return {
    steps: steps.length,
    isCut,
    snapshot(step) {
      if (!Number.isInteger(step) || step < 1 || step > steps.length)
        throw new RangeError(`step ${step} of compile time is not from 1 to ${steps.length}`);
      const soFar = steps.slice(0, step);
      const summary = summariseComptime(record, soFar);
      return {
        step,
        ...placeIn(program, steps[step - 1].frames.at(-1)!),
        ...(program.imports.size > 0 && { rootFile: program.rootFile }),
        summary: plainText(summary),
        markedSummary: summary,
        frames: [],
        blocks: [],
        output: [],
        comptime: comptimeStepView(program, soFar),
      };
    },
  };
}
