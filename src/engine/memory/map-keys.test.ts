import { expect, test } from 'vitest';
import { runSnippet } from '../../testing/run-snippet.ts';

test.each([
  ['text[249] = 0;', false],
  ['text[250] = 0;', true],
  ['text[599] = 0;', true],
  ['text[600] = 0;', false],
  ['@memset(text[0..251], 0);', true],
  ['@memset(&text, 1);', false],
])('`%s` changes the key at 250..600: %s', async (write, isChanged) => {
  const { findings, outcome } = await runSnippet(`const std = @import("std");
    pub fn main(init: std.process.Init) !void {
        var text: [1000]u8 = @splat(1);
        var seen: std.StringHashMap(void) = .init(init.gpa);
        defer seen.deinit();
        try seen.put(text[900..], {});
        try seen.put(text[250..600], {});
        ${write}
        _ = seen.contains("");
    }`);
  expect(outcome).toBe('ok');
  expect(findings.map(({ kind }) => kind)).toEqual(isChanged ? ['map-key-changed'] : []);
});
