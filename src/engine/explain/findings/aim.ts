/** Where a pointer got its aim, and the cast that made it what it is. */
import type { Block } from '../../memory/block.ts';
import { siteAt, type Instant, type Site } from '../../memory/history.ts';
import { WORD } from '../../memory/space.ts';
import { code, say, type Prose } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import type { AnyNode, BuiltinCall } from '../../syntax/index.ts';
import { variableName } from '../../trace/blocks.ts';
import { slotsIn, type Past } from '../../trace/past.ts';
import { pathInBlock } from '../../trace/paths.ts';
import { pointersIn, pointsInto, reachOf, type HeldPointer } from '../../trace/pointers.ts';
import { operandsOf } from '../../trace/reading.ts';
import { blockLabel, seenFrom, spellPath } from '../labels.ts';
import type { Culprit } from './culprit.ts';
import { moment } from './story.ts';

const MAX_EARLIER_POINTERS = 64;

/** The journal's entry for the value that a held pointer has at `at`, or 0. */
export function entryOf(past: Past, { holder: { block, offset } }: HeldPointer, at: Instant): number {
  return past.journal.entryAt(block.space, (block.index + offset) >> 3, at.mark);
}

/** The latest first. */
function earlierPointers(past: Past, block: Block, until: number): number[] {
  const from = block.allocation?.born.mark ?? past.timeline.markAt(block.activation?.bornStep ?? 0);
  return past.journal.pointingAt([block], from, until, MAX_EARLIER_POINTERS).get(block) ?? [];
}

function targetText(past: Past, pointer: HeldPointer, block: Block): Prose {
  const { type, address } = pointer;
  const reach = reachOf(pointer);
  const item = type.size === 'one' && type.child.kind !== 'opaque' ? type.child : null;
  const path = pathInBlock(block, address - block.address, reach > 0 && reach < Infinity ? reach : block.size, item);
  const name = variableName(block);
  if (name) return seenFrom(pointer.holder.block.activation, block, code(name + spellPath(path)));
  const whole = block.cell ? blockLabel(past, block) : say`that memory`;
  return typeof path[0] === 'number' && item ? say`element ${path[0]} of ${whole}` : whole;
}

/** Where the pointer got its aim while the block lived: its own write, or that of the pointer it is a copy of. */
export function aimedMoment(
  past: Past,
  at: Instant,
  culprit: Culprit,
  block: Block,
  died: Instant | null,
): Moment | null {
  if (culprit.kind !== 'held') return null;
  const { journal, timeline } = past;
  const { pointer } = culprit;
  const own = entryOf(past, pointer, at);
  const tell = (entry: number, name: Prose): Moment | null => {
    const written = past.instantOf(entry);
    // What a static variable starts with is written before the first step.
    const declared = written.step === 0 ? past.blockById(journal.write(entry).holder)?.cell?.location : null;
    const when = declared ? { step: 0, site: declared } : written;
    return moment(past, 'aimed', when, say`${name} is aimed at ${targetText(past, pointer, block)}`);
  };
  const deadline = died ? timeline.markAt(died.step) : at.mark;
  if (own !== 0 && own < deadline) return tell(own, culprit.name);
  for (const entry of earlierPointers(past, block, deadline)) {
    const write = journal.write(entry);
    const earlier = journal.address(entry) === pointer.address ? past.blockById(write.holder) : null;
    const name = earlier?.slot?.role !== 'parameter' && earlier && variableName(earlier);
    if (!name) continue;
    return tell(
      entry,
      code(name + spellPath(pathInBlock(earlier, (write.start & -WORD) - earlier.index, WORD, pointer.type))),
    );
  }
  return own !== 0 && past.instantOf(own).site.statement !== at.site.statement ? tell(own, culprit.name) : null;
}

function builtinIn(node: AnyNode | null, names: readonly string[]): BuiltinCall | null {
  if (node?.kind === 'builtinCall' && names.includes(node.name)) return node;
  return node && operandsOf(node).reduce<BuiltinCall | null>((found, part) => found ?? builtinIn(part, names), null);
}

export interface Cast {
  readonly node: BuiltinCall;
  readonly at: Instant;
}

/** The statement that made a write, and for a parameter or a returned value also the one on the other side. */
function writersOf(past: Past, entry: number): Instant[] {
  const at = past.instantOf(entry);
  const { activation, site } = past.timeline.positionAt(Math.max(at.step, 1));
  return [at, { ...at, activation, site }];
}

/** A pointer that is known at compile time is never written, so its declaration stands for that. */
function constantsBehind(past: Past, at: Instant, culprit: Culprit, target: Block | null): Instant[] {
  const found: Instant[] = [];
  let { activation, site, step }: Pick<Instant, 'activation' | 'step'> & { site: Site | null } = at;
  for (
    ;
    activation && site && found.length === 0;
    { callSite: site, bornStep: step, caller: activation } = activation
  ) {
    for (const slot of slotsIn(site.scope)) {
      const block = slot.cell && past.localBlock(activation, slot);
      const isIt = (pointer: HeldPointer): boolean =>
        target ? pointsInto(pointer, target) : pointer.address === culprit.pointer?.address;
      if (block && pointersIn(past, block, at.mark).some(isIt))
        found.push({ ...at, step: step - 1, site: siteAt(slot.source) });
    }
  }
  return found;
}

/** The latest of the named builtins that made a pointer into `block`, or the culprit itself. */
export function castBehind(
  past: Past,
  at: Instant,
  culprit: Culprit,
  block: Block | null,
  names: readonly string[],
): Cast | null {
  const own = culprit.kind === 'held' ? entryOf(past, culprit.pointer, at) : 0;
  const entries = [...(own === 0 ? [] : [own]), ...(block ? earlierPointers(past, block, at.mark) : [])];
  const written = entries.flatMap((entry) => writersOf(past, entry));
  for (const instant of [at, ...written, ...constantsBehind(past, at, culprit, block)]) {
    const node = builtinIn(instant.site.statement, names);
    if (node) return { node, at: instant };
  }
  return null;
}
