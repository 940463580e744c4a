/**
 * Tells the pointers that a list, a reader or a walker handed out before a call from those that it handed out after.
 * Each batch has a provenance of its own, a loan, which is as fast as the block's until a call recalls it.
 */
import { Block, type Watch } from '../../memory/block.ts';
import { Bytes, Pointer, Slice, Tagged, type Datum } from '../../memory/datum.ts';
import type { Instant } from '../../memory/history.ts';
import { countUpTo } from '../../memory/search.ts';
import { WORD } from '../../memory/space.ts';
import { ifRecorded } from '../../memory/unrecorded.ts';
import type { Machine } from '../machine.ts';
import { firstChange, type Stretch } from './changes.ts';
import type { LenderCall } from './surprises.ts';

/** Past these a long run is no longer followed, so it keeps its speed. */
const MAX_CALLS = 30_000;
const MAX_WORK = 1_000_000;
const SEARCH_WORK = 100;
const MAX_SEARCHED_WRITES = 16;
const MAX_OPEN_LOANS = 4;

/** Where a list keeps its slice. */
export interface ListShape {
  readonly itemsOffset: number;
  readonly stride: number;
}

class Loan implements Watch {
  readonly seesReads = true;
  readonly alias: Block;
  /** The journal's length before the call that recalled it; 0 until then. */
  recalled = 0;
  /** The part of the block that was lent. */
  start = 0;
  end: number;

  constructor(
    private readonly loans: Loans,
    readonly block: Block,
    readonly stride: number,
    /** Null for a list's. */
    readonly lent: Instant | null,
  ) {
    this.end = block.size;
    this.alias = block.alias();
    this.alias.watches = [this];
    if (block.twins?.length === MAX_OPEN_LOANS) block.dropTwin(block.twins[0]);
    block.addTwin(this.alias);
  }

  get isOpen(): boolean {
    return this.block.twins?.includes(this.alias) ?? false;
  }

  notice(_via: Block, offset: number, size: number, isWrite: boolean): void {
    if (this.recalled !== 0) ifRecorded(() => this.loans.check(this, offset, size, isWrite), undefined);
  }
}

const loanOf = ({ watches }: Block): Loan | null => (watches?.[0] instanceof Loan ? watches[0] : null);

/** A `noalias` parameter's provenance, and one that is only a guess, have other work to do. */
const isLendable = (tag: unknown): tag is Block =>
  tag instanceof Block &&
  tag.id !== 0 &&
  !tag.real.isReadOnly &&
  (tag.aliasOf === null || tag === tag.real.round || loanOf(tag) !== null);

export class Loans {
  /** In order of their ends. Only those since the first recall matter. */
  private readonly calls: LenderCall[] = [];
  private hasRecalled = false;
  private lastOfStream: Loan | null = null;
  private work = 0;

  constructor(private readonly machine: Machine) {}

  private get isSpent(): boolean {
    return this.calls.length >= MAX_CALLS;
  }

  /** Gives the mark that `afterListCall` takes. */
  beforeListCall(list: Datum, shape: ListShape, displaces: boolean): number {
    if (this.isSpent) return 0;
    this.follow(list, shape, 0);
    return displaces || this.hasRecalled ? this.machine.journal.commit() : 0;
  }

  afterListCall(list: Datum, shape: ListShape, displaces: boolean, mark: number): void {
    if (this.isSpent) return;
    this.follow(list, shape, displaces ? mark : 0);
    this.log('list', mark);
  }

  /** Sees to it that the list's `items` is on an open loan. It is a new one after a call from `displacedAt` on. */
  private follow(list: Datum, { itemsOffset, stride }: ListShape, displacedAt: number): void {
    if (!(list instanceof Pointer)) return;
    const home = list.block.real;
    const offset = list.offset + itemsOffset;
    if (home.state === 'dead' || offset < 0 || offset + 2 * WORD > home.size) return;
    const { space } = home;
    const word = (home.index + offset) >> 3;
    const tag = space.tags?.[word];
    if (!isLendable(tag)) return;
    const start = (space.ints[2 * word] - tag.address) | 0;
    const end = start + space.ints[2 * word + 2] * stride;
    let loan = loanOf(tag);
    // The user may have shortened `items` without a call.
    if (loan?.isOpen && (displacedAt !== 0 || end < loan.end))
      this.recall(loan, displacedAt || this.machine.journal.commit());
    if (!loan?.isOpen) space.setTag(word, (loan = new Loan(this, tag.real, stride, null)).alias);
    loan.start = start;
    loan.end = end;
  }

