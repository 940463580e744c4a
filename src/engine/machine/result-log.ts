/** What each call of the user's functions returned. */
import { Bytes, type Datum } from '../memory/datum.ts';
import { Space, WORD } from '../memory/space.ts';
import { alignForward } from '../types/layout.ts';
import { CHUNK_BITS, CHUNK_MASK } from './table.ts';

const MAX_AGGREGATE_SIZE = 1024;
const CHUNK_SIZE = 8 << 10;
/** Results serve only to explain a step, so a long run can do without the later ones that take memory. */
const MAX_BYTES = 4 << 20;
/** About what an object, such as a slice, takes. */
const OBJECT_SIZE = 64;

export class ResultLog {
  /** In the chunks of the calls' table. */
  readonly results: ((Datum | undefined)[] | undefined)[] = [];
  private chunk = new Space(0, 0);
  private used = 0;
  total = 0;

  note(row: number, value: Datum, size: number): void {
    const results = (this.results[row >> CHUNK_BITS] ??= new Array<Datum>(CHUNK_MASK + 1));
    if (typeof value === 'number') results[row & CHUNK_MASK] = value;
    else if (size <= MAX_AGGREGATE_SIZE && this.total < MAX_BYTES) {
      this.total += size + OBJECT_SIZE;
      results[row & CHUNK_MASK] = value instanceof Bytes ? this.copy(value, size) : value;
    }
  }

  private copy({ space, index }: Bytes, size: number): Bytes {
    if (this.used + size > this.chunk.size) [this.chunk, this.used] = [new Space(0, CHUNK_SIZE), 0];
    const copy = new Bytes(this.chunk, this.used);
    this.chunk.copy(this.used, space, index, size);
    this.used += alignForward(size, WORD);
    return copy;
  }

  of(row: number): Datum | undefined {
    return this.results[row >> CHUNK_BITS]?.[row & CHUNK_MASK];
  }
}
