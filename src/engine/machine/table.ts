/** Rows of 32-bit integers. A million of them cost the garbage collector nothing, as a million objects would. */
import { countWhile } from '../memory/search.ts';

const CHUNK_BITS = 11;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

export class Table {
  length = 0;
  lastChunk = new Int32Array(0);
  private readonly chunks: Int32Array[] = [];

  constructor(private readonly width: number) {}

  /** Returns the index in `lastChunk` of the new row's first column. */
  addRow(): number {
    const place = this.length++ & CHUNK_MASK;
    if (place === 0) this.chunks.push((this.lastChunk = new Int32Array(this.width << CHUNK_BITS)));
    return place * this.width;
  }

  get(row: number, column: number): number {
    return this.chunks[row >> CHUNK_BITS][(row & CHUNK_MASK) * this.width + column];
  }

  set(row: number, column: number, value: number): void {
    this.chunks[row >> CHUNK_BITS][(row & CHUNK_MASK) * this.width + column] = value;
  }

  /** How many rows have at most `limit` in a column that never falls. */
  countUpTo(column: number, limit: number): number {
    return countWhile(this.length, (row) => this.get(row, column) <= limit);
  }
}
