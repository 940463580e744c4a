/** What each thread waits for, and who took the locks among those things. */
import type { Stopped, Waiter } from '../../machine/stopped.ts';
import { stdCalleeAt, type Instant } from '../../memory/history.ts';
import { say, type Prose } from '../../prose.ts';
import { isMutex } from '../../stdlib/known/kinds.ts';
import type { Spot } from '../../trace/copies.ts';
import type { Past } from '../../trace/past.ts';
import { sizeOf } from '../../types/layout.ts';
import { passedPointers } from '../findings/culprit.ts';
import { callAt, moment, threadOf } from '../findings/story.ts';
import { placeLabel } from '../labels.ts';
import { threadWords } from '../threads/loading.ts';
import type { StopStory } from './values.ts';

const MAX_THREADS = 4;
const MAX_SEARCHED_WRITES = 64;

interface Lock extends Spot {
  readonly name: Prose;
  readonly taken: Instant;
}

/** A mutex is all zeroes while it is free, so it was taken by the first write after it last was. */
function awaitedLock(past: Past, waiter: Waiter): Lock | null {
  const callee = stdCalleeAt(waiter.at.site);
  const pointer = callee && isMutex(callee.container) && passedPointers(past, waiter).at(0);
  if (!pointer || !pointer.target) return null;
  const [block, size] = [pointer.target, sizeOf(pointer.type.child)];
  const offset = pointer.address - block.address;
  let { mark } = waiter.at;
  for (let count = 0; count < MAX_SEARCHED_WRITES; count++) {
    const entry = past.journal.entryAt(block.space, (block.index + offset) >> 3, mark);
    if (entry === 0) return null;
    const { space, index } = past.bytesAt(block, offset, size, (mark = entry));
    if (
      space.bytes.subarray(index, index + size).every((byte, at) => (byte & space.bytes[space.size + index + at]) === 0)
    )
      return {
        block,
        offset,
        name: placeLabel(past, block, offset, size, pointer.type.child),
        taken: past.instantOf(entry),
      };
  }
  return null;
}

function fixFor(waits: readonly { waiter: Waiter; lock: Lock | null }[]): Prose | null {
  const holders = waits.flatMap(({ waiter, lock }) => (lock ? [[waiter.thread, threadOf(lock.taken)]] : []));
  if (holders.some(([waiting, holding]) => waiting === holding))
    return say`A mutex can't be taken twice, not even by the thread that holds it. End the first hold before this one begins: a deferred unlock runs only when its block ends. Or call a version of the function that expects the mutex to be held.`;
  if (holders.some(([waiting, holding]) => holders.some((other) => other[0] === holding && other[1] === waiting)))
    return say`Each thread holds what the other waits for. Take the locks in the same order everywhere.`;
  return holders.length > 0 ? say`Unlock the mutex on every way out, with a <defer> right after it is taken.` : null;
}

export function tellDeadlock(past: Past, { waiters }: Stopped): StopStory {
  const threadName = (id: number): string => threadWords!.threadName(threadWords!.threadsOf(past)[id]);
  const waits = waiters.slice(0, MAX_THREADS).map((waiter) => ({ waiter, lock: awaitedLock(past, waiter) }));
  const locks = [...new Map(waits.flatMap(({ lock }) => (lock ? [[lock.taken.mark, lock] as const] : []))).values()];
  const taken = locks
    .sort((a, b) => a.taken.mark - b.taken.mark)
    .map(({ name, taken }) => moment(past, 'created', taken, say`${threadName(threadOf(taken))} takes ${name}`));
  const waiting = waits.map(({ waiter: { thread, at }, lock }) => {
    const holder = lock && (threadOf(lock.taken) === thread ? 'it already' : threadName(threadOf(lock.taken)));
    const reason = lock && holder ? say` for ${lock.name}, which ${holder} holds` : '';
    return moment(past, 'used', at, say`${threadName(thread)} waits in ${callAt(at.site)}${reason}`);
  });
  return { story: [...taken, ...waiting], fix: fixFor(waits), subjects: locks };
}
