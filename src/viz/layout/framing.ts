/** Which part of a scene to show in a viewport, and how large. */
import { type Point, type Rect, type Scene, union } from './scene.ts';

/** A scene's point `p` shows at `p * scale + offset`. */
export interface Framing extends Point {
  scale: number;
}

export interface Room {
  /** Columns give way, as far as they can, for the scene to be no wider. */
  width?: number;
  /** Empty columns are left out, the rest give way further, and the heap keeps to one if it can. */
  isCompact?: boolean;
}

export type Size = Pick<Rect, 'width' | 'height'>;

const MARGIN = 18;
const NARROW_MARGIN = 8;
/** In a viewport narrower than this, as on a phone, three columns of the usual kind don't fit. */
const NARROW = 600;
/** Below this, text is hard to read: the view pans instead. */
const READABLE_SCALE = 0.72;
/** On a phone the whole width is shown down to this: a pinch enlarges it, but nothing hints at what is cut off. */
const NARROW_SMALLEST_SCALE = 0.4;
const LARGEST_SCALE = 1.8;
/** While stepping, the picture grows back only when it can grow this much. */
const WORTHWHILE_GROWTH = 1.4;
/** A small picture is enlarged only as far as a typical one would be, so that it needn't shrink as it fills. */
const TYPICAL: Size = { width: 700, height: 380 };

const isNarrow = ({ width }: Size): boolean => width > 0 && width < NARROW;
const marginIn = (viewport: Size): number => (isNarrow(viewport) ? NARROW_MARGIN : MARGIN);

export function roomIn(viewport: Size): Room {
  if (!isNarrow(viewport)) return {};
  return { width: Math.floor((viewport.width - 2 * NARROW_MARGIN) / READABLE_SCALE), isCompact: true };
}

function scaleToFit(content: Size, viewport: Size): number {
  const margins = 2 * marginIn(viewport);
  return Math.min((viewport.width - margins) / content.width, (viewport.height - margins) / content.height);
}

function preferredScale(scene: Scene, viewport: Size): number {
  return Math.min(scaleToFit(scene, viewport), Math.max(1, scaleToFit(TYPICAL, viewport)), LARGEST_SCALE);
}

export function frameAll(scene: Scene, viewport: Size): Framing {
  return { x: marginIn(viewport), y: marginIn(viewport), scale: Math.max(0.05, preferredScale(scene, viewport)) };
}

/** Moves `framing` no further than it takes to bring as many of `rects` into sight as fit together. */
export function reveal(rects: Rect[], framing: Framing, viewport: Size): Framing {
  if (rects.length === 0) return framing;
  const { scale } = framing;
  const margin = marginIn(viewport);
  const wanted = rects.reduce((kept, rect) =>
    scaleToFit(union([kept, rect]), viewport) >= scale ? union([kept, rect]) : kept,
  );
  const slide = (offset: number, start: number, length: number, room: number): number =>
    Math.max(Math.min(offset, room - margin - (start + length) * scale), margin - start * scale);
  return {
    scale,
    x: slide(framing.x, wanted.x, wanted.width, viewport.width),
    y: slide(framing.y, wanted.y, wanted.height, viewport.height),
  };
}

/** The whole scene if it stays readable; else the action, with as little movement from `current` as can be. */
export function frameAction(scene: Scene, viewport: Size, current: Framing, isStep: boolean): Framing {
  const margin = marginIn(viewport);
  const acrossScale = (viewport.width - 2 * margin) / scene.width;
  const fitsAcross = isNarrow(viewport) && acrossScale >= NARROW_SMALLEST_SCALE;
  const least = fitsAcross ? Math.min(READABLE_SCALE, acrossScale) : READABLE_SCALE;
  const wanted = Math.max(least, preferredScale(scene, viewport));
  const staysPut = isStep && current.scale >= least && wanted < current.scale * WORTHWHILE_GROWTH;
  const scale = staysPut ? Math.min(current.scale, wanted) : wanted;
  const within = (offset: number, length: number, room: number): number =>
    Math.min(margin, Math.max(offset, room - margin - length * scale));
  const start = {
    scale,
    x: within(current.x, scene.width, viewport.width),
    y: within(current.y, scene.height, viewport.height),
  };
  return reveal(scene.interest, start, viewport);
}
