/** A value as a row with nested rows. A folded row still shows its arrows' targets and its dangling pointers. */
import type { ArrayView, ElementGap, ElementView, RecordView, ValueView } from '../../engine/index.ts';
import {
  contains,
  formatCount,
  formatValue,
  type Part,
  partsOf,
  plural,
  pointersIn,
  refKey,
  valueAt,
} from '../values.ts';
import { isStrip, stripCells } from './cells.ts';
import { foldRuns } from './fold-runs.ts';
import { isLink } from './links.ts';
import { caption, ellipsisRow, type Note, type Row } from './outline.ts';
import { digestParts, pointerParts } from './pointer-parts.ts';
import { inside, isEssential, isShownWhole, refOf, type Showing, subjectOf } from './showing.ts';

const LONGEST_PREVIEW = 28;
const DEEPEST_OPEN = 4;
const MOST_COLUMNS = 5;
const MOST_EMPTY_RUNS = 6;
const MOST_NULLS = 4;

const isChanged = (value: ValueView): boolean => contains(value, (part) => part.changed === true);

function preview(record: RecordView): string {
  if (record.form === 'union') return formatValue(record);
  return `{ ${record.fields.map((field) => formatValue(field.value)).join(', ')} }`;
}

function formOf({ form, fields, size }: RecordView): string {
  if (form === 'union') return form;
  if (fields.some(({ value }) => value.isComptime)) return plural(size, 'byte');
  return fields.length > 1 && size > 0 && fields.every(({ value }) => value.size === size) ? 'packed' : '';
}

/** Elements that point at each other aren't: in a table, their arrows would arrive just where others leave. */
function isFlat(record: RecordView, { path, block }: Showing): boolean {
  if (typeof path.at(-1) !== 'number' || record.form !== 'struct' || record.digest) return false;
  const isLeaf = (value: ValueView): boolean =>
    !value.isComptime && value.kind !== 'array' && (value.kind !== 'record' || !!value.digest);
  const isSmall = record.fields.length <= MOST_COLUMNS && record.fields.every(({ value }) => isLeaf(value));
  return isSmall && pointersIn(record).every(({ pointer }) => pointer.target?.block !== block.id);
}

function startsOpen(record: RecordView, showing: Showing): boolean {
  if (record.digest) return false;
  if (showing.sparse) return isShownWhole(showing);
  if (pointersIn(record).length > 0 || isFlat(record, showing)) return true;
  const mayFold = typeof showing.path.at(-1) === 'number' || showing.focus.foldsMore;
  return !(mayFold && preview(record).length <= LONGEST_PREVIEW) && showing.path.length < DEEPEST_OPEN;
}

function fieldRow(label: string, value: ValueView, showing: Showing): Row {
  const row = valueRow(label, value, showing);
  if (!value.isComptime) return row;
  return { ...row, notes: [...(row.notes ?? []), { text: 'comptime · no bytes', tone: 'muted' }] };
}

function recordParts(record: RecordView, showing: Showing): Partial<Row> {
  if (record.fields.length === 0 && !record.digest) return { content: caption('{}') };
  const key = refKey(refOf(showing));
  const open = startsOpen(record, showing) !== showing.focus.toggled.has(key);
  const stand = record.digest?.pointer && valueAt(record, record.digest.pointer);
  const children = record.fields
    .filter(({ name, value }) => open || isEssential(inside(showing, name), value, stand))
    .map(({ name, value }) => fieldRow(record.form === 'union' ? `.${name}` : name, value, inside(showing, name)));
  const fold = record.fields.length > 0 ? { key, open } : undefined;
  if (open)
    return { fold, children, changed: false, content: caption(formOf(record)), isFlat: isFlat(record, showing) };
  if (!record.digest) return { fold, children, content: caption(children.length > 0 ? '' : preview(record)) };

  // A field that is on show already says what the digest would.
  const isRepeated = children.some((child) => child.subject?.path.at(-1) === record.digest?.pointer?.[0]);
  return isRepeated ? { fold, children } : { fold, children, ...digestParts(record.digest, stand, showing) };
}

type Item = ElementView | (Omit<ElementGap, 'reason'> & { reason: ElementGap['reason'] | 'null' });

const isNull = (value: ValueView): boolean => value.kind === 'scalar' && value.isNull === true;
const isLineOfGrid = ({ value }: Part): boolean => value.kind === 'array' && isStrip(value);

/** In a long array, as of a trie's children, each run of nulls is one item. */
function withNullRuns({ items, length }: ArrayView, showing: Showing): Item[] {
  if (length <= MOST_NULLS) return items;
  const joined: Item[] = [];
  for (const item of items) {
    const isIdle =
      item.kind === 'element' && isNull(item.value) && !isEssential(inside(showing, item.index), item.value);
    const last = joined.at(-1);
    if (!isIdle) joined.push(item);
    else if (last?.kind === 'gap' && last.reason === 'null') last.length++;
    else joined.push({ kind: 'gap', start: item.index, length: 1, reason: 'null' });
  }
  return joined;
}

/** A column of a hash table, whose many empty slots are nothing to point out. */
function isScattered({ items }: ArrayView, { block: { value }, path }: Showing): boolean {
  const isColumn = value.kind === 'record' && value.isStorage === true && path.length === 1;
  return (
    isColumn && items.filter((item) => item.kind === 'gap' && item.reason === 'undefined').length > MOST_EMPTY_RUNS
  );
}

