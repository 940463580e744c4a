/** What a step's sentence says when another thread takes the next one. */
import type { Standing, ThreadRecord } from '../../memory/thread.ts';
import { say, type Prose } from '../../prose.ts';
import type { Past } from '../../trace/past.ts';
import { valueAround } from '../../trace/paths.ts';
import { briefValue } from '../brief-values.ts';
import { callAt } from '../findings/story.ts';
import { placeLabel } from '../labels.ts';
import { capitalised, threadName, threadsOf } from './names.ts';

const MAX_SEARCHED_STEPS = 50_000;

export const threadAt = (past: Past, step: number): ThreadRecord => past.machine.scheduler!.threadAt(step);

/** Null if it took none, or none for a long time. */
export function nextStepOfThread(past: Past, step: number): number | null {
  const thread = threadAt(past, step);
  const last = Math.min(past.timeline.count, step + MAX_SEARCHED_STEPS);
  for (let next = step + 1; next <= last; next++) if (threadAt(past, next) === thread) return next;
  return null;
}

/** Such as `total` as `3`. */
export function readText(past: Past, { read }: Standing): Prose | null {
  if (!read) return null;
  const { block, offset, size, mark } = read;
  const part = valueAround(block, offset, size);
  const value = part && briefValue(past, { block, ...part }, mark);
  return say`${placeLabel(past, block, offset, size)}${value ? say` as <${value}>` : ''}`;
}

/** How the thread that took `step` was left in the middle of its statement, if it was. */
export function interruption(past: Past, step: number): Prose | null {
  const thread = threadAt(past, step);
  const standing = threadAt(past, step + 1) === thread ? undefined : thread.standingAt(step + 1);
  if (!standing?.site || standing.isBetweenSteps) return null;
  const call = callAt(standing.site);
  if (standing.status === 'joining') return say`began to wait for ${threadName(threadsOf(past)[standing.target])}`;
  if (standing.status !== 'ready')
    return say`began to ${standing.status === 'sleeping' ? say`sleep` : say`wait in ${call}`}`;
  const read = readText(past, standing);
  return read ? say`was interrupted after reading ${read}` : say`gave way before it was done`;
}

/** Says who takes `step`, if that isn't who took the one before. */
export function handOver(past: Past, step: number): Prose | null {
  const [before, now] = [threadAt(past, step - 1), threadAt(past, step)];
  if (before === now || past.timeline.endings.has(step)) return null;
  const hasEnded = before.standingAt(step)?.status === 'ended';
  return hasEnded
    ? say`${capitalised(threadName(before))} has ended, and ${threadName(now)} runs.`
    : say`Now ${threadName(now)} runs.`;
}
