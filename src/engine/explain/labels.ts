/** Names for blocks and their parts, in the user's own words. */
import type { Block } from '../memory/block.ts';
import { NOWHERE, type Activation } from '../memory/history.ts';
import { code, say, type Prose } from '../prose.ts';
import { blockNumber } from '../trace/block-numbers.ts';
import { isStringLiteral, variableName } from '../trace/blocks.ts';
import type { Past } from '../trace/past.ts';
import { columnAt, pathInBlock, roleInMap, type Variants } from '../trace/paths.ts';
import { friendlyName } from '../trace/type-names.ts';
import type { Type } from '../types/type.ts';
import { byteCount, functionLabel } from './words.ts';
import { lineLabel } from './lines.ts';

/** The frame that a local is in. */
export const ownerLabel = ({ activation }: Block): Prose =>
  activation ? functionLabel(activation.shape) : say`a function of std`;

/** A noun phrase: a variable's name, or what the block is. */
export function blockLabel(past: Past, block: Block): Prose {
  const { slot, cell, allocation } = block;
  if (block.id === 0) return say`memory inside std`;
  const name = variableName(block);
  if (name) return code(name);
  if (slot) return say`a temporary of ${ownerLabel(block)}`;
  if (cell) return isStringLiteral(block) ? say`a string literal` : say`a constant`;
  const item = allocation?.isSingle && allocation.element ? friendlyName(allocation.element) : null;
  const number = blockNumber(past, block);
  if (number) return item ? say`<${item} #${number}>` : say`block <#${number}>`;
  return say`the ${item ? code(item) : byteCount(block.size)} from ${lineLabel(past, allocation?.born.site ?? NOWHERE)}`;
}

/** Whether `frame` has another variable with the name of the local `block`. */
export function hasNamesake(frame: Activation | null, block: Block): boolean {
  const name = block.activation !== frame && block.slot?.name;
  return !!name && !!frame?.shape.slots.some((slot) => slot.name === name);
}

/** `label` is for `block`. Where `frame` has another variable of that name, it says whose is meant. */
export function seenFrom(frame: Activation | null, block: Block, label: Prose): Prose {
  return hasNamesake(frame, block) ? say`${ownerLabel(block)}'s ${label}` : label;
}

/** Such as `line.text`, or `next` of `Node #2`. */
export function placeLabel(
  past: Past,
  block: Block,
  offset: number,
  size: number,
  wanted: Type | null = null,
  variants?: Variants,
): Prose {
  const column = columnAt(block, offset);
  const role = roleInMap(block, offset);
  if (role) return say`a map's ${role}`;
  if (column) return say`an entry of <${column.name}> in ${blockLabel(past, block)}`;
  const path = pathInBlock(block, offset, size, wanted, variants);
  const name = variableName(block);
  if (name) return code(name + spellPath(path));
  if (path.length === 0) return blockLabel(past, block);
  const [first, ...rest] = path;
  const part = typeof first === 'string' ? code(first + spellPath(rest)) : say`element <${spellPath(path)}>`;
  return say`${part} of ${blockLabel(past, block)}`;
}

/** Such as `.rows[2]`. */
export const spellPath = (path: readonly (string | number)[]): string =>
  path.map((part) => (typeof part === 'string' ? `.${part}` : `[${part}]`)).join('');
