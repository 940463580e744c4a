/**
 * Each program marks its hints with a comment on the line. `cases/` keeps each report beside its program
 * (`npx vitest run src/engine/explain/hints -u` writes them again). In `shapes/`, a test without a mark is a twin
 * that must stay silent.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recordSnippet, runSnippet } from '../../../testing/run-snippet.ts';

function programsIn(folder) {
  const url = new URL(`${folder}/`, import.meta.url);
  const files = readdirSync(url).filter((file) => file.endsWith('.zig'));
  return files.map((file) => ({ name: file.slice(0, -4), source: readFileSync(new URL(file, url), 'utf8') }));
}

const marked = (source) =>
  source.split('\n').flatMap((text, index) => {
    const kind = /\/\/ hint: (\S+)/.exec(text)?.[1];
    return kind ? [`${index + 1} ${kind}`] : [];
  });

const found = ({ hints }) => hints.toSorted((a, b) => a.line - b.line).map(({ line, kind }) => `${line} ${kind}`);

const written = ({ kind, line, message, story, fix }) =>
  [
    `${kind}, line ${line}: ${message}`,
    ...story.map((moment) => `  ${moment.role}, line ${moment.line}, step ${moment.step}: ${moment.text}`),
    `  fix: ${fix}\n`,
  ].join('\n');

test.each(programsIn('cases'))('$name is told, and its subject marked', async ({ name, source }) => {
  const run = await recordSnippet(source);
  expect(run.report).toMatchObject({ outcome: 'ok', findings: [] });
  expect(found(run.report)).toEqual(marked(source));
  const [hint] = run.report.hints;
  expect(run.snapshot(hint.step).culprits).toMatchObject([{ isHint: true }]);
  await expect(written(hint)).toMatchFileSnapshot(`cases/${name}.txt`);
});

test.each(programsIn('shapes'))('the shapes of $name', async ({ source }) => {
  const report = await runSnippet(source);
  expect(report).toMatchObject({ outcome: 'ok', findings: [] });
  expect(found(report)).toEqual(marked(source));
});

test('the room that addManyAt has just made is not stale', async () => {
  const report = await runSnippet(`const std = @import("std");
    pub fn main(init: std.process.Init) !void {
      var word: std.ArrayList(u8) = .empty;
      defer word.deinit(init.gpa);
      try word.appendSlice(init.gpa, "tide");
      @memcpy(try word.addManyAt(init.gpa, 1, 2), "--");
    }`);
  expect(report).toMatchObject({ outcome: 'ok', hints: [] });
});
