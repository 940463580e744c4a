/** One pass over a body, to learn which addresses are really needed and which loads are copies. */
import type {
  Block,
  Body,
  Call,
  Convert,
  Declare,
  GetRegister,
  Instruction,
  Load,
  Operand,
  Project,
  Spill,
  Variable,
} from '../../ir/instructions.ts';
import { codecOf } from '../../memory/codec.ts';
import { isAllocator } from '../../stdlib/known/kinds.ts';
import { layoutOf, sizeOf } from '../../types/layout.ts';
import { pointerIn } from '../../types/classify.ts';
import type { PointerType, Type } from '../../types/type.ts';
import { functionIn, UNDEFINED, type FunctionValue } from '../../types/value.ts';

export type Storage = Variable | Spill;

export interface BaseAndOffset {
  readonly base: Operand;
  readonly offset: number;
}

export const isStorage = (operand: Operand): operand is Storage => operand.op === 'variable' || operand.op === 'spill';
export const heldType = (storage: Storage): Type => pointerIn(storage.type)?.child ?? storage.value.type;
export const bitRangeOf = (pointer: Operand): PointerType['bitRange'] => pointerIn(pointer.type)?.bitRange ?? null;

export function knownCallee({ callee }: Call): FunctionValue | null {
  return callee.op === 'constant' ? functionIn(callee.value) : null;
}

/** A pointer as a constant distance from another, so that a field's address needs no op of its own. */
export function baseOf(pointer: Operand): BaseAndOffset {
  let base = pointer;
  let offset = 0;
  for (;;) {
    if (base.op === 'offsetPointer') {
      offset += base.offset;
      base = base.pointer;
    } else if (base.op === 'project' && base.projection === 'retype') base = base.operand;
    else return { base, offset };
  }
}

/** Indexing and bounds checks take a slice as it is, which saves the ops that take it apart. */
export function sliceBehind(operand: Operand): Operand {
  return operand.op === 'project' && isSlicePart(operand) ? operand.operand : operand;
}

const isSlicePart = ({ projection }: Project): boolean => projection === 'slicePointer' || projection === 'sliceLength';

/** Such as from `usize` to `u64`. */
export function changesNothing({ type, operand: { type: from } }: Convert): boolean {
  return type.kind === 'int' && from.kind === 'int' && type.bits === from.bits && type.signed === from.signed;
}

/** The operand whose register an instruction may share. */
function sourceOf(operand: Operand): Operand | null {
  switch (operand.op) {
    case 'project':
      return operand.operand;
    case 'convert':
      return changesNothing(operand) ? operand.operand : null;
    case 'offsetPointer':
    case 'load':
      return operand.pointer;
    case 'spill':
      return operand.value;
    default:
      return null;
  }
}

const TESTS = new Set<Project['projection']>(['isNonNull', 'isNonError', 'errorOf']);

export class Usage {
  /** Instructions that are used as values, and how often. For storage, that means its address escapes. */
  readonly needed = new Map<Operand, number>();
  /** Storage that is accessed at all, and whether only ever as a whole. */
  readonly accessed = new Map<Storage, boolean>();
  readonly declarations = new Map<Operand, Declare>();
  hasSteps = false;
  /** Instructions are numbered in the order of the text. */
  private position = 0;
  private lastLoop = 0;
  private readonly lastWrite = new Map<Operand, number>();
  /** For each read of a variable or register: which, and when. It is dropped if it is used after a write. */
  private readonly freshReads = new Map<Operand, { of: Operand; position: number }>();
  /** How many of an operand's uses look only at its tag. */
  private readonly tests = new Map<Operand, number>();
  private readonly breaks = new Map<Block, Operand[]>();
  private readonly kept: { value: Operand; home: Operand | null }[] = [];

  constructor(
    body: Body,
    /** Nothing will be drawn. */ readonly isChecking = false,
  ) {
    this.visitAll(body);
  }

