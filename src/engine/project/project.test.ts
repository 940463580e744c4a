import { describe, expect, test } from 'vitest';
import { runSnippet } from '../../testing/run-snippet.ts';
import { loadTarget, readProject } from './index.ts';

function diskOf(texts) {
  const [reads, admitted] = [[], []];
  return {
    reads,
    admitted,
    admit: (folder) => admitted.push(folder),
    read: async (path) => (reads.push(path), Object.hasOwn(texts, path) ? new TextEncoder().encode(texts[path]) : null),
    async list(folder) {
      const start = folder && `${folder}/`;
      const inside = Object.keys(texts).filter(
        (path) => path.startsWith(start) && !path.startsWith('../', start.length),
      );
      return [...new Set(inside.map((path) => /^[^/]+\/?/.exec(path.slice(start.length))[0]))];
    },
  };
}

const script = (body, rest = '') =>
  `const std = @import("std");\npub fn build(b: *std.Build) !void {\n${body}\n}\n${rest}`;
const read = (body, { rest, files, ...settings } = {}) =>
  readProject(diskOf({ 'build.zig': script(body, rest), ...files }), settings);
const exe = (name, path = `b.path("${name}.zig")`) =>
  `b.addExecutable(.{ .name = "${name}", .root_source_file = ${path} })`;
const tested = (path) => `_ = b.addTest(.{ .root_source_file = b.path(${path}) });`;
const pathsOf = (targets) => targets.map(({ path }) => path);

describe('a program and its module', () => {
  test.each([
    ['0.10', 'const e = b.addExecutable("app", "src/app.zig"); e.addPackagePath("gears", "lib/gears.zig");'],
    [
      '0.11',
      `const e = ${exe('app', '.{ .path = "src/app.zig" }')};
      e.addModule("gears", b.createModule(.{ .source_file = .{ .path = "lib/gears.zig" } }));`,
    ],
    [
      '0.13',
      `const e = ${exe('app', 'b.path("src/app.zig")')};
      e.root_module.addAnonymousImport("gears", .{ .root_source_file = b.path("lib").path(b, "gears.zig") });`,
    ],
    [
      '0.16',
      `_ = b.addModule("gears", .{ .root_source_file = b.path("./lib/gears.zig"), .target = b.graph.host });
      const root = b.createModule(.{ .imports = &.{.{ .name = "gears", .module = b.modules.get("gears").? }} });
      root.root_source_file = b.path("src/app.zig");
      _ = b.addExecutable(.{ .name = "app", .root_module = root });`,
    ],
  ])('as for %s', async (_release, body) => {
    const modules = { root: { path: 'src/app.zig', imports: { gears: 'gears' } }, gears: { path: 'lib/gears.zig' } };
    expect(await read(body)).toMatchObject({ programs: [{ name: 'app', path: 'src/app.zig', modules }], notes: [] });
  });
});

describe('tests are found through', () => {
  const files = { 'cases/b.zig': '', 'cases/a.zig': '', 'cases/notes.txt': '', 'cases/more/c.zig': '' };

  test.each([
    ['a list of names', `inline for (.{ "a", "b" }) |name| { ${tested('name ++ ".zig"')} }`],
    [
      'a count',
      `var n: u8 = 0; while (true) : (n += 1) { if (n == 2) break; ${tested(`b.fmt("{c}.zig", .{'a' + n})`)} }`,
    ],
    [
      'a helper and a table',
      'for ([_]Case{ .{ .name = "a" }, .{ .name = "x", .on = false }, .{ .name = "b" } }) |case| case.add(b);',
      `const Case = struct { name: []const u8, on: bool = true,
        fn add(case: Case, b: *std.Build) void { if (!case.on) return; ${tested('b.fmt("{s}.zig", .{case.name})')} } };`,
    ],
    ['an enum', `for (std.enums.values(enum { a, b })) |each| { ${tested('b.fmt("{t}.zig", .{each})')} }`],
    [
      'a list that is built and sorted',
      `var names: std.ArrayList([]const u8) = .empty;
      try names.append(b.allocator, "b.zig");
      try names.appendSlice(b.allocator, &.{"a.zig"});
      std.mem.sort([]const u8, names.items, {}, before);
      for (names.items) |name| { ${tested('name')} }`,
      'fn before(_: void, x: []const u8, y: []const u8) bool { return std.mem.lessThan(u8, x, y); }',
    ],
    [
      "a folder's entries",
      `var dir = try b.build_root.handle.openDir(b.graph.io, "cases", .{ .iterate = true });
      defer dir.close(b.graph.io);
      var it = dir.iterate();
      while (try it.next(b.graph.io)) |entry| {
        if (entry.kind != .file or !std.mem.eql(u8, std.fs.path.extension(entry.name), ".zig")) continue;
        ${tested('entry.name')}
      }`,
    ],
    [
      'the target and the release',
      `const os = b.standardTargetOptions(.{}).result.os.tag;
      ${tested('switch (os) { .windows => "w.zig", .linux, .macos => "a.zig", else => unreachable }')}
      if (os.isDarwin() or b.graph.host.result.cpu.arch.isWasm()) return;
      if (@import("builtin").zig_version.minor != 14) @compileError("0.14 only");
      ${tested('"b.zig"')}`,
    ],
    [
      'steps of no concern, and tests compiled twice',
      `const docs = b.addInstallDirectory(.{ .source_dir = b.addTest(.{ .root_source_file = b.path("a.zig") }).getEmittedDocs() });
      b.step("docs", "").dependOn(&docs.step);
      if (std.time.timestamp() > 0) b.addSystemCommand(&.{"ls"}).setCwd(b.path("."));
      ${tested('"a.zig"')} ${tested('"b.zig"')}`,
    ],
  ])('%s', async (_name, body, rest) => {
    const { tests, notes } = await read(body, { rest, files });
    expect([pathsOf(tests), notes]).toEqual([['a.zig', 'b.zig'], []]);
  });

  test('another file of the build', async () => {
    const files = {
      'tools/more.zig': `pub fn add(b: anytype, n: u8) void { ${tested('b.fmt("day{d:0>2}.zig", .{n})')} }`,
    };
    expect(pathsOf((await read('@import("tools/more.zig").add(b, 7);', { files })).tests)).toEqual(['day07.zig']);
  });
});

