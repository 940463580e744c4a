/** Walking and wording the values of a snapshot. */
import type { ArrayView, BlockId, BlockView, PointerView, ScalarView, ValuePath, ValueView } from '../engine/index.ts';
import { formatCount, plural } from '../engine/index.ts';

export { formatCount, plural };

/** A block, or a field or element inside one. */
export interface ValueRef {
  block: BlockId;
  path: ValuePath;
}

export interface Part {
  step: string | number;
  value: ValueView;
}

export function refKey({ block, path }: ValueRef): string {
  return JSON.stringify([block, ...path]);
}

export function isWithin(inner: ValueRef, outer: ValueRef): boolean {
  return inner.block === outer.block && outer.path.every((step, depth) => inner.path[depth] === step);
}

export function isSameRef(a?: ValueRef | null, b?: ValueRef | null): boolean {
  return !!a && !!b && a.path.length === b.path.length && isWithin(a, b);
}

/** The fields of a record, or the listed elements of an array. */
export function partsOf(value: ValueView): Part[] {
  if (value.kind === 'record') return value.fields.map((field) => ({ step: field.name, value: field.value }));
  if (value.kind !== 'array') return [];
  return value.items.flatMap((item) => (item.kind === 'element' ? [{ step: item.index, value: item.value }] : []));
}

/** A value's bytes, with those of the optional or error union around it. */
export function extentOf(value: ValueView): { offset: number; size: number } {
  const { offset, size } = value.whole ?? value;
  return { offset, size };
}

function partAt(value: ValueView, step: string | number): ValueView | undefined {
  if (value.kind === 'record') return value.fields.find(({ name }) => name === step)?.value;
  const item = value.kind === 'array' && value.items.find((each) => each.kind === 'element' && each.index === step);
  return item && item.kind === 'element' ? item.value : undefined;
}

export function valueAt(root: ValueView, path: ValuePath): ValueView | undefined {
  let value: ValueView | undefined = root;
  for (const step of path) value = value && partAt(value, step);
  return value;
}

export function contains(value: ValueView, matches: (value: ValueView) => boolean): boolean {
  if (matches(value)) return true;
  if (value.kind === 'record') return value.fields.some((field) => contains(field.value, matches));
  return value.kind === 'array' && value.items.some((item) => item.kind === 'element' && contains(item.value, matches));
}

export function pointersIn(root: ValueView, start: ValuePath = []): { path: ValuePath; pointer: PointerView }[] {
  const found: { path: ValuePath; pointer: PointerView }[] = [];
  const visit = (value: ValueView, path: ValuePath): void => {
    if (value.kind === 'pointer') found.push({ path, pointer: value });
    else for (const part of partsOf(value)) if (part.value.kind !== 'scalar') visit(part.value, [...path, part.step]);
  };
  visit(root, start);
  return found;
}

export function isDangling(value: ValueView): boolean {
  return value.kind === 'pointer' && value.state === 'dangling';
}

export function isDead(block: BlockView): boolean {
  return block.state !== 'live' && block.state !== 'leaked';
}

export function blockName(block: BlockView): string {
  if (block.name !== null) return block.name;
  if (block.number !== undefined) return `#${block.number}`;
  if (block.segment === 'static') return 'literal';
  return block.allocator === undefined ? 'temporary' : 'backing memory';
}

/** As Zig would spell it, such as `line.buf[2]`. */
export function refName(block: BlockView, path: ValuePath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  return block.name === null && block.number === undefined && steps
    ? `(${blockName(block)})${steps}`
    : blockName(block) + steps;
}

/** `line 12`, or `list.zig:12` where lines of several files are about. `rootFile` is the snapshot's. */
export function placeText({ line, file }: { line: number | string; file?: string }, rootFile?: string): string {
  const path = file ?? rootFile;
  return path === undefined ? `line ${line}` : `${path.replace(/^.*[/:]/, '')}:${line}`;
}

/** How a block died, such as `freed at line 12`; empty while it is in use. */
export function fateOf(block: BlockView, rootFile?: string): string {
  if (block.state === 'live') return '';
  const fate = block.state === 'out-of-scope' ? 'scope ended' : block.state;
  return block.ended === undefined ? fate : `${fate} at ${placeText(block.endedAt ?? { line: block.ended }, rootFile)}`;
}

export function decodeUtf8(bytes: ArrayLike<number>): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(new Uint8Array(bytes));
  } catch {
    return null;
  }
}

export function hexByte(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

export function characterOf({ byte = 0, character }: ScalarView): string {
  return byte === 0 ? '\\0' : (character ?? `\\x${hexByte(byte)}`);
}

export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  return length < 2 ? '' : `${text.slice(0, length - 1)}…`;
}

function formatArray(array: ArrayView): string {
  const text = array.isText;
  const items = array.items.map((item) => {
    if (item.kind === 'gap') return text || item.reason === 'folded' ? '…' : `${formatCount(item.length)} undefined`;
    if (!text) return formatValue(item.value);
    return item.value.kind === 'scalar' ? characterOf(item.value) : '…';
  });
  return text ? `"${items.join('')}"` : `{ ${items.join(', ')} }`;
}

/** A value on one line. */
export function formatValue(value: ValueView): string {
  switch (value.kind) {
    case 'scalar':
      return value.text;
    case 'undefined':
      return 'undefined';
    case 'pointer': {
      const length = value.length === undefined ? '' : `, len ${formatCount(value.length)}`;
      return `${value.address}${length}${value.state === 'dangling' ? ' (dangling)' : ''}`;
    }
    case 'array':
      return formatArray(value);
    case 'record':
      if (value.digest?.facts.length) return value.digest.facts.join(', ');
      return `{ ${value.fields.map((field) => `.${field.name} = ${formatValue(field.value)}`).join(', ')} }`;
  }
}
