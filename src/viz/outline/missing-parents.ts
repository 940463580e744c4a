/** The struct that `@fieldParentPtr` expected around a copy, drawn as what isn't there. */
import type { BlockView, MissingParent, Snapshot } from '../../engine/index.ts';
import { blockName, placeText } from '../values.ts';
import { foldRuns } from './fold-runs.ts';
import { allRows, caption, type Card, ellipsisRow, panelCard, type Row } from './outline.ts';

function parentCard(block: BlockView, parent: MissingParent, copy: Row, rootFile?: string): Card {
  const { type, field, fields } = parent;
  const key = `parent:${block.id}`;
  const runs = foldRuns(fields, { limit: 5, head: 2, tail: 1, isPinned: ({ name }) => name === field });
  const children = runs.map((run): Row => {
    if ('hidden' in run) return ellipsisRow(`${key}:${run.hidden[0].name}`, `${run.hidden.length} more`);
    const { name } = run.shown;
    const row = { key: `${key}:${name}`, label: name, type: run.shown.type, children: [] };
    return name === field
      ? { ...row, content: caption(`only ${blockName(block)} is real`), tiedTo: [copy.key] }
      : { ...row, content: { kind: 'box', text: 'not there', look: 'undefined' } };
  });
  return panelCard({
    key,
    panel: 'frame',
    label: type,
    content: { kind: 'caption', text: "isn't there", tone: 'danger' },
    notes: [{ text: `${placeText(parent, rootFile)} took ${blockName(block)} for its ${field}`, tone: 'muted' }],
    state: 'dead',
    children,
  });
}

/** For the copies that have a row on `cards`. */
export function missingParentCards({ blocks, rootFile }: Snapshot, cards: Card[]): Card[] {
  return blocks.flatMap((block) => {
    const rows = block.missingParent ? cards.flatMap((card) => allRows(card.row)) : [];
    const copy = rows.find(({ subject }) => subject?.block === block.id);
    return copy && block.missingParent ? [parentCard(block, block.missingParent, copy, rootFile)] : [];
  });
}
