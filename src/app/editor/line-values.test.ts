import { expect, test } from 'vitest';
import { readNames } from '../../engine/index.ts';
import { recordSnippet } from '../../testing/run-snippet.ts';
import { lineJustRun } from '../run/worker/line-just-run.ts';
import { fitted, valuesOnLine } from './hover-text.ts';

const SOURCE = `const Node = struct { value: u8, next: ?*Node };
fn twice(n: u8) u8 {
    return n * 2;
}
pub fn main() void {
    const gpa = @import("std").heap.page_allocator;
    var a: Node = .{ .value = 1, .next = null };
    var b: Node = .{ .value = 2, .next = &a };
    b.next.?.value = twice(twice(b.value));
    _ = gpa;
}`;

test('each step shows the line that its own call has just finished', async () => {
  const [run, { mentions }] = [await recordSnippet(SOURCE), readNames(SOURCE)];
  const shown = Array.from({ length: run.steps }, (_, index) => {
    const ran = lineJustRun(run, index + 1);
    const values = ran ? valuesOnLine(run.snapshot(index + 1), mentions, ran) : [];
    return values.length > 0 ? `${ran.line}: ${values.join(', ')}` : [];
  });
  expect(shown.flat()).toEqual([
    '7: a = { .value = 1, .next = null }',
    '8: b = { .value = 2, .next → a }, a = { .value = 1, .next = null }',
    '9: b.next.?.value = 8, b.value = 2',
  ]);
});

test('values that lack room are cut between words', () => {
  expect([30, 20, 10].map((letters) => fitted(['n = 3', 'total = 192000'], letters))).toEqual([
    'n = 3, total = 192000',
    'n = 3, total = …',
    'n = 3, …',
  ]);
});
