/** Comparing, searching, splitting and parsing bytes. Each looks at no byte that std's code would leave unread. */
import { codecOf } from '../../memory/codec.ts';
import { NOTHING, Pointer, Slice, Tagged } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { sizeOf } from '../../types/layout.ts';
import type { ContainerType } from '../../types/type.ts';
import { safeRange } from '../lower/fast-arithmetic.ts';
import type { Machine } from '../machine.ts';
import { byteAt, pointerAt, wordAt } from '../quick/formats.ts';
import { startIfDefined, isByte, isPlainSlice, isText, NOT_FOUND, offsetOf, readable, storeWord } from './plain.ts';
import { writable, type Instance, type MakeShortcut, type PlainSlice } from './plain.ts';

const NO_TEXT = new Slice(0, 0);
/** So many always make a safe integer. */
const MAX_DIGITS = 15;
const [ZERO, MINUS] = [0x30, 0x2d];

const takesText = ({ params }: Instance, count: number): boolean => params.length === count && isText(params[0].type);

/** The first place from `start` on whose byte is, or isn't, `byte`; else the length. -1 if anything is unusual. */
function scan(
  machine: Machine,
  { pointer, length }: PlainSlice,
  start: number,
  byte: number,
  isEqual: boolean,
): number {
  const index = readable(pointer, 0, length);
  if (index < 0) return -1;
  const { space } = pointer.block;
  let at = start;
  for (; at < length; at++) {
    const found = byteAt(space, index + at);
    if (found === undefined) return -1;
    if ((found === byte) === isEqual) break;
  }
  machine.fuel -= (at - start) >> 2;
  return at;
}

/** Whether `text` has all of `part` at `start`, where it fits. Null if anything is unusual. */
function hasAt(machine: Machine, text: PlainSlice, start: number, part: PlainSlice): boolean | null {
  const [index, partIndex] = [readable(text.pointer, start, part.length), readable(part.pointer, 0, part.length)];
  if (index < 0 || partIndex < 0) return null;
  const [{ space }, { space: partSpace }] = [text.pointer.block, part.pointer.block];
  let at = 0;
  for (; at < part.length; at++) {
    const byte = byteAt(space, index + at);
    const wanted = byteAt(partSpace, partIndex + at);
    if (byte === undefined || wanted === undefined) return null;
    if (byte !== wanted) break;
  }
  machine.fuel -= 1 + (at >> 2);
  return at === part.length;
}

const nextToken: MakeShortcut = ({ fn }) => {
  const type = fn.container as ContainerType;
  const [buffer, delimiter] = ['buffer', 'delimiter'].map((name) => memberOf(whole(type), name)!);
  if (!isText(buffer.type) || !isByte(delimiter.type)) return null;
  const [size, positionAt] = [sizeOf(type), offsetOf(type, 'index')];
  return (machine, r, args) => {
    const self = r[args[0]];
    const index = self instanceof Pointer ? writable(self, 0, size) : -1;
    if (index < 0) return null;
    const { block } = self as Pointer;
    const text = new Slice(
      pointerAt(block.space, index + buffer.offset) ?? 0,
      wordAt(block.space, index + buffer.offset + 8) ?? NOTHING,
    );
    const [position, byte] = [wordAt(block.space, index + positionAt), byteAt(block.space, index + delimiter.offset)];
    if (!isPlainSlice(text) || position === undefined || position > text.length || byte === undefined) return null;
    const start = scan(machine, text, position, byte, false);
    const end = start < 0 ? -1 : scan(machine, text, start, byte, true);
    if (end < 0) return null;
    if (end > position) storeWord(machine, block, index + positionAt, end);
    const { pointer } = text;
    return start === end ? NO_TEXT : new Slice(new Pointer(pointer.block, (pointer.offset + start) | 0), end - start);
  };
};

export const TEXT: Record<string, MakeShortcut> = {
  'mem.zig eql': (instance) =>
    takesText(instance, 2)
      ? (machine, r, args) => {
          const [a, b] = [r[args[0]], r[args[1]]];
          if (!isPlainSlice(a) || !isPlainSlice(b)) return null;
          const isEqual = a.length === b.length && hasAt(machine, a, 0, b);
          return isEqual === null ? null : Number(isEqual);
        }
      : null,

  'mem.zig findScalarPos': (instance) =>
    takesText(instance, 3)
      ? (machine, r, args) => {
          const [text, start, byte] = [r[args[0]], r[args[1]], r[args[2]]];
          if (!isPlainSlice(text) || typeof start !== 'number' || typeof byte !== 'number') return null;
          const at = scan(machine, text, start, byte, true);
          return at < 0 ? null : at < text.length ? new Tagged(1, at) : NOT_FOUND;
        }
      : null,

  'mem.zig findPosLinear': (instance) =>
    takesText(instance, 3)
      ? (machine, r, args) => {
          const [text, start, part] = [r[args[0]], r[args[1]], r[args[2]]];
          if (!isPlainSlice(text) || typeof start !== 'number' || !isPlainSlice(part)) return null;
          for (let at = start; at + part.length <= text.length; at++) {
            const isThere = hasAt(machine, text, at, part);
            if (isThere !== false) return isThere && new Tagged(1, at);
          }
          return NOT_FOUND;
        }
      : null,

  'mem.zig TokenIterator next': nextToken,

  'fmt.zig parseInt'({ returnType }) {
    const type = returnType.kind === 'error_union' ? returnType.payload : null;
    if (type?.kind !== 'int' || !codecOf(type).integer) return null;
    const { min, max } = safeRange(type);
    return (_machine, r, args) => {
      const text = r[args[0]];
      if (!isPlainSlice(text) || r[args[1]] !== 10 || text.length < 1 || text.length > MAX_DIGITS) return null;
      const start = startIfDefined(text);
      if (start < 0) return null;
      const { bytes } = text.pointer.block.space;
      const isNegative = bytes[start] === MINUS && text.length > 1 && type.signed;
      let value = 0;
      for (let at = start + Number(isNegative); at < start + text.length; at++) {
        const digit = bytes[at] - ZERO;
        if (digit < 0 || digit > 9) return null;
        value = value * 10 + (isNegative ? -digit : digit);
      }
      return value >= min && value <= max ? new Tagged(0, value) : null;
    };
  },
};
