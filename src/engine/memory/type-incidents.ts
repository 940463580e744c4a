/** Incidents in which memory is alive and in bounds, but isn't what a type says. */
import type { CheckKind } from '../ir/instructions.ts';
import type { BinaryOperator } from '../ir/operators.ts';
import type { CastPremise } from '../ir/premises.ts';
import type { Node } from '../syntax/index.ts';
import type { FunctionType, PointerType, StructType, Type } from '../types/type.ts';
import type { FunctionValue } from '../types/value.ts';
import type { Block } from './block.ts';
import type { Datum } from './datum.ts';
import type { Instant } from './history.ts';

/** An access through a pointer whose premise fails. */
export interface Reach {
  readonly block: Block;
  readonly address: number;
  readonly access: 'read' | 'write';
  /** Where the pointer was made. */
  readonly made: Pick<Instant, 'step' | 'site'>;
}

/** A value, by its place in the incident's block. */
export interface Held {
  readonly type: Type;
  readonly offset: number;
}

export interface StalePayload extends Reach {
  readonly kind: 'stale-payload';
  readonly whole: Held;
  /** The tag that the pointer was made under. */
  readonly tag: Datum;
}

export interface WrongPointerType extends Reach {
  readonly kind: 'wrong-pointer-type';
  readonly cast: CastPremise;
  readonly size: number;
  readonly wanted: Held & { readonly type: StructType };
  /** What is there instead; null for raw memory. */
  readonly held: Held | null;
  /** Where the pointer led when it was cast. */
  readonly start: number;
}

export interface FieldOverrun extends Reach {
  readonly kind: 'field-overrun';
  readonly field: { readonly offset: number; readonly size: number };
  readonly isTerminated: boolean;
}

export interface UnterminatedSlice extends Reach {
  readonly kind: 'unterminated-slice';
  /** The type of its elements, and where they start. */
  readonly first: Held;
  readonly length: number;
}

export interface MisalignedAccess extends Reach {
  readonly kind: 'misaligned-access';
  readonly type: PointerType;
  readonly start: number;
  readonly isCast: boolean;
}

export interface InvalidValue {
  readonly kind: 'invalid-value';
  /** Null for a `bool` or an optional's flag. */
  readonly type: Type | null;
  readonly value: Datum;
}

export interface WrongFunctionType {
  readonly kind: 'wrong-function-type';
  readonly callee: FunctionValue;
  readonly calledAs: FunctionType;
}

/** A safety check that failed, with the integers that it compared. */
export interface FailedCheck {
  readonly kind: CheckKind;
  readonly values: readonly bigint[];
  readonly type?: Type;
  readonly operator?: BinaryOperator;
  /** The name of the error that was taken to be impossible. */
  readonly error?: string;
}

export interface UncheckedIllegalBehavior {
  readonly kind: 'unchecked-illegal-behavior';
  /** The words of the panic that didn't happen. */
  readonly message: string;
  readonly check?: FailedCheck;
}

/** It is raised at the call. */
export interface ParameterAlias {
  readonly kind: 'parameter-alias';
  readonly block: Block;
  readonly argument: Held & { readonly node: Node | null };
  /** The first byte that has changed, unless the block is dead. */
  readonly changed: number | null;
  readonly read: Instant;
}

export type TypeIncident =
  | StalePayload
  | WrongPointerType
  | FieldOverrun
  | UnterminatedSlice
  | MisalignedAccess
  | InvalidValue
  | WrongFunctionType
  | UncheckedIllegalBehavior
  | ParameterAlias;
