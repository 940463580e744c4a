import { describe, expect, test } from 'vitest';
import { recordSnippet, runSnippet } from '../testing/run-snippet.ts';
import { joinPath, pathWithin } from './modules.ts';

const encoded = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, new TextEncoder().encode(text)]));
const printing = (format, values) => `pub fn main() void { @import("std").debug.print("${format}", .{ ${values} }); }`;
const errorOf = (report) => report.diagnostics.find(({ blocking }) => blocking);

test('paths', () => {
  expect([joinPath('a/b', '../c/./d'), joinPath('a', '../../../x'), joinPath('', '.')]).toEqual([
    'a/c/d',
    '../../x',
    '',
  ]);
  expect([
    pathWithin('a', 'a/b'),
    pathWithin('a', 'ab/c'),
    pathWithin('', '../a'),
    pathWithin('..', '../../a'),
  ]).toEqual(['b', null, null, null]);
});

describe('modules', () => {
  const files = encoded({
    'src/parts/gear.zig': 'pub const teeth = @import("../start.zig").teeth;',
    '../lib/lib.zig': 'pub const Inner = @import("deep/Inner.zig"); pub const n = @import("numbers").n;',
    '../lib/deep/Inner.zig': 'pub const teeth = @import("root").teeth;',
    'numbers.zig': 'pub const n = 7;',
    'motto.txt': 'onward',
    'about.zon': '.{ .year = 1999 }',
  });
  const modules = {
    lib: { path: '../lib/lib.zig', imports: { numbers: 'n' } },
    n: { path: 'numbers.zig' },
    motto: { path: 'motto.txt' },
    about: { path: 'about.zon' },
  };
  const request = { path: 'src/start.zig', files, modules };

  test("names lead to modules, and types are named from their module's folder", async () => {
    const source = `pub const teeth = 12; const lib = @import("lib"); const gear = @import("parts/gear.zig");
      ${printing('{s} {s} {s} {d} {d} {d}', '@typeName(@This()), @typeName(gear), @typeName(lib.Inner), gear.teeth, lib.Inner.teeth, lib.n')}`;
    const run = await recordSnippet(source, request);
    expect(run.report.stderr).toBe('start parts.gear deep.Inner 12 12 7');
    expect(run.usedFiles.toSorted()).toEqual([
      '../lib/deep/Inner.zig',
      '../lib/lib.zig',
      'numbers.zig',
      'src/parts/gear.zig',
    ]);
  });

  test('a module may be embedded, or be ZON', async () => {
    const report = await runSnippet(printing('{s} {d}', '@embedFile("motto"), @import("about").year'), request);
    expect(report.stderr).toBe('onward 1999');
  });

  test('a module imports only what it lists', async () => {
    const listed = { ...modules, root: { path: 'src/start.zig', imports: { library: 'lib' } } };
    const reportFor = (name) => runSnippet(printing('{d}', `@import("${name}").n`), { ...request, modules: listed });
    expect((await reportFor('library')).stderr).toBe('7');
    expect(errorOf(await reportFor('lib'))).toMatchObject({
      message: "no module named 'lib' available within module 'root'",
      cause: { code: 'missing-module', name: 'lib' },
    });
  });

  test.each([
    ['@import("../numbers.zig").n', 'import of file outside module path'],
    ['@embedFile("../motto.txt")', "embed of file outside package path: '../motto.txt'"],
    ['@embedFile("gone.txt")', "unable to open 'gone.txt': FileNotFound"],
  ])('%s', async (value, message) => {
    expect(errorOf(await runSnippet(printing('{any}', value), request)).message).toBe(message);
  });

  test('without folders, an import through `..` finds a file of that name', async () => {
    expect((await runSnippet(printing('{d}', '@import("../numbers.zig").n'), { files })).stderr).toBe('7');
  });
});

describe('tests of other files', () => {
  const source = `const unused = @import("unused.zig");
    test "of the root" { _ = @import("lib").n; _ = @import("named.zig"); }
    test { _ = @import("listed.zig"); }`;
  const request = {
    files: encoded({
      'unused.zig': 'test "unused" {}',
      'named.zig': 'test "of a named one" {}',
      'listed.zig': 'test "listed" {}',
      'lib.zig': 'pub const n = 1; test "of the library" {}',
    }),
    modules: { lib: { path: 'lib.zig' } },
  };
  const namesWith = async (testFilter) => (await recordSnippet(source, { ...request, testFilter })).testNames;

  test('run if the file is referenced and in the root module', async () => {
    expect((await namesWith(undefined)).toSorted()).toEqual(['listed', 'of a named one', 'of the root', 'test_0']);
  });

  test('a filter keeps those that an unnamed test brings in', async () => {
    expect(await namesWith(['list', 'named'])).toEqual(['listed']);
  });
});

describe('arguments', () => {
  const args = ['één', '', 'x'.repeat(600)];
  const each = (list) => `for (${list}) |arg| std.debug.print("{s};", .{arg});`;
  const iterate = (iterator) => `var it = ${iterator}; while (it.next()) |arg| std.debug.print("{s};", .{arg});`;

  test.each([
    ['0.16', 'init: std.process.Init', each('try init.minimal.args.toSlice(init.arena.allocator())')],
    ['0.16', 'init: std.process.Init.Minimal', iterate('init.args.iterate()')],
    ['0.15', '', `const all = try std.process.argsAlloc(gpa); defer std.process.argsFree(gpa, all); ${each('all')}`],
    ['0.13', '', iterate('try std.process.argsWithAllocator(gpa)')],
    ['0.11', '', iterate('std.process.args()')],
    ['0.10', '', each('std.os.argv')],
  ])('%s %s %s', async (zig, parameter, body) => {
    const source = `const std = @import("std"); const gpa = std.heap.page_allocator;
      pub fn main(${parameter}) !void { ${body} }`;
    expect(await runSnippet(source, { zig, args })).toMatchObject({ stderr: `main;${args.join(';')};`, findings: [] });
    expect((await runSnippet(source, { zig, path: 'bin/tool.zig' })).stderr).toBe('tool;');
  });
});

describe('with gaps deferred', () => {
  const outcomesOf = async (source) => {
    const { zig, outcome, tests } = await runSnippet(source, { defersGaps: true });
    return [zig, outcome, ...tests.map((each) => each.outcome)];
  };
  const GAPS = 'test "c" { _ = @cImport({}).x; } test "module" { _ = @import("far").x; }';

  test('the other tests run, under the release that they need', async () => {
    const old = 'test "old" { _ = @import("std").BoundedArray(u8, 1){}; }';
    expect((await outcomesOf(`${GAPS} ${old}`)).toSpliced(1, 1)).toEqual([
      '0.14',
      'unsupported',
      'compile-error',
      'ok',
    ]);
  });

  test('a mistake, or a gap that no test would meet, still stops them all', async () => {
    expect(await outcomesOf(`${GAPS} test { const n: u8 = 300; _ = n; }`)).toEqual(['0.16', 'compile-error']);
    expect(await outcomesOf('comptime { _ = @import("far"); } test {}')).toEqual(['0.16', 'compile-error']);
  });
});
