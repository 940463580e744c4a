/** Walking over a hash map's slots to the next one in use. */
import { codecOf, POINTER } from '../../memory/codec.ts';
import { advance, Bytes, Pointer } from '../../memory/datum.ts';
import { CAPACITY_BEFORE_METADATA, isSlotUsed, memberOf, whole } from '../../stdlib/known/fields.ts';
import { pointerIn } from '../../types/classify.ts';
import { U8 } from '../../types/construct.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { byteAt, countAt, pointerAt } from '../quick/formats.ts';
import { offsetOf, readable, storeCount, writable, type MakeShortcut } from './plain.ts';
import { HEADER_SIZE, KEYS_IN_HEADER } from './probing.ts';

/** Of a field that is a pointer: where it is, and what it points at. */
function pointerField(type: Type, name: string): { at: number; target: Type } {
  const field = memberOf(whole(type), name)!;
  return { at: field.offset, target: pointerIn(field.type)!.child };
}

const FLAG = codecOf(U8);

export const MAP_ITERATOR: Record<string, MakeShortcut> = {
  'hash_map.zig HashMapUnmanaged.Iterator next'({ fn: { container }, returnType }) {
    if (returnType.kind !== 'optional') return null;
    const [size, slotAt, map] = [sizeOf(container), offsetOf(container, 'index'), pointerField(container, 'hm')];
    const [mapSize, metadataAt, countAtInMap] = [
      sizeOf(map.target),
      offsetOf(map.target, 'metadata'),
      offsetOf(map.target, 'size'),
    ];
    const [key, value] = ['key_ptr', 'value_ptr'].map((name) => pointerField(returnType.child, name));
    const [keySize, valueSize] = [sizeOf(key.target), sizeOf(value.target)];
    const result = layoutOf(returnType);
    return (machine, r, args, { scratch }) => {
      const self = r[args[0]];
      const index = self instanceof Pointer ? writable(self, 0, size) : -1;
      if (index < 0) return null;
      const { block } = self as Pointer;
      const [owner, first] = [pointerAt(block.space, index + map.at), countAt(block.space, index + slotAt)];
      const mapIndex = owner ? readable(owner, 0, mapSize) : -1;
      if (!owner || mapIndex < 0 || first === undefined || !countAt(owner.block.space, mapIndex + countAtInMap))
        return null;
      const metadata = pointerAt(owner.block.space, mapIndex + metadataAt);
      const header = metadata ? readable(metadata, -HEADER_SIZE, HEADER_SIZE) : -1;
      if (!metadata || header < 0) return null;
      const { space: table } = metadata.block;
      const capacity = countAt(table, header + HEADER_SIZE - CAPACITY_BEFORE_METADATA);
      if (!capacity || first > capacity || readable(metadata, 0, capacity) < 0) return null;
      let slot = first;
      for (; slot < capacity; slot++) {
        const byte = byteAt(table, header + HEADER_SIZE + slot);
        if (byte === undefined) return null;
        if (isSlotUsed(byte)) break;
      }
      machine.fuel -= (slot - first) >> 2;
      if (first < capacity) storeCount(machine, block, index + slotAt, Math.min(slot + 1, capacity));
      const { space, base } = machine.frame;
      const entry = base + scratch + result.payloadOffset;
      space.undefine(base + scratch, result.size, null);
      FLAG.write(space, base + scratch + result.tagOffset!, Number(slot < capacity));
      if (slot < capacity) {
        POINTER.write(space, entry + key.at, advance(POINTER.read(table, header + KEYS_IN_HEADER), slot * keySize));
        POINTER.write(space, entry + value.at, advance(POINTER.read(table, header), slot * valueSize));
      }
      return new Bytes(space, base + scratch);
    };
  },
};
