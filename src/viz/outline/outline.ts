/** What the diagram says, before any geometry: cards of nested rows, and the links between them. */
import type { PointerTarget, PointerView } from '../../engine/index.ts';
import type { Place } from '../values.ts';

export type Span = NonNullable<PointerTarget['span']>;

/** The memory that a row stands for. */
export interface Subject extends Place {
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
}

export type Content =
  | { kind: 'caption'; text: string }
  | { kind: 'box'; text: string; look: CellLook }
  /** `stale` is a pointer held in dead memory. A `target` is given only if an arrow is drawn. */
  | { kind: 'pointer'; text: string; state: PointerView['state'] | 'stale'; target: PointerTarget | null }
  | { kind: 'strip'; cells: Cell[] };

export interface Note {
  text: string;
  tone: 'muted' | 'danger' | 'warning';
  /** The row above says the same, so it is read out but not drawn. */
  isEcho?: boolean;
}

export interface Row {
  /** Unique in the diagram, and stable across steps. */
  key: string;
  label: string;
  type: string;
  content: Content;
  children: Row[];
  /** Set if the row heads a box of its own. */
  panel?: 'frame' | 'active-frame' | 'static' | 'allocation' | 'fold';
  subject?: Subject;
  /** Lines of small print under the row. */
  notes?: Note[];
  /** For a row of an array: the first element that it stands for. */
  firstIndex?: number;
  /** What a click toggles, and whether that is open now. */
  fold?: { key: string; open: boolean };
  state?: 'dead' | 'leaked';
  /** A finding at this step is about it. */
  isCulprit?: boolean;
  readOnly?: boolean;
  changed?: boolean;
}

export const STATIC_COLUMN = 0;
export const STACK_COLUMN = 1;
export const HEAP_COLUMN = 2;

export interface Card {
  row: Row;
  column: number;
  /** Heap cards that hang from this one: the next of a list in its column, the rest in the following one. */
  children: Card[];
  /** It is an inner node of a tree, to be centred on its children. */
  branches?: boolean;
  /** Backing memory whose nodes are drawn apart. It goes last, so that a new chunk doesn't push them down. */
  trails?: boolean;
  /** The heap's roots are kept together by this. */
  allocator?: string;
}

/** The end of a link: a row, or a span of the row's cells or children. */
export interface Anchor {
  card: Card;
  row: Row;
  span?: Span;
}

export interface Link {
  from: { card: Card; row: Row };
  to: Anchor;
  target: PointerTarget;
  dangling: boolean;
}

export interface Outline {
  /** Static cards, frames and the heap's roots, each in order. */
  roots: Card[];
  links: Link[];
  /** The headings of the static, stack and heap columns. */
  titles: string[];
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
