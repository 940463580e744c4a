/** The struct that `@fieldParentPtr` took a block to be part of. */
import type { Block } from '../memory/block.ts';
import { friendlyName } from '../trace/type-names.ts';
import { layoutOf } from '../types/layout.ts';
import type { MissingParent } from './views.ts';
import type { Program } from '../ir/program.ts';
import { placeIn } from '../trace/places.ts';

/** From the step after it was sought. */
export function missingParentOf(program: Program, { soughtParent }: Block, step: number): MissingParent | undefined {
  if (!soughtParent || soughtParent.at.step >= step) return undefined;
  const { type, field, at } = soughtParent;
  const { offsets } = layoutOf(type);
  const fields = type
    .shape()
    .fields.map(({ name, type: own, isComptime }, index) => ({ name, type: friendlyName(own), isComptime, index }))
    .filter(({ isComptime }) => !isComptime)
    .sort((a, b) => offsets[a.index] - offsets[b.index])
    .map(({ name, type: own }) => ({ name, type: own }));
  return { type: friendlyName(type), field, fields, ...placeIn(program, at.site) };
}
