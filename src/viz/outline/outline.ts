/** What the diagram says, before any geometry: cards of nested rows, and the links between them. */
import type { PointerTarget, PointerView } from '../../engine/index.ts';
import type { ValueRef } from '../values.ts';

export type Span = NonNullable<PointerTarget['span']>;

/** The memory that a row stands for. */
export interface Subject extends ValueRef {
  name: string;
  offset: number;
  size: number;
}

export type CellLook = 'plain' | 'null' | 'undefined' | 'folded' | 'sentinel';

/** One element of an array of scalars, or a run of them. */
export interface Cell extends Span {
  text: string;
  look: CellLook;
  changed: boolean;
  isCharacter?: boolean;
  /** The value of a `u8`. */
  byte?: number;
}

export type Tone = 'muted' | 'danger' | 'warning';

export interface PointerContent {
  kind: 'pointer';
  text: string;
  /** `stale` is a pointer held in dead memory. */
  state: PointerView['state'] | 'stale';
  /** Given only if an arrow is drawn into memory. */
  target: PointerTarget | null;
  /** For a string, whose `text` is then its own: where its bytes live. */
  home?: string;
  /** For an arrow to what is no memory, such as a file or a type: the key of its row. */
  toRow?: string;
  /** It is plumbing, as an `Allocator` is. While valid, its arrow is pale. */
  isMinor?: boolean;
  /** The colour of a valid arrow, if it isn't the usual one. */
  tint?: 'warning' | 'comptime';
}

export type Content =
  /** `brief` stands in for `text` where room is short. */
  | { kind: 'caption'; text: string; tone?: Tone; brief?: string }
  | { kind: 'box'; text: string; look: CellLook }
  | PointerContent
  | { kind: 'strip'; cells: Cell[] };

export interface Note {
  text: string;
  tone: Tone;
  /** It says why a pointer dangles, and is drawn after a cross. */
  isCrossed?: boolean;
  /** Another row says the same, so it is read out but not drawn. */
  isEcho?: boolean;
}

export interface Row {
  /** Unique in the diagram, and stable across steps. */
  key: string;
  /** A heap block's number, as `#2`. */
  tag?: string;
  label: string;
  type: string;
  content: Content;
  children: Row[];
  /** Set if the row heads a box of its own. */
  panel?: 'frame' | 'active-frame' | 'static' | 'allocation' | 'fold' | 'comptime' | 'file';
  /** The label is English, not code. */
  isProse?: boolean;
  /** The keys of rows that it belongs with. A dotted line joins them. */
  tiedTo?: string[];
  subject?: Subject;
  /** Lines of small print under the row. */
  notes?: Note[];
  /** For a row of an array: the first element that it stands for. */
  firstIndex?: number;
  /** A pointer or its null, by which a node may lead on. */
  isLink?: boolean;
  /** A link of a tree's node to its parent. */
  leadsBack?: boolean;
  /** A run of nulls or of spare capacity, which a node leaves out. */
  isFiller?: boolean;
  /** An element of an array whose few fields can stand side by side. */
  isFlat?: boolean;
  /** A map's key; the next row is its value. */
  isKey?: boolean;
  /** What a click toggles, and whether that is open now. */
  fold?: { key: string; open: boolean };
  state?: 'dead' | 'leaked';
  /** A finding at this step is about it. */
  isCulprit?: boolean;
  /** It is a hint that names it, and no finding. */
  isHinted?: boolean;
  readOnly?: boolean;
  changed?: boolean;
}

export interface Card {
  row: Row;
  /** The cards that hang from this one, and are drawn beside or under it. */
  children: Card[];
  /** It is the next of a list, or of a graph's vertices. */
  follows?: boolean;
  /** It is a node, and can be drawn small. Its links lead `down` in a tree, and `across` in a list. */
  node?: 'down' | 'across';
  /** It is a node of a graph, whose links may lead anywhere. */
  isVertex?: boolean;
}

/** A part of the picture under one heading. Where it goes is for the layout to choose. */
export interface Region {
  /** Unique in the diagram, and stable across steps. */
  key: string;
  /** As in a sentence; the heading has it in capitals. */
  title: string;
  /** Follows the title, in its own case. */
  detail?: string;
  /** It is one of several threads, which are best read side by side. */
  isThread?: boolean;
  cards: Card[];
}

export const headingOf = ({ title, detail }: Region): string => title.toUpperCase() + (detail ? ` · ${detail}` : '');

/** The end of a link: a row, or a span of the row's cells or children. */
export interface Anchor {
  card: Card;
  row: Row;
  span?: Span;
}

export interface Link {
  from: { card: Card; row: Row };
  to: Anchor;
  /** Null if it leads to no memory. */
  target: PointerTarget | null;
  dangling: boolean;
  /** It joins two rows that belong together, and is no pointer. */
  isTie?: boolean;
}

export interface Outline {
  /** None is empty. */
  regions: Region[];
  links: Link[];
}

export const isFrame = ({ panel }: Row): boolean => panel === 'frame' || panel === 'active-frame';

export function cardsOf(regions: Region[]): Card[] {
  return regions.flatMap((region) => allCards(region.cards));
}

export function allCards(cards: Card[]): Card[] {
  return cards.flatMap((card) => [card, ...allCards(card.children)]);
}

export function allRows(row: Row): Row[] {
  return [row, ...row.children.flatMap(allRows)];
}

export function caption(text: string): Content {
  return { kind: 'caption', text };
}

/** Stands for things left out; a click on it shows them if it has a `foldKey`. */
export function ellipsisRow(key: string, text: string, foldKey?: string): Row {
  const row: Row = { key, label: '', type: text, content: caption(''), children: [] };
  return foldKey === undefined ? row : { ...row, fold: { key: foldKey, open: false } };
}

export function panelCard(row: Pick<Row, 'key' | 'label' | 'panel' | 'children'> & Partial<Row>): Card {
  return { row: { type: '', content: caption(''), ...row }, children: [] };
}
