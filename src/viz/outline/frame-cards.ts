/** The cards of the stack. */
import { plainText, type BlockView, type FrameView, type ValueView } from '../../engine/index.ts';
import { placeText, plural } from '../values.ts';
import { variableRow } from './block-rows.ts';
import { comptimeRow } from './comptime-cards.ts';
import type { Focus } from './focus.ts';
import { foldRuns } from './fold-runs.ts';
import { looseRow } from './loose-rows.ts';
import { missingParentCards } from './missing-parents.ts';
import { type Card, ellipsisRow, panelCard, type Row } from './outline.ts';
import { overflowCard } from './overflow-card.ts';

function namedByFrames(focus: Focus): Set<number> {
  return new Set(focus.snapshot.frames.flatMap((frame) => frame.variables));
}

const isGhost = (frame: FrameView, focus: Focus): boolean => frame.state === 'returned' && frame !== focus.lastFrame;

function variablesOf(frame: FrameView, focus: Focus): BlockView[] {
  const blocks = frame.variables.flatMap((id) => focus.blocks.get(id) ?? []);
  if (isGhost(frame, focus)) return blocks.filter((block) => block.segment === 'stack' && focus.reaches(block));
  return blocks.filter((block) => block.segment === 'stack' || block.readOnly);
}

function titleOf({ name, container, isTest }: Pick<FrameView, 'name' | 'container' | 'isTest'>): string {
  return isTest ? name : `${container ? `${container}.` : ''}${name}()`;
}

const isSamePointer = (a: ValueView, b: ValueView): boolean =>
  a.kind === 'pointer' && b.kind === 'pointer' && a.address === b.address && a.length === b.length;

function resultRows(frame: FrameView, card: string, focus: Focus): Row[] {
  const { returned, unheld = [] } = focus.snapshot;
  if (returned?.to !== frame.id) return [];
  // A finding's own row for the pointer says it already.
  if (unheld.some((each) => each.frame === frame.id && isSamePointer(each.value, returned.value))) return [];
  return [{ ...looseRow(titleOf(returned), returned.value, `${card}:result`, focus), type: 'returned' }];
}

function unheldRows(frame: FrameView, card: string, focus: Focus): Row[] {
  return (focus.snapshot.unheld ?? [])
    .filter((unheld) => unheld.frame === frame.id)
    .map(({ label, value }, index) => ({
      ...looseRow(plainText(label), value, `${card}:unheld:${index}`, focus),
      type: '',
      isProse: true,
      isCulprit: true,
    }));
}

function frameCard(frame: FrameView, isActive: boolean, focus: Focus): Card {
  const key = `frame:${frame.id}`;
  const returned = frame.state === 'returned';
  const children = variablesOf(frame, focus).map((block) => {
    const row = variableRow(block, key, focus);
    return block.comptimeKnown && !block.value.isComptime ? { ...row, type: `comptime ${row.type}` } : row;
  });
  if (!isGhost(frame, focus)) {
    for (const variable of frame.comptimeVariables ?? [])
      children.push({ ...comptimeRow(variable, key), notes: [{ text: 'comptime var · no bytes', tone: 'muted' }] });
    children.push(...resultRows(frame, key, focus), ...unheldRows(frame, key, focus));
  }
  return panelCard({
    key,
    panel: isActive ? 'active-frame' : 'frame',
    label: titleOf(frame),
    content: {
      kind: 'caption',
      text: `${returned ? 'returned at ' : ''}${placeText(frame, focus.snapshot.rootFile)}`,
      brief: frame === focus.lastFrame ? 'returned' : undefined,
    },
    notes: frame.isOverlay ? [{ text: 'wherebytes’ own code, not std’s', tone: 'muted' }] : [],
    state: isGhost(frame, focus) ? 'dead' : undefined,
    children,
  });
}

/** Stack memory that something points into after its frame has left the snapshot. */
function strayCards(focus: Focus): Card[] {
  const inFrames = namedByFrames(focus);
  const children = focus.snapshot.blocks
    .filter((block) => block.segment === 'stack' && !inFrames.has(block.id) && !focus.parentOf(block))
    .filter((block) => !focus.nesting.hasCard(block) && focus.reaches(block))
    .map((block): Row => {
      const row = variableRow(block, 'stray', focus);
      return block.state === 'returned' ? { ...row, state: 'dead' } : row;
    });
  const row = { key: 'stray', label: 'elsewhere on the stack', panel: 'static', children } as const;
  return children.length > 0 ? [panelCard(row)] : [];
}

export function threadCards(focus: Focus, thread: number, isRunning: boolean): Card[] {
  const { frames, culprits = [] } = focus.snapshot;
  const isPointedInto = (frame: FrameView): boolean => variablesOf(frame, focus).some((block) => focus.reaches(block));
  const own = frames.filter((frame) => frame.thread === thread && (!isGhost(frame, focus) || isPointedInto(frame)));
  const top = own.findLast((frame) => frame.state === 'live');
  const active = isRunning ? top : undefined;
  const foldKey = `frames:${thread}`;
  const limit = focus.toggled.has(foldKey) ? Infinity : focus.foldsMore ? 3 : 6;
  // At a finding, the other rounds of a recursion would only repeat the frame that it is about.
  const ends = culprits.length > 0 || focus.snapshot.overflow || focus.foldsMore ? 1 : 2;
  const isPinned = (frame: FrameView): boolean => frame === top || isPointedInto(frame);
  const runs = foldRuns(own, { limit, head: ends, tail: ends, isPinned });
  // The snapshot itself leaves out the middle of a very deep stack, so a fold is counted by depth.
  let [depth, folded] = [0, 0];
  const cards = runs.flatMap((run) => {
    if ('hidden' in run) {
      folded = run.hidden.length;
      return [];
    }
    const frame = run.shown;
    const count = Math.max(folded, frame.state === 'live' && frame.depth ? frame.depth - depth - 1 : 0);
    const row = ellipsisRow(`frame:${frame.id}:fold`, plural(count, 'more frame'), folded > 0 ? foldKey : undefined);
    [depth, folded] = [frame.depth ?? 0, 0];
    const card = frameCard(frame, frame === active, focus);
    return count > 0 ? [panelCard({ ...row, panel: 'fold' }), card] : [card];
  });
  const { overflow } = focus.snapshot;
  return overflow && isRunning ? [...cards, overflowCard(overflow, titleOf(overflow))] : cards;
}

/** The frames, and the stack memory that is in none of them. */
export function stackCards(focus: Focus, frames = threadCards(focus, 0, true)): Card[] {
  const cards = [...frames, ...strayCards(focus)];
  return [...cards, ...missingParentCards(focus.snapshot, cards)];
}
