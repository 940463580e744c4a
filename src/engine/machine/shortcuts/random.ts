/** Xoshiro256++, which is `std.Random.DefaultPrng`. */
import { codecOf } from '../../memory/codec.ts';
import { narrow, Pointer, type Datum, type Integer } from '../../memory/datum.ts';
import { stdFunctionKey } from '../../stdlib/known/functions.ts';
import { functionIn, type Cell } from '../../types/value.ts';
import { knownCallee } from '../lower/usage.ts';
import type { Machine } from '../machine.ts';
import { pointerAt } from '../quick/formats.ts';
import { cellAt, isPlainBytes, isPlainSlice, offsetOf, writable, wrote, type MakeShortcut } from './plain.ts';

const STATE_SIZE = 32;
const FILL = 'Random/Xoshiro256.zig fill';
/** In which std writes the state's words. */
const WRITE_ORDER = [2, 3, 1, 0];

/** The low and the high half of the last number. */
const drawn = new Int32Array(2);

/** Where the state is; -1 unless it is plain. */
function stateOf(generator: Pointer): number {
  const index = writable(generator, 0, STATE_SIZE);
  return (index & 7) === 0 && generator.block.space.firstUndefined(index, STATE_SIZE) < 0 ? index : -1;
}

const carry = (a: number, b: number): number => ((a + b) >>> 0 < a >>> 0 ? 1 : 0);

function draw(machine: Machine, { block }: Pointer, index: number): void {
  const { ints } = block.space;
  const at = index >> 2;
  const low0 = ints[at];
  const high0 = ints[at + 1];
  const low1 = ints[at + 2];
  const high1 = ints[at + 3];
  const sumLow = (low0 + ints[at + 6]) | 0;
  const sumHigh = (high0 + ints[at + 7] + carry(low0, ints[at + 6])) | 0;
  const turnedLow = (sumLow << 23) | (sumHigh >>> 9);
  drawn[0] = turnedLow + low0;
  drawn[1] = ((sumHigh << 23) | (sumLow >>> 9)) + high0 + carry(turnedLow, low0);
  const low2 = ints[at + 4] ^ low0;
  const high2 = ints[at + 5] ^ high0;
  const low3 = ints[at + 6] ^ low1;
  const high3 = ints[at + 7] ^ high1;
  ints[at] = low0 ^ low3;
  ints[at + 1] = high0 ^ high3;
  ints[at + 2] = low1 ^ low2;
  ints[at + 3] = high1 ^ high2;
  ints[at + 4] = low2 ^ (low1 << 17);
  ints[at + 5] = high2 ^ ((high1 << 17) | (low1 >>> 15));
  ints[at + 6] = (high3 << 13) | (low3 >>> 19);
  ints[at + 7] = (low3 << 13) | (high3 >>> 19);
  block.space.dropProvenance(index, STATE_SIZE);
  for (const word of WRITE_ORDER) wrote(machine, block, index + 8 * word, 8);
}

const [drawnSigned, drawnUnsigned] = [new BigInt64Array(drawn.buffer), new BigUint64Array(drawn.buffer)];

/** Of up to 32 bits, or 64. */
function drawInteger(machine: Machine, generator: Datum | undefined, bits: number, isSigned: boolean): Integer | null {
  if (!(generator instanceof Pointer)) return null;
  const index = stateOf(generator);
  if (index < 0) return null;
  draw(machine, generator, index);
  if (bits === 64) return narrow(isSigned ? drawnSigned[0] : drawnUnsigned[0]);
  const raised = drawn[0] << (32 - bits);
  return isSigned ? raised >> (32 - bits) : raised >>> (32 - bits);
}

/** Whether a `Random`'s `fillFn` only passes its arguments on to this generator's `fill`. */
function fillsFromXoshiro({ program }: Machine, cell: Cell): boolean {
  const fn = cell.type.kind === 'fn' ? functionIn(cell.value) : null;
  if (fn?.stdFile !== 'Random.zig') return false;
  const callees = program.bodyOf(fn).instructions.flatMap((each) => (each.op === 'call' ? [knownCallee(each)] : []));
  return callees.length === 1 && callees[0] !== null && stdFunctionKey(callees[0]) === FILL;
}

export const RANDOM: Record<string, MakeShortcut> = {
  'Random/Xoshiro256.zig next': () => (machine, r, args) => drawInteger(machine, r[args[0]], 64, false),

  [FILL]: () => (machine, r, args) => {
    const [generator, buffer] = [r[args[0]], r[args[1]]];
    if (!(generator instanceof Pointer) || !isPlainSlice(buffer)) return null;
    const { pointer, length } = buffer;
    const [state, start] = [stateOf(generator), writable(pointer, 0, length)];
    if (state < 0 || start < 0) return null;
    for (let done = 0; done < length; done += 8) {
      const count = Math.min(length - done, 8);
      draw(machine, generator, state);
      pointer.block.space.setBytes(start + done, new Uint8Array(drawn.buffer, 0, count));
      wrote(machine, pointer.block, start + done, count);
    }
    machine.fuel -= length;
    return 0;
  },

  'Random.zig int'(instance) {
    const { integer } = codecOf(instance.returnType);
    if (!integer || (integer.bits > 32 && integer.bits !== 64)) return null;
    const { type } = instance.params[0];
    const [contextAt, fillAt] = [offsetOf(type, 'ptr'), offsetOf(type, 'fillFn')];
    let known: Cell | null = null;
    return (machine, r, args) => {
      const random = r[args[0]];
      if (!isPlainBytes(random)) return null;
      const cell = cellAt(random.space, random.index + fillAt);
      if (cell === null || (cell !== known && !fillsFromXoshiro(machine, cell))) return null;
      known = cell;
      return drawInteger(machine, pointerAt(random.space, random.index + contextAt), integer.bits, integer.signed);
    };
  },
};
