/** The address space, and the check that an access passes when the fast test of its block's limits fails. */
import { Allocations } from './allocations.ts';
import { Block, childAt } from './block.ts';
import { addressOf, Pointer, Vague, type Datum, type Integer } from './datum.ts';
import { MemoryLimit, type BadAccess, type Witness } from './incident.ts';
import { Journal, type OnPointer } from './journal.ts';
import { MapKeys } from './map-keys.ts';
import { Space, WORD } from './space.ts';
import { isStackAddress } from './stack.ts';
import { Statics } from './statics.ts';
import { ifRecorded } from './unrecorded.ts';

/** The most that a run which keeps going reads or writes through a bad pointer at once. */
const MAX_STRAY_BYTES = 1 << 24;

export class Memory {
  readonly journal: Journal;
  readonly statics: Statics;
  readonly allocations: Allocations;
  readonly mapKeys: MapKeys;
  /** Sees each new variable and allocation, once there are threads to race for them. */
  onBirth: ((block: Block) => void) | null = null;
  private lastId = 0;
  /** The user's locals whose address has become an integer, by that integer. */
  private readonly exposed = new Map<number, Block>();

  constructor(
    private readonly witness: Witness,
    newJournal = (onPointer: OnPointer): Journal => new Journal(onPointer),
  ) {
    this.mapKeys = new MapKeys(witness);
    this.journal = newJournal((holder, index, target, entry) =>
      this.mapKeys.noticePointer(holder, index, target, entry),
    );
    this.statics = new Statics(
      this.journal,
      () => this.reserveIds(1),
      (block) => this.onBirth?.(block),
    );
    this.allocations = new Allocations(this, witness);
  }

  /** The first of `count` new block ids. */
  reserveIds(count: number): number {
    this.lastId += count;
    return this.lastId - count + 1;
  }

  /** Where an access of `size` bytes really goes. After a fault that the run survives, that may be a stand-in. */
  locate(pointer: Datum, size: number, isWrite: boolean): Pointer {
    if (pointer instanceof Pointer) {
      const { block, offset } = pointer;
      if (offset >= 0 && offset + size <= (isWrite ? block.writeLimit : block.readLimit))
        return block.aliasOf === null ? pointer : new Pointer(block.aliasOf, offset);
    }
    if (pointer instanceof Vague) {
      this.witness.raise({ kind: 'use-of-undefined', use: 'dereference', value: pointer });
      return standIn(size);
    }
    const address = Number(addressOf(pointer));
    const block = blameFrame(allowMetadata(this.provenanceOf(pointer, size), address, size));
    const kind = block ? problemOf(block, address, size, isWrite) : 'out-of-bounds';
    const access = isWrite ? 'write' : 'read';
    if (kind) this.reportAccess(kind, block, address, size, access);
    if (!block) return standIn(size);
    const offset = (address - block.address) | 0;
    if (kind && kind !== 'use-after-scope') return this.stray(block, offset, size, isWrite);
    const via = pointer instanceof Pointer ? pointer.block : null;
    if (via && via !== block.guess) block.watches?.forEach((watch) => watch.notice(via, offset, size, isWrite));
    for (let alias = via?.real === block ? via : null; alias?.aliasOf; alias = alias.aliasOf) {
      if (alias.scopeEnd && !kind) this.reportAccess('use-after-scope', block, address, size, access, alias);
      alias.watches?.forEach((watch) => watch.notice(alias, offset, size, isWrite));
    }
    return new Pointer(block, offset);
  }

  /** Records a write to a place that `locate` gave. */
  wrote({ block, offset }: Pointer, size: number): void {
    if (block.id !== 0) this.journal.touch(block.id, block.space, block.index + offset, size);
  }

  /** The block that a defined pointer may access. One made from an integer gets the benefit of the doubt. */
  provenanceOf(pointer: Datum, size: number): Block | null {
    const address = Number(addressOf(pointer));
    if (!(pointer instanceof Pointer)) return this.blockAt(address, size);
    const block = pointer.block.real;
    if (pointer.block !== block.guess) return block;
    if (block.contains(address, size) && (block.state === 'live' || !block.allocation?.parent)) return block;
    return this.blockAt(address, size) ?? block;
  }

  reportAccess(
    kind: BadAccess['kind'],
    block: Block | null,
    address: number,
    size: number,
    access: BadAccess['access'],
    round = block,
  ): void {
    const isOverwritten =
      kind === 'use-after-return' && block !== null && ifRecorded(() => this.isOverwritten(block, address, size), true);
    const { bornStep = 0, scopeEnd = null } = round ?? {};
    const isReused = round !== block;
    this.witness.raise({ kind, block, address, size, access, bornStep, scopeEnd, isOverwritten, isReused });
  }

