/** The accesses to one block that a later one might race with. Whatever is dropped here errs toward a miss. */
import type { Block, Watch } from '../../memory/block.ts';
import type { Access } from '../../memory/race.ts';
import { knows, type Clock } from './clocks.ts';

/** An access of more bytes is kept once, and not under each word. */
const WIDE = 64;
const MAX_PER_LIST = 24;

export interface Accessor {
  notice(shadow: Shadow, offset: number, size: number, isWrite: boolean): void;
  noticeEnd(shadow: Shadow): void;
}

const conflicts = (old: Access, next: Access): boolean =>
  (old.isWrite || next.isWrite) &&
  !(old.isAtomic && next.isAtomic) &&
  old.offset < next.offset + next.size &&
  next.offset < old.offset + old.size;

/** Whether whatever would race with `old` would race with `next` too, given that `old` is ordered before it. */
const covers = (next: Access, old: Access): boolean =>
  (next.isWrite || !old.isWrite) &&
  (old.isAtomic || !next.isAtomic) &&
  next.offset <= old.offset &&
  old.offset + old.size <= next.offset + next.size;

export class Shadow implements Watch {
  readonly seesReads = true;
  /** By the word in which they start. */
  private words: Map<number, Access[]> | null = null;
  private wide: Access[] | null = null;
  /** Of the accesses in `words`. */
  private widest = 0;

  constructor(
    readonly block: Block,
    private readonly accessor: Accessor,
  ) {}

  notice(_via: Block, offset: number, size: number, isWrite: boolean): void {
    this.accessor.notice(this, offset, size, isWrite);
  }

  noticeEnd(): void {
    this.accessor.noticeEnd(this);
    this.words = this.wide = null;
  }

  /** The latest access that `next` races with, writes first. Those that race are dropped, so each is told once. */
  check(next: Access, clock: Clock): Access | null {
    const { words, wide } = this;
    let found = wide && sift(wide, next, clock, null);
    if (words === null) return found;
    const [first, last] = [(next.offset - this.widest + 1) >> 3, (next.offset + next.size - 1) >> 3];
    if (last - first > words.size) {
      for (const [word, list] of words) if (word >= first && word <= last) found = sift(list, next, clock, found);
    } else {
      for (let word = first; word <= last; word++) {
        const list = words.get(word);
        if (list) found = sift(list, next, clock, found);
      }
    }
    return found;
  }

  /** Whether it took room for a word that had none. Without `hasRoom` it doesn't. */
  add(access: Access, hasRoom: boolean): boolean {
    const list = access.size > WIDE ? (this.wide ??= []) : this.words?.get(access.offset >> 3);
    if (access.size <= WIDE && access.size > this.widest) this.widest = access.size;
    if (list && list.push(access) > MAX_PER_LIST) list.shift();
    if (list || !hasRoom) return false;
    (this.words ??= new Map()).set(access.offset >> 3, [access]);
    return true;
  }
}

function sift(list: Access[], next: Access, clock: Clock, found: Access | null): Access | null {
  let kept = 0;
  for (const old of list) {
    const isOrdered = knows(clock, old.lane, old.time);
    if (!isOrdered && conflicts(old, next)) {
      if (!found || (old.isWrite === found.isWrite ? old.step >= found.step : old.isWrite)) found = old;
    } else if (!isOrdered || !covers(next, old)) list[kept++] = old;
  }
  while (list.length > kept) list.pop();
  return found;
}
