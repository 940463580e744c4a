/** Expressions that name storage, which can be read or have its address taken. */
import type { Operand } from '../../ir/instructions.ts';
import type { Identifier, Node } from '../../syntax/ast.ts';
import { isSlice } from '../../types/classify.ts';
import { arrayType, NULL_TYPE, pointerTo, primitiveType, UNDEFINED_TYPE, USIZE } from '../../types/construct.ts';
import { onlyValue } from '../../types/inhabitants.ts';
import { sizeOf } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { PointerType, Type } from '../../types/type.ts';
import { UNDEFINED, type Value } from '../../types/value.ts';
import { fieldPlace } from '../builtins/reflection.ts';
import type { Context } from '../context.ts';
import { tryExpression } from '../control/conditionals.ts';
import { isControlFlow, pursue } from '../control/goal.ts';
import { Func } from '../declarations/function.ts';
import { evaluate, expression, yielded } from '../expression.ts';
import { linkToLibc } from '../linking.ts';
import { constant, constantPointer, FALSE, isConstant, isNever, isUndefined, TRUE, typeOperand } from '../operand.ts';
import { tryCoerce } from './coerce.ts';
import { elementPlace } from './indexing.ts';
import { memberOf } from './members.ts';
import { bracketedObject, memberObject } from './order.ts';
import { load } from './pointers.ts';
import { assumePayloads } from './premises.ts';
import { unwrapPlace, unwrappedType } from './wrappers.ts';

/** Nothing is emitted until one of its methods is called, so `array.len` reads no array. */
export interface Place {
  readonly type: Type;
  /** Whether it can change, so that its parts are read through pointers. */
  readonly inMemory: boolean;
  load(cx: Context): Operand;
  address(cx: Context): Operand;
  /** Set if it can be assigned to, but not through its address. */
  store?(cx: Context, value: Operand): void;
}

export function memoryPlace(pointer: Operand): Place {
  return {
    type: (pointer.type as PointerType).child,
    inMemory: true,
    load: (cx) => load(cx, pointer),
    address: () => pointer,
  };
}

/** Without `address`, it is a temporary. */
export function valuePlace(value: Operand, address?: (cx: Context) => Operand): Place {
  return { type: value.type, inMemory: false, load: () => value, address: address ?? ((cx) => temporary(cx, value)) };
}

/** A part of `whole`, reached from its value or from its address. */
export function partOf(
  whole: Place,
  type: Type,
  fromValue: (cx: Context, value: Operand) => Operand,
  fromAddress: (cx: Context, pointer: Operand) => Operand,
): Place {
  const address = (cx: Context): Operand => fromAddress(cx, whole.address(cx));
  const { inMemory } = whole;
  const read = (cx: Context): Operand => {
    // A part without bytes is known at comptime even in a run-time variable.
    const only = cx.isComptime && inMemory && whole.type.kind !== 'union' ? onlyValue(type) : undefined;
    if (only !== undefined) return constant(type, only);
    const isReadAlone = inMemory && !(cx.isComptime && isSlice(whole.type));
    return isReadAlone ? load(cx, address(cx)) : fromValue(cx, whole.load(cx));
  };
  return { type, inMemory, address, load: read };
}

/** Works out the address once, for a place that is used several times. */
export const settle = (cx: Context, place: Place): Place => (place.inMemory ? memoryPlace(place.address(cx)) : place);

/** A function whose address is taken may run. */
export function reachFunction(cx: Context, value: Value): void {
  if (!(value instanceof Func)) return;
  linkToLibc(cx, value);
  cx.session.reach(value, cx.userPassage);
}

/** A comptime-known value lives in read-only data; any other in this frame. */
function temporary(cx: Context, value: Operand): Operand {
  if (!isConstant(value))
    return cx.emit({ op: 'spill', type: pointerTo(value.type, { isConst: true }), value, isUsed: true });
  if (!(value.value instanceof Func)) return constantPointer(value);
  const { namespace, name, file } = value.value;
  const declared = namespace.find(name, file.origin, false)?.place();
  const isSame = declared?.type === value.type && (declared.load(cx) as typeof value).value === value.value;
  reachFunction(cx, value.value);
  return isSame ? declared.address(cx) : constantPointer(value);
}

const PRIMITIVE_VALUES = new Map<string, Operand>([
  ['true', TRUE],
  ['false', FALSE],
  ['null', constant(NULL_TYPE, null)],
  ['undefined', constant(UNDEFINED_TYPE, UNDEFINED)],
]);

function primitive(name: string): Operand | undefined {
  const type = primitiveType(name);
  return type ? typeOperand(type) : PRIMITIVE_VALUES.get(name);
}

export const isPrimitive = ({ name, quoted }: Identifier): boolean => !quoted && primitive(name) !== undefined;

