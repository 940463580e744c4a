/** The values in a picture that its step's findings are about. */
import type { Logged } from '../../machine/incident-log.ts';
import type { Block } from '../../memory/block.ts';
import { Pointer, Slice } from '../../memory/datum.ts';
import type { FrameShape, Instant } from '../../memory/history.ts';
import type { OpenFile } from '../../memory/open-file.ts';
import { say, type Prose } from '../../prose.ts';
import { missingParentIn } from '../../snapshot/missing-parent.ts';
import { isDead, type Arrow, type Picture } from '../../snapshot/picture.ts';
import { pathToByte } from '../../snapshot/targets.ts';
import type { OverflowView, Snapshot, ThreadView, UnheldView, ValuePath, ValueView } from '../../snapshot/views.ts';
import type { Spot } from '../../trace/copies.ts';
import { gapAt } from '../../trace/gaps.ts';
import { LooseValue } from '../../trace/loose-value.ts';
import type { Past } from '../../trace/past.ts';
import { outermostPart, pathInBlock } from '../../trace/paths.ts';
import { Reading } from '../../trace/reading.ts';
import { friendlyName, qualifierOf } from '../../trace/type-names.ts';
import { pointerTo, U8 } from '../../types/construct.ts';
import { threadWords } from '../threads/loading.ts';
import { spelled } from '../words.ts';
import { culpritOf, type Culprit } from './culprit.ts';
import { openingStep } from './opening.ts';
import { undefinedSpot } from './undefined-spot.ts';

type Mark = NonNullable<Snapshot['culprits']>[number];

function pathTo(view: ValueView, wanted: ValueView): ValuePath | null {
  if (view === wanted) return [];
  const parts =
    view.kind === 'record'
      ? view.fields.map(({ name, value }) => ({ key: name, value }))
      : view.kind === 'array'
        ? view.items.flatMap((item) => (item.kind === 'element' ? [{ key: item.index, value: item.value }] : []))
        : [];
  for (const { key, value } of parts) {
    const rest = pathTo(value, wanted);
    if (rest) return [key, ...rest];
  }
  return null;
}

function markArrow(picture: Picture, arrow: Arrow | undefined): Mark | null {
  const drawn = arrow && picture.drawn.get(arrow.holder.contents.block.id);
  const path = drawn && pathTo(drawn.value, arrow.view);
  return path ? { block: drawn.block.id, path } : null;
}

function markBytes(picture: Picture, { block, offset }: Spot): Mark | null {
  const drawn = picture.drawn.get(block.id);
  return drawn ? { block: block.id, path: pathToByte(drawn, offset) } : null;
}

/** Null if the picture no longer has that pointer there, as after the step that used it has moved it on. */
function markHeld(picture: Picture, culprit: Culprit): Mark | null {
  if (culprit.kind !== 'held') return null;
  const { holder, address } = culprit.pointer;
  if (isDead(picture.stateOf(holder.block))) return null;
  const drawn = picture.drawn.get(holder.block.id);
  // This unfolds the element that it is in.
  if (drawn) markBytes(picture, holder);
  const isIt = ({ holder: { contents }, view }: Arrow): boolean =>
    contents.block.id === holder.block.id && view.offset === holder.offset && Number(view.address) === address;
  return markArrow(picture, picture.arrows.find(isIt));
}

/** Of the values that hold the file's handle, the one that the use names or leads to. */
function markHandle(past: Past, picture: Picture, at: Instant, file: OpenFile): Mark | null {
  const reading = new Reading(past, at);
  if (at.site.expression) reading.visit(at.site.expression);
  const reached = [...reading.named.map(({ block }) => block.id), ...reading.followed.map(({ target }) => target?.id)];
  const holders = (picture.handles.get(file.number) ?? []).filter(({ block }) => !isDead(picture.stateOf(block)));
  const holder = holders.findLast(({ block }) => reached.includes(block.id)) ?? holders.at(0);
  const drawn = holder && picture.drawn.get(holder.block.id);
  const path = drawn && pathTo(drawn.value, holder.view);
  return path ? { block: holder.block.id, path } : null;
}

function overflowView({ name, container, frameSize, slots }: FrameShape): OverflowView {
  const [slot] = slots.filter(({ name, cell }) => name !== null && !cell).sort((a, b) => b.size - a.size);
  const largest = slot && { name: slot.name!, type: friendlyName(slot.type), size: slot.size };
  return { name, container: qualifierOf(container) ?? undefined, size: frameSize, largest };
}

