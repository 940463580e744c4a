/** Whole blocks as rows: variables, and allocations with whatever was cut from them. */
import type { BlockView } from '../../engine/index.ts';
import { blockName, fateOf, formatCount, isDead, partsOf, placeText, plural } from '../values.ts';
import { entryRows } from './entry-rows.ts';
import type { Focus } from './focus.ts';
import { foldRuns } from './fold-runs.ts';
import { NEST_NODES } from './nesting.ts';
import { caption, type Content, ellipsisRow, type Note, type Row } from './outline.ts';
import { type Showing, subjectOf } from './showing.ts';
import { valueRow } from './value-rows.ts';

function stateOf(block: BlockView): Row['state'] {
  return block.state === 'leaked' ? 'leaked' : isDead(block) ? 'dead' : undefined;
}

function titleOf({ value }: BlockView, hasCuts: boolean): string {
  const isStorage = value.kind === 'record' && value.isStorage;
  return hasCuts || (isStorage && partsOf(value).length === 0) ? 'backing memory' : isStorage ? 'storage' : value.type;
}

function cutRows(block: BlockView, card: string, focus: Focus): Row[] {
  const foldKey = `cuts:${block.id}`;
  const runs = foldRuns(focus.allocationsIn(block), {
    limit: focus.toggled.has(foldKey) ? Infinity : focus.foldsMore ? 3 : 6,
    head: focus.foldsMore ? 1 : 3,
    tail: focus.foldsMore ? 1 : 2,
    isPinned: (cut) => focus.reaches(cut),
  });
  // Others may lie among them that the snapshot doesn't list.
  const more = (count: number): string =>
    focus.snapshot.omittedBlocks ? `at least ${formatCount(count)} more` : plural(count, 'more allocation');
  return runs.map((run) =>
    'shown' in run
      ? allocationRow(run.shown, card, focus)
      : ellipsisRow(`${card}:cuts:${run.hidden[0].id}`, more(run.hidden.length), foldKey),
  );
}

/** For memory whose nodes are drawn apart: how many it holds, and the fold that puts them back inside. */
function holding(block: BlockView, { nesting }: Focus): Pick<Row, 'content' | 'fold'> | undefined {
  if (nesting.linkedIn(block) === 0) return undefined;
  const text = `holds ${plural(nesting.linkedIn(block) + (nesting.liftsNodes ? nesting.allocationsIn(block).length : 0), 'block')}`;
  return { content: caption(text), fold: { key: NEST_NODES, open: !nesting.liftsNodes } };
}

export function variableRow(block: BlockView, card: string, focus: Focus): Row {
  const showing = { focus, card, block, path: [], sparse: block.state === 'returned' && focus.isGhost(block) };
  const isLiteral = block.name === null && block.segment === 'static';
  const row = valueRow(block.name ?? (isLiteral ? '' : `(${blockName(block)})`), block.value, showing);
  const notes = [...(row.notes ?? [])];
  if (block.state === 'out-of-scope') notes.push({ text: fateOf(block, focus.snapshot.rootFile), tone: 'danger' });
  // Nodes say more as nodes than as the raw bytes of their buffer.
  const isOnlyBacking = row.content.kind === 'strip' && focus.nesting.linkedIn(block) > 0;
  return {
    ...row,
    ...(isOnlyBacking && { ...holding(block, focus), changed: false }),
    type: isLiteral && row.content.kind === 'strip' ? '' : row.type,
    notes,
    state: block.state === 'out-of-scope' ? 'dead' : undefined,
    children: [...row.children, ...cutRows(block, card, focus)],
  };
}

function captionOf(block: BlockView, allocator: string | undefined, { snapshot }: Focus): Content {
  const from = block.allocator === allocator ? undefined : block.allocator;
  const size = plural(block.size, 'byte');
  const line = block.created ? placeText(block.createdAt ?? { line: block.created }, snapshot.rootFile) : undefined;
  const words = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' · ');
  // An allocator's own memory was asked for by no line of the program.
  const brief = block.number === undefined ? size : line;
  return {
    kind: 'caption',
    text: words(from, size, block.number === undefined ? undefined : line),
    brief: from ?? brief,
  };
}

function contentRows(showing: Showing): Row[] {
  const value = valueRow('', showing.block.value, showing);
  // The fields of a plain struct, like the elements of an array, need no second heading.
  const isSpread = value.content.kind === 'caption' && value.children.length > 0 && value.fold?.open !== false;
  return isSpread ? value.children : [{ ...value, type: '' }];
}

/** `allocator` goes without saying, since a heading names it. */
export function allocationRow(block: BlockView, card: string, focus: Focus, allocator?: string): Row {
  const showing = { focus, card, block, path: [], sparse: false };
  const entries = focus.entries.get(block.id);
  const rawFold = entries && { key: `raw:${block.id}`, open: focus.toggled.has(`raw:${block.id}`) };
  const cuts = cutRows(block, card, focus);
  const isBlank = block.value.kind === 'record' && block.value.fields.length === 0;
  const hasCuts = cuts.length > 0 || focus.nesting.linkedIn(block) > 0;
  const isOnlyBacking = hasCuts && !focus.leadsToTarget({ block: block.id, path: [] });
  // A pool cuts each item from an allocation of its arena that is just as large.
  if (isOnlyBacking && block.parent !== undefined && cuts.length === 1 && cuts[0].subject?.size === block.size)
    return cuts[0];
  const body =
    isBlank || isOnlyBacking ? [] : entries && !rawFold?.open ? entryRows(entries, showing) : contentRows(showing);
  // A lone strip's triangle goes in the heading, which leaves an arrow a clear way to the first cell.
  const strip =
    body.length === 1 && body[0].content.kind === 'strip' && !body[0].label && !hasCuts ? body[0] : undefined;
  const notes: Note[] = [];
  const buffer = focus.endedWith(block);
  const moved = block.movedTo === undefined ? undefined : focus.blocks.get(block.movedTo);
  const fate = buffer
    ? `gone with ${blockName(buffer)}`
    : `${fateOf(block, focus.snapshot.rootFile)}${moved ? `, moved to ${blockName(moved)}` : ''}`;
  if (block.state !== 'live') notes.push({ text: fate, tone: isDead(block) ? 'danger' : 'warning' });
  return {
    key: `${card}:allocation:${block.id}`,
    panel: 'allocation',
    tag: block.number === undefined ? undefined : blockName(block),
    label: titleOf(block, hasCuts),
    type: '',
    content: captionOf(block, allocator, focus),
    subject: subjectOf(block.value, showing),
    fold: rawFold ?? strip?.fold,
    ...holding(block, focus),
    notes,
    state: stateOf(block),
    children: [...(strip ? [{ ...strip, fold: undefined }] : body), ...cuts],
  };
}
