/** Rows of 32-bit integers. A million of them cost the garbage collector nothing, as a million objects would. */
import { countWhile } from '../memory/search.ts';
import { Unrecorded } from '../memory/unrecorded.ts';

export const CHUNK_BITS = 11;
export const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

export class Table {
  length = 0;
  lastChunk = new Int32Array(0);
  /** One that is forgotten keeps its first row, so that searches know where they end. */
  readonly chunks: Int32Array[] = [];

  constructor(
    readonly width: number,
    /** A step that a recording must keep, to have the row. */
    private readonly stepFor: (row: number) => number,
  ) {}

  /** Returns the index in `lastChunk` of the new row's first column. */
  addRow(): number {
    const place = this.length++ & CHUNK_MASK;
    if (place === 0) this.chunks.push((this.lastChunk = new Int32Array(this.width << CHUNK_BITS)));
    return place * this.width;
  }

  get(row: number, column: number): number {
    const chunk = this.chunks[row >> CHUNK_BITS];
    if (chunk.length === this.width) throw new Unrecorded({ step: this.stepFor(row) });
    return chunk[(row & CHUNK_MASK) * this.width + column];
  }

  /** It does no harm to a row that is forgotten. */
  set(row: number, column: number, value: number): void {
    this.chunks[row >> CHUNK_BITS][(row & CHUNK_MASK) * this.width + column] = value;
  }

  /** How many rows have at most `limit` in a column that never falls. */
  countUpTo(column: number, limit: number): number {
    const first = (countWhile(this.chunks.length, (chunk) => this.chunks[chunk][column] <= limit) - 1) << CHUNK_BITS;
    if (first < 0) return 0;
    return (
      first + countWhile(Math.min(this.length - first, CHUNK_MASK + 1), (row) => this.get(first + row, column) <= limit)
    );
  }
}
