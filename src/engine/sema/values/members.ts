/** `object.name` and `.name`. */
import type { Operand } from '../../ir/instructions.ts';
import { C_COMMON } from '../../stdlib/known/libc.ts';
import { isContainer, isSinglePointer, isSlice, throughPointer } from '../../types/classify.ts';
import { ANYERROR, ENUM_LITERAL, errorSetType, USIZE } from '../../types/construct.ts';
import { typeName } from '../../types/names.ts';
import type { EnumType, PointerType, StructType, Type } from '../../types/type.ts';
import { ErrorValue, orUndefined, UNDEFINED } from '../../types/value.ts';
import type { Context } from '../context.ts';
import type { Decl } from '../declarations/decl.ts';
import { declaredHere, missingMember, namespaceOf, type Namespace } from '../declarations/namespace.ts';
import type { At } from '../errors.ts';
import { UNDEFINED_USE } from '../expression.ts';
import { libcDecl } from '../linking.ts';
import { constant, usize, valueOf } from '../operand.ts';
import { elementOf } from './aggregates.ts';
import { coerce } from './coerce.ts';
import { memoryPlace, partOf, valuePlace, type Place } from './place.ts';
import {
  fieldPointer,
  manyPointerOf,
  offsetPointer,
  partPointerType,
  retype,
  sliceLength,
  slicePointer,
} from './pointers.ts';
import { assumeElements } from './premises.ts';
import { currentName, removedField, withOldMeaning } from './old-fields.ts';
import { unionFieldPlace } from './unions.ts';
import { unwrappedType } from './wrappers.ts';

export function accessibleDecl(cx: Context, namespace: Namespace, name: string): Decl | null {
  const decl = namespace.find(name, cx.file.origin);
  // std is held to this too, where it looks for the user's `format` or `hash`.
  if (decl && !decl.isPublic && decl.file !== cx.file && (cx.isStrict || namespace.stdFile === null))
    cx.fail(`'${name}' is not marked 'pub'`, { message: 'declared here', passage: { file: decl.file, at: decl.node } });
  return decl;
}

export function fieldIndex(
  cx: Context,
  type: StructType | EnumType | (Type & { kind: 'union' }),
  name: string,
): number | undefined {
  const { indexOf } = type.shape();
  return indexOf.get(name) ?? indexOf.get(currentName(cx, type, name));
}

export function failWithoutField(cx: Context, type: Type, name: string, noun: string = type.kind): never {
  const message = `no field named '${name}' in ${noun} '${typeName(type)}'`;
  return cx.failFor(missingMember(type, name), message, ...declaredHere(type));
}

export function hasField(type: Type, name: string): boolean {
  if (type.kind === 'struct' || type.kind === 'union') return type.shape().indexOf.has(name);
  return (isSlice(type) || type.kind === 'array') && (name === 'len' || name === 'ptr');
}

export function enumMember(cx: Context, type: EnumType, name: string): Operand | null {
  const index = fieldIndex(cx, type, name);
  if (index !== undefined) return constant(type, type.shape().values[index]);
  // The legacy overlays declare the tags that were renamed.
  const renamed = namespaceOf(type)?.find(name, cx.file.origin);
  return renamed?.file.origin === 'legacy' ? coerce(cx, renamed.place().load(cx), type) : null;
}

export function memberOfType(cx: Context, type: Type, name: string): Place {
  if (type.kind === 'error_set') {
    if (type.names()?.has(name) === false) cx.fail(`no error named '${name}' in '${typeName(type)}'`);
    return valuePlace(constant(type === ANYERROR ? errorSetType([name]) : type, ErrorValue.named(name)));
  }
  if (!isContainer(type)) {
    const notes = isSlice(type)
      ? ["slice values have 'len' and 'ptr' members"]
      : type.kind === 'array'
        ? ["array values have 'len' member"]
        : [];
    return cx.fail(`type '${typeName(type)}' has no members`, ...notes);
  }
  const namespace = namespaceOf(type);
  const decl = namespace && accessibleDecl(cx, namespace, name);
  if (decl) return decl.place();
  const tag = type.kind === 'union' && type.isTagged ? type.shape().tag : type;
  const member = tag?.kind === 'enum' ? enumMember(cx, tag, name) : null;
  if (member) return valuePlace(member);
  if (namespace?.stdFile === C_COMMON && !libcDecl(cx, name)) cx.failForLackOf(`C's '${name}'`);
  const isRoot = namespace?.parent === null;
  return cx.failFor(
    missingMember(type, name, isRoot),
    `${isRoot ? 'root source file ' : ''}${type.kind} '${typeName(type)}' has no member named '${name}'`,
    ...declaredHere(type),
  );
}

