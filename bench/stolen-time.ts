/** On a virtual machine, time that the host withholds counts in every figure. Only Linux tells how much it was. */
import { existsSync, readFileSync } from 'node:fs';

const STATISTICS = '/proc/stat';

function ticks(): { wanted: number; stolen: number } {
  const [user, nice, system, , , , , stolen] = readFileSync(STATISTICS, 'utf8').split(/\s+/, 9).slice(1).map(Number);
  return { wanted: user + nice + system + stolen, stolen };
}

/** Returns a function that gives the share of the time wanted since now that was withheld. */
export function watchStolenTime(): () => number | null {
  if (!existsSync(STATISTICS)) return () => null;
  const before = ticks();
  return () => {
    const after = ticks();
    return (after.stolen - before.stolen) / (after.wanted - before.wanted);
  };
}
