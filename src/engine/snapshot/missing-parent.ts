/** The struct that `@fieldParentPtr` took a block to be part of. */
import type { Block } from '../memory/block.ts';
import { friendlyName } from '../trace/type-names.ts';
import { layoutOf } from '../types/layout.ts';
import type { MissingParent } from './views.ts';
import type { Program } from '../ir/program.ts';
import { typesAround } from '../trace/paths.ts';
import { placeIn } from '../trace/places.ts';

/** Null if the struct may be there after all: around what an allocator handed out, or elsewhere in the block. */
export function missingParentIn(block: Block): Block['soughtParent'] {
  const { soughtParent, allocation } = block;
  const isThere = soughtParent && typesAround(block, 0).includes(soughtParent.type);
  return isThere || allocation?.owner?.kind === 'custom' ? null : soughtParent;
}

/** From the step after it was sought. */
export function missingParentOf(program: Program, block: Block, step: number): MissingParent | undefined {
  const soughtParent = missingParentIn(block);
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
