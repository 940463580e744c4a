/** Appending to an `ArrayList` that has room. */
import { codecOf } from '../../memory/codec.ts';
import { Vague } from '../../memory/datum.ts';
import { WORD } from '../../memory/space.ts';
import { pointerIn } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { areApart, isPlainSlice, offsetOf, placeOf, readable, store, SUCCESS, wrote } from './plain.ts';
import type { MakeShortcut } from './plain.ts';
import { countIn, spareRoom, type Filling } from './spare-room.ts';

function fillingOf(list: Type, stride: number): Filling {
  const itemsAt = offsetOf(list, 'items');
  return { size: sizeOf(list), itemsAt, usedAt: itemsAt + WORD, capacityAt: offsetOf(list, 'capacity'), stride };
}

const append: MakeShortcut = (instance) => {
  const item = placeOf(instance, 'item');
  const codec = item < 0 ? null : codecOf(instance.params[item].type);
  if (!codec || codec.size === 0) return null;
  const filling = fillingOf(instance.fn.container, codec.size);
  return (machine, r, args) => {
    const value = r[args[item]];
    const end = value instanceof Vague ? null : spareRoom(filling, r[args[0]], 1);
    if (!end) return null;
    countIn(machine, filling, end, 1);
    store(machine, codec, end.block, end.index, value);
    return SUCCESS;
  };
};

const appendSlice: MakeShortcut = (instance) => {
  const place = placeOf(instance, 'items');
  const stride = place < 0 ? 0 : sizeOf(pointerIn(instance.params[place].type)!.child);
  if (stride === 0) return null;
  const filling = fillingOf(instance.fn.container, stride);
  return (machine, r, args) => {
    const items = r[args[place]];
    if (!isPlainSlice(items) || items.length === 0) return null;
    const size = items.length * stride;
    const [from, end] = [readable(items.pointer, 0, size), spareRoom(filling, r[args[0]], items.length)];
    if (from < 0 || !end) return null;
    const [source, { block, index }] = [items.pointer.block, end];
    if (source.space === block.space && !areApart(from, size, index, size)) return null;
    countIn(machine, filling, end, items.length);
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
