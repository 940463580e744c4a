import type { ThreadRecord } from '../../memory/thread.ts';
import { code, type Prose } from '../../prose.ts';
import type { Past } from '../../trace/past.ts';

export { isTask, threadName } from '../../memory/thread.ts';

export const threadsOf = (past: Past): readonly ThreadRecord[] => past.machine.scheduler?.all ?? [];

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** The call that waits for it. */
export const waitingCall = (thread: ThreadRecord): Prose =>
  code(thread.kind === 'thread' ? 'join()' : thread.kind === 'job' ? 'WaitGroup.wait()' : 'await()');