test("the step `run` comes first, with its arguments and then the user's", async () => {
  const body = `b.installArtifact(${exe('other')});
    const run = b.addRunArtifact(${exe('app')});
    run.step.dependOn(b.getInstallStep());
    run.addFileArg(b.path("input.txt"));
    if (b.args) |args| run.addArgs(args);
    run.addArg("last");
    b.step("run", "").dependOn(&run.step);`;
  expect((await read(body, { args: ['één'] })).programs).toMatchObject([
    { name: 'app', steps: ['run'], args: ['input.txt', 'één', 'last'], inputs: ['input.txt'] },
    { name: 'other', steps: ['install'], args: ['één'] },
  ]);
});

test('options become a module that compiles', async () => {
  const body = `const settings = .{ .size = b.option(u16, "size", "") orelse 8, .mode = b.option(Mode, "mode", "") orelse .slow };
    const options = b.addOptions();
    inline for (std.meta.fields(@TypeOf(settings))) |field| options.addOption(field.type, field.name, @field(settings, field.name));
    options.addOption(?[]const u8, "test", "a\\"é");
    options.addOption([]const []const u8, "words", &.{ "x", "y" });
    options.addOption(std.SemanticVersion, "version", try std.SemanticVersion.parse(@import("build.zig.zon").version));
    options.addOption([]const u8, "commit", b.run(&.{"git"}));
    ${exe('app')}.root_module.addOptions("config", options);`;
  const printing = (format, values) =>
    `const c = @import("config"); pub fn main() void { @import("std").debug.print("${format}", .{ ${values} }); }`;
  const reportOf = async (source) => {
    const files = { 'build.zig': script(body, 'const Mode = enum { slow, fast };'), 'app.zig': source };
    const disk = diskOf({ ...files, 'build.zig.zon': '.{ .version = "1.2.3" }' });
    const { programs, options } = await readProject(disk, { options: [['mode', 'fast']] });
    expect(options).toEqual(['size', 'mode']);
    return runSnippet(source, await loadTarget(disk, programs[0]));
  };
  const values = '@TypeOf(c.size), c.size, c.mode, c.@"test".?, c.words[1], c.version.minor';
  expect((await reportOf(printing('{} {d} {t} {s} {s} {d}', values))).stderr).toBe('u16 8 fast a"é y 2');
  expect((await reportOf(printing('{s}', 'c.commit'))).diagnostics[0].message).toContain("'commit' at build.zig:9");
});

