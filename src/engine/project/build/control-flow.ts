/** A build script's blocks, branches and loops. */
import type * as Ast from '../../syntax/ast.ts';
import type { Interpreter } from './interpreter.ts';
import { applyBinary, equals, nameOf } from './operators.ts';
import { member } from './parts.ts';
import { passOver } from './pass-over.ts';
import { binding, within } from './scopes.ts';
import { contentOf, Failure, listOf, Struct, Unknown, Variable, type Scope, type Value } from './values.ts';

/** Thrown, and caught by the block, loop or function that it leaves. */
export class Jump {
  constructor(
    readonly kind: 'break' | 'continue' | 'return',
    readonly label: string | undefined,
    readonly value: Value,
  ) {}
}

export function leaving(label: Ast.Name | null, isLoop: boolean, work: () => Value): Value {
  try {
    return work();
  } catch (jump) {
    if (jump instanceof Jump && jump.kind === 'break' && (jump.label ? jump.label === label?.name : isLoop))
      return jump.value;
    throw jump;
  }
}

export function runBlock(interpreter: Interpreter, { statements }: Ast.Block, outer: Scope): Value {
  const scope = within(outer);
  const deferred: Ast.Node[] = [];
  const leave = (): undefined => void deferred.toReversed().forEach((body) => interpreter.evaluate(body, scope));
  try {
    for (const statement of statements) {
      if (statement.kind !== 'defer') interpreter.evaluate(statement, scope);
      else if (!statement.onErrorOnly) deferred.push(statement.body);
    }
  } catch (jump) {
    if (jump instanceof Jump) leave();
    throw jump;
  }
  return leave();
}

/** The scope of the body; null if the condition doesn't hold. */
function entering({ capture }: Ast.Conditional, condition: Value, scope: Scope): Scope | null {
  const fails = condition === null || condition instanceof Failure || (condition === false && !capture);
  return fails ? null : binding(scope, capture, condition);
}

function runOtherwise(
  interpreter: Interpreter,
  { otherwise, errorCapture }: Ast.Conditional,
  condition: Value,
  scope: Scope,
): Value {
  return otherwise ? interpreter.evaluate(otherwise, binding(scope, errorCapture, condition)) : undefined;
}

export function evaluateIf(interpreter: Interpreter, node: Ast.If, scope: Scope): Value {
  const condition = interpreter.evaluate(node.condition, scope);
  if (condition instanceof Unknown) return passOver(interpreter, node, scope, [node.body, node.otherwise]);
  const inner = entering(node, condition, scope);
  return inner ? interpreter.evaluate(node.body, inner) : runOtherwise(interpreter, node, condition, scope);
}

function runRound(interpreter: Interpreter, { body, label }: Ast.While | Ast.For, scope: Scope): void {
  try {
    interpreter.evaluate(body, scope);
  } catch (jump) {
    if (!(jump instanceof Jump && jump.kind === 'continue' && (!jump.label || jump.label === label?.name))) throw jump;
  }
}

export function runWhile(interpreter: Interpreter, node: Ast.While, scope: Scope): Value {
  for (;;) {
    const condition = interpreter.evaluate(node.condition, scope);
    if (condition instanceof Unknown) return passOver(interpreter, node, scope, [node.body, node.otherwise]);
    const inner = entering(node, condition, scope);
    if (!inner) return runOtherwise(interpreter, node, condition, scope);
    runRound(interpreter, node, inner);
    if (node.continuation) interpreter.evaluate(node.continuation, inner);
  }
}

export function runFor(interpreter: Interpreter, node: Ast.For, scope: Scope): Value {
  const inputs = node.inputs.map((input) => loopInput(interpreter, input, scope));
  const length = inputs.find((input) => input?.length !== undefined)?.length;
  if (length === undefined || inputs.includes(null))
    return passOver(interpreter, node, scope, [node.body, node.otherwise]);
  for (let index = 0; index < length; index++) {
    const inner = within(scope);
    const stores = node.captures.map(({ name, byPointer }, column) => {
      const input = inputs[column];
      const element = new Variable(input ? input.at(index) : BigInt(index));
      const isPointer = byPointer && !(element.value instanceof Struct);
      inner.locals.set(name, isPointer ? new Variable(element) : element);
      return () => isPointer && input?.list?.splice(index, 1, element.value);
    });
    runRound(interpreter, node, inner);
    for (const store of stores) store();
  }
  return node.otherwise ? interpreter.evaluate(node.otherwise, scope) : undefined;
}

function loopInput(
  interpreter: Interpreter,
  node: Ast.Node,
  scope: Scope,
): { length?: number; list?: Value[]; at(index: number): Value } | null {
  if (node.kind !== 'forRange') {
    const list = listOf(contentOf(interpreter.evaluate(node, scope)));
    return list && { length: list.length, list, at: (index) => list[index] };
  }
  const [from, to] = [interpreter.evaluate(node.from, scope), node.to && interpreter.evaluate(node.to, scope)];
  if (typeof from !== 'bigint' || (to !== null && typeof to !== 'bigint')) return null;
  return { length: to === null ? undefined : Number(to - from), at: (index) => from + BigInt(index) };
}

export function evaluateSwitch(interpreter: Interpreter, node: Ast.Switch, scope: Scope): Value {
  const value = contentOf(interpreter.evaluate(node.operand, scope));
  const matches = (item: Ast.Node): Value => {
    if (item.kind !== 'switchRange') return equals(value, interpreter.evaluate(item, scope));
    const isAbove = applyBinary('>=', value, interpreter.evaluate(item.from, scope));
    return isAbove === true ? applyBinary('<=', value, interpreter.evaluate(item.to, scope)) : isAbove;
  };
  const answers = node.prongs.map(({ items }) => items.map(matches));
  const isSure = !(value instanceof Unknown) && answers.flat().every((answer) => answer === false);
  const prong = node.prongs.find(({ items }, index) => answers[index].includes(true) || (isSure && items.length === 0));
  if (!prong)
    return passOver(
      interpreter,
      node,
      scope,
      node.prongs.map(({ body }) => body),
    );
  const payload = value instanceof Struct ? member(interpreter, value, nameOf(value) ?? '') : value;
  return interpreter.evaluate(prong.body, binding(scope, prong.capture, payload));
}
