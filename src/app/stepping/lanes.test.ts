import { expect, test } from 'vitest';
import { lanesOf } from './lanes.ts';

test('a turn covers its steps, each of which is in the middle of its share', () => {
  expect(lanesOf([0, 0, 2, 2, 0])).toEqual([
    {
      label: 'main',
      turns: [
        { start: 0, end: 0.375 },
        { start: 0.875, end: 1 },
      ],
    },
    { label: '2', turns: [{ start: 0.375, end: 0.875 }] },
  ]);
});

test('many threads share the last lane', () => {
  const lanes = lanesOf([0, 1, 2, 3, 4, 5, 6, 7, 0]);
  expect(lanes.map(({ label }) => label)).toEqual(['main', '1', '2', '3', '4+']);
  expect(lanes[4].turns).toEqual([{ start: 0.4375, end: 0.9375 }]);
});