  integerFrom(pointer: Datum): Datum {
    if (!(pointer instanceof Pointer)) return pointer;
    const { address } = pointer;
    const block = pointer.block.real;
    if (block.activation !== null) this.exposed.set(address, block);
    return address;
  }

  pointerFrom(address: Integer): Datum {
    if (typeof address !== 'number') return address;
    const block = this.exposedDead(address) ?? this.blockAt(address, 1) ?? this.blockAt(address, 0);
    return block ? new Pointer((block.guess ??= block.alias()), (address - block.address) | 0) : address;
  }

  /** A dead local that gave up this very address, unless a local that has since taken its place did too. */
  private exposedDead(address: number): Block | null {
    const block = this.exposed.get(address);
    if (block?.state !== 'dead') return null;
    const successor = this.witness.localAt(address);
    if (!successor) return block;
    return successor.activation === null || [...this.exposed.values()].includes(successor) ? null : block;
  }

  /** Whether the address is one that a block has, or may have had. */
  isMapped(address: number): boolean {
    return (
      isStackAddress(address) ||
      this.allocations.isForgotten(address) ||
      (this.allocations.find(address) ?? this.statics.find(address)) !== null
    );
  }

  /** The innermost block that holds the range. */
  blockAt(address: number, size: number): Block | null {
    let block = this.allocations.find(address) ?? this.statics.find(address) ?? this.witness.localAt(address);
    while (block?.children) {
      const child = childAt(block, address, size);
      if (!child) break;
      block = child;
    }
    return block;
  }

  /** Where a faulty access goes when the run keeps going: to the bytes that are there, if there are any. */
  private stray(block: Block, offset: number, size: number, isWrite: boolean): Pointer {
    const { space } = block;
    const index = block.index + offset;
    const exists = index >= 0 && index + size <= space.size && space.bytes.length > 0;
    if (!exists || (isWrite && block.isReadOnly && block.cell)) return standIn(size);
    if (isWrite) return new Pointer(block, offset);
    const copy = standIn(size);
    copy.block.space.copy(0, space, index, size);
    copy.block.space.define(0, size);
    return copy;
  }

  private isOverwritten(block: Block, address: number, size: number): boolean {
    const { activation, space } = block;
    if (!activation || !block.contains(address, size)) return false;
    const then = new Space(0, WORD);
    for (let index = address - space.address, end = index + Math.min(size, 256); index < end; index++) {
      this.journal.restore(space, index >> 3, activation.diedMark, then, 0);
      const known = then.bytes[WORD + (index & 7)];
      if (known && (space.bytes[space.size + index] !== known || space.bytes[index] !== then.bytes[index & 7]))
        return true;
    }
    return false;
  }
}

/**
 * An allocator of the user's may keep its own data beside what it hands out, and look at it at any time. After the
 * block, only bytes that have been set count as that, unless `@fieldParentPtr` led there.
 */
function allowMetadata(block: Block | null, address: number, size: number): Block | null {
  const { parent, owner } = block?.allocation ?? {};
  if (!block || !parent || owner?.kind !== 'custom') return block;
  const isAfter = address >= block.address + block.size && parent.contains(address, size);
  const isSet = isAfter && parent.space.firstUndefined(address - parent.space.address, 1) < 0;
  if (address + size > block.address && !isSet && !(isAfter && block.soughtParent)) return block;
  return childAt(parent, address, 1) ? block : parent;
}

/** An allocation that died because the local it was cut from did is that local's story. */
function blameFrame(block: Block | null): Block | null {
  let root = block;
  while (root?.allocation?.death?.cause === 'dropped') root = root.allocation.parent;
  return root?.slot && root.state === 'dead' ? root : block;
}

function problemOf(block: Block, address: number, size: number, isWrite: boolean): BadAccess['kind'] | null {
  if (block.state === 'dead') return block.allocation ? 'use-after-free' : 'use-after-return';
  if (!block.contains(address, size)) return 'out-of-bounds';
  if (isWrite && block.isReadOnly) return 'write-to-const';
  return block.state === 'out-of-scope' ? 'use-after-scope' : null;
}

function standIn(size: number): Pointer {
  if (size > MAX_STRAY_BYTES) throw new MemoryLimit(`a bad pointer is used for more than ${MAX_STRAY_BYTES >> 20} MiB`);
  const space = new Space(0, size);
  space.define(0, size);
  return new Pointer(new Block(0, space, 0, size | 0, false), 0);
}
