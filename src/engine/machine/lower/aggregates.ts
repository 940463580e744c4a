/** Taking values apart and putting them together, by bytes or by bits. */
import type { Assemble, Extract, Project } from '../../ir/instructions.ts';
import {
  fromPattern,
  pattern,
  patternOf,
  readPattern,
  shiftDown,
  splice,
  writePattern,
  type Pattern,
} from '../../memory/bits.ts';
import { codecOf, type Codec } from '../../memory/codec.ts';
import { Bytes, NOTHING, type Datum } from '../../memory/datum.ts';
import { Space } from '../../memory/space.ts';
import { backingInt } from '../../types/classify.ts';
import { intType } from '../../types/construct.ts';
import { bitSizeOf, sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import type { Frame } from '../frame.ts';
import type { Builder } from './builder.ts';

/** Numbers up to this many bits are shifted and masked with a double's arithmetic. */
const SAFE_BITS = 53;

const hasGaps = (type: Type): type is Type & { kind: 'vector' } =>
  type.kind === 'vector' && bitSizeOf(type.child) !== 8 * sizeOf(type.child);

/** A value's bits as a packed container or a `@bitCast` has them. */
function pack(type: Type, value: Datum): Pattern {
  if (!(value instanceof Bytes)) return patternOf(type, value);
  if (!hasGaps(type)) return readPattern(value.space, value.index, sizeOf(type));
  const [stride, width] = [sizeOf(type.child), bitSizeOf(type.child)];
  let whole = pattern(0n, 0n);
  for (let element = 0; element < type.length; element++)
    whole = splice(whole, element * width, width, readPattern(value.space, value.index + element * stride, stride));
  return whole;
}

function unpack(type: Type, bits: Pattern): Datum {
  const { form, size } = codecOf(type);
  if (form !== 'bytes') return fromPattern(type, bits);
  const space = new Space(0, size);
  if (!hasGaps(type)) {
    writePattern(space, 0, size, bits);
    return new Bytes(space, 0);
  }
  const { write, size: stride } = codecOf(type.child);
  for (let element = 0; element < type.length; element++)
    write(space, element * stride, fromPattern(type.child, shiftDown(bits, element * bitSizeOf(type.child))));
  return new Bytes(space, 0);
}

const isPlain = (type: Type): boolean =>
  (type.kind === 'bool' || backingInt(type)?.signed === false) && bitSizeOf(type) <= SAFE_BITS;

/** Reads a `type` from `offset` bits into a `whole`. */
function bitReader(whole: Type, type: Type, offset: number): (value: Datum) => Datum {
  const isFast = isPlain(type) && whole.kind !== 'float';
  const [unit, span] = [2 ** offset, 2 ** bitSizeOf(type)];
  return (value) =>
    isFast && typeof value === 'number' && value >= 0
      ? Math.floor(value / unit) % span
      : unpack(type, shiftDown(pack(whole, value), offset));
}

/** For a pointer into a packed value. */
export function bitRangeCodec(type: Type, offset: number, hostSize: number): Codec {
  const hostType = intType(false, 8 * hostSize);
  const host = sizeOf(hostType) === hostSize ? codecOf(hostType) : null;
  const take = bitReader(hostType, type, offset);
  const width = bitSizeOf(type);
  const isFast = isPlain(type) && offset + width <= SAFE_BITS;
  const unit = 2 ** offset;
  return {
    form: 'scalar',
    size: hostSize,
    read: (space, index) => take(host ? host.read(space, index) : readPattern(space, index, hostSize)),
    write(space, index, value) {
      const old = isFast ? host?.read(space, index) : null;
      if (host && typeof old === 'number' && typeof value === 'number')
        return host.write(space, index, old + (value - (take(old) as number)) * unit);
      writePattern(
        space,
        index,
        hostSize,
        splice(readPattern(space, index, hostSize), offset, width, pack(type, value)),
      );
    },
  };
}

export function lowerExtract(builder: Builder, extract: Extract): void {
  const { type, offset } = extract;
  const whole = extract.operand.type;
  const codec = codecOf(type);
  const { read, size } = codec;
  if (size === 0) return void builder.define(extract, builder.immediate(0));
  const operand = builder.use(extract.operand);
  const result = builder.define(extract);
  if (extract.inBits) {
    const take = bitReader(whole, type, offset);
    return builder.emit((r) => {
      r[result] = take(r[operand]);
    });
  }
  if (codecOf(whole).form !== 'bytes') {
    const spread = spreader(builder, whole);
    return builder.emit((r, frame) => {
      r[result] = read(frame.space, spread(frame, r[operand]) + offset);
    });
  }
  builder.emit((r) => {
    const value = r[operand];
    r[result] = value instanceof Bytes ? value.part(codec, offset) : value;
  });
  builder.sketch('extract', [result, operand, offset], codec);
}

/** Lays a value out in the frame, and gives its index. */
function spreader(builder: Builder, type: Type, room = sizeOf(type)): (frame: Frame, value: Datum) => number {
  const scratch = builder.reserve(room);
  const { write } = codecOf(type);
  return (frame, value) => {
    write(frame.space, frame.base + scratch, value);
    return frame.base + scratch;
  };
}

export function lowerAssemble(builder: Builder, assemble: Assemble): void {
  const { read, size } = codecOf(assemble.type);
  if (size === 0) return void builder.define(assemble, builder.immediate(0));
  const parts = assemble.parts
    .filter(({ value }) => codecOf(value.type).size > 0)
    .map(({ offset, value }) => ({ offset, type: value.type, register: builder.use(value), ...codecOf(value.type) }));
  const result = builder.define(assemble);
  if (assemble.inBits) {
    const { type } = assemble;
    return builder.emit((r) => {
      let whole = NOTHING;
      for (const part of parts)
        whole = splice(whole, part.offset, bitSizeOf(part.type), pack(part.type, r[part.register]));
      r[result] = unpack(type, whole);
    });
  }
  const scratch = builder.reserve(size);
  const hasHoles = parts.reduce((sum, part) => sum + part.size, 0) < size;
  builder.emit((r, { space, base }) => {
    const index = base + scratch;
    if (hasHoles) space.undefine(index, size, null);
    for (const part of parts) part.write(space, index + part.offset, r[part.register]);
    r[result] = read(space, index);
  });
}

/** To a type with the same bytes. */
export function lowerReinterpret(builder: Builder, project: Project): void {
  const from = project.operand.type;
  const { read, size } = codecOf(project.type);
  const operand = builder.use(project.operand);
  const result = builder.define(project);
  const spread = spreader(builder, from, Math.max(size, sizeOf(from)));
  builder.emit((r, frame) => {
    r[result] = read(frame.space, spread(frame, r[operand]));
  });
}

const isSolid = (type: Type): boolean => !hasGaps(type) && bitSizeOf(type) === 8 * sizeOf(type);

export function lowerBitCast(builder: Builder, project: Project): void {
  const { type } = project;
  const from = project.operand.type;
  const [fromInt, toInt] = [backingInt(from), backingInt(type)];
  if (fromInt && fromInt.signed === toInt?.signed) return void builder.define(project, builder.use(project.operand));
  if (isSolid(from) && isSolid(type)) return lowerReinterpret(builder, project);
  const operand = builder.use(project.operand);
  const result = builder.define(project);
  const isSame = from.kind === 'bool' && isPlain(type);
  builder.emit((r) => {
    const value = r[operand];
    r[result] = isSame && typeof value === 'number' ? value & 1 : unpack(type, pack(from, value));
  });
}
