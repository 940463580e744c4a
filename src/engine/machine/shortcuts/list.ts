/** Appending to an `ArrayList` that has room. */
import { codecOf } from '../../memory/codec.ts';
import { Pointer, Vague } from '../../memory/datum.ts';
import { sizeOf } from '../../types/layout.ts';
import { pointerAt, wordAt } from '../quick/formats.ts';
import { offsetOf, placeOf, store, storeWord, SUCCESS, writable, type MakeShortcut } from './plain.ts';

const append: MakeShortcut = (instance) => {
  const item = placeOf(instance, 'item');
  const codec = item < 0 ? null : codecOf(instance.params[item].type);
  if (!codec || codec.size === 0) return null;
  const list = instance.fn.container;
  const [size, itemsAt, capacityAt] = [sizeOf(list), offsetOf(list, 'items'), offsetOf(list, 'capacity')];
  return (machine, r, args) => {
    const [self, value] = [r[args[0]], r[args[item]]];
    if (!(self instanceof Pointer) || value instanceof Vague) return null;
    const index = writable(self, 0, size);
    if (index < 0) return null;
    const { space } = self.block;
    const items = pointerAt(space, index + itemsAt);
    const length = wordAt(space, index + itemsAt + 8);
    const capacity = wordAt(space, index + capacityAt);
    if (!items || length === undefined || capacity === undefined || length >= capacity) return null;
    const place = writable(items, length * codec.size, codec.size);
    if (place < 0) return null;
    storeWord(machine, self.block, index + itemsAt + 8, length + 1);
    store(machine, codec, items.block, place, value);
    return SUCCESS;
  };
};

export const LIST: Record<string, MakeShortcut> = {
  'array_list.zig Aligned append': append,
  'array_list.zig AlignedManaged append': append,
};
