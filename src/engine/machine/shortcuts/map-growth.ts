/** Moving a hash map's entries to a larger block. */
import type { Block } from '../../memory/block.ts';
import { codecOf, POINTER } from '../../memory/codec.ts';
import { Pointer } from '../../memory/datum.ts';
import { isSlotUsed, MAP_COLUMNS } from '../../stdlib/known/fields.ts';
import { isSlice } from '../../types/classify.ts';
import { U32, U8 } from '../../types/construct.ts';
import { alignForward, alignOf, sizeOf } from '../../types/layout.ts';
import { ALLOCATOR_HOOKS } from '../allocator-hooks.ts';
import type { Machine } from '../machine.ts';
import { byteAt, countAt, wordAt } from '../quick/formats.ts';
import { heapFinder } from './heaps.ts';
import { FREE, HEADER, LOCKED, mapTypeOf, markOf, Table, type MapType } from './map-table.ts';
import { store, storeUndefined, SUCCESS, writable, wrote, type MakeShortcut } from './plain.ts';
import { Prober } from './probing.ts';

const MIN_CAPACITY = 8;
const [BYTE, COUNT] = [codecOf(U8), codecOf(U32)];

interface Shape {
  readonly keysAt: number;
  readonly valuesAt: number;
  readonly size: number;
  readonly align: number;
}

function shapeOf({ key, value }: MapType, capacity: number): Shape {
  const valueAlign = sizeOf(value) === 0 ? 1 : alignOf(value);
  const align = Math.max(POINTER.size, alignOf(key), valueAlign);
  const keysAt = alignForward(HEADER.size + capacity, alignOf(key));
  const valuesAt = alignForward(keysAt + capacity * sizeOf(key), valueAlign);
  return { keysAt, valuesAt, size: alignForward(valuesAt + capacity * sizeOf(value), align), align };
}

const fillsItsBlock = (map: MapType, { block, marks, capacity }: Table): boolean =>
  marks === block.index + HEADER.size && block.size === shapeOf(map, capacity).size;

interface Move {
  readonly from: number;
  readonly to: number;
  readonly mark: number;
}

/** Null if a key is unusual, or two may be equal. */
function planMoves(prober: Prober, old: Table, capacity: number): Move[] | null {
  const { space } = old.block;
  const keys = old.startOf(HEADER.keysAt, prober.keyCodec.size);
  const moves: Move[] = [];
  const hashes = new Array<number | undefined>(capacity);
  for (let from = 0; from < old.capacity; from++) {
    const byte = byteAt(space, old.marks + from);
    if (byte !== undefined && !isSlotUsed(byte)) continue;
    const hash = byte === undefined || keys < 0 ? null : prober.hashAt(space, keys + from * prober.keyCodec.size);
    if (!hash) return null;
    let to = hash[0] & (capacity - 1);
    for (; hashes[to] !== undefined; to = (to + 1) & (capacity - 1)) if (hashes[to] === hash[0]) return null;
    hashes[to] = hash[0];
    moves.push({ from, to, mark: markOf(hash) });
  }
  return moves;
}

/** Gives a new block what `allocate` and its overlay do. */
function furnish(machine: Machine, map: MapType, block: Block, capacity: number, shape: Shape): void {
  const [keys, values] = [new Pointer(block, shape.keysAt), new Pointer(block, shape.valuesAt)];
  const { key, value } = map;
  block.allocation!.element = U8;
  storeUndefined(machine, block, block.index, block.size, 'allocated');
  store(machine, POINTER, block, block.index + HEADER.valuesAt, values);
  store(machine, POINTER, block, block.index + HEADER.keysAt, keys);
  store(machine, COUNT, block, block.index + HEADER.capacityAt, capacity);
  const [keysName, valuesName] = MAP_COLUMNS['hash-map'];
  block.allocation!.columns = [
    { name: keysName, type: key, offset: keys.offset, count: capacity },
    { name: valuesName, type: value, offset: values.offset, count: capacity },
  ].filter(({ type }) => sizeOf(type) > 0);
  if (isSlice(key))
    ALLOCATOR_HOOKS.watchKeys(machine, [keys, new Pointer(block, HEADER.size), capacity, sizeOf(key.child)]);
  block.space.fill(block.index + HEADER.size, capacity, FREE);
  wrote(machine, block, block.index + HEADER.size, capacity);
}

function moveEntries(machine: Machine, map: MapType, old: Table, moves: Move[], block: Block, shape: Shape): void {
  const [keyCodec, valueCodec] = [codecOf(map.key), codecOf(map.value)];
  const { keysAt, valuesAt } = shapeOf(map, old.capacity);
  const { space, index } = old.block;
  for (const { from, to, mark } of moves) {
    const key = keyCodec.read(space, index + keysAt + from * keyCodec.size);
    const value = valueCodec.read(space, index + valuesAt + from * valueCodec.size);
    store(machine, BYTE, block, block.index + HEADER.size + to, mark);
    store(machine, keyCodec, block, block.index + shape.keysAt + to * keyCodec.size, key);
    if (valueCodec.size > 0)
      store(machine, valueCodec, block, block.index + shape.valuesAt + to * valueCodec.size, value);
  }
}

const grow: MakeShortcut = ({ fn, params }) => {
  const map = mapTypeOf(fn.container);
  const prober = Prober.for(map);
  if (!prober) return null;
  const heapOf = heapFinder(params[1].type);
  return (machine, r, args) => {
    const [self, asked] = [r[args[0]], r[args[2]]];
    const index = self instanceof Pointer ? writable(self, 0, map.size) : -1;
    if (index < 0 || typeof asked !== 'number') return null;
    const { block: holder } = self as Pointer;
    const capacity = Math.max(asked, MIN_CAPACITY);
    const [heap, shape] = [heapOf(machine, r[args[1]]), shapeOf(map, capacity)];
    if (!heap || (capacity & (capacity - 1)) !== 0 || !heap.hasRoom(shape.size + shape.align)) return null;
    const old = Table.at(holder.space, index + map.metadataAt);
    const canMove = old
      ? fillsItsBlock(map, old) && heap.owns(old.block) && old.capacity < capacity
      : wordAt(holder.space, index + map.metadataAt) === 0;
    if (!canMove) return null;
    const moves = old ? planMoves(prober, old, capacity) : [];
    const room = Math.floor((capacity * map.maxLoad) / 100);
    if (!moves || moves.length !== countAt(holder.space, index + map.countAt) || moves.length > room) return null;

    const { block } = heap.allocate(shape.size, shape.align)!;
    furnish(machine, map, block, capacity, shape);
    if (old) moveEntries(machine, map, old, moves, block, shape);
    holder.space.undefine(index, map.size, null);
    store(machine, COUNT, holder, index + map.countAt, moves.length);
    store(machine, BYTE, holder, index + map.lockAt, LOCKED);
    store(machine, POINTER, holder, index + map.metadataAt, new Pointer(block, HEADER.size));
    store(machine, COUNT, holder, index + map.availableAt, room - moves.length);
    wrote(machine, holder, index, map.size);
    if (old) heap.free(old.block, shape.align);
    machine.fuel -= capacity;
    return SUCCESS;
  };
};

export const MAP_GROWTH: Record<string, MakeShortcut> = { 'hash_map.zig HashMapUnmanaged grow': grow };
