import { expect, test } from 'vitest';
import { recordSnippet, runSnippet } from '../../testing/run-snippet.ts';

const inMain = (body, headers = ['stdio.h', 'stdlib.h']) =>
  `const c = @cImport({ ${headers.map((name) => `@cInclude("${name}");`).join(' ')} });\npub fn main() void {\n${body}\n}`;

test.each([
  ['another header', inMain('_ = c.sqrt(2);', ['math.h']), 'unsupported', "the C header 'math.h'", 1],
  ['another function', inMain('_ = c.fopen("a", "r");'), 'unsupported', "C's 'fopen'", 3],
  ['another conversion', inMain('_ = c.printf("%a", @as(f64, 1));'), 'unsupported', "conversion 'a'", 3],
  ['too few arguments', inMain('_ = c.printf("%d");'), 'unsupported', "don't fit its format", 3],
  ['a float for an integer', inMain('_ = c.printf("%d", @as(f64, 1));'), 'unsupported', "C doesn't say", 3],
  ['other types', 'extern fn abs(f32) f32;\npub fn main() void {\n_ = abs(1);\n}', 'unsupported', "'abs'", 3],
  ['a header that is not included', inMain('_ = c.strlen("a");'), 'compile-error', "no member named 'strlen'", 3],
  ['a bare literal', inMain('_ = c.printf("%d", 1);'), 'compile-error', 'must be casted', 3],
  ['a slice', inMain('_ = c.printf("%s", @as([]const u8, "a"));'), 'compile-error', "cannot pass '[]const u8'", 3],
])('%s is named, with its line', async (_, source, outcome, words, line) => {
  expect(await runSnippet(source, { zig: '0.16' })).toMatchObject({
    outcome,
    diagnostics: [{ line, message: expect.stringContaining(words) }],
  });
});

test('a `@cImport` that another refers to keeps its headers to itself', async () => {
  const source = `const text = @cImport(@cInclude("string.h"));
    const c = @cImport({ _ = text; @cInclude("stdio.h"); });
    pub fn main() void { _ = c.printf("%zu", text.strlen("abc")); }`;
  expect(await runSnippet(source, { zig: '0.16' })).toMatchObject({ outcome: 'ok', stdout: '3' });
});

test('a block is drawn as what it was cast to, also after it moves', async () => {
  const run = await recordSnippet(
    inMain(`const one: *f32 = @ptrCast(@alignCast(c.malloc(4)));
    const many: [*]u16 = @ptrCast(@alignCast(c.calloc(2, 2)));
    const more = c.realloc(many, 6);
    c.free(one);
    c.free(more);`),
  );
  const heap = run.snapshot(4).blocks.filter(({ number, state }) => number && state === 'live');
  expect(heap.map(({ value }) => value.type)).toEqual(['f32', '[3]u16']);
  expect(heap[0].allocator).toBe('malloc');
  expect(run.comptime.steps).toBe(0);
});

test('standard input is read by lines and by characters', async () => {
  const body = `var line: [8]u8 = undefined;
    while (c.fgets(&line, line.len, c.stdin) != null) _ = c.printf("[%s]%d", &line, c.getchar());`;
  const { stdout } = await runSnippet(inMain(body), { stdin: new TextEncoder().encode('ebb\n+flood tide') });
  expect(stdout).toBe('[ebb\n]43[flood t]105[de]-1');
});