  /** Gives the mark that `afterStreamCall` takes. */
  beforeStreamCall(): number {
    if (this.isSpent || !this.lastOfStream) return 0;
    const mark = this.machine.journal.commit();
    if (this.lastOfStream.isOpen) this.recall(this.lastOfStream, mark);
    return mark;
  }

  afterStreamCall(mark: number): void {
    this.log('stream', mark);
  }

  /** A call's result, with its pointers on a new loan. */
  lend(result: Datum, size: number): Datum {
    if (this.isSpent) return result;
    if (result instanceof Tagged) return new Tagged(result.tag, this.lend(result.payload, size));
    if (result instanceof Slice) return new Slice(this.lend(result.pointer, size), result.length);
    if (result instanceof Pointer) return new Pointer(this.streamAlias(result.block), result.offset);
    const tags = result instanceof Bytes && result.space.tags;
    if (!tags) return result;
    for (let word = result.index >> 3; (word + 1) * WORD <= result.index + size; word++) {
      const tag = tags[word];
      if (tag instanceof Block) tags[word] = this.streamAlias(tag);
    }
    return result;
  }

  private streamAlias(tag: Block): Block {
    if (!isLendable(tag)) return tag;
    if (!this.lastOfStream?.isOpen || this.lastOfStream.block !== tag.real)
      this.lastOfStream = new Loan(this, tag.real, 1, this.machine.now());
    return this.lastOfStream.alias;
  }

  private recall(loan: Loan, mark: number): void {
    loan.recalled = mark;
    loan.block.dropTwin(loan.alias);
    this.hasRecalled = true;
  }

  private log(lender: LenderCall['lender'], from: number): void {
    if (from !== 0) this.calls.push({ lender, from, at: this.machine.now() });
  }

  /** An access through a recalled loan. An element counts as a whole, since two may agree in a field. */
  check(loan: Loan, offset: number, size: number, isWrite: boolean): void {
    const { block, stride, start, end, recalled, lent } = loan;
    const { journal, frame, surprises } = this.machine;
    // std writes through an old pointer when it frees.
    if (this.work > MAX_WORK || size === 0 || (isWrite && frame.activation === null)) return;
    const { space, index } = block;
    const first = offset - ((offset - start) % stride);
    const last = Math.min(first + Math.ceil((offset + size - first) / stride) * stride, end);
    const stretch = { space, start: index + Math.max(first, start), end: index + last };
    this.work += 1 + (Math.max(last - first, 0) >> 6);
    const changed = firstChange(journal, stretch, recalled);
    if (changed < 0) return;
    this.work += SEARCH_WORK;
    // Reading what was left undefined is for a finding to tell, if anything comes to depend on it.
    const masks = space.bytes.subarray(space.size + index + offset, space.size + index + offset + size);
    if (!isWrite && masks.every((mask) => mask === 0)) return;
    const displaced = this.firstCallToChange(loan, stretch, changed >> 3);
    if (!displaced) return;
    surprises.add(displaced.at.site.expression ?? displaced.at.site, () => {
      const entry = journal.entryAt(space, changed >> 3, journal.commit());
      const [latest, written] = [this.callOf(entry), journal.write(entry)];
      const isRefill = latest !== displaced && written.start <= changed && changed < written.end;
      return { kind: 'stale-element', block, offset, isWrite, lent, displaced, refilled: isRefill ? latest : null };
    });
  }

  private callOf(entry: number): LenderCall | null {
    const call = this.calls.at(countUpTo(this.calls, entry, ({ at }) => at.mark));
    return call && call.from <= entry ? call : null;
  }

  /** Null if it was the user's own code that changed the bytes. */
  private firstCallToChange({ recalled, lent }: Loan, stretch: Stretch, word: number): LenderCall | null {
    const { journal } = this.machine;
    let entry = journal.entryFrom(stretch.space, word, recalled);
    for (let tries = 0; entry !== 0 && tries < MAX_SEARCHED_WRITES; tries++) {
      const call = this.callOf(entry);
      const isLenders = call?.lender === (lent ? 'stream' : 'list');
      if (isLenders && firstChange(journal, stretch, call.from, call.at.mark) >= 0) return call;
      entry = journal.entryFrom(stretch.space, word, entry + 1);
    }
    return null;
  }
}
