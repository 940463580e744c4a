/** Appending to an `ArrayList` that has room. */
import type { Block } from '../../memory/block.ts';
import { codecOf } from '../../memory/codec.ts';
import { Pointer, Vague, type Datum } from '../../memory/datum.ts';
import { pointerIn } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import type { Machine } from '../machine.ts';
import { pointerAt, wordAt } from '../quick/formats.ts';
import {
  areApart,
  isPlainSlice,
  offsetOf,
  placeOf,
  readable,
  store,
  storeWord,
  SUCCESS,
  writable,
  wrote,
} from './plain.ts';
import type { MakeShortcut } from './plain.ts';

/** Where a list's next items go. */
interface End {
  readonly block: Block;
  readonly index: number;
  /** Counts them in. */
  lengthen(machine: Machine): void;
}

/** The result gives null unless the list has room for `count` more. */
function endFinder(list: Type, stride: number): (self: Datum, count: number) => End | null {
  const [size, itemsAt, capacityAt] = [sizeOf(list), offsetOf(list, 'items'), offsetOf(list, 'capacity')];
  return (self, count) => {
    const at = self instanceof Pointer ? writable(self, 0, size) : -1;
    if (at < 0) return null;
    const { block } = self as Pointer;
    const items = pointerAt(block.space, at + itemsAt);
    const length = wordAt(block.space, at + itemsAt + 8);
    const capacity = wordAt(block.space, at + capacityAt);
    if (!items || length === undefined || capacity === undefined || length + count > capacity) return null;
    const index = writable(items, length * stride, count * stride);
    const lengthen = (machine: Machine): void => storeWord(machine, block, at + itemsAt + 8, length + count);
    return index < 0 ? null : { block: items.block, index, lengthen };
  };
}

const append: MakeShortcut = (instance) => {
  const item = placeOf(instance, 'item');
  const codec = item < 0 ? null : codecOf(instance.params[item].type);
  if (!codec || codec.size === 0) return null;
  const endOf = endFinder(instance.fn.container, codec.size);
  return (machine, r, args) => {
    const value = r[args[item]];
    const end = value instanceof Vague ? null : endOf(r[args[0]], 1);
    if (!end) return null;
    end.lengthen(machine);
    store(machine, codec, end.block, end.index, value);
    return SUCCESS;
  };
};

const appendSlice: MakeShortcut = (instance) => {
  const place = placeOf(instance, 'items');
  const stride = place < 0 ? 0 : sizeOf(pointerIn(instance.params[place].type)!.child);
  if (stride === 0) return null;
  const endOf = endFinder(instance.fn.container, stride);
  return (machine, r, args) => {
    const items = r[args[place]];
    if (!isPlainSlice(items) || items.length === 0) return null;
    const size = items.length * stride;
    const [from, end] = [readable(items.pointer, 0, size), endOf(r[args[0]], items.length)];
    if (from < 0 || !end) return null;
    const [source, { block, index }] = [items.pointer.block, end];
    if (source.space === block.space && !areApart(from, size, index, size)) return null;
    end.lengthen(machine);
    block.space.copy(index, source.space, from, size);
    if (stride === 1) block.real.spelling = source.real.spelling ?? block.real.spelling;
    wrote(machine, block, index, size);
    machine.fuel -= size >> 4;
    return SUCCESS;
  };
};

export const LIST: Record<string, MakeShortcut> = {
  'array_list.zig Aligned append': append,
  'array_list.zig Aligned appendSlice': appendSlice,
  'array_list.zig AlignedManaged append': append,
  'array_list.zig AlignedManaged appendSlice': appendSlice,
};
