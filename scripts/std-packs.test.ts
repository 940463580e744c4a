import { expect, test } from 'vitest';
import { runToEnd } from '../src/cli/run-to-end.ts';
import { createSourceStd } from '../src/cli/source-std.ts';
import { createEngine, createPackedStd } from '../src/engine/index.ts';
import { createLanguageService } from '../src/engine/language/index.ts';
import { padStubs, parse, restoreBodies, SourceFile } from '../src/engine/syntax/index.ts';
import { marked, readStdText, service } from '../src/testing/ask-service.ts';
import { engine } from '../src/testing/run-snippet.ts';
import { readGallery } from './gallery.ts';
import { isRare } from './offline-files.ts';
import { pruneZig } from './prune-zig.ts';
import { setBodiesAside } from './set-bodies-aside.ts';
import { buildPacks } from './std-packs.ts';
import { stripZig } from './strip-zig.ts';

const packs = buildPacks();

test('stripping drops tests and comments, and leaves strings alone', () => {
  const text = '//! top\n/// doc\nconst a = "// {"; // why\ntest "x" { _ = "}"; }\nconst b =\n    \\\\ // kept\n;\n';
  expect(stripZig(text)).toBe('\n\nconst a="// {";\n\nconst b=\n\\\\ // kept\n;');
});

test('stripping keeps the spaces that tokens and operators need', () => {
  expect(stripZig('p.* = if (a) b - 1 else f(c, &d) catch {};')).toBe('p.* =if(a)b - 1 else f(c, &d) catch {};');
});

test('pruning keeps the functions that std or an overlay can reach', () => {
  const lines = [
    'pub fn a() void { b(); }',
    'fn b() void {}',
    'pub fn c() void { d(); }',
    'fn d() void {}',
    'fn e() void {}',
  ];
  const pruned = pruneZig(lines.join('\n'), 'pub fn c() void {}', 'pub const old = e;');
  expect(pruned.split('\n')).toEqual([lines[0], lines[1], '', '', lines[4]]);
  expect(pruneZig(lines[2], 'pub fn c() void { @"std.c"(); }', '')).toBe(lines[2]);
});

test('a body that is set aside leaves its lines and its captures, and comes back to the letter', () => {
  const body = `{\n${'_ = count;'.repeat(9)}\nreturn @sizeOf(T) + other.Unused;}`;
  const whole = `fn Box(T: type, Unused: type) type {return struct {fn rare(count: u8) usize ${body}};}\nfn last() void {}`;
  const { text, bodies } = setBodiesAside(whole, new Set(['Box']));
  expect(bodies).toBe(body);
  expect(text).toBe(whole.replace(body, `{@aside ${body.length} T\n\n}`));
  expect(padStubs(text).indexOf('fn last')).toBe(whole.indexOf('fn last'));
  expect(restoreBodies(padStubs(text), bodies)).toBe(whole);
});

test('every packed file still parses', () => {
  const files = [...packs.values()].flatMap((json) => Object.entries<string>(JSON.parse(json).files));
  const bodies = new Map(files);
  const sources = files
    .filter(([path]) => path.endsWith('.zig'))
    .map(([path, text]) => [path, restoreBodies(padStubs(text), bodies.get(`${path}.bodies`) ?? '')]);
  expect(sources.length).toBeGreaterThan(400);
  for (const [path, text] of sources) expect(() => parse(new SourceFile(path, text)), path).not.toThrow();
});

async function packsUsedBy(body, params = 'init: std.process.Init') {
  const used = [];
  const engine = createEngine(createPackedStd(async (name) => (used.push(name), packs.get(name))));
  const source = `const std = @import("std");\npub fn main(${params}) !void {\n${body}\n}`;
  const { outcome, stderr } = await runToEnd(await engine.start({ source }));
  return { outcome, stderr, used };
}

test('allocators, lists and printing need only the core pack', async () => {
  const body = `
    var debug: std.heap.DebugAllocator(.{}) = .init;
    var arena: std.heap.ArenaAllocator = .init(debug.allocator());
    defer arena.deinit();
    var list: std.ArrayList(u8) = .empty;
    try list.appendSlice(arena.allocator(), "key");
    std.debug.print("{s} {d}", .{ list.items, list.items.len });`;
  expect(await packsUsedBy(body, '')).toEqual({ outcome: 'ok', stderr: 'key 3', used: ['core.json'] });
});

