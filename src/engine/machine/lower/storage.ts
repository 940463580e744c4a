/**
 * Variables. One whose address escapes gets a block. Any other can't be misused, so it is accessed without
 * checks: in the frame, or, if nobody will draw it, in a register.
 */
import type { Declare, EndScope, GetRegister, Register, SetRegister } from '../../ir/instructions.ts';
import { Block } from '../../memory/block.ts';
import { codecOf } from '../../memory/codec.ts';
import { Bytes, NOTHING, Pointer, undefinedFrom, Vague, type Datum } from '../../memory/datum.ts';
import { Origin, type Scope, type Slot } from '../../memory/history.ts';
import type { Journal } from '../../memory/journal.ts';
import { WORD, type Space } from '../../memory/space.ts';
import { isNumber, pointerIn } from '../../types/classify.ts';
import { alignOf, isComptimeOnly } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { PointerValue, type Cell } from '../../types/value.ts';
import type { Frame } from '../frame.ts';
import type { Machine } from '../machine.ts';
import type { Builder } from './builder.ts';
import { heldType, isStorage, type Storage } from './usage.ts';

/** A write this large is worth skipping the words that were undefined already. */
const LARGE_WRITE = 64;

export function record(journal: Journal, id: number, space: Space, index: number, size: number, value: Datum): void {
  if (size >= LARGE_WRITE && value instanceof Vague) journal.touchUndefined(id, space, index, size);
  else journal.touch(id, space, index, size);
}

function addSlot(
  builder: Builder,
  parts: Pick<Slot, 'type' | 'offset' | 'isReadOnly' | 'cell' | 'initial'>,
  declare?: Declare,
): Slot {
  const slot: Slot = {
    index: builder.slots.length,
    type: parts.type,
    offset: parts.offset,
    size: codecOf(parts.type).size,
    isReadOnly: parts.isReadOnly,
    name: declare?.name ?? null,
    role: declare?.role ?? 'temporary',
    source: declare?.source ?? builder.source,
    end: null,
    copied: declare?.copied ?? null,
    functionName: builder.name,
    cell: parts.cell,
    initial: parts.initial,
  };
  builder.slots.push(slot);
  return slot;
}

export function lowerStorage(builder: Builder, storage: Storage): void {
  const { usage } = builder;
  const declare = usage.declarations.get(storage);
  const escapes = usage.needed.has(storage);
  if (!declare && !escapes && !usage.accessed.has(storage)) return;
  const type = heldType(storage);
  const { size } = codecOf(type);
  const value = builder.use(storage.value);
  builder.stackCost += declare?.role === 'parameter' && size <= 2 * WORD ? 2 * size : size;
  const isInRegister = usage.livesInRegister(storage);
  if (isInRegister && storage.op === 'spill') builder.define(storage, value);
  else if (isInRegister) builder.move(builder.define(storage), value);
  if (isInRegister && !declare) return;
  const offset = builder.reserve(size, pointerIn(storage.type)?.align ?? alignOf(type));
  const initial = storage.value;
  const slot = addSlot(builder, { type, offset, isReadOnly: storage.op === 'spill', cell: null, initial }, declare);
  if (isInRegister) return;
  builder.slotOf.set(storage, slot);
  if (escapes) makeBlock(builder, slot, builder.define(storage));
  initialise(builder, slot, value, builder.isUsers && (escapes || declare !== undefined));
}

/** A loop reuses the block, as a Debug build reuses the slot. In the user's code each round has its own provenance. */
function makeBlock(builder: Builder, slot: Slot, result: number): void {
  const { offset, size, isReadOnly } = slot;
  builder.hasBlocks = true;
  const hasRounds = builder.loopDepth > 0 && !builder.fn.stdFile && !builder.source.inlined;
  const pointerTo = (block: Block, machine: Machine): Pointer =>
    new Pointer(hasRounds ? block.beginRound(machine.timeline.count, machine) : block, 0);
  builder.emit((r, frame, machine) => {
    const known = r[result];
    if (known instanceof Pointer) {
      if (hasRounds) return void (r[result] = pointerTo(known.block.real, machine));
      known.block.bornStep = machine.timeline.count;
      return known.block.setState('live');
    }
    const { activation } = frame;
    const block = new Block(activation?.idOf(slot) ?? 0, frame.space, frame.base + offset, size, isReadOnly);
    block.slot = slot;
    block.activation = activation;
    block.bornStep = machine.timeline.count;
    if (frame.blocks) frame.blocks.push(block);
    else frame.blocks = [block];
    if (activation) activation.blocks = frame.blocks;
    if (machine.memory.onBirth !== null) machine.memory.onBirth(block);
    r[result] = pointerTo(block, machine);
  });
}

