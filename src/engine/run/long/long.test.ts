/** With little room, a run of a hundred thousand steps is a long one. It must say what its whole record would. */
import { afterEach, describe, expect, test } from 'vitest';
import { recordSnippet } from '../../../testing/run-snippet.ts';
import { RECORD } from '../../machine/limits.ts';
import { pastOf } from '../whole-run.ts';
import { SIZES } from './sizes.ts';

const usual = { record: { ...RECORD }, sizes: { ...SIZES } };
afterEach(() => {
  Object.assign(RECORD, usual.record);
  Object.assign(SIZES, usual.sizes);
});

async function bothWays(source, options) {
  const whole = await recordSnippet(source, options);
  Object.assign(RECORD, { sizeOfShortRun: 200_000 });
  const reach = { steps: 5000, entries: 1000 };
  Object.assign(SIZES, { growth: 200_000, window: reach, recent: reach, lead: 2000 });
  const long = await recordSnippet(source, options);
  expect([whole.isLong, long.isLong]).toEqual([false, true]);
  return { whole, long };
}

const DECLARATIONS = `const std = @import("std");
const Node = struct { value: u32, next: ?*Node = null };
fn double(value: *u32) void { value.* *%= 2; }
fn churn(gpa: std.mem.Allocator) !void {
    for (0..1500) |round| {
        const node = try gpa.create(Node);
        defer gpa.destroy(node);
        var value: u32 = @intCast(round);
        double(&value);
        for (0..3) |_| node.* = .{ .value = value };
    }
}
fn escape() *u32 { var local: u32 = 7; const pointer = &local; return pointer; }
`;

/** Many steps, calls and allocations come between any two of the lines. */
const apart = (...lines) => `${DECLARATIONS}pub fn main(init: std.process.Init) !void {
const gpa = init.gpa;
${['', ...lines].join('\ntry churn(gpa);\n')}
}`;

const NEW_NODE = 'var node = try gpa.create(Node); node.* = .{ .value = 1 }; _ = &node;';
const STRING_MAP = `var map: std.StringHashMap(u8) = .init(gpa); defer map.deinit();
  var key = "one".*; try map.put(&key, 1);`;
const WRITER = `{ var buffer: [16]u8 = undefined; var out = std.Io.File.stdout().writer(init.io, &buffer);
  try out.interface.writeAll("lost"); }`;

describe('a story whose moments are far apart', () => {
  test.each([
    ['use-after-free', apart(NEW_NODE, 'const kept = node;', 'gpa.destroy(node);', 'kept.value += 1;')],
    ['double-free', apart(NEW_NODE, 'gpa.destroy(node);', 'gpa.destroy(node);')],
    ['use-after-return', apart('const pointer = escape();', 'pointer.* += 1;')],
    ['leak', apart(NEW_NODE, 'node = undefined;', '')],
    ['use-of-undefined', apart('const node = try gpa.create(Node);', 'if (node.value > 1) return;')],
    ['map-key-changed', apart(STRING_MAP, "key[0] = 'x';", '_ = map.get("one");')],
    ['unflushed-writer', apart(WRITER, '')],
    [
      'use-after-free',
      apart(
        NEW_NODE,
        'const address = @intFromPtr(node); gpa.destroy(node);',
        '@as(*Node, @ptrFromInt(address)).value = 2;',
      ),
    ],
  ])('%s', async (kind, source) => {
    const { whole, long } = await bothWays(source);
    expect(long.report.findings.map((finding) => finding.kind)).toEqual([kind]);
    expect(long.report).toEqual(whole.report);
    const { step } = long.report.findings[0];
    expect(long.snapshot(step)).toEqual(whole.snapshot(step));
  });

  test('a panic', async () => {
    const { whole, long } = await bothWays(apart('var count: u8 = 200;', 'count += 50;', 'count += 50;'));
    expect(long.report.panic.message).toBe('integer overflow');
    expect(long.report).toEqual(whole.report);
  });

  test('a run that keeps going', async () => {
    const source = apart(`${NEW_NODE} gpa.destroy(node);`, 'std.debug.print("{x}", .{node.value});');
    const { whole, long } = await bothWays(source, { keepGoing: true });
    expect(long.report.stderr).toBe('1');
    expect(long.report).toEqual(whole.report);
  });
});

