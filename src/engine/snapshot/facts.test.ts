import { describe, expect, test } from 'vitest';
import { recordSnippet } from '../../testing/run-snippet.ts';

const program = (body, declarations = '') => `const std = @import("std");${declarations}
pub fn main(init: std.process.Init) !void { const gpa = init.gpa; _ = &gpa;
${body}
std.debug.print("", .{}); // here
}`;

async function snapshotsOf(source) {
  const run = await recordSnippet(source);
  const snapshots = Array.from({ length: run.steps }, (_, index) => run.snapshot(index + 1));
  const line = source.split('\n').findIndex((text) => text.includes('// here')) + 1;
  const last = snapshots.find((snapshot) => snapshot.line === line);
  const valueOf = (name, snapshot = last) => snapshot.blocks.find((block) => block.name === name)?.value;
  const targetOf = (name) => last.blocks.find((block) => block.id === valueOf(name).target.block);
  return { snapshots, last, valueOf, targetOf };
}

describe("std's values", () => {
  test('have their measures as numbers', async () => {
    const { valueOf } = await snapshotsOf(
      program(`var list: std.ArrayList(u16) = try .initCapacity(gpa, 5); defer list.deinit(gpa);
        list.appendAssumeCapacity(1);
        var map = std.AutoHashMap(u8, u8).init(gpa); defer map.deinit();
        try map.put(1, 2);
        var big = try std.math.big.int.Managed.initSet(gpa, -(1 << 70)); defer big.deinit();
        var pages = std.heap.page_allocator; _ = &pages;`),
    );
    expect(valueOf('list').digest).toMatchObject({ kind: 'list', measures: { length: 1, capacity: 5 } });
    expect(valueOf('map').digest).toMatchObject({ kind: 'hash-map', measures: { length: 1, capacity: 8 } });
    expect(valueOf('big').digest.measures).toEqual({ integer: String(-(1n << 70n)) });
    expect(valueOf('pages').digest.facts).toEqual(['page_allocator']);
  });
});

describe('numbers of allocations', () => {
  test("count from 1 without an arena's own memory, and a pool's items count once", async () => {
    const { targetOf } = await snapshotsOf(
      program(`var arena = std.heap.ArenaAllocator.init(gpa); defer arena.deinit();
        const a = try arena.allocator().create(u32);
        const b = try gpa.create(u32); defer gpa.destroy(b);
        var pool: std.heap.MemoryPool(u64) = .empty; defer pool.deinit(gpa);
        const c = try pool.create(gpa);
        const d = try pool.create(gpa);
        const e = try std.fmt.allocPrint(gpa, "{d}", .{1}); defer gpa.free(e);
        _ = .{ a, c, d };`),
    );
    expect(['a', 'b', 'c', 'd', 'e'].map((name) => targetOf(name).number)).toEqual([1, 2, 3, 4, 5]);
  });
});

