/** `npm run bench -- [zig] [recording] [page] [completion]` measures the built product and prints a Markdown table. */
import { cpus } from 'node:os';
import { againstZig } from './against-zig.ts';
import { completing } from './completing.ts';
import { row, type Figure } from './figures.ts';
import { inBrowser } from './page.ts';
import { recording } from './recording.ts';
import { watchStolenTime } from './stolen-time.ts';

const GROUPS: Record<string, () => Promise<Figure[]>> = {
  zig: againstZig,
  recording,
  page: inBrowser,
  completion: completing,
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown !== undefined) {
  console.error(`no benchmark is named '${unknown}': choose from ${Object.keys(GROUPS).join(', ')}`);
  process.exit(2);
}

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| what | measured | target |\n| --- | --- | --- |');
const stolen: string[] = [];
for (const name of chosen.length > 0 ? chosen : Object.keys(GROUPS)) {
  const stolenShare = watchStolenTime();
  for (const figure of await GROUPS[name]()) console.log(row(figure));
  const share = stolenShare();
  if (share !== null) stolen.push(`${name} ${(100 * share).toFixed(1)}%`);
}
if (stolen.length > 0) console.log(`\nProcessor time that the host gave to other machines: ${stolen.join(', ')}.`);
