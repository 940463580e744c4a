/** Conversions between numbers: the implicit ones, which lose nothing, and those that builtins ask for. */
import { evaluateComparison, evaluateConversion, Trap, type Scalar } from '../../ir/arithmetic.ts';
import type { Constant, Operand } from '../../ir/instructions.ts';
import type { NumericConversion } from '../../ir/operators.ts';
import { isFloat, isInteger, isNumber } from '../../types/classify.ts';
import { COMPTIME_INT } from '../../types/construct.ts';
import { floatToNumber, type Float } from '../../types/float.ts';
import { typeName, valueName } from '../../types/names.ts';
import type { FloatType, IntType, Type } from '../../types/type.ts';
import { UNDEFINED } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { constant, isConstant, refine } from '../operand.ts';
import { intFits } from '../types/compatibility.ts';

const SIGNIFICAND_BITS = { 16: 11, 32: 24, 64: 53, 80: 64, 128: 113 };

export const floatHoldsInt = (to: FloatType, from: IntType): boolean =>
  from.bits - Number(from.signed) <= SIGNIFICAND_BITS[to.bits];

function failToBeKnown(cx: Context, type: Type): never {
  return cx.fail('unable to resolve comptime value', `value casted to '${type.kind}' must be comptime-known`);
}

export function convert(
  cx: Context,
  conversion: NumericConversion,
  operand: Operand,
  type: Type,
  isChecked = cx.emitsChecks,
): Operand {
  if (operand.type === type) return operand;
  if (!isConstant(operand)) {
    if (type.kind !== 'int' && type.kind !== 'float') {
      if (conversion === 'intFromFloat' || conversion === 'floatFromInt') failToBeKnown(cx, type);
      cx.fail(`unable to cast runtime value to '${type.kind}'`);
    }
    const draft = { op: 'convert', type, conversion, operand, isChecked } as const;
    return refine(isChecked ? cx.emit(draft) : cx.append(draft));
  }
  if (operand.value === UNDEFINED) return constant(type, UNDEFINED);
  const result = evaluateConversion(conversion, type, operand.value as Scalar);
  if (!(result instanceof Trap)) return constant(type, result);
  const shown = valueName(operand.type, operand.value);
  return cx.fail(
    conversion === 'intCast'
      ? `type '${typeName(type)}' cannot represent integer value '${shown}'`
      : `float value '${shown}' cannot be stored in integer type '${typeName(type)}'`,
  );
}

function coerceKnown(cx: Context, operand: Constant, type: Type): Operand {
  const { type: from, value } = operand;
  if (typeof value === 'bigint' && isInteger(type) && (type.kind !== 'int' || (value >= type.min && value <= type.max)))
    return constant(type, value);
  if (value === UNDEFINED) return constant(type, value);
  const isExact = (result: Operand): boolean =>
    evaluateComparison('==', (result as Constant).value as bigint | Float, value as bigint | Float);
  const shown = (): string => valueName(from, value);
  if (isInteger(type)) {
    if (isInteger(from)) return convert(cx, 'intCast', operand, type);
    const whole = convert(cx, 'intFromFloat', operand, COMPTIME_INT);
    if (!isExact(whole))
      cx.fail(`fractional component prevents float value '${shown()}' from coercion to type '${typeName(type)}'`);
    return convert(cx, 'intFromFloat', operand, type);
  }
  const result = convert(cx, isFloat(from) ? 'floatCast' : 'floatFromInt', operand, type);
  const mayRound =
    from.kind === 'comptime_float' || (isInteger(from) && (!cx.isStrict || cx.allows('roundingIntCoercion')));
  if (mayRound || isExact(result) || (isFloat(from) && Number.isNaN(floatToNumber(value as Float)))) return result;
  return cx.fail(`type '${typeName(type)}' cannot represent ${isFloat(from) ? 'float' : 'integer'} value '${shown()}'`);
}

export function coerceNumber(cx: Context, operand: Operand, type: Type): Operand | null {
  const from = operand.type;
  if (!isNumber(from)) return null;
  if (isConstant(operand)) return coerceKnown(cx, operand, type);
  if (type.kind === 'comptime_int' || type.kind === 'comptime_float') failToBeKnown(cx, type);
  if (type.kind === 'int' && from.kind === 'int')
    return intFits(type, from) ? convert(cx, 'intCast', operand, type, false) : null;
  if (type.kind !== 'float') return null;
  if (from.kind === 'float') return from.bits <= type.bits ? convert(cx, 'floatCast', operand, type) : null;
  return from.kind === 'int' && floatHoldsInt(type, from) ? convert(cx, 'floatFromInt', operand, type) : null;
}
