/** Who runs next, and when sleepers wake. The clock moves only when it is read or waited for. */
import { STEPS_PER_TURN } from '../limits.ts';
import type { Thread } from './thread.ts';

export interface Queues {
  /** By id. */
  readonly alive: readonly Thread[];
  /** Those whose wait has a deadline, earliest first. */
  readonly sleepers: readonly Thread[];
  readonly readyCount: number;
  readonly steps: number;
  /** Moves the clock on by at most `nanoseconds` toward the earliest deadline. Whether it has reached that. */
  passTime(nanoseconds?: number): boolean;
  /** Ends the earliest sleeper's wait. */
  wakeEarliest(runsNext: boolean): Thread;
}

export type Parting = 'yield' | 'preempted' | 'other';

export interface Order {
  /** Some thread is ready. `current` may be, too. */
  next(current: Thread, parting: Parting): Thread;
  /** How many steps pass before the running thread is interrupted. */
  turnLength(): number;
  /** Whether to interrupt it now, between two accesses of one statement. */
  interrupts(): boolean;
  /** A thread was started or woken. */
  noteProgress(): void;
}

/** So that a sleeper wakes even while other threads never stop waking each other. */
const BUSY_ROUND_NANOSECONDS = 100_000;
/** After so many rounds in which nobody was woken, the others are taken to be waiting for the sleeper. */
const QUIET_ROUNDS = 2;

/** Seed 0: by id, each until it blocks, yields or has had its turn. Stored links rely on this very order. */
export class InTurn implements Order {
  private quietRounds = 0;

  constructor(private readonly queues: Queues) {}

  next(current: Thread): Thread {
    const { alive, sleepers } = this.queues;
    if (current === sleepers[0] && this.isDue()) return this.queues.wakeEarliest(true);
    let index = alive.findIndex(({ id }) => id > current.id);
    for (index = Math.max(index, 0); ; index = (index + 1) % alive.length) {
      const thread = alive[index];
      if (thread.status === 'ready') return thread;
      if (thread === sleepers[0] && this.isDue()) return this.queues.wakeEarliest(true);
    }
  }

  /** Counts one more round for the earliest sleeper. */
  private isDue(): boolean {
    const isIdle = this.quietRounds++ >= QUIET_ROUNDS;
    return this.queues.passTime(isIdle ? undefined : BUSY_ROUND_NANOSECONDS) && this.quietRounds > 1;
  }

  turnLength(): number {
    return STEPS_PER_TURN;
  }

  interrupts(): boolean {
    return false;
  }

  noteProgress(): void {
    this.quietRounds = 0;
  }
}

/** The longest turns of successive seeds. Short turns lose updates, and long ones let a thread get far ahead. */
const LONGEST_TURNS = [64, 4, 16, 2];
/** A sleeper waits for as much of the others' work as under seed 0. */
const PATIENCE_STEPS = (QUIET_ROUNDS + 1) * STEPS_PER_TURN;
/** A thread that has yielded so often since anything was woken is taken to be spinning. */
const SPINNING_YIELDS = 4;

/** Any other seed: a ready thread at random, for a random time. */
export class Shuffled implements Order {
  private state: number;
  private readonly longestTurn: number;
  private readonly yields = new Map<Thread, number>();
  /** The step at which time last passed, and the turns since. Turns count too, for threads that spin inside std. */
  private timePassed = 0;
  private turns = 0;

  constructor(
    private readonly queues: Queues,
    seed: number,
  ) {
    this.state = seed ^ Math.floor(seed / 2 ** 32);
    this.longestTurn = LONGEST_TURNS[seed % LONGEST_TURNS.length];
  }

  /** A counter, mixed with MurmurHash3's finaliser. */
  private below(limit: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % limit;
  }

  next(current: Thread, parting: Parting): Thread {
    const { queues, yields } = this;
    if (parting === 'yield') yields.set(current, (yields.get(current) ?? 0) + 1);
    if (queues.sleepers.length === 0) [this.timePassed, this.turns] = [queues.steps, 0];
    else if (this.isTimeToWake()) {
      queues.passTime();
      [this.timePassed, this.turns] = [queues.steps, 0];
    }
    while (queues.sleepers.length > 0 && queues.passTime(0)) queues.wakeEarliest(false);
    const others = queues.alive.filter((thread) => thread.status === 'ready' && thread !== current);
    return others.length > 0 ? others[this.below(others.length)] : current;
  }

  private isTimeToWake(): boolean {
    const { alive, steps } = this.queues;
    if (Math.max(steps - this.timePassed, ++this.turns) > PATIENCE_STEPS) return true;
    return alive.every((thread) => thread.status !== 'ready' || (this.yields.get(thread) ?? 0) >= SPINNING_YIELDS);
  }

  turnLength(): number {
    return 1 + this.below(this.longestTurn);
  }

  interrupts(): boolean {
    return this.below(2 + this.longestTurn) === 0;
  }

  noteProgress(): void {
    this.yields.clear();
  }
}
