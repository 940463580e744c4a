/** Run-time values, as the machine holds them between instructions. All are immutable. */
import type { WideFloat } from '../types/float.ts';
import type { Block } from './block.ts';
import type { Codec } from './codec.ts';
import type { Origin } from './history.ts';
import type { Space } from './space.ts';

/** A number whenever it is a safe integer, so that equal integers are `===`. */
export type Integer = number | bigint;

/** An address with its provenance. One without provenance, such as null, is a plain integer. */
export class Pointer {
  constructor(
    readonly block: Block,
    /** A 32-bit integer. It may lie outside the block. */
    readonly offset: number,
  ) {}

  get address(): number {
    return this.block.address + this.offset;
  }
}

export class Slice {
  constructor(
    readonly pointer: Datum,
    readonly length: Datum,
  ) {}
}

/** An optional with a flag, or an error union, whose payload isn't `Bytes`. */
export class Tagged {
  constructor(
    readonly tag: Datum,
    readonly payload: Datum,
  ) {}
}

/** An aggregate. It lies in the scratch area of the frame that made it, or among the constants. */
export class Bytes {
  constructor(
    readonly space: Space,
    readonly index: number,
  ) {}

  part({ read }: Codec, offset: number): Datum {
    return read(this.space, this.index + offset);
  }
}

/** A scalar with undefined bits; if `unknown` is -1, an undefined value of any type. */
export class Vague {
  constructor(
    /** Zero wherever `unknown` is set. */
    readonly bits: bigint,
    readonly unknown: bigint,
    readonly origin: Origin | null,
    /** Where it was read from, or 0. */
    readonly address: number,
  ) {}
}

/** `bool`s are 0 and 1, and a value without bytes is 0. */
export type Datum = Integer | WideFloat | Pointer | Slice | Tagged | Bytes | Vague;

export const undefinedFrom = (origin: Origin | null, address = 0): Vague => new Vague(0n, -1n, origin, address);
export const NOTHING = undefinedFrom(null);

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;

export function narrow(value: bigint): Integer {
  return value <= MAX_SAFE && value >= MIN_SAFE ? Number(value) : value;
}

export function sum(a: Integer, b: Integer): Integer {
  const isSmall = typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b);
  return isSmall ? a + b : narrow(BigInt(a) + BigInt(b));
}

/** A pointer `distance` bytes on. One that strays gigabytes from its block loses its provenance. */
export function advance(pointer: Datum, distance: Integer): Datum {
  if (pointer instanceof Pointer && typeof distance === 'number') {
    const offset = pointer.offset + distance;
    if ((offset | 0) === offset) return new Pointer(pointer.block, offset | 0);
  }
  if (pointer instanceof Vague) return pointer;
  const wrapped = BigInt.asIntN(64, BigInt(distance));
  if (pointer instanceof Pointer && wrapped !== BigInt(distance)) return advance(pointer, narrow(wrapped));
  return narrow(BigInt.asUintN(64, BigInt(addressOf(pointer)) + wrapped));
}

/** Of a defined pointer. */
export function addressOf(pointer: Datum): Integer {
  return pointer instanceof Pointer ? pointer.address : (pointer as Integer);
}

export const pointerOfSlice = (slice: Datum): Datum => (slice instanceof Slice ? slice.pointer : slice);
export const lengthOfSlice = (slice: Datum): Datum => (slice instanceof Slice ? slice.length : slice);
