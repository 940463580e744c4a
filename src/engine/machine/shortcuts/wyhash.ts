/** Wyhash of a short key, which would otherwise be most of the work of a hash map's look-up. */
import { narrow, Pointer, Slice, type Datum } from '../../memory/datum.ts';
import type { Space } from '../../memory/space.ts';

export const MAX_SHORT_KEY = 48;
/** Links into std have steps in the hashing of any longer key, so a call of `Wyhash.hash` must still take them. */
const MAX_UNSTEPPED_KEY = 16;

const [FIRST_SECRET, SECOND_SECRET] = [Int32Array.of(0x78bd642f, 0xa0761d64), Int32Array.of(0xa0b428db, 0xe7037ed1)];
const TWO_32 = 2 ** 32;

/** The last product, in four parts of 32 bits from the lowest. BigInts would take ten times as long. */
const product = new Int32Array(4);

const highPart = (a: number, b: number): number =>
  Math.floor(((a >>> 16) * (b >>> 0) + Math.floor(((a & 0xffff) * (b >>> 0)) / 0x10000)) / 0x10000);
const lowPart = (a: number, b: number): number => Math.imul(a, b) >>> 0;

function multiply(aLow: number, aHigh: number, bLow: number, bHigh: number): void {
  const second = highPart(aLow, bLow) + lowPart(aLow, bHigh) + lowPart(aHigh, bLow);
  const third = Math.floor(second / TWO_32) + highPart(aLow, bHigh) + highPart(aHigh, bLow) + lowPart(aHigh, bHigh);
  product[0] = Math.imul(aLow, bLow);
  product[1] = second;
  product[2] = third;
  product[3] = Math.floor(third / TWO_32) + highPart(aHigh, bHigh);
}

function fold(): void {
  product[0] ^= product[2];
  product[1] ^= product[3];
}

multiply(FIRST_SECRET[0], FIRST_SECRET[1], SECOND_SECRET[0], SECOND_SECRET[1]);
fold();
/** What seed 0, which the hash maps use, is stirred into. */
const STIRRED_ZERO = product.slice(0, 2);

/** The state, which each 16 bytes of a key are stirred into. */
const state = new Int32Array(2);

function stir(firstLow: number, firstHigh: number, secondLow: number, secondHigh: number): void {
  multiply(firstLow ^ SECOND_SECRET[0], firstHigh ^ SECOND_SECRET[1], secondLow ^ state[0], secondHigh ^ state[1]);
}

function stirHalves(view: DataView, first: number, second: number, third: number, fourth: number): void {
  stir(
    view.getInt32(first, true),
    view.getInt32(second, true),
    view.getInt32(third, true),
    view.getInt32(fourth, true),
  );
}

/** Of 1 to `MAX_SHORT_KEY` bytes, with seed 0. The result starts with the low and the high half, until the next call. */
export function hashBytes({ bytes, view }: Space, start: number, length: number): Int32Array {
  const end = start + length;
  state[0] = STIRRED_ZERO[0];
  state[1] = STIRRED_ZERO[1];
  for (let at = start; at + 16 < end; at += 16) {
    stirHalves(view, at, at + 4, at + 8, at + 12);
    fold();
    state[0] = product[0];
    state[1] = product[1];
  }
  const inward = 4 * (length >> 3);
  if (length > 16) stirHalves(view, end - 16, end - 12, end - 8, end - 4);
  else if (length >= 4) stirHalves(view, start + inward, start, end - 4 - inward, end - 4);
  else stir((bytes[start] << 16) | (bytes[start + (length >> 1)] << 8) | bytes[end - 1], 0, 0, 0);
  multiply(
    product[0] ^ FIRST_SECRET[0] ^ length,
    product[1] ^ FIRST_SECRET[1],
    product[2] ^ SECOND_SECRET[0],
    product[3] ^ SECOND_SECRET[1],
  );
  fold();
  return product;
}

/** `Wyhash.hash`. Null if std's own code must run after all. */
export function hashShortKey(seed: Datum, key: Datum): Datum | null {
  if (seed !== 0 || !(key instanceof Slice)) return null;
  const { pointer, length } = key;
  if (!(pointer instanceof Pointer) || typeof length !== 'number' || length < 1 || length > MAX_UNSTEPPED_KEY)
    return null;
  const { block, offset } = pointer;
  const start = block.index + offset;
  if (offset < 0 || offset + length > block.readLimit || block.space.firstUndefined(start, length) >= 0) return null;
  const hash = hashBytes(block.space, start, length);
  return narrow((BigInt(hash[1] >>> 0) << 32n) | BigInt(hash[0] >>> 0));
}
