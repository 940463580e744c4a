import { expect, test } from 'vitest';
import { evaluateBinary, Trap } from '../../ir/arithmetic.ts';
import { intType } from '../../types/construct.ts';
import { fastInteger, safeRange, wideInteger } from './fast-arithmetic.ts';

const OPERATORS = `add sub mul addWrap subWrap mulWrap addSat subSat mulSat divTrunc divFloor divExact rem mod
  and or xor shl shr shlExact min max`.split(/\s+/);
const TYPES = [1, 3, 8, 31, 32, 33, 53, 54, 64, 128].flatMap((bits) => [intType(false, bits), intType(true, bits)]);
const EDGES = [0, 1, 2, 3, 7, 31, 32, 63, 255, 2 ** 31, 2 ** 32, 94906267, 2 ** 52, 2 ** 53 - 2].flatMap((edge) => [
  edge,
  edge + 1,
  -edge - 1,
  0 - edge,
]);

test.each(OPERATORS)('%s on numbers gives the exact result, or declines', (operator) => {
  const wrong = [];
  let answered = 0;
  for (const type of TYPES) {
    const { min, max } = safeRange(type);
    const values = [...EDGES, min, max].filter((value) => value >= min && value <= max);
    const fast = fastInteger(operator, type);
    for (const a of values) {
      for (const b of operator.startsWith('sh') ? [0, 1, 5, 31, 32, 52, 63, 127] : values) {
        const result = fast(a, b);
        if (Number.isNaN(result)) continue;
        answered++;
        const exact = evaluateBinary(operator, type, BigInt(a), BigInt(b));
        const isRight = !(exact instanceof Trap) && Number.isSafeInteger(result) && Object.is(result, Number(exact));
        if (!isRight) wrong.push(`${type.name}: ${a}, ${b} gives ${result}`);
      }
    }
  }
  expect(wrong.slice(0, 5)).toEqual([]);
  expect(answered).toBeGreaterThan(1000);
});

test.each(['and', 'or', 'xor', 'addWrap', 'subWrap', 'mulWrap', 'shl', 'shr'])(
  '%s on wide integers is exact',
  (operator) => {
    const types = TYPES.filter((type) => wideInteger(operator, type));
    expect(types).toContain(intType(false, 64));
    for (const type of types) {
      const values = [type.min, type.max, type.max / 3n, type.min / 5n, 0n];
      for (const a of values)
        for (const b of operator.startsWith('sh') ? [0n, 1n, 33n, 63n] : values)
          expect(wideInteger(operator, type)(a, b)).toBe(evaluateBinary(operator, type, a, b));
    }
  },
);
