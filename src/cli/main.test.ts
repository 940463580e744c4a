/** Drives the built command, as a user would. */
import { applyPatch } from 'diff';
import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { decodeLink } from '../share/link.ts';
import { serveFolder } from './serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'wherebytes-'));
const save = (name, text) => writeFileSync(join(folder, name), text);
const program = (body) => `const std = @import("std");\npub fn main(init: std.process.Init) !void {\n${body}\n}\n`;

function wherebytes(args, input = '') {
  return spawnSync(process.execPath, [resolve('dist/cli/main.js'), ...args], { cwd: folder, input, encoding: 'utf8' });
}

beforeAll(() => void execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build-cli.ts']), 180_000);
afterAll(() => rmSync(folder, { recursive: true }));

const FREED = program('const cell = try init.gpa.create(u8);\ninit.gpa.destroy(cell);\ncell.* = 1;');

test("a Node that can't use the engine's bytecode gives the same report", () => {
  // Bytecode holds only for the V8 flags that it was made with.
  const args = ['--max-lazy', resolve('dist/cli/main.js'), 'run', '-', '--json'];
  const { stdout } = spawnSync(process.execPath, args, { input: FREED, encoding: 'utf8' });
  expect(JSON.parse(stdout).findings).toMatchObject([{ kind: 'use-after-free' }]);
  expect(stdout).toBe(wherebytes(['run', '-', '--json'], FREED).stdout);
});

test('a finding in a second file is printed and fixed there', () => {
  mkdirSync(join(folder, 'two'));
  const maker =
    'pub fn make(n: u8) []u8 {\n    var room: [2]u8 = undefined;\n    room[0] = n;\n    return room[0..1];\n}\n';
  save('two/maker.zig', maker);
  save('two/main.zig', 'pub fn main() u8 {\n    const made = @import("maker.zig").make(0);\n    return made[0];\n}\n');
  expect(wherebytes(['run', 'two/main.zig']).stderr).toContain(
    "  1. two/maker.zig:2: room lives in make()'s frame\n       2 |     var room: [2]u8 = undefined;",
  );
  const headers = wherebytes(['fix', 'two/main.zig']).stdout.match(/^\+\+\+ .*/gm);
  expect(headers).toEqual(['+++ two/main.zig', '+++ two/maker.zig']);
  save('other.txt', `${maker}// not on the disk under this name`);
  const refused = wherebytes(['fix', 'two/main.zig', '--write', '--file', 'maker.zig=other.txt']);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('nothing was written') });
  expect(wherebytes(['fix', 'two/main.zig', '--write']).status).toBe(0);
  expect(wherebytes(['run', 'two/main.zig'])).toMatchObject({ status: 0, stderr: '' });
});