test('`Init` with its `Io`, and hash maps, need one pack each', async () => {
  const body = `
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(init.gpa);
    try list.appendSlice(init.gpa, "key");
    var map: std.StringHashMap(u32) = .init(init.gpa);
    defer map.deinit();
    try map.put(list.items, 7);
    try std.Io.File.stdout().writeStreamingAll(init.io, list.items);
    std.debug.print("{?d}", .{map.get("key")});`;
  const used = ['core.json', 'process.json', 'hash_map.json'];
  expect(await packsUsedBy(body)).toEqual({ outcome: 'ok', stderr: '7', used });
});

test('the rest is fetched when the program reaches it', async () => {
  const body = `std.debug.print("{s}", .{try std.json.Stringify.valueAlloc(init.arena.allocator(), .{ 1, true }, .{})});`;
  expect(await packsUsedBy(body)).toMatchObject({ stderr: '[1,true]', used: expect.arrayContaining(['json.json']) });
});

test('a rarely called function fetches the rest of its file, and an error in it cites the right line', async () => {
  const body = `var digits = [_]u8{ 1, 2, 3 }; std.mem.rotate(u8, &digits, 1); std.debug.print("{d}", .{digits[0]});`;
  expect(await packsUsedBy(body, '')).toEqual({ outcome: 'ok', stderr: '2', used: ['core.json', 'rest.mem.json'] });
  const source = 'pub fn main() void { _ = @import("std").mem.nativeToBig(f32, 1); }';
  const notesWith = async (std) => (await createEngine(std).start({ source, zig: '0.16' })).report.diagnostics[0].notes;
  const notes = await notesWith(createPackedStd((name) => packs.get(name)));
  expect(notes.at(-1).message).toMatch(/std\/mem.zig:\d+/);
  expect(notes).toEqual(await notesWith(createSourceStd()));
});

test('all packs carry one build id', () => {
  const builds = new Set([...packs.values()].map((json) => JSON.parse(json).build));
  expect([...builds]).toEqual([expect.stringMatching(/^[\da-f]{12}$/)]);
});

test('a first visit stores the packs of every example, and none for another target', async () => {
  const used = new Set();
  const engine = createEngine(createPackedStd((name) => (used.add(`std/${name}`), packs.get(name))));
  for (const { code, lesson } of readGallery().map(({ snippet }) => snippet))
    for (const source of [code, lesson.twin?.code ?? code]) await runToEnd(await engine.start({ source }));
  expect([...used].filter(isRare)).toEqual([]);
  expect(
    [...used].filter((name) => name.startsWith('std/rest.')),
    'run `npm run common-functions`',
  ).toEqual([]);
  const stored = [...packs.keys()].filter((name) => !isRare(`std/${name}`));
  expect(stored).toEqual(expect.arrayContaining(['legacy.json', 'json.json', 'testing.json', 'fmt.float.json']));
  expect(stored.filter((name) => /windows|darwin|uefi|wasi|arm|riscv/.test(name))).toEqual([]);
});

test('the editor finds in the packs the names, signatures and comments that std has', async () => {
  const packed = createLanguageService(
    createPackedStd((name) => packs.get(name)),
    engine,
    readStdText,
  );
  for (const path of ['debug', 'log', 'heap', 'mem', 'fmt', 'process', 'testing', 'Io']) {
    const question = marked(`const x = @import("std").${path}.§`);
    const real = parse(new SourceFile('', await readStdText(`${path}.zig`)), { lazyBodies: true }).decls;
    const labels = (await packed.complete(...question)).items.map(({ label }) => label);
    const isPublic = (decl) => decl.isPublic && decl.init?.name !== 'compileError';
    expect(labels.toSorted(), path).toEqual(
      real
        .filter(isPublic)
        .map(({ name }) => name.name)
        .toSorted(),
    );
  }
  for (const path of ['debug.§print', 'mem.§sort', 'fmt.§bufPrintZ']) {
    const question = marked(`const x = @import("std").${path};`);
    expect(await packed.describe(...question)).toEqual(await service.describe(...question));
    expect(await packed.definition(...question)).toEqual(await service.definition(...question));
  }
});
