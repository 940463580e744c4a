import type { Pointer } from '../../memory/datum.ts';
import type { Instant } from '../../memory/history.ts';
import type { SharedRead, Standing, ThreadKind, ThreadRecord, ThreadStatus } from '../../memory/thread.ts';
import type { Frame } from '../frame.ts';
import { isStep } from '../lower/function.ts';

export class Thread implements ThreadRecord {
  status: ThreadStatus = 'ready';
  /** The thread that it is joining, or the address that it waits on. */
  target = 0;
  /** When its wait runs out, if it has a limit. */
  deadline: bigint | null = null;
  /** Counts the waits of all threads, so that the longest waiter is woken first. */
  ticket = 0;
  /** The address of the `Io.Threaded` that runs it. */
  owner = 0;
  /** Its future is memory from an allocator that fails a test for a leak. */
  failsTestIfDropped = false;
  hasRun = false;
  isLeftOver = false;
  on: Pointer | null = null;
  claim: ThreadRecord['claim'] = null;
  readonly standings: Standing[] = [];

  constructor(
    readonly id: number,
    readonly kind: ThreadKind,
    readonly started: Instant,
    readonly stackSize: number,
    /** Stale while the thread runs. */
    public frame: Frame,
  ) {}

  /** Records how it stands from `step` on. Its frame must be up to date. */
  note(step: number, read: SharedRead | null = null): void {
    const { standings, status, target, on, frame } = this;
    const user = status === 'ended' ? null : frame.user;
    const isBetweenSteps = isStep(frame.ops[frame.pc]);
    const standing = {
      step,
      status,
      isBetweenSteps,
      target,
      on,
      read,
      activation: user && user.activation,
      site: user?.site ?? null,
    };
    // The first stays, as the mark of a thread that hasn't run.
    standings[standings.length - Number(standings.length > 1 && standings.at(-1)?.step === step)] = standing;
  }
}
