/** Beside each program that gets a checked edit, `NAME.fixed` is the result. `vitest -u` writes them. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findFix } from '../src/engine/fixes/index.ts';
import { remarksOf } from '../src/engine/index.ts';
import { findingPrograms } from '../src/testing/finding-programs.ts';
import { engine, recordSnippet } from '../src/testing/run-snippet.ts';
import { CACHE, ROOT, ZIG, ZIG_LIB } from './support/paths.ts';
import { hasRealCompiler } from './support/real-compiler.ts';

const OWN = join(ROOT, 'src/engine/fixes/programs');
const programs = [
  ...(['cases', 'pairs'] as const).flatMap((folder) =>
    findingPrograms(folder).map((each) => ({
      ...each,
      path: join(ROOT, 'src/engine/explain/findings', folder, each.name),
    })),
  ),
  ...readdirSync(OWN)
    .filter((file) => file.endsWith('.zig'))
    .map((file) => basename(file, '.zig'))
    .map((name) => ({
      name,
      path: join(OWN, name),
      source: readFileSync(join(OWN, `${name}.zig`), 'utf8'),
      options: {},
    })),
];

async function fixOf(source, options = {}, goesOn?) {
  const run = await recordSnippet(source, options);
  const [finding] = remarksOf(run.report);
  return finding ? findFix({ engine, request: { source, ...options }, run, finding, goesOn }) : null;
}

describe('the project’s programs', () => {
  const current = new Map();

  test.each(programs)('$name', async ({ name, path, source, options }) => {
    const found = await fixOf(source, options);
    if (!found) return expect(existsSync(`${path}.fixed`), 'it used to get an edit').toBe(false);
    await expect(found.fix.source).toMatchFileSnapshot(`${path}.fixed`);
    if (found.run.report?.zig === '0.16') current.set(`${current.size}-${name}.zig`, found.fix.source);
  });

  // One compilation for all, since analysing std takes most of the time.
  test.runIf(hasRealCompiler)('the real compiler takes every result', { timeout: 180_000 }, () => {
    const folder = mkdtempSync(join(tmpdir(), 'wherebytes-'));
    const uses = [...current].map(([file, source]) => {
      writeFileSync(join(folder, file), source);
      return source.includes('pub fn main(') ? `_ = &@import("${file}").main;` : `_ = @import("${file}");`;
    });
    writeFileSync(join(folder, 'all.zig'), `test {\n${uses.join('\n')}\n}\n`);
    const places = ['--zig-lib-dir', ZIG_LIB, '--cache-dir', 'cache', '--global-cache-dir', join(CACHE, 'zig')];
    const build = spawnSync(ZIG, ['test', 'all.zig', '-lc', '-fno-emit-bin', ...places], {
      cwd: folder,
      encoding: 'utf8',
    });
    rmSync(folder, { recursive: true });
    expect(uses.length).toBeGreaterThan(100);
    expect(build).toMatchObject({ status: 0, stderr: '' });
  });
});

const LEAK = `const std = @import("std");
pub fn main(init: std.process.Init) !void {
\tconst text = try init.gpa.dupe(u8, "a"); // mine
\tstd.debug.print("{s}", .{text});
}
`;

test('an edit keeps the indentation, the comments and the line endings', async () => {
  const { fix } = (await fixOf(LEAK.replaceAll('\n', '\r\n')))!;
  expect(fix.source).toBe(LEAK.replace('mine\n', 'mine\n\tdefer init.gpa.free(text);\n').replaceAll('\n', '\r\n'));
  expect(fix.hunks).toEqual([{ line: 4, removed: [], added: ['\tdefer init.gpa.free(text);'] }]);
  expect(fix.check).toBe('Checked on this input: runs to the end, with no findings.');
});

test('bare statements in a fence are edited where they stand', async () => {
  const pasted = '```zig\nconst text = try init.gpa.dupe(u8, "a");\ntext[0] = 1;\n```\n';
  expect((await fixOf(pasted))?.fix.source).toBe(pasted.replace('text[0]', 'defer init.gpa.free(text);\ntext[0]'));
});

test('no edit is offered that changes the output before the finding', async () => {
  const sharing = (print) => `const std = @import("std");
pub fn main(init: std.process.Init) !void {
    var first: std.ArrayList(u8) = .empty;
    try first.append(init.gpa, 1);
    var second = first;
    second.items[0] = 2;
    std.debug.print("{d}", .{${print}.items[0]});
    first.deinit(init.gpa);
    second.deinit(init.gpa);
}`;
  expect((await fixOf(sharing('second')))?.fix.source).toContain('try first.clone(init.gpa)');
  expect(await fixOf(sharing('first'))).toBeNull();
});

test('a search can be given up', async () => {
  expect(await fixOf(LEAK, {}, async () => false)).toBeNull();
});
