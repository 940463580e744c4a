/** What sema saw of the user's own compile-time code. It is for showing: nothing that runs depends on it. */
import type { FileLine } from '../report.ts';
import type { ContainerType, Type } from '../types/type.ts';
import type { FunctionValue, Value } from '../types/value.ts';

export interface KnownValue {
  readonly type: Type;
  readonly value: Value;
}

export interface NamedValue extends KnownValue {
  readonly name: string;
  /** A `comptime var`, with the value that it had at the time. */
  readonly isVariable?: boolean;
}

/** A `struct`, `union`, `enum` or `opaque` in the user's text, with one set of captured values. */
export interface DeclaredType extends Readonly<FileLine> {
  /** The types in which it is written: several instances, if it captures nothing that tells them apart. */
  readonly parents: Set<ContainerType>;
  readonly captures: readonly NamedValue[];
  /** The comptime parameters of the function around it that it doesn't capture. */
  readonly ignored: readonly string[];
}

/** A call in the user's text with comptime-known arguments. */
export interface ComptimeCall extends Readonly<FileLine> {
  readonly fn: FunctionValue;
  /** One that is known only at run time has no value, and a type only if its parameter is `anytype`. */
  readonly args: readonly (KnownValue | { readonly type: Type | null })[];
  /** Null for a call that is made at run time. */
  readonly result: KnownValue | null;
  /** The types that the function's own body declares for these arguments. Calls with equal arguments share the set. */
  readonly declares: ReadonlySet<Type>;
}

/** A type is given a name, outside any generic code. */
export interface TypeBinding extends Readonly<FileLine> {
  readonly name: string;
  readonly isVariable: boolean;
  readonly type: Type;
  /** The call that gave the type, if the value was one. */
  readonly call: ComptimeCall | null;
}

/** The result of a call of the user's is given a name, outside any generic code. */
export interface NamedResult extends Readonly<FileLine> {
  readonly name: string;
  readonly call: ComptimeCall;
}

export interface ComptimeFrame extends Readonly<FileLine> {
  /** The same at each step of one evaluation. */
  readonly id: number;
  /** A function's name, or a declaration's. */
  readonly name: string;
  readonly isFunction: boolean;
  readonly locals: readonly NamedValue[];
}

export interface ComptimeStep {
  /** Outermost first. */
  readonly frames: readonly ComptimeFrame[];
  /** Set if the step shows what a call gave, and no statement is about to run. */
  readonly call?: ComptimeCall;
  /** That call was made before with the same arguments, so its body wasn't evaluated again. */
  readonly isRemembered?: boolean;
}

export interface ComptimeRecord {
  readonly declared: ReadonlyMap<Type, DeclaredType>;
  readonly calls: readonly ComptimeCall[];
  readonly bindings: readonly TypeBinding[];
  readonly results: readonly NamedResult[];
  /** The types that the program compares with each other, or keeps in a `comptime var`. */
  readonly examined: ReadonlySet<Type>;
  /** In the order of evaluation. `isCut` if there were more than are kept. */
  steps(): { steps: readonly ComptimeStep[]; isCut: boolean };
}
