/** The constants, variables, parameters and captures that a node declares, and their types. */
import type { Operand } from '../ir/instructions.ts';
import { containerIn } from '../sema/declarations/container.ts';
import { Namespace } from '../sema/declarations/namespace.ts';
import { constant, isConstant, placeholder, typeOperand, usize } from '../sema/operand.ts';
import { tryCoerce } from '../sema/values/coerce.ts';
import { elementPlace } from '../sema/values/indexing.ts';
import { valuePlace } from '../sema/values/place.ts';
import type { Capture, Name, Node, Param, Prong, Span, Switch, VarDecl } from '../syntax/ast.ts';
import { isInteger, isSlice } from '../types/classify.ts';
import { ANYERROR, plainField, pointerTo, structShape, TYPE, USIZE } from '../types/construct.ts';
import type { StructType, Type } from '../types/type.ts';
import { attempt, once } from './attempt.ts';
import { fieldsOf } from './members.ts';
import { typeIn, type Named } from './named.ts';
import type { Site } from './sites.ts';
import { contextAt, payloadOf } from './values.ts';

/** It is in scope in the children that lie between the two offsets. */
export interface Local extends Named {
  readonly from: number;
  readonly until: number;
}

type Value = () => Operand | null | undefined;

const orUnknown = (type: Type | null | undefined): Operand | null => (type ? placeholder(type) : null);

function local(
  { file }: Site,
  { name, pos }: Name,
  role: Named['role'],
  span: Span,
  value: Value,
  node?: VarDecl,
): Local {
  const origin = { file, pos, node };
  return { name, role, origin, owner: null, value: once(value), from: span.start, until: span.end };
}

const onwards = (start: number): Span => ({ start, end: Infinity });

function variableValue(site: Site, node: VarDecl, given: Value): Operand | null {
  const declared = node.type && typeIn(site.child(node.type).value());
  if (node.type && !declared) return null;
  const initial = declared && !node.isConst ? null : given();
  if (!initial || !node.isConst || !isConstant(initial)) return orUnknown(declared ?? initial?.type);
  return declared ? (attempt(() => tryCoerce(contextAt(site), initial, declared)) ?? placeholder(declared)) : initial;
}

function elementOf(site: Site, whole: Operand | null, index: Operand): Operand | null {
  if (whole && isSlice(whole.type)) return placeholder(whole.type.child);
  return whole && placeholder(elementPlace(contextAt(site), valuePlace(whole), index, false).type);
}

function declaredBy(block: Site, node: Node): Local[] {
  // The block's children can't be made before its locals are.
  const statement = (): Site => block.child(node);
  const variable = (target: VarDecl, value: Value): Local =>
    local(block, target.name, target.isConst ? 'const' : 'var', onwards(node.end), value, target);
  if (node.kind === 'varDecl') {
    const initial = (): Operand | null => node.init && statement().child(node.init).value();
    return [variable(node, () => variableValue(statement(), node, initial))];
  }
  if (node.kind !== 'destructure') return [];
  return node.targets.flatMap((target, index) => {
    const part = (): Operand | null => elementOf(statement(), statement().child(node.value).value(), usize(index));
    return target.kind === 'varDecl'
      ? variable(target, () => variableValue(statement().child(target), target, part))
      : [];
  });
}

/** A type that is known by nothing but the parameter's name. */
function standInType(site: Site, name: string, node: Node): Type {
  const naming = { baseName: name, args: null, localTo: null };
  const shape = structShape([plainField('', { type: USIZE })]);
  const namespace = new Namespace(site.session, site.file, node, site.names.scope(), naming, []);
  return containerIn<StructType>(namespace, {
    kind: 'struct',
    containerLayout: 'auto',
    isTuple: false,
    shape: () => shape,
  });
}

/** A generic function is analysed once, with stand-ins for its comptime arguments. */
function parameterValue(proto: Site, { name, type: node, isComptime }: Param): Operand | null {
  const type = node && typeIn(proto.child(node).value());
  if (type === TYPE && node) return typeOperand(standInType(proto, name?.name ?? '', node));
  if (type && isComptime && isInteger(type)) return constant(type, 1n);
  return type && isComptime && type.kind === 'bool' ? constant(type, true) : orUnknown(type);
}

/** What the types at a site may owe to stand-ins: nothing, only names that are right, or numbers that aren't. */
export function standInsAt(site: Site): 'none' | 'types' | 'values' {
  const params = [...site.outwards()].flatMap(({ node }) => (node.kind === 'fnDecl' ? node.proto.params : []));
  const isType = ({ type }: Param): boolean => type?.kind === 'identifier' && type.name === 'type';
  if (params.some((param) => param.isComptime && !isType(param))) return 'values';
  return params.some(isType) ? 'types' : 'none';
}

function capture(site: Site, name: Capture | null, span: Span | null, type: () => Type | null | undefined): Local[] {
  if (!name || !span) return [];
  const value = (): Operand | null => {
    const captured = type();
    return orUnknown(captured && name.byPointer ? pointerTo(captured) : captured);
  };
  return [local(site, name, 'capture', span, value)];
}

const errorSetOf = (type: Type | undefined): Type | null => (type?.kind === 'error_union' ? type.errorSet : null);

function prongLocals(site: Site, node: Switch, prong: Prong): Local[] {
  const subject = (): Type | undefined => site.child(node.operand).value()?.type;
  const payload = (): Type | null | undefined => {
    const [type, item] = [subject(), prong.items.at(0)];
    if (type?.kind !== 'union' || (!item && !prong.inline)) return type;
    const tag = item?.kind === 'enumLiteral' ? item.name : item?.kind === 'fieldAccess' ? item.field.name : null;
    const field = fieldsOf(type).find(({ name }) => name === tag);
    return field?.value()?.type;
  };
  const tag = (): Type | null => {
    const type = subject();
    return type?.kind === 'union' ? type.shape().tag : null;
  };
  return [...capture(site, prong.capture, prong.body, payload), ...capture(site, prong.tagCapture, prong.body, tag)];
}

export function localsOf(site: Site): Local[] {
  const { node } = site;
  const typeOf = (child: Node): Type | undefined => site.child(child).value()?.type;
  switch (node.kind) {
    case 'block':
      return node.statements.flatMap((statement) => declaredBy(site, statement));
    case 'fnProto':
      return node.params.flatMap((param) =>
        param.name
          ? local(site, param.name, 'parameter', onwards(param.end + 1), () => parameterValue(site, param))
          : [],
      );
    case 'if':
    case 'while': {
      const body = { start: node.capture?.pos ?? 0, end: node.body.end };
      return [
        ...capture(site, node.capture, body, () => payloadOf(typeOf(node.condition))),
        ...capture(site, node.errorCapture, node.otherwise, () => errorSetOf(typeOf(node.condition))),
      ];
    }
    case 'for':
      return node.captures.flatMap((name, index) =>
        capture(site, name, node.body, () => {
          const input = node.inputs.at(index);
          if (!input || input.kind === 'forRange') return USIZE;
          return elementOf(site, site.child(input).value(), placeholder(USIZE))?.type;
        }),
      );
    case 'catch':
      return capture(site, node.capture, node.right, () => errorSetOf(typeOf(node.left)));
    case 'defer':
      return capture(site, node.capture, node.body, () => ANYERROR);
    case 'switch':
      return node.prongs.flatMap((prong) => prongLocals(site, node, prong));
    default:
      return [];
  }
}
