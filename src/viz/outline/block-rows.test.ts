import { expect, test } from 'vitest';
import { recordSnippet } from '../../testing/run-snippet.ts';
import { buildOutline } from './build-outline.ts';
import { allRows, cardsOf } from './outline.ts';

test.each([
  [20, /^15 more allocations$/],
  [1000, /^at least \d+ more$/],
])("the fold among a buffer's %i blocks has a true count", async (count, label) => {
  const run = await recordSnippet(`const std = @import("std");
pub fn main() !void {
    var buffer: [1000]u8 = undefined;
    var fixed: std.heap.FixedBufferAllocator = .init(&buffer);
    for (0..${count}) |_| _ = try fixed.allocator().create(u8);
    fixed.reset();
}`);
  const rows = cardsOf(buildOutline(run.snapshot(run.steps - 2)).regions).flatMap(({ row }) => allRows(row));
  expect(rows.map((row) => row.type).filter((text) => text.includes(' more'))).toEqual([expect.stringMatching(label)]);
});
