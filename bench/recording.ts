/** How fast a run is recorded, how much memory its trace takes, and how both grow. */
import { engine, finishCleanly } from './built-engine.ts';
import { atLeast, atMost, median, milliseconds, rounded, type Figure } from './figures.ts';
import {
  arenaFreedFromTheFront,
  formattingAndStringMaps,
  heapBlocks,
  loopsAndCalls,
  manyFunctions,
  printingAndLists,
  sleepingThreads,
  sortingMapsAndAllocation,
} from './programs.ts';

const MAX_STEPS = 10_000_000;
const REPEATS = 3;
const TIMED_REPEATS = 5;

interface Cost {
  steps: number;
  /** Compiling included. */
  time: number;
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
  const run = await engine.start({ source, maxSteps: MAX_STEPS }).then(finishCleanly);
  const time = performance.now() - start;
  const megabytes = (await megabytesInUse()) - before;
  return { steps: run.steps, time, megabytes };
}

async function costOf(source: string): Promise<Cost> {
  const costs: Cost[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) costs.push(await costOnce(source));
  const middle = (key: keyof Cost): number => median(costs.map((cost) => cost[key]));
  return {
    steps: middle('steps'),
    time: middle('time'),
    megabytes: middle('megabytes'),
  };
}

async function growth(what: string, program: (size: number) => string, size: number): Promise<Figure> {
  const [small, large] = [await costOf(program(size)), await costOf(program(10 * size))];
  const measured = `${rounded(small.time)} → ${rounded(large.time)} ms, ${rounded(small.megabytes)} → ${rounded(large.megabytes)} MB`;
  return { what: `ten times the ${what}`, measured };
}

/** Apart from the cost in memory, since a forced collection makes the JavaScript engine drop optimised code. */
async function stepsPerSecond(source: string): Promise<number> {
  const rates: number[] = [];
  for (let repeat = 0; repeat < TIMED_REPEATS; repeat++) {
    const run = await engine.start({ source, maxSteps: MAX_STEPS });
    const time = await milliseconds(() => finishCleanly(run));
    rates.push((run.steps / time) * 1000);
  }
  return median(rates);
}

/** By turns and in processor time, so that a busy machine slows both alike. */
async function costAgainst(source: string, usual: string): Promise<number> {
  async function timePerStep(source: string): Promise<number> {
    const run = await engine.start({ source, maxSteps: MAX_STEPS });
    const before = process.cpuUsage();
    await finishCleanly(run);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / run.steps;
  }
  const ratios: number[] = [];
  for (let repeat = 0; repeat < TIMED_REPEATS; repeat++)
    ratios.push((await timePerStep(source)) / (await timePerStep(usual)));
  return median(ratios);
}

/** From where the run outgrows its record and starts again without one. */
async function checkedStepsPerSecond(source: string): Promise<number> {
  const rates: number[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const run = await engine.start({ source, maxSteps: MAX_STEPS });
    while (!run.isLong) if (await run.advance(1000)) throw new Error('the run is too short to outgrow its record');
    const time = await milliseconds(() => finishCleanly(run));
    rates.push((run.steps / time) * 1000);
  }
  return median(rates);
}

/** Linear is ten times, and the rest is for noise and caches. */
async function arenaGrowth(): Promise<Figure> {
  const timeOf = async (count: number): Promise<number> => {
    const times: number[] = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const run = await engine.start({ source: arenaFreedFromTheFront(count) });
      times.push(await milliseconds(() => finishCleanly(run)));
    }
    return median(times);
  };
  const [large, small] = [await timeOf(100_000), await timeOf(10_000)];
  const what = 'ten times the arena blocks, freed from the front (10,000 → 100,000)';
  return atMost(what, large / small, 13, 'times as long', ` (${rounded(small)} → ${rounded(large)} ms)`);
}

async function megabytesPerMillionSteps(source: string): Promise<number> {
  const { steps, megabytes } = await costOf(source);
  return (megabytes / steps) * 1e6;
}

export async function recording(): Promise<Figure[]> {
  const [loops, mixed] = [loopsAndCalls(166_000), sortingMapsAndAllocation(500)];
  const [loopRate, mixedRate] = [await stepsPerSecond(loops), await stepsPerSecond(mixed)];
  const stdRate = await stepsPerSecond(formattingAndStringMaps(100));
  const printingRate = await stepsPerSecond(printingAndLists(4000));
  const checkingRate = await checkedStepsPerSecond(loopsAndCalls(1_500_000));
  const share = (what: string, rate: number, target: number): Figure =>
    atLeast(
      what,
      rate / loopRate,
      target,
      'times the rate of recording loops and calls',
      ` (${rounded(rate)} steps/s)`,
    );
  return [
    atLeast('recording loops and calls', loopRate, 2_000_000, 'steps/s'),
    atLeast('recording sorting, hash maps and allocation', mixedRate, 500_000, 'steps/s'),
    share('recording lines that are all calls into std', stdRate, 0.1),
    { what: 'recording printing, lists and splitting', measured: `${rounded(printingRate)} steps/s` },
    share('checking loops and calls without the journal', checkingRate, 2),
    await arenaGrowth(),
    atMost(
      'a step of sleeping threads, against one of loops and calls',
      await costAgainst(sleepingThreads(8000), loops),
      3,
      'times',
    ),
    atMost('memory per million steps: loops and calls', await megabytesPerMillionSteps(loops), 200, 'MB'),
    atMost(
      'memory per million steps: sorting, hash maps and allocation',
      await megabytesPerMillionSteps(mixed),
      200,
      'MB',
    ),
    await growth('source (500 → 5,000 functions)', manyFunctions, 500),
    await growth('steps (300,000 → 3 million)', loopsAndCalls, 50_000),
    await growth('heap blocks (10,000 → 100,000)', heapBlocks, 10_000),
  ];
}