test('dependencies: by path with their options, fetched, and out of reach', async () => {
  const disk = diskOf({
    'build.zig': script(`const root = ${exe('app')}.root_module;
      root.addImport("near", b.dependency("near", .{ .wide = true }).module("near"));
      root.addImport("fetched", b.dependency("fetched", .{}).module("it"));
      if (b.lazyDependency("far", .{})) |far| root.addImport("far", far.module("far"));
      root.addImport("made", b.createModule(.{ .root_source_file = b.addSystemCommand(&.{"gen"}).addOutputFileArg("m.zig") }));`),
    'build.zig.zon': `.{ .dependencies = .{ .near = .{ .path = "../near" },
      .fetched = .{ .url = "u", .hash = "it-1" }, .far = .{ .url = "u", .hash = "far-1", .lazy = true } } }`,
    '../near/build.zig': script(`const wide = b.option(bool, "wide", "") orelse false;
      _ = b.addModule("near", .{ .root_source_file = b.path(if (wide) "wide.zig" else "narrow.zig") });
      ${tested('"own.zig"')}`),
    'zig-pkg/it-1/build.zig': script('_ = b.addModule("it", .{ .root_source_file = b.path("it.zig") });'),
  });
  const { programs, tests } = await readProject(disk);
  expect(pathsOf(Object.values(programs[0].modules))).toEqual(['app.zig', '../near/wide.zig', 'zig-pkg/it-1/it.zig']);
  expect(programs[0].lacks).toEqual({
    far: "the package 'far' comes from a URL, and hasn't been fetched",
    made: 'a program writes it while building, at build.zig:7',
  });
  expect([pathsOf(tests), disk.admitted[0]]).toEqual([['app.zig'], '../near']);
});

test("a dependency's tests count if a step leads to them", async () => {
  const files = {
    'build.zig.zon': '.{ .dependencies = .{ .part = .{ .path = "part" } } }',
    'part/build.zig': script(`const all = b.addTest(.{ .root_source_file = b.path("all.zig") });
      b.step("test", "").dependOn(&b.addRunArtifact(all).step);`),
  };
  const body = 'b.step("test", "").dependOn(&b.dependency("part", .{}).builder.top_level_steps.get("test").?.step);';
  expect(pathsOf((await read(body, { files })).tests)).toEqual(['part/all.zig']);
});

test.each([
  ['0.17.0-dev.1+ab', '0.17.0-dev.1+ab'],
  ['0.16.1', undefined],
])('a project that asks for %s', async (least, laterZig) => {
  const files = { 'build.zig.zon': `.{ .minimum_zig_version = "${least}" }` };
  expect((await read(tested('"a.zig"'), { files })).tests[0].laterZig).toBe(laterZig);
});

describe("what can't be followed is named, and the rest is kept", () => {
  test.each([
    [`if (std.time.timestamp() > 0) { ${tested('"x.zig"')} }`, 'what build.zig:4 adds is left out'],
    [`var on = false; if (clock()) on = true;\nif (on) { ${tested('"x.zig"')} }`, 'what build.zig:5 adds is left out'],
    [tested('b.run(&.{"pwd"})'), "its path depends on what isn't known, at build.zig:4"],
    ['_ = b.option(u8, "day", "") orelse @panic("which day?");', 'the build stops at build.zig:4: which day?'],
    ['while (true) {}', 'it takes too long to follow'],
    ['try build(b);', 'its calls nest too deeply'],
    ['var text: []const u8 = "ab"; while (true) text = text ++ text;', 'a value grows too large'],
  ])('%s', async (statement, note) => {
    const { tests, notes } = await read(`${tested('"a.zig"')}\n${statement}`);
    expect([pathsOf(tests), notes]).toEqual([['a.zig'], [expect.stringContaining(note)]]);
  });

  test('a syntax error', async () => {
    expect((await read('const = 1;')).notes).toEqual([expect.stringContaining("build.zig:3 can't be read")]);
  });
});

test('a target has the files that it names, within its module, and no other is read', async () => {
  const disk = diskOf({
    'src/main.zig': '// @import("old.zig")\nconst a = @import("deep/a.zig"); const b = @import("../outside.zig");',
    'src/deep/a.zig': 'const text = @embedFile("../text.zig"); const back = @import("../main.zig");',
    'src/text.zig': '@import("old.zig")',
    'src/old.zig': '',
    'outside.zig': '',
  });
  const { files } = await loadTarget(disk, { name: 'main', path: 'src/main.zig' });
  expect(Object.keys(files)).toEqual(['src/deep/a.zig', 'src/text.zig']);
  expect(disk.reads).toEqual(['src/main.zig', ...Object.keys(files)]);
});

test('without a build script, the files tell', async () => {
  const texts = {
    'a.zig': 'test "a" {}',
    'all.zig': 'test { _ = @import("a.zig"); }',
    'demo.zig': 'pub fn main() void {}',
    'src/main.zig': 'pub fn main() void {}',
    'zig-out/main.zig': 'pub fn main() void {}',
  };
  const { programs, tests } = await readProject(diskOf(texts));
  expect([pathsOf(programs), pathsOf(tests)]).toEqual([
    ['src/main.zig', 'demo.zig'],
    ['all.zig', 'a.zig'],
  ]);
});
