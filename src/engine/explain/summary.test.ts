import { expect, test } from 'vitest';
import { recordSnippet } from '../../testing/run-snippet.ts';

/** With code in backticks, and without the first and the last. */
async function captions(source) {
  const run = await recordSnippet(`const std = @import("std");\n${source}`);
  return Array.from({ length: run.steps - 2 }, (_, index) =>
    run
      .snapshot(index + 2)
      .markedSummary.map((span) => (typeof span === 'string' ? span : `\`${span.code}\``))
      .join(''),
  );
}

test('a caption gives the values that were written, returned and printed', async () => {
  expect(
    await captions(`const Hero = struct { hp: i32 };
    fn hurt(hero: *Hero) i32 {
      hero.hp -= 3;
      return hero.hp;
    }
    pub fn main() void {
      var first: Hero = .{ .hp = 10 };
      const left = hurt(&first);
      std.debug.print("{d} left\\n", .{left});
    }`),
  ).toEqual([
    'Line 8 declared `first = .{ .hp = 10 }`.',
    'Line 9 called `hurt()`.',
    'Line 4 changed `first.hp`: `10` → `7`.',
    'Line 5 returned `7` from `hurt()`. Line 9 then declared `left = 7`.',
    'Line 10 printed `7 left`.',
  ]);
});

test('what follows a return is told of the line that does it', async () => {
  expect(
    await captions(`fn leaf(n: u8) u8 {
      return n;
    }
    fn twice(n: u8) u8 {
      return leaf(n) + leaf(n);
    }
    pub fn main() void {
      std.debug.print("{d}", .{twice(2)});
    }`),
  ).toEqual([
    'Line 9 called `twice()`.',
    'Line 6 called `leaf()`.',
    'Line 3 returned `2` from `leaf()`. Line 6 then called `leaf()`.',
    'Line 3 returned `2` from `leaf()`. Its callers then returned `4` from `twice()` and printed `4`.',
  ]);
});

test('a step that leaves memory alone says where it sent the program', async () => {
  expect(
    await captions(`pub fn main() void {
      var tries: u8 = 0;
      defer tries = 0;
      while (tries < 1) {
        if (tries > 5) break;
        tries += 1;
      }
    }`),
  ).toEqual([
    'Line 3 declared `tries = 0`.',
    'Line 4 set up a `defer`, which runs when its block ends.',
    'Line 5 found that `tries < 1` is `true`.',
    'Line 6 found that `tries > 5` is `false`.',
    'Line 7 changed `tries`: `0` → `1`.',
    'Line 5 found that `tries < 1` is `false`.',
    'Line 4 changed `tries`: `1` → `0`.',
  ]);
});

test('a branch that has no step of its own is not guessed at', async () => {
  const source = `pub fn main() void {
    var seed: u8 = 1;
    seed += 1;
    if (seed == 2) std.mem.doNotOptimizeAway(seed);
  }`;
  expect((await captions(source)).at(-1)).toBe('Line 5 tested `seed == 2`.');
});

test('heap blocks go by their numbers, and statics by the names that the line gives them', async () => {
  expect(
    await captions(`const Score = struct { var best: u8 = 1; };
    pub fn main() !void {
      const cell = try std.heap.page_allocator.create(u8);
      cell.* = 4;
      Score.best = cell.*;
      std.heap.page_allocator.destroy(cell);
    }`),
  ).toEqual([
    'Line 4 allocated `u8 #1` (1 byte) from `page_allocator` and declared `cell`.',
    'Line 5 set `cell.*` to `4`.',
    'Line 6 changed `Score.best`: `1` → `4`.',
    'Line 7 freed `u8 #1`.',
  ]);
});

test("a write or a pointer into a union goes by the active field's name", async () => {
  const told = await captions(`const Shape = union(enum) { box: struct { width: u8, height: u8 }, dot };
    fn three() u8 { return 3; }
    pub fn main() void {
      var shape: Shape = .{ .box = .{ .width = 1, .height = 2 } };
      shape.box.width = three();
      const height = &shape.box.height;
      height.* = 4;
      shape = .dot;
      var raw: extern union { whole: u16, low: u8 } = .{ .whole = 0 };
      raw.whole = 5;
    }`);
  expect(told).toEqual(
    expect.arrayContaining([
      'Line 3 returned `3` from `three()`. Line 6 then changed `shape.box.width`: `1` → `3`.',
      'Line 7 declared `height`, aimed at `shape.box.height`.',
      'Line 8 changed `shape.box.height`: `2` → `4`.',
      expect.stringMatching(/^Line 9 \w+ `shape`/),
      'Line 11 changed `raw.whole`: `0` → `5`.',
    ]),
  );
});
