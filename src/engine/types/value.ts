/** Comptime-known values. A value doesn't carry its type: it always travels beside one. */
import type { SourceLocation } from '../syntax/index.ts';
import { WideFloat, type Float } from './float.ts';
import type { ContainerType, FunctionType, Type } from './type.ts';

export const UNDEFINED = Symbol('undefined');
export const VOID = Symbol('void');

/** The payload of an optional that isn't null, or of an error union that isn't an error. */
export class Payload {
  constructor(readonly value: Value) {}
}

export class ErrorValue {
  private static readonly byName = new Map<string, ErrorValue>();
  private static readonly byCode: ErrorValue[] = [];

  private constructor(
    readonly name: string,
    /** From 1; in memory, 0 means no error. */
    readonly code: number,
  ) {}

  static named(name: string): ErrorValue {
    let error = this.byName.get(name);
    if (!error) {
      error = new ErrorValue(name, this.byCode.length + 1);
      this.byName.set(name, error);
      this.byCode.push(error);
    }
    return error;
  }

  static withCode(code: number): ErrorValue | undefined {
    return this.byCode[code - 1];
  }
}

/** How bytes were written down: as a string or characters, or as numbers. */
export type Spelling = 'text' | 'numbers';

/** The fields of a struct (comptime ones too), or the elements of an array (without its sentinel) or vector. */
export class Aggregate {
  key: string | null = null;
  /** While set, that cell alone holds the aggregate and may change it in place. */
  owner: Cell | null = null;

  constructor(
    readonly elements: Value[],
    /** For an array of `u8`. It is only for showing the array, and no part of the value. */
    public spelling: Spelling | null = null,
  ) {}
}

export class UnionValue {
  constructor(
    readonly index: number,
    readonly payload: Value,
  ) {}
}

let nextIdentity = 1;

/** Memory that the compiler knows of: a declaration, a literal or a comptime variable. */
export class Cell {
  readonly id = nextIdentity++;
  /** The name of the declaration. */
  name: string | null = null;
  /** Where stepped code declares it. */
  location: SourceLocation | null = null;
  /** The name of a `comptime var`, which the compiler's messages don't use. */
  variableName: string | null = null;
  /** The type that declares it. */
  container: ContainerType | null = null;
  align: number | null = null;
  isThreadLocal = false;
  /** How many run-time branches enclose a comptime variable. */
  runtimeDepth = 0;
  /** Set until the value is first needed, so that a variable can point at itself. */
  initializer: (() => Value) | null = null;

  constructor(
    /** `variable` is a container-level `var`: writable at run time, unreadable at comptime. */
    public storage: 'constant' | 'variable' | 'comptimeVariable' | 'comptimeField',
    readonly type: Type,
    private current: Value,
  ) {}

  /** For a `variable`, its initial value. */
  get value(): Value {
    if (this.initializer) {
      this.current = this.initializer();
      this.initializer = null;
    }
    return this.current;
  }

  set value(value: Value) {
    this.current = value;
  }
}

/** `offset` bytes into a cell; with no cell, the address `offset`. A function pointer's cell holds the function. */
export class PointerValue {
  constructor(
    readonly cell: Cell | null,
    readonly offset: bigint,
  ) {}
}

export class SliceValue {
  constructor(
    readonly pointer: PointerValue | typeof UNDEFINED,
    readonly length: bigint | typeof UNDEFINED,
  ) {}
}

export abstract class FunctionValue {
  readonly id = nextIdentity++;
  abstract readonly name: string;
  abstract readonly type: FunctionType;
  abstract readonly isTest: boolean;
  /** The type that declares it. */
  abstract readonly container: ContainerType;
  /** Of its declaration, if its code is stepped. */
  abstract readonly location: SourceLocation | null;
  /** The path under std's folder of the file that it belongs to, or null for the user's files. */
  abstract readonly stdFile: string | null;
  /** Set when it has no body. `extern "host"` functions are the machine's. */
  abstract readonly external: { library: string | null } | null;
  /** What an `extern` function is linked to. */
  abstract readonly definition: FunctionValue | null;
  /** It is from the overlay of an older release. */
  abstract readonly isLegacy: boolean;
  /** For an instance: the value of a parameter that is comptime-known. */
  abstract knownArgument(name: string): Value | undefined;
}

/**
 * By type:
 * - integers, enums, packed structs and packed unions: `bigint` (the tag, or the backing integer)
 * - floats: `Float`; `bool`: `boolean`; an enum literal: its name; `type`: `Type`
 * - optionals: `null` or `Payload`; error unions: `ErrorValue` or `Payload`
 */
export type Value =
  | bigint
  | Float
  | boolean
  | string
  | null
  | typeof UNDEFINED
  | typeof VOID
  | Type
  | Payload
  | ErrorValue
  | Aggregate
  | UnionValue
  | PointerValue
  | SliceValue
  | FunctionValue;

/** The function that a value is, or points at. */
export function functionIn(value: Value | undefined): FunctionValue | null {
  const held = value instanceof PointerValue && value.cell?.type.kind === 'fn' ? value.cell.value : value;
  return held instanceof FunctionValue ? held : null;
}

/** Two values of one type are the same value exactly when their keys are equal. */
export function keyOf(value: Value): string {
  switch (typeof value) {
    case 'object':
      return value === null ? 'null' : objectKey(value);
    case 'string':
      return JSON.stringify(value);
    case 'symbol':
      return value === VOID ? '{}' : '?';
    default:
      return Object.is(value, -0) ? '-0' : String(value);
  }
}

function objectKey(value: Extract<Value, object>): string {
  if (value instanceof Aggregate) return (value.key ??= `[${value.elements.map(keyOf).join()}]`);
  if (value instanceof Payload) return `(${keyOf(value.value)})`;
  if (value instanceof ErrorValue) return `!${value.code}`;
  if (value instanceof UnionValue) return `<${value.index}:${keyOf(value.payload)}>`;
  if (value instanceof PointerValue) return `@${value.cell?.id ?? ''}+${value.offset}`;
  if (value instanceof SliceValue) return `${keyOf(value.pointer)}:${keyOf(value.length)}`;
  if (value instanceof FunctionValue) return `f${value.id}`;
  if (value instanceof WideFloat) return `w${value.bits}`;
  return `t${value.id}`;
}

/** Not `??`, which would also replace Zig's `null`. */
export const orUndefined = (value: Value | undefined): Value => (value === undefined ? UNDEFINED : value);

export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && keyOf(a) === keyOf(b));
}

const BYTES = Array.from({ length: 256 }, (_, byte) => BigInt(byte));

/** `text` has one character per byte. */
export function bytesValue(text: string): Aggregate {
  const elements = new Array<Value>(text.length);
  for (let index = 0; index < text.length; index++) elements[index] = BYTES[text.charCodeAt(index)];
  return new Aggregate(elements, 'text');
}
