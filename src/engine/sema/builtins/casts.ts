/** Casts between numbers, enums, errors and bit patterns. */
import type { Operand, SwitchCase } from '../../ir/instructions.ts';
import type { NumericConversion } from '../../ir/operators.ts';
import type { Node } from '../../syntax/ast.ts';
import { backingInt, hasDefinedLayout, isFloat, isInteger, isPacked, scalarOf } from '../../types/classify.ts';
import { ANYERROR, COMPTIME_FLOAT, errorUnionType, NORETURN, U1, U16 } from '../../types/construct.ts';
import { blankImage, fromBits, NotDecodable, readValue, toBits, writeValue } from '../../types/encoding.ts';
import { bitSizeOf, sizeOf } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { EnumType, ErrorSetType, Type } from '../../types/type.ts';
import { ErrorValue, UNDEFINED, type Value } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { ANY_VALUE } from '../control/goal.ts';
import { choose, join } from '../control/join.ts';
import { declaredHere } from '../declarations/namespace.ts';
import { evaluate, expectType, UNDEFINED_USE } from '../expression.ts';
import { constant, isConstant, isUndefined, knownInt, NEVER, NOTHING, refine, valueOf } from '../operand.ts';
import { convert } from '../values/coerce-numbers.ts';
import { coerce } from '../values/coerce.ts';
import { compare } from '../values/comparison.ts';
import { project, retype } from '../values/pointers.ts';
import { notePun } from '../values/premises.ts';
import { activeTag } from '../values/unions.ts';
import { elementwise } from '../values/vectors.ts';
import { errorOf, isNonError } from '../values/wrappers.ts';
import type { Builtin, Builtins } from './index.ts';
import { castTarget, requireScalar, resultType, scalarOperand } from './support.ts';

type Accepted = readonly [accepts: (type: Type) => boolean, wanted: string];
const INTEGER: Accepted = [isInteger, 'integer or vector'];
const FLOAT: Accepted = [isFloat, 'float type'];
const FLOAT_OR_LITERAL: Accepted = [(type) => isFloat(type) || type.kind === 'comptime_int', 'float type'];

export function convertEach(cx: Context, conversion: NumericConversion, operand: Operand, type: Type): Operand {
  if ((type.kind === 'vector') !== (operand.type.kind === 'vector'))
    cx.fail(`expected type '${typeName(type)}', found '${typeName(operand.type)}'`);
  return elementwise(cx, [operand], ([value]) => {
    if (conversion === 'intCast' && cx.allows('oldPanicWords')) checkInOldWords(cx, value, scalarOf(type));
    return convert(cx, conversion, value, scalarOf(type));
  });
}

function checkInOldWords(cx: Context, value: Operand, to: Type): void {
  const from = value.type;
  if (isConstant(value) || from.kind !== 'int' || to.kind !== 'int') return;
  const losesOnlySign = from.signed && !to.signed && to.max >= from.max;
  const message = losesOnlySign ? 'attempt to cast negative value to unsigned integer' : 'integer cast truncated bits';
  const topic = { kind: 'range', values: [value], type: to } as const;
  cx.checkFor(topic, compare(cx, '>=', value, constant(to, to.min)), message);
  cx.checkFor(topic, compare(cx, '<=', value, constant(to, to.max)), message);
}

function numericCast(conversion: NumericConversion, from: Accepted, to: Accepted): Builtin {
  return (cx, [node], expected, call) => {
    const type = castTarget(cx, expected, call);
    requireScalar(cx, type, ...to);
    const given = scalarOperand(cx, node, ...from);
    const operand = from === FLOAT_OR_LITERAL && isInteger(given.type) ? coerce(cx, given, COMPTIME_FLOAT) : given;
    if (conversion === 'truncate') checkTruncation(cx, node, scalarOf(type), scalarOf(operand.type));
    return cx.locate(isConstant(operand) ? node : call, () => convertEach(cx, conversion, operand, type));
  };
}

function checkTruncation(cx: Context, node: Node, to: Type, from: Type): void {
  if (to.kind !== 'int' || from.kind !== 'int' || from.bits === 0 || to.bits === 0) return;
  if (to.signed !== from.signed)
    cx.failAt(node, `expected ${to.signed ? 'signed' : 'unsigned'} integer type, found '${from.name}'`);
  if (to.bits > from.bits)
    cx.fail(
      `destination type '${to.name}' has more bits than source type '${from.name}'`,
      `destination type has ${to.bits} bits`,
      `operand type has ${from.bits} bits`,
    );
}

