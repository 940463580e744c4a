/** The quick loop and the closures must never disagree. */
import { expect, test } from 'vitest';
import { findingPrograms } from '../../../testing/finding-programs.ts';
import { recordSnippet } from '../../../testing/run-snippet.ts';
import { quick } from './load.ts';
import { runQuickly } from './loop.ts';

async function record(run, source, options) {
  // A long run would otherwise load the loop for itself.
  Object.defineProperty(quick, 'run', { get: () => run, set() {} });
  const ended = await recordSnippet(source, options);
  return { report: ended.report, snapshot: ended.snapshot(ended.steps) };
}

async function expectAlike(source, options) {
  const slowly = await record(null, source, options);
  expect(await record(runQuickly, source, options)).toEqual(slowly);
  return slowly.report;
}

test('integers of every size give the same results at their edges, in registers and in memory', async () => {
  const report = await expectAlike(`const std = @import("std");
    var digest: u64 = 0;
    fn note(value: anytype) void {
        var held: extern struct { pad: u8 = 0, bytes: [16]u8 = undefined } = .{};
        const odd: *align(1) @TypeOf(value) = @ptrCast(&held.bytes);
        odd.* = value;
        var pair = [2]@TypeOf(value){ odd.*, value };
        for (&pair) |*each| digest = digest *% 31 +% @as(u64, @truncate(@as(u128, @bitCast(@as(i128, each.*)))));
    }
    fn tryAll(comptime T: type) void {
        const top = std.math.maxInt(T);
        const edges = [_]T{ 0, 1, 3, top, top - 1, top / 64, top >> (@bitSizeOf(T) / 2), std.math.minInt(T), ~@as(T, 2) };
        for (edges) |a| for (edges) |b| {
            const by: std.math.Log2Int(T) = @intCast(@mod(@as(i128, b), @bitSizeOf(T)));
            inline for (.{ a +% b, a -% b, a *% b, a & b, a | b, a ^ b, a << by, a >> by }) |result| note(result);
            inline for (.{ a < b, a <= b, a == b, !(a > b) }) |truth| note(@intFromBool(truth));
            if (b > 0) inline for (.{ @divTrunc(a, b), @divFloor(a, b), @rem(a, b), @mod(a, b) }) |result| note(result);
            if (std.math.add(T, a, b)) |_| note(a + b) else |_| {}
            if (std.math.cast(i16, a)) |small| note(small);
            note(@as(std.meta.Int(@typeInfo(T).int.signedness, 5), @truncate(a)));
        };
    }
    pub fn main() void {
        inline for (.{ u8, i8, u13, i16, u32, i32, u40, u64, i64 }) |T| tryAll(T);
        std.debug.print("{x}", .{digest});
    }`);
  expect(report).toMatchObject({ outcome: 'ok', findings: [] });
});

test.each(['a + 200', 'a - 200', 'a * 200', '@as(u4, @intCast(a))', '"abc"[a]', 'a / (a - 100)'])(
  '%s panics alike',
  async (expression) => {
    const report = await expectAlike(`pub fn main() void { var a: u8 = 100; _ = &a; _ = ${expression}; }`);
    expect(report.outcome).toBe('panic');
  },
);

test('findings have the same stories and pictures', async () => {
  const programs = findingPrograms('cases').filter((_, index) => index % 8 === 0);
  for (const { source, options } of programs) await expectAlike(source, options);
}, 60_000);
