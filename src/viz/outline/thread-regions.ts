/** With several threads, each has a region of its own, and says what it waits for. */
import type { ThreadView } from '../../engine/index.ts';
import type { Focus } from './focus.ts';
import { stackCards, threadCards } from './frame-cards.ts';
import { looseRow } from './loose-rows.ts';
import { caption, type Card, type Note, panelCard, type Region } from './outline.ts';

/** The threads after these share one region. */
const MOST_REGIONS = 6;

/** Puts how the thread stands on its innermost frame, or on a card of its own if it has none. */
function withStanding(cards: Card[], thread: ThreadView, isShared: boolean, focus: Focus): Card[] {
  const { id, name, status, note, started = '', fault, access } = thread;
  const key = `thread:${id}`;
  const top = cards.findLast(({ row }) => row.panel !== 'fold' && row.state !== 'dead');
  const card = top ?? panelCard({ key, panel: 'frame', label: '', content: caption(started), children: [] });
  const { row } = card;
  const notes: Note[] = fault ? [{ text: fault, tone: 'danger' }] : [];
  if (!top) Object.assign(row, { label: isShared ? `${name} ${note}` : note || 'stopped', isProse: true });
  else if (isShared || (note && status !== 'running'))
    notes.push({ text: isShared ? `${name}: ${note}` : note, tone: 'muted' });
  Object.assign(row, { notes: [...notes, ...(row.notes ?? [])], isCulprit: !!fault });
  if (access) {
    const side = looseRow(access.label, access.value, `${key}:access`, focus);
    row.children.push({ ...side, type: '', isProse: true, isCulprit: true });
  }
  return top ? cards : [card, ...cards];
}

/** The first is the main thread's, or the only stack. */
export function stackRegions(focus: Focus): Region[] {
  const { threads } = focus.snapshot;
  if (!threads) return [{ key: 'stack', title: 'Stack', cards: stackCards(focus) }];
  const isTelling = ({ id, status, fault, access }: ThreadView): boolean =>
    id === 0 || status === 'running' || !!fault || !!access;
  const ranked = [...threads.filter(isTelling), ...threads.filter((thread) => !isTelling(thread))];
  const shared = ranked.length > MOST_REGIONS ? ranked.slice(MOST_REGIONS - 1) : [];
  const own = threads.filter((thread) => !shared.includes(thread));
  const regions = own.map((thread): Region => {
    const { id, name, status, note } = thread;
    return {
      key: id === 0 ? 'stack' : `thread:${id}`,
      title: name[0].toUpperCase() + name.slice(1),
      detail: status === 'running' ? note : undefined,
      isThread: true,
      cards: withStanding(threadCards(focus, id, status === 'running'), thread, false, focus),
    };
  });
  regions[0].cards = stackCards(focus, regions[0].cards);
  const others = shared.flatMap((thread) => withStanding(threadCards(focus, thread.id, false), thread, true, focus));
  return [...regions, { key: 'threads', title: 'Other threads', isThread: true, cards: others }];
}
