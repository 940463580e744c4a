/** Tells the undefined bytes that a value has by its type from those that were never set. */
import type { Program } from '../../ir/program.ts';
import type { Block } from '../../memory/block.ts';
import { isPacked } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { hasPart, isRaw, nestAt } from './contents.ts';

const hasPayload = (type: Type): boolean => ['optional', 'error_union', 'union'].includes(type.kind);

/** No run of undefined bytes in a value that is fully set is longer. */
function mostPadding(type: Type): number {
  if (type.kind === 'array') return mostPadding(type.child);
  if (hasPayload(type)) return sizeOf(type);
  if (type.kind !== 'struct' || isPacked(type)) return 0;
  const fields = type.shape().fields.filter(({ isComptime }) => !isComptime);
  return fields.reduce((rest, field) => rest - sizeOf(field.type) + mostPadding(field.type), sizeOf(type));
}

/**
 * How far into the range the first undefined byte is that isn't padding, or -1. Bytes that were copied into a buffer
 * have lost their type, so there a run passes if it is no longer than the padding of a type that is taken as bytes.
 */
export function firstUnset({ puns }: Program, block: Block, offset: number, size: number): number {
  const { space, index } = block;
  const isLaidOut = (type: Type): boolean => !hasPart(type, (part) => part.layout === null && 'shape' in part);
  const longest = Math.max(
    0,
    ...new Set(puns.flatMap(({ from, to }) => [from, to].filter(isLaidOut).map(mostPadding))),
  );
  for (let done = 0, run = 0; done < size; done++) {
    run = space.firstUndefined(index + offset + done, 1) < 0 ? 0 : run + 1;
    if (run === 0) continue;
    const types = nestAt(block, offset + done).values.map(({ type }) => type);
    const last = types.at(-1);
    if (!last || types.some(isRaw)) {
      if (run > longest) return done - run + 1;
    } else if (!types.some(hasPayload) && (last.kind !== 'struct' || isPacked(last))) return done;
  }
  return -1;
}
