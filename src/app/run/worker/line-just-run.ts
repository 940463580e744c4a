import type { Run } from '../../../engine/index.ts';

/** A call that took more steps than this isn't looked past. */
const LONGEST_CALL = 200_000;

export interface LineOfFrame {
  line: number;
  frame: number;
}

/** The last line that ran at the depth of `step`, with the calls in it. Null as a call begins. */
export function lineJustRun(run: Run, step: number): LineOfFrame | null {
  const { depth } = run.position(step);
  let earlier = step - 1;
  while (earlier >= 1 && step - earlier < LONGEST_CALL && run.position(earlier).depth > depth) earlier--;
  if (earlier < 1 || run.position(earlier).depth !== depth) return null;
  const { frames, line, file } = run.snapshot(earlier);
  const there = frames.filter(
    (each) => each.state === 'live' && each.depth === depth && each.line === line && each.file === file,
  );
  // Several threads may be at one line.
  return there.length === 1 ? { line, frame: there[0].id } : null;
}
