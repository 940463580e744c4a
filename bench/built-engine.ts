/** The engine as it is shipped, with its packed std. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readPack } from '../src/cli/read-pack.ts';
import { runToEnd } from '../src/cli/run-to-end.ts';
import type * as Api from '../src/engine/index.ts';
import { ROOT } from '../test/support/paths.ts';

export const COMMAND = join(ROOT, 'dist/cli/main.js');

const { createEngine, createPackedStd } = (await import(
  pathToFileURL(join(ROOT, 'dist/engine/index.js')).href
)) as typeof Api;
export const engine = createEngine(createPackedStd(readPack));

/** Throws unless the program runs cleanly, so that no figure comes from a run that was cut short. */
export async function finishCleanly(run: Api.Run): Promise<Api.Run> {
  const report = await runToEnd(run);
  if (report.outcome !== 'ok') throw new Error(`a benchmark did not finish: ${JSON.stringify(report)}`);
  return run;
}
