/** Which of std's functions hand out their own bytes or copies of them, and which put something else in them. */
import type { FunctionValue } from '../../types/value.ts';
import { stdKind } from './kinds.ts';

const setOf = (names: string): Set<string> => new Set(names.trim().split(/\s+/));
const withVariants = (name: string): string => `${name} ${name}AssumeCapacity ${name}Bounded`;

/** Not `addManyAt`, whose own result would count as lent before it. */
const DISPLACING = setOf(`
  orderedRemove orderedRemoveMany swapRemove pop popOrNull clearRetainingCapacity shrinkRetainingCapacity
  shrinkAndFree resize ${['insert', 'insertSlice', 'replaceRange'].map(withVariants).join(' ')}`);

/** For a list's method: whether it may move elements, or give up their places. */
export const displacesElements = ({ name }: FunctionValue): boolean => DISPLACING.has(name);

const LENDERS: Record<string, Set<string> | undefined> = {
  'Io/Reader.zig': setOf(`
    buffered peek peekGreedy peekArray peekSentinel peekDelimiterInclusive peekDelimiterExclusive peekStructPointer
    take takeArray takeSentinel takeDelimiter takeDelimiterInclusive takeDelimiterExclusive takeStructPointer`),
  'Io/legacy/reader.zig': setOf('readUntilDelimiter readUntilDelimiterOrEof'),
  'Io/Dir.zig': setOf('next'),
};

/** Its result points into the buffer of a reader or a directory walker. */
export const lendsBuffer = ({ name, stdFile }: FunctionValue): boolean => LENDERS[stdFile ?? '']?.has(name) ?? false;

export const mayRefill = (fn: FunctionValue): boolean =>
  lendsBuffer(fn) || fn.stdFile === 'Io/Reader.zig' || fn.stdFile === 'Io/legacy/reader.zig';

/** What a method gives a copy of. */
export function givesCopyOf({ name, container }: FunctionValue): 'map-value' | 'list-element' | null {
  const kind = stdKind(container);
  if (kind === 'hash-map' || kind === 'array-hash-map') return name === 'get' ? 'map-value' : null;
  const isGetter = kind === 'list' ? name === 'getLast' || name === 'getLastOrNull' : name === 'get';
  return isGetter && (kind === 'list' || kind === 'multi-list') ? 'list-element' : null;
}

const STORING = setOf(`${withVariants('append')} put putAssumeCapacity putNoClobber putAssumeCapacityNoClobber`);

/** A list's or a map's method that writes its last argument, and moves no other element. */
export const storesLastArgument = ({ name, container }: FunctionValue): boolean =>
  stdKind(container) !== null && STORING.has(name);
