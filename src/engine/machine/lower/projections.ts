/** The one-operand conversions: slices, optionals, error unions, names and casts. */
import type { Project } from '../../ir/instructions.ts';
import { codecOf } from '../../memory/codec.ts';
import { Bytes, lengthOfSlice, NOTHING, pointerOfSlice, Tagged, undefinedFrom, Vague } from '../../memory/datum.ts';
import type { Datum, Integer } from '../../memory/datum.ts';
import { backingInt, zeroMeansNull } from '../../types/classify.ts';
import { U16, U8 } from '../../types/construct.ts';
import { layoutOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { ErrorValue } from '../../types/value.ts';
import { definedInteger } from '../defined.ts';
import type { Machine } from '../machine.ts';
import { lowerBitCast, lowerReinterpret } from './aggregates.ts';
import type { Builder } from './builder.ts';

type Conversion = (value: Datum, machine: Machine) => Datum;

function emit(builder: Builder, project: Project, convert: Conversion): void {
  const operand = builder.use(project.operand);
  const result = builder.define(project);
  builder.emit((r, _frame, machine) => {
    r[result] = convert(r[operand], machine);
  });
  builder.sketch(project, [result, operand]);
}

const same = (builder: Builder, project: Project): void => void builder.define(project, builder.use(project.operand));

export function lowerProject(builder: Builder, project: Project): void {
  const from = project.operand.type;
  switch (project.projection) {
    case 'slicePointer':
    case 'sliceLength':
      return lowerSlicePart(builder, project);
    case 'isNonNull':
    case 'isNonError':
      return lowerHasPayload(builder, project);
    case 'errorOf':
      return emit(builder, project, tagReader(from));
    case 'optionalPayload':
    case 'errorPayload':
      if (codecOf(project.type).size === 0) return void builder.define(project, builder.immediate(0));
      return hasNoTag(from) ? same(builder, project) : emit(builder, project, payloadReader(from, project.type));
    case 'wrapOptional':
    case 'wrapPayload':
    case 'wrapError':
      return hasNoTag(project.type) ? same(builder, project) : lowerWrap(builder, project);
    case 'tagName':
    case 'errorName':
      return emit(builder, project, (value, machine) => {
        const name = nameOf(from, definedInteger(machine, value, 'branch', from));
        if (name === undefined) machine.failCheck(`invalid ${from.kind === 'enum' ? 'enum value' : 'error code'}`);
        return machine.staticText(name ?? '');
      });
    case 'errorFromInt':
      return emit(builder, project, (value, machine) => {
        const code = Number(definedInteger(machine, value, 'check', U16));
        if (!ErrorValue.withCode(code)) machine.failCheck('invalid error code');
        return code;
      });
    case 'intFromPointer':
      return emit(builder, project, (value, machine) => machine.memory.integerFrom(pointerOfSlice(value)));
    case 'pointerFromInt':
      return emit(builder, project, (value, machine) =>
        value instanceof Vague || value === 0 ? value : machine.memory.pointerFrom(value as Integer),
      );
    case 'retype':
      if (!builder.usage.needed.has(project)) return;
      return isHeldAlike(from, project.type) ? same(builder, project) : lowerReinterpret(builder, project);
    case 'bitCast':
      return lowerBitCast(builder, project);
  }
}

function lowerSlicePart(builder: Builder, project: Project): void {
  if (!builder.usage.needed.has(project)) return;
  const operand = builder.use(project.operand);
  const result = builder.define(project);
  const wantsLength = project.projection === 'sliceLength';
  builder.emit((r) => {
    r[result] = wantsLength ? lengthOfSlice(r[operand]) : pointerOfSlice(r[operand]);
  });
  builder.sketch(project, [result, operand]);
}

function lowerHasPayload(builder: Builder, project: Project): void {
  const operand = builder.use(project.operand);
  const result = builder.define(project);
  const tagOf = tagReader(project.operand.type);
  const whenZero = project.projection === 'isNonError' ? 1 : 0;
  const hasFlag = whenZero === 0 && !hasNoTag(project.operand.type);
  const exit = builder.emitTest(result, (exit) => (r, frame, machine) => {
    const whole = r[operand];
    const tag = whole instanceof Tagged ? whole.tag : tagOf(whole);
    const isUndefined = tag instanceof Vague && tag.bits === 0n;
    // A flag that is neither 0 nor 1 stays so, for the branch to report.
    const isSet = hasFlag && typeof tag === 'number' ? tag : 1 - whenZero;
    const value = isUndefined ? undefinedFrom(tag.origin, tag.address) : tag === 0 ? whenZero : isSet;
    r[result] = value;
    if (value !== exit.staysOn) exit.follow(value, frame, machine);
  });
  builder.sketch(project, [result, operand], exit);
}

/** Of an enum's tag or an error. */
export function nameOf(type: Type, value: Integer): string | undefined {
  if (type.kind !== 'enum') return ErrorValue.withCode(Number(value))?.name;
  const { names, indexOfValue } = type.shape();
  return names[indexOfValue.get(BigInt(value)) ?? -1];
}

function isHeldAlike(from: Type, to: Type): boolean {
  const isSigned = (type: Type): boolean => backingInt(type)?.signed ?? false;
  return codecOf(from).form === codecOf(to).form && isSigned(from) === isSigned(to);
}

export const hasNoTag = (type: Type): boolean =>
  type.kind === 'optional' && (zeroMeansNull(type.child) || type.child.kind === 'noreturn');

const tagTypeOf = (type: Type): Type => (type.kind === 'optional' ? U8 : U16);

/** Gives something that is 0 for null, or for no error. */
function tagReader(type: Type): (value: Datum) => Datum {
  if (hasNoTag(type)) return pointerOfSlice;
  if (codecOf(type).form !== 'bytes') return (value) => (value instanceof Tagged ? value.tag : value);
  const { read } = codecOf(tagTypeOf(type));
  const offset = layoutOf(type).tagOffset ?? 0;
  return (value) => (value instanceof Bytes ? read(value.space, value.index + offset) : value);
}

function payloadReader(type: Type, payload: Type): Conversion {
  const { read } = codecOf(payload);
  if (codecOf(type).form !== 'bytes') return (value) => (value instanceof Tagged ? value.payload : value);
  const offset = layoutOf(type).payloadOffset;
  return (value) => (value instanceof Bytes ? read(value.space, value.index + offset) : value);
}

function lowerWrap(builder: Builder, project: Project): void {
  const { type, projection } = project;
  const isError = projection === 'wrapError';
  const flag = projection === 'wrapOptional' ? 1 : 0;
  const { form, size } = codecOf(type);
  if (form !== 'bytes')
    return emit(builder, project, (value) => (isError ? new Tagged(value, NOTHING) : new Tagged(flag, value)));
  const operand = builder.use(project.operand);
  const result = builder.define(project);
  const scratch = builder.scratch(type);
  const { payloadOffset, tagOffset } = layoutOf(type);
  const tag = codecOf(tagTypeOf(type));
  const payload = codecOf(project.operand.type);
  builder.emit((r, { space, base }) => {
    const index = base + scratch;
    space.undefine(index, size, null);
    if (!isError) payload.write(space, index + payloadOffset, r[operand]);
    tag.write(space, index + (tagOffset ?? 0), isError ? r[operand] : flag);
    r[result] = new Bytes(space, index);
  });
}
