/** Tells from an `Allocator` which of std's it is. */
import type { Datum, Pointer } from '../../memory/datum.ts';
import { allocatorFields } from '../../stdlib/known/fields.ts';
import type { ContainerType, Type } from '../../types/type.ts';
import { Aggregate, functionIn, type Cell } from '../../types/value.ts';
import { pointerAt } from '../quick/formats.ts';
import { cellAt, isPlainBytes } from './plain.ts';

export interface Recognised<Layout> {
  readonly context: Pointer;
  readonly table: Pointer;
  readonly layout: Layout;
}

/** The type that declares all the functions of a `vtable`, if one does. */
function implementerOf(table: Cell): ContainerType | null {
  const functions = table.storage === 'constant' && table.value instanceof Aggregate ? table.value.elements : [];
  const [first = null, ...others] = functions.map((each) => functionIn(each)?.container);
  return others.every((other) => other === first) ? first : null;
}

/** `layoutOf` takes the type that implements an allocator, and gives null for one that isn't wanted. */
export function recogniser<Layout>(
  allocatorType: Type,
  layoutOf: (implementer: ContainerType) => Layout | null,
): (allocator: Datum) => Recognised<Layout> | null {
  const { context: contextField, table: tableField } = allocatorFields(allocatorType);
  const layouts = new WeakMap<Cell, Layout | null>();
  return (allocator) => {
    if (!isPlainBytes(allocator)) return null;
    const { space, index } = allocator;
    const cell = cellAt(space, index + tableField.offset);
    if (cell === null) return null;
    let layout = layouts.get(cell);
    if (layout === undefined) {
      const implementer = implementerOf(cell);
      layouts.set(cell, (layout = implementer && layoutOf(implementer)));
    }
    const context = layout && pointerAt(space, index + contextField.offset);
    return layout && context ? { context, table: pointerAt(space, index + tableField.offset)!, layout } : null;
  };
}
