import type * as Ast from '../../syntax/ast.ts';
import { forEachChild, type AnyNode } from '../../syntax/children.ts';
import { calleeName, rootOfPath } from '../../syntax/spell.ts';
import type { Interpreter } from './interpreter.ts';
import { lookUp, placeOf } from './scopes.ts';
import { Closure, Struct, UNKNOWN, type Scope, type Value } from './values.ts';

/** Runs none of the branches. Whatever they might have changed is unknown from here on. */
export function passOver(interpreter: Interpreter, node: Ast.Node, scope: Scope, branches: (Ast.Node | null)[]): Value {
  const seen = new Set<AnyNode>();
  const forget = (changed: Ast.Node): void => {
    const variable = lookUp(interpreter, rootOfPath(changed)?.name ?? '', scope);
    // The build's own objects stay, or one doubtful setting would lose them.
    const isPlain = !(variable?.value instanceof Struct) || variable.value.constructor === Struct;
    if (variable && isPlain) variable.value = UNKNOWN;
  };
  const visit = (child: AnyNode, isLocal: boolean): void => {
    if (seen.has(child)) return;
    seen.add(child);
    if (child.kind === 'assign' && isLocal) forget(child.target);
    if (child.kind === 'call') {
      const name = calleeName(child.callee) ?? '';
      if (interpreter.world.matters(name)) interpreter.world.passedOver(placeOf(node, scope));
      if (isLocal && child.callee.kind === 'fieldAccess' && /^(append|put)/.test(name)) forget(child.callee.object);
      const called = child.callee.kind === 'identifier' && lookUp(interpreter, name, scope)?.value;
      if (called instanceof Closure) visit(called.node, false);
    }
    forEachChild(child, (inner) => visit(inner, isLocal));
  };
  for (const branch of branches) if (branch) visit(branch, true);
  return UNKNOWN;
}
