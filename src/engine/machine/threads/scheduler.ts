/** Runs one thread at a time, in an order that the seed decides. A run that never starts one or waits has none. */
import type { Atomic } from '../../ir/instructions.ts';
import type { Block } from '../../memory/block.ts';
import { Pointer, sum, type Datum, type Integer } from '../../memory/datum.ts';
import { stdCalleeAt } from '../../memory/history.ts';
import { countUpTo } from '../../memory/search.ts';
import { STACK_LIMIT } from '../../memory/stack.ts';
import { threadName, type SharedRead, type ThreadKind, type ThreadStatus } from '../../memory/thread.ts';
import { hasThreadSafeArena, isArenaFile, isSelect, isUninterruptible } from '../../stdlib/known/threads.ts';
import type { FunctionValue } from '../../types/value.ts';
import type { Frame, Op } from '../frame.ts';
import { Halt, type Ending } from '../halt.ts';
import { MAX_THREADS, STEPS_PER_TURN } from '../limits.ts';
import { isStep } from '../lower/function.ts';
import type { Machine } from '../machine.ts';
import type { ThreadState } from '../timeline.ts';
import { InTurn, Shuffled, type Order, type Parting, type Queues } from './orders.ts';
import { Races } from './races.ts';
import { Thread } from './thread.ts';

/** So many frames are searched for a function that mustn't be interrupted. */
const MAX_SEARCHED_FRAMES = 32;
const MAX_NAMED_WAITERS = 4;

export class Scheduler implements Queues {
  /** By id. The main thread keeps id 0 from one test to the next. */
  readonly all: Thread[] = [];
  alive: Thread[] = [];
  sleepers: Thread[] = [];
  readyCount = 1;
  current: Thread;
  /** Null until there is a second thread. */
  races: Races | null = null;
  /** The program has started a thread, or asked for a task. */
  isConcurrent = false;
  /** It has put a lock around an allocator, and the overlay of that lock takes none. */
  trustsAllocators = false;
  isDeadlocked = false;
  /** Why the running thread gives way after this op, if it does. */
  parting: Parting | null = null;
  /** It has spent a whole slice in std, and gives way at its next atomic access, in case it is spinning. */
  isOverdue = false;
  private readonly order: Order;
  /** By the step that shows how `main` or a test ended: the thread that was running, which may have had no frame. */
  private readonly enders = new Map<number, number>();
  private tickets = 0;
  private read: SharedRead | null = null;
  /** How often in a row the running thread could not be interrupted. */
  private refusals = 0;
  /** The threads before this id belong to earlier tests. */
  private firstOfEntry = 1;

  constructor(readonly machine: Machine) {
    const { schedule } = machine.options;
    this.order = schedule ? new Shuffled(this, schedule) : new InTurn(this);
    // `runOps` takes over with the next slice.
    if (schedule) machine.fuel = 0;
    this.current = new Thread(0, 'thread', machine.now(), STACK_LIMIT, machine.frame);
    this.current.hasRun = true;
    this.all.push(this.current);
    this.alive.push(this.current);
  }

  get steps(): number {
    return this.machine.timeline.count;
  }

  /** The threads that the running test or `main` started. */
  get started(): Thread[] {
    return this.all.slice(this.firstOfEntry);
  }

  /** Abandons all but the main thread, when `main` or a test is over. Gives the frames that they were in. */
  abandon(): Frame[] {
    const frames = this.parkedFrames();
    for (const thread of this.alive) {
      thread.status = thread.id === 0 ? 'ready' : 'ended';
      thread.deadline = null;
      thread.note(this.steps);
    }
    this.enders.set(this.steps, this.current.id);
    this.races?.forget();
    this.enter(this.all[0]);
    Object.assign(this, { alive: [this.current], sleepers: [], readyCount: 1, parting: null });
    this.firstOfEntry = this.all.length;
    return frames;
  }

  parkedFrames(): Frame[] {
    return this.alive.filter((thread) => thread !== this.current).map(({ frame }) => frame);
  }

  /** The thread that takes a step. */
  threadAt(step: number): Thread {
    const { timeline } = this.machine;
    return this.all[this.enders.get(step) ?? Math.max(timeline.calls.threadOf(timeline.callAt(step)), 0)];
  }

  /** Where the threads other than `running` stand as `step` begins, of those that are in the user's code. */
  parkedAt(step: number, running = this.enders.get(step) ?? 0): ThreadState[] {
    return this.all.flatMap((thread) => {
      const { activation, site } = (thread.id !== running && thread.standingAt(step)) || {};
      return activation && site ? [{ activation, site }] : [];
    });
  }

