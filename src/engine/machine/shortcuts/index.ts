/**
 * The functions of std's that busy programs call most, worked out directly in their commonest case. A shortcut leaves
 * the user's memory and the journal as std's code would. If anything is unusual, such as an undefined byte, a dead or
 * watched block or a container that must grow, it changes nothing, and std's code runs and is checked as any other is.
 */
import type { Program } from '../../ir/program.ts';
import { stdFunctionKey } from '../../stdlib/known/functions.ts';
import type { FunctionValue } from '../../types/value.ts';
import type { Shortcut } from '../callables.ts';
import { ARENA } from './arena.ts';
import { constructing } from './constructors.ts';
import { HASH_MAP } from './hash-map.ts';
import { LIST } from './list.ts';
import type { MakeShortcut } from './plain.ts';
import { RANDOM } from './random.ts';
import { TEXT } from './text.ts';
import { WRITER } from './writer.ts';

export const SHORTCUTS: Partial<Record<string, MakeShortcut>> = {
  ...ARENA,
  ...HASH_MAP,
  ...LIST,
  ...RANDOM,
  ...TEXT,
  ...WRITER,
};

export function shortcutOf(program: Program, fn: FunctionValue): Shortcut | null {
  const bodyOf = (of: FunctionValue): ReturnType<Program['bodyOf']> => program.bodyOf(of);
  if (fn.stdFile === null || fn.location !== null) return null;
  // An older release's function has the name of today's, and other ways.
  const make = (fn.isLegacy ? null : SHORTCUTS[stdFunctionKey(fn)]) ?? constructing;
  return make({ ...bodyOf(fn), fn, bodyOf });
}
