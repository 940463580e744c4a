/** Between the names in the text and the values in a snapshot. */
import type {
  BlockView,
  ComptimeValueView,
  DeclaredVariable,
  Mention,
  Place,
  Reference,
  Snapshot,
  ValueView,
} from '../../engine/index.ts';
import { type ValueRef, valueAt } from '../../viz/index.ts';

export interface Found {
  value: ValueView;
  block: BlockView;
  ref: ValueRef;
}

/** The innermost one; else one that ends there, since the right half of a letter counts as the next column. */
export function mentionAt(mentions: Mention[], line: number, column: number): Mention | undefined {
  const around = mentions.filter((each) => each.line === line && each.column <= column && column <= each.endColumn);
  const rank = (each: Mention): number => (each.endColumn === column ? Infinity : each.endColumn);
  return around.sort((a, b) => rank(a) - rank(b)).at(0);
}

const isWithin = ({ within, file }: DeclaredVariable, at: Place): boolean =>
  within !== undefined && at.file === file && within[0] <= at.line && at.line <= within[1];

/** In `file`, or in the root file: there, the call that led to another. */
export function lineThatMade({ created, createdAt }: BlockView, file: string | undefined): number | undefined {
  return file === undefined ? created : createdAt?.file === file ? createdAt.line : undefined;
}

function isBlockOf({ name, file, line }: DeclaredVariable, block: BlockView): boolean {
  return block.name === name && block.createdAt?.file === file && lineThatMade(block, file) === line;
}

/** Of a recursive function's variable, the innermost call's. A dead one only if none is alive. */
function blockOf(snapshot: Snapshot, variable: DeclaredVariable): BlockView | undefined {
  const depthOf = ({ id }: BlockView): number => snapshot.frames.findIndex(({ variables }) => variables.includes(id));
  const blocks = snapshot.blocks.filter((block) => isBlockOf(variable, block)).sort((a, b) => depthOf(a) - depthOf(b));
  // Each instance of a generic type has a static of its own, and the text doesn't say which is meant.
  if (!variable.within && blocks.length > 1) return undefined;
  return blocks.findLast(({ state }) => state === 'live') ?? blocks.at(-1);
}

export function foundAt(snapshot: Snapshot, ref: ValueRef): Found | undefined {
  const block = snapshot.blocks.find(({ id }) => id === ref.block);
  const value = block && valueAt(block.value, ref.path);
  return value && { value, block, ref: { block: ref.block, path: ref.path } };
}

/** As in Zig, a field or an element is reached through a pointer too. */
function partOf(snapshot: Snapshot, { value, ref }: Found, step: string | number): Found | undefined {
  if (value.kind !== 'pointer') return foundAt(snapshot, { ...ref, path: [...ref.path, step] });
  if (!value.target) return undefined;
  const { block, path, span } = value.target;
  if (!span) return foundAt(snapshot, { block, path: [...path, step] });
  return typeof step === 'number' && step < span.length
    ? foundAt(snapshot, { block, path: [...path, span.start + step] })
    : undefined;
}

export function lookUp(snapshot: Snapshot, { variable, accesses }: Reference): Found | undefined {
  const block = blockOf(snapshot, variable);
  let found = block && foundAt(snapshot, { block: block.id, path: [] });
  for (const access of accesses) {
    if (!found) break;
    const { value } = found;
    if (access === 'deref')
      found =
        value.kind === 'pointer' && value.target && !value.target.span ? foundAt(snapshot, value.target) : undefined;
    else if ('field' in access) found = partOf(snapshot, found, access.field);
    else found = partOf(snapshot, found, indexOf(snapshot, access.index));
  }
  return found;
}

/** NaN if it has no value. */
function indexOf(snapshot: Snapshot, index: number | Reference): number {
  if (typeof index === 'number') return index;
  const value = lookUp(snapshot, index)?.value;
  return value?.kind === 'scalar' ? Number(value.text) : NaN;
}

/** A local that only the compiler has. */
export function lookUpComptime(snapshot: Snapshot, { variable, accesses }: Reference): ComptimeValueView | undefined {
  const frames = [
    ...snapshot.frames.map(({ line, file, comptimeVariables = [] }) => ({ line, file, locals: comptimeVariables })),
    ...(snapshot.comptime?.frames ?? []),
  ];
  const frame = frames.findLast((each) => isWithin(variable, each));
  return accesses.length === 0 ? frame?.locals.findLast(({ name }) => name === variable.name) : undefined;
}

/** Where the text names a value; failing that, the variable that holds it. */
export function mentionsOf(snapshot: Snapshot, mentions: Mention[], ref: ValueRef): Mention[] {
  const block = snapshot.blocks.find(({ id }) => id === ref.block);
  const ofBlock = mentions.filter(({ variable }) => block && isBlockOf(variable, block));
  const isExact = ({ accesses }: Mention): boolean =>
    accesses.length === ref.path.length &&
    accesses.every(
      (access, depth) => access !== 'deref' && ('field' in access ? access.field : access.index) === ref.path[depth],
    );
  const exact = ofBlock.filter(isExact);
  return exact.length > 0 ? exact : ofBlock.filter(({ accesses }) => accesses.length === 0);
}
