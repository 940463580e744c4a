/** Allocating from an arena whose newest buffer has room, and resizing in place what came from one. */
import type { Block, Owner } from '../../memory/block.ts';
import { Pointer, type Datum } from '../../memory/datum.ts';
import { memberOf, whole } from '../../stdlib/known/fields.ts';
import { isArenaFile } from '../../stdlib/known/threads.ts';
import { pointerIn } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { Aggregate, functionIn, type Cell } from '../../types/value.ts';
import { cut } from '../allocator-hooks.ts';
import type { Machine } from '../machine.ts';
import { pointerAt, wordAt } from '../quick/formats.ts';
import { isPlainBytes, isPlainSlice, isUnexposed, offsetOf, readable, storeWord, writable } from './plain.ts';
import type { MakeShortcut } from './plain.ts';

/** As a power of two. Up to this, the low half of an address tells its alignment. */
const MAX_ALIGNMENT = 12;

interface ArenaLayout {
  /** The allocator's `vtable`. */
  readonly table: Cell;
  readonly firstNodeAt: number;
  /** A buffer starts with a node, and these are offsets in that. */
  readonly sizeAt: number;
  readonly endAt: number;
  readonly nodeSize: number;
}

function layoutFor(table: Cell): ArenaLayout | null {
  const functions = table.storage === 'constant' && table.value instanceof Aggregate ? table.value.elements : [];
  if (functions.length === 0 || !functions.every((each) => isArenaFile(functionIn(each)?.stdFile ?? null))) return null;
  const first = memberOf(whole(functionIn(functions[0])!.container), 'state', 'used_list');
  const node = first && pointerIn(first.type)?.child;
  if (!node) return null;
  const [sizeAt, endAt] = [offsetOf(node, 'size'), offsetOf(node, 'end_index')];
  return { table, firstNodeAt: first.offset, sizeAt, endAt, nodeSize: sizeOf(node) };
}

/** An arena, by the buffer that it allocates from. It is good until other code runs. */
class Arena {
  constructor(
    private readonly machine: Machine,
    readonly owner: Owner,
    readonly node: Pointer,
    private readonly layout: ArenaLayout,
    private readonly capacity: number,
    private used: number,
  ) {}

  get room(): number {
    return this.capacity - this.used;
  }

  /** Of its first free byte, in its space. */
  get nextIndex(): number {
    return this.node.block.index + this.node.offset + this.layout.nodeSize + this.used;
  }

  private use(length: number): void {
    const { block, offset } = this.node;
    storeWord(this.machine, block, block.index + offset + this.layout.endAt, (this.used += length));
  }

  /** Null if there is no room. */
  allocate(length: number, align: number): Pointer | null {
    const { block } = this.node;
    const padding = -(block.space.lowAddress + this.nextIndex) & (align - 1);
    if (padding + length > this.room) return null;
    const start = new Pointer(block, (this.nextIndex + padding - block.index) | 0);
    this.use(padding + length);
    return cut(this.machine, this.owner, start, length, align) as Pointer;
  }

  /** Whether it did. Only the latest of its blocks can grow. */
  resize(block: Block, length: number): boolean {
    const { space } = this.node.block;
    const isLatest = block.address + block.size === space.address + this.nextIndex;
    if (length > block.size && (!isLatest || length - block.size > this.room)) return false;
    this.machine.owners.asked = this.owner;
    if (isLatest) this.use(length - block.size);
    this.machine.memory.allocations.resize(block, length);
    return true;
  }
}

/** The result takes an `Allocator`, and gives null unless that is an arena's with a plain buffer. */
export function arenaFinder(type: Type): (machine: Machine, allocator: Datum) => Arena | null {
  const [contextAt, tableAt] = [offsetOf(type, 'ptr'), offsetOf(type, 'vtable')];
  let layout: ArenaLayout | null = null;
  let other: Cell | null = null;
  return (machine, allocator) => {
    if (!isPlainBytes(allocator)) return null;
    const table = pointerAt(allocator.space, allocator.index + tableAt);
    const cell = table?.offset === 0 ? table.block.cell : null;
    if (!table || cell === null || cell === other) return null;
    const known = layout?.table === cell ? layout : layoutFor(cell);
    if (known === null) {
      other = cell;
      return null;
    }
    const { firstNodeAt, sizeAt, endAt, nodeSize } = (layout = known);
    const arena = pointerAt(allocator.space, allocator.index + contextAt);
    const first = arena ? readable(arena, firstNodeAt, 8) : -1;
    const node = arena && first >= 0 ? pointerAt(arena.block.space, first) : undefined;
    const index = node && isUnexposed(node) ? writable(node, 0, nodeSize) : -1;
    if (!arena || !node || index < 0) return null;
    const size = wordAt(node.block.space, index + sizeAt);
    const used = wordAt(node.block.space, index + endAt);
    // The lowest bit is set while the buffer is being resized.
    if (size === undefined || used === undefined || (size & 1) !== 0 || writable(node, 0, size) < 0) return null;
    return new Arena(machine, machine.owners.of(arena, table), node, known, size - nodeSize, used);
  };
}

/** `rawResize` and `rawRemap`, which give `true` and the pointer. */
const resizing =
  (givesPointer: boolean): MakeShortcut =>
  ({ fn }) => {
    const arenaOf = arenaFinder(fn.container);
    return (machine, r, args) => {
      const [memory, length] = [r[args[1]], r[args[3]]];
      if (!isPlainSlice(memory) || typeof length !== 'number' || length < 1) return null;
      const { block, offset } = memory.pointer;
      const isWhole = offset === 0 && block.size === memory.length && block.state === 'live';
      const arena = isWhole && typeof r[args[2]] === 'number' ? arenaOf(machine, r[args[0]]) : null;
      if (!arena || block.allocation?.owner !== arena.owner || !arena.resize(block, length)) return null;
      return givesPointer ? memory.pointer : 1;
    };
  };

export const ARENA: Record<string, MakeShortcut> = {
  'mem/Allocator.zig rawAlloc'({ fn }) {
    const arenaOf = arenaFinder(fn.container);
    return (machine, r, args) => {
      const [length, power] = [r[args[1]], r[args[2]]];
      if (typeof length !== 'number' || length < 1 || typeof power !== 'number' || power > MAX_ALIGNMENT) return null;
      return arenaOf(machine, r[args[0]])?.allocate(length, 1 << power) ?? null;
    };
  },
  'mem/Allocator.zig rawResize': resizing(false),
  'mem/Allocator.zig rawRemap': resizing(true),
};
