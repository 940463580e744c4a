/** Drops what a machine has noted about the steps that aren't kept, and the blocks that lived only during those. */
import { BORN_STEP } from '../../machine/call-log.ts';
import type { Machine } from '../../machine/machine.ts';
import { CHUNK_BITS, type Table } from '../../machine/table.ts';
import type { Output, Timeline } from '../../machine/timeline.ts';
import type { Block } from '../../memory/block.ts';
import type { Segment } from '../../memory/segment.ts';
import type { Space } from '../../memory/space.ts';
import { ifRecorded } from '../../memory/unrecorded.ts';
import { blockNumber } from '../../trace/block-numbers.ts';
import { bornStepOf, diedStepOf, type Past } from '../../trace/past.ts';
import type { Needs } from './needs.ts';
import type { Spans } from './spans.ts';

function retain<Item>(items: Item[], isKept: (item: Item, index: number) => boolean): void {
  let count = 0;
  for (let index = 0; index < items.length; index++) if (isKept(items[index], index)) items[count++] = items[index];
  items.length = count;
}

/** Gives the spaces that no block is left in. */
export function forgetBlocks(past: Past, steps: Spans, { blocks, addresses }: Needs): Space[] {
  const { machine, timeline } = past;
  const { allocations, mapKeys } = machine.memory;
  const { all, dead, diedSteps } = allocations;
  // The numbers that are shown count the blocks that go, too.
  const lastSettled = all.findLast((block) => bornStepOf(block) < timeline.count);
  if (lastSettled) blockNumber(past, lastSettled);
  const strays = [...addresses];
  const isKept = (block: Block): boolean =>
    block.state !== 'dead' ||
    steps.meets(bornStepOf(block), diedStepOf(block)) ||
    blocks.has(block.id) ||
    (strays.length > 0 && strays.some((address) => block.contains(address, 0)));
  retain(all, isKept);
  retain(dead, isKept);
  diedSteps.length = all.length;
  all.forEach((block, number) => {
    block.allocation!.number = number;
    diedSteps[number] = diedStepOf(block);
    if (block.children) retain(block.children, (child) => child.state !== 'dead');
  });
  for (const [id, { storage }] of mapKeys.tables) if (storage.state === 'dead') mapKeys.tables.delete(id);
  for (const owners of machine.owners.byTable.values())
    for (const [context, { home }] of owners) if (home?.state === 'dead' && home.allocation) owners.delete(context);
  const gone = [allocations.small, allocations.large].flatMap((segment) => forgetIn(segment, isKept));
  // Their pointers would keep older blocks from the garbage collector. A run that keeps going has poisoned them.
  if (!machine.keepsGoing) for (const space of gone) space.discard();
  return gone;
}

function forgetIn(segment: Segment, isKept: (block: Block) => boolean): Space[] {
  const { blocks } = segment;
  const gone: Space[] = [];
  let isSpaceKept = false;
  retain(blocks, (block, index) => {
    const stays = isKept(block);
    if (!stays) segment.forgottenEnd = Math.max(segment.forgottenEnd, block.address + block.size);
    isSpaceKept ||= stays;
    // More blocks may yet be put in the last space.
    if (index + 1 === blocks.length || blocks[index + 1].space === block.space)
      return stays || index + 1 === blocks.length;
    if (!isSpaceKept) gone.push(block.space);
    isSpaceKept = false;
    return stays;
  });
  return gone;
}

function forgetChunks({ chunks, width }: Table, isKept: (chunk: number) => boolean): void {
  for (let chunk = 0; chunk < chunks.length - 1; chunk++)
    if (chunks[chunk].length > width && !isKept(chunk)) chunks[chunk] = chunks[chunk].slice(0, width);
}

export function forgetSteps({ timeline, scheduler }: Machine, steps: Spans): void {
  const { calls } = timeline;
  const { table, kept, results } = calls;
  // The calls that are running as a span begins must outlast their rows.
  for (const first of steps.firsts) ifRecorded(() => timeline.positionAt(Math.max(first, 1)), null);
  forgetChunks(timeline.steps, (chunk) => steps.covers((chunk << CHUNK_BITS) + 1));
  forgetChunks(table, (chunk) => steps.meets(table.chunks[chunk][BORN_STEP], table.chunks[chunk + 1][BORN_STEP]));
  const hasRows = (chunk: number): boolean => table.chunks[chunk].length > table.width;
  for (const [row, { bornStep, diedStep }] of kept)
    if (!hasRows(row >> CHUNK_BITS) && !steps.meets(bornStep, diedStep)) kept.delete(row);
  results.results.forEach((_, chunk) => hasRows(chunk) || (results.results[chunk] = undefined));
  results.total = 0;
  retain(timeline.aggregateReads, ({ step }) => steps.covers(step));
  for (const { standings, notedSteps } of scheduler?.all ?? []) {
    const stays = notedSteps.map((step, index) => steps.meets(step, notedSteps[index + 1] ?? Infinity));
    retain(standings, (_, index) => stays[index]);
    retain(notedSteps, (_, index) => stays[index]);
  }
}

/** What one chunk of forgotten steps wrote to a stream in a row becomes one record. */
export function joinOutputs({ outputs }: Timeline, steps: Spans): void {
  const chunkOf = ({ step }: Output): number => (step - 1) >> CHUNK_BITS;
  let count = 0;
  for (let first = 0, end = 1; first < outputs.length; first = end++) {
    const output = outputs[first];
    const joins = (other?: Output): boolean => other?.stream === output.stream && chunkOf(other) === chunkOf(output);
    if (!steps.covers(output.step)) while (joins(outputs[end])) end++;
    outputs[count++] = end - first === 1 ? output : joined(outputs.slice(first, end));
  }
  outputs.length = count;
}

function joined(parts: readonly Output[]): Output {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.bytes.length, 0));
  parts.reduce((at, part) => (bytes.set(part.bytes, at), at + part.bytes.length), 0);
  return { ...parts[0], bytes, from: null };
}
