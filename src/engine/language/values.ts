/** The value or the type of one expression: sema's, or, if a part of it is wrong, what the other parts settle. */
import type { Operand } from '../ir/instructions.ts';
import type { Context } from '../sema/context.ts';
import { expression } from '../sema/expression.ts';
import { isConstant, isNever, placeholder } from '../sema/operand.ts';
import { elementPlace } from '../sema/values/indexing.ts';
import { valuePlace } from '../sema/values/place.ts';
import type { FnDecl, Node } from '../syntax/ast.ts';
import type { AnyNode } from '../syntax/index.ts';
import { ANYERROR, errorUnionType, pointerTo, TYPE, USIZE } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import { attempt } from './attempt.ts';
import { calleeAt, resultTypeOf } from './calls.ts';
import { membersOf } from './members.ts';
import { functionOf, probe, typeIn } from './named.ts';
import { lookUp } from './scopes.ts';
import type { Site } from './sites.ts';

export function payloadOf(type: Type | null | undefined): Type | null {
  return type?.kind === 'optional' ? type.child : type?.kind === 'error_union' ? type.payload : null;
}

/** The function in whose body it is. */
export function functionAround(site: Site): Site<FnDecl> | null {
  for (const { node, parent } of site.outwards()) {
    if (parent?.is('fnDecl')) return node === parent.node.body ? parent : null;
    if (parent?.is('containerDecl')) break;
  }
  return null;
}

/** Without the error set, if that is inferred. */
export function returnTypeOf(site: Site<FnDecl>): Type | null {
  const { proto } = site.node;
  return typeIn(site.child(proto).child(proto.returnType).value());
}

/** What sema must know to give a type that is declared there the name that the compiler would. */
function nameTypes(cx: Context, { node, parent }: Site): void {
  if (node.kind !== 'containerDecl') return;
  if (parent?.is('varDecl')) cx.typeNaming = { node, name: parent.node.name.name };
  else if (parent?.is('return')) cx.typeNaming = { node, name: null };
}

export function contextAt(site: Site): Context {
  const cx = probe(site.session, site.file, site.names.scope());
  nameTypes(cx, site);
  const around = functionAround(site);
  const func = around && functionOf(lookUp(around.names, around.node.name.name)?.value() ?? null);
  if (!func) return cx;
  const declared = returnTypeOf(around) ?? TYPE;
  // Any error may be returned: whether it fits is no matter here.
  const returnType = errorUnionType(ANYERROR, declared.kind === 'error_union' ? declared.payload : declared);
  const params = declared === TYPE ? around.child(around.node.proto).locals : [];
  const args = params.flatMap(({ value }) => value() ?? []).filter(isConstant);
  cx.ownerName = func.name;
  cx.activation = { func, returnType, errors: null, exit: null, outerScope: func.namespace.scope, args };
  return cx;
}

function usesResultType(node: AnyNode): boolean {
  if (node.kind === 'structInit' || node.kind === 'arrayInit') return !node.type;
  if (node.kind === 'call') return node.callee.kind === 'enumLiteral';
  return ['enumLiteral', 'builtinCall', 'try', 'if', 'switch', 'block'].includes(node.kind);
}

function fromSema(site: Site, comptimeReason: string | null): Operand | null {
  const expected = usesResultType(site.node) ? site.expected() : null;
  const cx = contextAt(site);
  cx.comptimeReason = comptimeReason;
  const value = attempt(() => site.session.within(cx, () => expression(cx, site.node as Node, expected)));
  if (!value || isNever(value)) return null;
  return isConstant(value) ? value : placeholder(value.type);
}

function fromParts(site: Site): Operand | Type | null | undefined {
  const { node } = site;
  const valueOf = (child: Node): Operand | null => site.child(child).value();
  const typeOf = (child: Node): Type | undefined => valueOf(child)?.type;
  switch (node.kind) {
    case 'fieldAccess': {
      const object = valueOf(node.object);
      const member = object && membersOf(object).find(({ name }) => name === node.field.name);
      return member?.value();
    }
    case 'grouped':
    case 'comptime':
      return valueOf(node.operand);
    case 'try':
    case 'unwrap':
      return payloadOf(typeOf(node.operand));
    case 'orelse':
    case 'catch':
      return payloadOf(typeOf(node.left));
    case 'addressOf': {
      const type = typeOf(node.operand);
      return type && pointerTo(type);
    }
    case 'deref': {
      const type = typeOf(node.operand);
      return type?.kind === 'pointer' ? type.child : null;
    }
    case 'index':
    case 'slice': {
      const object = valueOf(node.object);
      const type = object && elementPlace(contextAt(site), valuePlace(object), placeholder(USIZE), false).type;
      return type && node.kind === 'slice' ? pointerTo(type, { size: 'slice' }) : type;
    }
    case 'structInit':
    case 'arrayInit':
      return node.type ? typeIn(valueOf(node.type)) : site.expected();
    case 'call': {
      const callee = site.is('call') && calleeAt(site);
      return callee ? resultTypeOf(callee) : null;
    }
    default:
      return null;
  }
}

export function analyse(site: Site): Operand | null {
  const around = functionAround(site);
  const isComptime = !around || returnTypeOf(around) === TYPE;
  const isInTest = [...site.outwards()].some(({ node }) => node.kind === 'testDecl');
  const value = (isComptime && !isInTest ? fromSema(site, 'it is known at comptime') : null) ?? fromSema(site, null);
  const found = value ?? fromParts(site) ?? null;
  return found && !('op' in found) ? placeholder(found) : found;
}
