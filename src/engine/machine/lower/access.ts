/** Loads and stores. */
import type { Load, Operand, Store } from '../../ir/instructions.ts';
import { codecOf, type Codec } from '../../memory/codec.ts';
import {
  advance,
  NOTHING,
  Pointer,
  pointerOfSlice,
  undefinedFrom,
  type Bytes,
  type Vague,
} from '../../memory/datum.ts';
import { Origin } from '../../memory/history.ts';
import { handsOutMemory } from '../../stdlib/known/functions.ts';
import { pointerIn } from '../../types/classify.ts';
import type { Type } from '../../types/type.ts';
import { UNDEFINED } from '../../types/value.ts';
import type { Op } from '../frame.ts';
import type { Machine } from '../machine.ts';
import { bitRangeCodec } from './aggregates.ts';
import { asPartialRead, withOrder } from './atomics.ts';
import type { Builder } from './builder.ts';
import { plainOffset } from './pointers.ts';
import { keep, record } from './storage.ts';
import { bitRangeOf, isStorage, baseOf, storedType, type Storage } from './usage.ts';

function codecThrough(pointer: Operand, type: Type): Codec {
  const range = bitRangeOf(pointer);
  return range ? bitRangeCodec(type, range.bitOffset, range.hostSize) : codecOf(type);
}

const isDirect = (builder: Builder, base: Operand): base is Storage =>
  isStorage(base) && !builder.usage.needed.has(base);

export function lowerLoad(builder: Builder, load: Load): void {
  const { base, offset } = baseOf(load.pointer);
  const codec = codecThrough(load.pointer, load.type);
  if (codecOf(load.type).size === 0) return void builder.define(load, builder.immediate(0));
  if (isDirect(builder, base)) return loadDirectly(builder, load, base, offset, codec);
  const pointer = builder.use(base);
  const result = builder.define(load);
  const { read, size } = codec;
  if (codec.form === 'bytes') return loadAggregate(builder, load, pointer, offset, codec);
  const loadScalar: Op = (r, _frame, machine) => {
    const from = r[pointer];
    if (from instanceof Pointer) {
      const { block } = from;
      const at = from.offset + offset;
      if (at >= 0 && at + size <= block.readLimit) {
        r[result] = read(block.space, block.index + at);
        return;
      }
    }
    const place = machine.memory.locate(advance(from, offset), size, false);
    r[result] = read(place.block.space, place.block.index + place.offset);
  };
  if (load.atomic) return builder.emit(withOrder(loadScalar, load.atomic, pointer, offset));
  if (codec.form === 'tagged' && builder.isUsers && builder.usage.isOnlyTested(load))
    return builder.emit(asPartialRead(builder, load, loadScalar));
  const { last } = builder;
  const isElement = base.op === 'elementPointer' && last?.kind === 'element' && last.register === pointer;
  if (!isElement || !builder.usage.isUsedOnce(base) || !builder.isAtLastSite()) {
    builder.emit(loadScalar);
    return builder.sketch('load', [result, pointer, offset], codec);
  }
  // Nothing else needs the element's pointer, so it is made only if something is amiss.
  const { indexing } = last;
  const pointToElement = builder.takeBack();
  builder.emit((r, frame, machine) => {
    const from = pointerOfSlice(r[indexing.pointer]);
    if (from instanceof Pointer) {
      const { block } = from;
      const at = plainOffset(r, from, indexing) + offset;
      if (at >= 0 && at + size <= block.readLimit) {
        r[result] = read(block.space, block.index + (at | 0));
        return;
      }
    }
    pointToElement(r, frame, machine);
    loadScalar(r, frame, machine);
  });
  builder.sketch(
    'loadElement',
    [result, indexing.pointer, indexing.index, indexing.length, indexing.stride, offset],
    codec,
  );
}

function loadDirectly(builder: Builder, load: Load, storage: Storage, offset: number, codec: Codec): void {
  const slot = builder.slotOf.get(storage);
  if (!slot) {
    if (storage.op === 'spill' || builder.usage.staysFresh(load)) builder.define(load, builder.use(storage));
    else builder.move(builder.define(load), builder.use(storage));
    return;
  }
  const result = builder.define(load);
  const at = slot.offset + offset;
  const { read, size } = codec;
  if (codec.form !== 'bytes' || storage.op === 'spill') {
    builder.emit((r, frame) => {
      r[result] = read(frame.space, frame.base + at);
    });
    builder.sketch('loadLocal', [result, at], codec);
  } else {
    const scratch = builder.scratch(load.type);
    builder.emit((r, frame) => {
      r[result] = keep(frame, scratch, size, read(frame.space, frame.base + at));
    });
  }
  const isReturned = builder.copies.get(load);
  if (codec.form !== 'bytes' || isReturned === undefined || slot.name === null) return;
  builder.emit((_registers, { activation, base }, { timeline }) => {
    if (activation) timeline.noteAggregateRead(activation.idOf(slot), base + at, size, isReturned);
  });
}

