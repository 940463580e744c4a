import { expect, test } from 'vitest';
import './index.ts';
import { Session } from './session.ts';

test('comptime work is forgiven, until five times the limit has been done', () => {
  const session = new Session();
  const cx = {
    stop(_outcome, message) {
      throw new Error(message);
    },
  };
  for (let round = 0; round < 5; round++) {
    session.spendWork(cx, 2_000_000);
    session.forgiveWork();
  }
  expect(() => session.spendWork(cx)).toThrow('comptime limit reached');
});
