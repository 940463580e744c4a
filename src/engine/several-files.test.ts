import { describe, expect, test } from 'vitest';
import { findingPrograms } from '../testing/finding-programs.ts';
import { encoded, moved, MOVED_FILE } from '../testing/projects.ts';
import { recordSnippet, runSnippet } from '../testing/run-snippet.ts';
import { plainText } from './index.ts';

const record = (source, files, options = {}) => recordSnippet(source, { files: encoded(files), ...options });
const stepsOf = (run) => Array.from({ length: run.steps }, (_, index) => index + 1);
const spelled = ({ file, line }) => (file ? `${file}:${line}` : `${line}`);

const MAIN = `const names = @import("text/names.zig");
pub fn main() u8 {
    const name = names.initials('a');
    return name[0];
}`;
const NAMES = `pub fn initials(first: u8) []const u8 {
    var room = [_]u8{ first, '.' };
    room[1] = '!';
    const all: []const u8 = &room;
    return all;
}`;

describe('a second file', () => {
  const files = { 'text/names.zig': NAMES };

  test('has steps, frames and variables', async () => {
    const run = await record(MAIN, files);
    const inNames = [2, 3, 4, 5].map((line) => `text/names.zig:${line}`);
    expect(stepsOf(run).map((step) => spelled(run.position(step)))).toEqual(['3', ...inNames, '4', '4']);
    expect(run.files).toEqual(['main.zig', 'text/names.zig']);
    const { frames, blocks, file, rootFile } = run.snapshot(3);
    expect([file, rootFile]).toEqual(['text/names.zig', 'main.zig']);
    expect(frames).toMatchObject([
      { name: 'main', line: 3 },
      { name: 'initials', container: 'names', file, line: 3 },
    ]);
    expect(blocks.find(({ name }) => name === 'room')).toMatchObject({ created: 3, createdAt: { file, line: 2 } });
    expect(run.lifetimes().find(({ label }) => label === 'room').file).toBe(file);
  });

  test("a finding has the root's lines, and its real places", async () => {
    const [finding] = (await record(MAIN, files)).report.findings;
    expect(finding).toMatchObject({ kind: 'use-after-return', line: 4, created: 3, ended: 3 });
    expect(finding.story.map(({ line, at }) => [line, spelled(at)])).toEqual([
      [3, 'text/names.zig:2'],
      [3, 'text/names.zig:4'],
      [3, 'text/names.zig:5'],
      [4, 'main.zig:4'],
    ]);
  });

  test('a caption names the file of a line that is not in the one shown, and Why always does', async () => {
    const run = await record(MAIN, files);
    expect(run.snapshot(2).summary).toBe('Line 3 of main.zig called initials().');
    expect(run.snapshot(4).summary).toMatch(/^Line 3 changed room\[1\]/);
    expect(run.snapshot(6).summary).toMatch(/^Line 5 of text\/names.zig returned .* Line 3 then /);
    const room = run.snapshot(4).blocks.find(({ name }) => name === 'room');
    const { causes } = await run.why({ step: 4, block: room.id, offset: 1, size: 1 });
    expect(causes[0]).toMatchObject({ line: 3, at: { file: 'text/names.zig', line: 3 } });
    expect(causes[0].text).toMatch(/^Line 3 of text\/names.zig /);
  });
});

test('stories are told alike in a second file', async () => {
  const told = ({ findings }) =>
    findings.flatMap(({ kind, at, message, fix, count, story }) => [
      `${kind} ${at.line} ${count} ${message} ${fix}`.replaceAll(` of ${MOVED_FILE}`, ''),
      ...story.map(({ at, step, text }) => `${at.line} ${step} ${text}`.replaceAll(` of ${MOVED_FILE}`, '')),
    ]);
  for (const { name, source, options } of findingPrograms('cases').filter((_, index) => index % 3 === 0)) {
    const { source: root, files } = moved(source);
    const report = await runSnippet(root, { ...options, files });
    expect(told(report), name).toEqual(told(await runSnippet(source, options)));
    for (const { line, at } of report.findings) expect([line, at.file], name).toEqual([1, MOVED_FILE]);
  }
});

