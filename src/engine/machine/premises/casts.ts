/**
 * Pointers that were cast. Zig lets any memory be reused as any type, so only what relies on the layout of an
 * auto-layout struct is reported: reading one that was never put there, or writing one over a value that is read later.
 */
import type { CastPremise } from '../../ir/premises.ts';
import type { Block, Watch } from '../../memory/block.ts';
import { Pointer } from '../../memory/datum.ts';
import type { Instant } from '../../memory/history.ts';
import type { Held, WrongPointerType } from '../../memory/type-incidents.ts';
import { layoutOf, pointerAlign, sizeOf } from '../../types/layout.ts';
import type { StructType, Type } from '../../types/type.ts';
import type { Machine } from '../machine.ts';
import { hasPart, isRaw, nestAt, plainlyHolds } from './contents.ts';
import { misaligned } from './misaligned.ts';
import { asBytes, isMadeElsewhere, isReordered, noteAsBytes, wasSeenAsBytes } from './raw-bytes.ts';
import { hasView, isGuess, View, viewOf, type Making, type Viewer } from './view.ts';

/** Only so much of each write is remembered. After a longer one, any read of that struct passes. */
const MAX_NOTED_BYTES = 64;

function structIn(type: Type): StructType | null {
  if (type.kind === 'array') return structIn(type.child);
  return type.kind === 'struct' && type.containerLayout === 'auto' && sizeOf(type) > 0 ? type : null;
}

const holds = (block: Block, { type, offset }: Held): boolean =>
  nestAt(block, offset).values.some((value) => value.type === type && value.offset === offset);

interface Overwrite {
  readonly incident: WrongPointerType;
  readonly at: Instant;
}

/** The bytes of a block that were last written as a struct that it doesn't hold. */
class Overwrites implements Watch {
  readonly seesReads = true;
  readonly byOffset = new Map<number, Overwrite>();

  private constructor(
    private readonly machine: Machine,
    private readonly block: Block,
  ) {}

  static in(block: Block): Overwrites | undefined {
    return block.watches?.find((watch) => watch instanceof Overwrites);
  }

  static add(machine: Machine, incident: WrongPointerType, offset: number, size: number): void {
    const { block } = incident;
    let overwrites = Overwrites.in(block);
    if (!overwrites) block.watch((overwrites = new Overwrites(machine, block)));
    const overwrite = { incident, at: machine.now() };
    for (let done = 0; done < Math.min(size, MAX_NOTED_BYTES); done++)
      overwrites.byOffset.set(offset + done, overwrite);
  }

  within(offset: number, size: number): number[] {
    const { byOffset } = this;
    if (size > byOffset.size) return [...byOffset.keys()].filter((byte) => byte >= offset && byte < offset + size);
    return Array.from({ length: size }, (_, done) => offset + done).filter((byte) => byOffset.has(byte));
  }

  notice(via: Block, offset: number, size: number, isWrite: boolean): void {
    if (hasView(via, (view) => view instanceof CastView)) return;
    for (const byte of this.within(offset, size)) {
      const { incident, at } = this.byOffset.get(byte)!;
      const { cast, held } = incident;
      // A pool that keeps links in its free items may copy those items whole.
      const isCopy = size > sizeOf(held!.type) || (size === sizeOf(held!.type) && !isBlind(cast));
      if (isWrite) this.byOffset.delete(byte);
      else if (!isCopy) return this.machine.raise(incident, at);
    }
    if (this.byOffset.size === 0) this.block.unwatch(this);
  }
}

/** Whether the cast couldn't see what is there, as opposed to reusing it on purpose. */
const isBlind = ({ from, field }: CastPremise): boolean => field !== undefined || from?.kind === 'opaque';

class CastView extends View {
  constructor(
    making: Making,
    private readonly cast: CastPremise,
    private readonly type: StructType,
    private readonly held: Held | null,
  ) {
    super(making);
  }

