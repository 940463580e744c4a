/** Collects the ops, registers and frame layout of one function while it is lowered. */
import type { Block, Call, Constant, Declare, Instruction, Load, Loop, Operand } from '../../ir/instructions.ts';
import type { FunctionBody } from '../../ir/program.ts';
import { sourceAt, type Source } from '../../ir/source.ts';
import { codecOf } from '../../memory/codec.ts';
import { NOTHING, type Datum } from '../../memory/datum.ts';
import { NOWHERE, type CallSite, type Scope, type Site, type Slot } from '../../memory/history.ts';
import { WORD } from '../../memory/space.ts';
import { alignForward, sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import type { FunctionValue } from '../../types/value.ts';
import type { Op } from '../frame.ts';
import { premises } from '../premises/load.ts';
import { immediateOf } from './constants.ts';
import { Exit, type Label } from './exit.ts';
import type { Probe } from './probes/probe.ts';
import type { Sketch } from './sketch.ts';
import type { Storage, Usage } from './usage.ts';

/** An element's address, as the registers that it is worked out from. */
export interface Indexing {
  readonly pointer: number;
  readonly index: number;
  /** The slice or length that the index is checked against; infinity if there is no check. */
  readonly length: number;
  readonly stride: number;
}

/** What the last op does, if the next could do that too and save an op. */
type LastOp =
  | { kind: 'jump'; label: Label }
  | { kind: 'test'; register: number; exit: Exit; negates?: { register: number; before: LastOp | null } }
  | { kind: 'bounds'; index: number; length: number }
  | { kind: 'element'; register: number; indexing: Indexing };

/** A call whose callee is being lowered in place. */
export interface Inlining {
  readonly fn: FunctionValue;
  readonly outer: Inlining | null;
  readonly depth: number;
  readonly call: Call;
  /** The arguments' registers. */
  readonly args: readonly number[];
  /** The last instruction of the callee's body. */
  readonly last: Instruction | undefined;
  readonly end: Label;
  isJumpedTo: boolean;
  /** Where its returns put the value. */
  readonly result: number;
}

/** What the smallest recursive function takes in a real Debug build. Counting too little errs toward a miss. */
const CALL_OVERHEAD = 64;
const MAX_HOPS = 8;

export class Builder {
  readonly ops: Op[] = [];
  readonly sites: Site[] = [];
  readonly sketches: (Sketch | null)[] = [];
  /** It starts with an object, so that every function's is one kind of array to the JavaScript engine. */
  readonly initialRegisters: Datum[] = [NOTHING];
  readonly slots: Slot[] = [];
  frameSize = 0;
  frameAlign = 16;
  stackCost = CALL_OVERHEAD;

  probes: ReadonlyMap<Instruction, readonly Probe[]> | null = null;
  hasBlocks = false;
  loopDepth = 0;
  inlining: Inlining | null = null;

  readonly outermost: FunctionValue;
  readonly isUsers: boolean;
  readonly copies: ReadonlyMap<Load, boolean>;
  readonly slotOf = new Map<Storage | Declare, Slot>();
  readonly labelOf = new Map<Block | Loop, Label>();
  /** The names in scope after each block. */
  readonly scopeAfter = new Map<Block, Scope | null>();
  readonly scratchOf = new Map<Instruction, number>();
  /** The registers that were chosen for instructions before they were lowered. */
  readonly homes = new Map<Instruction, number>();
  source: Source;
  scope: Scope | null = null;
  last: LastOp | null = null;

  private lastSite: { source: Source; site: Site } | null = null;
  private readonly registers = new Map<Operand, number>();
  private readonly immediates = new Map<Datum, number>();
  private readonly labels: Label[] = [];
  /** By the op that jumps. */
  private readonly jumps = new Map<number, Label>();

  constructor(
    /** This and `usage` are the callee's while one is being inlined. */
    public fn: FunctionValue,
    readonly name: string,
    public usage: Usage,
    parameterCount: number,
    readonly lowerBody: (builder: Builder, body: readonly Instruction[]) => void,
    readonly bodyToInline: (fn: FunctionValue) => FunctionBody | null,
  ) {
    this.outermost = fn;
    const { location } = fn;
    this.isUsers = location !== null || usage.hasSteps;
    this.copies = this.isUsers ? usage.copies() : new Map();
    this.source = location ? sourceAt(location) : NOWHERE;
    while (this.initialRegisters.length < parameterCount) this.newRegister();
  }

  /** The register that holds an operand. For a constant that lives in memory, this emits the op that fetches it. */
  use(operand: Operand): number {
    if (operand.op === 'constant') return this.constant(operand);
    // An instruction without a result has no register.
    return this.registers.get(operand) ?? this.immediate(0);
  }

  define(instruction: Instruction, register = this.homes.get(instruction) ?? this.newRegister()): number {
    this.registers.set(instruction, register);
    return register;
  }

  newRegister(initial: Datum = NOTHING): number {
    return this.initialRegisters.push(initial) - 1;
  }

  immediate(datum: Datum): number {
    if (Object.is(datum, -0)) return this.newRegister(datum);
    let register = this.immediates.get(datum);
    if (register === undefined) this.immediates.set(datum, (register = this.newRegister(datum)));
    return register;
  }

  private constant(constant: Constant): number {
    const datum = immediateOf(constant.type, constant.value);
    if (datum !== undefined) return this.immediate(datum);
    const register = this.newRegister();
    this.emit((r, _frame, machine) => {
      if (r[register] === NOTHING) r[register] = machine.memory.statics.operand(constant);
    });
    this.sketch('constant', [register]);
    return constant.assumed ? premises().lowerAssumed(this, register, constant.assumed) : register;
  }

  /** Room in the frame. Everything starts on a word, so that no word of the journal has two holders. */
  reserve(size: number, align = WORD): number {
    const offset = alignForward(this.frameSize, Math.max(align, WORD));
    this.frameSize = offset + size;
    this.frameAlign = Math.max(this.frameAlign, align);
    return offset;
  }

  /** Room for an intermediate value, if its type needs any. */
  scratch(type: Type): number {
    return codecOf(type).form === 'bytes' ? this.reserve(sizeOf(type)) : 0;
  }

  site(call: CallSite | null = null): Site {
    const { source, scope, lastSite: last } = this;
    if (last?.source === source && last.site.scope === scope && last.site.call === call) return last.site;
    return (this.lastSite = { source, site: { ...source, scope, call } }).site;
  }

  emit(op: Op, call: CallSite | null = null): void {
    if (this.isUsers) this.sites.push(this.site(call));
    this.ops.push(op);
    this.sketches.push(null);
    this.last = null;
  }

  /** Says what the last op does. */
  sketch(of: Sketch['of'], operands: readonly number[], detail?: Sketch['detail']): void {
    this.sketches[this.ops.length - 1] = { of, operands, detail };
  }

  /** Removes the last op, for one that does its work too. */
  takeBack(): Op {
    this.last = null;
    this.sites.pop();
    this.sketches.pop();
    return this.ops.pop() as Op;
  }

  /** Whether a fault in the next op would be reported where one in the last op is. */
  isAtLastSite(): boolean {
    const last = this.sites.at(-1);
    const { line, statement } = this.source;
    return (
      !this.isUsers || (last?.line === line && last.statement === statement && last.scope === this.scope && !last.call)
    );
  }

  /** For an op that yields a `bool`. `negated` is the operand's register if it is a `!`. */
  emitTest(register: number, make: (exit: Exit) => Op, negated?: number): Exit {
    const exit = new Exit();
    const negates =
      negated === undefined || !this.isAtLastSite() ? undefined : { register: negated, before: this.last };
    this.emit(make(exit));
    this.last = { kind: 'test', register, exit, negates };
    return exit;
  }

  /** An exit that is followed if the condition is false: that of the last op, if it has just yielded the condition. */
  exitUnless(condition: Operand): Exit {
    const register = this.use(condition);
    const { last } = this;
    if (last?.kind !== 'test' || last.register !== register || !last.negates) return this.exitOn(register);
    if (condition.op !== 'unary' || !this.usage.isUsedOnce(condition)) return this.exitOn(register);
    this.takeBack();
    this.last = last.negates.before;
    const exit = this.exitOn(last.negates.register);
    exit.staysOn = 0;
    return exit;
  }

  private exitOn(register: number): Exit {
    const { last } = this;
    this.last = null;
    if (last?.kind === 'test' && last.register === register) return last.exit;
    const exit = new Exit();
    this.emit((r, frame, machine) => {
      if (r[register] !== exit.staysOn) exit.follow(r[register], frame, machine);
    });
    this.sketch('test', [register, register], exit);
    return exit;
  }

  move(to: number, from: number): void {
    if (to === from) return;
    this.emit((r) => {
      r[to] = r[from];
    });
    this.sketch('move', [to, from]);
  }

  jump(label: Label): void {
    this.jumps.set(this.ops.length, label);
    this.emit((_registers, frame) => {
      frame.pc = label.pc;
    });
    this.sketch('jump', [], label);
    this.last = { kind: 'jump', label };
  }

  /** The label stands for the next op. A jump to it from just before is dropped. */
  bind(label: Label): Label {
    if (this.last?.kind === 'jump' && this.last.label === label) {
      this.takeBack();
      this.jumps.delete(this.ops.length);
    }
    this.last = null;
    label.pc = this.ops.length;
    this.labels.push(label);
    return label;
  }

  /** Moves each label that stands for a jump to where that leads. */
  shortenJumps(): void {
    for (const label of this.labels) {
      // The bound is for loops that consist of jumps alone.
      for (let hops = 0; hops < MAX_HOPS; hops++) {
        const next = this.jumps.get(label.pc);
        if (!next) break;
        label.pc = next.pc;
      }
    }
  }
}
