/** Finds the allocator behind an `Allocator`, if it is one that the shortcuts can stand in for. */
import type { Block } from '../../memory/block.ts';
import type { Datum, Pointer } from '../../memory/datum.ts';
import { allocatorFields } from '../../stdlib/known/fields.ts';
import type { Type } from '../../types/type.ts';
import { Aggregate, functionIn, type Cell } from '../../types/value.ts';
import type { Machine } from '../machine.ts';
import { pointerAt } from '../quick/formats.ts';
import { arenaOpener } from './arena.ts';
import { debugHeapOpener } from './debug-heap.ts';
import type { Piece } from './pieces.ts';
import { cellAt, isPlainBytes } from './plain.ts';

/** An allocator, with the hooks around it. It is good until other code runs. */
export interface Heap {
  /** Whether it surely can give a block of this size, and the smaller ones that it grows from. */
  hasRoom(length: number): boolean;
  /** Whether a block that is alive may be resized or freed here. */
  owns(block: Block): boolean;
  /** Whether allocating so much would hand out bytes that one of the pieces still points at. */
  wouldReuse(pieces: readonly Piece[], length: number): boolean;
  /** Null if it has changed nothing, for want of room. */
  allocate(length: number, align: number): Pointer | null;
  /** In place. It gives the allocator's own answer. */
  resize(block: Block, length: number, align: number): boolean;
  free(block: Block, align: number): void;
}

/** Takes an `Allocator`'s two fields. Null if the allocator's state is unusual. */
export type OpenHeap = (machine: Machine, context: Pointer, table: Pointer) => Heap | null;

/** Takes an `Allocator`. */
export type FindHeap = (machine: Machine, allocator: Datum) => Heap | null;

function openerFor(table: Cell): OpenHeap | null {
  const functions = table.storage === 'constant' && table.value instanceof Aggregate ? table.value.elements : [];
  const [type, ...others] = functions.map((each) => functionIn(each)?.container);
  return type && others.every((other) => other === type)
    ? (arenaOpener(type, heapFinder) ?? debugHeapOpener(type))
    : null;
}

const openers = new WeakMap<Cell, OpenHeap | null>();

export function heapFinder(allocatorType: Type): FindHeap {
  const fields = allocatorFields(allocatorType);
  return (machine, allocator) => {
    if (!isPlainBytes(allocator)) return null;
    const { space, index } = allocator;
    const cell = cellAt(space, index + fields.table.offset);
    const context = pointerAt(space, index + fields.context.offset);
    if (!cell || !context) return null;
    let open = openers.get(cell);
    if (open === undefined) openers.set(cell, (open = openerFor(cell)));
    return open && open(machine, context, pointerAt(space, index + fields.table.offset)!);
  };
}