  notice(_via: Block, offset: number, size: number, isWrite: boolean): void {
    const { machine, cast, type, held } = this;
    const start = this.pointer.offset;
    const isSingle = cast.to.size === 'one' && cast.to.child === type;
    const item = Math.floor((offset - start) / sizeOf(type));
    const wanted = { type, offset: start + item * sizeOf(type) };
    if ((isSingle && item !== 0) || this.isThere(wanted, offset, size)) return;
    const incident = {
      kind: 'wrong-pointer-type',
      ...this.reach(offset, isWrite),
      cast,
      size,
      wanted,
      held,
      start,
    } as const;
    if (isWrite && held) Overwrites.add(machine, incident, offset, size);
    // Memory that is reused on purpose may be moved, and read as the struct in its new place.
    if (isWrite && (!held || !isBlind(cast) || size > MAX_NOTED_BYTES)) noteAsBytes(machine, type);
    if (!isWrite && this.isForeign(wanted, offset, size)) machine.raise(incident);
  }

  /** Whether the access stays in one field, a container, that the memory does hold at that place. */
  private isThere(wanted: Held, offset: number, size: number): boolean {
    const { offsets } = layoutOf(this.type);
    return this.type.shape().fields.some(({ type, name }, index) => {
      const field = { type, offset: wanted.offset + offsets[index] };
      const isReached = offset >= field.offset && offset + size <= field.offset + sizeOf(type);
      const isCastFrom = name === this.cast.field || (type === this.cast.from && type.kind === 'struct');
      return isReached && isCastFrom && holds(this.block, field);
    });
  }

  /** Undefined bytes are for another finding. */
  private isForeign(wanted: Held, offset: number, size: number): boolean {
    const { block, machine } = this;
    const { space, index } = block;
    if (space.bytes.subarray(space.size + index + offset, space.size + index + offset + size).every((mask) => !mask))
      return false;
    if (this.held) return !wasSeenAsBytes(machine, wanted.type) && !Overwrites.in(block)?.within(offset, size).length;
    const { erased, puns } = machine.program;
    const unwatched = puns.map(({ to }) => to).filter((to) => !structIn(to));
    return isMadeElsewhere(machine, block, wanted, [...erased, ...unwatched]);
  }
}

/** What is where a struct should be: null for raw memory, undefined if all is well or may be. */
function misfit(
  machine: Machine,
  block: Block,
  wanted: Held & { type: StructType },
  cast: CastPremise,
): Held | null | undefined {
  const { type, offset } = wanted;
  const fieldOffset = layoutOf(type).offsets[type.shape().indexOf.get(cast.field ?? '') ?? -1] ?? 0;
  const { values, isKnown } = nestAt(block, offset + fieldOffset);
  if (!isKnown || block.children || holds(block, wanted)) return undefined;
  const covers = (value: Held): boolean =>
    value.offset <= offset && offset + sizeOf(type) <= value.offset + sizeOf(value.type);
  if (values.some((value, depth) => isRaw(value.type) && (depth === 0 || covers(value))))
    return isReordered(type) ? null : undefined;
  const items = values.filter(({ type }) => type.kind !== 'array');
  const held = cast.field
    ? items.findLast((item) => item.type.kind === 'struct' && item.type !== cast.from)
    : undefined;
  const found = held ?? items.find((item) => item.offset === offset) ?? items.at(-1);
  // The bytes of the struct may have been copied into an integer or an `extern` struct.
  const isRoom =
    found && (found.type.kind === 'int' || ('containerLayout' in found.type && found.type.containerLayout !== 'auto'));
  const isCopiedOut = machine.program.puns.some(({ from }) => hasPart(from, (part) => part === type));
  return isRoom && isCopiedOut ? undefined : found;
}

export function castViewer(cast: CastPremise, isChecked: boolean): Viewer {
  const type = structIn(cast.to.child);
  const isBytes = cast.to.child.kind === 'int' || isRaw(cast.to.child);
  const align = isChecked ? 1 : pointerAlign(cast.to);
  return (making) => {
    const { offset, address } = making.pointer;
    let { block } = making.pointer;
    for (let view; (view = viewOf(block)) && !view.survivesCast?.(cast.to, offset);) block = block.aliasOf!;
    const pointer = block === making.pointer.block ? making.pointer : new Pointer(block, offset);
    if (address % align !== 0) return misaligned({ ...making, pointer }, cast.to, true);
    if (isGuess(pointer) && type) noteAsBytes(making.machine, type);
    if (isGuess(pointer)) return pointer;
    if (!type) return isBytes ? asBytes({ ...making, pointer }, cast) : pointer;
    if (plainlyHolds(block.real, type, offset)) return pointer;
    const held = misfit(making.machine, block.real, { type, offset }, cast);
    return held === undefined ? pointer : new CastView({ ...making, pointer }, cast, type, held).pointer;
  };
}
