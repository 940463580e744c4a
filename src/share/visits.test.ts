import { expect, test } from 'vitest';
import { nearestStep, stepsOn, visitAt } from './visits.ts';

test('visits are counted exactly, though few of their steps are listed', () => {
  const lineAt = (step) => (step % 1009 === 0 ? 9 : 1 + ((step * step) % 7));
  const run = { steps: 5000, position: (step) => ({ line: lineAt(step) }) };
  const counts = new Map();
  for (let step = 1; step <= run.steps; step++) {
    const line = lineAt(step);
    const visit = counts.set(line, (counts.get(line) ?? 0) + 1).get(line);
    expect([visitAt(run, step).visit, stepsOn(run, { line }).at(visit - 1)]).toEqual([visit, step]);
  }
  expect(stepsOn(run, { line: 9 }).at(-1)).toBe(4036);
  expect(stepsOn(run, { line: 9 }).at(4)).toBeUndefined();
  expect(nearestStep(run, { line: 10, visit: 99 })).toBe(4036);
});
