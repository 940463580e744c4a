/** Arithmetic, bitwise and shift operators. */
import { INTEGER_LIMIT } from '../../capacity.ts';
import { TOO_LARGE } from '../../ir/arithmetic-integer.ts';
import { evaluateBinary, evaluateComparison, evaluateUnary, Trap, type Scalar } from '../../ir/arithmetic.ts';
import type { Constant, Operand } from '../../ir/instructions.ts';
import type { BinaryOperator, UnaryOperator } from '../../ir/operators.ts';
import type { ArithmeticOperator, Node, Unary } from '../../syntax/ast.ts';
import { isFloat, isInteger, isNumber, isSlice, scalarOf } from '../../types/classify.ts';
import {
  BOOL,
  COMPTIME_FLOAT,
  COMPTIME_INT,
  indexType,
  pointerType,
  USIZE,
  vectorType,
} from '../../types/construct.ts';
import type { Float } from '../../types/float.ts';
import { sizeOf } from '../../types/layout.ts';
import { typeName, valueName } from '../../types/names.ts';
import type { PointerType, Type } from '../../types/type.ts';
import { PointerValue, UNDEFINED } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { evaluate, expression, UNDEFINED_USE, yielded } from '../expression.ts';
import { constant, isConstant, knownInt, refine, usize, valueOf } from '../operand.ts';
import { coerce } from './coerce.ts';
import { peerType } from './peers.ts';
import { addressValue, advance, alignmentAfter } from './pointers.ts';
import { elementwise } from './vectors.ts';

const OPERATORS: Record<ArithmeticOperator, BinaryOperator> = {
  '+': 'add',
  '+%': 'addWrap',
  '+|': 'addSat',
  '-': 'sub',
  '-%': 'subWrap',
  '-|': 'subSat',
  '*': 'mul',
  '*%': 'mulWrap',
  '*|': 'mulSat',
  '/': 'div',
  '%': 'rem',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shl',
  '<<|': 'shlSat',
  '>>': 'shr',
};
const DIVISIONS = new Set<BinaryOperator>(['div', 'divTrunc', 'divFloor', 'divExact', 'rem', 'mod']);
const BITWISE = new Set<BinaryOperator>(['and', 'or', 'xor']);
const TOLERATES_UNDEFINED = /Wrap$|Sat$|^(and|or|xor|min|max)$/;
const SHIFTS = new Set<BinaryOperator>(['shl', 'shr', 'shlExact', 'shrExact', 'shlSat']);

function fold(cx: Context, operator: BinaryOperator, left: Constant, right: Constant): Operand {
  const { type } = left;
  if (left.value === UNDEFINED || right.value === UNDEFINED)
    return TOLERATES_UNDEFINED.test(operator) || isFloat(type) || cx.allows('undefinedArithmetic')
      ? constant(type, UNDEFINED)
      : cx.failFor({ code: 'arithmetic-on-undefined' }, UNDEFINED_USE);
  const result = evaluateBinary(operator, type, left.value as Scalar, right.value as Scalar);
  const leavesRemainder = (): boolean =>
    evaluateComparison('!=', (fold(cx, 'rem', left, right) as Constant).value as Float, 0n);
  if (operator === 'divExact' && isFloat(type) && leavesRemainder()) cx.fail('exact division produced remainder');
  if (!(result instanceof Trap)) return constant(type, result);
  if (result === TOO_LARGE) cx.stop('limit', INTEGER_LIMIT);
  if (operator === 'shrExact') cx.fail('exact shift shifted out 1 bits');
  const exact = evaluateBinary(
    operator === 'shlExact' ? 'shl' : operator,
    COMPTIME_INT,
    left.value as Scalar,
    right.value as Scalar,
  );
  return cx.fail(
    exact instanceof Trap
      ? exact.message
      : `overflow of integer type '${typeName(type)}' with value '${exact as bigint}'`,
  );
}

/** The operands are scalars that already have the types that `operator` wants. */
export function scalarBinary(
  cx: Context,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  isChecked = cx.emitsChecks,
): Operand {
  if (DIVISIONS.has(operator) && isConstant(right)) {
    const isZero = right.value !== UNDEFINED && evaluateComparison('==', right.value as bigint | Float, 0n);
    if (isZero && right.type.kind !== 'float') cx.fail('division by zero here causes illegal behavior');
  }
  if (isConstant(left) && isConstant(right)) return fold(cx, operator, left, right);

  return refine(cx.append({ op: 'binary', type: left.type, operator, left, right, isChecked }));
}

