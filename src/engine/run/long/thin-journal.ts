/**
 * A journal that can forget. Entries keep their numbers, and of those before the horizon it keeps the ones that give
 * some word's value at a mark that is wanted. So at such a mark it knows every value, and when that was written.
 */
import type { Block } from '../../memory/block.ts';
import { CHUNK_BITS, FIELDS, Journal, JUMP, PREVIOUS, TARGET_AND_BYTES } from '../../memory/journal.ts';
import { countWhile } from '../../memory/search.ts';
import { WORD, type Space } from '../../memory/space.ts';
import { Unrecorded } from '../../memory/unrecorded.ts';
import { Spans } from './spans.ts';

// A kept entry is a row: the entry's fields, with two more.
const ENTRY = FIELDS;
/** The word's next entry, whether that is kept or not; `LATEST` if it had none at the horizon. */
const NEXT = JUMP;
const WORD_OF_ROW = FIELDS + 1;
const WIDTH = FIELDS + 2;
const LATEST = 2 ** 31 - 1;
const PAGE_BITS = 12;
const PAGE_MASK = (1 << PAGE_BITS) - 1;
const GONE = new Int32Array(0);
/** As many as any story looks at. */
const MAX_POINTERS = 200;

/** A space's rows, in order of word and then of entry. */
interface Extent {
  readonly first: number;
  readonly end: number;
}

const NO_ROWS: Extent = { first: 0, end: 0 };

/** The entries that point at a block. */
interface Pointers {
  readonly entries: number[];
  /** For each that was overwritten, the entry that did it. */
  readonly ends: Map<number, number>;
}

export class ThinJournal extends Journal {
  /** The entries from here on are all there. */
  horizon = 1;
  rowCount = 0;
  /** The marks at which every value is known. */
  marks = Spans.ALL;
  /** By id, the blocks whose pointers are followed. */
  readonly followed = new Map<number, Pointers>();
  private pages: Int32Array[] = [];
  private extents = new Map<Space, Extent>();
  /** The rows in order of entry. It is made when an entry is first asked for by number. */
  private order: Uint32Array | null = null;
  private lastFound = { entry: 0, row: 0 };

  protected override touchWord(holder: number, space: Space, word: number, bytes: number): void {
    if (space.heads[word] === 0 && !this.extents.has(space)) this.extents.set(space, NO_ROWS);
    super.touchWord(holder, space, word, bytes);
  }

  private cell(row: number, column: number): number {
    return this.pages[row >> PAGE_BITS][(row & PAGE_MASK) * WIDTH + column];
  }

  protected override field(entry: number, field: number): number {
    if (entry >= this.horizon) return super.field(entry, field);
    if (entry === 0) return 0;
    if (entry !== this.lastFound.entry) {
      const order = (this.order ??= this.sortRows());
      const row = order[countWhile(order.length, (at) => this.cell(order[at], ENTRY) < entry)] as number | undefined;
      if (row === undefined || this.cell(row, ENTRY) !== entry) throw new Unrecorded({ mark: entry });
      this.lastFound = { entry, row };
    }
    return this.cell(this.lastFound.row, field);
  }

  private sortRows(): Uint32Array {
    return Uint32Array.from({ length: this.rowCount }, (_, row) => row).sort(
      (a, b) => this.cell(a, ENTRY) - this.cell(b, ENTRY),
    );
  }

  /** The first row that isn't before the word's entry at `mark`. */
  private rowFrom({ first, end }: Extent, word: number, mark: number): number {
    const isBefore = (row: number): boolean => (this.cell(row, WORD_OF_ROW) - word || this.cell(row, ENTRY) - mark) < 0;
    return first + countWhile(end - first, (at) => isBefore(first + at));
  }

  protected override chainedAt(space: Space, word: number, mark: number): number {
    const latest = super.chainedAt(space, word, Math.max(mark, this.horizon));
    if (latest === 0 || latest >= this.horizon) return latest;
    if (mark <= 1) return 0;
    const extent = this.extents.get(space);
    if (!extent) throw new Unrecorded({ mark });
    const row = this.rowFrom(extent, word, mark);
    const isOwn = (at: number): boolean => at >= extent.first && at < extent.end && this.cell(at, WORD_OF_ROW) === word;
    if (isOwn(row - 1) && this.cell(row - 1, NEXT) >= mark) {
      this.lastFound = { entry: this.cell(row - 1, ENTRY), row: row - 1 };
      return this.lastFound.entry;
    }
    if (this.marks.covers(mark) || (isOwn(row) && this.cell(row, PREVIOUS) === 0)) return 0;
    throw new Unrecorded({ mark });
  }

  protected override chainedFrom(space: Space, word: number, mark: number): number {
    if (mark >= this.horizon) return super.chainedFrom(space, word, mark);
    const before = this.chainedAt(space, word, mark);
    const next = before === 0 ? this.firstEntry(space, word, mark) : this.field(before, NEXT);
    return next === LATEST ? super.chainedFrom(space, word, this.horizon) : next;
  }

  private firstEntry(space: Space, word: number, mark: number): number {
    if (super.chainedAt(space, word, this.horizon) === 0) return LATEST;
    const extent = this.extents.get(space);
    const row = extent && this.rowFrom(extent, word, 0);
    if (row === undefined || this.cell(row, PREVIOUS) !== 0) throw new Unrecorded({ mark });
    return this.cell(row, ENTRY);
  }

