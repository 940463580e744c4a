/** Turns the sketches of a function's ops into numbers for the quick loop. Each op keeps its place. */
import type { Binary, Convert, Project } from '../../ir/instructions.ts';
import type { Comparison } from '../../ir/operators.ts';
import { codecOf, type Codec } from '../../memory/codec.ts';
import { backingInt } from '../../types/classify.ts';
import type { IntType } from '../../types/type.ts';
import type { Code } from '../frame.ts';
import { Exit } from '../lower/exit.ts';
import { safeRange } from '../lower/fast-arithmetic.ts';
import { hasNoTag } from '../lower/projections.ts';
import type { Sketch } from '../lower/sketch.ts';
import { formatOf } from './formats.ts';

// prettier-ignore
const OPCODES = {
  closure: 0, move: 1, jump: 2, constant: 3, step: 4,
  test: 5, not: 6, compare: 7, hasTag: 8, hasPointer: 9,
  add: 10, sub: 11, mul: 12, rem: 13, div: 14, addWrap: 15, subWrap: 16, mulWrap: 17,
  and: 18, or: 19, xor: 20, shl: 21, shr: 22, fit: 23, truncate: 24,
  slicePointer: 25, sliceLength: 26, makeSlice: 27, offset: 28, element: 29, bounds: 30, payload: 31, wrap: 32,
  load: 33, loadElement: 34, loadLocal: 35, extract: 36, store: 37, storeLocal: 38, address: 39,
} as const;

/** The loop's cases are literals, which alone make a jump table. This type keeps the two in step. */
export type Opcodes = typeof OPCODES;

/** Each op has so many: its opcode, and then its operands. */
export const CELLS = 8;
/** In place of where a `bool` leads: to a panic, which the closure must raise. */
export const TO_PANIC = -1;

export interface Encoded {
  readonly cells: Int32Array;
  /** For each op, the least and the greatest result that it may give. */
  readonly ranges: Float64Array;
}

interface Encoding {
  readonly name: keyof Opcodes;
  readonly operands: readonly number[];
  readonly type?: IntType;
}

const as = (name: keyof Opcodes, operands: readonly number[], type?: IntType): Encoding => ({ name, operands, type });

/** Where 0 and 1 lead. */
function targetsOf({ staysOn, label, panic }: Exit, next: number): [number, number] {
  const other = label?.pc ?? (panic ? TO_PANIC : next);
  return staysOn === 1 ? [other, next] : [next, other];
}

/** A bit each for less, equal and greater. */
const ORDERS: Record<Comparison, number> = { '<': 1, '==': 2, '<=': 3, '>': 4, '!=': 5, '>=': 6 };

/** The bits of 32 that a type lacks, and whether it is signed. */
const wrapping = ({ bits, signed }: IntType): number[] => [32 - bits, Number(signed)];

function encodeBinary({ operator, type: whole }: Binary, registers: readonly number[]): Encoding | null {
  const type = backingInt(whole);
  if (!type || type.bits === 0) return null;
  const isShort = type.bits <= 32;
  switch (operator) {
    case 'add':
    case 'sub':
    case 'mul':
    case 'rem':
      return as(operator, registers, type);
    case 'mod':
      return as('rem', registers, type);
    case 'divTrunc':
    case 'divFloor':
      return as('div', registers, type);
    case 'addWrap':
    case 'subWrap':
    case 'mulWrap':
      if (isShort) return as(operator, [...registers, ...wrapping(type)]);
      return as(operator === 'addWrap' ? 'add' : operator === 'subWrap' ? 'sub' : 'mul', registers, type);
    case 'and':
    case 'or':
    case 'xor':
      return type.signed ? null : as(operator, registers);
    case 'shl':
      return isShort ? as(operator, [...registers, ...wrapping(type)]) : null;
    case 'shr':
      return as(operator, [...registers, Math.min(type.bits, 32)]);
    default:
      return null;
  }
}

function encodeConvert({ conversion, operand, type: whole }: Convert, registers: readonly number[]): Encoding | null {
  const type = backingInt(whole);
  if (!type || type.bits === 0 || !backingInt(operand.type)) return null;
  const wraps = conversion === 'truncate' && type.bits <= 32;
  return wraps ? as('truncate', [...registers, 0, ...wrapping(type)]) : as('fit', registers, type);
}

function encodeProject(
  { projection, operand, type }: Project,
  registers: readonly number[],
  exit: number[],
): Encoding | null {
  switch (projection) {
    case 'slicePointer':
    case 'sliceLength':
      return as(projection, registers);
    case 'isNonNull':
    case 'isNonError':
      return as(hasNoTag(operand.type) ? 'hasPointer' : 'hasTag', [
        ...registers,
        Number(projection === 'isNonError'),
        ...exit,
      ]);
    case 'optionalPayload':
    case 'errorPayload':
      return as('payload', registers);
    case 'wrapOptional':
    case 'wrapPayload':
      return codecOf(type).form === 'bytes' ? null : as('wrap', [...registers, Number(projection === 'wrapOptional')]);
    case 'intFromPointer':
      return as('address', registers);
    default:
      return null;
  }
}

function encodeAccess(name: keyof Opcodes, operands: readonly number[], codec: Codec): Encoding | null {
  const format = formatOf(codec);
  return format === null ? null : as(name, [format, ...operands]);
}

function encodeOp({ of, operands, detail }: Sketch, next: number): Encoding | null {
  const targets = detail instanceof Exit ? targetsOf(detail, next) : [];
  if (of === 'test' || of === 'not') return as(of, [...operands, 0, ...targets]);
  if (typeof of === 'string') {
    if (detail && 'pc' in detail) return as(of, [detail.pc]);
    return detail && 'form' in detail ? encodeAccess(of, operands, detail) : as(of, operands);
  }
  switch (of.op) {
    case 'binary':
      return encodeBinary(of, operands);
    case 'compare':
      return as('compare', [...operands, ...targets, ORDERS[of.operator]]);
    case 'convert':
      return encodeConvert(of, operands);
    case 'project':
      return encodeProject(of, operands, targets);
  }
}

export function encode({ ops, sketches }: Code): Encoded {
  const [cells, ranges] = [new Int32Array(ops.length * CELLS), new Float64Array(2 * ops.length)];
  sketches.forEach((sketch, pc) => {
    const encoding = sketch && encodeOp(sketch, pc + 1);
    if (!encoding || encoding.operands.some((operand) => (operand | 0) !== operand)) return;
    const { name, operands, type } = encoding;
    cells.set([OPCODES[name], ...operands], pc * CELLS);
    if (type) ranges.set([safeRange(type).min, safeRange(type).max], 2 * pc);
  });
  return { cells, ranges };
}
