/** Function types. */
import type { FnProto, Node } from '../../syntax/ast.ts';
import { forEachChild, referencedNames } from '../../syntax/index.ts';
import { pointerIn } from '../../types/classify.ts';
import { ANYERROR, errorUnionType, functionType, TYPE } from '../../types/construct.ts';
import { C_CONVENTION, typeName } from '../../types/names.ts';
import type { FunctionType, ParamInfo, Type, UnionType } from '../../types/type.ts';
import type { UnionValue, Value } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { declaredHere } from '../declarations/namespace.ts';
import { expectComptime, expectType } from '../expression.ts';
import { InferredErrorSet } from './inferred-errors.ts';
import { whyNotExtern } from './validity.ts';

function mentions(node: Node, names: readonly string[]): boolean {
  if (names.length === 0) return false;
  if (node.kind === 'identifier') return names.includes(node.name);
  if (node.kind === 'containerDecl') return names.some((name) => referencedNames(node).has(name));
  let found = false;
  forEachChild(node, (child) => {
    found ||= mentions(child as Node, names);
  });
  return found;
}

/** These are told by name, since `.c` would have std work out the whole target. */
const COMMON_CONVENTIONS: Record<string, string | undefined> = {
  c: C_CONVENTION,
  C: C_CONVENTION,
  auto: 'auto',
  Unspecified: 'auto',
  inline: 'inline',
  Inline: 'inline',
};

export function conventionName(cx: Context, value: Value): string {
  const type = cx.session.builtinType(cx, 'CallingConvention') as UnionType;
  return type.shape().fields[(value as UnionValue).index].name;
}

function conventionOf(cx: Context, node: Node): string {
  const common = node.kind === 'enumLiteral' ? COMMON_CONVENTIONS[node.name] : undefined;
  return common ?? conventionName(cx, expectComptime(cx, node, cx.session.builtinType(cx, 'CallingConvention')).value);
}

function checkPassable(cx: Context, node: Node, type: Type, convention: string, role: 'parameter of' | 'return'): void {
  if (!cx.isStrict) return;
  const name = (): string => typeName(type);
  if (type.kind === 'opaque')
    cx.failAt(
      node,
      role === 'return'
        ? `opaque return type '${name()}' not allowed`
        : `parameter of opaque type '${name()}' not allowed`,
    );
  if (convention !== C_CONVENTION) return;
  const why = type.kind === 'array' ? [] : whyNotExtern(cx, type);
  if (why)
    cx.failAt(
      node,
      `${role} type '${name()}' not allowed in function with calling convention '${convention}'`,
      ...why,
      ...declaredHere(type),
    );
}

function checkParam(cx: Context, { type, isComptime, isNoAlias }: ParamInfo, convention: string): void {
  if (convention === C_CONVENTION && (isComptime || !type))
    cx.fail(
      `${isComptime ? 'comptime' : 'generic'} parameters not allowed in function with calling convention '${convention}'`,
    );
  if (type?.kind === 'noreturn') cx.fail("parameter of type 'noreturn' not allowed");
  if (isNoAlias && type && !pointerIn(type)) cx.fail('non-pointer parameter declared noalias');
}

/** A type that mentions an earlier parameter is left open until each call. */
export function signatureOf(cx: Context, proto: FnProto, implied: string, functionName?: () => string): FunctionType {
  const convention = proto.callingConvention
    ? conventionOf(cx, proto.callingConvention)
    : (COMMON_CONVENTIONS[implied] ?? implied);
  const names: string[] = [];
  const resolvePart = (node: Node | null, role: 'parameter of' | 'return'): Type | null => {
    if (!node || mentions(node, names)) return null;
    const type = expectType(cx, node);
    // A function type alone may have parameters that C couldn't pass.
    checkPassable(cx, node, type, functionName ? convention : 'auto', role);
    return type;
  };
  const params = proto.params.map(({ name, type: node, isComptime, isNoAlias }): ParamInfo => {
    const type = resolvePart(node, 'parameter of');
    if (cx.isStrict)
      cx.locate(node ?? name ?? proto, () => checkParam(cx, { type, isComptime, isNoAlias }, convention));
    if (name) names.push(name.name);
    return {
      type,
      isComptime: isComptime || (type === TYPE && cx.isStrict && cx.allows('impliedComptimeParams')),
      isNoAlias,
    };
  });
  let returnType = resolvePart(proto.returnType, 'return');
  if (returnType && proto.infersErrors) {
    if (cx.isStrict && convention === C_CONVENTION)
      cx.failAt(
        proto.returnType,
        `return type '!${typeName(returnType)}' not allowed in function with calling convention '${convention}'`,
      );
    // Each instance of a generic function infers a set of its own.
    const isGeneric = params.some((param) => param.isComptime || !param.type);
    returnType = errorUnionType(functionName && !isGeneric ? new InferredErrorSet(functionName) : ANYERROR, returnType);
  }
  if (proto.isVariadic && cx.isStrict && (convention === 'auto' || convention === 'inline'))
    cx.failAt(
      proto,
      `variadic function does not support '${convention}' calling convention`,
      "supported calling conventions: 'x86_64_sysv', 'x86_64_x32', 'x86_64_win'",
    );
  return functionType({ params, returnType, convention, isVariadic: proto.isVariadic });
}
