/** Calls: finding the callee, passing the arguments, and choosing between comptime, inline and run time. */
import type { Operand } from '../../ir/instructions.ts';
import type { Call, FieldAccess, Node } from '../../syntax/ast.ts';
import { isContainer, isSinglePointer, throughPointer } from '../../types/classify.ts';
import { VOID_TYPE } from '../../types/construct.ts';
import { typeName } from '../../types/names.ts';
import type { FunctionType, Type } from '../../types/type.ts';
import { functionIn, UNDEFINED } from '../../types/value.ts';
import type { Context } from '../context.ts';
import type { Func } from '../declarations/function.ts';
import { declaredHere, missingMember, namespaceOf } from '../declarations/namespace.ts';
import type { Note } from '../errors.ts';
import { evaluate, UNDEFINED_USE } from '../expression.ts';
import { linkToLibc } from '../linking.ts';
import { constant, isConstant, NOTHING, refine, valueOf } from '../operand.ts';
import { isCompatible } from '../types/compatibility.ts';
import { staysAtComptime } from '../types/validity.ts';
import { coerce } from '../values/coerce.ts';
import { accessibleDecl, hasField, memberOf, memberOfType } from '../values/members.ts';
import { memoryPlace, placeOf } from '../values/place.ts';
import { requireRuntimeValue, retype } from '../values/pointers.ts';
import { assumePayloads, assumeStdCast } from '../values/premises.ts';
import { unwrappedType } from '../values/wrappers.ts';
import { argumentValue, bindArguments, type Argument } from './arguments.ts';
import { expand, instanceOf } from './expansion.ts';

export type CallMode = 'auto' | 'comptime' | 'inline';

interface Callee {
  readonly value: Operand;
  readonly receiver: Argument | null;
}

function takesPointerTo(param: Type | null, type: Type): boolean {
  if (!param) return true;
  const pointer = param.kind === 'optional' ? param.child : param;
  return pointer.kind === 'pointer' && pointer.size !== 'slice' && pointer.size !== 'many' && pointer.child === type;
}

/** `object.name(…)`: a field that holds a function, a type's declaration, or a method. */
function memberCallee(cx: Context, node: FieldAccess): Callee {
  const outer = placeOf(cx, node.object, true);
  const { name } = node.field;
  const inner = throughPointer(outer.type);
  const namespace = namespaceOf(inner);
  if (inner.kind === 'type' || (isContainer(inner) && hasField(inner, name)))
    return { value: memberOf(cx, outer, node.field).load(cx), receiver: null };
  const decl = cx.locate(node.field, () => namespace && accessibleDecl(cx, namespace, name));
  const fail = (...notes: Note[]): never =>
    cx.failFor(
      missingMember(inner, name),
      `no field or member function named '${name}' in '${typeName(inner)}'`,
      ...declaredHere(inner),
      ...notes,
    );
  if (!decl) {
    if (inner.kind === 'error_union') fail("consider using 'try', 'catch', or 'if'");
    if (inner.kind === 'optional' && inner.child.kind !== 'pointer') fail("consider using '.?', 'orelse' or 'if'");
    return isSinglePointer(inner)
      ? fail('method invocation only supports up to one level of implicit pointer dereferencing')
      : fail();
  }
  const value = decl.place().load(cx);
  const signature = throughPointer(value.type);
  const first = signature.kind === 'fn' ? signature.params.at(0) : undefined;
  const byPointer = first !== undefined && takesPointerTo(first.type, inner);
  if (!first || (!byPointer && first.type && unwrappedType(first.type) !== inner))
    fail({ message: `'${name}' is not a member function`, passage: { file: decl.file, at: decl.node } });
  const object = inner === outer.type ? outer : memoryPlace(outer.load(cx));
  const operand = cx.locate(node.object, () => (byPointer ? assumePayloads(cx, object.address(cx)) : object.load(cx)));
  return { value, receiver: { node: node.object, at: node, operand } };
}

function calleeOf(cx: Context, node: Node, expected: Type | null): Callee {
  if (node.kind === 'fieldAccess') return cx.locate(node, () => memberCallee(cx, node));
  if (node.kind !== 'enumLiteral' || !expected) return { value: evaluate(cx, node), receiver: null };
  const owner = unwrappedType(expected);
  const value = cx.locate(node, () => memberOfType(cx, throughPointer(owner), node.name).load(cx));
  return { value, receiver: null };
}

export function call(cx: Context, node: Call, expected: Type | null): Operand {
  const { value, receiver } = calleeOf(cx, node.callee, expected);
  const args = node.args.map((arg): Argument => ({ node: arg, at: arg, operand: null }));
  const signature = cx.locate(node.callee, () => signatureFor(cx, value, args.length, receiver !== null));
  return invoke(cx, value, signature, receiver ? [receiver, ...args] : args, 'auto', receiver?.node ?? null);
}

export function callWithOperands(
  cx: Context,
  callee: Operand,
  operands: readonly Operand[],
  mode: CallMode = 'auto',
): Operand {
  const args = operands.map((operand): Argument => ({ node: null, at: cx.at, operand }));
  return invoke(cx, callee, signatureFor(cx, callee, args.length, false), args, mode, null);
}

function signatureFor(cx: Context, callee: Operand, count: number, isMethod: boolean): FunctionType {
  const type = throughPointer(callee.type);
  if (type.kind === 'optional')
    cx.fail(`cannot call optional type '${typeName(type)}'`, "consider using '.?', 'orelse' or 'if'");
  if (type.kind !== 'fn')
    return cx.fail(`type '${typeName(callee.type)}' not a function`, ...declaredHere(callee.type));
  if (valueOf(callee) === UNDEFINED) cx.fail(UNDEFINED_USE);
  const wanted = type.params.length - Number(isMethod);
  if (count === wanted || (type.isVariadic && count > wanted)) return type;
  const func = knownFunction(callee);
  return cx.fail(
    `${isMethod ? 'member function ' : ''}expected ${type.isVariadic ? 'at least ' : ''}${wanted} argument(s), found ${count}`,
    ...(func ? [{ message: 'function declared here', passage: { file: func.file, at: func.node } }] : []),
  );
}

