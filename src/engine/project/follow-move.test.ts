import { expect, test } from 'vitest';
import { followMove } from './follow-move.ts';

const paths = new Set(['src/main.zig', 'src/list.zig', 'src/io/list.zig', 'src/words.txt', 'src/list']);
const after = (text, path, from, to) => followMove(text, path, { from, to, paths });

test('only the imports that lead to the file change, even in a text that does not parse', () => {
  const rest = `@import("io/list.zig") @import("list") @import("gone.zig") "list.zig" // @import("list.zig")
    \\\\@import("list.zig")`;
  expect(
    after(`@import("list.zig") @import( "./list.zig" ) ${rest}`, 'src/main.zig', 'src/list.zig', 'src/é.zig'),
  ).toBe(`@import("é.zig") @import( "é.zig" ) ${rest}`);
});

test.each([
  ['from a subfolder', '@import("../list.zig")', 'src/io/list.zig', 'src/list.zig', 'src/a/b.zig', '../a/b.zig'],
  ['of the file that moves', '@import("io/list.zig")', 'src/list.zig', 'src/list.zig', 'src/io/a.zig', 'list.zig'],
  ['of itself', '@import("list.zig")', 'src/list.zig', 'src/list.zig', 'lib/a.zig', 'a.zig'],
  ['that embeds', '@embedFile("words.txt")', 'src/main.zig', 'src/words.txt', 'src/a"b', 'a\\"b'],
  ['of a module', '@import("list")', 'src/main.zig', 'src/list', 'src/other', 'list'],
])('a path %s', (_, text, path, from, to, expected) => {
  expect(after(text, path, from, to)).toBe(text.replace(/".*"/, `"${expected}"`));
});
