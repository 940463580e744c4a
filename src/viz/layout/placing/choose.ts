/** Tries the densities and plans, and keeps the picture that fits its room with the shortest arrows. */
import { allCards, allRows, type Card, cardsOf, isFrame, type Outline, type Region } from '../../outline/outline.ts';
import { arrangeCard, naturalCardWidth } from '../cards/arrange-card.ts';
import type { CardSheet } from '../cards/card-sheet.ts';
import { arrangeNode } from '../cards/node-card.ts';
import { DENSITIES, type Density } from '../density.ts';
import { wire, type Wiring } from '../ports.ts';
import type { Settled, Size } from '../scene.ts';
import { HEADING_HEIGHT, LEFT_LANES, type Placement, placeRegions } from './place-regions.ts';
import { plansFor } from './plans.ts';
import { splitFrame, stackShapes } from './stack.ts';
import { Structures } from './structures.ts';

/** Right of the last column, for arrows. */
export const RIGHT_LANES = 14;
/** A picture that leaves this much to spare is drawn larger than it must be. */
const COMFORT = 1.12;
const CROWD = 28;
/** Costs are in pixels of arrow. */
const COST = {
  cramped: 2500,
  height: 0.5,
  unusualPlan: 70,
  moved: 1.5,
  turningBack: 140,
  wrapped: 300,
  threadBelow: 500,
  denser: 190,
  otherDensity: 200,
  overflow: 1e5,
};

export interface Choice {
  placement: Placement;
  wiring: Wiring;
  settled: Settled;
  fits: boolean;
  /** It fits with room to spare. */
  isRoomy: boolean;
  cost: number;
}

const isStack = (region: Region): boolean => region.cards.some((card) => isFrame(card.row));

/** With tall frames in pieces. Null if there are none. */
function withSplitFrames({ regions, links }: Outline, sheets: Map<Card, CardSheet>, height: number): Outline | null {
  const stack = regions.find(isStack);
  const cards = stack?.cards.flatMap((card) => splitFrame(sheets.get(card)!, height)) ?? [];
  if (!stack || cards.length === stack.cards.length) return null;
  const homes = new Map(cards.flatMap((card) => allRows(card.row).map((row) => [row.key, { card, row }] as const)));
  return {
    regions: regions.map((region) => (region === stack ? { ...region, cards } : region)),
    links: links.map(({ from, to, ...link }) => ({
      ...link,
      from: { ...from, ...homes.get(from.row.key) },
      to: { ...to, ...homes.get(to.row.key) },
    })),
  };
}

/** An outline's cards at one density, ready to be placed. */
class Attempt {
  readonly sheets = new Map<Card, CardSheet>();
  private readonly wiring: Wiring;
  private readonly structures: Structures;
  private readonly stack?: Region;
  private readonly frameWidth: number;
  private readonly gutter: number;

  constructor(
    private readonly outline: Outline,
    private readonly density: Density,
    private readonly before?: Settled,
  ) {
    const wiring = (this.wiring = wire(outline.links));
    const kept = before?.density === density ? before : undefined;
    this.stack = outline.regions.find(isStack);
    const frames = this.stack?.cards ?? [];
    const widths = frames.map((card) => naturalCardWidth(card, density));
    this.frameWidth = Math.max(density.narrowestFrame, kept?.frameWidth ?? 0, ...widths);
    for (const card of cardsOf(outline.regions)) {
      const width = (): number =>
        frames.includes(card) && !density.isPacked ? this.frameWidth : naturalCardWidth(card, density);
      this.sheets.set(card, arrangeNode(card, density, wiring) ?? arrangeCard(card, width(), density, wiring));
    }
    this.structures = new Structures(this.sheets, wiring.wires);
    const leaving = new Set(wiring.wires.flatMap(({ link, end }) => (frames.includes(link.from.card) ? [end] : [])));
    this.gutter = Math.max(
      kept?.gutter ?? 0,
      (density.isBrief ? 22 : 36) + 6 * Math.min(density.isBrief ? 5 : 8, leaving.size),
    );
  }

