/** What a block holds, by its type. */
import type { Block } from '../memory/block.ts';
import { stdCalleeAt } from '../memory/history.ts';
import { isArgumentText } from '../stdlib/known/arguments.ts';
import { isAllocatorCode } from '../stdlib/known/functions.ts';
import { isAllocatorState } from '../stdlib/known/kinds.ts';
import { pointerIn } from '../types/classify.ts';
import { U8 } from '../types/construct.ts';
import { layoutOf, sizeOf } from '../types/layout.ts';
import type { PointerType, Type } from '../types/type.ts';
import { LooseValue } from './loose-value.ts';

/** The type of a variable, a constant, or an allocation of one item. */
export function typeOf(block: Block): Type | null {
  if (block instanceof LooseValue) return block.type;
  const { slot, cell, allocation } = block;
  return slot?.type ?? cell?.type ?? (allocation?.isSingle ? allocation.element : null);
}

/** An allocation lies where the block that it was cut from does. */
export function segmentOf(block: Block): 'static' | 'stack' | 'heap' {
  if (block.allocation?.parent) return segmentOf(block.allocation.parent);
  return block.cell ? 'static' : block.slot ? 'stack' : 'heap';
}

/** Its bytes never change, so the journal doesn't have them. */
export const isConstant = (block: Block): boolean =>
  block instanceof LooseValue || (block.isReadOnly && !!block.cell) || isArgumentText(block.cell);

/** An allocator's own state, or raw memory that an allocator took for itself. */
export function isBookkeeping(block: Block): boolean {
  const type = typeOf(block);
  if (type) return isAllocatorState(type);
  const { element, firstCut, born } = block.allocation ?? {};
  // A writer's buffer has no type either, but nothing is cut from it.
  return element === null && !!born && (firstCut === born.step || isAllocatorCode(stdCalleeAt(born.site)?.stdFile));
}

export const variableName = (block: Block): string | null => block.slot?.name ?? block.cell?.name ?? null;

export function isText(type: Type | null): boolean {
  return type?.kind === 'array' && type.child === U8;
}

/** As opposed to a constant such as `&.{ 30, 41 }`, which has no sentinel. */
export function isStringLiteral({ cell }: Block): boolean {
  return cell?.name === null && cell.type.kind === 'array' && isText(cell.type) && cell.type.sentinel === 0n;
}

/** The pointer or slice that starts at `offset`, looking through structs, arrays and optionals. */
export function pointerAt(type: Type | null | undefined, offset: number): PointerType | null {
  if (!type || sizeOf(type) === 0) return null;
  if (type.kind === 'array') return pointerAt(type.child, offset % Math.max(sizeOf(type.child), 1));
  if (type.kind !== 'struct' || type.containerLayout === 'packed') return offset === 0 ? pointerIn(type) : null;
  const { offsets } = layoutOf(type);
  const { fields } = type.shape();
  const index = fields.findIndex(
    (field, at) => !field.isComptime && offset >= offsets[at] && offset < offsets[at] + sizeOf(field.type),
  );
  return index < 0 ? null : pointerAt(fields[index].type, offset - offsets[index]);
}
