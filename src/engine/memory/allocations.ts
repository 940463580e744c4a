/** The heap, and the blocks that allocators cut from other blocks. */
import { Allocation, Block, appended, blockBefore, type Death, type Owner } from './block.ts';
import { countUpTo } from './search.ts';
import { addressOf, Pointer, Vague, type Datum } from './datum.ts';
import { NEVER } from './history.ts';
import { MemoryLimit, type BadFree, type Witness } from './incident.ts';
import type { Memory } from './memory.ts';
import { Segment } from './segment.ts';
import { POISON } from './space.ts';

/** More than this in live allocations is `error.OutOfMemory`. */
const HEAP_LIMIT = 256 << 20;

const SMALL_START = 0x7f00_0000_0000;
const LARGE_START = 0x7f40_0000_0000;
const LARGE = 1 << 15;
const GAP = 16;
/** Addresses aren't reused, and past this they would run into the stacks. */
const MAX_SPENT = 48 * 2 ** 30;
/** `Heap.bookkeeping` in `heap/hooks.zig`. */
const BOOKKEEPING_HEAP = 15;

export class Allocations {
  /** Those made while the user's code ran, in order of birth. */
  readonly all: Block[] = [];
  /** The same, in order of death. */
  readonly dead: Block[] = [];
  /** For each of `all`, side by side, so that a search for the living need not visit the blocks. */
  readonly diedSteps: number[] = [];
  readonly small = new Segment(SMALL_START, GAP);
  readonly large = new Segment(LARGE_START, GAP, true);
  /** The bytes ever allocated. A large block counts a quarter, since its contents go when it is freed. */
  spent = 0;
  private readonly liveByHeap = new Map<number, Set<Block>>();
  private liveBytes = 0;

  constructor(
    private readonly memory: Memory,
    private readonly witness: Witness,
  ) {}

  find(address: number): Block | null {
    return address >= LARGE_START ? this.large.find(address) : this.small.find(address);
  }

  isForgotten(address: number): boolean {
    return address >= SMALL_START && address < (address >= LARGE_START ? this.large : this.small).forgottenEnd;
  }

  /** How many more bytes may be live. */
  get room(): number {
    return HEAP_LIMIT - this.liveBytes;
  }

  /** A block from the general-purpose allocator numbered `heap`. */
  allocate(heap: number, size: number, align: number): Block | null {
    if (size > this.room || align > HEAP_LIMIT) return null;
    this.liveBytes += size;
    this.spent += size < LARGE ? size : size / 4;
    if (this.spent > MAX_SPENT)
      throw new MemoryLimit('the program has allocated more memory, freed or not, than there are addresses for');
    // The run sees between two slices whether its record is full.
    if (size >= LARGE) this.witness.fuel -= size >> 10;
    const born = this.witness.now();
    const id = born.activation && heap !== BOOKKEEPING_HEAP ? this.memory.reserveIds(1) : 0;
    const block = (size < LARGE ? this.small : this.large).allocate(id, size, align, false);
    block.allocation = new Allocation(born, null, heap | 0, align | 0);
    this.enrol(block, block.allocation);
    this.liveIn(heap).add(block);
    return block;
  }

  /** A block for what `owner` has just handed out. Null if that isn't memory we know. */
  cut(pointer: Datum, size: number, owner: Owner): Block | null {
    if (pointer instanceof Vague) return null;
    const address = Number(addressOf(pointer));
    let parent = this.memory.provenanceOf(pointer, size);
    while (parent?.allocation?.parent && (parent.state === 'dead' || parent.allocation.owner === owner))
      parent = parent.allocation.parent;
    if (!parent || parent.state === 'dead' || !parent.contains(address, size)) return null;
    const [first, count] = this.endChildren(parent, address, size, 'reused');
    const born = this.witness.now();
    const id = born.activation ? this.memory.reserveIds(1) : 0;
    const block = new Block(id, parent.space, (address - parent.space.address) | 0, size | 0, parent.isReadOnly);
    block.allocation = new Allocation(born, parent, 0, 0);
    this.enrol(block, block.allocation);
    if (parent.allocation) parent.allocation.firstCut = Math.min(parent.allocation.firstCut, born.step);
    const siblings = (parent.children ??= []);
    if (first === siblings.length) siblings.push(block);
    else siblings.splice(first, count, block);
    return block;
  }

  private enrol(block: Block, allocation: Allocation): void {
    if (block.id === 0) return;
    this.memory.onBirth?.(block);
    allocation.number = this.all.push(block) - 1;
    this.diedSteps.push(NEVER);
  }