export function scalarUnary(cx: Context, operator: UnaryOperator, operand: Operand, type = operand.type): Operand {
  if (!isConstant(operand)) return refine(cx.emit({ op: 'unary', type, operator, operand }));
  return constant(
    type,
    operand.value === UNDEFINED ? UNDEFINED : evaluateUnary(operator, operand.type, operand.value as Scalar),
  );
}

/** Brings both operands to their peer type, and applies `operator` to each pair of scalars. */
export function binaryOperation(
  cx: Context,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  nodes?: readonly (Node | null)[],
): Operand {
  if ((left.type.kind === 'vector') !== (right.type.kind === 'vector'))
    return elementwise(cx, [left, right], ([a, b]) => binaryOperation(cx, operator, a, b));
  const type = peerType(cx, [left, right], nodes);
  const scalar = scalarOf(type);
  const isAllowed = BITWISE.has(operator)
    ? isInteger(scalar) || scalar.kind === 'bool'
    : /Wrap$|Sat$/.test(operator)
      ? isInteger(scalar)
      : isNumber(scalar);
  if (!isAllowed)
    cx.fail(
      `invalid operands to binary ${BITWISE.has(operator) ? 'bitwise ' : ''}expression: '${left.type.kind}' and '${right.type.kind}'`,
    );
  const operands = [left, right].map((operand, index) =>
    operand.type === type ? operand : cx.locate(nodes?.[index] ?? cx.at, () => coerce(cx, operand, type)),
  );
  return elementwise(cx, operands, ([a, b]) => scalarBinary(cx, operator, a, b));
}

/** The type of a shift's amount. */
export function shiftAmountType(cx: Context, type: Type): Type {
  if (type.kind === 'vector') return vectorType(shiftAmountType(cx, type.child), type.length);
  if (type.kind === 'comptime_int') return type;
  if (type.kind !== 'int') cx.fail(`bit shifting operation expected integer type, found '${typeName(type)}'`);
  return indexType(type.bits);
}

export function shift(cx: Context, operator: BinaryOperator, left: Operand, amountNode: Node): Operand {
  const amountType = shiftAmountType(cx, left.type);
  const given = yielded(expression(cx, amountNode, operator === 'shlSat' ? null : amountType));
  if (left.type.kind === 'comptime_int' && !isConstant(given))
    cx.fail('LHS of shift must be a fixed-width integer type, or RHS must be comptime-known');
  if (operator === 'shlSat' && !isInteger(scalarOf(given.type)))
    cx.failAt(amountNode, `expected integer type, found '${typeName(given.type)}'`);
  const amounts = operator === 'shlSat' ? given : cx.locate(amountNode, () => coerce(cx, given, amountType));
  return elementwise(cx, [left, amounts], ([value, amount]) => {
    const known = knownInt(amount);
    if (known !== null && known < 0n) cx.failAt(amountNode, `shift by negative amount '${known}'`);
    if (known === 0n) return value;
    if (known !== null && value.type.kind === 'int' && known >= value.type.bits && operator !== 'shlSat')
      cx.failAt(amountNode, `shift amount '${known}' is too large for operand type '${value.type.name}'`);
    return scalarBinary(
      cx,
      operator,
      value,
      amount.type.kind === 'comptime_int' && !isConstant(value) ? coerce(cx, amount, USIZE) : amount,
    );
  });
}

const mayBeNegative = (operand: Operand): boolean => {
  const value = valueOf(operand);
  const type = scalarOf(operand.type);
  if (typeof value === 'bigint' || (value !== undefined && value !== UNDEFINED && isFloat(operand.type)))
    return evaluateComparison('<', value as bigint | Float, 0n);
  return type.kind !== 'int' || type.signed;
};

/** `/` and `%` are refused where truncating and flooring could differ. */
function divide(
  cx: Context,
  operator: 'div' | 'rem',
  left: Operand,
  right: Operand,
  nodes: readonly (Node | null)[],
): Operand {
  const names = (): string => `'${typeName(left.type)}' and '${typeName(right.type)}'`;
  const type = left.type.kind === 'vector' ? left.type.child : scalarOf(peerType(cx, [left, right], nodes));
  const areKnown = isConstant(left) && isConstant(right);
  if (operator === 'rem') {
    const result = binaryOperation(cx, 'rem', left, right, nodes);
    const isAmbiguous =
      (type.kind !== 'int' || type.signed) &&
      [left, right].some(mayBeNegative) &&
      !(areKnown && (knownInt(result) === 0n || left.type.kind === 'vector'));
    return isAmbiguous
      ? cx.fail(`remainder division with ${names()}: signed integers and floats must use @rem or @mod`)
      : result;
  }
  if (type.kind === 'int' && type.signed && !areKnown)
    cx.fail(`division with ${names()}: signed integers must use @divTrunc, @divFloor, or @divExact`);
  if (type === COMPTIME_FLOAT && left.type !== right.type) {
    const remainder = binaryOperation(cx, 'rem', left, right) as Constant;
    if (evaluateComparison('!=', remainder.value as Float, 0n))
      cx.fail(
        `ambiguous coercion of division operands ${names()}; non-zero remainder '${valueName(type, remainder.value)}'`,
      );
  }
  return binaryOperation(cx, isInteger(type) ? 'divTrunc' : 'div', left, right, nodes);
}

