/** The quick loop is worth fetching, and compiling, only once a program has run for a while. */
import type { Machine } from '../machine.ts';

const SLICES_BEFORE_LOADING = 20;

/** Whether it is there makes no difference to what a run does. */
export const quick: { run: ((machine: Machine) => void) | null } = { run: null };

export function loadQuickLoopAfter(slices: number): void {
  if (slices !== SLICES_BEFORE_LOADING) return;
  import('./loop.ts').then(({ runQuickly }) => (quick.run = runQuickly)).catch(() => undefined);
}
