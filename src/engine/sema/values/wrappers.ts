/** Optionals and error unions: testing, wrapping and unwrapping. */
import type { Operand } from '../../ir/instructions.ts';
import { isUninhabited } from '../../types/classify.ts';
import { BOOL } from '../../types/construct.ts';
import { layoutOf } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { ErrorUnionType, OptionalType, PointerType, Type } from '../../types/type.ts';
import { ErrorValue, Payload, UNDEFINED } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { UNDEFINED_USE } from '../expression.ts';
import { boolean, constant, FALSE, isConstant, refine, TRUE, usize, valueOf } from '../operand.ts';
import { noteErrorSetUse } from '../types/error-loops.ts';
import { isKnownEmpty } from '../types/inferred-errors.ts';
import { compare } from './comparison.ts';
import { settle, type Place } from './place.ts';
import { addressValue, derived, offsetPointer, partPointerType, payloadIn, project } from './pointers.ts';

/** What is left after taking off every `?` and `E!`. */
export function unwrappedType(type: Type): Type {
  if (type.kind === 'optional') return unwrappedType(type.child);
  return type.kind === 'error_union' ? unwrappedType(type.payload) : type;
}

const isCPointer = (type: Type): boolean => type.kind === 'pointer' && type.size === 'c';

export function isNonNull(cx: Context, operand: Operand): Operand {
  const { type } = operand;
  if (isCPointer(type)) return compare(cx, '!=', ...cPointerAndNull(cx, operand));
  if (type.kind === 'null') return FALSE;
  if (type.kind !== 'optional')
    cx.fail(
      `expected optional type, found '${typeName(type)}'`,
      ...(type.kind === 'error_union' ? ["consider using 'try', 'catch', or 'if'"] : []),
    );
  if (isConstant(operand))
    return operand.value === UNDEFINED ? constant(BOOL, UNDEFINED) : boolean(operand.value !== null);
  return isUninhabited(type.child) ? FALSE : project(cx, 'isNonNull', operand, BOOL);
}

function cPointerAndNull(cx: Context, pointer: Operand): [Operand, Operand] {
  const value = valueOf(pointer);
  const isKnownNonNull = typeof value === 'object' && value !== null && 'cell' in value && value.cell !== null;
  return [isKnownNonNull ? usize(1) : addressValue(cx, pointer), usize(0)];
}

export function isNonError(cx: Context, operand: Operand): Operand {
  const type = operand.type as ErrorUnionType;
  if (isConstant(operand))
    return operand.value === UNDEFINED ? constant(BOOL, UNDEFINED) : boolean(operand.value instanceof Payload);
  if (type.payload.kind === 'noreturn') return FALSE;
  noteErrorSetUse(cx, type.errorSet, false);
  return isKnownEmpty(type.errorSet) ? TRUE : project(cx, 'isNonError', operand, BOOL);
}

export function errorOf(cx: Context, operand: Operand): Operand {
  const { errorSet } = operand.type as ErrorUnionType;
  if (!isConstant(operand)) return project(cx, 'errorOf', operand, errorSet);
  return constant(errorSet, operand.value instanceof ErrorValue ? operand.value : UNDEFINED);
}

function payloadType(type: Type): Type {
  if (type.kind === 'error_union') return type.payload;
  return type.kind === 'optional' ? type.child : type;
}

/** Doesn't check that there is one. */
export function payloadOf(cx: Context, operand: Operand): Operand {
  const type = payloadType(operand.type);
  if (type === operand.type) return operand;
  if (isConstant(operand)) return constant(type, operand.value instanceof Payload ? operand.value.value : UNDEFINED);
  return refine(project(cx, operand.type.kind === 'optional' ? 'optionalPayload' : 'errorPayload', operand, type));
}

/** `value` is what was read from `whole` to test it. */
export function payloadPlace(whole: Place, value: Operand): Place {
  return {
    type: payloadType(whole.type),
    inMemory: whole.inMemory,
    load: (cx) => payloadOf(cx, value),
    address: (cx) => payloadPointer(cx, whole.address(cx)),
  };
}

export function payloadPointer(cx: Context, pointer: Operand): Operand {
  const type = pointer.type as PointerType;
  const { size, isAllowZero } = type;
  const payload = partPointerType(type, payloadType(type.child), size === 'c' ? { size, isAllowZero } : {});
  const part = offsetPointer(cx, pointer, layoutOf(type.child).payloadOffset, payload);
  return type.child.kind === 'pointer' ? part : payloadIn(pointer, part);
}

/** `optional.?` */
export function unwrapPlace(cx: Context, optional: Place, needsAddress: boolean): Place {
  const whole = settle(cx, optional);
  const value = whole.load(cx);
  const isPresent = isNonNull(cx, value);
  if (isPresent === FALSE && isConstant(value) && (cx.isComptime || needsAddress)) cx.fail('unable to unwrap null');
  if (valueOf(isPresent) === UNDEFINED) cx.fail(UNDEFINED_USE);
  cx.checkFor({ kind: 'nullValue' }, isPresent, 'attempt to use null value');
  return payloadPlace(whole, value);
}

export function wrap(cx: Context, payload: Operand, type: OptionalType | ErrorUnionType): Operand {
  if (isConstant(payload)) return derived(payload, type, new Payload(payload.value));
  return project(cx, type.kind === 'optional' ? 'wrapOptional' : 'wrapPayload', payload, type);
}

export function wrapError(cx: Context, error: Operand, type: ErrorUnionType): Operand {
  return isConstant(error) ? constant(type, error.value) : project(cx, 'wrapError', error, type);
}
