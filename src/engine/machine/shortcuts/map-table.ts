/** How a hash map, and the block that it keeps its entries in, are laid out. */
import type { Block } from '../../memory/block.ts';
import { POINTER } from '../../memory/codec.ts';
import type { Datum } from '../../memory/datum.ts';
import type { Space } from '../../memory/space.ts';
import { CAPACITY_BEFORE_METADATA, coreOf, memberOf, whole } from '../../stdlib/known/fields.ts';
import { sizeOf } from '../../types/layout.ts';
import type { ContainerType, Type } from '../../types/type.ts';
import { countAt, pointerAt } from '../quick/formats.ts';
import { readable } from './plain.ts';

/** The block starts with pointers to the values and the keys, and the capacity. A byte of metadata a slot follows. */
export const HEADER = { size: 24, valuesAt: 0, keysAt: 8, capacityAt: 24 - CAPACITY_BEFORE_METADATA };
export const [FREE, TOMBSTONE] = [0, 1];
export const [UNLOCKED, LOCKED] = [0, 1];

/** The metadata of a key with this hash. */
export const markOf = (hash: Int32Array): number => 0x80 | (hash[1] >>> 25);

/** Managed or not. */
export interface MapType {
  readonly key: Type;
  readonly value: Type;
  readonly context: Type;
  /** In percent. */
  readonly maxLoad: number;
  readonly size: number;
  readonly metadataAt: number;
  readonly countAt: number;
  readonly availableAt: number;
  readonly lockAt: number;
}

export function mapTypeOf(type: ContainerType): MapType {
  const [key, value, context, maxLoad] = type.origin!.args!.map((arg) => arg.value);
  const at = (name: string): number => memberOf(coreOf(whole(type)), name)!.offset;
  return {
    key: key as Type,
    value: value as Type,
    context: context as Type,
    maxLoad: Number(maxLoad),
    size: sizeOf(type),
    metadataAt: at('metadata'),
    countAt: at('size'),
    availableAt: at('available'),
    lockAt: at('pointer_stability'),
  };
}

export class Table {
  constructor(
    readonly block: Block,
    /** The index of its metadata in the block's space. */
    readonly marks: number,
    readonly capacity: number,
  ) {}

  /** Null unless the `metadata` field at `index` leads to a header and metadata that can be read. */
  static at(space: Space, index: number): Table | null {
    const metadata = pointerAt(space, index);
    const header = metadata ? readable(metadata, -HEADER.size, HEADER.size) : -1;
    if (!metadata || header < 0) return null;
    const capacity = countAt(metadata.block.space, header + HEADER.capacityAt);
    return capacity && readable(metadata, 0, capacity) >= 0
      ? new Table(metadata.block, header + HEADER.size, capacity | 0)
      : null;
  }

  /** `field` is that of the keys or the values in the header. */
  column(field: number): Datum {
    return POINTER.read(this.block.space, this.marks - HEADER.size + field);
  }

  /** The index in the space of a column's first item; -1 unless all of it is in the block, up to `limit`. */
  startOf(field: number, stride: number, limit = this.block.readLimit): number {
    const { block } = this;
    const column = pointerAt(block.space, this.marks - HEADER.size + field);
    const isInside = column?.block === block && column.offset >= 0 && column.offset + stride * this.capacity <= limit;
    return isInside ? block.index + column.offset : -1;
  }
}
