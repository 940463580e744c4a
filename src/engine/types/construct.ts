/** The only way to make a structural type, so that each exists once. */
import { bitLength } from './float-encoding.ts';
import type {
  ArrayType,
  ErrorSetType,
  ErrorUnionType,
  Field,
  FloatBits,
  FloatType,
  FunctionInfo,
  FunctionType,
  IntType,
  OpaqueType,
  OptionalType,
  PointerInfo,
  PointerType,
  SimpleType,
  StructShape,
  StructType,
  Type,
  TypeBase,
  VectorType,
} from './type.ts';
import { bytesValue, Cell, keyOf, type Value } from './value.ts';

let nextId = 1;

export function typeBase(): TypeBase {
  return { id: nextId++, derived: null, layout: null };
}

function intern<Made extends Type>(anchor: Type, key: string, make: () => Made): Made {
  const derived = (anchor.derived ??= new Map());
  let type = derived.get(key) as Made | undefined;
  if (!type) derived.set(key, (type = make()));
  return type;
}

/** The youngest part anchors a type of many parts: it is the first to be collected. */
function youngest(parts: readonly (Type | null)[]): Type {
  return parts.reduce<Type>((best, part) => (part && part.id > best.id ? part : best), TYPE);
}

const simple = (kind: SimpleType['kind']): SimpleType => ({ kind, ...typeBase() });
const float = (name: string, bits: FloatBits): FloatType => ({ kind: 'float', ...typeBase(), name, bits });

function namedInt(name: string, signed: boolean, bits: number): IntType {
  const span = 1n << BigInt(signed ? Math.max(bits - 1, 0) : bits);
  return { kind: 'int', ...typeBase(), name, signed, bits, min: signed && bits > 0 ? -span : 0n, max: span - 1n };
}

const intTypes = new Map<number, IntType>();

export function intType(signed: boolean, bits: number): IntType {
  const key = bits * 2 + Number(signed);
  let type = intTypes.get(key);
  if (!type) intTypes.set(key, (type = namedInt(`${signed ? 'i' : 'u'}${bits}`, signed, bits)));
  return type;
}

/** The narrowest unsigned integer that can tell `count` things apart. */
export function indexType(count: number): IntType {
  return intType(false, bitLength(BigInt(Math.max(count - 1, 0))));
}

export const TYPE = simple('type');
export const VOID_TYPE = simple('void');
export const BOOL = simple('bool');
export const NORETURN = simple('noreturn');
export const COMPTIME_INT = simple('comptime_int');
export const COMPTIME_FLOAT = simple('comptime_float');
export const UNDEFINED_TYPE = simple('undefined');
export const NULL_TYPE = simple('null');
export const ENUM_LITERAL = simple('enum_literal');
export const U1 = intType(false, 1);
export const U8 = intType(false, 8);
export const U16 = intType(false, 16);
export const U32 = intType(false, 32);
export const USIZE = namedInt('usize', false, 64);
const ISIZE = namedInt('isize', true, 64);
export const ANYERROR: ErrorSetType = { kind: 'error_set', ...typeBase(), names: () => null, inferredFrom: null };
const ANYOPAQUE: OpaqueType = { kind: 'opaque', ...typeBase(), name: () => 'anyopaque', origin: null };

const C_INTEGER_BITS = { short: 16, int: 32, long: 64, longlong: 64 };

const NAMED_TYPES = new Map<string, Type>([
  ...[TYPE, VOID_TYPE, BOOL, NORETURN, COMPTIME_INT, COMPTIME_FLOAT].map((type) => [type.kind, type] as const),
  ...[
    USIZE,
    ISIZE,
    namedInt('c_char', true, 8),
    ...Object.entries(C_INTEGER_BITS).flatMap(([name, bits]) => [
      namedInt(`c_${name}`, true, bits),
      namedInt(`c_u${name}`, false, bits),
    ]),
    ...([16, 32, 64, 80, 128] as const).map((bits) => float(`f${bits}`, bits)),
    float('c_longdouble', 80),
  ].map((type) => [type.name, type] as const),
  ['anyerror', ANYERROR],
  ['anyopaque', ANYOPAQUE],
]);

export function primitiveType(name: string): Type | undefined {
  const first = name.charAt(0);
  if ((first === 'u' || first === 'i') && /^.\d+$/.test(name)) return intType(first === 'i', Number(name.slice(1)));
  return NAMED_TYPES.get(name);
}

const sentinelKey = (sentinel: Value | undefined): string => (sentinel === undefined ? '' : keyOf(sentinel));

