/** Many-item pointers that were made from an array or a slice. */
import type { ElementsPremise } from '../../ir/premises.ts';
import type { Block } from '../../memory/block.ts';
import type { Datum } from '../../memory/datum.ts';
import type { FieldOverrun, Held } from '../../memory/type-incidents.ts';
import { sizeOf } from '../../types/layout.ts';
import type { PointerType, Type } from '../../types/type.ts';
import { immediateOf } from '../lower/constants.ts';
import { isRaw, itemTypeOf, nestAt, readerOf } from './contents.ts';
import { hasView, isGuess, View, type Making, type Viewer } from './view.ts';

type Field = FieldOverrun['field'];

class FieldView extends View {
  constructor(
    making: Making,
    private readonly field: Field,
    private readonly isTerminated: boolean,
  ) {
    super(making);
  }

  /** A cast to a struct may well be meant to reach what lies around the field. */
  override survivesCast({ size, child }: PointerType): boolean {
    return size !== 'one' && child.kind !== 'struct';
  }

  notice(_via: Block, offset: number, size: number, isWrite: boolean): void {
    const { field, isTerminated } = this;
    const end = field.offset + field.size;
    if (offset >= field.offset && offset + size <= end) return;
    const outside = offset < field.offset ? offset : Math.max(offset, end);
    this.machine.raise({ kind: 'field-overrun', ...this.reach(outside, isWrite), field, isTerminated });
  }
}

class TerminatedView extends View {
  private isExtended = false;

  constructor(
    making: Making,
    private readonly first: Held,
    private readonly length: number,
    private readonly sentinel: Datum,
  ) {
    super(making);
  }

  notice(_via: Block, offset: number, size: number, isWrite: boolean): void {
    const { first, length, block } = this;
    const end = first.offset + length * sizeOf(first.type);
    if (offset + size <= end) return;
    // Whoever writes there is making the text longer.
    this.isExtended ||= isWrite;
    if (this.isExtended || offset > end || readerOf(block)(end, first.type) === this.sentinel) return;
    this.machine.raise({ kind: 'unterminated-slice', ...this.reach(end, false), first, length });
  }
}

const innermost = (type: Type): Type => (type.kind === 'array' ? innermost(type.child) : type);

/** The array field that some elements lie in. One of a single element is exempt: that is C's way to say that more follow. */
function fieldAround(block: Block, { element, isField }: ElementsPremise, offset: number, size: number): Field | null {
  const item = itemTypeOf(block);
  if (!item || item.kind === 'int' || isRaw(item)) return isField && size > sizeOf(element) ? { offset, size } : null;
  const { values } = nestAt(block, offset);
  const index = values.findLastIndex(
    ({ type }, at) =>
      type.kind === 'array' && values[at - 1]?.type.kind === 'struct' && innermost(type) === innermost(element),
  );
  if (index < 0) return null;
  const field = { offset: values[index].offset, size: sizeOf(values[index].type) };
  const isInside = offset + size <= field.offset + field.size;
  return isInside && field.size > sizeOf(element) ? field : null;
}

export function elementsViewer(premise: ElementsPremise): Viewer {
  const { element } = premise;
  const sentinel = premise.sentinel === undefined ? undefined : immediateOf(element, premise.sentinel);
  const isTerminated = typeof sentinel === 'number';
  return (making, length) => {
    let { pointer } = making;
    if (typeof length !== 'number' || sizeOf(element) === 0 || isGuess(pointer)) return pointer;
    const { offset } = pointer;
    const size = length * sizeOf(element);
    const field = size > 0 ? fieldAround(pointer.block.real, premise, offset, size) : null;
    if (field && !hasView(pointer.block, (view) => view instanceof FieldView))
      pointer = new FieldView(making, field, isTerminated).pointer;
    // Running off the end of a whole field is told as that.
    if (!isTerminated || (field?.offset === offset && field.size === size) || (size === 0 && premise.isField))
      return pointer;
    return new TerminatedView({ ...making, pointer }, { type: element, offset }, length, sentinel).pointer;
  };
}
