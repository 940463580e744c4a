/** Look-ups in a hash map, and insertions that don't make it grow. */
import { codecOf, POINTER, type Codec } from '../../memory/codec.ts';
import { advance, Bytes, NOTHING, Pointer, Tagged, Vague, type Datum } from '../../memory/datum.ts';
import { coreOf, memberOf, whole } from '../../stdlib/known/fields.ts';
import { BOOL, U16 } from '../../types/construct.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import type { ContainerType, Type } from '../../types/type.ts';
import { explained } from '../lower/access.ts';
import { record } from '../lower/storage.ts';
import type { Machine } from '../machine.ts';
import { byteAt, countAt, pointerAt } from '../quick/formats.ts';
import { isPlainBytes, offsetOf, placeOf, store, storeCount, SUCCESS, writable, wrote } from './plain.ts';
import type { Instance, MakeShortcut } from './plain.ts';
import { HEADER_SIZE, Prober, type Probed } from './probing.ts';

const UNLOCKED = 0;
const NO_INDEX = new Tagged(0, NOTHING);

/** The maps of one type, managed or not. */
class Maps {
  private readonly size: number;
  readonly metadataAt: number;
  readonly countAt: number;
  private readonly availableAt: number;
  private readonly lockAt: number;

  private constructor(
    type: Type,
    readonly prober: Prober,
    readonly valueCodec: Codec,
  ) {
    const core = coreOf(whole(type));
    this.size = sizeOf(type);
    [this.metadataAt, this.countAt, this.availableAt, this.lockAt] = [
      'metadata',
      'size',
      'available',
      'pointer_stability',
    ].map((name) => memberOf(core, name)!.offset);
  }

  /** Null unless the function takes a key and, if any, a context of the map's own types. */
  static of(instance: Instance): Maps | null {
    const { fn, params } = instance;
    const [key, value, context] = (fn.container as ContainerType).origin!.args!.map((arg) => arg.value as Type);
    const isOwn = params[placeOf(instance, 'key')]?.type === key;
    const prober = isOwn && (params[placeOf(instance, 'ctx')]?.type ?? context) === context && Prober.for(key, context);
    return prober ? new Maps(fn.container, prober, codecOf(value)) : null;
  }

  /**
   * Finds the key's slot, or takes one and puts the key in it; with `value`, that goes there too.
   * `mayExist` is false for the functions that neither lock the map nor expect the key in it.
   */
  insert(machine: Machine, self: Datum, key: Datum, value: Datum | null, mayExist: boolean): Probed | null {
    if (!(self instanceof Pointer) || value instanceof Vague) return null;
    const index = writable(self, 0, this.size);
    if (index < 0) return null;
    const { block } = self;
    const metadata = pointerAt(block.space, index + this.metadataAt);
    const count = countAt(block.space, index + this.countAt);
    const available = countAt(block.space, index + this.availableAt);
    if (!metadata || count === undefined || !available) return null;
    if (mayExist && byteAt(block.space, index + this.lockAt) !== UNLOCKED) return null;
    const probed = this.prober.probe(metadata, key);
    if (!probed || (probed.isFound && !mayExist)) return null;
    const { keys, slot, isFound } = probed;
    const { keyCodec } = this.prober;
    const { size } = this.valueCodec;
    // All three lie in one block.
    const values = size === 0 ? keys : pointerAt(metadata.block.space, headerOf(metadata));
    const markIndex = writable(metadata, slot, 1);
    const keyIndex = writable(keys, slot * keyCodec.size, keyCodec.size);
    const valueIndex = values ? writable(values, slot * size, size) : -1;
    if (!values || markIndex < 0 || keyIndex < 0 || valueIndex < 0) return null;
    if (mayExist) wrote(machine, block, index + this.lockAt, 1);
    if (!isFound) {
      storeCount(machine, block, index + this.availableAt, available - 1);
      metadata.block.space.bytes[markIndex] = probed.mark;
      wrote(machine, metadata.block, markIndex, 1);
      store(machine, keyCodec, keys.block, keyIndex, key);
      if (value === null && size > 0) this.undefine(machine, values, valueIndex);
    }
    if (value !== null && size > 0) store(machine, this.valueCodec, values.block, valueIndex, value);
    if (!isFound) storeCount(machine, block, index + this.countAt, count + 1);
    return probed;
  }

  private undefine(machine: Machine, { block: { id, space } }: Pointer, index: number): void {
    const { write, size } = this.valueCodec;
    const datum = explained(machine, 'assigned', space.address + index);
    write(space, index, datum);
    if (id !== 0) record(machine.journal, id, space, index, size, datum);
  }
}

const headerOf = ({ block, offset }: Pointer): number => block.index + offset - HEADER_SIZE;

const putting =
  (mayExist: boolean): MakeShortcut =>
  (instance) => {
    const maps = Maps.of(instance);
    if (!maps) return null;
    const [key, value] = [placeOf(instance, 'key'), placeOf(instance, 'value')];
    const result = mayExist ? SUCCESS : 0;
    return (machine, r, args) =>
      maps.insert(machine, r[args[0]], r[args[key]], value < 0 ? 0 : r[args[value]], mayExist) && result;
  };

const getOrPut: MakeShortcut = (instance) => {
  const maps = Maps.of(instance);
  const { returnType } = instance;
  if (!maps || returnType.kind !== 'error_union') return null;
  const key = placeOf(instance, 'key');
  const { size, payloadOffset, tagOffset } = layoutOf(returnType);
  const [keyAt, valueAt, foundAt] = ['key_ptr', 'value_ptr', 'found_existing'].map(
    (name) => payloadOffset + offsetOf(returnType.payload, name),
  );
  const [flag, error] = [codecOf(BOOL), codecOf(U16)];
  return (machine, r, args, { scratch }) => {
    const probed = maps.insert(machine, r[args[0]], r[args[key]], null, true);
    if (!probed) return null;
    const { metadata, keys, slot } = probed;
    const values = POINTER.read(metadata.block.space, headerOf(metadata));
    const { space, base } = machine.frame;
    const index = base + scratch;
    space.undefine(index, size, null);
    POINTER.write(space, index + keyAt, advance(keys, slot * maps.prober.keyCodec.size));
    POINTER.write(space, index + valueAt, advance(values, slot * maps.valueCodec.size));
    flag.write(space, index + foundAt, Number(probed.isFound));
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
    if (!isPlainBytes(self) || !countAt(self.space, self.index + maps.countAt)) return null;
    const metadata = pointerAt(self.space, self.index + maps.metadataAt);
    const probed = metadata && maps.prober.probe(metadata, r[args[key]]);
    if (!probed) return null;
    return probed.isFound ? new Tagged(1, probed.slot) : NO_INDEX;
  };
};

export const HASH_MAP: Record<string, MakeShortcut> = {
  'hash_map.zig HashMap put': putting(true),
  'hash_map.zig HashMap getOrPut': getOrPut,
  'hash_map.zig HashMapUnmanaged putContext': putting(true),
  'hash_map.zig HashMapUnmanaged putAssumeCapacityNoClobberContext': putting(false),
  'hash_map.zig HashMapUnmanaged getOrPutContext': getOrPut,
  'hash_map.zig HashMapUnmanaged getIndex': getIndex,
};
