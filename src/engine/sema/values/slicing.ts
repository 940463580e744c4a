/** `object[from..to :sentinel]`. */
import type { Operand } from '../../ir/instructions.ts';
import type { Slice } from '../../syntax/ast.ts';
import { arrayType, pointerType, USIZE } from '../../types/construct.ts';
import { sizeOf } from '../../types/layout.ts';
import { typeName, valueName } from '../../types/names.ts';
import type { PointerInfo, PointerType, Type } from '../../types/type.ts';
import { sameValue, type Value } from '../../types/value.ts';
import { callWithOperands } from '../calls/call.ts';
import type { Context } from '../context.ts';
import { ANY_VALUE } from '../control/goal.ts';
import { choose } from '../control/join.ts';
import { evaluate, expectComptime, UNDEFINED_USE } from '../expression.ts';
import { constant, FALSE, isConstant, isUndefined, knownInt, NOTHING, usize } from '../operand.ts';
import { elementsOf } from './aggregates.ts';
import { scalarBinary } from './arithmetic.ts';
import { compare } from './comparison.ts';
import { checkBounds } from './indexing.ts';
import { bracketedObject } from './order.ts';
import { memoryPlace, type Place } from './place.ts';
import {
  advance,
  alignmentAfter,
  isReadableAtComptime,
  load,
  makeSlice,
  partPointerType,
  retype,
  sliceLength,
  slicePointer,
} from './pointers.ts';
import { assumePayloads } from './premises.ts';
import { isNonNull } from './wrappers.ts';

/** What is being sliced, reduced to its first element's address. */
interface Source {
  readonly pointer: Operand;
  readonly child: Type;
  readonly length: Operand | null;
  readonly sentinel: Value | undefined;
  readonly noun: 'array' | 'slice' | 'single-item pointer' | 'pointer';
}

function sourceOf(cx: Context, object: Place): Source {
  const outer = object.type;
  if (outer.kind === 'pointer' && outer.size === 'one') {
    const { child } = outer;
    if (child.kind !== 'array')
      return { pointer: object.load(cx), child, length: usize(1), sentinel: undefined, noun: 'single-item pointer' };
    object = memoryPlace(object.load(cx));
  }
  const { type } = object;
  if (type.kind === 'array')
    return {
      pointer: assumePayloads(cx, object.address(cx)),
      child: type.child,
      length: usize(type.length),
      sentinel: type.sentinel,
      noun: 'array',
    };
  if (type.kind !== 'pointer') return cx.fail(`slice of non-array type '${typeName(type)}'`);
  const value = object.load(cx);
  const { child, sentinel } = type;
  if (type.size === 'c' && isNonNull(cx, value) === FALSE) cx.fail('slice of null pointer');
  if (type.size === 'c') cx.check(isNonNull(cx, value), 'attempt to use null value');
  if (type.size !== 'slice') return { pointer: value, child, length: null, sentinel, noun: 'pointer' };
  if (isUndefined(value)) cx.fail('slice of undefined');
  return { pointer: slicePointer(cx, value), child, length: sliceLength(cx, value), sentinel, noun: 'slice' };
}

function checkRange(cx: Context, node: Slice, source: Source, from: Operand, to: Operand, addsSentinel: boolean): void {
  const [start, end, length] = [knownInt(from), knownInt(to), source.length && knownInt(source.length)];
  const hasSentinel = source.sentinel !== undefined;
  // The sentinel of a comptime-known slice is looked for in the memory behind it.
  const needed = end === null ? null : end + BigInt(addsSentinel && source.noun !== 'slice');
  if (needed !== null && length !== null && needed > length + BigInt(hasSentinel)) {
    const what =
      source.noun === 'single-item pointer' ? `slice of ${source.noun}` : `${source.noun} of length ${length}`;
    cx.failAt(node.to ?? node, `end index ${end} out of bounds for ${what}${hasSentinel ? ' +1 (sentinel)' : ''}`);
  }
  if (start !== null && end !== null) {
    if (start > end) cx.failAt(node.from, `start index ${start} is larger than end index ${end}`);
  } else if (start !== 0n && cx.emitsChecks && !openSliceUnder(node))
    cx.checkFor(
      { kind: 'sliceBounds', values: [from, to] },
      compare(cx, '<=', from, to),
      'start index ',
      from,
      ' is larger than end index ',
      to,
    );
  if (!source.length || (to === source.length && !addsSentinel) || (end !== null && length !== null) || !cx.emitsChecks)
    return;
  const plusOne = (operand: Operand, adds: boolean): Operand =>
    adds ? scalarBinary(cx, 'add', operand, usize(1), false) : operand;
  if (to !== source.length || !hasSentinel)
    checkBounds(cx, plusOne(to, addsSentinel), plusOne(source.length, hasSentinel), true);
}

