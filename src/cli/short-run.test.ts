import { cachedDataVersionTag } from 'node:v8';
import { expect, test } from 'vitest';
import { asShortRun } from './short-run.ts';

test('afterwards V8 takes the same bytecode as before, even if the work failed', async () => {
  const tag = cachedDataVersionTag();
  expect(await asShortRun(async () => 7)).toBe(7);
  expect(cachedDataVersionTag()).toBe(tag);
  await expect(asShortRun(() => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(cachedDataVersionTag()).toBe(tag);
});
