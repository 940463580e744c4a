import { describe, expect, test } from 'vitest';
import { marked, service } from '../../testing/ask-service.ts';

const HEAD = `const std = @import("std");
const Colour = enum { red, green };
const Shape = union(enum) { dot, line: Node };
const Node = struct {
    value: i32,
    colour: Colour = .red,
    next: ?*Node = null,
    const zero: Node = .{ .value = 0 };
    fn init(value: i32) Node { return .{ .value = value }; }
    fn last(self: *Node) !*Node { return self; }
};
`;
const OF_NODE = ['value', 'colour', 'next', 'last'];
const OF_POINTER = [...OF_NODE, '*'];

const items = async (text, files?) => (await service.complete(...marked(text, files)))?.items;
const labels = async (text, files?) => (await items(text, files))?.map(({ label }) => label);
/** In a function that nothing calls. */
const within = (body) =>
  `${HEAD}fn work(gpa: std.mem.Allocator, head: ?*Node, all: []Node, shape: Shape) !Colour {\n${body}\n}`;

test.each([
  ['var n = Node.init(1); n.§', OF_NODE],
  ['const n = try gpa.create(Node);\nn.§\nconst m = 1;', OF_POINTER],
  ['const n = try gpa.create(Node);\nn.ne§\nn.value = 1;', OF_POINTER],
  ['head.?.next.?.§', OF_POINTER],
  ['if (head) |n| n.§', OF_POINTER],
  ['var at = head; while (at) |n| : (at = n.§) {}', OF_POINTER],
  ['for (all, 0..) |*n, i| { _ = n.§ }', OF_POINTER],
  ['for (all) |n| { if (n.§ }', OF_NODE],
  ['switch (shape) { .dot => {}, .line => |n| n.§ }', OF_NODE],
  ['(try all[0].last()).§', OF_POINTER],
  ['const n = head orelse break; std.debug.print("{d}", .{n.§', OF_POINTER],
  ['const a, const b = .{ 1, all[0] }; b.§', OF_NODE],
  ['all.§', ['len', 'ptr']],
  ['Node.§', ['zero', 'init', 'last']],
  ['var list: std.ArrayList(Node) = .empty; list.items[0].§', OF_NODE],
  [
    'var map = std.AutoHashMap(u8, Node).init(gpa); var it = map.iterator(); while (it.next()) |e| e.value_ptr.§',
    OF_POINTER,
  ],
  ['return .§', ['red', 'green']],
  ['if (all[0].colour == .§) {}', ['red', 'green']],
  ['switch (all[0].colour) {\n.§\n.green => {},\n}', ['red', 'green']],
  ['const n: Node = .§', ['zero', 'init']],
  ['const n: Node = .{ .§ };', ['value', 'colour', 'next']],
  ['all[0] = .{ .value = 1, .§ };', ['colour', 'next']],
  ['_ = Node{ .colour = .§ };', ['red', 'green']],
  ['const s: Shape = .{ .line = .{\n.§\n.value = 1 } };', ['value', 'colour', 'next']],
  ['var list: std.ArrayList(Colour) = .empty; try list.append(gpa, .§);', ['red', 'green']],
  ['_ = std.mem.indexOfScalar(Colour, &.{.§}, .red);', ['red', 'green']],
  ['if (true) return error.Full; return error.§', ['Full', 'OutOfMemory']],
  ['_ = @Int(.§', ['signed', 'unsigned']],
  ['const § = 1;', []],
  ['if (head) |§| {}', []],
])('%s', async (body, expected) => {
  expect(await labels(within(body))).toEqual(expected);
});

