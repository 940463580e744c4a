/** Finding a step by where the program is at it. */
import { isSamePlace, type Place, type StepPosition, stdPathOf } from '../../../engine/index.ts';

export interface Positions {
  readonly steps: number;
  position(step: number): StepPosition;
}

export type Move =
  | { to: 'over' | 'out' }
  | { to: 'lines'; lines: Place[]; direction: 1 | -1 }
  /** Out of std, however deep. */
  | { to: 'own-code'; direction: 1 | -1 };

function stopsAt(at: StepPosition, move: Move, { depth, thread }: StepPosition): boolean {
  if (move.to === 'lines') return move.lines.some((line) => isSamePlace(line, at));
  if (move.to === 'own-code') return stdPathOf(at.file) === null;
  return at.thread === thread && at.depth <= (move.to === 'over' ? depth : depth - 1);
}

function afterThread(run: Positions, thread: number): number {
  let last = run.steps;
  while (run.position(last).thread !== thread) last--;
  return Math.min(last + 1, run.steps);
}

/** The step that `move` leads to from `from`; null if there is none. */
export function findStep(run: Positions, from: number, move: Move): number | null {
  const start = run.position(from);
  const direction = 'direction' in move ? move.direction : 1;
  for (let step = from + direction; step >= 1 && step <= run.steps; step += direction) {
    if (stopsAt(run.position(step), move, start)) return step;
  }
  // A thread that has ended leads on to whichever runs next.
  return 'direction' in move || start.thread === undefined ? null : afterThread(run, start.thread);
}
