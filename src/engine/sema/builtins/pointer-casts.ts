/** Casts to and from pointers. */
import type { Operand } from '../../ir/instructions.ts';
import type { BuiltinCall, Node } from '../../syntax/ast.ts';
import { asOptionalAs, isPacked, pointerIn, scalarOf } from '../../types/classify.ts';
import { pointerType, USIZE, vectorType } from '../../types/construct.ts';
import { pointerAlign, sizeOf } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { PointerType, Type } from '../../types/type.ts';
import { PointerValue, UNDEFINED } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { valueGoal } from '../control/goal.ts';
import { choose } from '../control/join.ts';
import { evaluate, expectAlignment, expectText, UNDEFINED_USE } from '../expression.ts';
import { constant, isConstant, isUndefined, knownInt, usize, valueOf } from '../operand.ts';
import { isCompatible } from '../types/compatibility.ts';
import { scalarBinary } from '../values/arithmetic.ts';
import { pointerFromAddress } from '../values/coerce-pointers.ts';
import { coerce } from '../values/coerce.ts';
import { compare } from '../values/comparison.ts';
import { indexOfField } from '../values/initializers.ts';
import {
  addressValue,
  fieldOffset,
  fieldPointerType,
  makeSlice,
  manyPointerOf,
  offsetPointer,
  retype,
  sliceLength,
  slicePointer,
} from '../values/pointers.ts';
import { assumeCast, assumeElements, noteErased, notePun } from '../values/premises.ts';
import { elementwise } from '../values/vectors.ts';
import { isNonNull, payloadOf, wrap } from '../values/wrappers.ts';
import type { Builtin, Builtins } from './index.ts';
import { resultType } from './support.ts';

const CASTS = ['ptrCast', 'alignCast', 'addrSpaceCast', 'constCast', 'volatileCast'];

function pointerOf(cx: Context, type: Type): PointerType {
  const inner = type.kind === 'optional' ? type.child : type;
  return inner.kind === 'pointer' ? inner : cx.fail(`expected pointer type, found '${typeName(type)}'`);
}

const withoutErrors = (type: Type): Type => (type.kind === 'error_union' ? type.payload : type);

function checkAligned(cx: Context, address: Operand, align: number): void {
  if (align === 1 || !cx.isSafe) return;
  const isAligned = compare(cx, '==', scalarBinary(cx, 'and', address, usize(align - 1)), usize(0));
  cx.checkFor({ kind: 'alignment', values: [address, usize(align)] }, isAligned, 'incorrect alignment');
}

function checkAttributes(
  cx: Context,
  casts: ReadonlySet<string>,
  name: string,
  from: PointerType,
  to: PointerType,
): void {
  if (!casts.has('alignCast') && pointerAlign(to) > pointerAlign(from))
    cx.fail(
      `@${name} increases pointer alignment`,
      ...[from, to].map((type) => `'${typeName(type)}' has alignment '${pointerAlign(type)}'`),
      'use @alignCast to assert pointer alignment',
    );
  if (!casts.has('constCast') && from.isConst && !to.isConst)
    cx.fail(`@${name} discards const qualifier`, 'use @constCast to discard const qualifier');
  if (!casts.has('volatileCast') && from.isVolatile && !to.isVolatile)
    cx.fail(`@${name} discards volatile qualifier`, 'use @volatileCast to discard volatile qualifier');
  if (casts.has('ptrCast') || casts.has('fieldParentPtr')) return;
  if (from.size === 'slice' && to.size === 'many')
    cx.fail('cannot implicitly convert slice to many pointer', "use 'ptr' field to convert slice to many pointer");
  const element =
    from.size === 'one' && to.size !== 'one' && from.child.kind === 'array' ? from.child.child : from.child;
  if (!isCompatible(cx, to.child, element))
    cx.fail(
      `pointer element type '${typeName(element)}' cannot coerce into element type '${typeName(to.child)}'`,
      'use @ptrCast to cast pointer element type',
    );
}

/** How many of `to`'s elements the bytes of `operand` make. */
function castLength(cx: Context, operand: Operand, to: PointerType): Operand {
  const from = operand.type as PointerType;
  if (from.size === 'many' || from.size === 'c')
    cx.fail(`cannot infer length of slice from ${from.size === 'c' ? 'C pointer' : 'many pointer'}`);
  const isArray = from.size === 'one' && from.child.kind === 'array';
  const count = from.size === 'slice' ? sliceLength(cx, operand) : usize(isArray ? from.child.length : 1);
  const [given, wanted] = [sizeOf(isArray ? from.child.child : from.child), sizeOf(to.child)];
  if (given === wanted) return count;
  if (wanted === 0)
    cx.fail(`cannot infer length of slice of zero-bit '${typeName(to.child)}' from '${typeName(from)}'`);
  const bytes = scalarBinary(cx, 'mul', count, usize(given), false);
  if (given % wanted !== 0) {
    const isExact = compare(cx, '==', scalarBinary(cx, 'rem', bytes, usize(wanted)), usize(0));
    const subject = from.size === 'slice' ? `slice length '${knownInt(count)}'` : `type '${typeName(from.child)}'`;
    if (valueOf(isExact) === false) cx.fail(`${subject} does not divide exactly into destination elements`);
    cx.check(isExact, "slice length '", count, "' does not divide exactly into destination elements");
  }
  return scalarBinary(cx, 'divTrunc', bytes, usize(wanted));
}

