/**
 * The typed IR. An instruction is also the value that it yields, and is used only by instructions that
 * it dominates. Nothing of a comptime-only type reaches it. Enums, errors and packed containers are integers.
 */
import type { Node } from '../syntax/index.ts';
import type { StructType, Type } from '../types/type.ts';
import type { Cell, Spelling, Value } from '../types/value.ts';
import type { BinaryOperator, Comparison, NumericConversion, OverflowOperator, UnaryOperator } from './operators.ts';
import type { Premise } from './premises.ts';
import type { Source } from './source.ts';

export interface Constant {
  readonly op: 'constant';
  readonly type: Type;
  readonly value: Value;
  /** For a pointer: what was assumed of the constant that it is made from. It takes effect at each use. */
  readonly assumed?: Assume;
  /** For a pointer into a payload: the pointer to what has the payload. */
  readonly whole?: Operand;
}

export type Operand = Constant | Instruction;

/** Runs in order. Its last instruction never falls through. */
export type Body = Instruction[];

interface Base<Op extends string> {
  readonly op: Op;
  /** The result's type: `void` if there is none, `noreturn` if it never falls through. */
  type: Type;
  /** Null in code that isn't stepped, unless that was inlined into code that is. */
  readonly source: Source | null;
}

/** The argument at `index`, counting run-time parameters only. */
export interface Argument extends Base<'argument'> {
  readonly index: number;
}

/** Starts a step: a statement or condition of the user's is about to run. */
export interface Step extends Base<'step'> {
  /** It is outside the root file, so the step limit doesn't count it. */
  readonly isAway: boolean;
}

/** A pointer to a writable slot of this frame, holding `value`. Running it again, in a loop, reuses the slot. */
export interface Variable extends Base<'variable'> {
  readonly value: Operand;
}

/** Like `variable`, but read-only: a `const`, a parameter, a capture or a temporary. Unless `isUsed`, it does nothing. */
export interface Spill extends Base<'spill'> {
  readonly value: Operand;
  isUsed: boolean;
}

/** One of the user's names comes into scope. For a comptime-known one, `place` is a constant pointer to its cell. */
export interface Declare extends Base<'declare'> {
  readonly name: string;
  readonly role: 'parameter' | 'local' | 'capture';
  readonly place: Variable | Spill | Constant;
  /** The variable, field or element whose value it starts with. */
  readonly copied: Node | null;
}

/** The names go out of scope, at a closing brace or a jump. Returning from a function has no `endScope`. */
export interface EndScope extends Base<'endScope'> {
  readonly declarations: readonly Declare[];
}

/** The running thread's copy of a `threadlocal` variable. */
export interface ThreadLocal extends Base<'threadLocal'> {
  readonly cell: Cell;
}

export type AtomicOrder = 'unordered' | 'monotonic' | 'acquire' | 'release' | 'acq_rel' | 'seq_cst';

/**
 * Makes a load or a store atomic. A read-modify-write is a `fetch` and, unless its comparison fails, an `update`: no
 * other thread runs between the two, and the `update` has the order of the whole.
 */
export interface Atomic {
  readonly role: 'load' | 'store' | 'fetch' | 'update';
  readonly order: AtomicOrder;
  readonly size: number;
}

/** Reads a `type`. If the pointer's type has a `bitRange`, only those bits are read. */
export interface Load extends Base<'load'> {
  readonly pointer: Operand;
  readonly atomic?: Atomic;
}

/** Writes `value`, whose type is the pointer's child. With a `bitRange`, the other bits stay as they are. */
export interface Store extends Base<'store'> {
  readonly pointer: Operand;
  readonly value: Operand;
  readonly atomic?: Atomic;
}

/** Copies `count` elements of `stride` bytes. Unless `mayOverlap`, overlap panics with "@memcpy arguments alias". */
export interface Copy extends Base<'copy'> {
  readonly destination: Operand;
  readonly from: Operand;
  readonly count: Operand;
  readonly stride: number;
  readonly mayOverlap: boolean;
}

/** Writes `value` to `count` consecutive elements. */
export interface Fill extends Base<'fill'> {
  readonly destination: Operand;
  readonly value: Operand;
  readonly count: Operand;
}