  /** The live allocation that is exactly this range; anything else is reported. */
  claim(pointer: Datum, size: number, owner: Owner | null, isFree: boolean): Block | null {
    if (pointer instanceof Vague) {
      this.witness.raise({ kind: 'use-of-undefined', use: 'free', value: pointer });
      return null;
    }
    const address = Number(addressOf(pointer));
    const block = this.memory.provenanceOf(pointer, size);
    if (block?.allocation && block.state === 'dead') {
      if (isFree) this.refuse('dead', block, address, size, owner);
      else this.memory.reportAccess('use-after-free', block, address, size, 'read');
    } else if (!block?.allocation) this.refuse('not-allocated', block, address, size, owner);
    else if (block.address !== address || block.size !== size) this.refuse('partial', block, address, size, owner);
    else return block;
    return null;
  }

  /** `block`, or the block that a wrapping allocator passed on as `block`, if `isRightful` accepts it. */
  unwrap(block: Block, isRightful: (allocation: Allocation) => boolean): Block | null {
    for (let at: Block | null = block; at?.allocation && at.size === block.size; at = at.allocation.parent)
      if (isRightful(at.allocation)) return at;
    return null;
  }

  refuse(reason: BadFree['reason'], block: Block | null, address: number, size: number, owner: Owner | null): void {
    const kind = reason === 'dead' ? 'double-free' : 'invalid-free';
    this.witness.raise({ kind, block, address, size, reason, owner });
  }

  resize(block: Block, size: number): void {
    const { allocation } = block;
    if (!allocation || block.state === 'dead' || size === block.size) return;
    if (size > block.size && allocation.parent)
      this.dropChildren(allocation.parent, endOf(block), size - block.size, 'reused');
    if (size < block.size && block.children) {
      // A wrapping allocator's block is the same range, and shrinks with it.
      const end = block.address + size;
      const cutOff = blockBefore(block.children, end - 1);
      if (cutOff && endOf(cutOff) > end) this.resize(cutOff, end - cutOff.address);
      this.dropChildren(block, end, block.size - size, 'dropped');
    }
    if (!allocation.parent) this.liveBytes += size - block.size;
    allocation.earlierSizes = appended(allocation.earlierSizes, { step: this.witness.now().step, size: block.size });
    block.size = size | 0;
    block.updateLimits();
  }

  /** What `Allocator.free` does to the bytes. Only a run that keeps going can see it. */
  poison(block: Block): void {
    if (this.witness.keepsGoing) block.space.fill(block.index, block.size, POISON);
  }

  free(block: Block, successor: Block | null): void {
    if (block.state === 'dead') return;
    this.kill(block, { at: this.witness.now(), cause: successor ? 'moved' : 'freed', successor });
  }

  /** Ends the allocations in a range of `parent`. */
  dropChildren(parent: Block, address: number, size: number, cause: Death['cause']): void {
    const [first, count] = this.endChildren(parent, address, size, cause);
    if (count > 0) parent.children?.splice(first, count);
  }

  /** Gives where they are among its children, and how many. */
  private endChildren({ children }: Block, address: number, size: number, cause: Death['cause']): [number, number] {
    const last = children?.at(-1);
    if (!children || !last || endOf(last) <= address) return [children?.length ?? 0, 0];
    const first = countUpTo(children, address, endOf);
    const end = Math.max(countUpTo(children, address + size - 1, startOf), first);
    let death: Death | undefined;
    for (let index = first; index < end; index++)
      if (children[index].state !== 'dead')
        this.kill(children[index], (death ??= { at: this.witness.now(), cause, successor: null }));
    return [first, end - first];
  }

  private kill(block: Block, death: Death): void {
    const { allocation } = block;
    if (!allocation) return;
    allocation.death = death;
    block.setState('dead');
    if (block.id !== 0) {
      this.dead.push(block);
      this.diedSteps[allocation.number] = death.at.step;
    }
    if (block.children)
      this.dropChildren(block, block.address, block.size, death.cause === 'reset' ? 'reset' : 'dropped');
    if (allocation.parent) return;
    this.liveBytes -= block.size;
    this.liveIn(allocation.heap).delete(block);
    if (block.address >= LARGE_START && !this.witness.keepsGoing) block.space.discard();
  }

  liveIn(heap: number): Set<Block> {
    let blocks = this.liveByHeap.get(heap);
    if (!blocks) this.liveByHeap.set(heap, (blocks = new Set()));
    return blocks;
  }

  /** Stops accounting for a heap, or for all. What is left in it stays usable, as in a real build. */
  close(heap: number | 'all', areLeaks: boolean): void {
    const heaps = heap === 'all' ? [...this.liveByHeap.values()] : [this.liveIn(heap)];
    for (const blocks of heaps) {
      for (const block of blocks) {
        if (!areLeaks || block.id === 0 || !block.allocation) continue;
        block.allocation.leaked = this.witness.now();
        this.witness.raise({ kind: 'leak', block });
      }
      blocks.clear();
    }
  }
}

const startOf = (block: Block): number => block.address;
const endOf = (block: Block): number => block.address + block.size;

/** The pointer to a block that its allocator knows: the allocator may keep a header beside it. */
export function pointerInParent(block: Block): Pointer {
  const parent = block.allocation?.parent ?? block;
  return new Pointer(parent, block.index - parent.index);
}
