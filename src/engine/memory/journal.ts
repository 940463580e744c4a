/**
 * Every value that each word of the user's memory has held. A word gets one entry between two commits, however
 * often it is written, and the entries of a word are chained. Time is a mark: the journal's length at a commit.
 */
import { Block } from './block.ts';
import { countUpTo } from './search.ts';
import { WORD, type Space, type Sweep } from './space.ts';

// The fields of an entry.
export const PREVIOUS = 0;
/** The word's last entry in an earlier chunk, which keeps a search back in time short. */
export const JUMP = 1;
const HOLDER = 2;
const WORD_INDEX = 3;
/** The target's number, above a bit for each byte that was written. */
export const TARGET_AND_BYTES = 4;
const LOW = 5;
const HIGH = 6;
const KNOWN_LOW = 7;
const KNOWN_HIGH = 8;
export const FIELDS = 9;

/** In words. */
const MIN_SWEEP = 4096;

export const CHUNK_BITS = 12;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

/** An entry, as those who search the journal see it. */
export interface Write {
  /** The id of the block that was written to. */
  holder: number;
  /** The written bytes, as indexes into that block's space. */
  start: number;
  end: number;
}

/** Told of each pointer that is recorded. */
export type OnPointer = (holder: number, index: number, target: Block, entry: number) => void;

export class Journal {
  /** Entry 0 stands for none. */
  length = 1;
  protected committed = 1;
  protected readonly chunks = [new Int32Array(FIELDS << CHUNK_BITS)];
  private readonly openSpaces: Space[] = [];
  private readonly sweepEnds = new Map<number, number>();
  protected targets: (Block | null)[] = [null];

  constructor(protected readonly onPointer: OnPointer) {}

  /** Notes a write. The value is read at the next commit. */
  touch(holder: number, space: Space, index: number, size: number): void {
    if (size > 0 && (index & 7) + size <= WORD)
      this.touchWord(holder, space, index >> 3, (0xff >> (WORD - size)) << (index & 7));
    else if (size >= MIN_SWEEP * WORD) this.touchInRuns(holder, space, index, size);
    else this.touchWords(holder, space, index, size);
  }

  private touchInRuns(holder: number, space: Space, index: number, size: number): void {
    const limit = (index + size) >> 3;
    let done = index;
    for (let first = (index + 7) >> 3; first < limit;) {
      const end = space.endOfEqualWords(first, limit);
      if (end - first >= MIN_SWEEP) {
        this.touchWords(holder, space, done, first * WORD - done);
        this.sweep(holder, space, first, end);
        done = end * WORD;
      }
      first = Math.max(end, first + 1);
    }
    this.touchWords(holder, space, done, index + size - done);
  }

  private sweep(holder: number, space: Space, first: number, end: number): void {
    const entry = this.commit();
    const head = space.heads[first];
    this.touchWord(holder, space, first, 0xff);
    this.commit();
    space.heads[first] = head;
    (space.sweeps ??= []).push({ entry, first, end });
    this.sweepEnds.set(entry, end);
  }

  private touchWords(holder: number, space: Space, index: number, size: number): void {
    const end = index + size;
    for (let word = index >> 3; word * WORD < end; word++) {
      const start = word * WORD;
      const bytes = (0xff << Math.max(index - start, 0)) & (0xff >> Math.max(start + WORD - end, 0));
      this.touchWord(holder, space, word, bytes);
    }
  }

  /** Like `touch` for bytes that became undefined, which costs nothing where they already were. */
  touchUndefined(holder: number, space: Space, index: number, size: number): void {
    if (space.sweeps !== null || size >= MIN_SWEEP * WORD) return this.touch(holder, space, index, size);
    const end = index + size;
    for (let word = index >> 3; word * WORD < end; word++) {
      const head = space.heads[word];
      if (head === 0 || head >= this.committed) continue;
      if ((this.field(head, KNOWN_LOW) | this.field(head, KNOWN_HIGH)) === 0) continue;
      const start = Math.max(word * WORD, index);
      this.touch(holder, space, start, Math.min((word + 1) * WORD, end) - start);
    }
  }

  protected touchWord(holder: number, space: Space, word: number, bytes: number): void {
    const head = space.heads[word];
    if (head >= this.committed) {
      this.chunks[head >> CHUNK_BITS][(head & CHUNK_MASK) * FIELDS + TARGET_AND_BYTES] |= bytes;
      return;
    }
    const entry = this.length++;
    if ((entry & CHUNK_MASK) === 0) this.chunks.push(new Int32Array(FIELDS << CHUNK_BITS));
    const chunk = this.chunks[entry >> CHUNK_BITS];
    const at = (entry & CHUNK_MASK) * FIELDS;
    const isSameChunk = head >> CHUNK_BITS === entry >> CHUNK_BITS;
    chunk[at + PREVIOUS] = head;
    chunk[at + JUMP] = isSameChunk ? chunk[(head & CHUNK_MASK) * FIELDS + JUMP] : head;
    chunk[at + HOLDER] = holder;
    chunk[at + WORD_INDEX] = word;
    chunk[at + TARGET_AND_BYTES] = bytes;
    this.openSpaces[entry - this.committed] = space;
    space.heads[word] = entry;
  }

