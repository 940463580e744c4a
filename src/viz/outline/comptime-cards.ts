/** The cards of compile time: evaluations under way, the ways to each type, and the types. */
import type { ComptimeFrameView, ComptimeValueView, Snapshot, TypeSourceView, TypeView } from '../../engine/index.ts';
import { formatCount, placeText, plural, truncate } from '../values.ts';
import { foldRuns } from './fold-runs.ts';
import {
  caption,
  type Card,
  type Cell,
  type CellLook,
  type Content,
  ellipsisRow,
  type Note,
  panelCard,
  type Row,
} from './outline.ts';

const LONGEST_VALUE = 36;
const LONGEST_CALL = 40;
const LONGEST_CAPTURES = 28;
const MOST_LINES = 3;

export const typeKey = (id: TypeView['id']): string => `type:${id}`;

const muted = (text: string): Note[] => [{ text, tone: 'muted' }];

function arrowTo(id: TypeView['id'], text = ''): Content {
  return { kind: 'pointer', text, state: 'valid', target: null, toRow: typeKey(id), tint: 'comptime' };
}

function stripOf(items: (string | null)[], length: number): Content {
  const cell = (text: string, start: number, look: CellLook): Cell => ({
    start,
    length: 1,
    text,
    look,
    changed: false,
  });
  const cells = items.map((text, index) => cell(text ?? '?', index, text === null ? 'undefined' : 'plain'));
  const rest = length - items.length;
  if (rest > 0) cells.push({ ...cell(`${formatCount(rest)} more`, items.length, 'folded'), length: rest });
  return { kind: 'strip', cells };
}

export function comptimeRow(value: ComptimeValueView, outerKey: string): Row {
  const { name, type, text, fields = [], items, length = 0, is, changed } = value;
  const key = `${outerKey}.${name}`;
  const children = text.length > LONGEST_VALUE ? fields.map((field) => comptimeRow(field, key)) : [];
  const box: Content = items?.length
    ? stripOf(items, length)
    : { kind: 'box', text: truncate(text, LONGEST_VALUE), look: 'plain' };
  const content = is !== undefined ? arrowTo(is) : children.length > 0 ? caption('') : box;
  return { key, label: truncate(name, LONGEST_CALL), type, content, children, changed };
}

function frameCard(frame: ComptimeFrameView, rootFile?: string): Card {
  const { id, name, isFunction, locals, returned } = frame;
  const key = `comptime:${id}`;
  const children = locals.map((local) => comptimeRow(local, key));
  if (returned) children.push({ ...comptimeRow(returned, key), type: 'gave' });
  const label = isFunction ? `${name}()` : name;
  return panelCard({ key, label, panel: 'comptime', content: caption(placeText(frame, rootFile)), children });
}

function frameCards(frames: ComptimeFrameView[], rootFile?: string): Card[] {
  return foldRuns(frames, { limit: 6, head: 2, tail: 3, isPinned: () => false }).map((run) =>
    'shown' in run
      ? frameCard(run.shown, rootFile)
      : panelCard({ ...ellipsisRow('comptime:fold', 'more calls'), panel: 'fold' }),
  );
}

function sourceRow(
  { name, isVariable, call, lines, file, type }: TypeSourceView,
  index: number,
  rootFile?: string,
): Row {
  const where = lines.slice(0, MOST_LINES).join(', ') + (lines.length > MOST_LINES ? ', …' : '');
  return {
    key: `source:${type}:${index}`,
    label: name ?? truncate(call ?? '', LONGEST_CALL),
    type: name === undefined ? '' : isVariable ? 'comptime var' : 'type',
    content: arrowTo(
      type,
      lines.length > 1 && !rootFile ? `lines ${where}` : placeText({ line: where, file }, rootFile),
    ),
    notes: name !== undefined && call ? muted(`= ${truncate(call, LONGEST_CALL)}`) : [],
    children: [],
  };
}

/** A few short values share a line. */
function captureRows({ captures }: TypeView, key: string): Row[] {
  const label = captures.map(({ name, text }) => `${name} = ${text}`).join(', ');
  if (label.length > LONGEST_CAPTURES) return captures.map((capture) => ({ ...comptimeRow(capture, key), type: '' }));
  return label ? [{ key: `${key}:captures`, label, type: '', content: caption(''), children: [] }] : [];
}

function captureNotes({ captures, ignored, isInstance }: TypeView): Note[] {
  const names = captures.map(({ name }) => name).join(', ') || 'nothing';
  const rest = ignored.length > 0 ? muted(`${captures.length > 0 ? 'but not' : 'not even'} ${ignored.join(', ')}`) : [];
  return isInstance || captures.length > 0 ? [...muted(`captures ${names}`), ...rest] : [];
}

function typeCard(type: TypeView, rootFile?: string): Card {
  const key = typeKey(type.id);
  return panelCard({
    key,
    label: truncate(type.name, LONGEST_CALL),
    panel: 'comptime',
    content: caption(type.line === undefined ? '' : placeText({ line: type.line, file: type.file }, rootFile)),
    notes: captureNotes(type),
    children: captureRows(type, key),
  });
}

export function comptimeCards({ comptime: view, rootFile }: Snapshot): Card[] {
  if (!view) return [];
  const { sources, types, omittedTypes, frames = [] } = view;
  const children = sources.map((source, index) => sourceRow(source, index, rootFile));
  if (omittedTypes) children.push(ellipsisRow('types:omitted', plural(omittedTypes, 'more type')));
  const index = panelCard({ key: 'types', label: 'types', isProse: true, panel: 'comptime', children });
  return [
    ...frameCards(frames, rootFile),
    ...(children.length > 0 ? [{ ...index, children: types.map((type) => typeCard(type, rootFile)) }] : []),
  ];
}
