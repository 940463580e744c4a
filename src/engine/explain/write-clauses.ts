/** What a step declared, copied and changed. */
import type { Block } from '../memory/block.ts';
import { WORD } from '../memory/space.ts';
import { code, say, type Prose } from '../prose.ts';
import { isBookkeeping, typeOf, variableName } from '../trace/blocks.ts';
import { copiesDuring, writesDuring, type Written } from '../trace/copies.ts';
import { activeField } from '../trace/gaps.ts';
import { bornStepOf, slotsIn, type Past } from '../trace/past.ts';
import { hasPath, valueAround, type Variants } from '../trace/paths.ts';
import { heldPointer, reachOf } from '../trace/pointers.ts';
import { Reading, type TypedSpot } from '../trace/reading.ts';
import { friendlyValue } from '../trace/type-names.ts';
import { isSlice, pointerIn } from '../types/classify.ts';
import { USIZE } from '../types/construct.ts';
import { isComptimeOnly, sizeOf } from '../types/layout.ts';
import type { Type } from '../types/type.ts';
import { briefValue } from './brief-values.ts';
import { blockLabel, placeLabel } from './labels.ts';
import { listed, spelled } from './words.ts';

const MAX_DETAILED_WRITES = 2;

function isNew(past: Past, step: number, block: Block): boolean {
  if (!block.slot) return false;
  let { activation, site } = past.timeline.positionAt(step);
  while (activation && activation !== block.activation && activation.callSite)
    [activation, site] = [activation.caller, activation.callSite];
  if (activation !== block.activation) return bornStepOf(block) === step;
  // A loop's captures are made anew in each round.
  return block.slot.role === 'capture' || !slotsIn(site.scope).includes(block.slot);
}

/** The fields of a block's unions that are active as the step begins, and still as it ends. */
function variantsDuring(past: Past, step: number, block: Block): Variants {
  return (type, offset) => {
    const [before, after] = [step, step + 1].map((at) =>
      activeField(past, block, offset, type, past.timeline.markAt(at)),
    );
    return before === after ? after : undefined;
  };
}

const labelDuring = (past: Past, step: number, block: Block, offset: number, size: number, wanted?: Type): Prose =>
  placeLabel(past, block, offset, size, wanted, variantsDuring(past, step, block));

/** What a pointer that was just written points at, if that is drawn. */
function aimOf(past: Past, step: number, spot: TypedSpot): { label: Prose; target: Block } | null {
  const type = pointerIn(spot.type);
  const pointer = type && heldPointer(past, spot, type, past.timeline.markAt(step + 1));
  const target = pointer?.target;
  if (!target || target.id === 0 || pointer.length === 0 || pointer.type.child.kind === 'fn') return null;
  const reach = reachOf(pointer);
  const isPart = variableName(target) || pointer.type.size === 'one';
  const covered = reach > 0 && reach < Infinity ? reach : target.size;
  const aim = isPart
    ? labelDuring(past, step, target, pointer.address - target.address, covered)
    : blockLabel(past, target);
  const { activation } = spot.block;
  const isOtherCall = target.activation !== activation && !!activation && target.activation?.shape === activation.shape;
  return { label: isOtherCall ? say`${aim} of another call` : aim, target };
}

/** It goes by an assignment's own left side, unless that is a pointer's way to something with a name of its own. */
function writtenValue(
  past: Past,
  step: number,
  { block, offset, size }: Written,
): (TypedSpot & { name: Prose }) | null {
  const { activation, site } = past.timeline.positionAt(step);
  const target = site.statement?.kind === 'assign' ? site.statement.target : null;
  const reading = new Reading(past, { step, mark: past.timeline.markAt(step), site, activation });
  const assigned = target && reading.locate(target);
  const isIt = assigned?.block.id === block.id && assigned.offset === offset && sizeOf(assigned.type) === size;
  const variants = variantsDuring(past, step, block);
  const value = isIt ? assigned : valueAround(block, offset, size, variants);
  if (!value) return null;
  // A private field of std's, or one of a union without a tag, has no name but the one that the statement gives it.
  const isPlainer =
    !hasPath(block, value.offset, value.type, variants) ||
    !variableName(block) ||
    (block.cell !== null && reading.followed.length === 0);
  const name =
    target && isIt && isPlainer
      ? spelled(target)
      : placeLabel(past, block, value.offset, sizeOf(value.type), value.type, variants);
  return { block, offset: value.offset, type: value.type, name };
}