  spawn(fn: FunctionValue, context: Datum, kind: ThreadKind, stackSize: number): Thread {
    const { machine } = this;
    if (this.alive.length > MAX_THREADS) machine.halt('limit', `more than ${MAX_THREADS} threads are alive`);
    const id = this.all.length;
    const thread = new Thread(id, kind, machine.now(), stackSize, machine.firstFrame(fn, id, stackSize));
    thread.frame.registers[0] = context;
    thread.note(this.steps);
    this.all.push(thread);
    this.alive.push(thread);
    this.readyCount++;
    this.isConcurrent = true;
    this.order.noteProgress();
    (this.races ??= new Races(this)).spawn(thread);
    machine.pauseWithin(this.order.turnLength());
    return thread;
  }

  /** Parks the running thread once its host call has returned. */
  block(status: Exclude<ThreadStatus, 'ready'>, target: number, deadline: Integer | null = null): void {
    const { current, sleepers } = this;
    current.status = status;
    current.target = target;
    current.on = null;
    current.wasSignalled = false;
    current.deadline = deadline;
    current.ticket = this.tickets++;
    this.readyCount--;
    this.parting = 'other';
    if (deadline === null) return;
    let index = sleepers.length;
    for (; index > 0 && (sleepers[index - 1].deadline ?? 0) > deadline; index--) sleepers[index] = sleepers[index - 1];
    sleepers[index] = current;
  }

  /** One that `runsNext` is never seen to be ready. */
  wake(thread: Thread, runsNext = false): void {
    if (thread.status === 'ready' || thread.status === 'ended') return;
    if (thread.status !== 'joining') this.order.noteProgress();
    if (thread === this.sleepers[0]) this.sleepers.shift();
    else if (thread.deadline !== null) this.sleepers.splice(this.sleepers.indexOf(thread), 1);
    thread.status = 'ready';
    thread.deadline = null;
    this.readyCount++;
    if (!runsNext) thread.note(this.steps);
  }

  passTime(nanoseconds?: number): boolean {
    const { machine } = this;
    const deadline = this.sleepers[0].deadline ?? 0;
    const reached = nanoseconds === undefined ? deadline : sum(machine.clock, nanoseconds);
    if (deadline > machine.clock) machine.clock = reached < deadline ? reached : deadline;
    return reached >= deadline;
  }

  wakeEarliest(runsNext: boolean): Thread {
    const thread = this.sleepers[0];
    this.wake(thread, runsNext);
    return thread;
  }

  /** The running thread's function has returned. */
  finish(): void {
    const { current, alive, machine } = this;
    // A task's or a job's thread would go on to other work, with its `threadlocal`s.
    if (current.kind === 'thread') machine.memory.statics.endThread(current.id, machine.now());
    this.block('ended', 0);
    alive.splice(countUpTo(alive, current.id, ({ id }) => id) - 1, 1);
    for (const thread of alive) if (thread.status === 'joining' && thread.target === current.id) this.wake(thread);
    this.switchThread();
  }

  /** Before a step, when the turn is over. Whether another thread runs first. */
  endTurn(frame: Frame): boolean {
    this.machine.pauseWithin(this.order.turnLength());
    if (this.alive.length === 1 || (this.machine.options.schedule && !this.isInterruptible())) return false;
    frame.pc--;
    this.switchThread();
    return true;
  }

  switchThread(): void {
    const { machine, current } = this;
    const parting = this.parting ?? 'preempted';
    this.parting = null;
    this.isOverdue = false;
    this.refusals = 0;
    current.frame = machine.frame;
    current.note(this.steps, this.read);
    this.read = null;
    machine.timeline.calls.keep(machine.frame.user?.activation ?? null);
    if (this.readyCount === 0 && this.sleepers.length === 0) this.stopInDeadlock();
    if (this.readyCount === 0) this.passTime();
    const isOnlySleeper = this.readyCount === 0 && !machine.options.schedule;
    const next = isOnlySleeper ? this.wakeEarliest(true) : this.order.next(current, parting);
    if (next === current) return;
    if (!next.hasRun && next.id !== 0) machine.lastSite = next.started.site;
    this.enter(next);
    machine.frame = next.frame;
    this.resume(next);
  }

