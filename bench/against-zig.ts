/** How long an edit takes to show its result, here and with the real compiler, program by program. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CACHE, ZIG, ZIG_LIB } from '../test/support/paths.ts';
import { COMMAND } from './built-engine.ts';
import { editTimesInPage } from './editing.ts';
import { atLeast, median, milliseconds, rounded, type Figure } from './figures.ts';
import { gallery } from './programs.ts';

export async function againstZig(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'wherebytes-'));
  const file = join(folder, 'main.zig');
  const caches = ['--cache-dir', join(folder, 'cache'), '--global-cache-dir', join(CACHE, 'zig')];
  const zigRun = (): unknown => spawnSync(ZIG, ['run', file, '--zig-lib-dir', ZIG_LIB, ...caches], { cwd: folder });
  const times = { zig: [] as number[], command: [] as number[] };
  try {
    for (const source of gallery()) {
      writeFileSync(file, source);
      if (times.zig.length === 0) zigRun();
      const edited = `${source}\nconst edited = ${Date.now()};\n`;
      writeFileSync(file, edited);
      times.zig.push(await milliseconds(zigRun));
      times.command.push(await milliseconds(() => spawnSync(process.execPath, [COMMAND, 'run', file])));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const zig = median(times.zig);
  const versus = (what: string, values: number[], factor: number): Figure =>
    atLeast(what, zig / median(values), factor, 'times faster', ` (${rounded(median(values))} ms)`);
  return [
    { what: `\`zig run\` after an edit, median of ${times.zig.length} examples`, measured: `${rounded(zig)} ms` },
    versus("edit to finished trace, the page's warm worker", await editTimesInPage(gallery()), 20),
    versus('`wherebytes run`, whole process', times.command, 3),
  ];
}
