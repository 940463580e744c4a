import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compileTimeOf } from '../src/app/run/worker/compile-time.ts';
import { stepsAt, subjectAt } from '../src/share/anchors.ts';
import { recordSnippet } from '../src/testing/run-snippet.ts';
import { checkExercise } from '../src/share/exercise.ts';
import { search } from '../src/share/walkthrough.ts';
import { arrowFrom, askableScene, layout } from '../src/viz/pure.ts';
import { brokenInvariants } from '../src/viz/testing/invariants.ts';
import { askRealCompiler, hasRealCompiler } from '../test/support/real-compiler.ts';
import { EXAMPLES_FOLDER, readGallery } from './gallery.ts';

const gallery = readGallery();

async function walk({ code, notes }, findings, { comptime, ...settings }) {
  const whole = await recordSnippet(code, settings);
  expect(whole.report).toMatchObject({ zig: '0.16', diagnostics: [], panic: null });
  expect([...new Set(whole.report.findings.map(({ kind }) => kind))]).toEqual(findings);
  const run = comptime ? compileTimeOf(whole, whole.comptime) : whole;

  const steps = stepsAt(
    run,
    notes.map(({ at }) => at),
  );
  expect(steps, 'each note has a step of its own, in order').toEqual(
    [...new Set(steps)].filter(Boolean).sort((a, b) => a - b),
  );
  notes.forEach(({ question }, index) => {
    if (question?.kind !== 'pointer') return;
    const snapshot = run.snapshot(steps[index]);
    expect(arrowFrom(askableScene(snapshot), subjectAt(snapshot, question.pointer))?.to, question.prompt).toBeDefined();
  });

  let before;
  for (let step = 1; step <= run.steps; step++) {
    const scene = layout(run.snapshot(step), { before });
    expect(brokenInvariants(scene), `step ${step}`).toEqual([]);
    before = scene.settled;
  }
  return whole.report;
}

it('lists every file of the folder', () => {
  const used = gallery.flatMap(({ name, snippet }) =>
    ['.zig', '.yaml', ...(snippet.lesson.twin ? ['.fixed.zig'] : [])].map((extension) => name + extension),
  );
  expect(['contents.yaml', ...used].sort()).toEqual(readdirSync(EXAMPLES_FOLDER).sort());
});

it('is searched by description first, then by notes and code', () => {
  const names = (query) => search(gallery, query).map(({ name }) => name);
  expect(names('')).toHaveLength(gallery.length);
  expect(names(' ERRDEFER ')).toEqual(['missing-errdefer']);
  expect(names('growth map')).toEqual(['map-growth']);
  expect(names('upperString')).toEqual(['bounded-buffer']);
  expect(names('dangling pointer')).toEqual(expect.arrayContaining(['slice-of-a-local', 'list-growth']));
  expect(names('string')).toContain('strings');
  expect(names('thread')).toEqual(['data-race', 'task-outlives']);
  expect(names('union')).toContain('tagged-union');
  expect(names('exercise heap')).toEqual(['mend-the-stack']);
  expect(names('no such thing qq')).toEqual([]);
});

it('has a race whose order is the one that its notes tell of', async () => {
  const { code, schedule, lesson } = gallery.find(({ name }) => name === 'data-race').snippet;
  const run = await recordSnippet(code, { schedule });
  const shown = (step) => run.snapshot(step).blocks.map(({ name, value }) => `${name}=${value.text}`);
  const [reading, writing] = stepsAt(
    run,
    lesson.notes.map(({ at }) => at),
  ).map(shown);
  expect(reading).toContain('sold=0');
  expect(writing).toEqual(expect.arrayContaining(['sold=1', 'before=0']));
  expect(run.report.stderr).toBe('1 sold\n');
});

describe.each(gallery)('$name', ({ name, shows, snippet: { code, lesson, ...settings } }) => {
  it('shows what it sets out to, and so does its fix', async () => {
    const bug = await walk({ code, ...lesson }, shows, settings);
    if (!lesson.twin) return expect(shows).toEqual([]);
    const fix = await walk(lesson.twin, [], settings);
    expect(fix.hints).toEqual([]);
    expect(fix.outcome).toBe('ok');
    if (shows.length === 0) expect(fix.stderr).not.toBe(bug.stderr);
    if (!lesson.exercise) return;
    const solves = (report) => checkExercise(lesson.exercise, report, report.stderr).every(({ isMet }) => isMet);
    expect([bug, fix].map(solves)).toEqual([false, true]);
  });

  // The real DebugAllocator reports leaks on standard error, so they would show here too.
  it.runIf(hasRealCompiler)('in its right form, prints what a real build prints', { timeout: 240_000 }, async () => {
    const source = lesson.twin?.code ?? code;
    const { stdout, stderr } = (await recordSnippet(source)).report;
    // Named as in `npm run differential`, so that the two share their cached answers.
    const program = { name: lesson.twin ? `${name}.fixed` : name, source, files: {} };
    expect(await askRealCompiler(program)).toMatchObject({ outcome: 'ok', stdout, stderr });
  });
});
