/** Zig's types. They are interned (see `construct.ts`), so equal types are the same object. */
import type { Layout } from './layout.ts';
import type { Value } from './value.ts';

export interface TypeBase {
  /** Stands for the type in keys. */
  readonly id: number;
  /** Types built from this one. Keeping them here lets a snippet's types be collected with it. */
  derived: Map<string, Type> | null;
  layout: Layout | null;
}

type SimpleKind =
  'type' | 'void' | 'bool' | 'noreturn' | 'comptime_int' | 'comptime_float' | 'undefined' | 'null' | 'enum_literal';

export type SimpleType = { [Kind in SimpleKind]: TypeBase & { readonly kind: Kind } }[SimpleKind];

export interface IntType extends TypeBase {
  readonly kind: 'int';
  /** `usize` and `c_int` are distinct from `u64` and `i32`. */
  readonly name: string;
  readonly signed: boolean;
  readonly bits: number;
  readonly min: bigint;
  readonly max: bigint;
}

export type FloatBits = 16 | 32 | 64 | 80 | 128;

export interface FloatType extends TypeBase {
  readonly kind: 'float';
  readonly name: string;
  readonly bits: FloatBits;
}

export interface PointerInfo {
  readonly size: 'one' | 'many' | 'slice' | 'c';
  readonly child: Type;
  readonly isConst: boolean;
  readonly isVolatile: boolean;
  readonly isAllowZero: boolean;
  /** Null when not written, which means the child's own alignment. */
  readonly align: number | null;
  readonly sentinel: Value | undefined;
  /** For a pointer into a packed value: where the child lies within the `hostSize` bytes pointed at. */
  readonly bitRange: { readonly bitOffset: number; readonly hostSize: number } | null;
}

export interface PointerType extends TypeBase, PointerInfo {
  readonly kind: 'pointer';
}

export interface ArrayType extends TypeBase {
  readonly kind: 'array';
  readonly child: Type;
  /** Without the sentinel. */
  readonly length: number;
  readonly sentinel: Value | undefined;
}

export interface VectorType extends TypeBase {
  readonly kind: 'vector';
  readonly child: Type;
  readonly length: number;
}

export interface OptionalType extends TypeBase {
  readonly kind: 'optional';
  readonly child: Type;
}

export interface ErrorSetType extends TypeBase {
  readonly kind: 'error_set';
  /** Null for `anyerror`. For an inferred set, this analyses the function. */
  names(): ReadonlySet<string> | null;
  /** The function whose set this is, if it is inferred. */
  readonly inferredFrom: string | null;
}

export interface ErrorUnionType extends TypeBase {
  readonly kind: 'error_union';
  readonly errorSet: ErrorSetType;
  readonly payload: Type;
}

export interface ParamInfo {
  /** Null for `anytype`, or a type that depends on an earlier parameter. */
  readonly type: Type | null;
  readonly isComptime: boolean;
  readonly isNoAlias: boolean;
}

export interface FunctionInfo {
  readonly params: readonly ParamInfo[];
  /** Null when it depends on a parameter. */
  readonly returnType: Type | null;
  /** A tag of `std.builtin.CallingConvention`. */
  readonly convention: string;
  readonly isVariadic: boolean;
}

export interface FunctionType extends TypeBase, FunctionInfo {
  readonly kind: 'fn';
  readonly isGeneric: boolean;
}

export interface Field {
  /** A tuple's fields are named `0`, `1`, … */
  readonly name: string;
  readonly type: Type;
  readonly align: number | null;
  /** A comptime field has no bytes: its value is its default. */
  readonly isComptime: boolean;
  readonly hasDefault: boolean;
  /** Evaluated on first use. */
  defaultValue(): Value | undefined;
}

export type ContainerLayout = 'auto' | 'extern' | 'packed';

/** What the types that can hold declarations share. */
export interface ContainerBase extends TypeBase {
  /** As `@typeName` gives it, such as `array_list.Aligned(u8,null)`. */
  name(): string;
  /** Who declared it, for telling std's types from the user's. Null for tuples and `anyopaque`. */
  readonly origin: ContainerOrigin | null;
}

export interface ContainerOrigin {
  /** The path under std's folder, or null for the user's files. */
  readonly stdFile: string | null;
  /** The enclosing declarations, such as `Aligned` or `Custom.Entry`; empty for a file. */
  readonly path: string;
  /** The last part of the name: a declaration's name, or that of the function that made the type. */
  readonly baseName: string;
  /** The function or test in whose body it is written. */
  readonly localTo: string | null;
  /** For one in the user's text: the comptime values from outside that it mentions. */
  readonly captures?: readonly { name: string; type: Type; value: Value }[];
  /** It has no name of its own, so `baseName` is made up. */
  readonly isAnonymous: boolean;
  /** The arguments of the function that made the type, or null. */
  readonly args: readonly { type: Type; value: Value }[] | null;
  /** It is a file of the user's other than the root. */
  readonly isImportedFile?: boolean;
  /** Whether there can be many types from this one text. */
  readonly isGeneric: boolean;
  /** The type in which it is declared. */
  readonly parent: ContainerType | null;
}

export interface StructShape {
  readonly fields: readonly Field[];
  readonly indexOf: ReadonlyMap<string, number>;
  /** For a packed struct. */
  readonly backing: IntType | null;
}

export interface StructType extends ContainerBase {
  readonly kind: 'struct';
  readonly containerLayout: ContainerLayout;
  readonly isTuple: boolean;
  /** Analyses the fields on first use. */
  shape(): StructShape;
}

export interface EnumShape {
  readonly tagType: Type;
  readonly names: readonly string[];
  readonly values: readonly bigint[];
  readonly indexOf: ReadonlyMap<string, number>;
  readonly indexOfValue: ReadonlyMap<bigint, number>;
  readonly isExhaustive: boolean;
}

export interface EnumType extends ContainerBase {
  readonly kind: 'enum';
  shape(): EnumShape;
}

export interface UnionShape extends StructShape {
  /** A bare auto union has a hidden tag in Debug builds; extern and packed unions have none. */
  readonly tag: EnumType | null;
}

export interface UnionType extends ContainerBase {
  readonly kind: 'union';
  readonly containerLayout: ContainerLayout;
  /** Whether the program can see the tag. */
  readonly isTagged: boolean;
  shape(): UnionShape;
}

export interface OpaqueType extends ContainerBase {
  readonly kind: 'opaque';
}

export type ContainerType = StructType | EnumType | UnionType | OpaqueType;

export type Type =
  | SimpleType
  | IntType
  | FloatType
  | PointerType
  | ArrayType
  | VectorType
  | OptionalType
  | ErrorSetType
  | ErrorUnionType
  | FunctionType
  | ContainerType;
