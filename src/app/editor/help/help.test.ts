import { micromark } from 'micromark';
import { expect, test } from 'vitest';
import { codeBlock, docMarkdown } from './markdown.ts';
import { lacksIndentation, smallEdits } from './reformatting.ts';

test('a doc comment keeps its code, and the rest stays text', () => {
  const html = micromark(docMarkdown('Frees `*T`. ![a](b.png) <b>c</b> ```\n\n[d](e)\n\n```zig\nf(a_b);\n```'));
  expect(html).toContain('<code>*T</code>. ![a](b.png) &lt;b&gt;c');
  expect(html).toContain('[d](e)');
  expect(html).toContain('f(a_b);\n</code></pre>');
  expect(micromark(codeBlock('@"\n```\n[a](b)"'))).not.toContain('<a');
});

test.each([
  ['fn f() void {\nreturn;\n}', true],
  ['fn f() void {\n    return;\n}', false],
  ['fn f() void {\n}\nconst a = "{";\nconst b = 1; // {\nconst c = 2;', false],
])('whether %j lacks indentation', (text, expected) => expect(lacksIndentation(text)).toBe(expected));

test('formatting replaces only what differs', () => {
  const [before, after] = ['fn f()void{\nreturn g(1,2);}', 'fn f() void {\n    return g(1, 2);\n}\n'];
  const edits = smallEdits(before, after);
  expect(
    edits.reduceRight((text, { start, end, text: part }) => text.slice(0, start) + part + text.slice(end), before),
  ).toBe(after);
  expect(edits.map(({ text }) => text.trim()).join('')).toBe('');
});
