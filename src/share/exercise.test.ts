import { expect, it } from 'vitest';
import { plainText } from '../engine/prose.ts';
import { runSnippet } from '../testing/run-snippet.ts';
import { checkExercise } from './exercise.ts';
import { decodeLink, encodeLink } from './link.ts';

const inMain = (body) => `const std = @import("std");\npub fn main() !void {\n${body}\n}\n`;
const told = (checks) => checks.map(({ isMet, words }) => `${isMet ? '+' : '-'} ${plainText(words)}`);

it.each([
  [inMain('nope();'), '- It doesn’t compile.'],
  [inMain('_ = try std.heap.page_allocator.create(u8);'), '- It has a finding: leak.'],
  [inMain('@panic("no");'), '- It panics.'],
  [inMain('return error.No;'), '- It ends with an error.'],
  ['test { return error.No; }', '- A test fails.'],
  [inMain('while (true) {}'), '- wherebytes can’t run it to the end, so it can’t be checked.'],
  [inMain('const spare = 1;'), '- Zig would refuse it: unused local constant.'],
  ['const answer = 1;', '- Nothing runs.'],
  [inMain(''), '+ It runs to the end, with no findings.'],
])('says how the run of %j falls short', async (source, words) => {
  expect(told(checkExercise({ hints: [] }, await runSnippet(source, { maxSteps: 50 }), ''))).toEqual([words]);
});

it.each([
  ['a \r\n\nb\n\n', '+ The output is right.'],
  ['', '- It prints nothing.'],
  ['a\n', '- Line 2 of the output is missing.'],
  ['a\n\nb\nc', '- Line 4 of the output is one too many.'],
  ['a\nb\n', '- Line 2 of the output is b, and should be blank.'],
  [' a\n\nb', '- Line 1 of the output is  a, and should be a.'],
])('compares the output %j', async (printed, words) => {
  const checks = checkExercise({ output: 'a\n\nb', hints: [] }, await runSnippet(inMain('')), printed);
  expect(told(checks)[1]).toBe(words);
});

it('says nothing of the output of a run that was cut short', async () => {
  expect(checkExercise({ output: 'a', hints: [] }, await runSnippet(inMain('@panic("no");')), 'a')).toHaveLength(1);
});

it('travels in a link', () => {
  const exercise = { output: '3\n', hints: ['Count.'], start: { code: 'a' } };
  const snippet = { code: 'b', lesson: { title: 'Three', intro: '', notes: [], exercise } };
  expect(decodeLink(encodeLink(snippet))).toEqual({ snippet });
});