  override remembers({ space, index, size, isReadOnly, cell }: Block, mark: number): boolean {
    if ((isReadOnly && cell) || (this.extents.has(space) && this.marks.covers(mark))) return true;
    try {
      for (let word = index >> 3; word * WORD < index + size; word++) this.chainedAt(space, word, mark);
      return true;
    } catch {
      return false;
    }
  }

  override pointingAt(targets: readonly Block[], from: number, to: number, limit: number): Map<Block, number[]> {
    if (this.marks.covers(from, to)) return super.pointingAt(targets, from, to, limit);
    const found = super.pointingAt(targets, Math.max(from, this.horizon), to, limit);
    for (const [block, entries] of found) {
      const earlier = this.followed.get(block.id)?.entries;
      if (!earlier) throw new Unrecorded({ block: block.id });
      found.set(
        block,
        [...entries, ...earlier.filter((entry) => entry >= from && entry < to).reverse()].slice(0, limit),
      );
    }
    return found;
  }

  /** The entries that made or ended the last pointers to the blocks that are followed. Call it before `forget`. */
  followPointers(): number[] {
    const holders = new Map<number, Pointers>();
    for (const pointers of this.followed.values()) for (const entry of pointers.entries) holders.set(entry, pointers);
    for (let entry = this.horizon; entry < this.length && this.followed.size > 0; entry++) {
      const previous = this.field(entry, PREVIOUS);
      if (holders.size > 0) holders.get(previous)?.ends.set(previous, entry);
      const target = this.target(entry);
      const pointers = target && this.followed.get(target.id);
      if (!pointers) continue;
      holders.set(entry, pointers);
      if (pointers.entries.push(entry) <= MAX_POINTERS) continue;
      const oldest = pointers.entries.shift()!;
      holders.delete(oldest);
      pointers.ends.delete(oldest);
    }
    return [...this.followed.values()].flatMap(({ entries, ends }) => [...entries, ...ends.values()]);
  }

  /** Moves the horizon up to now. Nothing is kept of the spaces in `gone`. */
  forget(wanted: Spans, gone: Iterable<Space>): void {
    const now = this.commit();
    const marks = wanted.within(this.marks);
    const pages: Int32Array[] = [];
    const extents = new Map<Space, Extent>();
    const targets: (Block | null)[] = [null];
    for (const target of this.targets) if (target) target.targetNumber = -1;
    let count = 0;

    /** Copies the fields that `cells` has from `from` on. */
    const keep = (cells: Int32Array, from: number, entry: number, word: number, next: number): void => {
      if ((count & PAGE_MASK) === 0) pages.push(new Int32Array(WIDTH << PAGE_BITS));
      const [page, at] = [pages[count >> PAGE_BITS], (count++ & PAGE_MASK) * WIDTH];
      for (let field = 0; field < FIELDS; field++) page[at + field] = cells[from + field];
      const target = this.targets[page[at + TARGET_AND_BYTES] >>> 8];
      if (target && target.targetNumber < 0) target.targetNumber = targets.push(target) - 1;
      if (target) page[at + TARGET_AND_BYTES] = (page[at + TARGET_AND_BYTES] & 0xff) | (target.targetNumber << 8);
      page[at + ENTRY] = entry;
      page[at + NEXT] = next;
      page[at + WORD_OF_ROW] = word;
    };
    const keepRow = (row: number, next: number): void =>
      keep(
        this.pages[row >> PAGE_BITS],
        (row & PAGE_MASK) * WIDTH,
        this.cell(row, ENTRY),
        this.cell(row, WORD_OF_ROW),
        next,
      );
    const keepEntry = (entry: number, word: number, next: number): void =>
      keep(this.chunks[entry >> CHUNK_BITS], (entry & ((1 << CHUNK_BITS) - 1)) * FIELDS, entry, word, next);

    for (const space of gone) this.extents.delete(space);
    const chain: number[] = [];
    for (const [space, extent] of this.extents) {
      const first = count;
      let row = extent.first;
      // Sweeps are in no word's chain, so their rows come first.
      for (; row < extent.end && this.cell(row, WORD_OF_ROW) < 0; row++) keepRow(row, LATEST);
      for (const { entry } of space.sweeps ?? []) if (entry >= this.horizon) keepEntry(entry, -1, LATEST);
      const { heads } = space;
      for (let word = 0; word < heads.length; word++) {
        if (heads[word] === 0) continue;
        let length = 0;
        for (let entry = heads[word]; entry >= this.horizon; entry = super.field(entry, PREVIOUS))
          chain[length++] = entry;
        for (; row < extent.end && this.cell(row, WORD_OF_ROW) === word; row++) {
          const next = this.cell(row, NEXT) === LATEST && length > 0 ? chain[length - 1] : this.cell(row, NEXT);
          if (next === LATEST || marks.meets(this.cell(row, ENTRY), next)) keepRow(row, next);
        }
        while (length-- > 0) {
          const next = length > 0 ? chain[length - 1] : LATEST;
          if (next === LATEST || marks.meets(chain[length], next)) keepEntry(chain[length], word, next);
        }
      }
      extents.set(space, { first, end: count });
    }
    this.chunks.fill(GONE, 0, (now - 1) >> CHUNK_BITS);
    Object.assign(this, { pages, extents, targets, marks, horizon: now, rowCount: count, order: null });
    this.lastFound = { entry: 0, row: 0 };
  }
}
