/** How fast a run is recorded, how much memory its trace takes, and how both grow. */
import { engine, finishCleanly } from './built-engine.ts';
import { atLeast, atMost, median, milliseconds, rounded, type Figure } from './figures.ts';
import {
  formattingAndStringMaps,
  heapBlocks,
  loopsAndCalls,
  manyFunctions,
  sortingMapsAndAllocation,
} from './programs.ts';

const MAX_STEPS = 10_000_000;
const REPEATS = 3;

interface Cost {
  steps: number;
  compiling: number;
  recording: number;
  megabytes: number;
}

async function megabytesInUse(): Promise<number> {
  // Array buffers are given back a turn after they are collected.
  for (let pass = 0; pass < 2; pass++) {
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function costOnce(source: string): Promise<Cost> {
  await engine.start({ source: 'pub fn main() void {}' }).then(finishCleanly);
  const before = await megabytesInUse();
  const start = performance.now();
  const run = await engine.start({ source, maxSteps: MAX_STEPS });
  const compiling = performance.now() - start;
  const recording = await milliseconds(() => finishCleanly(run));
  const megabytes = (await megabytesInUse()) - before;
  return { steps: run.steps, compiling, recording, megabytes };
}

async function costOf(source: string): Promise<Cost> {
  const costs: Cost[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) costs.push(await costOnce(source));
  const middle = (key: keyof Cost): number => median(costs.map((cost) => cost[key]));
  return {
    steps: middle('steps'),
    compiling: middle('compiling'),
    recording: middle('recording'),
    megabytes: middle('megabytes'),
  };
}

async function growth(what: string, program: (size: number) => string, size: number): Promise<Figure> {
  const [small, large] = [await costOf(program(size)), await costOf(program(10 * size))];
  const time = ({ compiling, recording }: Cost): number => compiling + recording;
  const measured = `${rounded(time(small))} → ${rounded(time(large))} ms, ${rounded(small.megabytes)} → ${rounded(large.megabytes)} MB`;
  return { what: `ten times the ${what}`, measured };
}

export async function recording(): Promise<Figure[]> {
  const loops = await costOf(loopsAndCalls(166_000));
  const mixed = await costOf(sortingMapsAndAllocation(500));
  const inStd = await costOf(formattingAndStringMaps(100));
  const rate = ({ steps, recording: time }: Cost): number => (steps / time) * 1000;
  const perMillion = ({ steps, megabytes }: Cost): number => (megabytes / steps) * 1e6;
  return [
    atLeast('recording loops and calls', rate(loops), 2_000_000, 'steps/s'),
    atLeast('recording sorting, hash maps and allocation', rate(mixed), 500_000, 'steps/s'),
    { what: 'recording lines that are all calls into std', measured: `${rounded(rate(inStd))} steps/s` },
    atMost('memory per million steps: loops and calls', perMillion(loops), 200, 'MB'),
    atMost('memory per million steps: sorting, hash maps and allocation', perMillion(mixed), 200, 'MB'),
    await growth('source (500 → 5,000 functions)', manyFunctions, 500),
    await growth('steps (300,000 → 3 million)', loopsAndCalls, 50_000),
    await growth('heap blocks (10,000 → 100,000)', heapBlocks, 10_000),
  ];
}