/** `pointer + offset` bytes, with the same provenance. Nothing is accessed; an undefined pointer gives another. */
export interface OffsetPointer extends Base<'offsetPointer'> {
  readonly pointer: Operand;
  readonly offset: number;
  /** Set for `@fieldParentPtr`. */
  parent?: { readonly type: StructType; readonly field: string };
  /** Set for a pointer to a payload: the pointer to what has the payload. */
  readonly whole?: Operand;
}

/** `pointer`, a pointer or a slice, again. Accesses through it are checked against the premise. */
export interface Assume extends Base<'assume'> {
  readonly pointer: Operand;
  readonly premise: Premise;
  /** For a payload, the pointer to what has it; for elements, their count. */
  readonly detail: Operand | null;
}

/** `pointer + index * stride` bytes, with the same provenance, wrapping at 64 bits. `stride` may be negative. */
export interface ElementPointer extends Base<'elementPointer'> {
  readonly pointer: Operand;
  readonly index: Operand;
  readonly stride: number;
}

export interface MakeSlice extends Base<'makeSlice'> {
  readonly pointer: Operand;
  readonly length: Operand;
}

/** The `type` that lies `offset` bytes into a struct, union, array or vector; in bits if `inBits` (packed ones). */
export interface Extract extends Base<'extract'> {
  readonly operand: Operand;
  readonly offset: number;
  readonly inBits: boolean;
}

/** A struct, union, array or vector made of `parts`, undefined elsewhere. Offsets are as in `extract`. */
export interface Assemble extends Base<'assemble'> {
  /** For an array of `u8`: set if there are character literals among its elements. */
  spelling?: Spelling;
  readonly parts: readonly { readonly offset: number; readonly value: Operand }[];
  readonly inBits: boolean;
}

export type Projection =
  | 'slicePointer'
  | 'sliceLength'
  /** Of an optional. `optionalPayload` doesn't check. */
  | 'isNonNull'
  | 'optionalPayload'
  /** Of an error union. Neither `errorOf` nor `errorPayload` checks. */
  | 'isNonError'
  | 'errorOf'
  | 'errorPayload'
  /** Into the optional or error union `type`. */
  | 'wrapOptional'
  | 'wrapPayload'
  | 'wrapError'
  /** The name as a `[:0]const u8` in read-only data. An unnamed enum value panics with "invalid enum value". */
  | 'tagName'
  | 'errorName'
  /** A `u16` as an error; panics with "invalid error code" if there is no such error. */
  | 'errorFromInt'
  /** Between `usize` and a pointer or optional pointer. The way back finds the block by address. */
  | 'intFromPointer'
  | 'pointerFromInt'
  /** To a type with the same bytes: pointers and their optionals, error sets, an enum or packed container and its integer. */
  | 'retype'
  /** To a type with the same `bitSizeOf`. Vectors count as their elements' bits, without padding. */
  | 'bitCast';

export interface Project extends Base<'project'> {
  readonly projection: Projection;
  readonly operand: Operand;
}

/** Without `isChecked` (under std's `@setRuntimeSafety(false)`, or when it can't fail) an overflow wraps. */
export interface Binary extends Base<'binary'> {
  readonly operator: BinaryOperator;
  readonly left: Operand;
  readonly right: Operand;
  readonly isChecked: boolean;
}

export interface Overflows extends Base<'overflows'> {
  readonly operator: OverflowOperator;
  readonly left: Operand;
  readonly right: Operand;
}

/** Integers of any two types compare by value; floats, `bool`s, enums, errors and pointers (by address) with their like. */
export interface Compare extends Base<'compare'> {
  readonly operator: Comparison;
  readonly left: Operand;
  readonly right: Operand;
}

export interface Unary extends Base<'unary'> {
  readonly operator: UnaryOperator;
  readonly operand: Operand;
}

/** `a * b + c`, rounded once. */
export interface MulAdd extends Base<'mulAdd'> {
  readonly operands: readonly [Operand, Operand, Operand];
}

export interface Convert extends Base<'convert'> {
  readonly conversion: NumericConversion;
  readonly operand: Operand;
  readonly isChecked: boolean;
}