describe('a clean long run', () => {
  const source = apart(
    'var total: u32 = 1; std.debug.print("{*}\\n", .{&total});',
    `${NEW_NODE} defer gpa.destroy(node); std.debug.print("{*}\\n", .{node});`,
    'total = 5;',
    'std.debug.print("{d}\\n", .{total});',
  );

  test('has the same report and addresses, and keeps neither calls nor dead blocks', async () => {
    const { whole, long } = await bothWays(source);
    expect(long.report).toEqual(whole.report);
    expect(long.report.outcome).toBe('ok');
    expect(pastOf(long).allocations.length).toBeLessThan(pastOf(whole).allocations.length / 5);
    expect(pastOf(long).timeline.calls.kept.size).toBe(0);
  });

  test('can be looked at anywhere, in any order', async () => {
    const { whole, long } = await bothWays(source);
    const steps = Array.from({ length: whole.steps }, (_, index) => index + 1);
    const places = (run) =>
      steps
        .map((step) => run.position(step))
        .map(({ line, depth }) => `${line} ${depth}`)
        .join();
    expect(places(long) === places(whole)).toBe(true);
    const middle = whole.steps >> 1;
    for (const step of [middle, middle - 1, middle + 9000, 1, whole.steps, 20_000])
      expect(long.snapshot(step)).toEqual(whole.snapshot(step));

    const { id } = whole.snapshot(middle).blocks.find(({ name }) => name === 'total');
    for (const direction of [1, -1])
      expect(long.findChange(middle, id, 0, 4, direction)).toBe(whole.findChange(middle, id, 0, 4, direction));
    expect(long.bytes(middle, id, 0, 4)).toEqual([1, 0, 0, 0]);
    const printed = whole.report.stderr.length - 2;
    expect(await long.why({ printed })).toEqual(await whole.why({ printed }));
  });

  test('gets to a step a slice at a time', async () => {
    const { long } = await bothWays(source);
    const reached = [await long.prepare(long.steps, 1)];
    while (reached.at(-1) < long.steps) reached.push(await long.prepare(long.steps, 1));
    expect(reached.length).toBeGreaterThan(1);
    expect(reached).toEqual(reached.toSorted((a, b) => a - b));
  });
});

test('tests keep their results, and their own limits', async () => {
  const source = `${DECLARATIONS}test "clean" { try churn(std.testing.allocator); }
    test "endless" { while (true) {} }
    test "leaks" { try churn(std.testing.allocator); _ = try std.testing.allocator.create(Node); }`;
  const { whole, long } = await bothWays(source, { maxSteps: 40_000 });
  expect(long.endedTests.map(({ outcome }) => outcome)).toEqual(['ok', 'limit', 'failed']);
  expect(long.report).toEqual(whole.report);
});

test('threads take the same turns', async () => {
  const source = `const std = @import("std");
    var total: u32 = 0;
    fn add() void { for (0..20_000) |_| total += 1; }
    pub fn main() !void {
        const thread = try std.Thread.spawn(.{}, add, .{});
        add();
        thread.join();
    }`;
  const { whole, long } = await bothWays(source);
  expect(long.report.findings.map(({ kind }) => kind)).toEqual(['data-race']);
  expect(long.report).toEqual(whole.report);
  expect(long.snapshot(30_000)).toEqual(whole.snapshot(30_000));
});

test('allocating stops when the addresses are used up', async () => {
  const { allocations } = pastOf(await recordSnippet('pub fn main() void {}')).machine.memory;
  // Really allocating that much takes half a minute.
  allocations.spent = 48 * 2 ** 30 - 150;
  expect(allocations.allocate(1, 100, 1).size).toBe(100);
  expect(() => allocations.allocate(1, 100, 1)).toThrow('than there are addresses for');
});
