/** Which lessons of the course are done, in the browser's storage. Where that is blocked, it lasts for the visit. */
import gallery from 'virtual:gallery';
import type { Walkthrough } from '../../share/walkthrough.ts';
import { attempt } from '../ui/attempt.ts';
import { offerUndo } from '../ui/notices.tsx';
import { createSlice } from '../ui/slice.ts';

const KEY = 'wherebytes:done';

const stored = (): string[] => attempt(() => localStorage.getItem(KEY)?.split(' ')) ?? [];

const progress = createSlice({ done: stored() });

export const useDone = (): string[] => progress.use((state) => state.done);

// Another tab has finished a lesson.
addEventListener('storage', ({ key }) => key === KEY && progress.set({ done: stored() }));

function store(done: string[]): void {
  progress.set({ done });
  attempt(() => localStorage.setItem(KEY, done.join(' ')));
}

export function markDone({ name }: Walkthrough): void {
  const { done } = progress.get();
  if (!done.includes(name)) store([...done, name]);
}

export function forgetProgress(): void {
  const { done } = progress.get();
  store([]);
  offerUndo('No lesson is marked as done.', () => store(done));
}

/** The first that isn't done after the one that was done last, or else before it. */
export function nextToDo(done: string[]): Walkthrough | undefined {
  const last = gallery.findIndex(({ name }) => name === done.at(-1));
  return [...gallery.slice(last + 1), ...gallery].find(({ name }) => !done.includes(name));
}
