/** Whatever a finding talks about is drawn at its step, and outlined. */
import { expect, test } from 'vitest';
import { findingPrograms } from '../../testing/finding-programs.ts';
import { recordSnippet } from '../../testing/run-snippet.ts';
import { buildOutline } from './build-outline.ts';
import { allRows, cardsOf } from './outline.ts';

const programs = findingPrograms().filter(({ source }) => source.includes('// finding:'));

const leadsToTheDead = (row, { links }) =>
  links.some(({ from, dangling }) => allRows(row).includes(from.row) && dangling);
const hasArrow = (row, { links }) => links.some(({ from, isTie }) => from.row === row && !isTie);
const leadsToACulprit = (row, { links }) => links.some(({ from, to }) => from.row === row && to.row.isCulprit);
const isValue = (row) => row.content.kind !== 'pointer';
const isPointer = (row) => row.content.kind === 'pointer';
const showsUndefined = (row) =>
  allRows(row).some(({ content }) => [content, ...(content.cells ?? [])].some(({ look }) => look === 'undefined'));

const namesAThread = (row) => row.panel === 'frame' && row.notes[0].tone === 'danger';

/** What one of the outlined rows must be, by the kind of finding. */
const SUBJECTS = {
  'use-after-return': leadsToTheDead,
  // A later round of a loop has the slot alive again.
  'use-after-scope': (row, outline) => leadsToTheDead(row, outline) || leadsToACulprit(row, outline),
  'use-after-free': leadsToTheDead,
  'use-after-close': leadsToTheDead,
  'double-free': leadsToTheDead,
  'invalid-free': hasArrow,
  'write-to-const': hasArrow,
  'copied-self-pointer': hasArrow,
  'out-of-bounds': isPointer,
  // Padding has no row of its own, and neither has the payload of what is null.
  'use-of-undefined': (row) => showsUndefined(row) || row.content.look === 'null' || row.notes?.[0]?.tone === 'danger',
  leak: (row) => row.panel === 'allocation' && row.state === 'leaked',
  'unclosed-file': (row) => row.panel === 'file' && row.state === 'leaked',
  'stack-overflow': (row) => row.panel === 'frame' && row.state === 'dead',
  'unflushed-writer': (row) =>
    allRows(row).some(({ content }) => content.kind === 'pointer' || content.kind === 'strip'),
  'stale-payload': hasArrow,
  'wrong-pointer-type': isValue,
  'field-overrun': isValue,
  'unterminated-slice': hasArrow,
  'misaligned-access': leadsToACulprit,
  'invalid-value': isValue,
  'wrong-function-type': (row) => row.label === 'callback',
  'unchecked-illegal-behavior': isValue,
  'parameter-alias': isValue,
  'data-race': hasArrow,
  'use-after-join': namesAThread,
  'unjoined-thread': namesAThread,
  'unawaited-task': namesAThread,
  'map-key-changed': (row) => row.subject !== undefined,
  'noalias-violation': (row) => row.subject !== undefined,
};

function outlinedAt(run, step) {
  const outline = buildOutline(run.snapshot(step));
  const rows = cardsOf(outline.regions).flatMap((card) => allRows(card.row));
  return { outline, rows, outlined: rows.filter((row) => row.isCulprit) };
}

test.each(programs)('$name', async ({ source, options }) => {
  const run = await recordSnippet(source, options);
  expect(run.report.findings).not.toEqual([]);
  for (const { kind, step } of run.report.findings) {
    const { outline, outlined } = outlinedAt(run, step);
    const fitting = outlined.filter((row) => SUBJECTS[kind](row, outline));
    expect(fitting, `${kind} outlines [${outlined.map(({ label }) => label)}]`).not.toEqual([]);
  }
});

async function firstFindingOf(body) {
  const run = await recordSnippet(`const std = @import("std");
fn work(io: std.Io, gpa: std.mem.Allocator) !void { _ = .{ io, gpa }; const dir = std.Io.Dir.cwd(); _ = &dir;
${body}
}
pub fn main(init: std.process.Init) !void { try work(init.io, init.gpa); }`);
  const found = outlinedAt(run, run.report.findings[0].step);
  return { ...found, labels: found.outlined.map(({ label }) => label) };
}

test("an undefined element of a multi-list's second column outlines that column", async () => {
  const { labels } = await firstFindingOf(`var all: std.MultiArrayList(struct { low: u8, high: u8 }) = .empty;
    try all.resize(gpa, 1);
    all.items(.low)[0] = 1;
    if (all.items(.high)[0] > 1) return;`);
  expect(labels).toEqual(['high']);
});

test('a writer that a helper never flushes is shown before it goes, with its bytes', async () => {
  const { labels, rows } = await firstFindingOf(`var room: [8]u8 = undefined;
    var out = std.Io.File.stdout().writer(io, &room);
    try out.interface.writeAll("ok");`);
  expect(labels).toEqual(['out']);
  expect(rows.find(({ label }) => label === 'room').content.cells[0].text).toBe('o');
});

test('a file that a helper never closes is shown while its handle is there', async () => {
  const { labels, outline } = await firstFindingOf('const log = try dir.createFile(io, "log", .{}); _ = &log;');
  expect(labels).toEqual(['log']);
  expect(outline.links.map(({ from, to }) => [from.row.label, to.row.state])).toContainEqual(['log', 'leaked']);
});

test('of two handles of a closed file, the one that is used is outlined', async () => {
  const { labels } = await firstFindingOf(`const first = try dir.createFile(io, "a", .{});
    const second = first;
    const third = first; _ = &third;
    first.close(io);
    second.close(io);`);
  expect(labels).toEqual(['second', 'a']);
});

test("an array hash map's index has an arrow from its map", async () => {
  const run = await recordSnippet(`const std = @import("std");
pub fn main(init: std.process.Init) !void {
    var seen: std.AutoArrayHashMapUnmanaged(usize, void) = .empty;
    for (0..70) |n| try seen.put(init.gpa, n, {});
    seen.deinit(init.gpa);
}`);
  const { regions, links } = buildOutline(run.snapshot(run.steps - 2));
  const blocks = cardsOf(regions).filter(({ row }) => row.panel === 'allocation');
  expect(blocks.map((card) => links.find(({ to }) => to.card === card)?.from.row.label)).toEqual(
    expect.arrayContaining(['seen', 'index_header']),
  );
  expect(blocks).toHaveLength(2);
});

test("each of an arena's chunks is joined to the arena", async () => {
  const run = await recordSnippet(`const std = @import("std");
pub fn main(init: std.process.Init) !void {
    var arena: std.heap.ArenaAllocator = .init(init.gpa);
    for ([_]usize{ 8, 9000 }) |size| _ = try arena.allocator().alloc(u8, size);
    arena.deinit();
}`);
  const { links } = buildOutline(run.snapshot(run.steps - 2));
  const ends = links.map(({ from, to }) => [from.row.label, to.row.label].sort());
  expect(ends).toEqual(Array(2).fill(['arena', 'backing memory']));
});

test('a result that dangles, and is used at once, has one row', async () => {
  const run = await recordSnippet(`fn digits() []const u8 { var text = "12".*; const all: []u8 = &text; return all; }
    pub fn main() void { @import("std").debug.print("{s}", .{digits()}); }`);
  const { step } = run.report.findings[0];
  expect(run.snapshot(step).returned).toBeDefined();
  const pointers = outlinedAt(run, step).rows.filter((row) => row.label.includes('digits()') && isPointer(row));
  expect(pointers).toMatchObject([{ isCulprit: true }]);
});
