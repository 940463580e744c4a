/**
 * Runs ops from their encoding, which saves the call of a closure for each. A case deals only with what is plainly
 * fine, and changes nothing otherwise: then the op's closure runs. So the two do the same, and count the same fuel.
 */
import { Bytes, NOTHING, Pointer, Slice, Tagged, type Datum } from '../../memory/datum.ts';
import { OPS_PER_BURST } from '../limits.ts';
import type { Machine } from '../machine.ts';
import { CELLS, encode, TO_PANIC, type Opcodes as Is } from './encode.ts';
import { read, sizeIn, write } from './formats.ts';

const wrap = (value: number, spare: number, isSigned: number): number =>
  isSigned === 1 ? (value << spare) >> spare : (value << spare) >>> spare;

/** From the start of its block; -1 unless the index is plainly in bounds and the result fits. */
function elementOffset({ offset }: Pointer, index: Datum, length: Datum, stride: number): number {
  const limit = length instanceof Slice ? length.length : length;
  if (typeof index !== 'number' || typeof limit !== 'number' || !(index < limit)) return -1;
  const at = offset + index * stride;
  return (at | 0) === at ? at | 0 : -1;
}

/** Until the machine's fuel is spent. */
export function runQuickly(machine: Machine): void {
  while (machine.fuel > 0) {
    const { frame } = machine;
    const { ops, registers: r, code } = frame;
    const { cells: c, ranges } = (code.encoded ??= encode(code));
    let { pc } = frame;
    let done = 0;
    while (done < OPS_PER_BURST) {
      done++;
      const at = pc * CELLS;
      const x = c[at + 1];
      const y = c[at + 2];
      const z = c[at + 3];
      pc++;
      switch (c[at]) {
        case 1 satisfies Is['move']:
          r[x] = r[y];
          continue;
        case 2 satisfies Is['jump']:
          pc = x;
          continue;
        case 3 satisfies Is['constant']:
          if (r[x] !== NOTHING) continue;
          break;
        case 4 satisfies Is['step']:
          if (machine.scheduler !== null) break;
          frame.pc = pc;
          if (x === 0) machine.step(frame);
          else machine.stepAway(frame);
          continue;
        case 5 satisfies Is['test']:
        case 6 satisfies Is['not']: {
          const value = r[y];
          if (value !== 0 && value !== 1) break;
          const truth = c[at] === (5 satisfies Is['test']) ? value : 1 - value;
          const target = c[at + 4 + truth];
          if (target === TO_PANIC) break;
          r[x] = truth;
          pc = target;
          continue;
        }
        case 7 satisfies Is['compare']: {
          const a = r[y];
          const b = r[z];
          if (typeof a !== 'number' || typeof b !== 'number') break;
          const order = a < b ? 0 : a === b ? 1 : a > b ? 2 : -1;
          if (order < 0) break;
          const truth = (c[at + 6] >> order) & 1;
          const target = c[at + 4 + truth];
          if (target === TO_PANIC) break;
          r[x] = truth;
          pc = target;
          continue;
        }
        case 8 satisfies Is['hasTag']: {
          const whole = r[y];
          const tag = whole instanceof Tagged ? whole.tag : whole;
          if (tag !== 0 && tag !== 1) break;
          const truth = tag ^ z;
          const target = c[at + 4 + truth];
          if (target === TO_PANIC) break;
          r[x] = truth;
          pc = target;
          continue;
        }
        case 9 satisfies Is['hasPointer']: {
          const whole = r[y];
          const pointer = whole instanceof Slice ? whole.pointer : whole;
          const truth = pointer instanceof Pointer ? 1 : 0;
          const target = c[at + 4 + truth];
          if (target === TO_PANIC || (truth === 0 && pointer !== 0)) break;
          r[x] = truth;
          pc = target;
          continue;
        }
        case 10 satisfies Is['add']:
        case 11 satisfies Is['sub']:
        case 12 satisfies Is['mul']: {
          const a = r[y];
          const b = r[z];
          if (typeof a !== 'number' || typeof b !== 'number') break;
          // Adding zero turns -0 into 0.
          const value =
            c[at] === (10 satisfies Is['add']) ? a + b : c[at] === (11 satisfies Is['sub']) ? a - b : a * b + 0;
          if (value < ranges[2 * pc - 2] || value > ranges[2 * pc - 1]) break;
          r[x] = value;
          continue;
        }
        case 13 satisfies Is['rem']:
        case 14 satisfies Is['div']: {
          const a = r[y];
          const b = r[z];
          if (typeof a !== 'number' || typeof b !== 'number' || a < 0 || b <= 0) break;
          const rest = a <= 0xffff_ffff && b <= 0xffff_ffff ? (a >>> 0) % (b >>> 0) : a % b;
          r[x] = c[at] === (13 satisfies Is['rem']) ? rest : (a - rest) / b;
          continue;
        }
        case 15 satisfies Is['addWrap']:
        case 16 satisfies Is['subWrap']:
        case 17 satisfies Is['mulWrap']: {
          const a = r[y];
          const b = r[z];
          if (typeof a !== 'number' || typeof b !== 'number') break;
          const value =
            c[at] === (15 satisfies Is['addWrap'])
              ? a + b
              : c[at] === (16 satisfies Is['subWrap'])
                ? a - b
                : Math.imul(a, b);
          r[x] = wrap(value | 0, c[at + 4], c[at + 5]);
          continue;
        }
        case 18 satisfies Is['and']: {
          const a = r[y];
          const b = r[z];
          if (typeof a !== 'number' || typeof b !== 'number' || (a > 0xffff_ffff && b > 0xffff_ffff)) break;
          r[x] = (a & b) >>> 0;
          continue;
        }
        case 19 satisfies Is['or']:
        case 20 satisfies Is['xor']: {
          const a = r[y];
          const b = r[z];
          if (typeof a !== 'number' || typeof b !== 'number' || a > 0xffff_ffff || b > 0xffff_ffff) break;
          r[x] = (c[at] === (19 satisfies Is['or']) ? a | b : a ^ b) >>> 0;
          continue;
        }
        case 21 satisfies Is['shl']: {
          const a = r[y];
          const b = r[z];
          if (typeof a !== 'number' || typeof b !== 'number' || b >= 32 - c[at + 4]) break;
          r[x] = wrap(a << b, c[at + 4], c[at + 5]);
          continue;
        }
        case 22 satisfies Is['shr']: {
          const a = r[y];
          const b = r[z];
          if (typeof a !== 'number' || typeof b !== 'number' || a < 0 || a > 0xffff_ffff || b >= c[at + 4]) break;
          r[x] = a >>> b;
          continue;
        }
        case 23 satisfies Is['fit']: {
          const value = r[y];
          if (typeof value !== 'number' || value < ranges[2 * pc - 2] || value > ranges[2 * pc - 1]) break;
          r[x] = value;
          continue;
        }
        case 24 satisfies Is['truncate']: {
          const value = r[y];
          if (typeof value !== 'number') break;
          r[x] = wrap(value | 0, c[at + 4], c[at + 5]);
          continue;
        }
        case 25 satisfies Is['slicePointer']: {
          const slice = r[y];
          r[x] = slice instanceof Slice ? slice.pointer : slice;
          continue;
        }
        case 26 satisfies Is['sliceLength']: {
          const slice = r[y];
          r[x] = slice instanceof Slice ? slice.length : slice;
          continue;
        }
        case 27 satisfies Is['makeSlice']:
          r[x] = new Slice(r[y], r[z]);
          continue;
        case 28 satisfies Is['offset']: {
          const from = r[y];
          if (!(from instanceof Pointer)) break;
          const offset = from.offset + z;
          if ((offset | 0) !== offset) break;
          r[x] = new Pointer(from.block, offset | 0);
          continue;
        }
        case 29 satisfies Is['element']: {
          const whole = r[y];
          const from = whole instanceof Slice ? whole.pointer : whole;
          if (!(from instanceof Pointer)) break;
          const offset = elementOffset(from, r[z], r[c[at + 4]], c[at + 5]);
          if (offset < 0) break;
          r[x] = new Pointer(from.block, offset);
          continue;
        }
        case 30 satisfies Is['bounds']: {
          const index = r[x];
          const length = r[y];
          const limit = length instanceof Slice ? length.length : length;
          if (typeof index === 'number' && typeof limit === 'number' && index - z < limit) continue;
          break;
        }
        case 31 satisfies Is['payload']: {
          const whole = r[y];
          if (!(whole instanceof Tagged)) break;
          r[x] = whole.payload;
          continue;
        }
        case 32 satisfies Is['wrap']:
          r[x] = new Tagged(z, r[y]);
          continue;
        case 33 satisfies Is['load']: {
          const from = r[z];
          if (!(from instanceof Pointer)) break;
          const { block } = from;
          const offset = from.offset + c[at + 4];
          if (offset < 0 || offset + sizeIn(x) > block.readLimit) break;
          const value = read(x, block.space, (block.index + offset) | 0);
          if (value === undefined) break;
          r[y] = value;
          continue;
        }
        case 34 satisfies Is['loadElement']: {
          const whole = r[z];
          const from = whole instanceof Slice ? whole.pointer : whole;
          if (!(from instanceof Pointer)) break;
          const { block } = from;
          const element = elementOffset(from, r[c[at + 4]], r[c[at + 5]], c[at + 6]);
          const offset = element + c[at + 7];
          if (element < 0 || offset < 0 || offset + sizeIn(x) > block.readLimit) break;
          const value = read(x, block.space, (block.index + offset) | 0);
          if (value === undefined) break;
          r[y] = value;
          continue;
        }
        case 35 satisfies Is['loadLocal']: {
          const value = read(x, frame.space, frame.base + z);
          if (value === undefined) break;
          r[y] = value;
          continue;
        }
        case 36 satisfies Is['extract']: {
          const whole = r[z];
          // A subclass has a check of its own.
          if (typeof whole !== 'object' || whole.constructor !== Bytes) break;
          const value = read(x, whole.space, whole.index + c[at + 4]);
          if (value === undefined) break;
          r[y] = value;
          continue;
        }
        case 37 satisfies Is['store']: {
          const to = r[z];
          if (!(to instanceof Pointer)) break;
          const { block } = to;
          const offset = to.offset + c[at + 4];
          if (offset < 0 || offset + sizeIn(x) > block.writeLimit) break;
          const index = (block.index + offset) | 0;
          if (!write(x, block.space, index, r[y])) break;
          if (block.id !== 0) machine.journal.touch(block.id, block.space, index, sizeIn(x));
          continue;
        }
        case 38 satisfies Is['storeLocal']: {
          const { space, activation } = frame;
          if (!write(x, space, frame.base + z, r[y])) break;
          if (c[at + 4] >= 0 && activation !== null)
            machine.journal.touch(activation.id + 1 + c[at + 4], space, frame.base + z, sizeIn(x));
          continue;
        }
        case 39 satisfies Is['address']: {
          const pointer = r[y];
          if (!(pointer instanceof Pointer) || pointer.block.aliasOf !== null || pointer.block.activation !== null)
            break;
          r[x] = pointer.address;
          continue;
        }
      }
      frame.pc = pc;
      ops[pc - 1](r, frame, machine);
      ({ pc } = frame);
      if (machine.frame !== frame) break;
    }
    frame.pc = pc;
    machine.fuel -= done;
  }
}
