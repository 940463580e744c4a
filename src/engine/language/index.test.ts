import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { marked, readStdText, service } from '../../testing/ask-service.ts';
import { runSnippet } from '../../testing/run-snippet.ts';
import { BUILTINS } from './builtins.ts';
import { BUILTIN_PARAMS } from '../syntax/check/builtin-signatures.ts';

const inMain = (body, rest = '') =>
  `const std = @import("std");\npub fn main(init: std.process.Init) !void {\n${body}\n}\n${rest}`;

function applied(text, edits) {
  const lines = text.replace('§', '').split('\n');
  for (const { line, column, endColumn, text } of edits.toSorted((a, b) => b.column - a.column))
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + text + lines[line - 1].slice(endColumn - 1);
  return lines.join('\n');
}

describe('signature help', () => {
  const active = async (text) => {
    const found = await service.signature(...marked(text));
    return found && found.label.slice(...found.parameters[found.active]);
  };
  test.each([
    ['var l: std.ArrayList(u8) = .empty; try l.append(§', 'gpa: Allocator'],
    ['var l: std.ArrayList(u8) = .empty; try l.append(init.gpa, §);', 'item: T'],
    ['const print = std.debug.print; print("a, b", .{ 1, § });', 'args: anytype'],
    ['_ = @as(u8, @intCast(1)§);', 'expression'],
    ['_ = @max(1, 2, 3, 4§);', '...'],
    ['var a: std.heap.ArenaAllocator = .init(§);', 'child_allocator: Allocator'],
    ['_ = @as(u8, 1)§;', null],
  ])('%s', async (body, expected) => expect(await active(inMain(body))).toBe(expected));

  test('each builtin has as many parameters as the compiler takes', () => {
    for (const [name, { params }] of BUILTINS)
      if (name !== 'TypeOf') expect(params, name).toHaveLength(BUILTIN_PARAMS.get(name).length);
  });
});

describe('hover', () => {
  const describeAt = (text) => service.describe(...marked(text));

  test("a struct's layout, with its padding", async () => {
    const found = await describeAt('/// A link.\nconst No§de = struct { flag: bool, next: ?*Node, value: u32 };');
    expect(found).toMatchObject({
      declaration: 'const Node = struct',
      doc: 'A link.',
      layout: { size: 16, align: 8, isOrderOpen: true },
    });
    expect(found.layout.rows.map(({ offset, size, label }) => `${offset} ${size} ${label}`)).toEqual([
      '0 8 next: ?*Node',
      '8 4 value: u32',
      '12 1 flag: bool',
      '13 3 null',
    ]);
  });

  test("a local's type, and std's comment through an alias", async () => {
    expect(await describeAt(inMain('const by§tes = try init.gpa.alloc(u8, 3);'))).toMatchObject({
      declaration: 'const bytes: []u8',
      layout: { size: 16 },
    });
    const print = await describeAt(inMain('pri§nt("", .{});', 'const print = std.debug.print;'));
    expect(print.declaration).toBe('fn print(comptime fmt: []const u8, args: anytype) void');
    expect(await readStdText('debug.zig')).toContain(`/// ${print.doc.split('\n')[0]}`);
    expect((await describeAt(inMain('var l: std.Array§List(u8) = .empty;'))).layout.size).toBe(24);
  });

  test("a struct's comment is not its field's", async () => {
    expect((await describeAt('/// A pair.\nconst P = struct { §a: u8, b: u8 };')).doc).toBeUndefined();
  });

  test('nothing that rests on a stand-in is told', async () => {
    const found = await describeAt('fn f(comptime n: usize) void { var ro§om: [n]u8 = undefined; }');
    expect(found).toMatchObject({ declaration: 'var room: [n]u8', layout: undefined });
  });
});