function checkSentinelAtRuntime(cx: Context, expected: Operand, found: Operand): void {
  const equal = compare(cx, '==', found, expected);
  if (found.type.kind === 'int') return cx.check(equal, 'sentinel mismatch: expected ', expected, ', found ', found);
  // Other values are printed by std, as in a real build.
  const matches =
    equal.type.kind === 'vector' ? elementsOf(cx, equal).reduce((a, b) => scalarBinary(cx, 'and', a, b)) : equal;
  const report = (): Operand =>
    callWithOperands(cx, cx.session.stdMember(cx, 'builtin.zig', 'panic.sentinelMismatch'), [expected, found]);
  choose(cx, matches, ANY_VALUE, () => NOTHING, report);
}

function checkSentinel(cx: Context, { pointer, child }: Source, to: Operand, sentinel: Value): void {
  const isComptimeMemory = isReadableAtComptime(pointer) && isConstant(to);
  if ((!isComptimeMemory && (cx.isComptime || !cx.emitsChecks)) || sizeOf(child) === 0) return;
  const found = load(cx, advance(cx, pointer, to, child, partPointerType(pointer.type as PointerType, child)));
  const expected = constant(child, sentinel);
  if (!isConstant(found)) return checkSentinelAtRuntime(cx, expected, found);
  if (!sameValue(found.value, sentinel))
    cx.fail(
      'value in memory does not match slice sentinel',
      `expected '${valueName(child, sentinel)}', found '${valueName(child, found.value)}'`,
    );
}

/** `object[from..][0..length]` is a single slice, with a single check. */
function openSliceUnder({ object, from, to }: Slice): Slice | null {
  const isByLength =
    object.kind === 'slice' && !object.to && !object.sentinel && to && from.kind === 'intLiteral' && from.value === 0n;
  return isByLength ? object : null;
}

export function slice(cx: Context, node: Slice): Operand {
  const open = openSliceUnder(node);
  const inner = open ?? node;
  const object = bracketedObject(cx, inner.object, [inner.from, node.to], true);
  const from = evaluate(cx, inner.from, USIZE);
  const givenBound = node.to && evaluate(cx, node.to, USIZE);
  const source = sourceOf(cx, object);
  const { child } = source;
  const bound = givenBound ?? source.length;
  const to = open && bound ? scalarBinary(cx, 'add', from, bound) : bound;
  if (isUndefined(from) || (to && isUndefined(to))) cx.fail(UNDEFINED_USE);
  if (source.noun === 'single-item pointer') {
    if (!node.to) cx.fail('slice of single-item pointer must be bounded');
    if (!isConstant(from) || !to || !isConstant(to))
      cx.fail('unable to resolve comptime value', 'slice of single-item pointer must have comptime-known bounds');
    if ((knownInt(from) ?? 0n) > (knownInt(to) ?? 0n))
      cx.fail('slice of single-item pointer must have bounds [0..0], [0..1], or [1..1]');
  }
  const written = node.sentinel
    ? expectComptime(cx, node.sentinel, child, 'slice sentinel must be comptime-known').value
    : undefined;
  const reachesEnd =
    to === source.length ||
    (to !== null && source.length !== null && knownInt(to) !== null && knownInt(to) === knownInt(source.length));
  const sentinel = written === undefined && reachesEnd ? source.sentinel : written;
  const base = source.pointer.type as PointerType;
  const info: PointerInfo = {
    ...base,
    child,
    sentinel,
    bitRange: null,
    isAllowZero: base.isAllowZero && base.size !== 'c',
    align: alignmentAfter(base, child, knownInt(from)),
  };
  if (to) checkRange(cx, node, source, from, to, written !== undefined);
  const first = advance(
    cx,
    source.pointer,
    from,
    child,
    pointerType({ ...info, size: !to && base.size === 'c' ? 'c' : 'many' }),
  );
  if (!to && cx.isStrict && !sameValue(sentinel, source.sentinel) && !cx.allows('uncheckedPointerSentinel'))
    cx.failFor(
      { code: 'unchecked-sentinel' },
      'sentinel-terminated slicing of many-item pointer must match existing sentinel',
      source.sentinel === undefined
        ? `type '${typeName(base)}' does not have a sentinel`
        : `expected sentinel '${valueName(child, source.sentinel)}', found '${valueName(child, sentinel as Value)}'`,
      'use @ptrCast to cast pointer sentinel',
    );
  if (!to) return first;
  if (written !== undefined) checkSentinel(cx, source, to, written);
  const count = bound && (open || knownInt(from) === 0n) ? bound : scalarBinary(cx, 'sub', to, from, false);
  const known = knownInt(count);
  if (isUndefined(first) && known) cx.fail('non-zero length slice of undefined pointer');
  if (known === null) return makeSlice(cx, pointerType({ ...info, size: 'slice' }), first, count);
  return retype(
    cx,
    first,
    pointerType({ ...info, size: 'one', sentinel: undefined, child: arrayType(child, Number(known), sentinel) }),
  );
}
