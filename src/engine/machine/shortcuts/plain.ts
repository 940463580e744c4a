/** What shortcuts share: looks at memory that give up on anything unusual, and never raise an incident. */
import type { FunctionBody, Program } from '../../ir/program.ts';
import type { Block } from '../../memory/block.ts';
import type { Codec } from '../../memory/codec.ts';
import { Bytes, NOTHING, Pointer, Slice, Tagged, type Datum } from '../../memory/datum.ts';
import type { Origin } from '../../memory/history.ts';
import type { Space } from '../../memory/space.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { isSlice } from '../../types/classify.ts';
import type { Type } from '../../types/type.ts';
import type { Cell, FunctionValue } from '../../types/value.ts';
import type { Shortcut } from '../callables.ts';
import { explained } from '../lower/access.ts';
import { record } from '../lower/storage.ts';
import type { Machine } from '../machine.ts';
import { pointerAt } from '../quick/formats.ts';

/** One instance of a function of std's. */
export interface Instance extends FunctionBody {
  readonly fn: FunctionValue;
}

/** Null for an instance whose types it doesn't deal with. The shortcut outlives `program`, and must not keep it. */
export type MakeShortcut = (instance: Instance, program: Program) => Shortcut | null;

/** Of a `!void`. */
export const SUCCESS = new Tagged(0, 0);

/** Of a `?usize`. */
export const NOT_FOUND = new Tagged(0, NOTHING);

export const offsetOf = (type: Type, ...path: string[]): number => memberOf(whole(type), ...path)!.offset;

export const placeOf = ({ params }: Instance, name: string): number => params.findIndex((param) => param.name === name);

export const isByte = (type: Type): boolean => type.kind === 'int' && type.bits === 8 && !type.signed;

export const isText = (type: Type): boolean => isSlice(type) && isByte(type.child);

/** A subclass has a check of its own. */
export const isPlainBytes = (value: Datum): value is Bytes => typeof value === 'object' && value.constructor === Bytes;

export interface PlainSlice extends Slice {
  readonly pointer: Pointer;
  readonly length: number;
}

export const isPlainSlice = (value: Datum | undefined): value is PlainSlice =>
  value instanceof Slice && value.pointer instanceof Pointer && typeof value.length === 'number';

export const wholeOf = (block: Block, length = block.size): PlainSlice =>
  new Slice(new Pointer(block, 0), length) as PlainSlice;

/** Where the bytes `distance` past a pointer lie in its space; -1 unless they can plainly be read. */
export function readable({ block, offset }: Pointer, distance: number, size: number): number {
  const start = offset + distance;
  return start >= 0 && start + size <= block.readLimit ? (block.index + start) | 0 : -1;
}

/** Likewise. What can be written can be read. */
export function writable({ block, offset }: Pointer, distance: number, size: number): number {
  const start = offset + distance;
  return start >= 0 && start + size <= block.writeLimit ? (block.index + start) | 0 : -1;
}

/** The declaration that the pointer at `index` points at the start of, such as a function or a `vtable`. */
export function cellAt(space: Space, index: number): Cell | null {
  const pointer = pointerAt(space, index);
  return pointer?.offset === 0 ? pointer.block.cell : null;
}

/** Like `readable`, for a whole slice of bytes that must all be defined. */
export function startIfDefined({ pointer, length }: PlainSlice): number {
  const index = readable(pointer, 0, length);
  return index >= 0 && pointer.block.space.firstUndefined(index, length) < 0 ? index : -1;
}

export const areApart = (start: number, size: number, other: number, otherSize: number): boolean =>
  start + size <= other || other + otherSize <= start;

/** Whether taking the address as an integer would leave no trace. */
export const isUnexposed = ({ block }: Pointer): boolean => block.aliasOf === null && block.activation === null;

export function wrote({ journal }: Machine, { id, space }: Block, index: number, size: number): void {
  if (id !== 0) journal.touch(id, space, index, size);
}

export function store(machine: Machine, codec: Codec, block: Block, index: number, value: Datum): void {
  codec.write(block.space, index, value);
  wrote(machine, block, index, codec.size);
  machine.fuel -= codec.size >> 6;
}

/** For a `usize` that is aligned and has just been read. */
export function storeWord(machine: Machine, block: Block, index: number, value: number): void {
  const { ints } = block.space;
  ints[index >> 2] = value;
  ints[(index >> 2) + 1] = Math.floor(value / 2 ** 32);
  block.space.dropProvenance(index, 8);
  wrote(machine, block, index, 8);
}

/** Likewise, for a `u32`. */
export function storeCount(machine: Machine, block: Block, index: number, value: number): void {
  block.space.ints[index >> 2] = value;
  block.space.dropProvenance(index, 4);
  wrote(machine, block, index, 4);
}

export function storeUndefined(
  machine: Machine,
  { id, space }: Block,
  index: number,
  size: number,
  reason: Origin['reason'],
): void {
  const datum = explained(machine, reason, space.address + index);
  space.undefine(index, size, datum.origin);
  if (id !== 0) record(machine.journal, id, space, index, size, datum);
}