function loadAggregate(builder: Builder, load: Load, pointer: number, offset: number, codec: Codec): void {
  const result = builder.use(load);
  const scratch = builder.scratch(load.type);
  const isReturned = builder.copies.get(load);
  const { read, size } = codec;
  const op: Op = (r, frame, machine) => {
    const place = machine.memory.locate(offset === 0 ? r[pointer] : advance(r[pointer], offset), size, false);
    const { block } = place;
    const index = block.index + place.offset;
    machine.fuel -= size >> 6;
    r[result] = keep(frame, scratch, size, read(block.space, index));
    if (isReturned === undefined || block.id === 0) return;
    machine.timeline.noteAggregateRead(block.id, index, size, isReturned);
    machine.selfPointers.noteCopy(block, index, size, r[result] as Bytes, isReturned);
  };
  builder.emit(asPartialRead(builder, load, op));
}

/** Why the function being lowered writes `undefined` through `pointer`. */
export function undefinedReason({ fn }: Builder, pointer: Operand): Origin['reason'] {
  if (handsOutMemory(fn.stdFile)) return 'allocated';
  return pointer.op === 'argument' && pointerIn(pointer.type)?.size === 'one' ? 'invalidated' : 'assigned';
}

export function explained(machine: Machine, reason: Origin['reason'], address: number): Vague {
  return undefinedFrom(new Origin(reason, machine.timeline.count, machine.site, address));
}

export function lowerStore(builder: Builder, store: Store): void {
  const { base, offset } = baseOf(store.pointer);
  const type = storedType(store.pointer, store.value);
  if (codecOf(type).size === 0) return;
  const codec = codecThrough(store.pointer, type);
  const value = builder.use(store.value);
  const reason = undefinedReason(builder, store.pointer);
  if (isDirect(builder, base)) return storeDirectly(builder, base, offset, codec, value, reason);
  const pointer = builder.use(base);
  const { write, size } = codec;
  if (codec.form === 'bytes' || (store.value.op === 'constant' && store.value.value === UNDEFINED)) {
    return builder.emit((r, _frame, machine) => {
      const place = machine.memory.locate(offset === 0 ? r[pointer] : advance(r[pointer], offset), size, true);
      const { id, space, index } = place.block;
      const datum = r[value] === NOTHING ? explained(machine, reason, place.address) : r[value];
      machine.fuel -= size >> 6;
      write(space, index + place.offset, datum);
      if (id !== 0) record(machine.journal, id, space, index + place.offset, size, datum);
    });
  }
  const storeScalar: Op = (r, _frame, machine) => {
    const to = r[pointer];
    if (to instanceof Pointer) {
      const { block } = to;
      const at = to.offset + offset;
      if (at >= 0 && at + size <= block.writeLimit) {
        write(block.space, block.index + at, r[value]);
        if (block.id !== 0) machine.journal.touch(block.id, block.space, block.index + at, size);
        return;
      }
    }
    const place = machine.memory.locate(advance(to, offset), size, true);
    write(place.block.space, place.block.index + place.offset, r[value]);
    machine.memory.wrote(place, size);
  };
  builder.emit(withOrder(storeScalar, store.atomic, pointer, offset));
  if (!store.atomic) builder.sketch('store', [value, pointer, offset], codec);
}

function storeDirectly(
  builder: Builder,
  storage: Storage,
  offset: number,
  codec: Codec,
  value: number,
  reason: Origin['reason'],
): void {
  const slot = builder.slotOf.get(storage);
  if (!slot) return builder.move(builder.use(storage), value);
  const at = slot.offset + offset;
  const { write, size } = codec;
  const isDrawn = slot.name !== null;
  builder.emit((r, { space, base, activation }, machine) => {
    const index = base + at;
    const datum = isDrawn && r[value] === NOTHING ? explained(machine, reason, space.address + index) : r[value];
    write(space, index, datum);
    if (isDrawn && activation) record(machine.journal, activation.idOf(slot), space, index, size, datum);
  });
  builder.sketch('storeLocal', [value, at, isDrawn ? slot.index : -1], codec);
}
