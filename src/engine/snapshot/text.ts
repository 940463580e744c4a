/** Whether bytes are text or numbers, and the text that a pointer leads to. */
import type { Operand } from '../ir/instructions.ts';
import type { Block } from '../memory/block.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import { segmentOf } from '../trace/blocks.ts';
import type { Contents } from '../trace/contents.ts';
import { U8 } from '../types/construct.ts';
import { layoutOf, sizeOf } from '../types/layout.ts';
import type { PointerType, Type } from '../types/type.ts';
import { Aggregate, type Spelling, type Value } from '../types/value.ts';
import { quoted } from './notation.ts';
import type { PointerView } from './views.ts';

/** So many bytes of an array decide what it is. */
const SAMPLE = 256;
const MAX_COPIES = 4;
const MAX_SHOWN = 120;

/** How the array at `offset` of a constant was written. */
function spellingIn(type: Type, value: Value | undefined, offset: number): Spelling | null {
  if (!(value instanceof Aggregate)) return null;
  if (type.kind === 'array') {
    const stride = sizeOf(type.child);
    // Zeros only make room for what comes later.
    if (type.child === U8) return value.elements.some((byte) => byte !== 0n) ? value.spelling : null;
    return spellingIn(type.child, value.elements[Math.floor(offset / stride)], offset % stride);
  }
  if (type.kind !== 'struct') return null;
  const { offsets } = layoutOf(type);
  const { fields } = type.shape();
  const index = fields.findIndex(
    (field, at) => !field.isComptime && offset >= offsets[at] && offset < offsets[at] + sizeOf(field.type),
  );
  return index < 0 ? null : spellingIn(fields[index].type, value.elements[index], offset - offsets[index]);
}

function spellingOf(operand: Operand | undefined, offset: number): Spelling | null {
  if (operand?.op === 'constant') return spellingIn(operand.type, operand.value, offset);
  if (operand?.op !== 'assemble') return null;
  const part = operand.parts.find((each) => offset >= each.offset && offset < each.offset + sizeOf(each.value.type));
  return operand.spelling ?? spellingOf(part?.value, offset - (part?.offset ?? 0));
}

function declaredSpelling({ cell, slot }: Block, offset: number): Spelling | null {
  return cell ? spellingIn(cell.type, cell.value, offset) : spellingOf(slot?.initial, offset);
}

/** The block that the bytes were first put in, before the struct around them was copied or returned. */
function firstHome(contents: Contents, offset: number): { block: Block; offset: number } {
  let at = { contents, offset };
  for (let copies = 0; copies < MAX_COPIES && !declaredSpelling(at.contents.block, at.offset); copies++) {
    const source = ifRecorded(() => at.contents.source(at.offset), null);
    if (!source) break;
    at = source;
  }
  return { block: at.contents.block, offset: at.offset };
}

const isPrintable = (byte: number): boolean => (byte >= 0x20 && byte !== 0x7f) || [9, 10, 13, 27].includes(byte);

/** Null unless all of it is printable UTF-8. The sample may end inside a character. */
function readable(bytes: readonly number[]): string | null {
  if (!bytes.every(isPrintable)) return null;
  try {
    const escapes = bytes.map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
    return decodeURIComponent(bytes.length < SAMPLE ? escapes : escapes.replace(/(%[89a-f].)+$/, ''));
  } catch {
    return null;
  }
}

/** For bytes that were stored one by one, where nothing but their values tells. */
function looksLikeWords(text: string): boolean {
  const wordy = text.match(/\p{L}|\s/gu)?.length ?? 0;
  return /^-?[\da-f]{4,}$/.test(text) || (wordy * 3 >= text.length * 2 && /\p{L}{2}/u.test(text));
}

/**
 * A `u8` array is what its initializer wrote: a string or characters, or numbers. Without one, it is what was
 * copied into it. The bytes that decide are its last, so that the answer is the same at every step.
 */
export function holdsText(contents: Contents, offset: number, length: number, hasSentinel: boolean): boolean {
  const { block, offset: start } = firstHome(contents.last(), offset);
  const declared = declaredSpelling(block, start);
  if (declared) return declared === 'text';
  if (block.spelling === 'numbers') return false;
  const sampleOf = (source: Contents): number[] =>
    source.bytes(offset, Math.min(length, SAMPLE)).filter((byte): byte is number => byte !== null && byte !== 0);
  const last = sampleOf(contents.last());
  const sample = last.length > 0 ? last : sampleOf(contents);
  const text = readable(sample);
  if (text === null || (text === '' && !hasSentinel)) return false;
  return hasSentinel || block.spelling === 'text' || looksLikeWords(text);
}

/** How many bytes a pointer to text covers; a terminated pointer's end is looked for. Null if its type doesn't say. */
function lengthOf(type: PointerType, view: PointerView, contents: Contents, offset: number): number | null {
  const { size, child, sentinel } = type;
  if (size === 'one') return child.kind === 'array' && child.child === U8 ? child.length : null;
  if (child !== U8) return null;
  if (size === 'slice') return view.length ?? null;
  if (sentinel !== 0n && size !== 'c') return null;
  const bytes = contents.bytes(offset, Math.min(contents.size - offset, MAX_SHOWN + 1));
  return bytes.includes(0) ? bytes.indexOf(0) : bytes.length;
}

/** For a pointer to `offset` in an array that holds text. */
export function textBehind(
  type: PointerType,
  view: PointerView,
  contents: Contents,
  offset: number,
): PointerView['text'] {
  const length = offset < 0 || offset > contents.size ? null : lengthOf(type, view, contents, offset);
  if (length === null || offset + length > contents.size) return undefined;
  const bytes = contents.bytes(offset, Math.min(length, MAX_SHOWN));
  const defined = bytes.includes(null) ? bytes.slice(0, bytes.indexOf(null)) : bytes;
  if (defined.length === 0 && length > 0) return undefined;
  const { block } = contents;
  return {
    value: quoted(defined as number[]),
    home: block.cell && block.isReadOnly ? 'read-only' : segmentOf(block),
    ...(defined.length < length && { isCut: true }),
  };
}
