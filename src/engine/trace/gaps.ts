/** Bytes of a value that belong to none of its parts. */
import type { Block } from '../memory/block.ts';
import { ANYERROR, U8 } from '../types/construct.ts';
import { zeroMeansNull } from '../types/classify.ts';
import { fieldIndexOfTag } from '../types/inhabitants.ts';
import { layoutOf, sizeOf } from '../types/layout.ts';
import type { Field, Type, UnionType } from '../types/type.ts';
import type { Spot } from './copies.ts';
import type { Past } from './past.ts';
import { outermostPart, partAround } from './paths.ts';

export interface Gap {
  /** `payload`: of an optional that is null, a union with a smaller field active, or an error union with an error. */
  readonly kind: 'padding' | 'payload';
  /** The value that has it, and where that and its tag are in the block. */
  readonly type: Type;
  readonly offset: number;
  readonly tagOffset: number | null;
}

/** Undefined if its tag doesn't tell. */
export function activeField(
  past: Past,
  block: Block,
  offset: number,
  type: UnionType,
  mark: number,
): Field | undefined {
  const [{ tag, fields }, { tagOffset }] = [type.shape(), layoutOf(type)];
  const value = tag && tagOffset !== null ? past.read(block, offset + tagOffset, tag, mark) : null;
  return typeof value === 'number' ? fields[fieldIndexOfTag(type, BigInt(value)) ?? -1] : undefined;
}

/** The type of the payload that a value holds, null for none, undefined if its tag doesn't tell. */
function activePayload(past: Past, { block, offset }: Spot, type: Type, mark: number): Type | null | undefined {
  if (type.kind === 'union') return activeField(past, block, offset, type, mark)?.type;
  const { tagOffset } = layoutOf(type);
  const tagType = type.kind === 'optional' ? U8 : ANYERROR;
  const tag = tagOffset !== null ? past.read(block, offset + tagOffset, tagType, mark) : null;
  if (typeof tag !== 'number') return undefined;
  if (type.kind === 'optional') return tag === 0 ? null : type.child;
  return type.kind === 'error_union' && tag === 0 ? type.payload : null;
}

function gapWithin(past: Past, spot: Spot, type: Type, offset: number, mark: number): Gap | null {
  const inner = spot.offset - offset;
  if (
    type.kind === 'union' ||
    type.kind === 'error_union' ||
    (type.kind === 'optional' && !zeroMeansNull(type.child))
  ) {
    const payload = activePayload(past, { block: spot.block, offset }, type, mark);
    const { payloadOffset, tagOffset } = layoutOf(type);
    if (payload === undefined) return null;
    if (payload && inner >= payloadOffset && inner < payloadOffset + sizeOf(payload))
      return gapWithin(past, spot, payload, offset + payloadOffset, mark);
    const kind = payload && type.kind !== 'union' ? 'padding' : 'payload';
    return { kind, type, offset, tagOffset: offset + (tagOffset ?? 0) };
  }
  const part = partAround(type, inner, 1);
  if (part) return gapWithin(past, spot, part.type, offset + part.offset, mark);
  return type.kind === 'struct' && type.containerLayout !== 'packed'
    ? { kind: 'padding', type, offset, tagOffset: null }
    : null;
}

export function gapAt(past: Past, spot: Spot, mark: number): Gap | null {
  const part = outermostPart(spot.block, spot.offset, 1);
  return part && gapWithin(past, spot, part.type, part.offset, mark);
}
