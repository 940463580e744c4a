import { expect, test } from 'vitest';
import { runSnippet } from '../../../testing/run-snippet.ts';

const inMain = (body) => runSnippet(`const std = @import("std");\npub fn main() !void {\n${body}\n}`);

test("a key of any length hashes as it does through std's own code", async () => {
  const report = await inMain(`
    var key: [52]u8 = undefined;
    for (&key, 0..) |*byte, index| byte.* = @truncate(index * 97 + 201);
    for (0..2) |seed| for (0..key.len) |length| {
        var hasher: std.hash.Wyhash = .init(seed);
        hasher.update(key[1..][0..length]);
        std.debug.print("{x} {x}\\n", .{ hasher.final(), std.hash.Wyhash.hash(seed, key[1..][0..length]) });
    };`);
  const pairs = report.stderr.match(/\w+ \w+/g).map((line) => line.split(' '));
  expect(new Set(pairs.map(([slow]) => slow)).size).toBe(104);
  expect(pairs.filter(([slow, quick]) => slow !== quick)).toEqual([]);
});

test.each([
  ['use-of-undefined', 'var key: [4]u8 = undefined; key[0] = 1;'],
  ['use-after-free', 'const key = try std.heap.page_allocator.dupe(u8, "four"); std.heap.page_allocator.free(key);'],
  ['out-of-bounds', 'var three: [3]u8 = @splat(1); const key: [*]u8 = &three;'],
])('a bad key is still reported: %s', async (kind, setUp) => {
  const report = await inMain(`${setUp}\nif (std.hash.Wyhash.hash(0, key[0..4]) == 7) return;`);
  expect(report.findings).toMatchObject([{ kind, line: 4 }]);
});
