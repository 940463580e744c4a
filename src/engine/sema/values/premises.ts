/** Notes what the user's pointers and casts take for granted, for the machine to check. */
import type { Constant, Operand } from '../../ir/instructions.ts';
import type { Premise } from '../../ir/premises.ts';
import { handsOutMemory, punOfStd } from '../../stdlib/known/functions.ts';
import { pointerIn } from '../../types/classify.ts';
import { pointerTo } from '../../types/construct.ts';
import type { PointerType, Type } from '../../types/type.ts';
import { PointerValue, SliceValue, type FunctionValue } from '../../types/value.ts';
import type { BoundCall } from '../calls/arguments.ts';
import type { Context } from '../context.ts';
import { isConstant, usize } from '../operand.ts';
import { sliceLength } from './pointers.ts';

const pointeeOf = (type: Type): Type =>
  type.kind === 'error_union' ? pointeeOf(type.payload) : (pointerIn(type)?.child ?? type);

/** A comptime-known pointer stays so. */
function assume(cx: Context, pointer: Operand, premise: Premise, detail: Operand | null = null): Operand {
  if (!cx.isWatched) return pointer;
  const draft = { op: 'assume', type: pointer.type, pointer, premise, detail } as const;
  if (!isConstant(pointer) || (premise.kind === 'elements' && detail?.op !== 'constant')) return cx.append(draft);
  const first = pointer.value instanceof SliceValue ? pointer.value.pointer : pointer.value;
  const cell = first instanceof PointerValue && first.cell;
  // Which payload is active is known only at run time, and only now.
  if (premise.kind === 'payload') return cell && cell.storage === 'variable' ? cx.append(draft) : pointer;
  const isData = cell && cell.storage !== 'comptimeVariable' && cell.type.kind !== 'fn';
  return isData ? { ...pointer, assumed: { ...draft, source: cx.source } } : pointer;
}

/** For an address that the program takes: it is good only while each payload that it is in is the active one. */
export function assumePayloads(cx: Context, pointer: Operand, part = pointer): Operand {
  if (!cx.isWatched) return pointer;
  const whole = 'whole' in part && part.whole;
  if (!whole)
    return part.op === 'offsetPointer' || part.op === 'elementPointer'
      ? assumePayloads(cx, pointer, part.pointer)
      : pointer;
  return assume(cx, assumePayloads(cx, pointer, whole), { kind: 'payload', whole: pointeeOf(whole.type) }, whole);
}

/** `many` is made from `source`, and may be cast to a type with a sentinel. */
export function assumeElements(cx: Context, many: Operand, source: Operand): Operand {
  const [from, { sentinel, child }] = [source.type as PointerType, many.type as PointerType];
  const earlier = source.op === 'assume' ? source : isConstant(source) && source.assumed;
  const known = earlier && earlier.premise.kind === 'elements' ? earlier.detail : null;
  const array = from.size === 'one' && from.child.kind === 'array' ? from.child : null;
  const element = (array ?? from).child;
  if (!cx.isWatched || !(array || known || from.size === 'slice' || (from.size === 'one' && element === child)))
    return many;
  const count = array ? usize(array.length) : from.size === 'slice' ? sliceLength(cx, source) : (known ?? usize(1));
  const isField = !!array && source.op === 'offsetPointer' && pointeeOf(source.pointer.type).kind === 'struct';
  // Such as a string literal.
  if (array?.sentinel !== undefined && isConstant(source) && from.isConst) return many;
  const isPromised = element === child && (array ?? from).sentinel === undefined && (array || from.size !== 'one');
  return assume(cx, many, { kind: 'elements', element, isField, sentinel: isPromised ? sentinel : undefined }, count);
}

export function notePun(cx: Context, from: Type, to: Type, isCopy = false): void {
  if (cx.isWatched) cx.session.snippet.puns.push({ from, to, isCopy });
}

export function noteErased(cx: Context, type: Type): void {
  if (!handsOutMemory(cx.file.path)) cx.session.snippet.erased.add(type);
}

/** `from` is what it pointed at before. */
export function assumeCast(cx: Context, pointer: Operand, from: Type | null, field?: string): Operand {
  const to = pointer.type as PointerType;
  return assume(cx, pointer, { kind: 'cast', from, to, field });
}

/** `std.mem.bytesToValue` and its kin count as casts at the user's call. */
export function assumeStdCast(cx: Context, func: FunctionValue, { operands, returnType }: BoundCall): void {
  const pun = cx.isWatched && punOfStd(func);
  if (!pun) return;
  const last = operands.length - 1;
  const child = pun === 'cast' && last > 0 ? ((operands[0] as Constant).value as Type) : pointeeOf(returnType);
  for (const { type } of operands) notePun(cx, pointeeOf(type), child, pun === 'copy');
  if (pun === 'copy') return;
  const to = pointerTo(child, { align: 1, size: pointerIn(returnType)?.size ?? 'one' });
  operands[last] = assume(cx, operands[last], { kind: 'cast', from: pointeeOf(operands[last].type), to });
}