  /** Returns the mark for now. */
  commit(): number {
    const { committed, length } = this;
    this.committed = length;
    for (let entry = committed; entry < length; entry++) {
      const chunk = this.chunks[entry >> CHUNK_BITS];
      const at = (entry & CHUNK_MASK) * FIELDS;
      const { ints, size, tags } = this.openSpaces[entry - committed];
      const word = chunk[at + WORD_INDEX];
      chunk[at + LOW] = ints[2 * word];
      chunk[at + HIGH] = ints[2 * word + 1];
      chunk[at + KNOWN_LOW] = ints[(size >> 2) + 2 * word];
      chunk[at + KNOWN_HIGH] = ints[(size >> 2) + 2 * word + 1];
      const tag = tags === null ? null : tags[word];
      if (tag instanceof Block) {
        const target = tag.real;
        if (target.targetNumber <= 0) target.targetNumber = this.targets.push(target) - 1;
        chunk[at + TARGET_AND_BYTES] |= target.targetNumber << 8;
        this.onPointer(chunk[at + HOLDER], word * WORD, target, entry);
      }
    }
    return length;
  }

  protected field(entry: number, field: number): number {
    return this.chunks[entry >> CHUNK_BITS][(entry & CHUNK_MASK) * FIELDS + field];
  }

  /** The entry that gives a word's value at `mark`, or 0. */
  entryAt(space: Space, word: number, mark: number): number {
    const entry = this.chainedAt(space, word, mark);
    const sweeps = space.sweeps ?? NO_SWEEPS;
    for (let at = countUpTo(sweeps, mark - 1, entryOf) - 1; at >= 0 && sweeps[at].entry > entry; at--)
      if (covers(sweeps[at], word)) return sweeps[at].entry;
    return entry;
  }

  /** The word's entry before one of its own, or 0. */
  previous(space: Space, word: number, entry: number): number {
    return space.sweeps ? this.entryAt(space, word, entry) : this.field(entry, PREVIOUS);
  }

  protected chainedAt(space: Space, word: number, mark: number): number {
    let entry = space.heads[word];
    while (entry >= mark) entry = this.earlier(entry, mark);
    return entry;
  }

  /** A step back along a chain that doesn't pass `mark` by more than one entry. */
  private earlier(entry: number, mark: number): number {
    const jump = this.field(entry, JUMP);
    return jump >= mark ? jump : this.field(entry, PREVIOUS);
  }

  protected chainedFrom(space: Space, word: number, mark: number): number {
    let found = 0;
    for (let entry = this.chainedAt(space, word, this.committed); entry >= mark; entry = this.earlier(entry, mark))
      found = entry;
    return found;
  }

  /** The first entry from `mark` on that writes to the word, or 0. */
  entryFrom(space: Space, word: number, mark: number): number {
    const found = this.chainedFrom(space, word, mark);
    const sweep = space.sweeps?.find((each) => each.entry >= mark && covers(each, word));
    return sweep && (found === 0 || sweep.entry < found) ? sweep.entry : found;
  }

  write(entry: number): Write {
    const bytes = this.field(entry, TARGET_AND_BYTES) & 0xff;
    const start = this.field(entry, WORD_INDEX) * WORD;
    return {
      holder: this.field(entry, HOLDER),
      start: start + 31 - Math.clz32(bytes & -bytes),
      end: (this.sweepEnds.get(entry) ?? 0) * WORD || start + 32 - Math.clz32(bytes),
    };
  }

  /** The block that the pointer in an entry came from. */
  target(entry: number): Block | null {
    return this.targets[this.field(entry, TARGET_AND_BYTES) >>> 8];
  }

  /** The entries that point into each of `targets`, among `from` to `to`; at most the last `limit` each, latest first. */
  pointingAt(targets: readonly Block[], from: number, to: number, limit: number): Map<Block, number[]> {
    const found = new Map(targets.map((block): [Block, number[]] => [block, []]));
    for (let entry = to - 1; entry >= from; entry--) {
      const target = this.target(entry);
      const entries = target && found.get(target);
      if (entries && entries.length < limit) entries.push(entry);
    }
    return found;
  }

  /** Whether it still has what the block held at `mark`. */
  remembers?(block: Block, mark: number): boolean;

  /** The entry's word as an address. */
  address(entry: number): number {
    return this.field(entry, HIGH) * 2 ** 32 + (this.field(entry, LOW) >>> 0);
  }

  /** Puts the value that a word had at `mark` into word `to` of `into`. */
  restore(space: Space, word: number, mark: number, into: Space, to: number): void {
    const entry = this.entryAt(space, word, mark);
    const masks = into.size >> 2;
    into.ints[2 * to] = this.field(entry, LOW);
    into.ints[2 * to + 1] = this.field(entry, HIGH);
    into.ints[masks + 2 * to] = this.field(entry, KNOWN_LOW);
    into.ints[masks + 2 * to + 1] = this.field(entry, KNOWN_HIGH);
    into.setTag(to, this.target(entry));
  }

  /** Going from `word` toward `limit`, the first word that has a defined bit at `mark`; else `limit`. */
  findDefined(space: Space, word: number, limit: number, mark: number): number {
    const direction = Math.sign(limit - word);
    while (word !== limit) {
      const entry = this.entryAt(space, word, mark);
      if ((this.field(entry, KNOWN_LOW) | this.field(entry, KNOWN_HIGH)) !== 0) break;
      if (space.heads[word] !== 0) {
        word += direction;
        continue;
      }
      // Words without a chain are all alike, up to where a sweep starts or ends.
      let edge = limit;
      for (const { first, end } of space.sweeps ?? NO_SWEEPS) {
        for (const next of direction > 0 ? [first, end] : [first - 1, end - 1])
          if (direction * next > direction * word && direction * next < direction * edge) edge = next;
      }
      do word += direction;
      while (word !== edge && space.heads[word] === 0);
    }
    return word;
  }
}

const NO_SWEEPS: readonly Sweep[] = [];
const entryOf = (sweep: Sweep): number => sweep.entry;
const covers = ({ first, end }: Sweep, word: number): boolean => word >= first && word < end;
