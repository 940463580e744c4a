/** One block's bytes at one moment. */
import type { Block } from '../memory/block.ts';
import type { Datum } from '../memory/datum.ts';
import { WORD } from '../memory/space.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import type { Type } from '../types/type.ts';
import { isConstant } from './blocks.ts';
import { copiesDuring, declaredCopiesDuring } from './copies.ts';
import { diedStepOf, type Past } from './past.ts';

export class Contents {
  constructor(
    private readonly past: Past,
    readonly block: Block,
    readonly size: number,
    readonly mark: number,
    /** Writes from this mark on count as changes. */
    private readonly changedSince: number,
  ) {}

  /** The same block as the last step of its life began, or the last that is recorded. */
  last(): Contents {
    const { past, block, size } = this;
    const mark = ifRecorded(() => past.timeline.markAt(diedStepOf(block)), this.mark);
    return past.journal.remembers?.(block, mark) === false ? this : new Contents(past, block, size, mark, Infinity);
  }

  /** Where the bytes at `offset` came from, if their last write was a copy of a whole value. */
  source(offset: number): { contents: Contents; offset: number } | null {
    const { past, block, mark } = this;
    const entry = isConstant(block) ? 0 : past.journal.entryAt(block.space, (block.index + offset) >> 3, mark);
    const step = entry && past.timeline.stepOfEntry(entry);
    const copy = (step ? [...copiesDuring(past, step), ...declaredCopiesDuring(past, step)] : []).find(
      ({ to, size }) => to.block.id === block.id && offset >= to.offset && offset < to.offset + size,
    );
    if (!copy) return null;
    const { from, to } = copy;
    const contents = new Contents(past, from.block, from.block.size, past.timeline.markAt(step), Infinity);
    return { contents, offset: from.offset + offset - to.offset };
  }

  read(offset: number, type: Type): Datum {
    return this.past.read(this.block, offset, type, this.mark);
  }

  /** Null for a byte with an undefined bit. */
  bytes(offset: number, length: number): (number | null)[] {
    const { space, index } = this.past.bytesAt(this.block, offset, length, this.mark);
    return Array.from({ length }, (_, at) =>
      space.bytes[space.size + index + at] === 0xff ? space.bytes[index + at] : null,
    );
  }

  hasChanged(offset: number, size: number): boolean {
    if (isConstant(this.block)) return false;
    const { journal } = this.past;
    const start = this.block.index + offset;
    for (let word = start >> 3; word * WORD < start + size; word++) {
      let entry = journal.entryAt(this.block.space, word, this.mark);
      for (; entry >= this.changedSince; entry = journal.entryAt(this.block.space, word, entry)) {
        const write = journal.write(entry);
        if (write.start < start + size && write.end > start) return true;
      }
    }
    return false;
  }

  /** The first offset with a defined bit, going from `from` toward `to` (exclusive) in either direction; else `to`. */
  findDefined(from: number, to: number): number {
    const { block, past, mark } = this;
    const direction = to >= from ? 1 : -1;
    const isRecorded = !isConstant(block);
    for (let offset = from; direction * offset < direction * to; offset += direction) {
      const word = (block.index + offset) >> 3;
      const limit = ((block.index + to - direction) >> 3) + direction;
      const found = isRecorded ? past.journal.findDefined(block.space, word, limit, mark) : word;
      if (found === limit) break;
      if (found !== word) offset = found * WORD + (direction > 0 ? 0 : WORD - 1) - block.index;
      const window = past.bytesAt(block, offset, 1, mark);
      if (window.space.bytes[window.space.size + window.index] !== 0) return offset;
    }
    return to;
  }
}
