/** A map's storage, which is a column of keys and one of values, as pairs. */
import type { Drawn, Picture } from './picture.ts';
import { pathToByte } from './targets.ts';
import type { Digest, ValueView } from './views.ts';

const MAX_ENTRIES = 32;
const NO_VALUE: ValueView = { kind: 'scalar', text: '{}', type: 'void', offset: 0, size: 0 };

/** The first entries, and any later one that a pointer is aimed at or that leads to a story's block. */
export function entriesIn(
  storage: Drawn,
  [keys, values]: readonly [string, string],
  capacity: number,
  isUsed: (slot: number) => boolean,
  { arrows, kept }: Picture,
): NonNullable<Digest['entries']> {
  const { block, builder, value } = storage;
  const viewOf = (column: string, slot: number): ValueView => {
    const array = value.kind === 'record' ? value.fields.find((field) => field.name === column)?.value : undefined;
    return (array?.kind === 'array' && builder.element(array, slot, true)) || NO_VALUE;
  };
  const slots = new Set<number>();
  for (let slot = 0; slot < capacity && slots.size < MAX_ENTRIES; slot++) if (isUsed(slot)) slots.add(slot);
  const paths = [
    ...arrows.flatMap(({ view: { target } }) => (target?.block === block.id ? [target.path] : [])),
    ...(kept.get(block.id) ?? []).map((offset) => pathToByte(storage, offset)),
  ];
  for (const [, slot] of paths) if (typeof slot === 'number' && slot < capacity && isUsed(slot)) slots.add(slot);
  return [...slots].sort((a, b) => a - b).map((slot) => ({ key: viewOf(keys, slot), value: viewOf(values, slot) }));
}
