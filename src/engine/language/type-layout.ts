/** Where a type keeps what, for the reader. */
import { friendlyName } from '../trace/type-names.ts';
import { hasDefinedLayout, isPacked, isSlice } from '../types/classify.ts';
import { bitSizeOf, layoutOf, sizeOf } from '../types/layout.ts';
import type { Type } from '../types/type.ts';
import type { LayoutRow, TypeLayout } from './api.ts';
import { labelOf } from './labels.ts';

function partsOf(type: Type): LayoutRow[] {
  const { offsets, payloadOffset, tagOffset } = layoutOf(type);
  const measure = isPacked(type) ? bitSizeOf : sizeOf;
  const part = (name: string, of: Type, offset: number): LayoutRow => ({
    offset,
    size: measure(of),
    label: `${name}: ${friendlyName(of)}`,
  });
  const tag = (label: string, size: number): LayoutRow[] =>
    tagOffset === null ? [] : [{ offset: tagOffset, size, label }];
  if (isSlice(type)) return ['ptr', 'len'].map((label, index) => ({ offset: 8 * index, size: 8, label }));
  switch (type.kind) {
    case 'struct':
      return type
        .shape()
        .fields.flatMap((field, index) =>
          field.isComptime ? [] : part(type.isTuple ? `[${index}]` : labelOf(field.name), field.type, offsets[index]),
        );
    case 'union': {
      const { fields, tag: tagType } = type.shape();
      const payloads = fields.map((field) => part(labelOf(field.name), field.type, payloadOffset));
      return [
        ...payloads,
        ...tag(type.isTagged ? 'the tag' : 'a hidden tag, for safety checks', tagType ? sizeOf(tagType) : 0),
      ];
    }
    case 'optional':
      return tagOffset === null
        ? []
        : [part('the value', type.child, payloadOffset), ...tag('whether there is one', 1)];
    case 'error_union':
      return [part('the value', type.payload, payloadOffset), ...tag('the error', 2)];
    default:
      return [];
  }
}

/** Null for a type that takes no memory because it exists only at compile time, or whose size isn't known. */
export function typeLayout(type: Type): TypeLayout | null {
  const { size, align, isComptimeOnly } = layoutOf(type);
  if (isComptimeOnly || type.kind === 'opaque' || type.kind === 'noreturn') return null;
  const rows: LayoutRow[] = [];
  let end = 0;
  const padTo = (offset: number): unknown =>
    offset > end && rows.push({ offset: end, size: offset - end, label: null });
  for (const row of partsOf(type).sort((a, b) => a.offset - b.offset)) {
    padTo(row.offset);
    rows.push(row);
    end = Math.max(end, row.offset + row.size);
  }
  const unit = isPacked(type) ? 'bit' : 'byte';
  if (rows.length > 0) padTo(unit === 'bit' ? size * 8 : size);
  return { size, align, rows, unit, isOrderOpen: rows.length > 1 && !hasDefinedLayout(type) };
}