describe('past mistakes', () => {
  test.each([
    ['a wrong line before', 'const bad: u8 = "x" + nothing;\nconst n = all[0]; n.§'],
    ['a missing semicolon', 'const n = all[0]\nn.§'],
    ['a wrong argument', 'const n = Node.init(nothing); n.§'],
    ['a wrong field value', 'const n = Node{ .valu = }; n.§'],
    ['an open call', 'std.debug.print("a", .{1}\nconst n = all[0];\nn.§'],
    ['an open string', 'const s = "abc\nconst n = all[0];\nn.§'],
    ['a loop without its capture', 'for (all) { all[0].§ }'],
    ['a block that is never closed', 'if (true) { all[0].§'],
  ])('%s', async (_, body) => expect(await labels(within(body))).toEqual(OF_NODE));

  test('a struct with a wrong field, and a wrong callee', async () => {
    const text = `const A = struct { b: B, c: Nothing
      fn get(a: *A) !B { return a.oops; } };
      const B = struct { size: u8 };
      fn f(a: *A) !void { const b = try a.get(); MARK }`;
    expect(await labels(text.replace('MARK', 'a.b.§'))).toEqual(['size']);
    expect(await labels(text.replace('MARK', 'b.§'))).toEqual(['size']);
  });

  test('any part of a program gives an answer', async () => {
    const text = within(
      'var at = head;\nwhile (at) |n| : (at = n.next) { switch (n.colour) { .red => {}, else => return .green } }',
    );
    for (let end = text.indexOf(';'); end < text.length; end += 3)
      expect(await items(`${text.slice(0, end)} §`)).toBeDefined();
  });
});

test('names in scope, nearest first, and none that have ended or are still to come', async () => {
  const found = await items(within('{ const gone = 1; } var count: u8 = 0; if (head) |first| { § } const later = 2;'));
  expect(found.filter(({ rank }) => rank === 0).map(({ label, detail }) => `${label}: ${detail}`)).toEqual([
    'first: *Node',
    'count: u8',
    'shape: Shape',
    'all: []Node',
    'head: ?*Node',
    'gpa: Allocator',
  ]);
  expect(found.map(({ label }) => label)).toEqual(expect.arrayContaining(['Node', 'work', 'while', 'usize']));
});

test("std's public names, a list's methods without their receiver, and builtins", async () => {
  expect(await labels(within('std.§'))).toEqual(expect.arrayContaining(['ArrayList', 'mem', 'debug']));
  const list = await items(within('var list: std.ArrayList(u8) = .empty; list.§'));
  expect(list.find(({ label }) => label === 'items').detail).toBe('[]u8');
  expect(list.find(({ label }) => label === 'append')).toMatchObject({ kind: 'method', argumentCount: 2 });
  expect(list.map(({ label }) => label)).not.toContain('initCapacity');
  expect(await labels(within('var list: std.ArrayList(u8) = .§'))).toContain('empty');
  expect(await service.complete(...marked(within('_ = @si§')))).toMatchObject({
    column: 5,
    items: expect.arrayContaining([expect.objectContaining({ label: '@sizeOf' })]),
  });
});

test('an optional offers what it holds, with the unwrapping', async () => {
  expect((await items(within('head.§'))).map(({ label, text }) => text ?? label)).toEqual([
    '?.value',
    '?.colour',
    '?.next',
    '?.last',
    '?',
  ]);
});

test('inside a generic type that nothing uses', async () => {
  const text = `fn Stack(comptime T: type, comptime room: usize) type {
    return struct {
        const Self = @This();
        const Link = struct { item: T, below: ?*Link };
        top: ?*Link, spare: [room]T,
        fn pop(self: *Self) ?T { const link = self.top orelse return null; MARK }
    };
  }`;
  expect(await labels(text.replace('MARK', 'link.§'))).toEqual(['item', 'below', '*']);
  expect((await items(text.replace('MARK', 'self.§'))).map(({ detail }) => detail)).toEqual([
    '?*Link',
    '[room]T',
    '() ?T',
    undefined,
  ]);
});

test('in a fragment, in a test, in another file, and for an older release', async () => {
  expect(await labels('var words = std.mem.splitScalar(u8, "a b", 32);\nwords.§')).toContain('next');
  expect(await labels(`${HEAD}test { const n = Node.init(1); n.§ }`)).toEqual(OF_NODE);
  const other = 'pub const shown = 1; const hidden = 2; fn f(a: [2]u8) void { MARK }';
  expect(await labels('const o = @import("o.zig"); const x = o.§', { 'o.zig': other })).toEqual(['shown']);
  expect(await labels('', { 'o.zig': other.replace('MARK', 'a.§') })).toEqual(['len']);
  const [project, caret] = marked(within('std.io.§'));
  expect((await service.complete({ ...project, release: '0.13' }, caret)).items.map(({ label }) => label)).toContain(
    'getStdOut',
  );
});

test.each(['// a.§', 'const s = "a.§";', 'const n = 1§;'])('nothing in %s', async (text) => {
  expect(await items(text)).toBeUndefined();
});