function identifier(cx: Context, { name, quoted }: Identifier): Place {
  const builtIn = quoted ? undefined : primitive(name);
  if (builtIn) return valuePlace(builtIn);
  let isOutside = false;
  for (let scope: Context['scope'] | null = cx.scope; scope; scope = scope.parent) {
    if (scope.kind === 'container') {
      const decl = scope.namespace.find(name, cx.file.origin, false);
      if (decl) return decl.place();
      isOutside = true;
    } else if (scope.kind === 'local' && scope.name === name) {
      if (isOutside && !isConstant(scope.operand) && !cx.isTypeOnly)
        cx.fail(
          `'${name}' not accessible ${cx.activation ? 'from inner function' : 'outside function scope'}`,
          ...(cx.activation ? [cx.noteAt(cx.activation.func.node, 'crossed function definition here')] : []),
        );
      return scope.place;
    }
  }
  return cx.fail(`use of undeclared identifier '${name}'`);
}

function dereference(cx: Context, pointer: Operand): Place {
  const { type } = pointer;
  if (type.kind !== 'pointer') return cx.fail(`cannot dereference non-pointer type '${typeName(type)}'`);
  if (type.size === 'many') cx.fail(`index syntax required for unknown-length pointer type '${typeName(type)}'`);
  if (type.size === 'slice') cx.fail(`index syntax required for slice type '${typeName(type)}'`);
  if (isUndefined(pointer) && sizeOf(type.child) > 0) cx.fail('cannot dereference undefined value');
  return memoryPlace(pointer);
}

/** `needsAddress` makes a branching expression yield the address of the branch taken, and not of a copy. */
export function placeOf(cx: Context, node: Node, needsAddress: boolean, type: Type | null = null): Place {
  const outer = cx.at;
  cx.at = node;
  const place = findPlace(cx, node, needsAddress, type);
  cx.at = outer;
  return place;
}

function findPlace(cx: Context, node: Node, needsAddress: boolean, type: Type | null): Place {
  switch (node.kind) {
    case 'identifier':
      return identifier(cx, node);
    case 'grouped':
      return placeOf(cx, node.operand, needsAddress, type);
    case 'fieldAccess':
      return memberOf(cx, memberObject(cx, node.object, needsAddress), node.field);
    case 'index': {
      const object = bracketedObject(cx, node.object, [node.index], needsAddress);
      const index = evaluate(cx, node.index, USIZE);
      return elementPlace(cx, object, index, true, node.index, needsAddress);
    }
    case 'deref':
      return dereference(cx, evaluate(cx, node.operand));
    case 'unwrap':
      return unwrapPlace(cx, memberObject(cx, node.operand, needsAddress), needsAddress);
    case 'builtinCall':
      if (node.name === 'field') return fieldPlace(cx, node.args, needsAddress);
      break;
    case 'try':
      if (needsAddress) return memoryPlace(yielded(tryExpression(cx, node, type, true)));
      break;
    default:
      if (needsAddress && isControlFlow(node))
        return memoryPlace(yielded(pursue(cx, node, { kind: 'address', type: null })));
  }
  return valuePlace(evaluate(cx, node, type));
}

/** The type that `&node` must point at to be a `pointer`. */
function pointeeFor(node: Node, pointer: PointerType | null): Type | null {
  if (!pointer || pointer.child.kind === 'opaque') return null;
  if (pointer.size === 'one') return pointer.child;
  if (node.kind === 'arrayInit') return arrayType(pointer.child, node.elements.length, pointer.sentinel);
  return node.kind === 'structInit' && node.fields.length === 0 ? arrayType(pointer.child, 0, pointer.sentinel) : null;
}

const NAMES_STORAGE = new Set<Node['kind']>(['identifier', 'fieldAccess', 'index', 'deref', 'unwrap', 'try']);

export function addressOf(cx: Context, node: Node, expected: Type | null): Operand {
  const wanted = expected && unwrappedType(expected);
  if (wanted && wanted.kind !== 'pointer')
    cx.fail(`expected type '${typeName(expected)}', found pointer`, 'address-of operator always returns a pointer');
  if (node.kind === 'grouped') return addressOf(cx, node.operand, expected);
  if (isControlFlow(node))
    return pursue(cx, node, {
      kind: 'address',
      type: wanted,
    });
  const isLiteral = node.kind === 'identifier' && !node.quoted && PRIMITIVE_VALUES.has(node.name);
  if ((NAMES_STORAGE.has(node.kind) && !isLiteral) || (node.kind === 'builtinCall' && node.name === 'field'))
    return assumePayloads(cx, placeOf(cx, node, true).address(cx));
  // A temporary takes the type that is wanted, as in `const p: *const u8 = &1`.
  const pointee = pointeeFor(node, wanted);
  const value = expression(cx, node, pointee);
  return isNever(value) ? value : temporary(cx, (pointee && tryCoerce(cx, value, pointee)) ?? value);
}