/** Panics unless `index < length`, or `index <= length` if `isInclusive`: "index out of bounds: index I, len L". */
export interface CheckBounds extends Base<'checkBounds'> {
  readonly index: Operand;
  readonly length: Operand;
  readonly isInclusive: boolean;
  /** With safety off: the element's pointer. One outside its block is left for the access to report. */
  readonly element?: Operand;
}

/** An operand stands for its number, the name of its tag or error, or the text of its `[]const u8`. */
export type Message = readonly (string | Operand)[];

export type CheckKind =
  | 'index'
  | 'sliceBounds'
  | 'arithmetic'
  | 'range'
  | 'lengths'
  | 'overlap'
  | 'alignment'
  | 'nullValue'
  | 'unionField'
  | 'caughtError';

/** What a check in stepped code is about, for the story of its panic. `values` are integers. */
export interface CheckTopic {
  readonly kind: CheckKind;
  readonly values?: readonly Operand[];
  /** What a value had to fit. */
  readonly type?: Type;
}

/** Panics unless `condition` holds. */
export interface Check extends Base<'check'> {
  readonly condition: Operand;
  readonly message: Message;
  readonly topic?: CheckTopic;
}

export interface Panic extends Base<'panic'> {
  /** `@panic` or `@trap`, and no safety check. */
  readonly isWritten?: true;
  readonly message: Message;
  readonly topic?: CheckTopic;
}

/** Ends the run, naming what the engine can't do. */
export interface Unsupported extends Base<'unsupported'> {
  readonly feature: string;
}

/** `callee` is a constant function, or a pointer to one. `args` are those of its run-time parameters. */
export interface Call extends Base<'call'> {
  readonly callee: Operand;
  readonly args: readonly Operand[];
  /** In stepped code: the expression of each of `args`, and of a method's receiver. */
  readonly written: { readonly args: readonly (Node | null)[]; readonly receiver: Node | null } | null;
  /** The release may pass an aggregate as a pointer to where it was read from. */
  readonly mayAlias?: boolean;
}

/** Its source is the user's `return`, `try` or closing brace. */
export interface Return extends Base<'return'> {
  readonly value: Operand;
}

/** Yields the value of the `break` that leaves it. */
export interface Block extends Base<'block'> {
  body: Body;
}

/** Runs `coercion` (which falls through), then leaves the enclosing `target` with `value`. */
export interface Break extends Base<'break'> {
  readonly target: Block;
  coercion: Instruction[];
  value: Operand;
}

/** Runs its body, which is left by a `break` or started again by a `repeat`. */
export interface Loop extends Base<'loop'> {
  body: Body;
}

export interface Repeat extends Base<'repeat'> {
  readonly target: Loop;
}

export interface Branch extends Base<'branch'> {
  readonly condition: Operand;
  readonly whenTrue: Body;
  readonly whenFalse: Body;
}

export interface SwitchCase {
  /** Inclusive. Errors count as their codes, `bool`s as 0 and 1. */
  readonly ranges: readonly (readonly [bigint, bigint])[];
  readonly body: Body;
}

export interface Switch extends Base<'switch'> {
  readonly operand: Operand;
  readonly cases: readonly SwitchCase[];
  readonly otherwise: Body;
}

/** A mutable value with no address and no place in the diagram, such as a loop's counter. It starts as `value`. */
export interface Register extends Base<'register'> {
  readonly value: Operand;
}

/** A copy of what the register holds now. */
export interface GetRegister extends Base<'getRegister'> {
  readonly register: Register;
}

export interface SetRegister extends Base<'setRegister'> {
  readonly register: Register;
  readonly value: Operand;
}

/** The address of the running frame, as a `usize`. */
export type FrameAddress = Base<'frameAddress'>;

export type Instruction =
  | Argument
  | Step
  | Variable
  | Spill
  | Declare
  | EndScope
  | ThreadLocal
  | Load
  | Store
  | Copy
  | Fill
  | OffsetPointer
  | Assume
  | ElementPointer
  | MakeSlice
  | Extract
  | Assemble
  | Project
  | Binary
  | Overflows
  | Compare
  | Unary
  | MulAdd
  | Convert
  | CheckBounds
  | Check
  | Panic
  | Unsupported
  | Call
  | Return
  | Block
  | Break
  | Loop
  | Repeat
  | Branch
  | Switch
  | Register
  | GetRegister
  | SetRegister
  | FrameAddress;
