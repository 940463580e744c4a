/** The fields and indexes that lead to some bytes of a block. */
import type { Block, Column } from '../memory/block.ts';
import { roleOfColumn } from '../stdlib/known/fields.ts';
import { isPublicField } from '../stdlib/known/kinds.ts';
import { layoutOf, sizeOf } from '../types/layout.ts';
import type { Field, Type, UnionType } from '../types/type.ts';
import { typeOf } from './blocks.ts';

export type Path = (string | number)[];

/** One level down from a value: the field, element or payload that holds some bytes. */
export interface Part {
  /** Null for an optional's payload. */
  readonly key: string | number | null;
  readonly type: Type;
  readonly offset: number;
}

/** For a union at an offset in the block: its active field, which only a moment in the run can tell. */
export type Variants = (type: UnionType, offset: number) => Field | undefined;

function elementAround(element: Type, offset: number, size: number): Part | null {
  const stride = sizeOf(element);
  if (stride === 0 || (offset % stride) + size > stride) return null;
  return { key: Math.floor(offset / stride), type: element, offset: offset - (offset % stride) };
}

export function partAround(type: Type, offset: number, size: number): Part | null {
  if (type.kind === 'array') return elementAround(type.child, offset, size);
  if (type.kind === 'optional') return { key: null, type: type.child, offset: 0 };
  if (type.kind !== 'struct' || type.containerLayout === 'packed') return null;
  const { offsets } = layoutOf(type);
  for (const [index, field] of type.shape().fields.entries()) {
    const inner = offset - offsets[index];
    if (field.isComptime || inner < 0 || inner + Math.max(size, 1) > sizeOf(field.type)) continue;
    return { key: type.isTuple ? index : field.name, type: field.type, offset: offsets[index] };
  }
  return null;
}

function variantAround(type: UnionType, field: Field | undefined, offset: number, size: number): Part | null {
  const { payloadOffset } = layoutOf(type);
  const holds = field && offset >= payloadOffset && offset + size <= payloadOffset + sizeOf(field.type);
  return holds ? { key: field.name, type: field.type, offset: payloadOffset } : null;
}

/** The outermost value of a block that holds some bytes: the whole, or one element of an allocation. */
export function outermostPart(block: Block, offset: number, size: number): Part | null {
  const type = typeOf(block);
  if (type) return { key: null, type, offset: 0 };
  const { element, columns } = block.allocation ?? {};
  return element && !columns ? elementAround(element, offset, size) : null;
}

/**
 * From the outermost down, each with its offset in the block. They stop at the first that is no more than the bytes,
 * or is of type `wanted`, and at std's private fields. Without `variants` they stop at a union too.
 */
function partsTo(block: Block, offset: number, size: number, wanted: Type | null, variants?: Variants): Part[] {
  const parts: Part[] = [];
  for (let part = outermostPart(block, offset, size); part;) {
    parts.push(part);
    const { type, offset: start } = part;
    if (offset === start && (wanted ? type === wanted : sizeOf(type) <= size)) break;
    const next: Part | null =
      type.kind === 'union'
        ? variantAround(type, variants?.(type, start), offset - start, size)
        : partAround(type, offset - start, size);
    const isHidden = typeof next?.key === 'string' && !isPublicField(type, next.key);
    part = next && !isHidden ? { ...next, offset: start + next.offset } : null;
  }
  return parts;
}

export function pathInBlock(
  block: Block,
  offset: number,
  size: number,
  wanted: Type | null = null,
  variants?: Variants,
): Path {
  return partsTo(block, offset, size, wanted, variants).flatMap(({ key }) => key ?? []);
}

/** The smallest value with a name that holds some bytes. */
export function valueAround(
  block: Block,
  offset: number,
  size: number,
  variants?: Variants,
): Pick<Part, 'type' | 'offset'> | null {
  const part = partsTo(block, offset, size, null, variants).findLast(({ key }, index) => key !== null || index === 0);
  return part ? { type: part.type, offset: part.offset } : null;
}

/** Whether a path leads to this very value, and not only to one that holds it. */
export function hasPath(block: Block, offset: number, type: Type, variants?: Variants): boolean {
  const part = partsTo(block, offset, sizeOf(type), type, variants).at(-1);
  return part?.type === type && (part.key !== null || part.type === typeOf(block));
}

export function columnAt(block: Block, offset: number): Column | undefined {
  return block.allocation?.columns?.find(
    (column) => offset >= column.offset && offset < column.offset + column.count * sizeOf(column.type),
  );
}

/** For a place in a hash map's storage. */
export function roleInMap(block: Block, offset: number): 'key' | 'value' | undefined {
  return roleOfColumn(columnAt(block, offset)?.name ?? '');
}

/** The values that a byte is in, outermost first, each with its offset in the block. */
export function valuesAround(block: Block, offset: number): Part[] {
  const parts: Part[] = [];
  for (let part = outermostPart(block, offset, 1); part;) {
    parts.push(part);
    const next: Part | null = partAround(part.type, offset - part.offset, 1);
    part = next && { ...next, offset: part.offset + next.offset };
  }
  return parts;
}

export const typesAround = (block: Block, offset: number): Type[] =>
  valuesAround(block, offset).map(({ type }) => type);
