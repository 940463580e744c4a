import { expect, test } from 'vitest';
import { runSnippet } from '../../testing/run-snippet.ts';
import { releaseAfter } from '../syntax/releases.ts';

test.each([
  [
    '0.13',
    'capitalised tags',
    'if (switch (@typeInfo(u8)) { .NoReturn, .AnyFrame => true, else => false }) unreachable;',
  ],
  [
    '0.13',
    'an implied comptime parameter',
    'if (fn (type) void != fn (comptime type) void) @compileError("two types");',
  ],
  [
    '0.13',
    'a pointer to an anonymous struct',
    'const t = &.{ .a = 1 }; const p: *const struct { a: u8 } = t; if (p.a != 1) unreachable;',
  ],
  ['0.15', 'the size of a type', 'if (@sizeOf(type) != 0) unreachable;'],
  ['0.15', 'a plain alignment', 'const a: u29 = @typeInfo(*u32).pointer.alignment; if (a != 4) unreachable;'],
])('%s is the last release with %s', async (zig, _, body) => {
  expect(await runSnippet(`pub fn main() void { ${body} }`)).toMatchObject({ outcome: 'ok', zig });
});

test.each([
  [
    '0.10',
    'inferred error sets that need each other',
    'fn a(n: u8) !void { if (n > 0) b(n - 1) catch {}; } fn b(n: u8) !void { a(n) catch {}; } pub fn main() !void { try a(1); }',
    'unable to resolve inferred error set',
  ],
  [
    '0.11',
    'a Zig function in an extern struct',
    'const S = extern struct { f: *const fn () void }; pub fn main() void { _ = S{ .f = main }; }',
    'extern structs cannot contain',
  ],
  [
    '0.13',
    'remembered calls that cost no branches',
    'fn f(n: u32) u32 { return if (n < 2) n else f(n - 1) + f(n - 2); } pub fn main() void { _ = comptime f(14); }',
    'evaluation exceeded 1000 backwards branches',
  ],
  ['0.14', 'arithmetic on undefined', 'pub fn main() void { const x: u8 = undefined; _ = x + 1; }', 'use of undefined'],
  [
    '0.14',
    'a new sentinel for a many-item pointer',
    'pub fn main() void { const p: [*]const u8 = "a"; _ = p[0.. :0]; }',
    'must match existing sentinel',
  ],
  [
    '0.15',
    'a slice of types as a reason to call at comptime',
    'fn all() []const type { comptime { return &.{u8}; } } pub fn main() void { _ = all(); }',
    'cannot return value at comptime',
  ],
  [
    '0.15',
    'a packed enum without a tag type',
    'const S = packed struct { e: enum { a, b } }; pub fn main() void { _ = S{ .e = .a }; }',
    'packed structs cannot contain',
  ],
])('%s is the last release to take %s', async (zig, _, source, error) => {
  expect((await runSnippet(source, { zig })).outcome).toBe('ok');
  const { diagnostics } = await runSnippet(source, { zig: releaseAfter(zig) });
  expect(diagnostics[0].message).toContain(error);
});

test("a plain name doesn't look through usingnamespace, which may depend on it", async () => {
  const source = `const Kind = enum { small, large };
    const Box = struct {
      const kind: Kind = .small;
      pub usingnamespace if (kind == .small) struct { pub const size = 1; } else struct {};
    };
    pub fn main() void { if (Box.kind != .small or Box.size != 1) unreachable; }`;
  expect(await runSnippet(source)).toMatchObject({ outcome: 'ok', zig: '0.14' });
});

test('a set of errors needs only those that the system had then', async () => {
  const outcomeFor = async (extra, zig) => {
    const source = `fn open() error{ Unexpected, ${extra} }!void {}
      pub fn main() error{Unexpected}!void { try open(); }`;
    return (await runSnippet(source, { zig })).outcome;
  };
  expect(await outcomeFor('ReadOnlyFileSystem', '0.15')).toBe('ok');
  expect(await outcomeFor('ReadOnlyFileSystem', '0.16')).toBe('compile-error');
  expect(await outcomeFor('FileNotFound', '0.15')).toBe('compile-error');
});
