/** The ways to some blocks, found from the journal, so that the size of a container doesn't matter. */
import type { Block } from '../memory/block.ts';
import { WORD } from '../memory/space.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import { diedStepOf, type Past } from './past.ts';

/** Enough for an item's buffer, in a list, in a map. */
const MAX_DEPTH = 3;
const MAX_WRITES = 50_000;
const MAX_HOLDERS = 8;

/** By id, `targets` and the blocks that lead to them, each with the offsets of its pointers that do. */
export function waysTo(past: Past, targets: readonly Block[], step: number, mark: number): Map<number, number[]> {
  const { journal } = past;
  const ways = new Map(targets.map(({ id }): [number, number[]] => [id, []]));
  const addHolders = (blocks: readonly Block[]): Block[] => {
    const from = Math.min(...blocks.map((block) => block.allocation?.born.mark ?? 1));
    const next: Block[] = [];
    for (const entries of journal.pointingAt(blocks, from, mark, MAX_WRITES).values()) {
      const seen = new Set<string>();
      let room = MAX_HOLDERS;
      for (const entry of entries) {
        const { holder, start } = journal.write(entry);
        const key = `${holder}:${start}`;
        const block = room > 0 && !seen.has(key) && past.blockById(holder);
        seen.add(key);
        if (!block || diedStepOf(block) < step || journal.entryAt(block.space, start >> 3, mark) !== entry) continue;
        room--;
        if (block.allocation && !ways.has(holder)) next.push(block);
        ways.set(holder, [...(ways.get(holder) ?? []), (start & -WORD) - block.index]);
      }
    }
    return next;
  };
  for (let depth = 0, level = targets; depth < MAX_DEPTH && level.length > 0; depth++)
    level = ifRecorded(() => addHolders(level), []);
  return ways;
}