function rowLabel({ kind, node, name }: Culprit): Prose {
  if (kind === 'loop' && node) return say`the loop over ${spelled(node)}`;
  return kind === 'target' && node ? say`the left side, ${spelled(node)}` : name;
}

/** As it was passed, or else aimed at the item that it reached. */
function valueOf({ pointer }: Culprit, block: Block | null, address: number): LooseValue {
  if (!block) return new LooseValue(pointerTo(U8), address);
  if (pointer?.target) {
    const start = new Pointer(pointer.target, pointer.address - pointer.target.address);
    return new LooseValue(pointer.type, pointer.length === null ? start : new Slice(start, pointer.length));
  }
  const offset = address - block.address;
  const item = block.contains(address, 1) ? outermostPart(block, offset, 1) : null;
  return new LooseValue(pointerTo(item?.type ?? U8), new Pointer(block, item?.offset ?? offset));
}

export interface Subjects {
  readonly culprits: Mark[];
  readonly unheld: UnheldView[];
  readonly files: OpenFile[];
  readonly overflow?: OverflowView;
  readonly threads: ThreadView[];
}

function subjectOf(past: Past, picture: Picture, logged: Logged): Mark | UnheldView | null {
  const { incident, at } = logged;
  if (incident.kind === 'use-of-undefined') {
    const spot = undefinedSpot(past, logged, incident);
    const mark = spot && markBytes(picture, spot);
    return mark && gapAt(past, spot, at.mark)?.kind === 'padding' ? { ...mark, isPadding: true } : mark;
  }
  if (incident.kind === 'use-after-close') return markHandle(past, picture, at, incident.file);
  if (!('block' in incident) || incident.kind === 'parameter-alias') return null;
  if (incident.kind === 'data-race') {
    picture.include(incident.block);
    return markBytes(picture, {
      block: incident.block,
      offset: Math.max(incident.earlier.offset, incident.later.offset),
    });
  }
  const { block } = incident;
  if (incident.kind === 'unflushed-writer') picture.include(incident.block);
  const whole = block && picture.drawn.has(block.id) ? { block: block.id, path: [] } : null;
  if (incident.kind === 'unflushed-writer')
    return whole && { ...whole, path: pathInBlock(incident.block, incident.offset, incident.size) };
  if (!('address' in incident)) return whole;
  if (incident.kind === 'copied-self-pointer') {
    const isInCopy = ({ block: target, holder: { contents } }: Arrow): boolean =>
      target?.id === incident.block.id && contents.block.id !== target.id && !isDead(picture.stateOf(contents.block));
    const isOriginal = ({ holder, view }: Arrow): boolean =>
      holder.contents.block.id === incident.block.id && view.offset === incident.offset;
    return markArrow(picture, picture.arrows.find(isInCopy) ?? picture.arrows.find(isOriginal)) ?? whole;
  }
  const culprit = culpritOf(past, logged, incident);
  const mark = markHeld(picture, culprit);
  if (mark && incident.kind === 'stale-payload') return { ...mark, isStale: true };
  if ('made' in incident && culprit.kind === 'unknown') return null;
  if (mark || block?.id === 0 || (block && missingParentIn(block)) || !at.activation) return mark ?? whole;
  const value = picture.show(valueOf(culprit, block, incident.address));
  return { label: rowLabel(culprit), frame: at.activation.id, value };
}

export function subjectsIn(past: Past, picture: Picture): Subjects {
  const isNear = ({ incident, at }: Logged): boolean => 'file' in incident || Math.abs(at.step - picture.step) <= 1;
  const shown = past.machine.incidents.entries.filter(
    (each) => isNear(each) && openingStep(past, each) === picture.step,
  );
  const subjects = shown.flatMap((logged) => subjectOf(past, picture, logged) ?? []);
  const incidents = shown.map(({ incident }) => incident);
  const overflow = incidents.find((incident) => incident.kind === 'stack-overflow');
  const told = (past.subjects.get(picture.step) ?? []).flatMap((spot) => markBytes(picture, spot) ?? []);
  return {
    culprits: [...subjects.filter((subject) => 'block' in subject), ...told],
    unheld: subjects.filter((subject) => 'label' in subject),
    files: incidents.flatMap((incident) => ('file' in incident ? [incident.file] : [])),
    threads: (past.machine.scheduler && threadWords?.threadViews(past, picture, shown)) ?? [],
    overflow: overflow && overflowView(overflow.callee),
  };
}
