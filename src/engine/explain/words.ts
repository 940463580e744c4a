/** Small pieces of English. */
import { plural } from '../counts.ts';
import type { FrameShape } from '../memory/history.ts';
import { code, joinProse, say, type Prose } from '../prose.ts';
import { characterOf } from '../snapshot/notation.ts';
import { spell, type Node } from '../syntax/index.ts';
import { friendlyName } from '../trace/type-names.ts';
import type { Type } from '../types/type.ts';

export function listed(items: readonly Prose[], limit = 3): Prose {
  const shown = items.length > limit ? [...items.slice(0, limit - 1), say`${items.length - limit + 1} more`] : items;
  return shown.length < 2 ? joinProse(shown) : say`${joinProse(shown.slice(0, -1), ', ')} and ${shown.at(-1) ?? []}`;
}

const UNITS = ['MiB', 'GiB', 'TiB'];

export function byteCount(size: number): string {
  const unit = UNITS.findLastIndex((_, index) => size >= 2 ** (20 + 10 * index));
  return unit < 0 ? plural(size, 'byte') : `${Number((size / 2 ** (20 + 10 * unit)).toFixed(1))} ${UNITS[unit]}`;
}

/** By the spelling, so `u8` takes `a`. */
export function oneOf(type: Type): Prose {
  const name = friendlyName(type);
  return say`${/^([aeioAEIO]|f\d|[FHLMNRSX]$)/.test(name) ? 'an' : 'a'} <${name}>`;
}

/** A test's frame is named by its description, and takes no parentheses. */
export const functionLabel = ({ name, isTest }: Pick<FrameShape, 'name' | 'isTest'>): Prose =>
  code(isTest ? name : `${name}()`);

export const spelled = (node: Node): Prose => code(spell(node));

/** Bytes as a string literal would have them, without the quotes. */
export function escaped(bytes: Uint8Array, limit = 24): string {
  const text = Array.from(
    bytes.subarray(0, limit),
    (byte) => characterOf(byte) ?? `\\x${byte.toString(16).padStart(2, '0')}`,
  );
  return `${text.join('')}${bytes.length > limit ? '…' : ''}`;
}
