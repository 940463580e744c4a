/** An array of scalars as a strip of cells. */
import type { ArrayView, ElementGap, ElementView } from '../../engine/index.ts';
import { characterOf, decodeUtf8, formatCount, partsOf, truncate } from '../values.ts';
import { foldRuns } from './fold-runs.ts';
import type { Cell, Span } from './outline.ts';

const LONGEST_CELL = 16;

export function isStrip(array: ArrayView): boolean {
  return array.length > 0 && partsOf(array).every(({ value }) => value.kind === 'scalar' || value.kind === 'undefined');
}

function runCell(start: number, length: number, look: ElementGap['reason']): Cell {
  const count = formatCount(length);
  const text = look === 'folded' ? `${count} more` : length === 1 ? '?' : `${count} undefined`;
  return { start, length, text, look, changed: false };
}

/** A gap is cut where a span starts or ends, so that a bracket can cover exactly its part. */
function gapCells(gap: ElementGap, cuts: number[]): Cell[] {
  const end = gap.start + gap.length;
  const starts = [gap.start, ...cuts.filter((cut) => cut > gap.start && cut < end)];
  return starts.map((start, index) => runCell(start, (starts[index + 1] ?? end) - start, gap.reason));
}

function elementCell({ index, value }: ElementView, array: ArrayView, asText: boolean): Cell {
  if (value.kind !== 'scalar') return { ...runCell(index, 1, 'undefined'), changed: value.changed === true };
  const isSentinel = array.hasSentinel && index === array.length - 1;
  return {
    start: index,
    length: 1,
    text: asText ? characterOf(value) : truncate(value.text, LONGEST_CELL),
    isCharacter: asText,
    byte: value.byte,
    look: isSentinel ? 'sentinel' : value.isNull ? 'null' : 'plain',
    changed: value.changed === true,
  };
}

/** The bytes of one UTF-8 character share a cell, unless a span ends between them. */
function joinCharacters(bytes: Cell[], cuts: number[]): Cell[] {
  const cells: Cell[] = [];
  for (let index = 0; index < bytes.length; index += 1) {
    const lead = bytes[index].byte ?? 0;
    const group = bytes.slice(index, index + (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2));
    const isWhole = lead >= 0xc0 && group.slice(1).every((cell) => !cuts.includes(cell.start));
    const text = isWhole && decodeUtf8(group.map((cell) => cell.byte ?? 0));
    cells.push(
      text ? { ...group[0], text, length: group.length, changed: group.some((cell) => cell.changed) } : bytes[index],
    );
    if (text) index += group.length - 1;
  }
  return cells;
}

/** The snapshot has folds of its own, which can end up next to ours. */
function joinFolds(cells: Cell[], cuts: number[]): Cell[] {
  const joined: Cell[] = [];
  for (const cell of cells) {
    const last = joined.at(-1);
    if (last?.look !== 'folded' || cell.look !== 'folded' || cuts.includes(cell.start)) joined.push(cell);
    else
      joined[joined.length - 1] = {
        ...runCell(last.start, last.length + cell.length, 'folded'),
        changed: last.changed || cell.changed,
      };
  }
  return joined;
}

/** `isScattered`: its undefined runs fold like the rest. */
export function stripCells(array: ArrayView, spans: Span[], unfolded: boolean, isScattered = false): Cell[] {
  const asText = array.isText === true;
  const cuts = [...new Set(spans.flatMap((span) => [span.start, span.start + span.length]))].sort((a, b) => a - b);
  const bytes = array.items.flatMap((item) =>
    item.kind === 'gap' ? gapCells(item, cuts) : [elementCell(item, array, asText)],
  );
  const cells = asText ? joinCharacters(bytes, cuts) : bytes;
  const changed = cells.filter((cell) => cell.changed);
  const runs = foldRuns(cells, {
    limit: unfolded ? Infinity : asText ? 48 : 20,
    head: isScattered ? 3 : asText ? 20 : 8,
    tail: 2,
    isPinned: (cell) =>
      (cell.look === 'undefined' && !isScattered) ||
      cuts.includes(cell.start) ||
      cuts.includes(cell.start + cell.length) ||
      (cell.changed && changed.length <= 8),
  });
  const folded = runs.map((run): Cell => {
    if ('shown' in run) return run.shown;
    const length = run.hidden.reduce((sum, cell) => sum + cell.length, 0);
    return { ...runCell(run.hidden[0].start, length, 'folded'), changed: run.hidden.some((cell) => cell.changed) };
  });
  return joinFolds(folded, cuts);
}