function initialise(builder: Builder, slot: Slot, value: number, isDrawn: boolean): void {
  const { offset, size } = slot;
  const codec = codecOf(slot.type);
  const { write } = codec;
  if (size === 0) return;
  const site = isDrawn ? { ...builder.site(), ...slot.source } : null;
  builder.emit((r, { space, base, activation }, machine) => {
    const index = base + offset;
    let datum = r[value];
    if (site && datum === NOTHING)
      datum = undefinedFrom(new Origin('declared', machine.timeline.count, site, space.address + index));
    write(space, index, datum);
    if (site && activation) record(machine.journal, activation.idOf(slot), space, index, size, datum);
  });
  builder.sketch('storeLocal', [value, offset, isDrawn ? slot.index : -1], codec);
}

function cellOf({ place }: Declare): Cell | null {
  const cell = place.op === 'constant' && place.value instanceof PointerValue ? place.value.cell : null;
  return cell && (isNumber(cell.type) || !isComptimeOnly(cell.type)) && cell.storage !== 'comptimeVariable'
    ? cell
    : null;
}

export function lowerDeclare(builder: Builder, declare: Declare): void {
  let slot = isStorage(declare.place) ? builder.slotOf.get(declare.place) : undefined;
  const cell = cellOf(declare);
  if (cell) {
    slot = addSlot(builder, { type: cell.type, offset: 0, isReadOnly: true, cell }, declare);
    builder.emit((_registers, _frame, machine) => void machine.memory.statics.blockOf(cell));
  }
  if (!slot) return;
  builder.slotOf.set(declare, slot);
  builder.scope = { slot, outer: builder.scope };
}

function without(scope: Scope | null, slots: ReadonlySet<Slot | undefined>, left = slots.size): Scope | null {
  if (!scope || left === 0) return scope;
  if (slots.has(scope.slot)) return without(scope.outer, slots, left - 1);
  const outer = without(scope.outer, slots, left);
  return outer === scope.outer ? scope : { slot: scope.slot, outer };
}

export function lowerEndScope(builder: Builder, { declarations }: EndScope): void {
  const pointers = declarations
    .filter(({ place }) => isStorage(place) && builder.usage.needed.has(place))
    .map(({ place }) => builder.use(place));
  if (pointers.length > 0) {
    builder.emit((r, _frame, machine) => {
      const now = machine.now();
      for (const register of pointers) {
        const pointer = r[register];
        if (!(pointer instanceof Pointer)) continue;
        pointer.block.real.scopeEnd = now;
        pointer.block.real.setState('out-of-scope');
      }
    });
  }
  const slots = new Set(declarations.map((declare) => builder.slotOf.get(declare)));
  for (const slot of slots) if (slot && builder.source.line >= (slot.end?.line ?? 0)) slot.end = builder.source;
  builder.scope = without(builder.scope, slots);
}

/** A copy of `value` in the frame, which no later write to the original changes. */
export function keep(frame: Frame, scratch: number, size: number, value: Datum): Datum {
  if (!(value instanceof Bytes)) return value;
  const index = frame.base + scratch;
  frame.space.copy(index, value.space, value.index, size);
  return new Bytes(frame.space, index);
}

function copyRegister(builder: Builder, type: Type, to: number, from: number, scratch: number): void {
  const { form, size } = codecOf(type);
  if (form !== 'bytes') return builder.move(to, from);
  builder.emit((r, frame) => {
    r[to] = keep(frame, scratch, size, r[from]);
  });
}

export function lowerRegister(builder: Builder, instruction: Register | GetRegister | SetRegister): void {
  if (instruction.op === 'getRegister') {
    const { type, register } = instruction;
    if (builder.usage.staysFresh(instruction) && codecOf(type).form !== 'bytes')
      return void builder.define(instruction, builder.use(register));
    return copyRegister(builder, type, builder.define(instruction), builder.use(register), builder.scratch(type));
  }
  const register = instruction.op === 'register' ? instruction : instruction.register;
  const { type } = register.value;
  if (instruction === register) {
    builder.define(register);
    builder.scratchOf.set(register, builder.scratch(type));
  }
  const value = builder.use(instruction.value);
  copyRegister(builder, type, builder.use(register), value, builder.scratchOf.get(register) ?? 0);
}
