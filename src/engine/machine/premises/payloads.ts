/** Pointers into the payload of an optional, an error union or a union. */
import type { PayloadPremise } from '../../ir/premises.ts';
import type { Block } from '../../memory/block.ts';
import { Pointer, type Datum } from '../../memory/datum.ts';
import type { Held } from '../../memory/type-incidents.ts';
import { sizeOf } from '../../types/layout.ts';
import type { PointerType } from '../../types/type.ts';
import type { Frame } from '../frame.ts';
import { readerOf, tagOf } from './contents.ts';
import { isGuess, View, type Making, type Viewer } from './view.ts';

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

const IN_PLACE = new Set(['structInit', 'arrayInit', 'if', 'switch', 'block']);

class PayloadView extends View {
  constructor(
    making: Making,
    private readonly whole: Held,
    private readonly tag: Datum,
  ) {
    super(making);
  }

  override survivesCast({ child }: PointerType, offset: number): boolean {
    return child !== this.whole.type && this.isInside(offset, sizeOf(child));
  }

  private isInside(offset: number, size: number): boolean {
    return offset >= this.whole.offset && offset + size <= this.whole.offset + sizeOf(this.whole.type);
  }

  notice(_via: Block, offset: number, size: number, isWrite: boolean): void {
    const { machine, whole, tag } = this;
    const now = tagOf(readerOf(this.block), whole);
    if (now === tag || now === null || !this.isInside(offset, size)) return;
    if (!isWrite && whole.type.kind === 'union' && isInInitializer(machine.frame)) return;
    machine.raise({ kind: 'stale-payload', ...this.reach(offset, isWrite), whole, tag });
  }
}

export const payloadViewer =
  (premise: PayloadPremise): Viewer =>
  (making, holder) => {
    const { pointer } = making;
    const block = pointer.block.real;
    if (!(holder instanceof Pointer) || block.isReadOnly || isGuess(pointer)) return pointer;
    const whole = { type: premise.whole, offset: holder.offset };
    const tag = block.contains(holder.address, sizeOf(whole.type)) ? tagOf(readerOf(block), whole) : null;
    return tag === null ? pointer : new PayloadView(making, whole, tag).pointer;
  };
