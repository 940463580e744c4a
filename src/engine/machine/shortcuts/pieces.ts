/** The pieces of text that a plain format makes, and how they go into a buffer. */
import type { Block } from '../../memory/block.ts';
import { codecOf } from '../../memory/codec.ts';
import type { Bytes, Datum } from '../../memory/datum.ts';
import { isInteger } from '../../types/classify.ts';
import { layoutOf } from '../../types/layout.ts';
import type { Field } from '../../types/type.ts';
import { Aggregate, SliceValue, UNDEFINED } from '../../types/value.ts';
import type { Machine } from '../machine.ts';
import { areApart, isPlainBytes, isPlainSlice, isText, placeOf, readable, wrote } from './plain.ts';
import type { Instance, PlainSlice } from './plain.ts';

/** A string has one character per byte. A slice can be read. */
export type Piece = string | PlainSlice;

export interface Format {
  /** Of the format itself. */
  readonly length: number;
  /** Null if an argument is unusual. */
  piecesIn(r: Datum[], args: readonly number[]): Piece[] | null;
}

function writtenFormat({ fn }: Instance): string | null {
  const format = fn.knownArgument('fmt');
  if (!(format instanceof SliceValue) || format.pointer === UNDEFINED || format.length === UNDEFINED) return null;
  const { cell, offset } = format.pointer;
  const bytes = cell?.value instanceof Aggregate && cell.type.kind === 'array' ? cell.value.elements : [];
  const used = bytes.slice(Number(offset), Number(offset + format.length));
  const isWhole = used.length === Number(format.length) && used.every((byte) => typeof byte === 'bigint');
  return isWhole ? used.map((byte) => String.fromCharCode(Number(byte))).join('') : null;
}

export const isPiece = (value: Datum): value is PlainSlice =>
  isPlainSlice(value) && readable(value.pointer, 0, value.length) >= 0;

/** Gives a placeholder's piece from the tuple of arguments; null if that is unusual. */
type Filler = (given: Bytes) => Piece | null;

function fillerFor(specifier: string, field: Field, offset: number): Filler | null {
  const { read, integer } = codecOf(field.type);
  if (field.isComptime) {
    const text = specifier !== 's' && isInteger(field.type) ? field.defaultValue() : null;
    return typeof text === 'bigint' ? () => String(text) : null;
  }
  if (specifier === 's' ? !isText(field.type) : field.type.kind !== 'int' || !integer) return null;
  return ({ space, index }) => {
    const value = read(space, index + offset);
    return typeof value !== 'object' ? String(value) : isPiece(value) ? value : null;
  };
}

/** Null unless each placeholder is `{d}` or `{}` for an integer, or `{s}` for a slice that is known only at run time. */
export function formatOf(instance: Instance): Format | null {
  const [format, place] = [writtenFormat(instance), placeOf(instance, 'args')];
  const tuple = instance.params[place]?.type;
  if (!format || tuple?.kind !== 'struct' || codecOf(tuple).form !== 'bytes') return null;
  // Text and specifiers take turns.
  const words = format.split(/\{([ds]?)\}/);
  const { fields } = tuple.shape();
  if (words.length !== 2 * fields.length + 1 || words.some((word) => /[{}]/.test(word))) return null;
  const { offsets } = layoutOf(tuple);
  const fillers = fields.flatMap((field, index) => fillerFor(words[2 * index + 1], field, offsets[index]) ?? []);
  if (fillers.length < fields.length) return null;
  return {
    length: format.length,
    piecesIn(r, args) {
      const given = r[args[place]];
      if (!isPlainBytes(given)) return null;
      const pieces = new Array<Piece>(words.length);
      for (let index = 0; index < words.length; index++) {
        const piece = index % 2 === 0 ? words[index] : fillers[index >> 1](given);
        if (piece === null) return null;
        pieces[index] = piece;
      }
      return pieces;
    },
  };
}

export function lengthOf(pieces: readonly Piece[]): number {
  let length = 0;
  for (const piece of pieces) length += piece.length;
  return length;
}

/** Whether copying one of them to a range of a block's space could be a `@memcpy` onto itself. */
export function overlaps(pieces: readonly Piece[], { space }: Block, index: number, size: number): boolean {
  for (const piece of pieces) {
    if (typeof piece === 'string' || piece.pointer.block.space !== space) continue;
    if (!areApart(piece.pointer.block.index + piece.pointer.offset, piece.length, index, size)) return true;
  }
  return false;
}

/** For one that isn't empty. `index` is in the block's space. */
export function putPiece(machine: Machine, block: Block, index: number, piece: Piece): void {
  const { space } = block;
  const { length } = piece;
  const target = block.real;
  if (typeof piece === 'string') {
    const { bytes, size } = space;
    for (let at = 0; at < length; at++) {
      bytes[index + at] = piece.charCodeAt(at);
      bytes[size + index + at] = 0xff;
    }
    space.dropProvenance(index, length);
    target.spelling = 'text';
  } else {
    const { block: from, offset } = piece.pointer;
    space.copy(index, from.space, from.index + offset, length);
    target.spelling = from.real.spelling ?? 'text';
  }
  wrote(machine, block, index, length);
  machine.fuel -= length >> 4;
}
