import type { PointerTarget, Snapshot } from '../../engine/index.ts';
import { isWithin, type ValueRef, refKey } from '../values.ts';
import { comptimeCards } from './comptime-cards.ts';
import { aimHandles, fileCards } from './file-cards.ts';
import { type Attention, Focus } from './focus.ts';
import { HeapCards } from './heap-cards.ts';
import { allRows, type Anchor, type Card, cardsOf, isFrame, type Link, type Outline, type Region } from './outline.ts';
import { revealOwners, tieBackingMemory } from './owners.ts';
import { staticCards } from './static-cards.ts';
import { stackRegions } from './thread-regions.ts';

function anchorsByRef(cards: Card[], focus: Focus): Map<string, Anchor> {
  const anchors = new Map<string, Anchor>();
  for (const card of cards) {
    for (const row of allRows(card.row)) {
      // A frame only names a comptime-known constant; its bytes are on the read-only card.
      const isAlias = row.subject && isFrame(card.row) && focus.blocks.get(row.subject.block)?.segment === 'static';
      if (row.subject && !isAlias) anchors.set(refKey(row.subject), { card, row });
    }
  }
  return anchors;
}

/** The deepest row on the way to the target, with the span of it that is meant. */
function findAnchor({ block, path, span }: PointerTarget, anchors: Map<string, Anchor>): Anchor | undefined {
  for (let depth = path.length; depth >= 0; depth--) {
    const anchor = anchors.get(refKey({ block, path: path.slice(0, depth) }));
    if (!anchor) continue;
    const next = path.at(depth);
    if (next === undefined) return { ...anchor, span };
    return typeof next === 'number' ? { ...anchor, span: { start: next, length: 1 } } : anchor;
  }
  return undefined;
}

function pointerRows(cards: Card[]): (Omit<Link, 'to'> & { target: PointerTarget })[] {
  return cards.flatMap((card) =>
    allRows(card.row).flatMap((row) =>
      row.content.kind === 'pointer' && row.content.target
        ? [{ from: { card, row }, target: row.content.target, dangling: row.content.state === 'dangling' }]
        : [],
    ),
  );
}

function markCulprit(culprit: ValueRef & { isHint?: boolean; isPadding?: true; isStale?: true }, cards: Card[]): void {
  const around = cards
    .flatMap((card) => allRows(card.row))
    .filter(({ subject }) => subject && isWithin(culprit, subject));
  // A finding about a whole allocation is about its card, not the first thing in it.
  const card = culprit.path.length === 0 ? around.find((row) => row.panel) : undefined;
  const innermost = card ?? around.toSorted((a, b) => a.subject!.path.length - b.subject!.path.length).at(-1);
  if (!innermost) return;
  Object.assign(innermost, { isCulprit: true, isHinted: culprit.isHint });
  if (culprit.isStale)
    (innermost.notes ??= []).push({ text: 'stale: its payload is gone', tone: 'danger', isCrossed: true });
  if (culprit.isPadding) (innermost.notes ??= []).push({ text: 'its padding is undefined', tone: 'danger' });
}

/** The arrows and ties that name their ends by key. */
function keyedLinks(cards: Card[]): Link[] {
  const anchors = cards.flatMap((card) => allRows(card.row).map((row) => ({ card, row })));
  const byKey = new Map(anchors.map((anchor) => [anchor.row.key, anchor]));
  return anchors.flatMap((from) => {
    const { content, tiedTo = [] } = from.row;
    const link = (key: string | undefined, kind: Pick<Link, 'dangling' | 'isTie'>): Link[] => {
      const to = key === undefined ? undefined : byKey.get(key);
      return to ? [{ from, to, target: null, ...kind }] : [];
    };
    return [
      ...(content.kind === 'pointer' ? link(content.toRow, { dangling: content.state === 'dangling' }) : []),
      ...tiedTo.flatMap((key) => link(key, { dangling: false, isTie: true })),
    ];
  });
}

/** Pointers that dangle for one reason leave it to the one that a finding names, or else to the first. */
function giveReasonsOnce(cards: Card[]): void {
  const rows = cards.flatMap((card) => allRows(card.row));
  const given = new Set<string>();
  for (const { notes = [] } of [...rows.filter((row) => row.isCulprit), ...rows.filter((row) => !row.isCulprit)]) {
    for (const note of notes.filter(({ isCrossed }) => isCrossed)) {
      note.isEcho = given.has(note.text);
      given.add(note.text);
    }
  }
}

/** In reading order. */
function regionsOf(focus: Focus, heap: HeapCards): Region[] {
  const stacks = stackRegions(focus);
  const others: Region[] = [
    { key: 'files', title: 'Files', cards: fileCards(focus.snapshot) },
    { key: 'comptime', title: 'Compile time', cards: comptimeCards(focus.snapshot) },
    { key: 'static', title: 'Static', cards: staticCards(focus) },
  ];
  const targets = pointerRows(cardsOf([...stacks, ...others])).map(({ target }) => target.block);
  return [...stacks, ...heap.regions(targets), ...others].filter((region) => region.cards.length > 0);
}

export function buildOutline(snapshot: Snapshot, attention: Attention = {}): Outline {
  const focus = new Focus(snapshot, attention);
  const heap = new HeapCards(focus);
  // Showing a target can uncover more pointers, so build until no new target turns up.
  for (;;) {
    const regions = regionsOf(focus, heap);
    const cards = cardsOf(regions);
    const pointers = pointerRows(cards);
    if (pointers.filter(({ target }) => focus.add(target)).length > 0 || revealOwners(cards, focus)) continue;

    aimHandles(cards, focus);
    tieBackingMemory(cards, focus);
    for (const culprit of snapshot.culprits ?? []) markCulprit(culprit, cards);
    if (focus.foldsMore) giveReasonsOnce(cards);
    const anchors = anchorsByRef(cards, focus);
    const links = pointers.flatMap((pointer) => {
      const block = focus.blocks.get(pointer.target.block);
      const card = block && heap.standIns.get(focus.outermost(block).id);
      const to = card ? { card, row: card.row } : findAnchor(pointer.target, anchors);
      return to ? [{ ...pointer, to }] : [];
    });
    return { regions, links: [...links, ...keyedLinks(cards)] };
  }
}