const knownFunction = (callee: Operand): Func | null => functionIn(valueOf(callee)) as Func | null;

function invoke(
  cx: Context,
  callee: Operand,
  signature: FunctionType,
  args: readonly Argument[],
  mode: CallMode,
  receiver: Node | null,
): Operand {
  const func = knownFunction(callee);
  const wasCast = func !== null && !isCompatible(cx, signature, func.type);
  if (!func || func.external || wasCast) {
    if (func?.external?.library === 'host' && cx.comptimeReason !== null)
      cx.fail('unable to evaluate comptime expression', cx.comptimeReason);
    if (func && cx.isComptime) func.block(cx);
    if (cx.comptimeReason !== null) cx.fail('unable to resolve comptime value', cx.comptimeReason);
    if (!func && signature.convention === 'inline')
      cx.fail('unable to resolve comptime value', 'function being called inline must be comptime-known');
    if (signature.isGeneric || !signature.returnType)
      return cx.fail('unable to resolve comptime value', 'generic function being called must be comptime-known');
    if (func && !cx.isTypeOnly) linkToLibc(cx, func);
    if (signature.isVariadic && func?.inLibc && args.every(({ node }) => node))
      return invokeVariadic(cx, func, func.inLibc, args);
    const operands = args.map((arg, index) =>
      argumentValue(cx, arg, signature.params.at(index)?.type ?? null, func, index),
    );
    if (signature.isVariadic && !cx.isTypeOnly)
      return cx.unsupported(`calling the variadic C function${func ? ` '${func.name}'` : ''}`);
    return emitCall(
      cx,
      func?.external ? constant(func.type, func) : callee,
      signature.returnType,
      args,
      operands,
      receiver,
    );
  }
  const declared = func.type.returnType;
  const isInline = mode === 'inline' || func.type.convention === 'inline';
  const needsComptime =
    !cx.isComptime && (mode === 'comptime' || (!isInline && declared !== null && staysAtComptime(cx, declared)));
  const reason = (type: Type | null): string =>
    mode === 'comptime' || !type
      ? "'.compile_time' call modifier forces comptime evaluation"
      : `call to function with comptime-only return type '${typeName(type)}' is evaluated at comptime`;
  if (needsComptime) return cx.atComptime(reason(declared), () => invoke(cx, callee, signature, args, mode, receiver));
  const bound = bindArguments(cx, func, signature, args, isInline);
  assumeStdCast(cx, func, bound);
  if (cx.isComptime || isInline) return cx.log.noteCall(cx, func, bound, expand(cx, func, bound, args));
  if (staysAtComptime(cx, bound.returnType))
    return cx.atComptime(reason(bound.returnType), () =>
      cx.log.noteCall(cx, func, bound, expand(cx, func, bound, args)),
    );
  const target = func.type.isGeneric || bound.isComptime.includes(true) ? instanceOf(cx, func, bound) : func;
  if (target !== func) target.branchQuota ||= cx.quota.limit;
  if (target !== func) cx.log.noteCall(cx, target, bound, null);
  if (!cx.isTypeOnly) cx.session.reach(target, cx.userPassage);
  const isRuntime = (_: unknown, index: number): boolean => !bound.isComptime[index];
  const result = emitCall(
    cx,
    constant(target.type, target),
    target.type.returnType as Type,
    args.filter(isRuntime),
    bound.operands.filter(isRuntime),
    receiver,
  );
  // A function can be passed as a type whose error set is wider than its own.
  return signature === func.type || !signature.returnType || signature.isGeneric
    ? result
    : coerce(cx, result, signature.returnType);
}

function invokeVariadic(cx: Context, declared: Func, definition: Func, args: readonly Argument[]): Operand {
  const { params, returnType } = declared.type;
  const fixed = params.map(({ type }, index): Argument => {
    const operand = argumentValue(cx, args[index], type, declared, index);
    return { ...args[index], operand: retype(cx, operand, definition.type.params[index].type as Type) };
  });
  const elements = args.slice(params.length).map(({ node }) => node as Node);
  const { pos } = cx.at;
  const node: Node = {
    kind: 'arrayInit',
    type: null,
    elements,
    pos,
    start: elements.at(0)?.start ?? pos,
    end: elements.at(-1)?.end ?? pos,
  };
  const all = [...fixed, { node, at: node, operand: null }];
  const result = invoke(cx, constant(definition.type, definition), definition.type, all, 'auto', null);
  return returnType?.kind === 'void' ? NOTHING : retype(cx, result, returnType as Type);
}

function emitCall(
  cx: Context,
  callee: Operand,
  type: Type,
  args: readonly Argument[],
  operands: Operand[],
  receiver: Node | null,
): Operand {
  operands.forEach((operand, index) => {
    if (isConstant(operand)) cx.locate(args[index].at, () => requireRuntimeValue(cx, operand));
  });
  const result = cx.emit({
    op: 'call',
    type,
    callee,
    args: operands,
    written: cx.isTraced ? { args: args.map(({ node }) => node), receiver } : null,
    mayAlias: cx.isWatched && cx.allows('aliasedArguments'),
  });
  if (type.kind !== 'noreturn') return refine(result);
  // The call itself falls through, as far as the IR goes.
  result.type = VOID_TYPE;
  return cx.panic("'noreturn' function returned");
}