function changeClause(past: Past, step: number, write: Written): Prose {
  const { block, offset, size } = write;
  const around = writtenValue(past, step, write);
  if (!around) return say`wrote to ${labelDuring(past, step, block, offset, size)}`;
  const isLength = isSlice(around.type) && offset === around.offset + WORD;
  const whole = around.name;
  const spot = isLength ? { block, offset, type: USIZE } : around;
  const name = !isLength ? whole : whole.length === 1 ? say`<${whole}.len>` : say`the length of ${whole}`;
  const [before, after] = [step, step + 1].map((each) => briefValue(past, spot, past.timeline.markAt(each)));
  const aim = aimOf(past, step, spot);
  if (aim) return say`aimed ${name} at ${aim.label}${after ? say` (<${after}>)` : ''}`;
  if (after === null) return say`wrote to ${name}`;
  if (before === after) return say`set ${name} to <${after}>, as it was`;
  return before === null || before === 'undefined'
    ? say`set ${name} to <${after}>`
    : say`changed ${name}: <${before}> → <${after}>`;
}

function declaration(past: Past, step: number, block: Block): Prose {
  const [name, type, { cell }] = [blockLabel(past, block), typeOf(block), block];
  if (!type) return name;
  const spot = { block, offset: 0, type };
  const value =
    cell && isComptimeOnly(type)
      ? friendlyValue(type, cell.value)
      : briefValue(past, spot, past.timeline.markAt(step + 1));
  if (value !== null) return say`<${name} = ${value}>`;
  const aim = aimOf(past, step, spot);
  const isNewBlock = !!aim?.target.allocation && bornStepOf(aim.target) === step;
  return aim && !isNewBlock ? say`${name}, aimed at ${aim.label}` : name;
}

/** A name can come into scope without a write: an undefined variable, or a constant. */
function declaredDuring(past: Past, step: number): Block[] {
  const [before, after] = [past.timeline.positionAt(step), past.timeline.positionAt(step + 1)];
  const { activation } = after;
  if (!activation || before.activation !== activation) return [];
  const known = slotsIn(before.site.scope);
  return slotsIn(after.site.scope).flatMap(
    (slot) => (!known.includes(slot) && past.localBlock(activation, slot)) || [],
  );
}

/** `takes` chooses among the step's entries of the journal. */
export function writeClauses(past: Past, step: number, takes: (entry: number) => boolean): Prose[] {
  const all = writesDuring(past, step).filter(({ entry }) => takes(entry));
  const copies = copiesDuring(past, step).filter(({ to }) => all.some(({ block }) => block.id === to.block.id));
  const isCopy = (block: Block): boolean => copies.some((copy) => copy.to.block.id === block.id);
  const writes = all.filter(
    ({ block }) =>
      block.slot?.role !== 'parameter' &&
      (!isBookkeeping(block) || isNew(past, step, block)) &&
      (variableName(block) ||
        (block.allocation && bornStepOf(block) < step && block.allocation.death?.at.step !== step)) &&
      !isCopy(block),
  );
  const changed = writes.filter(({ block }) => !isNew(past, step, block));
  const made = [
    ...writes.filter((write) => !changed.includes(write)).map(({ block }) => block),
    ...declaredDuring(past, step),
  ];
  const declared = [...new Map(made.map((block) => [block.id, block])).values()].filter((block) => !isCopy(block));
  const names = declared.map((block) =>
    declared.length <= MAX_DETAILED_WRITES ? declaration(past, step, block) : code(variableName(block) ?? ''),
  );
  const verb = declared.every(({ slot }) => slot?.role === 'capture') ? 'captured' : 'declared';
  return [
    ...copies.map(
      ({ from, to, size }) =>
        say`copied ${placeLabel(past, from.block, from.offset, size)} into ${placeLabel(past, to.block, to.offset, size)}`,
    ),
    ...(changed.length <= MAX_DETAILED_WRITES
      ? changed.map((write) => changeClause(past, step, write))
      : [
          say`wrote to ${listed(changed.map(({ block, offset, size }) => labelDuring(past, step, block, offset, size)))}`,
        ]),
    ...(names.length > 0 ? [say`${verb} ${listed(names)}`] : []),
  ];
}
