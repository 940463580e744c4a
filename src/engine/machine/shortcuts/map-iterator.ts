/** Walking over a hash map's slots to the next one in use. */
import { codecOf, POINTER } from '../../memory/codec.ts';
import { advance, Bytes, Pointer } from '../../memory/datum.ts';
import { isSlotUsed } from '../../stdlib/known/fields.ts';
import { U8 } from '../../types/construct.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import { byteAt, countAt, pointerAt } from '../quick/formats.ts';
import { HEADER, mapTypeOf, Table } from './map-table.ts';
import { offsetOf, readable, storeCount, writable, type MakeShortcut } from './plain.ts';

const FLAG = codecOf(U8);

/** From `first` on; else the capacity. -1 if anything is unusual. */
function nextUsedSlot({ block, marks, capacity }: Table, first: number): number {
  for (let slot = first; slot < capacity; slot++) {
    const byte = byteAt(block.space, marks + slot);
    if (byte === undefined) return -1;
    if (isSlotUsed(byte)) return slot;
  }
  return first > capacity ? -1 : capacity;
}

const next: MakeShortcut = ({ fn: { container }, returnType }) => {
  if (returnType.kind !== 'optional') return null;
  const map = mapTypeOf(container.origin!.parent!);
  const [size, mapAt, slotAt] = [sizeOf(container), offsetOf(container, 'hm'), offsetOf(container, 'index')];
  const result = layoutOf(returnType);
  const columns = [
    { field: HEADER.keysAt, stride: sizeOf(map.key), at: offsetOf(returnType.child, 'key_ptr') },
    { field: HEADER.valuesAt, stride: sizeOf(map.value), at: offsetOf(returnType.child, 'value_ptr') },
  ];
  return (machine, r, args, { scratch }) => {
    const self = r[args[0]];
    const index = self instanceof Pointer ? writable(self, 0, size) : -1;
    if (index < 0) return null;
    const { block } = self as Pointer;
    const [owner, first] = [pointerAt(block.space, index + mapAt), countAt(block.space, index + slotAt)];
    const mapIndex = owner ? readable(owner, 0, map.size) : -1;
    if (!owner || mapIndex < 0 || first === undefined || !countAt(owner.block.space, mapIndex + map.countAt))
      return null;
    const table = Table.at(owner.block.space, mapIndex + map.metadataAt);
    const slot = table ? nextUsedSlot(table, first) : -1;
    if (!table || slot < 0) return null;
    const { capacity } = table;
    machine.fuel -= (slot - first) >> 2;
    if (first < capacity) storeCount(machine, block, index + slotAt, Math.min(slot + 1, capacity));
    const { space, base } = machine.frame;
    const start = base + scratch;
    space.undefine(start, result.size, null);
    FLAG.write(space, start + result.tagOffset!, Number(slot < capacity));
    for (const { field, stride, at } of slot < capacity ? columns : [])
      POINTER.write(space, start + result.payloadOffset + at, advance(table.column(field), slot * stride));
    return new Bytes(space, start);
  };
};

export const MAP_ITERATOR: Record<string, MakeShortcut> = { 'hash_map.zig HashMapUnmanaged.Iterator next': next };
