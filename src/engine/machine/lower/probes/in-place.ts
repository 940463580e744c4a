/** An assignment that is written in place, part by part, and may read a part that it has written. */
import type { Call, Instruction, Load, Operand, Store } from '../../../ir/instructions.ts';
import { Pointer, type Datum } from '../../../memory/datum.ts';
import type { Space } from '../../../memory/space.ts';
import { ifRecorded } from '../../../memory/unrecorded.ts';
import type { Node } from '../../../syntax/index.ts';
import { bitSizeOf, sizeOf } from '../../../types/layout.ts';
import type { Type } from '../../../types/type.ts';
import type { Frame } from '../../frame.ts';
import { firstChange } from '../../hints/changes.ts';
import { OverlapWatch } from '../../hints/overlap-watch.ts';
import type { Builder } from '../builder.ts';
import { baseOf, bitRangeOf, isStorage, knownCallee, storedType, type Usage } from '../usage.ts';
import { nestingsOf, type Placed, type Probe } from './probe.ts';

/** A branch or a `break` is a statement of its own, and writes to the place of the assignment around it. */
const WRITERS = new Set<Node['kind']>(['assign', 'destructure', 'structInit', 'arrayInit', 'break']);
/** Of a long initialiser only the first are followed, which errs toward a miss. */
const MAX_STORES = 64;

/** Bytes at a constant distance from a pointer. */
interface Extent {
  readonly base: Operand;
  readonly start: number;
  readonly end: number;
}

interface Assignment {
  readonly statement: Node;
  readonly step: Instruction;
  readonly stores: Placed<Store>[];
  /** Holds the number of the statement's step. Null while no probe needs it. */
  register: number | null;
}

function extentOf(pointer: Operand, type: Type): Extent {
  const { base, offset } = baseOf(pointer);
  return { base, start: offset, end: offset + (bitRangeOf(pointer)?.hostSize ?? sizeOf(type)) };
}

function excludeEachOther(first: Placed, second: Placed): boolean {
  const others = nestingsOf(second);
  return nestingsOf(first).some(({ owner, body }) => others.some((at) => at.owner === owner && at.body !== body));
}

function mayOverlap(a: Extent, b: Extent, usage: Usage): boolean {
  if (a.base === b.base) return a.start < b.end && b.start < a.end;
  const isPrivate = (base: Operand): boolean => isStorage(base) && !usage.needed.has(base);
  return !isPrivate(a.base) && !isPrivate(b.base) && !(isStorage(a.base) && isStorage(b.base));
}

/** What may have been written by then and is `wanted`, as one extent for each pointer. */
function writtenBefore({ stores }: Assignment, reader: Placed, isWanted: (extent: Extent) => boolean): Extent[] {
  const extents = new Map<Operand, Extent>();
  for (const store of stores) {
    const { pointer, value } = store.instruction;
    const extent = extentOf(pointer, storedType(pointer, value));
    if (!isWanted(extent) || excludeEachOther(store, reader)) continue;
    const { base, start, end } = extents.get(extent.base) ?? extent;
    extents.set(base, { base, start: Math.min(start, extent.start), end: Math.max(end, extent.end) });
  }
  return [...extents.values()];
}

type Locate = (r: Datum[], frame: Frame) => { holder: number; space: Space; start: number; end: number } | null;

function locator(builder: Builder, { base, start, end }: Extent): Locate {
  const slot = isStorage(base) ? builder.slotOf.get(base) : undefined;
  if (slot)
    return (_r, { activation, space, base: bottom }) => {
      const index = bottom + slot.offset;
      return activation && { holder: activation.idOf(slot), space, start: index + start, end: index + end };
    };
  if (isStorage(base)) return () => null;
  const register = builder.use(base);
  return (r) => {
    const pointer = r[register];
    if (!(pointer instanceof Pointer)) return null;
    const { id, space, index, size, state } = pointer.block.real;
    const { offset } = pointer;
    if (state === 'dead' || offset + start < 0 || offset + end > size) return null;
    return { holder: id, space, start: index + offset + start, end: index + offset + end };
  };
}

