/**
 * The functions of std's that busy programs call most, worked out directly in their commonest case. A shortcut leaves
 * the user's memory and the journal as std's code would. If anything is unusual, such as an undefined byte or a dead
 * or watched block, it changes nothing, and std's code runs and is checked as any other is.
 */
import type { FunctionBody, Program } from '../../ir/program.ts';
import { stdFunctionKey } from '../../stdlib/known/functions.ts';
import type { FunctionValue } from '../../types/value.ts';
import type { Shortcut } from '../callables.ts';
import { ALLOCATOR_CALLS } from './allocator-calls.ts';
import { constructing } from './constructors.ts';
import { HASH_MAP } from './hash-map.ts';
import { LIST } from './list.ts';
import { MAP_GROWTH } from './map-growth.ts';
import { MAP_ITERATOR } from './map-iterator.ts';
import type { MakeShortcut } from './plain.ts';
import { PRINTING } from './printing.ts';
import { RANDOM } from './random.ts';
import { TEXT } from './text.ts';
import { WRITER } from './writer.ts';

export const SHORTCUTS: Partial<Record<string, MakeShortcut>> = {
  ...ALLOCATOR_CALLS,
  ...HASH_MAP,
  ...LIST,
  ...MAP_GROWTH,
  ...MAP_ITERATOR,
  ...PRINTING,
  ...RANDOM,
  ...TEXT,
  ...WRITER,
};

/** They hold nothing of a run. Making them once also lets the JavaScript engine keep what it has optimised. */
const made = new WeakMap<FunctionBody, Shortcut | null>();

export function shortcutOf(program: Program, fn: FunctionValue): Shortcut | null {
  if (fn.stdFile === null || fn.location !== null) return null;
  const body = program.bodyOf(fn);
  if (!made.has(body)) {
    // An older release's function has the name of today's, and other ways.
    const make = (fn.isLegacy ? null : SHORTCUTS[stdFunctionKey(fn)]) ?? constructing;
    made.set(body, make({ ...body, fn }, program));
  }
  return made.get(body)!;
}
