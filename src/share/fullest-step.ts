/** The step at which a run without findings has most to show. */
import type { BlockView, Run, Snapshot, ValueView } from '../engine/index.ts';
import { stepsByFile, stepsOn } from './visits.ts';

/** What the search may look at, since it delays the first diagram. */
const MOST_STEPS = 24;
const MOST_BLOCKS = 1200;
/** Long arrays and deep stacks are folded, so more of them shows no more. */
const MOST_VALUES_A_BLOCK = 8;
const MOST_FRAMES = 6;
/** In values. */
const ARROW_WORTH = 3;
const CALLEE_SHARE = 0.5;
/** What an earlier step must add, in values and as a share, to be worth leaving the run's end for. */
const LEAST_GAIN = 3;
const LEAST_SHARE = 0.5;
/** Among steps that show this share of the most, the one with fewest frames is taken, and then the latest. */
const NEARLY = 0.8;

function partsShown(value: ValueView): ValueView[] {
  if (value.kind === 'array')
    return value.items.flatMap((item) => (item.kind === 'element' ? partsShown(item.value) : []));
  // std's types start folded.
  if (value.kind === 'record' && !value.digest) return value.fields.flatMap((field) => partsShown(field.value));
  return value.kind === 'undefined' ? [] : [value];
}

function worthOf({ value }: BlockView, arrowWorth: number): number {
  const parts = partsShown(value);
  const arrows = parts.filter(
    (part) => part.kind === 'pointer' && part.state === 'valid' && part.text?.home !== 'read-only',
  );
  return Math.min(parts.length + arrowWorth * arrows.length, MOST_VALUES_A_BLOCK);
}

/** About how many values and arrows are drawn, other than those that are dead. */
function fullness({ frames, blocks }: Snapshot): number {
  const depths = new Map(frames.flatMap((frame, depth) => frame.variables.map((id) => [id, depth])));
  const worths = blocks.map((block) => {
    const depth = depths.get(block.id);
    // The run's end still shows the outermost frame.
    if (block.state !== 'live' && !(block.state === 'returned' && depth === 0)) return 0;
    if (!depth) return worthOf(block, ARROW_WORTH);
    // A callee mostly holds what its caller does, once more.
    return depth < MOST_FRAMES ? worthOf(block, 0) * CALLEE_SHARE : 0;
  });
  return worths.reduce((sum, worth) => sum + worth, 0);
}

/** The last step of the outermost function before its final frees, and before the loop that makes them. */
function beforeCleanUp(run: Run): number {
  const lastAlloc = run.events.findLastIndex(({ kind }) => kind === 'alloc');
  const firstFree = run.events.slice(lastAlloc + 1).find(({ kind }) => kind === 'free');
  if (!firstFree) return run.steps;
  const comesAgain = (at: number): boolean => stepsOn(run, run.position(at)).at(-1)! >= firstFree.step;
  let step = Math.max(1, firstFree.step - 1);
  while (step > 1 && run.position(step).depth > 1) step--;
  while (step > (run.events[lastAlloc]?.step ?? 1) && run.position(step - 1).depth === 1 && comesAgain(step - 1))
    step--;
  return step;
}

/** The last visit of each line, when the most has been built. Of a long program, an even sample. Latest first. */
function candidates(run: Run): number[] {
  const lines = [...stepsByFile(run).values()].flatMap((byLine) => [...byLine.values()]);
  const lasts = lines.map((steps) => steps.at(-1)!).sort((a, b) => b - a);
  const stride = Math.ceil(lasts.length / MOST_STEPS);
  return lasts.filter((_, index) => index % stride === 0);
}

export function fullestStep(run: Run): number {
  let blocksSeen = 0;
  const measure = (step: number): { step: number; fullness: number } => {
    const snapshot = run.snapshot(step);
    blocksSeen += snapshot.blocks.length;
    return { step, fullness: fullness(snapshot) };
  };
  const usual = measure(beforeCleanUp(run));
  const others = candidates(run).flatMap((step) => (blocksSeen > MOST_BLOCKS ? [] : measure(step)));
  const most = Math.max(...others.map((other) => other.fullness));
  if (most - usual.fullness < Math.max(LEAST_GAIN, usual.fullness * LEAST_SHARE)) return usual.step;
  const nearlyAsFull = others.filter((other) => other.fullness >= most * NEARLY).map(({ step }) => step);
  return nearlyAsFull.sort((a, b) => run.position(a).depth - run.position(b).depth)[0];
}
