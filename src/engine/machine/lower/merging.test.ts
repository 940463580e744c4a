/** Instructions that share an op or a register must behave as they do apart. */
import { expect, test } from 'vitest';
import { runSnippet } from '../../../testing/run-snippet.ts';

/** `lines` start at line 3. */
const inMain = (...lines) =>
  runSnippet(['const std = @import("std");', 'pub fn main() !void {', ...lines, '}'].join('\n'));

test('an index is checked before its element is read, even where the block is longer', async () => {
  const report = await inMain(
    'var all: [8]u32 = @splat(1); var end: usize = 2; _ = &end;',
    'const some: []u32 = all[0..end];',
    'std.debug.print("{d}", .{some[end]});',
  );
  expect(report.panic).toMatchObject({ line: 5, message: 'index out of bounds: index 2, len 2' });
});

test.each([
  ['var index: usize = undefined; _ = &index;', 'use-of-undefined'],
  ['var index: usize = 8; _ = &index;', 'out-of-bounds'],
])('reading an element after `%s` is a %s', async (declaration, kind) => {
  const report = await inMain(
    'var all: [8]u32 = @splat(1); const many: [*]u32 = &all;',
    declaration,
    'std.debug.print("{d}", .{many[index]});',
  );
  expect(report.findings).toMatchObject([{ kind, line: 5 }]);
});

test('negations keep their value when a branch takes them over', async () => {
  const report = await inMain(
    'for (0..2) |n| {',
    '    const kept = !(n == 0);',
    '    std.debug.print("{}", .{kept});',
    '    if (!kept) std.debug.print("a", .{});',
    '    if (!!(n == 0)) std.debug.print("b", .{});',
    '    if (!(n == 0 or n == 2)) std.debug.print("c", .{});',
    '}',
  );
  expect(report.stderr).toBe('falseabtruec');
});

test('a branch on the opposite of an undefined value is reported', async () => {
  const report = await inMain('var flag: bool = undefined; _ = &flag;', 'if (!flag) return;');
  expect(report.findings).toMatchObject([{ kind: 'use-of-undefined', line: 4 }]);
});

test('a loop of jumps alone is lowered, and stops at the limit', async () => {
  const report = await runSnippet('pub fn main() void { while (true) {} }', { maxSteps: 100 });
  expect(report.outcome).toBe('limit');
});

test("std's functions give the same results once their callees are inlined", async () => {
  const report = await inMain(
    'for (0..600) |round| {',
    '    var text: [24]u8 = undefined;',
    '    const printed = try std.fmt.bufPrint(&text, "{d}", .{round * 7919});',
    '    if (try std.fmt.parseInt(usize, printed, 10) != round * 7919) return error.Differs;',
    '    if (std.math.gcd(round + 1, 2 * round + 2) != round + 1) return error.Differs;',
    '}',
  );
  expect(report).toMatchObject({ outcome: 'ok', findings: [] });
});
