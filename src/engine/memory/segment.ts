/** Hands out addresses in rising order, and never the same one twice. */
import { alignForward } from '../types/layout.ts';
import { Block, blockBefore } from './block.ts';
import { Space, WORD } from './space.ts';

const PAGE = 4096;
const MAX_CHUNK = 1 << 18;

export class Segment {
  /** By address. */
  blocks: Block[] = [];
  /** A space lasts as long as any block in it, so a long run wants small ones. The addresses are the same. */
  spaceSize = Infinity;
  /** Blocks that ended before this address may have been forgotten. */
  forgottenEnd = 0;
  private space: Space;
  private chunkSize = 0;
  private chunkEnd: number;
  private next: number;

  constructor(
    start: number,
    /** Left between blocks, so that the address just past one is in no other. */
    private readonly gap: number,
    /** Whether each block gets a space of its own, which can be discarded with it. */
    private readonly isSparse = false,
  ) {
    this.space = new Space((this.next = this.chunkEnd = start), 0);
  }

  allocate(id: number, size: number, align: number, isReadOnly: boolean): Block {
    const room = size + this.gap;
    let address = alignForward(this.next, Math.max(align, WORD));
    if (this.isSparse || address + room > this.chunkEnd) {
      const usual = this.isSparse ? 0 : Math.min(Math.max(2 * this.chunkSize, PAGE), MAX_CHUNK);
      address = alignForward(this.chunkEnd, Math.max(align, PAGE));
      this.chunkSize = alignForward(Math.max(room, usual), WORD);
      this.chunkEnd = address + this.chunkSize;
    }
    this.next = address + room;
    if (this.next > this.space.address + this.space.size)
      this.space = new Space(address, Math.min(this.chunkEnd - address, Math.max(room, this.spaceSize)));
    const block = new Block(id, this.space, (address - this.space.address) | 0, size | 0, isReadOnly);
    this.blocks.push(block);
    return block;
  }

  /** The block, dead or alive, that `address` is in or just past. */
  find(address: number): Block | null {
    const block = blockBefore(this.blocks, address);
    return block?.contains(address, 0) ? block : null;
  }
}