  private enter(thread: Thread): void {
    this.current = thread;
    thread.hasRun = true;
    this.machine.thread = thread.id;
    this.races?.enter(thread);
  }

  /** What is left of an interrupted statement is a step of its own, so that no step has two threads' work. */
  private resume({ id, frame }: Thread): void {
    const { machine } = this;
    const { timeline } = machine;
    if (machine.options.originalOrder || !frame.user || isStep(frame.ops[frame.pc])) return;
    if (timeline.calls.threadOf(timeline.callAt(timeline.count)) !== id) machine.resumeStep(frame.user);
  }

  private stopInDeadlock(): never {
    const { machine } = this;
    const waits = this.alive.map((thread) => {
      const { status, target } = thread;
      const reason = status === 'joining' ? `${threadName(this.all[target])} to finish` : 'a lock or a signal';
      return `${threadName(thread)} waits for ${reason}`;
    });
    this.isDeadlocked = true;
    const more = waits.length > MAX_NAMED_WAITERS ? '; and more' : '';
    this.enter(this.all[0]);
    machine.frame = this.current.frame;
    const message = `deadlock: ${waits.slice(0, MAX_NAMED_WAITERS).join('; ')}${more}`;
    throw new Halt({ outcome: 'limit', message, line: machine.site.line, isDeadlock: true });
  }

  /** Under a seed, a thread may lose its turn after any op, so they run one by one. */
  runOps(): void {
    const { machine } = this;
    for (; machine.fuel > 0; machine.fuel--) {
      const { frame } = machine;
      frame.ops[frame.pc++](frame.registers, frame, machine);
      if (this.parting !== null) this.switchThread();
    }
  }

  /** The running op has read memory that others may write. */
  noteSharedRead(block: Block, offset: number, size: number): void {
    if (this.parting !== null || !this.interrupts()) return;
    this.parting = 'preempted';
    this.read = { block, offset, size, mark: this.machine.journal.commit() };
  }

  private interrupts(): boolean {
    return this.readyCount > 1 && this.order.interrupts() && this.isInterruptible();
  }

  private isInterruptible(): boolean {
    let frame: Frame | null = this.machine.frame;
    for (let count = 0; frame && count < MAX_SEARCHED_FRAMES; count++, frame = frame.caller)
      if (isUninterruptible(frame.code.stdFile)) return ++this.refusals > STEPS_PER_TURN;
    return true;
  }

  /** Runs `access`, the op of an atomic load or store, unless another thread is to run first. */
  atomically(access: Op, frame: Frame, pointer: Datum, atomic: Atomic): void {
    const { machine, races } = this;
    if (atomic.role !== 'update' && (this.isOverdue || this.interrupts())) {
      frame.pc--;
      return this.switchThread();
    }
    const isPlain = !hasThreadSafeArena(machine.options.release) && isArenaFile(frame.code.stdFile);
    const place = pointer instanceof Pointer && !isPlain ? pointer : null;
    if (place) races?.beforeAtomic(place, atomic);
    access(frame.registers, frame, machine);
    if (place) races?.afterAtomic(place, atomic);
  }

  /** How `main` or the test has ended, given the threads that it leaves. One that exits or crashes owes them nothing. */
  settle(ending: Ending): Ending {
    const { machine } = this;
    const hasReturned = this.current.id === 0 && !machine.frame.user;
    if (!hasReturned || !['ok', 'failed', 'skipped'].includes(ending.outcome)) return ending;
    this.reportLeftovers();
    return ending.outcome === 'ok' ? (machine.conclusion ?? ending) : ending;
  }

  /** Raises what was neither joined, detached, awaited nor cancelled: all of it, or one `Io.Threaded`'s. */
  reportLeftovers(owner?: number): void {
    const { machine } = this;
    for (const thread of this.started) {
      const { kind, claim, started } = thread;
      if (claim || kind === 'job' || (owner !== undefined && thread.owner !== owner)) continue;
      // A `Select` is awaited through its queue, once for each task whose function has returned.
      if (thread.frame.user === null && thread.hasRun && isSelect(stdCalleeAt(started.site)?.container)) continue;
      const isRunning = thread.status !== 'ended';
      machine.raise({ kind: kind === 'thread' ? 'unjoined-thread' : 'unawaited-task', thread, isRunning });
      thread.claim = { isDetach: true, at: machine.now(), by: this.current.id };
      if (thread.failsTestIfDropped) machine.bridge.conclude('failed', 'the test leaked memory');
    }
  }
}