function elementRows(array: ArrayView, showing: Showing, rowKey: string): Row[] {
  const foldKey = `all:${refKey(refOf(showing))}`;
  const fewChanged = partsOf(array).filter((part) => isChanged(part.value)).length <= 2;
  const dangling = array.items.filter(
    (item) => item.kind === 'element' && isEssential(inside(showing, item.index), item.value),
  );
  const isOpen = showing.focus.toggled.has(foldKey);
  const pinsUndefined = !isScattered(array, showing);
  const runs = foldRuns(isOpen ? array.items : withNullRuns(array, showing), {
    limit: isOpen ? Infinity : showing.focus.foldsMore ? 4 : partsOf(array).every(isLineOfGrid) ? 12 : 9,
    head: showing.focus.foldsMore ? 2 : 4,
    tail: array.items.at(-1)?.kind === 'gap' ? 0 : 1,
    isPinned: (item) =>
      item.kind === 'gap'
        ? pinsUndefined && item.reason === 'undefined'
        : showing.focus.leadsToTarget(refOf(inside(showing, item.index))) ||
          item === dangling[0] ||
          (fewChanged && isChanged(item.value)),
  });
  return runs.map((run, index) => {
    if ('hidden' in run) {
      const firstIndex = run.hidden[0].kind === 'gap' ? run.hidden[0].start : run.hidden[0].index;
      const count = run.hidden.reduce((sum, item) => sum + (item.kind === 'gap' ? item.length : 1), 0);
      return { ...ellipsisRow(`${rowKey}+${index}`, `${formatCount(count)} more`, foldKey), firstIndex };
    }
    const item = run.shown;
    if (item.kind === 'element')
      return {
        ...valueRow(`[${item.index}]`, item.value, inside(showing, item.index)),
        type: '',
        firstIndex: item.index,
      };
    const size = array.size / array.length;
    const inGap = inside(showing, item.start);
    const gap = { type: '', offset: array.offset + item.start * size, size: item.length * size };
    const label = item.length === 1 ? `[${item.start}]` : `[${item.start}..${item.start + item.length}]`;
    const row = { ...valueRow(label, { kind: 'undefined', ...gap }, inGap), firstIndex: item.start };
    if (item.reason === 'null') return { ...row, content: { kind: 'box', text: 'null', look: 'null' }, isFiller: true };
    return item.reason === 'undefined'
      ? { ...row, isFiller: true }
      : { ...row, content: caption(`${formatCount(item.length)} more`) };
  });
}

/** Neighbours that dangle for one reason give it once. */
function withoutEchoes(rows: Row[]): Row[] {
  const reasonOf = (row?: Row): string | undefined => row?.notes?.find((note) => note.tone === 'danger')?.text;
  return rows.map((row, index) =>
    row.content.kind === 'pointer' && reasonOf(row) && reasonOf(row) === reasonOf(rows[index - 1])
      ? { ...row, notes: row.notes?.map((note) => (note.tone === 'danger' ? { ...note, isEcho: true } : note)) }
      : row,
  );
}

function arrayParts(array: ArrayView, showing: Showing, rowKey: string): Partial<Row> {
  if (array.length === 0) return { content: caption('empty') };
  const elements = partsOf(array).map((part) => part.value);
  const isAllNull = elements.length === array.length && elements.every(isNull);
  if (isAllNull && array.length > MOST_NULLS && !showing.focus.leadsToTarget(refOf(showing)))
    return { content: { kind: 'box', text: 'all null', look: 'null' }, isLink: elements.every(isLink) };
  if (!isStrip(array) || (isAllNull && elements.every(isLink)))
    return { children: withoutEchoes(elementRows(array, showing, rowKey)), changed: false };
  const key = refKey(refOf(showing));
  const open = showing.focus.toggled.has(key);
  const cells = stripCells(array, showing.focus.spansOf(refOf(showing)), open, !open && isScattered(array, showing));
  const foldable = open || stripCells(array, showing.focus.spansOf(refOf(showing)), true).length > cells.length;
  return { content: { kind: 'strip', cells }, fold: foldable ? { key, open } : undefined };
}

export function valueRow(label: string, value: ValueView, showing: Showing): Row {
  const { block } = showing;
  const row: Row = {
    key: `${showing.card}:${refKey(refOf(showing))}`,
    label,
    type: value.type,
    content: caption(''),
    children: [],
    subject: subjectOf(value, showing),
    readOnly: block.segment === 'static' && block.readOnly,
    changed: !showing.focus.isGhost(block) && isChanged(value),
    isLink: isLink(value),
  };
  switch (value.kind) {
    case 'scalar': {
      // Without this, the two nulls of a `??T` would look the same.
      const outer = value.isNull && value.tags?.at(-1);
      const notes: Note[] = outer ? [{ text: `the outer layer: ${outer.meaning}`, tone: 'muted' }] : [];
      return { ...row, notes, content: { kind: 'box', text: value.text, look: value.isNull ? 'null' : 'plain' } };
    }
    case 'undefined':
      return { ...row, content: { kind: 'box', text: 'undefined', look: 'undefined' } };
    case 'pointer':
      return { ...row, ...pointerParts(value, showing) };
    case 'record':
      return { ...row, ...recordParts(value, showing) };
    case 'array':
      return { ...row, ...arrayParts(value, showing, row.key) };
  }
}