describe('text', () => {
  test('is on the pointer, with where it lives', async () => {
    const { valueOf } = await snapshotsOf(
      program(`var name: []const u8 = "né \\"e\\"\\n"; _ = &name;
        var buffer: [8]u8 = undefined;
        const digits = try std.fmt.bufPrint(&buffer, "{d}", .{42});
        const copy = try gpa.dupe(u8, name[0..1]); defer gpa.free(copy);
        var c: [*:0]const u8 = "abc"; c += 1;
        _ = &digits;`),
    );
    expect(['name', 'digits', 'copy', 'c'].map((name) => valueOf(name).text)).toEqual([
      { value: 'né \\"e\\"\\n', home: 'read-only' },
      { value: '42', home: 'stack' },
      { value: 'n', home: 'heap' },
      { value: 'bc', home: 'read-only' },
    ]);
  });

  test('or numbers stays so in a copy', async () => {
    const seat = `
const Seat = struct { row: [4]u8, marks: [3]u8 };
fn make() Seat { var seat: Seat = .{ .row = "7-12".*, .marks = .{ 97, 98, 99 } }; _ = &seat; return seat; }`;
    const { valueOf } = await snapshotsOf(program('const first = make();\nvar second = first; _ = &second;', seat));
    expect(valueOf('second').fields.map(({ value }) => value.isText)).toEqual([true, false]);
  });

  test('or numbers is decided by how an array was made, once for all steps', async () => {
    const { snapshots, valueOf } = await snapshotsOf(
      program(`var ages = [_]u8{ 72, 105 }; ages[0] += 1;
        var word = [_]u8{ '1', '+' }; word[0] = 7;
        var both: struct { tag: [2]u8, rgb: [3]u8 } = .{ .tag = "ok".*, .rgb = .{ 97, 98, 99 } }; _ = &both;
        var mixed = [_]u8{ word[1], '-', '1' }; _ = &mixed;
        var built: [3]u8 = undefined;
        for (&built, 0..) |*letter, index| letter.* = 'a' + @as(u8, @intCast(index));
        var counts: [3]u8 = @splat(0);
        counts[1] = 100;`),
    );
    const verdicts = (name) => [...new Set(snapshots.flatMap((each) => valueOf(name, each)?.isText ?? []))];
    expect(['ages', 'word', 'mixed', 'built', 'counts'].map(verdicts)).toEqual([
      [false],
      [true],
      [true],
      [true],
      [false],
    ]);
    expect(valueOf('both').fields.map(({ value }) => value.isText)).toEqual([true, false]);
  });
});

describe('functions', () => {
  const shape = `
const Square = struct {
    side: u8,
    fn area(self: Square) u8 { return self.side * self.side; }
    fn doubled(self: Square) Square { return .{ .side = self.side * 2 }; }
};`;

  test("carry their container's name, and their results are shown once", async () => {
    const { snapshots, valueOf } = await snapshotsOf(
      program('var s: Square = .{ .side = 3 };\ns = s.doubled();\n_ = s.area();\nvar f = &Square.area; _ = &f;', shape),
    );
    expect(valueOf('f').text).toBe('&Square.area');
    const frames = snapshots.find(({ frames }) => frames.length === 2).frames;
    expect(frames.map(({ container }) => container)).toEqual([undefined, 'Square']);
    expect(snapshots.flatMap(({ returned }) => returned ?? [])).toMatchObject([
      { name: 'doubled', container: 'Square', to: frames[0].id, value: { fields: [{ value: { text: '6' } }] } },
      { name: 'area', value: { text: '36' } },
    ]);
  });
});

test('a comptime field is shown, and takes no bytes', async () => {
  const { valueOf } = await snapshotsOf(
    program('var row: struct { comptime width: u32 = 80, at: u8 } = .{ .at = 1 }; _ = &row;'),
  );
  expect(valueOf('row')).toMatchObject({
    size: 1,
    fields: [{ name: 'width', value: { text: '80', size: 0, isComptime: true } }, { name: 'at' }],
  });
});

test("a pointer to one of the program's arguments has its text, in the picture and the caption", async () => {
  const source = program(
    `const args = try init.minimal.args.toSlice(init.arena.allocator());
    const first = args[1];
    const raw = init.minimal.args.vector[2];
    argument_text[0] = raw[0]; const own: []const u8 = &argument_text; _ = own.len + first.len;`,
    'var argument_text = "ab".*;',
  );
  const run = await recordSnippet(source, { args: ['plum jam', 'x'] });
  const snapshots = Array.from({ length: run.steps }, (_, index) => run.snapshot(index + 1));
  const textOf = (name) => snapshots.at(-1).blocks.find((block) => block.name === name).value.text;
  expect(['first', 'raw', 'own'].map(textOf)).toEqual([
    { value: 'plum jam', home: 'arguments' },
    { value: 'x', home: 'arguments' },
    { value: 'xb', home: 'static' },
  ]);
  expect(snapshots.map(({ summary }) => summary)).toContain('Line 4 declared first = "plum jam".');
});
