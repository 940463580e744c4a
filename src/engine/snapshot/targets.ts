/** Finds the exact field or element that a pointer points at. */
import { isPacked } from '../types/classify.ts';
import { bitSizeOf, layoutOf, sizeOf } from '../types/layout.ts';
import type { PointerType, Type } from '../types/type.ts';
import type { ArrayView, PointerTarget, ValuePath, ValueView } from './views.ts';
import type { ValueBuilder } from './values.ts';

export interface Aim {
  readonly offset: number;
  /** The bytes that it covers; 0 if the type doesn't say. */
  readonly size: number;
  /** The type of a single item that would match; null for a slice. */
  readonly item: Type | null;
  /** The type of the elements of a span that would match. */
  readonly element: Type | null;
  /** For a pointer into a packed value. */
  readonly bitOffset?: number;
}

export function aimOf({ size, child, bitRange }: PointerType, offset: number, length: number | undefined): Aim {
  if (size === 'slice') return { offset, size: (length ?? 0) * sizeOf(child), item: null, element: child };
  return {
    offset,
    size: sizeOf(child),
    item: child,
    element: size === 'one' && child.kind === 'array' ? child.child : null,
    bitOffset: bitRange?.bitOffset,
  };
}

const covers = (view: ValueView, { offset, size }: Aim): boolean =>
  offset >= view.offset && offset + size <= view.offset + view.size;

export function targetIn(builder: ValueBuilder, root: ValueView, aim: Aim): Omit<PointerTarget, 'block'> {
  const path: ValuePath = [];
  let view: ValueView | null = root;
  while (view) {
    const isExact = aim.item?.kind === 'opaque' || builder.typesOf.get(view)?.some((type) => type === aim.item);
    if (isExact && view.offset === aim.offset) break;
    const packed = view.kind === 'record' && builder.typesOf.get(view)?.find(isPacked);
    if (packed)
      return {
        path: [...path, ...packedPath(packed, 8 * (aim.offset - view.offset) + (aim.bitOffset ?? 0), aim.item)],
      };
    if (view.kind === 'array') {
      const stride = sizeOf(builder.elementTypeOf.get(view) as Type);
      const inner = aim.offset - view.offset;
      if (stride === 0 || inner < 0 || inner > view.size) break;
      const index = Math.floor(inner / stride);
      const isSpan = aim.element === builder.elementTypeOf.get(view) || (inner % stride) + aim.size > stride;
      if (isSpan || index === view.length)
        return { path, span: spanIn(builder, view, index, Math.ceil(aim.size / stride)) };
      path.push(index);
      view = builder.element(view, index);
    } else {
      const fields =
        view.kind === 'record' ? view.fields.filter(({ value }) => value.size > 0 && covers(value, aim)) : [];
      // An empty slice at the end of one field is also at the start of the next.
      const field =
        fields.find(({ value }) => aim.item === null && value.kind === 'array') ?? fields.at(aim.size === 0 ? -1 : 0);
      if (!field) break;
      path.push(field.name);
      view = field.value as ValueView;
    }
  }
  return { path };
}

/** This unfolds the elements that the byte is in. */
export function pathToByte({ builder, value }: { builder: ValueBuilder; value: ValueView }, offset: number): ValuePath {
  return targetIn(builder, value, { offset, size: 1, item: null, element: null }).path;
}

/** Empty unless a field of type `item` starts at that bit. */
function packedPath(type: Type, bit: number, item: Type | null): ValuePath {
  if (!isPacked(type)) return [];
  for (const [index, field] of type.shape().fields.entries()) {
    const inner = bit - (layoutOf(type).offsets[index] ?? 0);
    if (inner === 0 && field.type === item) return [field.name];
    const rest = inner >= 0 && inner < bitSizeOf(field.type) ? packedPath(field.type, inner, item) : [];
    if (rest.length > 0) return [field.name, ...rest];
  }
  return [];
}

function spanIn(builder: ValueBuilder, array: ArrayView, start: number, length: number): PointerTarget['span'] {
  builder.element(array, start);
  return { start, length: Math.min(length, array.length - start) };
}