describe('definition', () => {
  test("in the user's files", async () => {
    expect(await service.definition(...marked('fn f(a: u8) u8 {\n return §a; }'))).toMatchObject({
      line: 1,
      column: 6,
    });
    const files = { 'o.zig': '\npub fn g() void {}' };
    expect(await service.definition(...marked('const o = @import("o.zig"); const x = o.§g;', files))).toMatchObject({
      file: 'o.zig',
      line: 2,
      column: 8,
    });
  });

  test.each([
    ['var l: std.ArrayList(u8) = .empty; l.app§end();', 'array_list.zig', 'append(self: *Self, gpa'],
    ['std.debug.§print();', 'debug.zig', 'print(comptime fmt'],
    ['std.Thread.§spawn();', 'Thread.zig', 'spawn(config'],
    ['_ = std.mem.§Allocator;', 'mem/Allocator.zig', '//!'],
  ])('%s', async (body, path, start) => {
    const { file, line, column } = await service.definition(...marked(inMain(body)));
    expect(file).toBe(`std:${path}`);
    expect((await readStdText(path)).split('\n')[line - 1].slice(column - 1, column - 1 + start.length)).toBe(start);
  });

  test("onwards from std's own text", async () => {
    const lines = (await readStdText('array_list.zig')).split('\n');
    const index = lines.findIndex((line) => line.includes('try self.addOne(gpa)'));
    const caret = { file: 'std:array_list.zig', line: index + 1, column: lines[index].indexOf('addOne') + 1 };
    const { line } = await service.definition({ source: '' }, caret);
    expect(lines[line - 1]).toContain('pub fn addOne(self: *Self, gpa');
  });
});

describe('rename', () => {
  /** Each `a` that must change is written `A`. */
  const expectRenamed = async (text) => {
    const written = text.replace(/\bA\b/g, 'a');
    const { edits, doubts } = await service.rename(...marked(written), 'z');
    expect(applied(written, edits)).toBe(text.replace('§', '').replace(/\bA\b/g, 'z'));
    expect(doubts).toEqual([]);
  };
  test.each([
    'fn f(§A: u8) u8 { return A; } fn g(a: u8) u8 { const z = a; return z; } // a',
    'fn f(o: ?u8) void { if (o) |A| { _ = §A; } if (o) |a| _ = a; }',
    'fn §A() void { A(); } const S = struct { a: u8 }; test A { _ = "a"; }',
    'const S = struct { §A: u8 }; const T = struct { a: u8 }; fn f(s: *S, t: T) S { s.A = t.a; return .{ .A = @field(s, "A") }; }',
    'const S = struct { A: u8 }; fn f(p: *u8) *S { return @alignCast(@fieldParentPtr("§A", p)); }',
    'fn L(comptime T: type) type { return struct { A: T, fn f(s: @This()) T { return s.A; } }; } fn g(l: L(u8)) u8 { return l.§A; }',
    'const E = enum { §A, b }; const U = union(E) { A: u8, b }; fn f(u: U) u8 { return switch (u) { .A => u.A, E.b => 0 }; }',
  ])('%s', expectRenamed);

  test('across files', async () => {
    const files = { 'o.zig': 'pub fn §g() void {}', 'unused.zig': 'const h = @import("o.zig").g;' };
    const { edits } = await service.rename(...marked('const g = @import("o.zig").g;', files), 'z');
    expect(edits.map(({ file, column }) => [file, column])).toEqual([
      [undefined, 28],
      ['o.zig', 8],
      ['unused.zig', 28],
    ]);
  });

  test('a use whose type is unknown is named, and left', async () => {
    const { edits, doubts } = await service.rename(
      ...marked('const S = struct { §a: u8 };\nfn f(s: anytype) u8 { return s.a; }'),
      'z',
    );
    expect([edits.length, doubts.map(({ line }) => line)]).toEqual([1, [2]]);
  });

  test('a use in text that does not parse is named too', async () => {
    const { doubts } = await service.rename(...marked('fn f(§a: u8) void {\nif (true a) {} }'), 'z');
    expect(doubts.map(({ line }) => line)).toEqual([2]);
  });

  test.each([
    ['fn f(§a: u8, z: u8) void {}', 'z', "'z' is already declared at line 1"],
    ['fn f() void { const §a = 1;\n{ const z = 2; } }', 'z', "'z' is already declared at line 2"],
    ['const §a = 1;\nfn f(o: ?u8) void { if (o) |z| {} }', 'z', "'z' is already declared at line 2"],
    ['const z = 1;\nfn f(§a: u8) void {}', 'z', "'z' is already declared at line 1"],
    ['const S = struct { §a: u8,\nfn z() void {} };', 'z', "'z' is already declared at line 2"],
    ['const §a = 1;', 'while', 'is a keyword'],
    ['const §a = 1;', 'u8', "of Zig's own"],
    ['const §a = 1;', '2 b', 'is no name'],
    ['const a = @import("std").§mem;', 'z', 'belongs to std'],
    ['const a = "abc".§len;', 'z', 'belongs to the language'],
  ])('refuses %s to %s', async (text, name, reason) => {
    expect((await service.rename(...marked(text), name)).refusal).toContain(reason);
  });
});

