import type { Run, Snapshot } from '../../../engine/index.ts';

/** A call that took more steps than this isn't looked past. */
const LONGEST_CALL = 200_000;

/** The frames that are at the snapshot's line. With threads or recursion there may be several. */
function framesAtLine({ frames, line, file }: Snapshot, depth: number): number[] {
  const isThere = (frame: Snapshot['frames'][number]): boolean => frame.line === line && frame.file === file;
  return frames
    .filter((frame) => frame.state === 'live' && frame.depth === depth && isThere(frame))
    .map(({ id }) => id);
}

/** The line that the frame of `step` has just finished, with the calls in it. Null as a call begins. */
export function lineJustRun(run: Run, step: number): { line: number; frame: number } | null {
  const { depth } = run.position(step);
  let earlier = step - 1;
  while (earlier >= 1 && step - earlier < LONGEST_CALL && run.position(earlier).depth > depth) earlier--;
  if (earlier < 1 || run.position(earlier).depth !== depth) return null;
  const [then, now] = [earlier, step].map((each) => framesAtLine(run.snapshot(each), depth));
  const isOneFrame = then.length === 1 && now.length === 1 && then[0] === now[0];
  return isOneFrame ? { line: run.position(earlier).line, frame: now[0] } : null;
}
