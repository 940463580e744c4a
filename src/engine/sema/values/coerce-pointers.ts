/** Implicit conversions to pointers and slices. */
import type { Operand } from '../../ir/instructions.ts';
import { isInteger } from '../../types/classify.ts';
import { arrayType, pointerType, USIZE } from '../../types/construct.ts';
import { alignOf, pointerAlign } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { ArrayType, PointerType, Type } from '../../types/type.ts';
import { Payload, PointerValue, sameValue, UNDEFINED } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { constant, FALSE, isConstant, isUndefined, usize } from '../operand.ts';
import {
  attributesCompatible,
  childrenCompatible,
  isCompatible,
  sentinelKept,
  type Why,
} from '../types/compatibility.ts';
import { countOf } from './aggregates.ts';
import { convert } from './coerce-numbers.ts';
import { coerce, tryCoerce } from './coerce.ts';
import { isOldAnonymous } from './old-fields.ts';
import { valuePlace } from './place.ts';
import { load, makeSlice, manyPointerOf, project, retype, slicePointer } from './pointers.ts';
import { assumeElements, noteErased } from './premises.ts';
import { isNonNull } from './wrappers.ts';

export function pointerFromAddress(cx: Context, address: Operand, type: Type): Operand {
  if (!isConstant(address)) return project(cx, 'pointerFromInt', address, type);
  if (address.value === UNDEFINED) return constant(type, UNDEFINED);
  const pointer = new PointerValue(null, address.value as bigint);
  return constant(type, type.kind !== 'optional' ? pointer : pointer.offset === 0n ? null : new Payload(pointer));
}

function fromArrayPointer(
  cx: Context,
  operand: Operand,
  array: ArrayType,
  type: PointerType,
  why: Why,
): Operand | null {
  const from = operand.type as PointerType;
  why?.splice(0);
  // Nothing can be written through a pointer to no elements.
  const source =
    array.length === 0 && (array.sentinel === undefined || (type.size === 'slice' && type.sentinel === undefined))
      ? pointerType({ ...from, isConst: false, align: pointerAlign(type) })
      : from;
  if (
    !childrenCompatible(cx, type, array.child, why) ||
    !attributesCompatible(type, { ...source, child: array.child }, why)
  )
    return null;
  if (!sentinelKept(type, array.sentinel, why)) return null;
  if (type.size !== 'slice') return assumeElements(cx, retype(cx, operand, type), operand);
  return makeSlice(cx, type, retype(cx, operand, manyPointerOf(type)), usize(array.length));
}

/** `&.{ a, b }`, written where no result type reached it. */
function fromLiteralPointer(cx: Context, operand: Operand, type: PointerType, length: number): Operand | null {
  if (length === 0 && type.size === 'slice' && type.sentinel === undefined)
    return makeSlice(
      cx,
      type,
      constant(manyPointerOf(type), new PointerValue(null, BigInt(type.align ?? alignOf(type.child)))),
      usize(0),
    );
  if (type.size === 'one' && !['array', 'struct', 'union'].includes(type.child.kind)) return null;
  if (!type.isConst)
    cx.fail(
      `cannot cast pointer to tuple to '${typeName(type)}'`,
      'pointers to tuples can only coerce to constant pointers',
    );
  const array = coerce(
    cx,
    load(cx, operand),
    type.size === 'one' ? type.child : arrayType(type.child, length, type.sentinel),
  );
  const pointer = valuePlace(array).address(cx);
  return tryCoerce(cx, retype(cx, pointer, pointerType({ ...(pointer.type as PointerType), align: type.align })), type);
}

function fromPointer(cx: Context, operand: Operand, from: PointerType, type: PointerType, why: Why): Operand | null {
  const { child } = from;
  if (type.child.kind === 'opaque' && type.child.origin === null && type.size === 'one') {
    why?.splice(0);
    const isSlice = from.size === 'slice';
    if (isSlice || child.kind === 'pointer' || (child.kind === 'optional' && child.child.kind === 'pointer')) {
      why?.push(
        `cannot implicitly cast ${isSlice ? 'slice' : 'double pointer'} '${typeName(from)}' to anyopaque pointer '${typeName(type)}'`,
        ...(isSlice ? ["consider using '.ptr'"] : []),
      );
      return null;
    }
    noteErased(cx, child);
    return attributesCompatible(type, { ...from, align: from.align ?? (type.align === null ? 1 : null) }, why)
      ? retype(cx, operand, type)
      : null;
  }
  if (from.size === 'one' && child.kind === 'array' && type.size !== 'one')
    return fromArrayPointer(cx, operand, child, type, why);
  if (
    from.size === 'one' &&
    child.kind === 'struct' &&
    (child.isTuple || (type.size === 'one' && isOldAnonymous(cx, child)))
  )
    return fromLiteralPointer(cx, operand, type, countOf(child));
  const keeps = (element: Type): boolean =>
    isCompatible(cx, element, child, !type.isConst, undefined, true) &&
    attributesCompatible({ ...type, child: element }, from) &&
    !from.bitRange;
  if (
    from.size === 'one' &&
    type.size === 'one' &&
    type.child.kind === 'array' &&
    type.child.length === 1 &&
    type.child.sentinel === undefined
  )
    return keeps(type.child.child) ? retype(cx, operand, type) : null;
  if (from.size === 'c' && type.size !== 'slice' && keeps(type.child)) {
    const isSet = isNonNull(cx, operand);
    if (isSet === FALSE) cx.fail(`null pointer casted to type '${typeName(type)}'`);
    if (!isUndefined(isSet)) cx.check(isSet, 'cast causes pointer to be null');
    return retype(cx, operand, type);
  }

  const isTerminated =
    from.size === 'slice' &&
    from.sentinel !== undefined &&
    (type.size === 'c' || (type.size === 'many' && sameValue(type.sentinel, from.sentinel)));
  return isTerminated && keeps(type.child) ? retype(cx, slicePointer(cx, operand), type) : null;
}

export function coercePointer(cx: Context, operand: Operand, type: PointerType, why: Why): Operand | null {
  const from = operand.type;
  if (from.kind === 'pointer') return fromPointer(cx, operand, from, type, why);
  if (from.kind === 'fn' && (type.child.kind === 'fn' || type.child.kind === 'opaque'))
    return coerce(cx, valuePlace(operand).address(cx), type);
  if (from.kind === 'array' && type.size === 'slice')
    cx.fail(`array literal requires address-of operator (&) to coerce to slice type '${typeName(type)}'`);
  if (type.size !== 'c') return null;
  if (from.kind === 'null') return pointerFromAddress(cx, usize(0), type);
  if (isInteger(from) && (from.kind !== 'int' || from.bits <= USIZE.bits))
    return pointerFromAddress(cx, convert(cx, 'truncate', operand, USIZE), type);
  if (from.kind !== 'optional' || from.child.kind !== 'pointer' || !isCompatible(cx, type, from.child)) return null;
  if (!isConstant(operand)) return project(cx, 'retype', operand, type);
  return operand.value instanceof Payload
    ? constant(type, operand.value.value)
    : pointerFromAddress(cx, usize(0), type);
}
