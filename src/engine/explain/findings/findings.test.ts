/**
 * Each program marks its findings with a comment on the line. `cases/` keeps each report beside its program:
 * `npx vitest run src/engine/explain/findings -u` writes them again.
 */
import { describe, expect, test } from 'vitest';
import { findingPrograms } from '../../../testing/finding-programs.ts';
import { recordSnippet, runSnippet } from '../../../testing/run-snippet.ts';

const marked = (source) =>
  source
    .split('\n')
    .flatMap((text, index) => [...text.matchAll(/ finding: ([\w-]+)/g)].map(([, kind]) => `${index + 1} ${kind}`));

const found = (report) =>
  report.findings.toSorted((a, b) => a.line - b.line).map(({ line, kind }) => `${line} ${kind}`);

function written({ outcome, stdout, stderr, findings }) {
  const stories = findings.flatMap(({ severity, kind, line, count, message, story, fix }) => [
    '',
    `${severity} ${kind}, line ${line}${count > 1 ? `, ${count} times` : ''}: ${message}`,
    ...story.map((moment) => `  ${moment.role}, line ${moment.line}, step ${moment.step}: ${moment.text}`),
    ...(fix ? [`  fix: ${fix}`] : []),
  ]);
  return [`outcome: ${outcome}`, `output: ${JSON.stringify(stdout + stderr)}`, ...stories, ''].join('\n');
}

describe('one program for each kind and story', () => {
  test.each(findingPrograms('cases'))('$name', async ({ name, source, options }) => {
    const { report } = await recordSnippet(source, options);
    expect(found(report)).toEqual(marked(source));
    await expect(written(report)).toMatchFileSnapshot(`cases/${name}.txt`);
  });
});

describe('bugs from public reports, each with its fix', () => {
  test.each(findingPrograms('pairs'))('$name', async ({ source }) => {
    const bug = await recordSnippet(source, { onlyTest: 0 });
    expect(found(bug.report)).toEqual(marked(source));
    const fixed = await recordSnippet(source, { onlyTest: 1 });
    expect(fixed.report).toMatchObject({ tests: [{ name: 'fixed', outcome: 'ok' }], findings: [] });
  });
});

test('a story gives the size that a block had when its call returned', async () => {
  const { findings } = await runSnippet(`const std = @import("std");
pub fn main() !void {
    const text = try std.fmt.allocPrint(std.heap.page_allocator, "{d}", .{3000});
    std.heap.page_allocator.free(text);
    text[0] = '4';
}`);
  expect(findings[0].story[0].text).toBe('allocPrint() allocates 4 bytes (#1) from page_allocator');
});
