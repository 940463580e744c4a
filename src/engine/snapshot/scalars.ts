/** Scalars and packed values as text. */
import { fromPattern, patternOf, shiftDown } from '../memory/bits.ts';
import { Vague, type Datum, type Integer } from '../memory/datum.ts';
import { nameOf } from '../machine/lower/projections.ts';
import { isPacked } from '../types/classify.ts';
import { BOOL, U8 } from '../types/construct.ts';
import { formatFloat, type Float } from '../types/float.ts';
import { isBitVector, layoutOf, sizeOf } from '../types/layout.ts';
import type { Type } from '../types/type.ts';
import type { Value } from '../types/value.ts';
import type { FieldView, ScalarView, ValueView } from './views.ts';
import { friendlyName, friendlyValue } from '../trace/type-names.ts';
import { characterOf } from './notation.ts';

const MAX_LISTED_LANES = 64;

function textOf(type: Type, value: Datum): string {
  switch (type.kind) {
    case 'bool':
      return value === 0 || value === 1 ? String(value === 1) : `invalid: ${(value as number) & 0xff}`;
    case 'float':
      return formatFloat(type.bits, value as Float);
    case 'enum': {
      const name = nameOf(type, value as Integer);
      return name === undefined
        ? `@enumFromInt(${value as Integer})`
        : `.${/^[a-z_]\w*$/i.test(name) ? name : `@"${name}"`}`;
    }
    case 'error_set':
      return `error.${nameOf(type, value as Integer) ?? '?'}`;
    case 'int':
      return String(value as Integer);
    default:
      return '{}';
  }
}

export function comptimeView(type: Type, value: Value, offset = 0): ScalarView {
  return {
    kind: 'scalar',
    text: friendlyValue(type, value),
    type: friendlyName(type),
    offset,
    size: 0,
    isComptime: true,
  };
}

/** The parts of a packed value all have its `offset` and `size`. */
export function scalarView(type: Type, value: Datum, offset: number, size = sizeOf(type)): ValueView {
  const base = { type: friendlyName(type), offset, size };
  if (value instanceof Vague && value.unknown === -1n) return { kind: 'undefined', ...base };
  const part = (name: string, partType: Type, bit: number): FieldView => ({
    name,
    value: scalarView(partType, fromPattern(partType, shiftDown(patternOf(type, value), bit)), offset, size),
  });
  if (isPacked(type)) {
    const { offsets } = layoutOf(type);
    const fields = type.shape().fields.map((field, index) => part(field.name, field.type, offsets[index] ?? 0));
    return { kind: 'record', form: 'struct', fields, ...base };
  }
  if (isBitVector(type)) {
    const fields = Array.from({ length: Math.min(type.length, MAX_LISTED_LANES) }, (_, lane) =>
      part(`${lane}`, BOOL, lane),
    );
    return { kind: 'record', form: 'struct', fields, ...base };
  }
  if (value instanceof Vague) return { kind: 'scalar', text: 'partly undefined', ...base };
  if (type !== U8) return { kind: 'scalar', text: textOf(type, value), ...base };
  const byte = value as number;
  const character = characterOf(byte);
  return { kind: 'scalar', text: String(byte), byte, ...(character !== undefined && { character }), ...base };
}
