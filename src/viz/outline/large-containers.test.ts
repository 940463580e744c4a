/** A finding's block, and the entry that points at it, are named and drawn however large their container is. */
import { expect, test } from 'vitest';
import { recordSnippet } from '../../testing/run-snippet.ts';
import { buildOutline } from './build-outline.ts';
import { allRows, cardsOf } from './outline.ts';

async function findingOf(body) {
  const run = await recordSnippet(`const std = @import("std");
pub fn main(init: std.process.Init) !void { const gpa = init.gpa;
${body}
}`);
  const [finding] = run.report.findings;
  return { finding, outlineAt: (step = finding.step) => buildOutline(run.snapshot(step)) };
}

const danglers = ({ links }) => links.filter(({ dangling }) => dangling).map(({ from }) => from.row);

test('a freed key among hundreds is named, and drawn from when it is freed', async () => {
  const { finding, outlineAt } = await findingOf(`var ids: std.StringHashMapUnmanaged(void) = .empty;
    for (0..900) |n| {
        const id = try gpa.dupe(u8, std.mem.asBytes(&n));
        try ids.put(gpa, id, {});
        if (n == 600) gpa.free(id);
    }`);
  expect(finding.message).toBe('a key in ids points into memory that was freed');
  expect(finding.story.map(({ role }) => role)).toEqual(['created', 'aimed', 'ended', 'used']);
  expect(danglers(outlineAt(finding.story[2].step)).map(({ label }) => label)).toContain('key');
  expect(danglers(outlineAt())).toMatchObject([{ label: 'key', isCulprit: true }]);
});

test('a freed item far down a list is drawn', async () => {
  const { outlineAt } = await findingOf(`var all: std.ArrayList(*usize) = .empty;
    for (0..500) |_| try all.append(gpa, try gpa.create(usize));
    gpa.destroy(all.items[450]);
    all.items[450].* = 1;`);
  expect(danglers(outlineAt())).toMatchObject([{ label: '[450]', isCulprit: true }]);
});

test('the one key among hundreds that is a slice of a buffer has its arrow', async () => {
  const { finding, outlineAt } = await findingOf(`var ids: std.StringHashMapUnmanaged(void) = .empty;
    var scratch = "late".*;
    for (0..400) |n| try ids.put(gpa, try init.arena.allocator().dupe(u8, std.mem.asBytes(&n)), {});
    try ids.put(gpa, &scratch, {});
    scratch[0] = 'g';
    _ = ids.contains("late");
    ids.deinit(gpa);`);
  expect(finding.kind).toBe('map-key-changed');
  for (const { step } of finding.story.slice(1))
    expect(outlineAt(step).links.map(({ from, to }) => [from.row.label, to.row.label])).toContainEqual([
      'key',
      'scratch',
    ]);
});

test.each([
  ['u16', '7'],
  ['[]const u8', '"seven"'],
])("a map's old storage of %s folds its empty slots, and keeps the one pointed at", async (type, value) => {
  const { outlineAt } = await findingOf(`var table: std.AutoHashMapUnmanaged(usize, ${type}) = .empty;
    for (0..150) |n| try table.put(gpa, n, ${value});
    const kept = table.getPtr(9).?;
    try table.ensureTotalCapacity(gpa, 1000);
    kept.* = ${value};`);
  const outline = outlineAt();
  const { to } = outline.links.find(({ dangling }) => dangling);
  expect(cardsOf(outline.regions)).toContain(to.card);
  expect(to.span?.length === 1 || /^\[\d+\]$/.test(to.row.label)).toBe(true);
  expect(allRows(to.card.row).flatMap((row) => row.content.cells ?? [row]).length).toBeLessThan(25);
});
