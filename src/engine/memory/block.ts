/** A range of addresses with a birth and a death. */
import type { StructType, Type } from '../types/type.ts';
import type { Cell, Spelling } from '../types/value.ts';
import { callsLibc, NEVER, type Activation, type Instant, type Slot } from './history.ts';
import { countUpTo } from './search.ts';
import type { Space } from './space.ts';

/** One allocator, told apart by its `ptr` and `vtable`. */
export interface Owner {
  readonly kind: 'general' | 'arena' | 'fixed' | 'pool' | 'custom';
  readonly context: number;
  readonly table: Block | null;
  /** The block that `ptr` points into. */
  readonly home: Block | null;
  /** As the user first wrote it. */
  name: string | null;
}

export interface Death {
  readonly at: Instant;
  /** `dropped`: with the block it was cut from. `reused`: its range was handed out again. */
  readonly cause: 'freed' | 'moved' | 'reset' | 'dropped' | 'reused';
  /** Where growth moved it. */
  readonly successor: Block | null;
}

/** One of the arrays that a container keeps side by side in one allocation. */
export interface Column {
  readonly name: string;
  readonly type: Type;
  readonly offset: number;
  readonly count: number;
}

export class Allocation {
  owner: Owner | null = null;
  /** The type of its elements, where the call that made it tells. */
  element: Type | null = null;
  /** Made by `create`: one item and not an array. */
  isSingle = false;
  columns: Column[] | null = null;
  /** The sizes it had before each resize in place. */
  earlierSizes: { step: number; size: number }[] | null = null;
  /** The step during which an allocation was first cut from it. */
  firstCut = NEVER;
  /** Its place among the user's allocations. */
  number = -1;
  /** The number that it is shown with, or 0 for none; -1 until that is settled. */
  shownNumber = -1;
  death: Death | null = null;
  leaked: Instant | null = null;

  constructor(
    readonly born: Instant,
    /** The block it was cut from; null if it came from a general-purpose allocator. */
    readonly parent: Block | null,
    /** Which general-purpose allocator that was, or 0. */
    readonly heap: number,
    /** As it was asked for. 0 for a pool's item. */
    public align: number,
  ) {}
}

/** Sees accesses to a block before they happen. */
export interface Watch {
  readonly seesReads: boolean;
  /** `via` is the provenance of the pointer: the block, or an alias of it. */
  notice(via: Block, offset: number, size: number, isWrite: boolean): void;
  /** The block has just died. */
  noticeEnd?(): void;
}

export class Block {
  /** An access that ends within the limit needs no other check. -1 sends every access down the slow path. */
  readLimit: number;
  writeLimit: number;
  state: 'live' | 'out-of-scope' | 'dead' = 'live';
  /** An alias is a provenance of its own for the same bytes. This is the block that it stands for. */
  aliasOf: Block | null = null;
  /** The alias for pointers that were made from an integer. */
  guess: Block | null = null;
  /** Its number in the journal, once a pointer to it has been recorded; -1 if all of those are forgotten. */
  targetNumber = 0;
  /** The allocations cut from it, by address. A freed one stays until its range is taken, so that no others move. */
  children: Block[] | null = null;
  watches: Watch[] | null = null;
  /** Its aliases that have its limits, so that an access through them is as fast. */
  twins: Block[] | null = null;

  /** For a local in a loop: the alias of this round's pointers, which has its limits too. */
  round: Block | null = null;

  /** What the bytes that were last copied into it were written as. */
  spelling: Spelling | null = null;

  /** The first struct that `@fieldParentPtr` took it to be a field of, and that doesn't fit in it. */
  soughtParent: { readonly type: StructType; readonly field: string; readonly at: Instant } | null = null;

  cell: Cell | null = null;
  slot: Slot | null = null;
  activation: Activation | null = null;
  allocation: Allocation | null = null;
  /** For a local: the step during which it was last declared, and when its scope last ended. */
  bornStep = 0;
  scopeEnd: Instant | null = null;
  /** For a copy of a `threadlocal`: whose it is. Its scope ends with that thread. */
  declare thread?: number;

  constructor(
    /** 0 for std's own, whose writes aren't recorded. */
    readonly id: number,
    readonly space: Space,
    readonly index: number,
    public size: number,
    readonly isReadOnly: boolean,
  ) {
    this.readLimit = size;
    this.writeLimit = isReadOnly ? -1 : size;
  }

  get address(): number {
    return this.space.address + this.index;
  }

  get real(): Block {
    return this.aliasOf === null ? this : this.aliasOf.real;
  }

  contains(address: number, size: number): boolean {
    return address >= this.address && address + size <= this.address + this.size;
  }

  alias(): Block {
    const alias = new Block(this.id, this.space, this.index, -1, true);
    alias.aliasOf = this;
    return alias;
  }

  setState(state: Block['state']): void {
    this.state = state;
    if (this.watches !== null && state === 'dead') for (const watch of this.watches) watch.noticeEnd?.();
    this.updateLimits();
  }

  watch(watch: Watch): void {
    this.watches = appended(this.watches, watch);
    this.updateLimits();
  }

  unwatch(watch: Watch): void {
    const rest = this.watches?.filter((other) => other !== watch);
    this.watches = rest?.length ? rest : null;
    this.updateLimits();
  }

  /** Gives the provenance for a new round of a loop. That of the last keeps when it began and ended. */
  beginRound(step: number, clock: { now(): Instant }): Block {
    const last = this.round;
    if (last) {
      last.readLimit = last.writeLimit = -1;
      last.bornStep = this.bornStep;
      last.scopeEnd = this.state === 'live' ? clock.now() : this.scopeEnd;
    }
    this.bornStep = step;
    this.round = this.alias();
    this.setState('live');
    return this.round;
  }

  addTwin(alias: Block): void {
    (this.twins ??= []).push(alias);
    this.updateLimits();
  }

  dropTwin(alias: Block): void {
    this.twins = this.twins?.filter((twin) => twin !== alias) ?? null;
    alias.readLimit = alias.writeLimit = -1;
  }

  updateLimits(): void {
    const { watches } = this;
    const limit = this.state === 'live' ? this.size : -1;
    this.readLimit = watches !== null && watches.some((watch) => watch.seesReads) ? -1 : limit;
    this.writeLimit = this.isReadOnly || watches !== null ? -1 : limit;
    if (this.round !== null) {
      this.round.readLimit = this.readLimit;
      this.round.writeLimit = this.writeLimit;
    }
    if (this.twins === null) return;
    for (const twin of this.twins) {
      twin.readLimit = this.readLimit;
      twin.writeLimit = this.writeLimit;
    }
  }
}

/** Most such lists keep one item, and pushing to an empty array would reserve room for 17. */
export function appended<Item>(items: Item[] | null | undefined, item: Item): Item[] {
  if (!items) return [item];
  items.push(item);
  return items;
}

/** The last of `blocks`, which are sorted by address, that starts at or before `address`. */
export function blockBefore(blocks: readonly Block[], address: number): Block | undefined {
  return blocks[countUpTo(blocks, address, (block) => block.address) - 1];
}

/** The live allocation cut from `parent` that holds the range. */
export function childAt({ children }: Block, address: number, size: number): Block | null {
  const child = children && blockBefore(children, address);
  return child?.contains(address, size) && child.state !== 'dead' ? child : null;
}

export const isFromLibc = ({ allocation }: Block): boolean => allocation !== null && callsLibc(allocation.born.site);