function checkLoad(builder: Builder, { statement, register }: Assignment, load: Load, written: Extent): void {
  const [locateRead, locateWritten] = [extentOf(load.pointer, load.type), written].map((at) => locator(builder, at));
  const range = bitRangeOf(load.pointer);
  const bits = range ? { start: range.bitOffset, end: range.bitOffset + bitSizeOf(load.type) } : undefined;
  const [reader, type] = [load.source?.expression ?? null, range ? null : load.type];
  builder.emit((r, frame, { journal, timeline, surprises }) => {
    const read = locateRead(r, frame);
    const target = read && locateWritten(r, frame);
    if (!target || read.space !== target.space || read.start >= target.end || target.start >= read.end) return;
    const { holder, space } = read;
    const since = ifRecorded(() => timeline.markAt(r[register!] as number), Infinity);
    const [start, end] = bits
      ? [read.start, read.end]
      : [Math.max(read.start, target.start), Math.min(read.end, target.end)];
    if (firstChange(journal, { space, start, end, bits }, since) < 0) return;
    const bytes = { holder, index: read.start, size: read.end - read.start, type };
    surprises.add(statement, () => ({ kind: 'result-overlap', writer: 'assignment', ...bytes, reader, since }));
  });
}

/** For a call that is given a pointer to what is being written. */
function watchCall(builder: Builder, { statement, register }: Assignment, call: Call, written: Extent): void {
  const [locate, pointer] = [locator(builder, written), builder.use(written.base)];
  const reader = call.source?.expression ?? null;
  builder.emit((r, frame, machine) => {
    const { journal, timeline, surprises } = machine;
    const [target, base] = [locate(r, frame), r[pointer]];
    const since = ifRecorded(() => timeline.markAt(r[register!] as number), Infinity);
    if (!target || !(base instanceof Pointer) || firstChange(journal, target, since) < 0) return;
    const { holder, space } = target;
    const at = machine.now();
    new OverlapWatch(frame, base.block.real, target.start, target.end, (start, end) => {
      // std's reads are meant, as when one field is an arena and the next is allocated from it.
      if (machine.frame.activation === null || firstChange(journal, { space, start, end }, since, at.mark) < 0)
        return true;
      const bytes = { holder, index: start, size: end - start, type: null };
      const cause = { kind: 'result-overlap', writer: 'assignment', ...bytes, reader, since } as const;
      surprises.add(
        statement,
        () => cause,
        () => at,
      );
      return false;
    });
  });
}

function readerProbe(assignment: Assignment, reader: Placed, usage: Usage): Probe | null {
  const { instruction } = reader;
  const expression = instruction.source?.expression;
  // A destructuring reads each part back after writing it.
  if (instruction.op === 'load' && expression !== assignment.statement && expression?.kind !== 'arrayInit') {
    const read = extentOf(instruction.pointer, instruction.type);
    const written = writtenBefore(assignment, reader, (extent) => mayOverlap(extent, read, usage));
    if (written.length === 0) return null;
    return {
      instruction,
      before: (builder) => written.forEach((at) => checkLoad(builder, assignment, instruction, at)),
    };
  }
  if (instruction.op !== 'call' || !knownCallee(instruction)?.location) return null;
  const passed = instruction.args.map((arg) => baseOf(arg).base);
  const written = writtenBefore(assignment, reader, ({ base }) => passed.includes(base));
  if (written.length === 0) return null;
  return {
    instruction,
    before: (builder) => written.forEach((at) => watchCall(builder, assignment, instruction, at)),
    after: (builder) => builder.emit((_registers, frame) => OverlapWatch.endAll(frame)),
  };
}

function startProbe(assignment: Assignment): Probe {
  return {
    instruction: assignment.step,
    after(builder) {
      const register = (assignment.register = builder.newRegister());
      builder.emit((r, _frame, { timeline }) => void (r[register] = timeline.count));
    },
  };
}

export function inPlaceProbes(code: readonly Placed[], usage: Usage): Probe[] {
  const probes: Probe[] = [];
  const probed = new Set<Assignment>();
  let open: Assignment[] = [];
  for (const placed of code) {
    const { instruction } = placed;
    const statement = instruction.source?.statement;
    if (!statement) continue;
    if (instruction.op === 'step') {
      open = open.filter(({ statement: outer }) => outer !== statement && isWithin(statement, outer));
      if (WRITERS.has(statement.kind)) open.push({ statement, step: instruction, stores: [], register: null });
    } else if (instruction.op === 'store') {
      const stores = open.find((each) => each.statement === statement && !instruction.source?.inlined)?.stores;
      if (stores && stores.length < MAX_STORES) stores.push({ ...placed, instruction });
    } else {
      for (const assignment of open) {
        const isInside = assignment.stores.length > 0 && isWithin(statement, assignment.statement);
        const probe = isInside && readerProbe(assignment, placed, usage);
        if (!probe) continue;
        probes.push(probe);
        probed.add(assignment);
      }
    }
  }
  return [...[...probed].map(startProbe), ...probes];
}

const isWithin = (inner: Node, outer: Node): boolean => inner.start >= outer.start && inner.end <= outer.end;
