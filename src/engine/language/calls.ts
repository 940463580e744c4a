/** A call whose arguments aren't all there yet: what it calls, and the types of its parameters. */
import type { Operand } from '../ir/instructions.ts';
import type { Func } from '../sema/declarations/function.ts';
import { expectType } from '../sema/expression.ts';
import { isConstant, placeholder } from '../sema/operand.ts';
import { tryCoerce } from '../sema/values/coerce.ts';
import type { Call, Node } from '../syntax/ast.ts';
import { throughPointer } from '../types/classify.ts';
import type { FunctionType, Type } from '../types/type.ts';
import { attempt, once } from './attempt.ts';
import { functionOf, probe, type Named } from './named.ts';
import { wordOf } from './words.ts';
import { withDeclarations, withLocal, type Names } from './scopes.ts';
import type { Site } from './sites.ts';

export interface Callee {
  readonly named: Named | null;
  readonly func: Func | null;
  readonly type: FunctionType | null;
  /** Whether the first argument stands before the dot. */
  readonly isMethod: boolean;
  /** With that one. */
  readonly args: readonly Site[];
}

export function calleeAt(site: Site<Call>): Callee {
  const callee = site.child(site.node.callee);
  const named = wordOf(callee)?.meaning() ?? null;
  const value = named ? named.value() : callee.value();
  const type = value && throughPointer(value.type);
  const object = callee.is('fieldAccess') ? callee.child(callee.node.object) : null;
  const isMethod = object !== null && named?.role !== 'field' && object.value()?.type.kind !== 'type';
  const args = [...(isMethod ? [object] : []), ...site.node.args.map((arg) => site.child(arg))];
  return { named, func: functionOf(value), type: type?.kind === 'fn' ? type : null, isMethod, args };
}

/** A type in the signature of `func`, where the first `count` parameters have the call's arguments. */
function typeGiven(callee: Callee, func: Func, count: number, node: Node): Type | null {
  const { namespace, file } = func;
  let names: Names = withDeclarations(null, () => namespace);
  const context = () => probe(namespace.session, file, names.scope());
  func.params.slice(0, count).forEach(({ name }, index) => {
    const value = once((): Operand | null => {
      const [given, type] = [callee.args.at(index)?.value(), parameterTypeOf(callee, index)];
      if (given && isConstant(given)) return type ? tryCoerce(context(), given, type) : given;
      return type ? placeholder(type) : (given ?? null);
    });
    if (name) names = withLocal(names, { name: name.name, role: 'parameter', origin: null, owner: null, value });
  });
  const cx = context();
  return attempt(() => namespace.session.within(cx, () => expectType(cx, node)));
}

export function parameterTypeOf(callee: Callee, index: number): Type | null {
  const { func, type } = callee;
  const node = func?.params.at(index)?.type;
  return type?.params.at(index)?.type ?? (func && node ? typeGiven(callee, func, index, node) : null);
}

export function resultTypeOf(callee: Callee): Type | null {
  const { func, type } = callee;
  if (type?.returnType || !func) return type?.returnType ?? null;
  const declared = typeGiven(callee, func, func.params.length, func.returnTypeNode);
  return declared && func.withOwnErrors(declared);
}
