/** Uses of a value that its undefined bits would decide. */
import { withPoison } from '../memory/bits.ts';
import {
  addressOf,
  lengthOfSlice,
  pointerOfSlice,
  undefinedFrom,
  Vague,
  type Datum,
  type Integer,
} from '../memory/datum.ts';
import type { UndefinedUse } from '../memory/incident.ts';
import { Space } from '../memory/space.ts';
import { USIZE } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import type { Machine } from './machine.ts';
import { premises } from './premises/load.ts';

/** Reports a scalar with undefined bits. A run that keeps going gets what a Debug build would have there. */
export function defined(machine: Machine, value: Datum, type: Type, use: UndefinedUse): Datum {
  if (!(value instanceof Vague)) return value;
  machine.raise({ kind: 'use-of-undefined', use, value });
  return withPoison(type, value);
}

export function definedInteger(machine: Machine, value: Datum, use: UndefinedUse, type: Type = USIZE): Integer {
  return typeof value === 'number' ? value : addressOf(defined(machine, value, type, use));
}

/** A copy of a `[]const u8`, or of its first `limit` bytes. */
export function definedBytes(machine: Machine, slice: Datum, limit = Infinity, allowsPadding = false): Uint8Array {
  const length = Math.min(Number(definedInteger(machine, lengthOfSlice(slice), 'output')), limit);
  if (length === 0) return new Uint8Array(0);
  const { block, offset } = machine.memory.locate(pointerOfSlice(slice), length, false);
  const { space } = block;
  const index = block.index + offset;
  let hole = space.firstUndefined(index, length);
  if (hole < 0) return space.bytes.slice(index, index + length);
  if (allowsPadding) hole = premises().firstUnset(machine.program, block, offset, length);
  const value = undefinedFrom(space.originAt(index + hole), space.address + index + hole);
  if (hole >= 0) machine.raise({ kind: 'use-of-undefined', use: 'output', value });
  const copy = new Space(0, length);
  copy.copy(0, space, index, length);
  copy.define(0, length);
  return copy.bytes.slice(0, length);
}

const decoder = new TextDecoder();

export const definedText = (machine: Machine, slice: Datum): string => decoder.decode(definedBytes(machine, slice));
