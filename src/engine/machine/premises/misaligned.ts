/** Pointers whose address their type rules out. Holding one is no fault yet. */
import type { Block } from '../../memory/block.ts';
import type { Pointer } from '../../memory/datum.ts';
import type { PointerType } from '../../types/type.ts';
import { hasView, View, type Making } from './view.ts';

class MisalignedView extends View {
  constructor(
    making: Making,
    private readonly type: PointerType,
    private readonly isCast: boolean,
  ) {
    super(making);
  }

  notice(_via: Block, offset: number, _size: number, isWrite: boolean): void {
    const { type, isCast } = this;
    const start = this.pointer.offset;
    this.machine.raise({ kind: 'misaligned-access', ...this.reach(offset, isWrite), type, start, isCast });
  }
}

export function misaligned(making: Making, type: PointerType, isCast: boolean): Pointer {
  const isKnown = hasView(making.pointer.block, (view) => view instanceof MisalignedView);
  return isKnown ? making.pointer : new MisalignedView(making, type, isCast).pointer;
}
