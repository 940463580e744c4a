/** A hash map's storage as its keys and values. */
import type { ValuePath, ValueView } from '../../engine/index.ts';
import { contains, isDangling, partsOf, plural } from '../values.ts';
import type { Entries } from './focus.ts';
import { foldRuns } from './fold-runs.ts';
import { ellipsisRow, type Row } from './outline.ts';
import type { Showing } from './showing.ts';
import { valueRow } from './value-rows.ts';

/** The path of each element of the storage's columns. */
function pathsIn(storage: ValueView): Map<ValueView, ValuePath> {
  const paths = new Map<ValueView, ValuePath>();
  for (const column of partsOf(storage))
    for (const { step, value } of partsOf(column.value)) paths.set(value, [column.step, step]);
  return paths;
}

export function entryRows({ listed, omitted }: Entries, showing: Showing): Row[] {
  const { block, focus } = showing;
  const paths = pathsIn(block.value);
  const rowOf = (label: string, value: ValueView): Row[] => {
    const path = paths.get(value);
    return path ? [valueRow(label, value, { ...showing, path })] : [];
  };
  const isAimedAt = (value: ValueView): boolean => {
    const path = paths.get(value);
    return path !== undefined && focus.leadsToTarget({ block: block.id, path });
  };
  const rowsOf = ({ key, value }: Entries['listed'][number]): Row[] => {
    const valueRows = rowOf('value', value);
    const fitsOneRow = key.kind === 'scalar' && valueRows.length > 0 && !isAimedAt(key);
    return fitsOneRow
      ? [{ ...valueRows[0], label: `key ${key.text}`, type: '' }]
      : [...rowOf('key', key).map((row) => ({ ...row, isKey: valueRows.length > 0 })), ...valueRows];
  };
  const dangles = (value: ValueView): boolean => !focus.isGhost(block) && contains(value, isDangling);
  // Of the keys just written, or that point at what a finding is about, the first stands for all.
  const notable = listed.find(
    ({ key }) => key.changed ?? (key.kind === 'pointer' && key.target && focus.isSubject({ id: key.target.block })),
  );
  const foldKey = `entries:${block.id}`;
  const runs = foldRuns(listed, {
    limit: focus.toggled.has(foldKey) ? Infinity : focus.foldsMore ? 4 : 8,
    head: focus.foldsMore ? 3 : 5,
    tail: 0,
    isPinned: (entry) => entry === notable || [entry.key, entry.value].some((part) => isAimedAt(part) || dangles(part)),
  });
  // The entries that the snapshot leaves out are counted in the last fold.
  const lastFold = runs.findLastIndex((run) => 'hidden' in run);
  const rows = runs.flatMap((run, index) => {
    if ('shown' in run) return rowsOf(run.shown);
    const count = run.hidden.length + (index === lastFold ? omitted : 0);
    return [ellipsisRow(`${foldKey}+${index}`, plural(count, 'more key'), foldKey)];
  });
  return lastFold < 0 && omitted > 0 ? [...rows, ellipsisRow(`${foldKey}+`, plural(omitted, 'more key'))] : rows;
}
