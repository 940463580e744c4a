/** What is known of the two sides of a data race. */
import type { AtomicOrder } from '../ir/instructions.ts';
import type { Block } from './block.ts';
import type { Instant, Site } from './history.ts';

/** What a thread did, and when. */
export interface Deed {
  readonly thread: number;
  readonly step: number;
  readonly site: Site;
  /** The row of its innermost call of the user's. */
  readonly call: number;
}

/** The mutexes that a thread holds, the latest first. */
export interface HeldLock {
  readonly block: Block;
  readonly offset: number;
  readonly outer: HeldLock | null;
}

export interface Access extends Deed {
  readonly offset: number;
  readonly size: number;
  readonly isWrite: boolean;
  readonly isAtomic: boolean;
  /** The thread's own reading of its vector clock. */
  readonly lane: number;
  readonly time: number;
  readonly held: HeldLock | null;
}

export interface AtomicDeed extends Deed {
  readonly order: AtomicOrder;
  readonly block: Block;
  readonly offset: number;
  readonly size: number;
}

/** One thread read, atomically, what another had stored. */
export interface Signal {
  readonly sent: AtomicDeed;
  readonly received: AtomicDeed;
}

export interface DataRace {
  readonly kind: 'data-race';
  readonly block: Block;
  readonly earlier: Access;
  readonly later: Access;
  /** The later one is the end of the block: a free, or its function's return. */
  readonly isEnd: boolean;
  /** The last that the later thread heard from the earlier, if that was sent after the earlier access. */
  readonly signal: Signal | null;
  /** When the later thread last slept. */
  readonly slept: Pick<Instant, 'step' | 'site'> | null;
}
