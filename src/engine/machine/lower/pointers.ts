/** Pointer arithmetic and slices. Nothing here accesses memory. */
import type { ElementPointer, MakeSlice, OffsetPointer } from '../../ir/instructions.ts';
import { advance, lengthOfSlice, narrow, Pointer, pointerOfSlice, Slice, type Datum } from '../../memory/datum.ts';
import { sizeOf } from '../../types/layout.ts';
import { definedInteger } from '../defined.ts';
import type { Builder, Indexing } from './builder.ts';
import { baseOf, sliceBehind } from './usage.ts';

/** Making the pointer is no fault yet, but it explains the one that using it may be. */
function noteParent(builder: Builder, instruction: OffsetPointer, parent: NonNullable<OffsetPointer['parent']>): void {
  const { base, offset } = baseOf(instruction);
  const register = builder.use(base);
  const size = sizeOf(parent.type);
  builder.emit((r, _frame, machine) => {
    const pointer = r[register];
    if (!(pointer instanceof Pointer)) return;
    const [block, start] = [pointer.block.real, pointer.offset + offset];
    if (start < 0 || start + size > block.size) block.soughtParent ??= { ...parent, at: machine.now() };
  });
}

export function lowerOffsetPointer(builder: Builder, instruction: OffsetPointer): void {
  if (instruction.parent) noteParent(builder, instruction, instruction.parent);
  if (!builder.usage.needed.has(instruction)) return;
  const { base, offset } = baseOf(instruction);
  const pointer = builder.use(base);
  if (offset === 0) return void builder.define(instruction, pointer);
  const result = builder.define(instruction);
  builder.emit((r) => {
    r[result] = advance(r[pointer], offset);
  });
  builder.sketch('offset', [result, pointer, offset]);
}

/** The element's offset in the block of `from`; NaN unless all is plain and the index in bounds. */
export function plainOffset(r: Datum[], from: Pointer, { index, length, stride }: Indexing): number {
  const count = r[index];
  const limit = lengthOfSlice(r[length]);
  return typeof count === 'number' && typeof limit === 'number' && count < limit ? from.offset + count * stride : NaN;
}

export function lowerElementPointer(builder: Builder, instruction: ElementPointer): void {
  const pointer = builder.use(sliceBehind(instruction.pointer));
  const index = builder.use(instruction.index);
  const result = builder.define(instruction);
  const { stride } = instruction;
  const { last } = builder;
  const isChecked = last?.kind === 'bounds' && last.index === index && builder.isAtLastSite();
  const checkBounds = isChecked ? builder.takeBack() : null;
  const indexing = { pointer, index, length: isChecked ? last.length : builder.immediate(Infinity), stride };
  builder.emit((r, frame, machine) => {
    const from = pointerOfSlice(r[pointer]);
    if (from instanceof Pointer) {
      const offset = plainOffset(r, from, indexing);
      if ((offset | 0) === offset) {
        r[result] = new Pointer(from.block, offset | 0);
        return;
      }
    }
    checkBounds?.(r, frame, machine);
    r[result] = advance(from, narrow(BigInt(definedInteger(machine, r[index], 'index')) * BigInt(stride)));
  });
  builder.sketch('element', [result, pointer, index, indexing.length, stride]);
  builder.last = { kind: 'element', register: result, indexing };
}

export function lowerMakeSlice(builder: Builder, instruction: MakeSlice): void {
  const pointer = builder.use(instruction.pointer);
  const length = builder.use(instruction.length);
  const result = builder.define(instruction);
  builder.emit((r) => {
    r[result] = new Slice(r[pointer], r[length]);
  });
  builder.sketch('makeSlice', [result, pointer, length]);
}
