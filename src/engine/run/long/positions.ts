/** Where a long run was at every step, in about a byte each. Finding a step needs no replay. */
import type { Site } from '../../memory/history.ts';

const CHUNK_BITS = 12;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;
/** More than twice the calls that fit on a stack. */
const MAX_DEPTHS = 2 ** 20;

/** A site in a thread, and by how many calls it is deeper than the step before. */
export interface Move {
  readonly number: number;
  readonly site: Site;
  readonly thread: number;
  readonly descent: number;
  /** What followed it last time. */
  next: Move | null;
}

interface Chunk {
  /** Before its first step. */
  readonly depth: number;
  moves: Uint8Array | Uint16Array | Uint32Array;
}

export class Positions {
  count = 0;
  private readonly moves: Move[] = [];
  private readonly movesBySite = new Map<Site, Map<number, Move>>();
  private readonly chunks: Chunk[] = [];
  private readonly open = new Uint32Array(CHUNK_MASK + 1);
  private last: Move | null = null;
  private depth = 0;
  /** The step that was last asked for, since the next to be is usually beside it. */
  private readonly cursor = { step: 0, depth: 0 };

  add(site: Site, thread: number, depth: number): void {
    const { last } = this;
    const descent = depth - this.depth;
    let move = last && last.next;
    if (move === null || move.site !== site || move.descent !== descent || move.thread !== thread) {
      move = this.moveOf(site, thread, descent);
      if (last) last.next = move;
    }
    const place = this.count++ & CHUNK_MASK;
    if (place === 0) this.beginChunk();
    this.open[place] = move.number;
    this.last = move;
    this.depth = depth;
  }

  private moveOf(site: Site, thread: number, descent: number): Move {
    let known = this.movesBySite.get(site);
    if (!known) this.movesBySite.set(site, (known = new Map<number, Move>()));
    const key = thread * MAX_DEPTHS + descent;
    let move = known.get(key);
    if (move) return move;
    move = { number: this.moves.length, site, thread, descent, next: null };
    this.moves.push(move);
    known.set(key, move);
    return move;
  }

  private beginChunk(): void {
    const { length } = this.moves;
    const Narrowest = length <= 1 << 8 ? Uint8Array : length <= 1 << 16 ? Uint16Array : Uint32Array;
    const full = this.chunks.at(-1);
    if (full) full.moves = new Narrowest(this.open);
    this.chunks.push({ depth: this.depth, moves: this.open });
  }

  moveAt(step: number): Move {
    return this.moves[this.chunks[(step - 1) >> CHUNK_BITS].moves[(step - 1) & CHUNK_MASK]];
  }

  depthAt(step: number): number {
    const { cursor } = this;
    const start = (step - 1) & ~CHUNK_MASK;
    if (Math.abs(step - cursor.step) > step - start)
      Object.assign(cursor, { step: start, depth: this.chunks[start >> CHUNK_BITS].depth });
    while (cursor.step < step) cursor.depth += this.moveAt(++cursor.step).descent;
    while (cursor.step > step) cursor.depth -= this.moveAt(cursor.step--).descent;
    return cursor.depth;
  }
}
