/** Files as cards, and the arrows from their handles. */
import type { FileView, Snapshot } from '../../engine/index.ts';
import { placeText, plural, valueAt } from '../values.ts';
import type { Focus } from './focus.ts';
import { allRows, type Card, type Content, ellipsisRow, panelCard, type Row } from './outline.ts';

const fileKey = ({ handle }: FileView): string => `file:${handle}`;

function stateWords(
  { state, size, closed = 0, closedAt = { line: closed }, isCulprit }: FileView,
  rootFile?: string,
): Content {
  if (state === 'never-closed') return { kind: 'caption', text: 'never closed', tone: 'warning' };
  if (state === 'closed')
    return {
      kind: 'caption',
      text: `closed at ${placeText(closedAt, rootFile)}`,
      tone: isCulprit ? 'danger' : 'muted',
    };
  return { kind: 'caption', text: size === undefined ? 'open' : `open · ${plural(size, 'byte')}` };
}

function fileCard(file: FileView, rootFile?: string): Card {
  const { kind, name, state, opened, openedAt, isCulprit } = file;
  return panelCard({
    key: fileKey(file),
    panel: 'file',
    label: kind === 'directory' && name !== '/' ? `${name}/` : name,
    content: stateWords(file, rootFile),
    notes:
      opened === undefined
        ? []
        : [{ text: `opened at ${placeText(openedAt ?? { line: opened }, rootFile)}`, tone: 'muted' }],
    state: state === 'open' ? undefined : state === 'closed' ? 'dead' : 'leaked',
    isCulprit,
    children: [],
  });
}

export function fileCards({ files = [], omittedFiles, rootFile }: Snapshot): Card[] {
  const rest = omittedFiles ? [ellipsisRow('files:omitted', plural(omittedFiles, 'more file'))] : [];
  return [...files.map((file) => fileCard(file, rootFile)), ...rest.map((row) => panelCard({ ...row, panel: 'fold' }))];
}

/** A handle that its `defer` has closed is no mistake, so only one that is used again dangles. */
function arrowTo(file: FileView): Content {
  const state = file.state === 'closed' && file.isCulprit ? 'dangling' : 'valid';
  const tint = file.state === 'never-closed' ? 'warning' : undefined;
  return { kind: 'pointer', text: '', state, target: null, toRow: fileKey(file), tint };
}

/** A reader's or a writer's own arrow goes to its buffer, so its file gets a row under it. */
function aimHandle(row: Row, focus: Focus): void {
  const block = row.subject && focus.blocks.get(row.subject.block);
  const value = block && !focus.isGhost(block) ? valueAt(block.value, row.subject!.path) : undefined;
  const digest = value?.kind === 'record' && !row.panel && !row.fold?.open ? value.digest : undefined;
  const file = focus.snapshot.files?.find(({ handle }) => handle === digest?.measures?.handle);
  if (!file) return;
  const content = arrowTo(file);
  if (digest?.kind === 'file' || digest?.kind === 'directory') row.content = content;
  else row.children.push({ key: `${row.key}:file`, label: 'file', type: '', content, children: [] });
}

export function aimHandles(cards: Card[], focus: Focus): void {
  if (focus.snapshot.files) for (const row of cards.flatMap((card) => allRows(card.row))) aimHandle(row, focus);
}