/** The builtin that converts between `type` and the integer `other`. */
function bitCastAdvice(type: Type, other: Type, direction: 'to' | 'from'): string[] {
  const noun = type.kind === 'enum' ? 'Enum' : type.kind === 'pointer' ? 'Ptr' : null;
  if (!noun || !isInteger(other)) return [];
  const use = direction === 'to' ? `${noun.toLowerCase()}FromInt to cast from` : `intFrom${noun} to cast to`;
  return [`use @${use} '${typeName(other)}'`];
}

function checkBitCastable(cx: Context, type: Type, other: Type, direction: 'to' | 'from'): void {
  const message = `cannot @bitCast ${direction} '${typeName(type)}'`;
  if (['bool', 'int', 'float', 'vector'].includes(type.kind)) return;
  if (type.kind !== 'struct' && type.kind !== 'union' && type.kind !== 'array')
    cx.fail(message, ...bitCastAdvice(type, other, direction));
  if (!hasDefinedLayout(type))
    cx.fail(
      type.kind === 'array' ? message : `${message}; ${type.kind} does not have a guaranteed in-memory layout`,
      ...declaredHere(type),
    );
}

function bitCastValue(value: Value, from: Type, to: Type): Value {
  const isInMemory = (type: Type): boolean =>
    (type.kind === 'array' || type.kind === 'struct' || type.kind === 'union') && !isPacked(type);
  if (value === UNDEFINED) return value;
  if (!isInMemory(from) || !isInMemory(to)) return fromBits(to, toBits(from, value));
  const image = blankImage(Math.max(sizeOf(from), sizeOf(to)));
  writeValue(image, 0, from, value);
  return readValue(image, 0, to);
}

function bitCast(cx: Context, operand: Operand, type: Type): Operand {
  const from = operand.type;
  if (from === type) return operand;
  if (bitSizeOf(type) !== bitSizeOf(from))
    cx.fail(
      `@bitCast size mismatch: destination type '${typeName(type)}' has ${bitSizeOf(type)} bits but source type '${typeName(from)}' has ${bitSizeOf(from)} bits`,
    );
  try {
    if (isConstant(operand)) return constant(type, bitCastValue(operand.value, from, type));
  } catch (error) {
    // A pointer's bits are known only at run time.
    if (!(error instanceof NotDecodable)) throw error;
  }
  if (type.kind !== 'int' && type.kind !== 'float') notePun(cx, from, type);
  return refine(project(cx, 'bitCast', operand, type));
}

/** Panics with `message` unless `operand` is one of `values`. */
function checkAmong(cx: Context, operand: Operand, values: readonly bigint[], ...message: (string | Operand)[]): void {
  if (!cx.emitsChecks) return;
  join(cx, ANY_VALUE, (exit) => {
    const cases: SwitchCase[] = [
      { ranges: values.map((value) => [value, value]), body: cx.runtimeBody(() => exit.leave(cx, NOTHING)) },
    ];
    cx.emit({ op: 'switch', type: NORETURN, operand, cases, otherwise: cx.runtimeBody(() => cx.panic(...message)) });
    return NEVER;
  });
}

function enumFromInt(cx: Context, operand: Operand, type: EnumType): Operand {
  const { tagType, isExhaustive, values, indexOfValue } = type.shape();
  const known = knownInt(operand);
  if (isUndefined(operand)) cx.fail(UNDEFINED_USE);
  if (known !== null) {
    if (isExhaustive && !indexOfValue.has(known))
      cx.fail(`enum '${type.name()}' has no tag with value '${known}'`, ...declaredHere(type));
    if (tagType.kind === 'int' && (known < tagType.min || known > tagType.max))
      cx.fail(`int value '${known}' out of range of non-exhaustive enum '${type.name()}'`);
    return constant(type, known);
  }
  const int = backingInt(type) ?? cx.fail('unable to resolve comptime value');
  if (isExhaustive) checkAmong(cx, operand, values, 'invalid enum value');
  else {
    cx.check(compare(cx, '>=', operand, constant(int, int.min)), 'invalid enum value');
    cx.check(compare(cx, '<=', operand, constant(int, int.max)), 'invalid enum value');
  }
  return refine(retype(cx, convert(cx, 'intCast', operand, int, false), type));
}