  /** The loads whose value is assigned or returned, as opposed to passed or inspected. True for a return. */
  copies(): Map<Load, boolean> {
    const copies = new Map<Load, boolean>();
    const follow = (value: Operand, isReturned: boolean): void => {
      if (value.op === 'load') {
        if (copies.has(value)) return;
        copies.set(value, isReturned);
        // An initialiser may be built in a temporary first.
        const { base } = baseOf(value.pointer);
        if (isStorage(base) && !this.declarations.has(base))
          for (const part of this.kept) if (part.home === base) follow(part.value, isReturned);
      } else if (value.op === 'project' && value.projection.startsWith('wrap')) follow(value.operand, isReturned);
      else if (value.op === 'assemble') value.parts.forEach((part) => follow(part.value, isReturned));
      else if (value.op === 'block') this.breaks.get(value)?.forEach((result) => follow(result, isReturned));
    };
    for (const { value, home } of this.kept)
      if (!home || !isStorage(home) || this.declarations.get(home)?.role === 'local') follow(value, home === null);
    return copies;
  }

  /** Whether the variable or register still holds the value wherever this read of it is used, so that it needs no copy. */
  staysFresh(read: Load | GetRegister): boolean {
    return this.freshReads.has(read);
  }

  /** For an optional, an error union or a union: whether nothing looks at its payload. */
  isOnlyTested(operand: Operand): boolean {
    return this.tests.has(operand) && this.tests.get(operand) === this.needed.get(operand);
  }

  private noteTest(operand: Operand): void {
    this.tests.set(operand, (this.tests.get(operand) ?? 0) + 1);
  }

  isUsedOnce(operand: Operand): boolean {
    return this.needed.get(operand) === 1;
  }

  /** Whether nobody draws it, and it is only ever read and written as a whole. */
  livesInRegister(storage: Storage): boolean {
    if (this.needed.has(storage) || !this.accessed.get(storage)) return false;
    const isScalar = codecOf(heldType(storage)).form !== 'bytes';
    if (!this.declarations.has(storage)) return isScalar || storage.op === 'spill';
    // Undefined bytes need the origin that a declaration gives them, or they would pass for padding.
    return this.isChecking && isScalar && !(storage.value.op === 'constant' && storage.value.value === UNDEFINED);
  }

  private visitAll(body: Body): void {
    for (const instruction of body) {
      this.position++;
      this.visit(instruction);
    }
  }

  private noteUse(operand: Operand): void {
    for (let at: Operand | null = operand; at; at = sourceOf(at)) {
      const read = this.freshReads.get(at);
      if (read && Math.max(this.lastLoop, this.lastWrite.get(read.of) ?? 0) > read.position) this.freshReads.delete(at);
      if (at.op === 'load' && baseOf(at.pointer).base.op !== 'spill') return;
    }
  }

  private need(operand: Operand): void {
    if (operand.op === 'constant') return;
    this.noteUse(operand);
    const uses = this.needed.get(operand) ?? 0;
    this.needed.set(operand, uses + 1);
    if (uses > 0) return;
    if (operand.op === 'offsetPointer') this.need(baseOf(operand).base);
    else if (operand.op === 'project' && operand.projection === 'retype') this.need(operand.operand);
  }

  private access(pointer: Operand, type: Type, isWrite: boolean): void {
    const { base, offset } = baseOf(pointer);
    if (!isStorage(base)) return this.need(base);
    const held = heldType(base);
    const range = bitRangeOf(pointer);
    const isSafe = offset >= 0 && offset + (range?.hostSize ?? sizeOf(type)) <= sizeOf(held);
    if (!isSafe || (isWrite && base.op === 'spill')) return this.need(base);
    this.accessed.set(base, (this.accessed.get(base) ?? true) && type === held && !range);
  }