/** With a result type, `.name` is a declaration or a tag of that type. */
export function enumLiteral(cx: Context, name: string, expected: Type | null): Operand {
  const target = expected && unwrappedType(expected);
  const owner = target && throughPointer(target);
  if (!expected || !owner || owner.kind === 'enum_literal' || owner.kind === 'error_set')
    return constant(ENUM_LITERAL, name);
  const member = memberOfType(cx, owner, name).load(cx);
  // An error in the declaration's value is left for `try`.
  return member.type.kind === 'error_union' && expected.kind !== 'error_union' ? member : coerce(cx, member, expected);
}

export function structFieldPlace(whole: Place, index: number): Place {
  const field = (whole.type as StructType).shape().fields[index];
  const place = partOf(
    whole,
    field.type,
    (cx, value) => elementOf(cx, value, index),
    (cx, pointer) => fieldPointer(cx, pointer, index),
  );
  return field.isComptime
    ? valuePlace(constant(field.type, orUndefined(field.defaultValue())), (cx) => place.address(cx))
    : place;
}

function sliceMember(whole: Place, slice: PointerType, name: string): Place | null {
  if (name !== 'ptr' && name !== 'len') return null;
  const type = name === 'ptr' ? manyPointerOf(slice) : USIZE;
  const part = partOf(whole, type, name === 'ptr' ? slicePointer : sliceLength, (cx, pointer) =>
    offsetPointer(cx, pointer, name === 'ptr' ? 0 : 8, partPointerType(pointer.type as PointerType, type)),
  );
  if (name === 'len') return part;
  const load = (cx: Context): Operand => {
    if (!cx.isWatched) return part.load(cx);
    const value = whole.load(cx);
    return assumeElements(cx, slicePointer(cx, value), value);
  };
  return { ...part, load };
}

export function memberOf(cx: Context, outer: Place, field: At & { name: string }): Place {
  const { name } = field;
  const outerType = outer.type;
  const isIndirect = isSinglePointer(outerType);
  const type: Type = isIndirect ? outerType.child : outerType;
  const object = (): Place => (isIndirect ? memoryPlace(outer.load(cx)) : outer);
  const access = cx.at;
  cx.at = field;
  let place: Place | null = null;
  if (type.kind === 'type') {
    const named = valueOf(object().load(cx));
    cx.at = access;
    return named === UNDEFINED ? cx.fail(UNDEFINED_USE) : memberOfType(cx, named as Type, name);
  } else if (type.kind === 'array') {
    if (name === 'len') place = valuePlace(usize(type.length));
    else if (name === 'ptr' && isIndirect) {
      const array = outer.load(cx);
      const many = retype(cx, array, manyPointerOf({ ...outerType, child: type.child, sentinel: type.sentinel }));
      place = valuePlace(assumeElements(cx, many, array));
    } else cx.fail(`no member named '${name}' in '${typeName(outerType)}'`);
  } else if (isSlice(type))
    place = sliceMember(object(), type, name) ?? cx.fail(`no member named '${name}' in '${typeName(type)}'`);
  else if (type.kind === 'struct' || type.kind === 'union') {
    const index = fieldIndex(cx, type, name);
    const isTuple = type.kind === 'struct' && type.isTuple;
    if (index !== undefined)
      place =
        type.kind === 'struct' ? withOldMeaning(cx, object(), name, index) : unionFieldPlace(object(), index, true);
    else if (isTuple && name === 'len') place = valuePlace(usize(type.shape().fields.length));
    else place = removedField(cx, object(), name) ?? failWithoutField(cx, type, name, isTuple ? 'tuple' : type.kind);
  }
  cx.at = access;
  return place ?? failWithoutFields(cx, type.kind === 'opaque' || type.kind === 'pointer' ? outerType : type, name);
}

function failWithoutFields(cx: Context, type: Type, name: string): never {
  const mayHave = (payload: Type): boolean =>
    ['struct', 'union', 'type'].includes(payload.kind) || hasField(payload, name);
  const message = `type '${typeName(type)}' does not support field access`;
  if (type.kind === 'optional' && mayHave(type.child))
    cx.fail(`optional ${message}`, "consider using '.?', 'orelse', or 'if'");
  if (type.kind === 'error_union' && mayHave(type.payload))
    cx.fail(`error union ${message}`, "consider using 'try', 'catch', or 'if'");
  return cx.fail(message);
}
