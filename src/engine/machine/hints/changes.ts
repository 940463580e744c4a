import type { Journal } from '../../memory/journal.ts';
import { Space, WORD } from '../../memory/space.ts';
import { ifRecorded } from '../../memory/unrecorded.ts';

/** Only so much of a range is compared, which errs toward a miss. */
const MAX_COMPARED_BYTES = 4096;

const earlier = new Space(0, WORD);
const later = new Space(0, WORD);

/** Bytes of a space, or some of their bits. */
export interface Stretch {
  readonly space: Space;
  readonly start: number;
  readonly end: number;
  /** Counted from bit 0 of the byte at `start`. */
  readonly bits?: { readonly start: number; readonly end: number };
}

function maskOf({ start, bits }: Stretch, index: number): number {
  if (!bits) return 0xff;
  const below = (bit: number): number => (1 << Math.max(Math.min(bit - 8 * (index - start), 8), 0)) - 1;
  return below(bits.end) & ~below(bits.start);
}

/** The index of the first byte with a bit that was defined at mark `since`, and is otherwise at `until`, or now; else -1. */
export function firstChange(journal: Journal, stretch: Stretch, since: number, until?: number): number {
  const { space, start } = stretch;
  const end = Math.min(stretch.end, start + MAX_COMPARED_BYTES);
  for (let word = start >> 3; word * WORD < end; word++) {
    if (space.heads[word] < since) continue;
    const recall = (): boolean => {
      journal.restore(space, word, since, earlier, 0);
      if (until === undefined) later.copy(0, space, word * WORD, WORD);
      else journal.restore(space, word, until, later, 0);
      return true;
    };
    if (!ifRecorded(recall, false)) return -1;
    for (let index = Math.max(word * WORD, start); index < Math.min((word + 1) * WORD, end); index++) {
      const at = index & 7;
      const differing = (earlier.bytes[at] ^ later.bytes[at]) | ~later.bytes[WORD + at];
      if (differing & earlier.bytes[WORD + at] & maskOf(stretch, index)) return index;
    }
  }
  return -1;
}
