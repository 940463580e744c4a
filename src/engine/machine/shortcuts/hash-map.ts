/** Look-ups in a hash map, and insertions that find room. */
import { codecOf, POINTER, type Codec } from '../../memory/codec.ts';
import { advance, Bytes, Pointer, Tagged, Vague, type Datum } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { BOOL, U16 } from '../../types/construct.ts';
import { layoutOf } from '../../types/layout.ts';
import type { Machine } from '../machine.ts';
import { byteAt, countAt } from '../quick/formats.ts';
import { HEADER, mapTypeOf, Table, UNLOCKED, type MapType } from './map-table.ts';
import { isPlainBytes, NOT_FOUND, offsetOf, placeOf, store, storeCount, storeUndefined, SUCCESS } from './plain.ts';
import { writable, wrote, type Instance, type MakeShortcut } from './plain.ts';
import { Prober, type Probed } from './probing.ts';

/** The maps of one type. */
class Maps {
  readonly valueCodec: Codec;

  private constructor(
    readonly type: MapType,
    readonly prober: Prober,
  ) {
    this.valueCodec = codecOf(type.value);
  }

  /** Null unless the function takes a key and, if any, a context of the map's own types. */
  static of(instance: Instance): Maps | null {
    const type = mapTypeOf(instance.fn.container);
    const [key, context] = ['key', 'ctx'].map((name) => instance.params[placeOf(instance, name)]?.type);
    const prober = key === type.key && (context ?? type.context) === type.context && Prober.for(type);
    return prober ? new Maps(type, prober) : null;
  }

  /** Null unless the map can be written, and needn't grow. */
  tableWithRoom(self: Datum): Table | null {
    const { size, metadataAt, countAt: count, availableAt, lockAt } = this.type;
    const index = self instanceof Pointer ? writable(self, 0, size) : -1;
    if (index < 0) return null;
    const { space } = (self as Pointer).block;
    const isOpen = byteAt(space, index + lockAt) === UNLOCKED && countAt(space, index + count) !== undefined;
    return isOpen && countAt(space, index + availableAt) ? Table.at(space, index + metadataAt) : null;
  }

  /** Finds the key's slot, or takes one for the key and `value`. Without one, the new value is undefined. */
  insert(
    machine: Machine,
    self: Pointer,
    table: Table,
    key: Datum,
    value: Datum | null,
    replaces: boolean,
  ): Probed | null {
    const { type, prober, valueCodec } = this;
    const { block } = table;
    const keys = table.startOf(HEADER.keysAt, prober.keyCodec.size, block.writeLimit);
    const values = table.startOf(HEADER.valuesAt, valueCodec.size, block.writeLimit);
    const probed = keys < 0 || values < 0 || value instanceof Vague ? null : prober.probe(table, key);
    if (!probed) return null;
    const { slot, isFound } = probed;
    const holder = self.block;
    const index = holder.index + self.offset;
    const valueIndex = values + slot * valueCodec.size;
    // The map is locked while it might grow.
    wrote(machine, holder, index + type.lockAt, 1);
    if (!isFound) {
      storeCount(machine, holder, index + type.availableAt, countAt(holder.space, index + type.availableAt)! - 1);
      block.space.bytes[table.marks + slot] = probed.mark;
      wrote(machine, block, table.marks + slot, 1);
      store(machine, prober.keyCodec, block, keys + slot * prober.keyCodec.size, key);
    }
    if (valueCodec.size > 0 && (replaces || !isFound)) {
      if (value === null) storeUndefined(machine, block, valueIndex, valueCodec.size, 'assigned');
      else store(machine, valueCodec, block, valueIndex, value);
    }
    if (!isFound) storeCount(machine, holder, index + type.countAt, countAt(holder.space, index + type.countAt)! + 1);
    return probed;
  }
}

const put: MakeShortcut = (instance) => {
  const maps = Maps.of(instance);
  if (!maps) return null;
  const [key, value] = [placeOf(instance, 'key'), placeOf(instance, 'value')];
  return (machine, r, args) => {
    const self = r[args[0]];
    const table = maps.tableWithRoom(self);
    return (
      table &&
      maps.insert(machine, self as Pointer, table, r[args[key]], value < 0 ? 0 : r[args[value]], true) &&
      SUCCESS
    );
  };
};

/** And `getOrPutValue`, which doesn't tell whether the key was there. */
const getOrPut: MakeShortcut = (instance) => {
  const maps = Maps.of(instance);
  const { returnType } = instance;
  if (!maps || returnType.kind !== 'error_union') return null;
  const [key, value] = [placeOf(instance, 'key'), placeOf(instance, 'value')];
  const { size, payloadOffset, tagOffset } = layoutOf(returnType);
  const [keyAt, valueAt] = ['key_ptr', 'value_ptr'].map((name) => payloadOffset + offsetOf(returnType.payload, name));
  const found = memberOf(whole(returnType.payload, payloadOffset), 'found_existing');
  const [flag, error] = [codecOf(BOOL), codecOf(U16)];
  return (machine, r, args, { scratch }) => {
    const self = r[args[0]];
    const table = maps.tableWithRoom(self);
    const probed =
      table && maps.insert(machine, self as Pointer, table, r[args[key]], value < 0 ? null : r[args[value]], false);
    if (!table || !probed) return null;
    const { slot } = probed;
    const { space, base } = machine.frame;
    const index = base + scratch;
    space.undefine(index, size, null);
    POINTER.write(space, index + keyAt, advance(table.column(HEADER.keysAt), slot * maps.prober.keyCodec.size));
    POINTER.write(space, index + valueAt, advance(table.column(HEADER.valuesAt), slot * maps.valueCodec.size));
    if (found) flag.write(space, index + found.offset, Number(probed.isFound));
    error.write(space, index + tagOffset!, 0);
    return new Bytes(space, index);
  };
};

const getIndex: MakeShortcut = (instance) => {
  const maps = Maps.of(instance);
  if (!maps) return null;
  const key = placeOf(instance, 'key');
  return (_machine, r, args) => {
    const self = r[args[0]];
    if (!isPlainBytes(self) || !countAt(self.space, self.index + maps.type.countAt)) return null;
    const table = Table.at(self.space, self.index + maps.type.metadataAt);
    const probed = table && maps.prober.probe(table, r[args[key]]);
    if (!probed) return null;
    return probed.isFound ? new Tagged(1, probed.slot) : NOT_FOUND;
  };
};

export const HASH_MAP: Record<string, MakeShortcut> = {
  'hash_map.zig HashMap put': put,
  'hash_map.zig HashMap getOrPut': getOrPut,
  'hash_map.zig HashMap getOrPutValue': getOrPut,
  'hash_map.zig HashMapUnmanaged getOrPutValueContext': getOrPut,
  'hash_map.zig HashMapUnmanaged putContext': put,
  'hash_map.zig HashMapUnmanaged getOrPutContext': getOrPut,
  'hash_map.zig HashMapUnmanaged getIndex': getIndex,
};
