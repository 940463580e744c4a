/** Pointers into the payload of an optional, an error union or a union. */
import type { PayloadPremise } from '../../ir/premises.ts';
import type { Block } from '../../memory/block.ts';
import { Pointer, type Datum } from '../../memory/datum.ts';
import type { Held } from '../../memory/type-incidents.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import type { PointerType } from '../../types/type.ts';
import type { Frame } from '../frame.ts';
import { readerOf, tagOf } from './contents.ts';
import { isGuess, View, type Making, type Viewer } from './view.ts';

const IN_PLACE = new Set(['structInit', 'arrayInit', 'if', 'switch', 'block']);

/**
 * `state = .{ .done = running.count }` may set the tag first, and the old payload is still there to read. If it
 * isn't, that is for the hint about overlapping results to tell.
 */
function isInInitializer(frame: Frame): boolean {
  for (let at = frame.user; at; at = at.caller?.user ?? null) {
    const { statement, expression } = at.site ?? {};
    const value = statement?.kind === 'assign' && !statement.operator ? statement.value : null;
    if (value && expression && expression.start > value.start && IN_PLACE.has(value.kind)) return true;
  }
  return false;
}

class PayloadView extends View {
  /** Where the tag is in the block's space and what it was, if it is one byte. That is quick to compare. */
  private readonly tagByte: { readonly index: number; readonly value: number } | null;

  constructor(
    making: Making,
    private readonly whole: Held,
    private readonly tag: Datum,
  ) {
    super(making);
    const { type, offset } = whole;
    const { tagOffset } = layoutOf(type);
    const isByte = type.kind === 'union' ? sizeOf(type.shape().tag!) === 1 : type.kind === 'optional';
    const index = this.block.index + offset + (tagOffset ?? 0);
    this.tagByte = isByte && tagOffset !== null ? { index, value: this.block.space.bytes[index] } : null;
  }

  private get isUnchanged(): boolean {
    const { tagByte } = this;
    return tagByte !== null && this.block.space.bytes[tagByte.index] === tagByte.value;
  }

  /** Takes over for a new view if it is just like that would be, as in each round of a loop. */
  renew({ pointer, made }: Making, offset: number): Pointer | null {
    const { block } = this.pointer;
    if (block.aliasOf !== pointer.block || made.site !== this.made.site || offset !== this.whole.offset) return null;
    if (!this.isUnchanged) return null;
    this.made = made;
    return new Pointer(block, pointer.offset);
  }

  override survivesCast({ child }: PointerType, offset: number): boolean {
    return child !== this.whole.type && this.isInside(offset, sizeOf(child));
  }

  private isInside(offset: number, size: number): boolean {
    return offset >= this.whole.offset && offset + size <= this.whole.offset + sizeOf(this.whole.type);
  }

  notice(_via: Block, offset: number, size: number, isWrite: boolean): void {
    if (this.isUnchanged) return;
    const { machine, whole, tag } = this;
    const now = tagOf(readerOf(this.block), whole);
    if (now === tag || now === null || !this.isInside(offset, size)) return;
    if (!isWrite && whole.type.kind === 'union' && isInInitializer(machine.frame)) return;
    machine.raise({ kind: 'stale-payload', ...this.reach(offset, isWrite), whole, tag });
  }
}

const latestViews = new WeakMap<Block, PayloadView>();

export const payloadViewer =
  (premise: PayloadPremise): Viewer =>
  (making, holder) => {
    const { pointer } = making;
    const block = pointer.block.real;
    if (!(holder instanceof Pointer) || block.isReadOnly || isGuess(pointer)) return pointer;
    const renewed = latestViews.get(block)?.renew(making, holder.offset);
    if (renewed) return renewed;
    const whole = { type: premise.whole, offset: holder.offset };
    const tag = block.contains(holder.address, sizeOf(whole.type)) ? tagOf(readerOf(block), whole) : null;
    if (tag === null) return pointer;
    const view = new PayloadView(making, whole, tag);
    latestViews.set(block, view);
    return view.pointer;
  };