function checkError(cx: Context, error: Operand, to: ErrorSetType): void {
  const names = to.names();
  const known = valueOf(error);
  if (!names) return;
  if (known === undefined)
    return checkAmong(
      cx,
      error,
      [...names].map((name) => BigInt(ErrorValue.named(name).code)),
      'invalid error code',
    );
  if (known instanceof ErrorValue && !names.has(known.name))
    cx.fail(`'error.${known.name}' not a member of error set '${typeName(to)}'`);
}

const errorCast: Builtin = (cx, [node], expected, call) => {
  let type = resultType(cx, expected, call);
  if (type.kind === 'optional') type = type.child;
  const operand = evaluate(cx, node);
  const from = operand.type;
  const to = type.kind === 'error_union' ? type.errorSet : type;
  if (to.kind !== 'error_set') return cx.fail(`expected error set or error union type, found '${typeName(type)}'`);
  const isOpen = to === cx.activation?.errors;
  if (from.kind === 'error_set') {
    if (isOpen) return operand;
    checkError(cx, operand, to);
    return retype(cx, operand, to);
  }
  if (from.kind !== 'error_union')
    return cx.failAt(node, `expected error set or error union type, found '${typeName(from)}'`);
  if (type.kind !== 'error_union') cx.fail('cannot cast an error union type to error set');
  if (isOpen) return operand;
  choose(
    cx,
    isNonError(cx, operand),
    ANY_VALUE,
    () => NOTHING,
    () => (checkError(cx, errorOf(cx, operand), to), NOTHING),
  );
  return retype(cx, operand, errorUnionType(to, from.payload));
};

export const castBuiltins: Builtins = {
  as: (cx, [type, value]) => evaluate(cx, value, expectType(cx, type)),
  intCast: numericCast('intCast', INTEGER, INTEGER),
  truncate: numericCast('truncate', INTEGER, INTEGER),
  floatCast: numericCast('floatCast', FLOAT_OR_LITERAL, FLOAT),
  floatFromInt: numericCast('floatFromInt', [isInteger, 'integer type'], FLOAT),
  intFromFloat: numericCast('intFromFloat', FLOAT_OR_LITERAL, INTEGER),
  errorCast,
  bitCast(cx, [node], expected, call) {
    const type = castTarget(cx, expected, call);
    const operand = evaluate(cx, node);
    checkBitCastable(cx, type, operand.type, 'to');
    cx.locate(node, () => checkBitCastable(cx, operand.type, type, 'from'));
    return bitCast(cx, operand, type);
  },
  intFromBool(cx, [node]) {
    const operand = scalarOperand(cx, node, ({ kind }) => kind === 'bool', "'bool'");
    return elementwise(cx, [operand], ([value]) => bitCast(cx, value, U1));
  },
  intFromEnum(cx, [node]) {
    const operand = evaluate(cx, node);
    const { type } = operand;
    if (type.kind === 'union' && !type.isTagged)
      cx.failAt(node, `untagged union '${type.name()}' cannot be converted to integer`);
    if (type.kind !== 'union' && type.kind !== 'enum')
      cx.failAt(node, `expected enum or tagged union, found '${typeName(type)}'`);
    if (cx.isStrict && type.kind === 'enum' && type.shape().isExhaustive && type.shape().names.length === 0)
      cx.failAt(node, `cannot use @intFromEnum on empty enum '${type.name()}'`, ...declaredHere(type));
    const tag = type.kind === 'union' ? activeTag(cx, operand) : operand;
    return retype(cx, tag, (tag.type as EnumType).shape().tagType);
  },
  enumFromInt(cx, [node], expected, call) {
    const type = castTarget(cx, expected, call);
    if (type.kind !== 'enum') return cx.fail(`expected enum, found '${typeName(type)}'`);
    return enumFromInt(cx, scalarOperand(cx, node, isInteger, 'integer type'), type);
  },
  intFromError(cx, [node]) {
    const given = evaluate(cx, node);
    const error = cx.locate(node, () => coerce(cx, given, ANYERROR));
    const names = given.type.kind === 'error_set' && given.type.inferredFrom === null ? given.type.names() : null;
    const known = names?.size === 1 ? ErrorValue.named([...names][0]) : valueOf(error);
    return known instanceof ErrorValue ? constant(U16, BigInt(known.code)) : retype(cx, error, U16);
  },
  errorFromInt(cx, [node]) {
    const code = evaluate(cx, node, U16);
    const known = knownInt(code);
    if (known === null) return project(cx, 'errorFromInt', code, ANYERROR);
    return constant(
      ANYERROR,
      ErrorValue.withCode(Number(known)) ?? cx.failAt(node, `integer value '${known}' represents no error`),
    );
  },
};
