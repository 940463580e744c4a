/** Where a run stops by itself. The stack's and the heap's limits stand with them in `memory/`. */

export const DEFAULT_MAX_STEPS = 1_000_000;

/** Operations between two steps, which is to say within one call into std. It grows with the step limit. */
export const MAX_WORK_PER_STEP = 100_000_000;

/** The step limit is the root file's. Other files may take this many steps in a row, about what one call into std may. */
export const maxStepsAway = (maxSteps: number): number =>
  Math.max(maxSteps, 20 * Math.min(maxSteps, DEFAULT_MAX_STEPS));

/** A call into std can be stepped only this early in a run, since the run is recorded again up to there. */
export const MAX_STEP_INTO_STD = DEFAULT_MAX_STEPS;

export const MAX_OUTPUT_BYTES = 16 << 20;

/** Marks are 32-bit integers. Only telling a story counts them; checking a long run doesn't. */
export const MAX_MARK = 2_000_000_000;

/** In bytes: where a run stops being recorded whole. It may take more if it is within the default step limit. */
export const RECORD = { size: 200e6, sizeOfShortRun: 450e6 };

/** After so many calls of std's functions, a run is worth fetching the shortcuts for. */
export const BUSY = { calls: 2000 };

export const MAX_THREADS = 1024;

/** How many steps a thread takes before the others get a turn. */
export const STEPS_PER_TURN = 4096;

/** The machine looks at its fuel after so many ops, and at each call and return. */
export const OPS_PER_BURST = 64;
