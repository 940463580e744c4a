import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STYLESHEETS } from '../cli/locations.ts';
import { findFix } from '../engine/fixes/index.ts';
import { encoded } from '../testing/projects.ts';
import { engine, recordSnippet } from '../testing/run-snippet.ts';
import { anchorAt, spotAt, stepsAt, subjectAt } from './anchors.ts';
import { writeAnswer } from './answer.ts';
import { decodeLink } from './link.ts';
import { drawPicture } from './picture.ts';

/** Made while imported files had no steps. Its second file takes more than a million, and then panics. */
const RELEASED_LINK =
  '#v1-Da3locHSeKcBGJ9wbOhZra5wkoDwOiEEX6IPxj9b894dDV3oE5DxmLRDWJasCxL9jq3gpPtnkcDqCFvFiAubRIrWAUPbrQJHGMCLlQvF87yuMP4ntaihdqhG24h0ntPCxCw9JyreeE3bZ3FK4IgpM3zUHDAeaQ5etkNm5Fgq8G5sxrMO0svBKsTh2OWBpfpNlGDNU8HIbGDzcMKchLwvqNxzQ31S4dxRGjqvNp';

test('a link from before other files were stepped opens at the same moment', async () => {
  const { code, files, at } = decodeLink(RELEASED_LINK).snippet;
  expect(at).toEqual({ line: 7, visit: 'last' });
  const run = await recordSnippet(code, { files: encoded({ [files[0].name]: files[0].text }) });
  expect(run.report).toMatchObject({ outcome: 'panic', panic: { line: 7, at: { file: 'm.zig', line: 7 } } });
  expect(stepsAt(run, [at, anchorAt(run, run.steps)])).toEqual([run.steps, run.steps]);
  const [secondRound] = stepsAt(run, [{ line: 5, visit: 2 }]);
  expect(run.position(secondRound)).toEqual({ line: 5, depth: 1 });
  expect(run.position(secondRound - 1)).toEqual({ line: 4, depth: 1 });
});

const code = `const tags = @import("lib/tags.zig");
pub fn main() u8 {
    const n: u8 = 7;
    const tag = tags.label(n);
    return tag[0];
}
`;
const texts = {
  'lib/tags.zig': `const longest = 12;
pub fn label(n: u8) []const u8 {
    var room: [longest]u8 = undefined;
    room[0] = n;
    return room[0..1];
}
`,
};
const request = { source: code, files: encoded(texts) };

test('anchors and spots tell files apart', async () => {
  const run = await recordSnippet(code, request);
  const anchors = [1, 2, 3, 4].map((step) => anchorAt(run, step));
  expect(anchors.slice(1, 3)).toEqual([
    { line: 4, visit: 1 },
    { line: 3, file: 'lib/tags.zig', visit: 1 },
  ]);
  expect(stepsAt(run, anchors)).toEqual([1, 2, 3, 4]);
  const snapshot = run.snapshot(3);
  const namesakes = snapshot.blocks.filter(({ name }) => name === 'n').map(({ id }) => id);
  const spots = namesakes.map((block) => spotAt(snapshot, { block, path: [] }));
  expect(spots).toEqual([{ of: 'n' }, { of: 'n', file: 'lib/tags.zig' }]);
  expect(spots.map((spot) => subjectAt(snapshot, spot).block)).toEqual(namesakes);
});

test('an answer and a picture have the files, and name one with each line', async () => {
  const run = await recordSnippet(code, request);
  const { report } = run;
  const [finding] = report.findings;
  const { fix } = await findFix({ engine, request, run, finding });
  const answer = writeAnswer({ code, texts, report, finding, fix, snapshot: run.snapshot(finding.step), link: 'a' });
  for (const part of [
    `\`main.zig\`:\n\n\`\`\`zig\n${code}\`\`\`\n\n\`lib/tags.zig\`:\n\n\`\`\`zig\nconst longest`,
    '1. Line 3 of `lib/tags.zig`, `var room: [longest]u8 = undefined;`',
    '@@ line 4 of main.zig @@\n- const tag = tags.label(n);\n+ var tag_room: [12]u8 = undefined;',
    '@@ line 2 of lib/tags.zig @@',
    'Memory at line 5 of `main.zig`',
    'RETURNED AT tags.zig:5',
  ])
    expect(answer).toContain(part);
  const stylesheet = STYLESHEETS.map((sheet) => readFileSync(sheet, 'utf8')).join('');
  const { svg } = drawPicture({ code, texts, report, panels: [{ snapshot: run.snapshot(4) }], stylesheet });
  expect(svg).toContain('lib/tags.zig:4  room[0] = n;');
});