/** From a pointer that is not optional to another. */
function castPlain(cx: Context, operand: Operand, to: PointerType): Operand {
  const from = operand.type as PointerType;
  const thin = from.size === 'slice' ? slicePointer(cx, operand) : operand;
  const length = to.size === 'slice' ? castLength(cx, operand, to) : null;
  const known = valueOf(thin);
  const align = pointerAlign(to);
  if (known instanceof PointerValue && !known.cell) {
    if (known.offset === 0n && !to.isAllowZero) cx.fail(`null pointer casted to type '${typeName(to)}'`);
    if (known.offset % BigInt(align) !== 0n)
      cx.fail(`pointer address 0x${known.offset.toString(16).toUpperCase()} is not aligned to ${align} bytes`);
  } else if (
    known !== UNDEFINED &&
    !cx.isComptime &&
    !(known instanceof PointerValue && known.cell?.storage !== 'variable')
  ) {
    if (from.isAllowZero && !to.isAllowZero)
      cx.check(compare(cx, '!=', addressValue(cx, thin), usize(0)), 'cast causes pointer to be null');
    if (align > pointerAlign(from) && cx.isSafe) {
      const address = (): Operand => addressValue(cx, thin);
      checkAligned(
        cx,
        length ? choose(cx, compare(cx, '==', length, usize(0)), valueGoal(USIZE), () => usize(0), address) : address(),
        align,
      );
    }
  }
  noteErased(cx, from.child);
  if (from.child.kind !== 'opaque') notePun(cx, from.child, to.child);
  let result = assumeCast(cx, retype(cx, thin, length ? manyPointerOf(to) : to), from.child);
  if (to.size !== 'one') result = assumeElements(cx, result, operand);
  return length ? makeSlice(cx, to, result, length) : result;
}

function cast(cx: Context, operand: Operand, type: Type): Operand {
  const to = pointerOf(cx, type);
  const from = operand.type;
  const takesAnyBits = type.kind === 'optional' || to.isAllowZero;
  if (isUndefined(operand)) return takesAnyBits || !cx.isStrict ? constant(type, UNDEFINED) : cx.fail(UNDEFINED_USE);
  const finish = (pointer: Operand): Operand =>
    type.kind === 'optional' ? wrap(cx, castPlain(cx, pointer, to), type) : castPlain(cx, pointer, to);
  const mayBeNull = from.kind === 'optional' || (pointerOf(cx, from).size === 'c' && type.kind === 'optional');
  if (!mayBeNull) return finish(operand);
  const whenNull = (): Operand => {
    if (type.kind === 'optional') return constant(type, null);
    if (to.isAllowZero) return pointerFromAddress(cx, usize(0), type);
    return isConstant(operand)
      ? cx.fail(`null pointer casted to type '${typeName(type)}'`)
      : cx.panic('cast causes pointer to be null');
  };
  return choose(cx, isNonNull(cx, operand), valueGoal(type), () => finish(payloadOf(cx, operand)), whenNull);
}

function parentPointer(
  cx: Context,
  [nameNode, pointerNode]: readonly Node[],
  type: Type,
  casts: ReadonlySet<string>,
): Operand {
  const to = pointerOf(cx, type);
  const parent = to.child;
  if (parent.kind !== 'struct' && parent.kind !== 'union')
    return cx.fail(`expected pointer to struct or union type, found '${typeName(type)}'`);
  const index = indexOfField(cx, parent, { name: expectText(cx, nameNode), pos: nameNode.pos });
  const given = evaluate(cx, pointerNode);
  const from = cx.locate(pointerNode, () => pointerOf(cx, given.type));
  const field = parent.shape().fields[index];
  if (field.isComptime) cx.failAt(nameNode, 'cannot get @fieldParentPtr of a comptime field');
  const pointer = cx.locate(pointerNode, () =>
    coerce(cx, payloadOf(cx, given), pointerType({ ...from, child: field.type })),
  );
  checkAttributes(cx, new Set([...casts, 'alignCast']), 'fieldParentPtr', from, to);
  const [wanted, limit] = [to, fieldPointerType(to, index)].map(pointerAlign);
  // The notes give bytes. The compiler's give logarithms, and not always the right ones.
  if (cx.isStrict && limit < wanted && !casts.has('alignCast'))
    cx.fail(
      '@fieldParentPtr increases pointer alignment',
      `parent pointer type '${typeName(to)}' has alignment '${wanted}'`,
      `${parent.kind} field '${field.name}' limits alignment to '${limit}'`,
      'use @alignCast to assert pointer alignment',
    );
  const result = offsetPointer(cx, pointer, isPacked(parent) ? 0 : -fieldOffset(parent, index), to);
  if (result.op === 'offsetPointer' && parent.kind === 'struct') result.parent = { type: parent, field: field.name };
  if (cx.isWatched && limit < wanted && !isConstant(result)) checkAligned(cx, addressValue(cx, result), wanted);
  const whole = assumeCast(cx, result, field.type, field.name);
  return type.kind === 'optional' ? wrap(cx, whole, type) : whole;
}