export function pointerType(info: PointerInfo): PointerType {
  const { size, child, isConst, isVolatile, align, sentinel, bitRange } = info;
  const isAllowZero = info.isAllowZero || size === 'c';
  let key: string = size;
  if (isConst) key += 'c';
  if (isVolatile) key += 'v';
  if (isAllowZero) key += 'z';
  if (align !== null) key += align;
  if (sentinel !== undefined) key += `:${keyOf(sentinel)}`;
  if (bitRange) key += `/${bitRange.bitOffset}/${bitRange.hostSize}`;
  return intern(child, key, () => ({
    kind: 'pointer',
    ...typeBase(),
    size,
    child,
    isConst,
    isVolatile,
    isAllowZero,
    align,
    sentinel,
    bitRange,
  }));
}

/** A pointer with no attribute but those given. */
export function pointerTo(child: Type, attributes: Partial<PointerInfo> = {}): PointerType {
  const { size = 'one', isConst = false, isVolatile = false, isAllowZero = false } = attributes;
  const { align = null, sentinel, bitRange = null } = attributes;
  return pointerType({ size, isConst, isVolatile, isAllowZero, align, sentinel, bitRange, child });
}

export function arrayType(child: Type, length: number, sentinel?: Value): ArrayType {
  const key = `[${length}:${sentinelKey(sentinel)}`;
  return intern(child, key, () => ({ kind: 'array', ...typeBase(), child, length, sentinel }));
}

export function vectorType(child: Type, length: number): VectorType {
  return intern(child, `<${length}`, () => ({ kind: 'vector', ...typeBase(), child, length }));
}

export function optionalType(child: Type): OptionalType {
  return intern(child, '?', () => ({ kind: 'optional', ...typeBase(), child }));
}

export function errorSetType(members: Iterable<string>): ErrorSetType {
  const names = new Set(members);
  const key = JSON.stringify([...names].sort());
  return intern(ANYERROR, key, () => ({ kind: 'error_set', ...typeBase(), names: () => names, inferredFrom: null }));
}

export function errorUnionType(errorSet: ErrorSetType, payload: Type): ErrorUnionType {
  const key = `${errorSet.id}!${payload.id}`;
  return intern(youngest([errorSet, payload]), key, () => ({ kind: 'error_union', ...typeBase(), errorSet, payload }));
}

export function functionType({ params, returnType, convention, isVariadic }: FunctionInfo): FunctionType {
  const paramKeys = params.map(
    (param) => `${param.type?.id}${param.isComptime ? 'c' : ''}${param.isNoAlias ? 'n' : ''}`,
  );
  const key = `fn(${paramKeys.join()})${returnType?.id} ${convention} ${isVariadic}`;
  const isGeneric = returnType === null || params.some((param) => param.type === null || param.isComptime);
  return intern(youngest([returnType, ...params.map((param) => param.type)]), key, () => ({
    kind: 'fn',
    ...typeBase(),
    params,
    returnType,
    convention,
    isVariadic,
    isGeneric,
  }));
}

export function structShape(fields: readonly Field[], backing: IntType | null = null): StructShape {
  return { fields, backing, indexOf: new Map(fields.map((field, index) => [field.name, index])) };
}

export interface TupleElement {
  type: Type;
  /** Makes it a comptime field. */
  value?: Value;
}

export function plainField(name: string, { type, value }: TupleElement): Field {
  return {
    name,
    type,
    align: null,
    isComptime: value !== undefined,
    hasDefault: value !== undefined,
    defaultValue: () => value,
  };
}

export function tupleType(elements: readonly TupleElement[]): StructType {
  const key = `{${elements.map(({ type, value }) => `${type.id}=${sentinelKey(value)}`).join()}`;
  return intern(youngest(elements.map((element) => element.type)), key, () => {
    const shape = structShape(elements.map((element, index) => plainField(String(index), element)));
    return {
      kind: 'struct',
      ...typeBase(),
      containerLayout: 'auto',
      isTuple: true,
      shape: () => shape,
      name: () => 'tuple',
      origin: null,
    };
  });
}

/** `[]const u8` */
export const STRING = pointerTo(U8, { size: 'slice', isConst: true });
/** `[:0]const u8` */
export const STRING_Z = pointerType({ ...STRING, sentinel: 0n });

const constantCells = new WeakMap<Type, Map<string, Cell>>();

/** Keys for longer arrays would cost more than the arrays, and be kept for good. */
const MAX_SHARED_LENGTH = 1024;

/** Read-only data without a name. Equal constants share their bytes, as in a real build. */
export function constantCell(type: Type, value: Value): Cell {
  if (type.kind === 'array' && type.length > MAX_SHARED_LENGTH) return new Cell('constant', type, value);
  let cells = constantCells.get(type);
  if (!cells) constantCells.set(type, (cells = new Map<string, Cell>()));
  const key = keyOf(value);
  let cell = cells.get(key);
  if (!cell) cells.set(key, (cell = new Cell('constant', type, value)));
  return cell;
}

/** The `[N:0]u8` behind a string literal; `text` has one character per byte. */
export function stringCell(text: string): Cell {
  return constantCell(arrayType(U8, text.length, 0n), bytesValue(text));
}
