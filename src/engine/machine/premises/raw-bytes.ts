/**
 * Structs whose fields the compiler reorders, and their bytes. Those may travel anywhere and come back, so bytes count
 * as written for another layout only while the program has never had any such struct as bytes. That errs toward a miss.
 */
import type { CastPremise } from '../../ir/premises.ts';
import type { Block, Watch } from '../../memory/block.ts';
import type { Pointer } from '../../memory/datum.ts';
import type { Held } from '../../memory/type-incidents.ts';
import { isStdType } from '../../stdlib/known/kinds.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import type { StructType, Type } from '../../types/type.ts';
import type { Machine } from '../machine.ts';
import { hasPart, nestAt } from './contents.ts';
import { hasView, View, type Making } from './view.ts';

function isOutOfOrder(type: Type): boolean {
  if (type.kind !== 'struct' || type.containerLayout !== 'auto' || isStdType(type)) return false;
  const { fields } = type.shape();
  const offsets = layoutOf(type).offsets.filter(
    (_, index) => !fields[index].isComptime && sizeOf(fields[index].type) > 0,
  );
  return offsets.some((offset, index) => offset < offsets[index - 1]);
}

export const isReordered = (type: Type): boolean => hasPart(type, isOutOfOrder);

const seenAsBytes = new WeakMap<Machine, Set<Type>>();

export function noteAsBytes(machine: Machine, type: Type): void {
  seenAsBytes.set(machine, (seenAsBytes.get(machine) ?? new Set<Type>()).add(type));
}

export const wasSeenAsBytes = (machine: Machine, type: Type): boolean => seenAsBytes.get(machine)?.has(type) ?? false;

/** `unwatched` are the types whose bytes may have been taken unseen. Bytes that are all alike suit any layout. */
export function isMadeElsewhere(
  machine: Machine,
  { space, index }: Block,
  { type, offset }: Held,
  unwatched: readonly Type[],
): boolean {
  const bytes = space.bytes.subarray(index + Math.max(offset, 0), index + offset + sizeOf(type));
  if (bytes.every((byte) => byte === bytes[0])) return false;
  const sharesLayout = (other: Type): boolean =>
    hasPart(other, (part) => isOutOfOrder(part) && hasPart(type, (own) => own === part));
  return ![...(seenAsBytes.get(machine) ?? []), ...unwatched].some(sharesLayout);
}

/** A struct that is taken as bytes, which may be read, or filled as a whole. */
class BytesView extends View {
  constructor(
    making: Making,
    private readonly cast: CastPremise,
    private readonly wanted: Held & { type: StructType },
  ) {
    super(making);
  }

  notice(_via: Block, offset: number, size: number, isWrite: boolean): void {
    const { machine, block, wanted } = this;
    if (!isWrite) return noteAsBytes(machine, nestAt(block, wanted.offset).values[0].type);
    if (offset > wanted.offset || offset + size < wanted.offset + sizeOf(wanted.type)) return;
    const nextUse: Watch = {
      seesReads: true,
      notice: (via, at, length, writes) => {
        if (at >= wanted.offset + sizeOf(wanted.type) || at + length <= wanted.offset) return;
        block.unwatch(nextUse);
        if (!writes && !hasView(via, (view) => view instanceof BytesView))
          this.checkRead(Math.max(at, wanted.offset), length);
      },
    };
    block.watch(nextUse);
  }

  private checkRead(offset: number, size: number): void {
    const { machine, block, cast, wanted } = this;
    const copied = machine.program.puns.flatMap(({ from, isCopy }) => (isCopy ? [from] : []));
    const facts = { cast, size, wanted, held: null, start: wanted.offset };
    if (block.space.firstUndefined(block.index + offset, 1) < 0 && isMadeElsewhere(machine, block, wanted, copied))
      machine.raise({ kind: 'wrong-pointer-type', ...this.reach(offset, false), ...facts });
  }
}

/** For a pointer that is cast to integers. */
export function asBytes(making: Making, cast: CastPremise): Pointer {
  const { pointer } = making;
  if (cast.from?.kind !== 'opaque' && !(cast.from && isReordered(cast.from))) return pointer;
  const { values } = nestAt(pointer.block.real, pointer.offset);
  const whole = values.find(
    ({ type, offset }) => type.kind === 'struct' && offset === pointer.offset && isReordered(type),
  );
  if (whole && cast.from.kind !== 'opaque')
    return new BytesView(making, cast, whole as Held & { type: StructType }).pointer;
  // What is done with the bytes isn't followed from here.
  for (const type of [cast.from, ...values.map((value) => value.type)]) noteAsBytes(making.machine, type);
  return pointer;
}
