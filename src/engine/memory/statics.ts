/** Gives the compiler's cells addresses and contents, each when the program first needs it. */
import { encode, type Image } from '../types/encoding.ts';
import { alignOf, sizeOf } from '../types/layout.ts';
import type { Type } from '../types/type.ts';
import { Aggregate, UNDEFINED, type Cell, type PointerValue, type Value } from '../types/value.ts';
import type { Block } from './block.ts';
import { codecOf, writePointer } from './codec.ts';
import { advance, narrow, Pointer, type Datum } from './datum.ts';
import { NOWHERE, Origin, siteAt, type Instant } from './history.ts';
import { MemoryLimit } from './incident.ts';
import type { Journal } from './journal.ts';
import { Segment } from './segment.ts';

const READ_ONLY_START = 0x100_0000;
const WRITABLE_START = 0x2000_0000;
const OPERANDS_START = 0x4000_0000;
const MAX_STATIC_BYTES = 256 << 20;

interface Typed {
  readonly type: Type;
  readonly value: Value;
}

/** std's tables are encoded once for all runs. */
const images = new WeakMap<Typed, { value: Value; image: Image }>();

function imageOf(source: Typed): Image {
  const { type, value } = source;
  const known = images.get(source);
  if (known?.value === value) return known.image;
  const image = encode(type, value);
  for (let index = 0; index < image.defined.length; index++) if (image.defined[index]) image.defined[index] = 0xff;
  images.set(source, { value, image });
  return image;
}

export class Statics {
  /** The user's variables that have an address, each thread's copies too. */
  readonly variables: Block[] = [];
  private readonly readOnly = new Segment(READ_ONLY_START, 1);
  private readonly writable = new Segment(WRITABLE_START, 1);
  private readonly operandArea = new Segment(OPERANDS_START, 0);
  private readonly blocks = new Map<Cell, Block>();
  private readonly numbered = new Map<number, Block>();
  private readonly threadBlocks = new Map<number, Map<Cell, Block>>();
  private readonly operands = new Map<Typed, Datum>();
  /** Reading a cell can throw and be tried again, so what is still to fill is kept here. */
  private readonly unfilled: { block: Block; source: Typed }[] = [];
  private total = 0;

  constructor(
    private readonly journal: Journal,
    private readonly nextId: () => number,
    private readonly onVariable: (block: Block) => void,
  ) {}

  blockOf(cell: Cell): Block {
    const block = this.place(cell);
    this.fillAll();
    return block;
  }

  /** Has it drawn at every step, even if it is a constant that nothing points at. */
  show(cell: Cell): void {
    const isNewConstant = cell.storage !== 'variable' && !this.variables.includes(this.place(cell));
    const block = this.blockOf(cell);
    if (isNewConstant) this.variables.push(block);
  }

  /** Without giving it an address. */
  existing(cell: Cell): Block | undefined {
    return this.blocks.get(cell);
  }

  threadBlockOf(cell: Cell, thread: number, step: number): Block {
    if (thread === 0) return this.blockOf(cell);
    let own = this.threadBlocks.get(thread);
    if (!own) this.threadBlocks.set(thread, (own = new Map()));
    let block = own.get(cell);
    if (!block) own.set(cell, (block = Object.assign(this.allocate(cell), { bornStep: step, thread })));
    this.fillAll();
    return block;
  }

  /** Ends a thread's copies of the `threadlocal` variables. */
  endThread(thread: number, at: Instant): void {
    for (const block of this.threadBlocks.get(thread)?.values() ?? []) {
      block.scopeEnd = at;
      block.setState('dead');
    }
  }

  /** A constant operand that needs memory, or points into it. */
  operand(constant: Typed): Datum {
    let datum = this.operands.get(constant);
    if (datum === undefined) {
      const block = this.operandArea.allocate(0, this.reserve(constant.type), 1, true);
      this.unfilled.push({ block, source: constant });
      this.fillAll();
      this.operands.set(constant, (datum = codecOf(constant.type).read(block.space, block.index)));
    }
    return datum;
  }

  byId(id: number): Block | null {
    return this.numbered.get(id) ?? null;
  }

  find(address: number): Block | null {
    return this.writable.find(address) ?? this.readOnly.find(address);
  }

  private reserve(type: Type): number {
    const size = type.kind === 'fn' ? 0 : sizeOf(type);
    this.total += size;
    if (this.total > MAX_STATIC_BYTES) throw new MemoryLimit(`static data passes ${MAX_STATIC_BYTES >> 20} MiB`);
    return size;
  }

  private place(cell: Cell): Block {
    let block = this.blocks.get(cell);
    if (!block) this.blocks.set(cell, (block = this.allocate(cell)));
    return block;
  }

  private allocate(cell: Cell): Block {
    const isVariable = cell.storage === 'variable';
    const size = this.reserve(cell.type);
    const id = isVariable && cell.location === null ? 0 : this.nextId();
    const segment = isVariable ? this.writable : this.readOnly;
    const block = segment.allocate(id, size, cell.align ?? alignOf(cell.type), !isVariable);
    block.cell = cell;
    if (id !== 0) this.numbered.set(id, block);
    if (isVariable && id !== 0) this.variables.push(block);
    if (isVariable) this.onVariable(block);
    if (size > 0) this.unfilled.push({ block, source: cell });
    return block;
  }

  private fillAll(): void {
    while (this.unfilled.length > 0) {
      const { block, source } = this.unfilled[this.unfilled.length - 1];
      const image = source.value === UNDEFINED ? null : imageOf(source);
      this.unfilled.pop();
      if (source.value instanceof Aggregate) block.spelling = source.value.spelling;
      this.fill(block, image);
    }
  }

  private fill(block: Block, image: Image | null): void {
    const { space, index, size, cell } = block;
    const isUsersVariable = block.id !== 0 && !block.isReadOnly;
    if (cell && isUsersVariable)
      space.undefine(
        index,
        size,
        new Origin('declared', 0, cell.location ? siteAt(cell.location) : NOWHERE, block.address),
      );
    if (!image) return;
    space.bytes.set(image.bytes, index);
    space.bytes.set(image.defined, space.size + index);
    for (const [offset, pointer] of image.pointers) writePointer(space, index + offset, this.pointerTo(pointer));
    if (isUsersVariable) this.journal.touch(block.id, space, index, size);
  }

  private pointerTo({ cell, offset }: PointerValue): Datum {
    return cell ? advance(new Pointer(this.place(cell), 0), narrow(offset)) : narrow(offset);
  }
}
