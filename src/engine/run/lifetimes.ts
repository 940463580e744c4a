/** The run at a glance: how long each block lived, and the marks on the timeline. */
import { openingStep } from '../explain/findings/opening.ts';
import type { Block } from '../memory/block.ts';
import { plainText } from '../prose.ts';
import { isBookkeeping, segmentOf } from '../trace/blocks.ts';
import { isLeftByCleanup } from '../trace/cleanup.ts';
import { endStepOf, holdingOf } from '../trace/holdings.ts';
import { bornStepOf, diedStepOf, type Past } from '../trace/past.ts';
import { blockLabel, placeLabel } from '../explain/labels.ts';
import type { Lifetime, TraceEvent } from '../snapshot/views.ts';
import { birthOf, placeElsewhere } from '../trace/places.ts';

const MAX_LIFETIMES = 500;
const MAX_EVENTS_OF_A_KIND = 300;
const MAX_POINTERS_PER_BLOCK = 12;
/** Danglers are looked for in this much of the journal. */
const MAX_SEARCHED_ENTRIES = 200_000;
const POINTER_SIZE = 8;

/** The step during which a block ended, counting the end of a local's scope. */
function endOf(past: Past, block: Block): number {
  const first = block.slot?.end ? past.findScopeChange(block, bornStepOf(block) + 1, true) : null;
  const out = first && past.findScopeChange(block, first, false);
  // A loop's variable comes back, and lives until its last round.
  return out ? Math.max(out - 1, block.scopeEnd?.step ?? 0) : diedStepOf(block);
}

function danglersOf(past: Past, blocks: readonly Block[]): Map<Block, Lifetime['danglers']> {
  const pointedAt = blocks.filter((block) => block.targetNumber !== 0 && !block.cell);
  const end = Math.min(past.timeline.markAt(past.timeline.count), MAX_SEARCHED_ENTRIES);
  const danglers = new Map<Block, Lifetime['danglers']>();
  for (const [block, entries] of past.journal.pointingAt(pointedAt, 1, end, MAX_POINTERS_PER_BLOCK)) {
    const died = endOf(past, block);
    // When the program ends, everything does.
    if (died >= past.timeline.count || past.timeline.endings.has(died + 1)) continue;
    const spans = entries.reverse().flatMap((entry) => {
      const holding = holdingOf(past, entry);
      const from = Math.max(died, past.timeline.stepOfEntry(entry));
      if (!holding || endStepOf(holding) <= from || holding.holder.slot?.role === 'temporary') return [];
      // An arena's `deinit` leaves its own list of chunks behind, which is nobody's mistake.
      if (block.allocation && holding.holder.slot && isBookkeeping(holding.holder)) return [];
      if (isLeftByCleanup(past, block, holding)) return [];
      const label = plainText(placeLabel(past, holding.holder, holding.offset, POINTER_SIZE));
      return [
        { label, from: past.shown(from), to: endStepOf(holding) < past.timeline.count ? endStepOf(holding) + 1 : null },
      ];
    });
    danglers.set(block, spans);
  }
  return danglers;
}

export function lifetimesOf(past: Past): Lifetime[] {
  const locals = past.timeline.calls
    .slice(0, MAX_LIFETIMES)
    .flatMap((frame) => frame.shape.slots.map((slot) => (slot.cell ? null : past.localBlock(frame, slot))))
    .filter((block): block is Block => block !== null && (block.slot?.name !== null || block.targetNumber !== 0));
  const blocks = [...past.machine.memory.statics.variables, ...locals, ...past.allocations.slice(0, MAX_LIFETIMES)]
    .sort((a, b) => a.id - b.id)
    .slice(0, MAX_LIFETIMES);
  const danglers = danglersOf(past, blocks);
  return blocks.flatMap((block): Lifetime[] => {
    const born = block.slot?.name ? past.findScopeChange(block, bornStepOf(block) + 1, true) : null;
    if (block.slot?.name && born === null && block.targetNumber === 0) return [];
    const died = endOf(past, block);
    const file = placeElsewhere(past.machine.program, birthOf(block).site)?.file;
    return [
      {
        block: block.id,
        label: plainText(blockLabel(past, block)),
        ...(file && { file }),
        segment: segmentOf(block),
        born: born ?? past.shown(block.slot ? block.bornStep : bornStepOf(block)),
        died: died >= past.timeline.count ? null : died + 1,
        ...(block.allocation?.leaked && { leaked: true }),
        danglers: danglers.get(block) ?? [],
      },
    ];
  });
}

/** Of too many, an even sample, so that the marks don't stop partway along the timeline. */
function sample<Item>(items: { length: number; at(index: number): Item | undefined }): Item[] {
  const count = Math.min(items.length, MAX_EVENTS_OF_A_KIND);
  return Array.from({ length: count }, (_, index) => items.at(Math.floor((index * items.length) / count))!);
}

export function eventsOf(past: Past): TraceEvent[] {
  const { timeline, machine } = past;
  const event = (step: number, kind: TraceEvent['kind'], label: string): TraceEvent => ({
    step: past.shown(step),
    kind,
    label,
  });
  const frames = sample(timeline.calls);
  const dead = machine.memory.allocations.dead.filter((block) => !timeline.endings.has(diedStepOf(block)));
  const mortal = [
    ...dead.slice(0, MAX_EVENTS_OF_A_KIND),
    ...timeline.calls.slice(0, MAX_EVENTS_OF_A_KIND).flatMap((frame) => frame.blocks ?? []),
  ];
  const events = [
    ...frames.filter((frame) => frame.caller).map((frame) => event(frame.bornStep, 'call', `call ${frame.shape.name}`)),
    ...sample(past.allocations).map((block) => event(bornStepOf(block), 'alloc', 'alloc')),
    // What one call allocates and frees again is never drawn.
    ...sample(dead.filter((block) => diedStepOf(block) > bornStepOf(block))).map((block) =>
      event(diedStepOf(block), 'free', 'free'),
    ),
    ...[...danglersOf(past, mortal).values()].flatMap((spans) =>
      spans.slice(0, 1).map(({ from, label }) => event(from - 1, 'dangle', `${label} dangles`)),
    ),
    ...machine.incidents.entries.map((logged) => event(openingStep(past, logged) - 1, 'finding', logged.incident.kind)),
  ];
  const distinct = new Map(events.map((each) => [`${each.step} ${each.label}`, each]));
  return [...distinct.values()].sort((a, b) => a.step - b.step);
}