  private cost({ width, height, cards, corners }: Placement, room: Size): number {
    let cost = height * COST.height;
    for (const each of this.wiring.wires) {
      const [from, to] = [cards.get(each.link.from.card)!, cards.get(each.link.to.card)!];
      const [exit, entry] = this.structures.endsOf(each);
      if (from === to) continue;
      const [across, down] = [to.x + entry.x - from.x - exit.x, to.y + entry.y - from.y - exit.y];
      const turnsBack = across < 0 && !each.link.isTie && each.link.from.card.node === undefined;
      cost += (Math.abs(across) + Math.abs(down) + (turnsBack ? COST.turningBack : 0)) * (each.isMinor ? 0.4 : 1);
    }
    for (const [{ key }, { x }] of corners) cost += COST.moved * Math.abs(x - (this.before?.lefts.get(key) ?? x));
    const threadLefts = [...corners].flatMap(([{ isThread }, { x }], index) => (isThread && index > 0 ? [x] : []));
    cost += COST.threadBelow * threadLefts.filter((x, index) => x <= (threadLefts[index - 1] ?? LEFT_LANES)).length;
    const [across, down] = [room.width / width, room.height / height];
    const fit = Math.min(across, down);
    if (fit >= 1) return cost + COST.cramped * Math.max(0, COMFORT - fit);
    // Scrolling down is natural, and scrolling sideways isn't.
    return cost + COST.overflow * (2 - Math.min(1, across) ** 2 * Math.min(1, down));
  }

  choices(room: Size): Choice[] {
    const { outline, structures, stack, sheets, wiring, density, frameWidth, gutter } = this;
    const inner = { width: room.width - RIGHT_LANES, height: room.height };
    const bulkOf = (region: Region): number =>
      allCards(region.cards).reduce((sum, card) => sum + sheets.get(card)!.width, 0);
    const [widest] = outline.regions.slice(1).sort((a, b) => bulkOf(b) - bulkOf(a));
    const shapes = stack
      ? stackShapes(
          stack.cards.map((card) => sheets.get(card)!),
          room.height - HEADING_HEIGHT,
          gutter,
        )
      : [null];
    const choices: Choice[] = [];
    for (const shape of shapes) {
      if (choices.some((choice) => choice.isRoomy)) break;
      const isHopeless = (each: Size | null): boolean =>
        !!each && (each.height > inner.height || each.width > inner.width);
      if (isHopeless(shape) && (shape !== shapes[0] || !shapes.every(isHopeless))) continue;
      const ready = new Map(stack && shape ? [[stack, shape]] : []);
      plansFor(outline.regions, widest).forEach((plan, rank) => {
        for (const share of [1 / COMFORT, 1]) {
          const aim = { width: inner.width * share, height: inner.height * share };
          const { squeezes } = structures;
          const placement = placeRegions(plan, { structures, room: aim, gutter, ready });
          const lefts = new Map([...placement.corners].map(([{ key }, { x }]) => [key, x]));
          const fits = placement.width <= inner.width && placement.height <= inner.height;
          const isRoomy = placement.width * COMFORT <= inner.width && placement.height * COMFORT <= inner.height;
          const cost = this.cost(placement, inner) + rank * COST.unusualPlan + (shape === shapes[0] ? 0 : COST.wrapped);
          choices.push({ placement, wiring, fits, isRoomy, cost, settled: { density, frameWidth, gutter, lefts } });
          if (fits && structures.squeezes === squeezes) break;
        }
      });
    }
    return choices;
  }
}

function choicesAt(density: Density, outline: Outline, room: Size, before?: Settled): Choice[] {
  const attempt = new Attempt(outline, density, before);
  const choices = attempt.choices(room);
  if (choices.some((choice) => choice.fits)) return choices;
  const split = withSplitFrames(outline, attempt.sheets, room.height - HEADING_HEIGHT);
  return split ? [...choices, ...new Attempt(split, density, before).choices(room)] : choices;
}

const cheapest = (choices: Choice[]): Choice => choices.reduce((best, each) => (each.cost < best.cost ? each : best));

/** Each takes time. A crowd of cards needs one of the densest, and a step seldom frees room for two more. */
function worthTrying({ regions }: Outline, before?: Settled): Density[] {
  if (cardsOf(regions).length > CROWD) return DENSITIES.slice(-2);
  return before?.density.foldsMore ? DENSITIES.slice(1) : DENSITIES;
}

/** `isHeld` keeps the density of `before`, whatever fits. */
export function choose(outlineAt: (density: Density) => Outline, room: Size, before?: Settled, isHeld = false): Choice {
  const choices: Choice[] = [];
  for (const density of before && isHeld ? [before.density] : worthTrying(outlineAt(DENSITIES[0]), before)) {
    const [outline, rank] = [outlineAt(density), DENSITIES.indexOf(density)];
    let best = cheapest(choicesAt(density, outline, room, before));
    // The widths kept from the step before give way before anything else does.
    if (!best.fits && before?.density === density) best = cheapest(choicesAt(density, outline, room));
    const change = before && before.density !== density ? COST.otherDensity : 0;
    choices.push({ ...best, cost: best.cost + change + rank * (best.fits ? COST.denser : COST.overflow / 40) });
    // Shorter captions may buy a better picture; anything more is given up only to fit.
    const isEnough = rank > 0 || (best.isRoomy && best.cost < COST.denser);
    if (isEnough && choices.some((choice) => choice.fits)) break;
  }
  return cheapest(choices);
}
