/** The views of the steps around the one on show, fetched ahead so that a single step is drawn in one frame. */
import { ask, engine } from '../run/engine.ts';
import { statusOf } from '../run/phases.ts';
import { getRun } from '../run/state.ts';
import type { View } from '../run/worker/session.ts';
import { getStepping, setStepping } from './state.ts';

/** Longer than the gap between a scrubber's moves, and shorter than that between a held key's repeats. */
const PAUSE = 20;

interface Kept {
  answer: Promise<View | undefined>;
  view?: View;
}

const kept = new Map<number, Kept>();
const listeners = new Set<(view: View) => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

export function forgetViews(): void {
  clearTimeout(timer);
  kept.clear();
}

/** Returns the function that stops listening. */
export function onViewAhead(listener: (view: View) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function viewAtHand(step: number): View | undefined {
  return kept.get(step)?.view;
}

/** In a long run it may only get nearer to the step, so that the viewer can change their mind on the way. */
export async function fetchView(step: number): Promise<View | undefined> {
  clearTimeout(timer);
  const reached = getRun().isLong ? await ask((session) => session.prepare(step)) : step;
  const replayed = reached === undefined || reached === step ? null : reached / step;
  if (replayed !== getStepping().replayed) setStepping({ replayed });
  if (reached !== step) return undefined;
  const ahead = kept.get(step);
  return (ahead && (await ahead.answer)) ?? ask((session) => session.view(step));
}

async function fetchAhead(step: number): Promise<void> {
  if (step < 1 || step > getRun().steps) return;
  const entry = kept.get(step) ?? { answer: engine.ask((session) => session.view(step)).catch(() => undefined) };
  kept.set(step, entry);
  const view = (entry.view = await entry.answer);
  if (view && getStepping().step !== step) for (const listener of listeners) listener(view);
}

/** While a run is recorded, the worker has better to do, and its findings are yet to be marked. */
export function keepViewsAround(view: View): void {
  if (statusOf(getRun()) !== 'ended' || getRun().isLong) return;
  const { step } = view.snapshot;
  for (const other of kept.keys()) if (Math.abs(other - step) > 1) kept.delete(other);
  kept.set(step, { answer: Promise.resolve(view), view });
  clearTimeout(timer);
  // A failure is told only if the viewer goes to that step.
  timer = setTimeout(() => void Promise.allSettled([step + 1, step - 1].map(fetchAhead)), PAUSE);
}
