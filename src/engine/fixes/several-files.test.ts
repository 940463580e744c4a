import { expect, test } from 'vitest';
import { findingPrograms } from '../../testing/finding-programs.ts';
import { encoded, moved, MOVED_FILE } from '../../testing/projects.ts';
import { engine, recordSnippet } from '../../testing/run-snippet.ts';
import { findFix } from './index.ts';

async function fixOf(request) {
  const run = await recordSnippet(request.source, request);
  return findFix({ engine, request, run, finding: run.report.findings[0] });
}

test.each(['list-grew', 'returned-buffer', 'leak-in-a-field', 'double-free', 'key-outlived-buffer'])(
  '%s gets the same edit in a second file',
  async (wanted) => {
    const { source } = findingPrograms('cases').find(({ name }) => name === wanted);
    const request = moved(source);
    const [alone, second] = [await fixOf({ source }), await fixOf(request)];
    expect(second.fix).toMatchObject({ source: request.source, files: { [MOVED_FILE]: alone.fix.source } });
    expect(second.fix.hunks).toEqual(alone.fix.hunks.map((hunk) => ({ ...hunk, file: MOVED_FILE })));
    expect(second.step).toBe(alone.step);
  },
);

test("an edit to a struct file changes its callers, in each file's own line endings, and no namesake's", async () => {
  const source = `const Line = @import("Line.zig");
const Other = struct { fn init(_: u8) void {} };
fn unused() void { Other.init(1); }
pub fn main() u8 {
    const line = Line.init('a');
    return line.text[0] - 'a';
}`;
  const line = `const Line = @This();
buf: [4]u8 = undefined,
text: []const u8 = "",
pub fn init(first: u8) Line {
    var line: Line = .{};
    line.buf[0] = first;
    line.text = line.buf[0..1];
    return line;
}`;
  const { fix } = await fixOf({ source: source.replaceAll('\n', '\r\n'), files: encoded({ 'Line.zig': line }) });
  const called = source.replace("const line = Line.init('a');", "var line: Line = undefined;\n    line.init('a');");
  expect(fix.source).toBe(called.replaceAll('\n', '\r\n'));
  expect(fix.files['Line.zig']).toContain('pub fn init(line: *Line, first: u8) void {\n    line.* = .{};\n');
});

test('a file that an edit makes use std imports it', async () => {
  const source = `const std = @import("std");
const make = @import("make.zig");
pub fn main() !void {
    make.keep(3);
    std.debug.print("{d}", .{make.kept.*});
}`;
  const make = `//! Keeps one number.
pub var kept: *u8 = undefined;
pub fn keep(n: u8) void {
    var cell = n;
    kept = &cell;
}`;
  const { fix } = await fixOf({ source, files: encoded({ 'make.zig': make }) });
  expect(fix.files['make.zig']).toMatch(/^\/\/! Keeps one number.\nconst std = @import\("std"\);\n\npub var kept/);
  expect(fix.source).toContain('try make.keep(');
});
