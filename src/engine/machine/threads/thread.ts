import type { Integer, Pointer } from '../../memory/datum.ts';
import type { Instant } from '../../memory/history.ts';
import { countUpTo } from '../../memory/search.ts';
import type { SharedRead, Standing, ThreadKind, ThreadRecord, ThreadStatus } from '../../memory/thread.ts';
import type { Frame } from '../frame.ts';
import { isStep } from '../lower/function.ts';

export class Thread implements ThreadRecord {
  status: ThreadStatus = 'ready';
  /** The thread that it is joining, or the address that it waits on. */
  target = 0;
  on: Pointer | null = null;
  /** When its wait runs out, if it has a limit. */
  deadline: Integer | null = null;
  /** Counts the waits of all threads, so that the longest waiter is woken first. */
  ticket = 0;
  /** The address of the `Io.Threaded` that runs it. */
  owner = 0;
  /** Its future is memory from an allocator that fails a test for a leak. */
  failsTestIfDropped = false;
  hasRun = false;
  /** Its last wait was ended by a wake of its address. */
  wasSignalled = false;
  claim: ThreadRecord['claim'] = null;
  /** Side by side. A thread that parks in one place again and again adds to neither. */
  readonly standings: Standing[] = [];
  readonly notedSteps: number[] = [];

  constructor(
    readonly id: number,
    readonly kind: ThreadKind,
    readonly started: Instant,
    readonly stackSize: number,
    /** Stale while the thread runs. */
    public frame: Frame,
  ) {}

  /** Records how it stands after `step`. Its frame must be up to date. */
  note(step: number, read: SharedRead | null = null): void {
    const { standings, status, target, on, frame, hasRun } = this;
    const user = status === 'ended' ? null : frame.user;
    const activation = user && user.activation;
    const isBetweenSteps = isStep(frame.ops[frame.pc]);
    // It stands before its next statement, with what the last one declared.
    const isBeforeStatement = isBetweenSteps && user === frame && status === 'ready';
    const site = (isBeforeStatement ? frame.code.sites?.[frame.pc] : user?.site) ?? null;
    const last = standings.length > 0 ? standings[standings.length - 1] : null;
    const isInPlace = last !== null && last.site === site && last.activation === activation && last.hasRun === hasRun;
    const isAsBefore = isInPlace && last.status === status && last.target === target && last.read === read;
    if (isAsBefore && last.isBetweenSteps === isBetweenSteps) return;
    standings.push({ status, hasRun, isBetweenSteps, target, on, read, activation, site });
    this.notedSteps.push(step);
  }

  standingAt(step: number): Standing | undefined {
    return this.standings[countUpTo(this.notedSteps, step - 1, (noted) => noted) - 1];
  }
}
