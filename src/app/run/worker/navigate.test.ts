import { expect, it } from 'vitest';
import { nearestStep, visitAt } from '../../../share/visits.ts';
import { findStep } from './navigate.ts';

/** Line 10 calls a function of lines 1 and 2, twice. */
const LINES = [10, 1, 2, 11, 10, 1, 2, 11, 14];
const run = {
  steps: LINES.length,
  position: (step) => ({ line: LINES[step - 1], depth: LINES[step - 1] < 10 ? 2 : 1 }),
};

it('steps over and out of calls', () => {
  expect(findStep(run, 1, { to: 'over' })).toBe(4);
  expect(findStep(run, 2, { to: 'over' })).toBe(3);
  expect(findStep(run, 2, { to: 'out' })).toBe(4);
  expect(findStep(run, 4, { to: 'out' })).toBeNull();
});

it('finds lines in both directions, but not the step that it is at', () => {
  expect(findStep(run, 3, { to: 'lines', lines: [{ line: 2 }], direction: 1 })).toBe(7);
  expect(findStep(run, 7, { to: 'lines', lines: [{ line: 2 }, { line: 11 }], direction: -1 })).toBe(4);
});

it('tells files apart, and finds the way out of std', () => {
  const files = [undefined, 'list.zig', 'std:mem.zig', 'std:heap.zig', undefined];
  const across = { steps: files.length, position: (step) => ({ line: 1, file: files[step - 1], depth: step }) };
  expect(findStep(across, 1, { to: 'lines', lines: [{ line: 1 }], direction: 1 })).toBe(5);
  expect(findStep(across, 5, { to: 'lines', lines: [{ line: 1, file: 'list.zig' }], direction: -1 })).toBe(2);
  expect(findStep(across, 3, { to: 'own-code', direction: 1 })).toBe(5);
  expect(findStep(across, 4, { to: 'own-code', direction: -1 })).toBe(2);
});

it('returns to a visit, or to the nearest that there is', () => {
  expect(nearestStep(run, visitAt(run, 7))).toBe(7);
  expect(nearestStep(run, { line: 2, visit: 9 })).toBe(7);
  expect(nearestStep(run, { line: 13, visit: 1 })).toBe(9);
});