test('a panic in an inline function of a second file is at its call in the root', async () => {
  const main = 'const m = @import("m.zig");\npub fn main() void {\n    var n: u8 = 1;\n    n = m.less(n);\n}';
  const { report } = await record(main, { 'm.zig': 'pub inline fn less(n: u8) u8 {\n    return n - 2;\n}' });
  expect(report.panic).toMatchObject({ line: 4, at: { file: 'm.zig', line: 2 } });
});

test('leaks on the same line of two files are two findings', async () => {
  const leak = 'pub fn leak() !void {\n    _ = try @import("std").heap.page_allocator.create(u8);\n}';
  const main = 'pub fn main() !void {\n    try @import("a.zig").leak();\n    try @import("b.zig").leak();\n}';
  const { report } = await record(main, { 'a.zig': leak, 'b.zig': leak });
  expect(report.findings.map(({ line, at }) => [line, spelled(at)])).toEqual([
    [2, 'a.zig:2'],
    [3, 'b.zig:2'],
  ]);
});

describe('diagnostics', () => {
  const main = 'const a = @import("a.zig");\npub fn main() void {\n    a.go();\n}';
  const diagnosticsOf = async (files, options) => (await record(main, files, options)).report.diagnostics;

  test("an error two files away is at the root's call, and at its own text", async () => {
    const files = {
      'a.zig': 'pub fn go() void {\n    @import("b.zig").go();\n}',
      'b.zig': 'const S = struct { x: u8 };\npub fn go() void {\n    _ = (S{ .x = 1 }).y;\n}',
    };
    expect(await diagnosticsOf(files)).toMatchObject([
      {
        line: 3,
        at: { file: 'b.zig', line: 3, column: 23 },
        notes: [{ at: { file: 'b.zig', line: 1 } }, { repeatsAt: true }],
      },
    ]);
  });

  test('errors of syntax are all given, at the import', async () => {
    expect(await diagnosticsOf({ 'a.zig': 'pub fn go() void { one(); }\n\nfn b() void { two(); }' })).toMatchObject([
      { line: 1, blocking: true, at: { file: 'a.zig', line: 1 } },
      { line: 1, blocking: true, at: { file: 'a.zig', line: 3 } },
    ]);
    expect(await diagnosticsOf({ 'a.zig': '\npub fn go( {' })).toMatchObject([{ at: { file: 'a.zig', line: 2 } }]);
  });

  test("an error that doesn't block lets the program run", async () => {
    const { report } = await record(main, { 'a.zig': 'pub fn go() void {\n    const unused = 1;\n}' });
    expect(report).toMatchObject({
      outcome: 'ok',
      diagnostics: [{ blocking: false, line: 1, at: { file: 'a.zig', line: 2, column: 11 } }],
    });
  });

  test('`auto` goes by the release that gets furthest in any file', async () => {
    const old = `pub fn go() void {
    var list = @import("std").ArrayList(u8).init(@import("std").heap.page_allocator);
    list.deinit();
    _ = list.size;
}`;
    const run = await record(main, { 'a.zig': old });
    expect(run.report).toMatchObject({ zig: '0.14', diagnostics: [{ line: 3, at: { file: 'a.zig', line: 4 } }] });
    expect(run.releaseReason).toMatch(/^line 2 of a.zig doesn't compile in 0.15/);
  });

  test("the step limit is the root's, and other files may take twenty times as many in a row", async () => {
    const loop = (condition) => ({
      'a.zig': `pub fn go() void {\n    var n: u32 = 0;\n    while (${condition}) n +%= 1;\n}`,
    });
    expect(await diagnosticsOf(loop('n < 500'), { maxSteps: 100 })).toEqual([]);
    expect(await diagnosticsOf(loop('true'), { maxSteps: 100 })).toMatchObject([
      { line: 3, at: { file: 'a.zig', line: 3 }, message: '2,000 steps have been taken outside main.zig' },
    ]);
  });
});

test('compile time steps into a second file', async () => {
  const main = 'const m = @import("m.zig");\nconst size = m.twice(2);\npub fn main() u8 {\n    return size - 4;\n}';
  const { comptime } = await record(main, { 'm.zig': 'pub fn twice(n: u8) u8 {\n    return n * 2;\n}' });
  const inside = comptime.snapshot(1);
  expect(inside).toMatchObject({ file: 'm.zig', line: 2, comptime: { frames: [{ line: 2 }, { file: 'm.zig' }] } });
  expect(plainText(inside.markedSummary)).toBe('Line 2 of main.zig called twice() at compile time.');
});