describe('link', () => {
  const opened = ({ stdout }) => decodeLink(new URL(stdout).hash).snippet;

  test('opens at the first finding, under the given address', () => {
    const result = wherebytes(['link', '-', '--base', 'https://example.org/zig/#old'], FREED);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(result.stdout).toMatch(/^https:\/\/example\.org\/zig\/#v1-\w+\n$/);
    expect(opened(result)).toEqual({ code: FREED, zig: '0.16', auto: true, at: { line: 5, visit: 'last' } });
  });

  test('else opens at the start, carries the inputs, and warns when long', () => {
    save('words.txt', 'words');
    save('noise.bin', randomBytes(2000).fill(255, 0, 1));
    const args = ['link', '-', '--zig', '0.16', '--stdin', 'words.txt', '--file', 'noise=noise.bin'];
    const result = wherebytes(args, program('_ = init;\nstd.debug.print("a", .{});'));
    const files = [{ name: 'noise', base64: readFileSync(join(folder, 'noise.bin'), 'base64') }];
    expect(opened(result)).toMatchObject({ stdin: 'words', files, at: { line: 4, visit: 1 } });
    expect(result.stderr).toContain('Discord');
  });

  test('refuses an empty file and a base that is no address', () => {
    expect(wherebytes(['link', '-'])).toMatchObject({ status: 1, stdout: '' });
    expect(wherebytes(['link', '-', '--base', 'example.org'], FREED)).toMatchObject({ status: 2, stdout: '' });
  });
});

describe('run', () => {
  test('--svg draws the finding, and says when there is nothing to draw', () => {
    const { status, stdout } = wherebytes(['run', '-', '--json', '--svg', 'freed.svg'], FREED);
    expect([status, JSON.parse(stdout).outcome]).toEqual([1, 'memory-fault']);
    expect(readFileSync(join(folder, 'freed.svg'), 'utf8')).toMatch(/^<svg .*use-after-free.*arrow dangling/s);
    expect(wherebytes(['run', '-', '--svg', 'none.svg'], 'fn (').stderr).toContain('none.svg was not written');
    expect(existsSync(join(folder, 'none.svg'))).toBe(false);
  });

  test('prints the output, and with --json only the report', () => {
    save('input.txt', 'from stdin');
    save('other.zig', 'pub const word = "imported";');
    save(
      'echo.zig',
      program(`var buffer: [32]u8 = undefined;
        const len = try std.Io.File.stdin().readStreaming(init.io, &.{&buffer});
        try std.Io.File.stdout().writeStreamingAll(init.io, buffer[0..len]);
        std.debug.print("{s} {s}", .{ @import("lib.zig").word, @typeName(@This()) });`),
    );
    const args = ['run', 'echo.zig', '--stdin', 'input.txt', '--file', 'lib.zig=other.zig'];
    const output = { stdout: 'from stdin', stderr: 'imported echo' };
    expect(wherebytes(args)).toMatchObject({ status: 0, ...output });
    const { stdout, stderr } = wherebytes([...args, '--json']);
    expect([JSON.parse(stdout), stderr]).toMatchObject([{ format: 1, zig: '0.16', outcome: 'ok', ...output }, '']);
  });

  test('tells the story of a fault, with its lines', () => {
    const source = program('const cell = try init.gpa.create(u8);\ninit.gpa.destroy(cell);\ncell.* = 1;');
    const { status, stderr } = wherebytes(['run', '-'], source);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^<stdin>:5: use-after-free: [^]*3 \| const cell[^]*4 \| init.gpa.destroy[^]*5 \| cell/);
    expect(JSON.parse(wherebytes(['run', '-', '--json', '--keep-going'], source).stdout).findings).toHaveLength(1);
  });

  test('says that declarations alone run nothing', () => {
    const stderr = expect.stringContaining('only declarations');
    expect(wherebytes(['run', '-'], 'fn idle() void {}')).toMatchObject({ status: 0, stderr });
  });

  test('names the option that raises the step limit, though not in the report', () => {
    const spinning = ['run', '-', '--max-steps', '50'];
    const source = 'pub fn main() void { while (true) {} }';
    expect(wherebytes(spinning, source).stderr).toContain('raise the limit, as with --max-steps 500');
    expect(wherebytes([...spinning, '--json'], source).stdout).not.toContain('max-steps');
  });

  test('points at a compile error', () => {
    const { stderr } = wherebytes(['run', '-'], 'const @"é" = nope;');
    expect(stderr.split('\n').slice(0, 3)).toEqual([
      "<stdin>:1:14: error: use of undeclared identifier 'nope'",
      '       1 | const @"é" = nope;',
      expect.stringMatching(/^ {9}\| {14}\^~*$/),
    ]);
  });

  test.each([
    [['--test'], 'pub fn main() void {}\ntest "a" { return error.No; }', 'failed'],
    [['--max-steps', '50'], 'pub fn main() void { while (true) {} }', 'limit'],
    [['--zig', '0.10'], 'pub fn main() void { _ = @intFromBool(true); }', 'compile-error'],
    [[], '\0\x01\x02', 'compile-error'],
  ])('%j', (options, source, outcome) => {
    const { status, stdout } = wherebytes(['run', '-', '--json', ...options], source);
    expect([status, JSON.parse(stdout).outcome]).toEqual([1, outcome]);
  });

  test.each([
    [['run'], 'one FILE'],
    [['run', 'absent.zig'], "can't read absent.zig"],
    [['run', '-', '--zig', '0.9'], '--zig takes'],
    [['run', '-', '--file', 'name'], 'NAME=PATH'],
    [['run', '-', '--max-steps', 'many'], 'whole number'],
    [['run', '-', '--verbose'], '--verbose'],
    [['walk'], "unknown command 'walk'"],
  ])('%j is a wrong call', (args, message) => {
    expect(wherebytes(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test('the server outlives a rebuild, and serves the new files', async () => {
  const site = join(folder, 'rebuilt');
  const build = (name, text) => (mkdirSync(site), save(`rebuilt/${name}`, text), save('rebuilt/index.html', text));
  build('old.js', 'first');
  const server = await serveFolder(site, 0);
  const fetched = async (name) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${name}`);
    return response.ok ? response.text() : response.status;
  };
  const pages = () => Promise.all(['', 'old.js', 'new.js'].map(fetched));
  expect(await pages()).toEqual(['first', 'first', 404]);
  rmSync(site, { recursive: true });
  expect(await pages()).toEqual([404, 404, 404]);
  build('new.js', 'the second');
  expect(await pages()).toEqual(['the second', 404, 'the second']);
  server.close();
});

test('--version gives the package’s', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(wherebytes(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('the server stays on loopback and inside its folder', async () => {
  mkdirSync(join(folder, 'site'));
  save('site/index.html', 'the page');
  save('private.txt', 'not the page');
  const server = await serveFolder(join(folder, 'site'), 0);
  const { address, port } = server.address();
  const statusOf = (path) =>
    new Promise((done) => get({ host: address, port, path, agent: false }, (reply) => done(reply.resume().statusCode)));
  const statuses = await Promise.all(['/', '/../private.txt', '/%2e%2e/private.txt', '/%'].map(statusOf));
  server.close();
  expect([address, statuses]).toEqual(['127.0.0.1', [200, 404, 404, 404]]);
});

describe('fix', () => {
  const MENDED = FREED.replace('init.gpa.destroy', 'defer init.gpa.destroy');
  const onWindows = (text) => `\ufeff// é\n${text}`.replaceAll('\n', '\r\n');

  test('prints a unified diff, and leaves the file alone', () => {
    save('freed.zig', FREED);
    const { status, stdout, stderr } = wherebytes(['fix', 'freed.zig']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^--- freed\.zig\n\+\+\+ freed\.zig\n@@ /);
    expect(applyPatch(FREED, stdout)).toBe(MENDED);
    expect(stderr).toContain('Checked on this input');
    expect(readFileSync(join(folder, 'freed.zig'), 'utf8')).toBe(FREED);
  });

  test('--write keeps the byte-order mark and the line endings', () => {
    save('windows.zig', onWindows(FREED));
    expect(wherebytes(['fix', 'windows.zig', '--write'])).toMatchObject({ status: 0, stdout: '' });
    expect(readFileSync(join(folder, 'windows.zig'), 'utf8')).toBe(onWindows(MENDED));
  });

  test('says why there is none', () => {
    const stderr = 'wherebytes: there is no finding to fix in the program; --test looks in its tests\n';
    expect(wherebytes(['fix', '-'], MENDED)).toMatchObject({ status: 1, stdout: '', stderr });
    expect(wherebytes(['fix', '-'], '')).toMatchObject({ status: 1, stderr: 'wherebytes: this file is empty\n' });
    expect(wherebytes(['fix', '-', '--write'], FREED).status).toBe(2);
  });
});

describe('a project', () => {
  const build = (body) => `const std = @import("std");\npub fn build(b: *std.Build) void {\n${body}\n}\n`;
  const TEXTS = {
    'secret.txt': 'the secret',
    'ring/build.zig': build('_ = b.addModule("ring", .{ .root_source_file = b.path("ring.zig") });'),
    'ring/ring.zig': `pub fn last(gpa: anytype) !u8 {
      const cell = try gpa.create(u8);
      gpa.destroy(cell);
      return cell.*;
    }`,
    'bell/build.zig.zon':
      '.{ .dependencies = .{ .ring = .{ .path = "../ring" }, .far = .{ .url = "u", .hash = "h" } } }',
    'bell/build.zig': build(`const root = b.createModule(.{ .root_source_file = b.path("src/bell.zig") });
      for ([_][]const u8{ "ring", "far" }) |name| root.addImport(name, b.dependency(name, .{}).module(name));
      _ = b.addExecutable(.{ .name = "bell", .root_module = root });
      _ = b.addTest(.{ .root_module = root });
      _ = b.addTest(.{ .root_source_file = b.path("more.zig") });`),
    'bell/src/bell.zig': `const std = @import("std");
      const unused = @import("unused.zig");
      pub fn main(init: std.process.Init) !void {
        for (try init.minimal.args.toSlice(init.arena.allocator())) |arg| std.debug.print("{s} ", .{arg});
        inline for (.{ "a", "b" }) |name| std.debug.print("{s} ", .{@embedFile("tones/" ++ name)});
        _ = try @import("ring").last(init.gpa);
      }
      var isBusy = false;
      test "spins" { isBusy = true; defer isBusy = false; while (true) {} }
      test "starts afresh" { try std.testing.expect(!isBusy); }
      test "is far" { _ = @import("far").x; }
      test "exits" { std.process.exit(3); }
      test "rings" { _ = try @import("ring").last(std.testing.allocator); }`,
    'bell/src/unused.zig': '',
    'bell/src/tones/a': 'ding',
    'bell/src/tones/b': 'dong',
    'bell/more.zig': 'test "leaks" { _ = try @import("std").heap.page_allocator.create(u8); }',
  };
  const AT_THE_BUG = { kind: 'use-after-free', at: { file: '../ring/ring.zig', line: 4 } };

  beforeAll(() => {
    for (const [path, text] of Object.entries(TEXTS)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      save(path, text);
    }
    symlinkSync('../../secret.txt', join(folder, 'bell/src/linked.txt'));
  });

  test('runs with its dependency and arguments, as does its file with --module and --file', () => {
    const report = JSON.parse(wherebytes(['run', 'bell', '--json', '--arg', '--help', '--arg', 'b c']).stdout);
    expect(report).toMatchObject({ stderr: 'bell --help b c ding dong ', findings: [AT_THE_BUG] });
    const options = ['--module', 'ring=ring/ring.zig', '--file', 'tones/b=secret.txt'];
    expect(JSON.parse(wherebytes(['run', 'bell/src/bell.zig', '--json', ...options]).stdout)).toMatchObject({
      stderr: 'bell ding the secret ',
      findings: [{ at: { file: '../../ring/ring.zig', line: 4 } }],
    });
  });

  test('every test gets its turn, whatever the one before did', () => {
    const { stdout, status } = wherebytes(['test', 'bell', '--json', '--max-steps', '500']);
    const { outcome, tests, findings, notes } = JSON.parse(stdout);
    expect(tests.map((each) => `${each.name}: ${each.outcome}`)).toEqual([
      'spins: limit',
      'starts afresh: ok',
      'is far: compile-error',
      'exits: failed',
      'rings: memory-fault',
      'leaks: ok',
    ]);
    expect([status, outcome, findings]).toMatchObject([1, 'memory-fault', [AT_THE_BUG, { kind: 'leak' }]]);
    expect(notes).toEqual([expect.stringMatching(/comes from a URL.*--module far=PATH/)]);
  });

  test('a filter and the summary; a warning counts only if it is denied', () => {
    const { status, stderr } = wherebytes(['test', 'bell', '--test-filter', 'leak']);
    expect([status, stderr.split('\n').at(-2)]).toEqual([0, '1 passed, 0 skipped, 0 failed; 1 warning']);
    expect(wherebytes(['test', 'bell/more.zig', '--deny-warnings']).status).toBe(1);
  });

  test('the files of the project that tests fail to open are named, with options that work', () => {
    const opening = (path) => `test { try std.Io.Dir.cwd().access(std.testing.io, "${path}", .{}); }`;
    const tests = ['./tones/a', 'tones/b', 'unused.zig', 'linked.txt', 'nowhere'].map(opening);
    save('bell/src/opens.zig', ['const std = @import("std");', ...tests].join('\n'));
    const { stderr } = wherebytes(['test', 'bell/src/opens.zig']);
    const [, names, options] = /didn't find (.*); add (.*)/.exec(stderr);
    expect(names).toBe('tones/a, tones/b, unused.zig');
    expect(options).toBe('--file tones=bell/src/tones --file unused.zig=bell/src/unused.zig');
    expect(wherebytes(['test', 'bell/src/opens.zig', ...options.split(' ')]).stderr).toMatch(
      /didn't find linked.txt, nowhere: give it[^]*3 passed/,
    );
  });

  test('nothing is read through `..` or a symbolic link, nor for piped text', () => {
    const embedding = (path) => `pub fn main() void { @import("std").debug.print("{s}", .{@embedFile("${path}")}); }`;
    save('bell/src/up.zig', embedding('../../secret.txt'));
    save('bell/src/through.zig', embedding('linked.txt'));
    const results = [['bell/src/up.zig'], ['bell/src/through.zig'], ['-', embedding('secret.txt')]].map(
      ([path, input]) => wherebytes(['run', path], input).stderr,
    );
    expect(results).toEqual([
      expect.stringContaining('embed of file outside package path'),
      expect.stringContaining("linked.txt wasn't read, since it lies outside the project"),
      expect.stringContaining('FileNotFound'),
    ]);
  });

  test('build.zig itself runs nothing, and its folder is named', () => {
    expect(wherebytes(['run', 'bell/build.zig']).stderr).toContain('name its folder, bell, in place of build.zig');
  });

  test('a link holds the files that were used, and opens in the one with the bug', () => {
    const { files, ...snippet } = decodeLink(new URL(wherebytes(['link', 'bell', '--arg', 'x']).stdout).hash).snippet;
    expect(files.map(({ name }) => name).toSorted()).toEqual(['../ring/ring.zig', 'src/tones/a', 'src/tones/b']);
    expect(snippet).toMatchObject({ path: 'src/bell.zig', args: ['x'], at: AT_THE_BUG.at });
  });

  test.each([
    [['run', 'bell/src'], 'there is no build.zig in bell/src'],
    [['test', 'bell', '--step', 'docs'], "no tests under 'docs'"],
    [['run', 'bell', '--', 'ding'], "give each of the program's arguments with --arg"],
    [['run', 'bell', '-Dloud'], "build.zig has no option 'loud'"],
  ])('%j is a wrong call', (args, words) => {
    expect(wherebytes(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  });
});
