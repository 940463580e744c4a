/** The record of a thread or a task. It outlives the thread. */
import type { Block } from './block.ts';
import type { Pointer } from './datum.ts';
import type { Activation, Instant, Site } from './history.ts';

/** In the order of `host.ThreadKind`. A `job` is a pool's, and a `member` an `Io.Group`'s. */
export const THREAD_KINDS = ['thread', 'job', 'future', 'member'] as const;
export type ThreadKind = (typeof THREAD_KINDS)[number];

export type ThreadStatus = 'ready' | 'sleeping' | 'waiting' | 'joining' | 'ended';

export interface SharedRead {
  readonly block: Block;
  readonly offset: number;
  readonly size: number;
  readonly mark: number;
}

/** How a thread stands while another runs. */
export interface Standing {
  readonly status: ThreadStatus;
  readonly hasRun: boolean;
  /** Its innermost call of the user's, and the place in that. */
  readonly activation: Activation | null;
  readonly site: Site | null;
  /** Its next op begins a step. */
  readonly isBetweenSteps: boolean;
  /** The thread that it is joining. */
  readonly target: number;
  /** What it waits on. */
  readonly on: Pointer | null;
  /** What it had just read, if it was interrupted for that. */
  readonly read: SharedRead | null;
}

export interface ThreadRecord {
  /** 0 is the main thread. */
  readonly id: number;
  readonly kind: ThreadKind;
  readonly started: Instant;
  readonly stackSize: number;
  /** As `step` begins. It is out of date for the thread that takes the step, and undefined for one not yet started. */
  standingAt(step: number): Standing | undefined;
  /** What used up its handle. Being reported as left over counts as a detach. */
  claim: { readonly isDetach: boolean; readonly at: Instant; readonly by: number } | null;
}

export const isTask = ({ kind }: ThreadRecord): boolean => kind === 'future' || kind === 'member';

export const threadName = (thread: ThreadRecord): string =>
  thread.id === 0 ? 'the main thread' : `${isTask(thread) ? 'task' : 'thread'} ${thread.id}`;