  private visit(instruction: Instruction): void {
    switch (instruction.op) {
      case 'variable':
      case 'spill':
        this.kept.push({ value: instruction.value, home: instruction });
        return this.need(instruction.value);
      case 'declare':
        this.declarations.set(instruction.place, instruction);
        return;
      case 'offsetPointer':
        if (instruction.parent) this.need(baseOf(instruction).base);
        return;
      case 'step':
        this.hasSteps = true;
        return;
      case 'load':
        this.freshReads.set(instruction, { of: baseOf(instruction.pointer).base, position: this.position });
        return this.access(instruction.pointer, instruction.type, false);
      case 'getRegister':
        this.freshReads.set(instruction, { of: instruction.register, position: this.position });
        return;
      case 'setRegister':
        this.need(instruction.value);
        this.lastWrite.set(instruction.register, this.position);
        return;
      case 'store':
        this.kept.push({ value: instruction.value, home: baseOf(instruction.pointer).base });
        this.access(instruction.pointer, storedType(instruction.pointer, instruction.value), true);
        this.need(instruction.value);
        this.lastWrite.set(baseOf(instruction.pointer).base, this.position);
        return;
      case 'return':
        this.kept.push({ value: instruction.value, home: null });
        return this.need(instruction.value);
      case 'project':
        if (TESTS.has(instruction.projection)) this.noteTest(instruction.operand);
        return instruction.projection === 'retype' ? undefined : this.need(instruction.operand);
      case 'extract': {
        const { operand, offset } = instruction;
        if (operand.type.kind === 'union' && offset === layoutOf(operand.type).tagOffset) this.noteTest(operand);
        return this.need(operand);
      }
      case 'loop':
        this.lastLoop = this.position;
        return this.visitAll(instruction.body);
      case 'block':
        return this.visitAll(instruction.body);
      case 'break':
        this.visitAll(instruction.coercion);
        if (!this.breaks.has(instruction.target)) this.breaks.set(instruction.target, []);
        this.breaks.get(instruction.target)?.push(instruction.value);
        return this.need(instruction.value);
      case 'branch':
        this.need(instruction.condition);
        this.visitAll(instruction.whenTrue);
        return this.visitAll(instruction.whenFalse);
      case 'switch':
        this.need(instruction.operand);
        for (const { body } of instruction.cases) this.visitAll(body);
        return this.visitAll(instruction.otherwise);
      default:
        for (const operand of operandsOf(instruction)) if (typeof operand !== 'string') this.need(operand);
    }
  }
}

/** The aggregates that are read for a call alone, from memory that it could change. */
export function aliasedArguments({ mayAlias, args }: Call, usage: Usage): Load[] {
  return (mayAlias ? args : []).filter((arg): arg is Load => {
    if (arg.op !== 'load' || codecOf(arg.type).form !== 'bytes' || isAllocator(arg.type)) return false;
    const { base } = baseOf(arg.pointer);
    return usage.isUsedOnce(arg) && (!isStorage(base) || (base.op === 'variable' && usage.needed.has(base)));
  });
}

export const storedType = (pointer: Operand, value: Operand): Type => pointerIn(pointer.type)?.child ?? value.type;

/** For the instructions that `visit` has no case of its own for. */
export function operandsOf(instruction: Instruction): readonly (Operand | string)[] {
  switch (instruction.op) {
    case 'copy':
      return [instruction.destination, instruction.from, instruction.count];
    case 'fill':
      return [instruction.destination, instruction.value, instruction.count];
    case 'elementPointer':
      return [sliceBehind(instruction.pointer), instruction.index];
    case 'assume':
      return instruction.detail ? [instruction.pointer, instruction.detail] : [instruction.pointer];
    case 'makeSlice':
      return [instruction.pointer, instruction.length];
    case 'extract':
    case 'unary':
    case 'convert':
      return [instruction.operand];
    case 'assemble':
      return instruction.parts.map((part) => part.value);
    case 'binary':
    case 'overflows':
    case 'compare':
      return [instruction.left, instruction.right];
    case 'mulAdd':
      return instruction.operands;
    case 'checkBounds':
      return [instruction.index, sliceBehind(instruction.length), instruction.element ?? ''];
    case 'check':
      return [instruction.condition, ...instruction.message, ...(instruction.topic?.values ?? [])];
    case 'panic':
      return instruction.message;
    case 'call':
      return [instruction.callee, ...instruction.args];
    case 'register':
      return [instruction.value];
    default:
      return [];
  }
}
