/** V8's defaults suit a long-lived server, and most runs end within a fraction of a second. */
import { setFlagsFromString } from 'node:v8';

type Setting = [flag: string, forShortRun: number, usual: number];

/** Nearly all that analysis allocates stays alive, so collecting it early is wasted. */
const QUICK_GROWTH: Setting = ['--semi-space-growth-factor', 16, 2];

/**
 * By V8's major version, since it prints an error for a flag that it doesn't know. The second setting puts off
 * optimising, which costs the parser and sema more than it saves, and which Node waits for before it exits.
 */
const SETTINGS: Record<number, Setting[] | undefined> = {
  11: [QUICK_GROWTH, ['--interrupt-budget', 400_000, 67_584]],
  12: [QUICK_GROWTH, ['--invocation-count-for-turbofan', 18_000, 3000]],
  13: [QUICK_GROWTH],
};

/** The flags are put back afterwards: bytecode, Node's own too, is taken only under those that it was made with. */
export async function asShortRun<Result>(work: () => Promise<Result>): Promise<Result> {
  const settings = SETTINGS[parseInt(process.versions.v8)] ?? [];
  for (const [flag, value] of settings) setFlagsFromString(`${flag}=${value}`);
  try {
    return await work();
  } finally {
    for (const [flag, , usual] of settings) setFlagsFromString(`${flag}=${usual}`);
  }
}