/** Nested casts are one cast, to the result type of the outermost. */
const pointerCast: Builtin = (cx, _args, expected, outer) => {
  const casts = new Set<string>();
  let node: Node = outer;
  for (;;) {
    if (node.kind === 'grouped') node = node.operand;
    else if (node.kind === 'builtinCall' && CASTS.includes(node.name) && node.args.length === 1) {
      casts.add(node.name);
      node = node.args[0];
    } else break;
  }
  if (node === outer) return oldAlignCast(cx, outer);
  const target = (): Type => withoutErrors(resultType(cx, expected, outer));
  if (node.kind === 'builtinCall' && node.name === 'fieldParentPtr')
    return parentPointer(cx, node.args, target(), casts.add(node.name));
  const operand = evaluate(cx, node);
  const from = cx.locate(node, () => pointerOf(cx, operand.type));
  if ([...casts].every((name) => name === 'constCast' || name === 'volatileCast')) {
    const stripped = pointerType({
      ...from,
      isConst: from.isConst && !casts.has('constCast'),
      isVolatile: from.isVolatile && !casts.has('volatileCast'),
    });
    return retype(cx, operand, asOptionalAs(operand.type, stripped));
  }
  const type = target();
  checkAttributes(cx, casts, outer.name, from, pointerOf(cx, type));
  return cast(cx, operand, type);
};

/** Before 0.11: `@alignCast(alignment, pointer)`. */
function oldAlignCast(cx: Context, { args }: BuiltinCall): Operand {
  const align = expectAlignment(cx, args[0]);
  const operand = evaluate(cx, args[1]);
  return cast(cx, operand, asOptionalAs(operand.type, pointerType({ ...pointerOf(cx, operand.type), align })));
}

function pointerAt(cx: Context, address: Operand, type: Type): Operand {
  const to = pointerOf(cx, type);
  const allowsZero = to.isAllowZero || type.kind === 'optional';
  const known = knownInt(address);
  if (to.size === 'slice')
    cx.fail(
      `integer cannot be converted to slice type '${typeName(type)}'`,
      'slice length cannot be inferred from address',
    );
  if (isUndefined(address)) cx.fail(UNDEFINED_USE);
  if (known === null) {
    if (!allowsZero) cx.check(compare(cx, '!=', address, usize(0)), 'cast causes pointer to be null');
    checkAligned(cx, address, pointerAlign(to));
  } else if (known === 0n && !allowsZero) cx.fail(`pointer type '${typeName(type)}' does not allow address zero`);
  else if (known % BigInt(pointerAlign(to)) !== 0n)
    cx.fail(`pointer type '${typeName(type)}' requires aligned address`);
  if (cx.isWatched) noteErased(cx, to.child);
  if (type.kind === 'optional' && !pointerIn(type)) return wrap(cx, pointerFromAddress(cx, address, to), type);
  const pointer = pointerFromAddress(cx, address, type);
  return cx.isSafe || type !== to ? pointer : assumeCast(cx, pointer, null);
}

export const pointerCastBuiltins: Builtins = {
  ...Object.fromEntries(CASTS.map((name) => [name, pointerCast])),
  fieldParentPtr: (cx, args, expected, call) =>
    parentPointer(cx, args, withoutErrors(resultType(cx, expected, call)), new Set([call.name])),
  ptrFromInt(cx, [node], expected, call) {
    const type = withoutErrors(resultType(cx, expected, call));
    const addresses = evaluate(cx, node, type.kind === 'vector' ? vectorType(USIZE, type.length) : USIZE);
    return elementwise(cx, [addresses], ([address]) => pointerAt(cx, address, scalarOf(type)));
  },
  intFromPtr: (cx, [node]) =>
    elementwise(cx, [evaluate(cx, node)], ([pointer]) => {
      const type = pointerIn(pointer.type);
      if (!type || type.size === 'slice') cx.failAt(node, `expected pointer, found '${typeName(pointer.type)}'`);
      return addressValue(cx, pointer);
    }),
};