describe('did you mean, where the compiler puts its error', () => {
  const TYPES = 'const Node = struct { value: u8, next: ?*Node = null }; const Colour = enum { red, green };';
  test.each([
    ['const count = 1; _ = cuont;', 'count'],
    ['const n: Node = .{ .value = 1 }; _ = n.nxet;', 'next'],
    ['_ = Node{ .vlaue = 1 };', 'value'],
    ['_ = @as(Colour, .gren);', 'green'],
    ['std.debug.pirnt("", .{});', 'print'],
    ['_ = std.Arraylist(u8);', 'ArrayList'],
    ['var l: std.ArrayList(u8) = .empty; try l.apend(init.gpa, 1);', 'append'],
    ['_ = @sizeof(u8);', '@sizeOf'],
    ['cosnt x = 1;', 'const'],
    ['retrun error.No;', 'return'],
    ['_ = nothing_like_it;', undefined],
    ['const n: Node = 1; _ = n;', undefined],
  ])('%s', async (body, expected) => {
    const source = inMain(`_ = &init; ${body}`, TYPES);
    const error = (await runSnippet(source, { zig: '0.16' })).diagnostics.find(({ blocking }) => blocking);
    const found = await service.respell({ source }, error);
    expect(found.at(0)?.text).toBe(expected);
  });
});

describe('format', { timeout: 60_000 }, () => {
  test('as `zig fmt` does', async () => {
    const text = `const S=struct{a:u8,b:u8,};// é\npub fn main()void{\nconst s=\n\\\\  two\n;\nwhile(next())|w|(w).a+=1;\nconst t=.{1,22,\n333,4,};}`;
    const real = spawnSync('node_modules/.bin/zig', ['fmt', '--stdin'], { input: text, encoding: 'utf8' });
    expect(real.stdout).toContain('    a: u8,');
    expect(await service.format(text)).toEqual({ text: real.stdout });
  });

  test('a fragment', async () => {
    expect(
      await service.format(
        'var a:u8=1;\n\n// Twice.\nfor(0..2)|_|{\na=f(a);\n} // so\nfn f(b:u8)u8{\nreturn b;}\nf(1);',
      ),
    ).toEqual({
      text: 'var a: u8 = 1;\n\n// Twice.\nfor (0..2) |_| {\n    a = f(a);\n} // so\nfn f(b: u8) u8 {\n    return b;\n}\nf(1);\n',
    });
  });

  test('what it cannot read is named', async () => {
    expect((await service.format('pub fn main() void {\nf()\n}')).refusal).toBe(
      "line 2 doesn't parse (expected ';' after statement)",
    );
    expect((await service.format('\npub usingnamespace @import("a.zig");')).refusal).toContain(
      'line 2 has syntax that',
    );
  });
});