function pointerDifference(cx: Context, left: Operand, right: Operand): Operand {
  const elementOf = ({ size, child }: PointerType): Type =>
    size === 'one' && child.kind === 'array' ? child.child : child;
  const [child, other] = [left, right].map(({ type }) => elementOf(type as PointerType));
  if (child !== other)
    cx.fail(`incompatible pointer arithmetic operands '${typeName(left.type)}' and '${typeName(right.type)}'`);
  if (sizeOf(child) === 0)
    cx.fail(`pointer arithmetic requires element type '${typeName(child)}' to have runtime bits`);
  const [a, b] = [left, right].map(valueOf);
  const isRelated = a instanceof PointerValue && b instanceof PointerValue && a.cell === b.cell;
  const bytes = isRelated
    ? usize(BigInt.asUintN(64, a.offset - b.offset))
    : scalarBinary(cx, 'subWrap', addressValue(cx, left), addressValue(cx, right));
  return scalarBinary(cx, 'divTrunc', bytes, usize(sizeOf(child)));
}

function pointerArithmetic(cx: Context, symbol: ArithmeticOperator, left: Operand, right: Operand): Operand | null {
  const from = left.type as PointerType;
  if (isSlice(from) || isSlice(right.type)) return null;
  if (right.type.kind === 'pointer')
    return symbol === '-'
      ? pointerDifference(cx, left, right)
      : cx.fail('invalid pointer-pointer arithmetic operator', 'pointer-pointer arithmetic only supports subtraction');
  if (from.size === 'one') return null;
  if (symbol !== '+' && symbol !== '-')
    cx.fail(
      'invalid pointer-integer arithmetic operator',
      'pointer-integer arithmetic only supports addition and subtraction',
    );
  const count = coerce(cx, right, USIZE);
  const type = pointerType({ ...from, align: alignmentAfter(from, from.child, knownInt(count)) });
  return advance(cx, left, count, from.child, type, symbol === '+' ? 1 : -1);
}

/** In `x op= y`, the right side has a result type. */
export function arithmeticExpression(
  cx: Context,
  symbol: ArithmeticOperator,
  left: Operand,
  rightNode: Node,
  isAssignment = false,
  leftNode: Node | null = null,
): Operand {
  const operator = OPERATORS[symbol];
  if (SHIFTS.has(operator)) return shift(cx, operator, left, rightNode);
  const isPointer = left.type.kind === 'pointer';
  const right = evaluate(
    cx,
    rightNode,
    isAssignment ? (isPointer && left.type.size !== 'one' && left.type.size !== 'slice' ? USIZE : left.type) : null,
  );
  const moved = isPointer ? pointerArithmetic(cx, symbol, left, right) : null;
  const nodes = [leftNode, rightNode];
  return (
    moved ??
    (operator === 'div' || operator === 'rem'
      ? divide(cx, operator, left, right, nodes)
      : binaryOperation(cx, operator, left, right, nodes))
  );
}

export function unaryExpression(cx: Context, { operator, operand: node }: Unary): Operand {
  const given = evaluate(cx, node);
  const operand =
    operator === '!' && given.type.kind !== 'vector' ? cx.locate(node, () => coerce(cx, given, BOOL)) : given;
  const scalar = scalarOf(operand.type);
  const name = (): string => typeName(operand.type);
  if (operator === '!' && scalar.kind !== 'bool') cx.failAt(node, `boolean not operation on type '${name()}'`);
  if (operator === '~' && scalar.kind !== 'int' && scalar.kind !== 'bool')
    cx.failAt(node, `bitwise not operation on type '${name()}'`);
  if (operator === '!' || operator === '~')
    return elementwise(cx, [operand], ([value]) => scalarUnary(cx, 'not', value));
  if (!isNumber(scalar) || (operator === '-' && scalar.kind === 'int' && !scalar.signed))
    cx.fail(`negation of type '${name()}'`);
  return elementwise(cx, [operand], ([value]) =>
    isFloat(scalar)
      ? scalarUnary(cx, 'negate', value)
      : scalarBinary(cx, operator === '-' ? 'sub' : 'subWrap', constant(scalar, 0n), value),
  );
}
