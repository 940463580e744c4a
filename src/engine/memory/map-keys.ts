/** Notices when the bytes behind a slice that a hash map holds as a key change. */
import type { Block, Watch } from './block.ts';
import { NEVER, type Instant } from './history.ts';
import type { Witness } from './incident.ts';

const SLICE_SIZE = 16;
/** Keys are filed by the stretches of 256 bytes that they cover, so that a write looks at few. */
const STRETCH_BITS = 8;
/** The keys of maps that are gone would pile up on a text that is never written to. */
const KEYS_PER_SWEEP = 256;

/** A map's array of slice keys. */
export interface KeyTable {
  readonly storage: Block;
  /** In the storage's space. */
  readonly index: number;
  readonly count: number;
  readonly elementSize: number;
  /** In the storage. What lies before it is read by clearing and destroying the map, too. */
  readonly contents: number;
  isUsed(slot: number): boolean;
}

interface Key {
  readonly table: KeyTable;
  readonly slot: number;
  /** The key's bytes within their block. */
  readonly offset: number;
  readonly size: number;
  readonly stored: number;
}

/** Reads the range that a slot's key covers, if it is in `block`. */
function rangeOf({ storage, index, elementSize }: KeyTable, slot: number, block: Block): [number, number] | null {
  const { space } = storage;
  const at = index + slot * SLICE_SIZE;
  const tag = storage.state === 'dead' ? null : space.tags?.[at >> 3];
  if (!tag || !('real' in tag) || tag.real !== block) return null;
  return [(space.ints[at >> 2] - block.address) | 0, space.ints[(at >> 2) + 2] * elementSize];
}

function isHeld(key: Key, block: Block): boolean {
  const range = rangeOf(key.table, key.slot, block);
  return range !== null && range[0] === key.offset && range[1] === key.size && key.table.isUsed(key.slot);
}

function bytesOf(key: Key, { space, index }: Block): Uint8Array {
  return space.bytes.slice(index + key.offset, index + key.offset + key.size);
}

class KeyWatch implements Watch {
  readonly seesReads = false;
  private readonly keysByStretch: (Key[] | undefined)[] = [undefined];
  /** Writes past every key, as when a buffer is being filled, need no search. */
  private end = 0;

  constructor(
    private readonly block: Block,
    private readonly suspect: (key: Key) => void,
  ) {}

  add(key: Key): void {
    // A key's length may be garbage.
    const end = Math.min(key.offset + key.size, this.block.size);
    for (let stretch = Math.max(key.offset, 0) >> STRETCH_BITS; stretch <= (end - 1) >> STRETCH_BITS; stretch++) {
      const keys = this.keysByStretch[stretch];
      if (!keys) this.keysByStretch[stretch] = [key];
      else if (keys.push(key) % KEYS_PER_SWEEP === 0)
        this.keysByStretch[stretch] = keys.filter(({ table }) => table.storage.state !== 'dead');
    }
    this.end = Math.max(this.end, key.offset + key.size);
  }

  notice(_via: Block, offset: number, size: number): void {
    const end = Math.min(offset + size, this.end);
    if (offset >= end) return;
    const staysWatched = (key: Key): boolean => {
      if (offset >= key.offset + key.size || end <= key.offset) return true;
      if (!isHeld(key, this.block)) return false;
      this.suspect(key);
      return true;
    };
    for (let stretch = offset >> STRETCH_BITS; stretch <= (end - 1) >> STRETCH_BITS; stretch++) {
      const keys = this.keysByStretch[stretch];
      if (keys) this.keysByStretch[stretch] = keys.filter(staysWatched);
    }
  }
}

interface Change {
  readonly block: Block;
  readonly before: Uint8Array;
  readonly at: Instant;
}

function stillDiffers(key: Key, { block, before }: Change): boolean {
  if (block.state === 'dead' || !isHeld(key, block)) return false;
  return bytesOf(key, block).some((byte, index) => byte !== before[index]);
}

export class MapKeys {
  /** Keys that have been written to do no harm until their map is used again, which a watch waits for. */
  private readonly changed = new Map<KeyTable, { watch: Watch; changes: Map<Key, Change> }>();
  /** By the id of the storage. */
  readonly tables = new Map<number, KeyTable>();
  /** The least of those ids, which saves a look-up for what is older than every map. */
  private firstStorage = NEVER;

  constructor(private readonly witness: Witness) {}

  addTable(table: KeyTable): void {
    this.tables.set(table.storage.id, table);
    this.firstStorage = Math.min(this.firstStorage, table.storage.id);
  }

  noticePointer(holder: number, index: number, target: Block, entry: number): void {
    if (holder < this.firstStorage || target.isReadOnly) return;
    const table = this.tables.get(holder);
    if (!table) return;
    const slot = (index - table.index) / SLICE_SIZE;
    const range = Number.isInteger(slot) && slot >= 0 && slot < table.count ? rangeOf(table, slot, target) : null;
    if (!range) return;
    const [offset, size] = range;
    this.watchOf(target).add({ table, slot, offset, size, stored: entry });
  }

  /** A map that is neither used again nor cleared ends with its changed keys. */
  finish(): void {
    for (const table of this.changed.keys()) this.report(table);
  }

  private changesIn(table: KeyTable): Map<Key, Change> {
    const known = this.changed.get(table);
    if (known) return known.changes;
    const notice: Watch['notice'] = (_via, offset, _size, isWrite) => {
      if (!isWrite && offset >= table.contents) this.report(table);
    };
    const waiting = { watch: { seesReads: true, notice }, changes: new Map<Key, Change>() };
    table.storage.watch(waiting.watch);
    this.changed.set(table, waiting);
    return waiting.changes;
  }

  private report(table: KeyTable): void {
    const { storage } = table;
    const { watch, changes } = this.changed.get(table)!;
    storage.unwatch(watch);
    this.changed.delete(table);
    for (const [key, change] of changes) {
      const { block, before, at } = change;
      if (stillDiffers(key, change))
        this.witness.raise({ kind: 'map-key-changed', block, before, storage, stored: key.stored }, at);
    }
  }

  private watchOf(block: Block): KeyWatch {
    const known = block.watches?.find((watch) => watch instanceof KeyWatch);
    if (known) return known;
    const watch = new KeyWatch(block, (key) => {
      const changes = this.changesIn(key.table);
      const earlier = changes.get(key);
      // Writing the same bytes again is no change.
      if (!earlier || !stillDiffers(key, earlier))
        changes.set(key, { block, before: bytesOf(key, block), at: this.witness.now() });
    });
    block.watch(watch);
    return watch;
  }
}
