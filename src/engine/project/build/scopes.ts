/** Finding a name of a build script, and declaring one. */
import type * as Ast from '../../syntax/ast.ts';
import type { AnyNode } from '../../syntax/children.ts';
import { calleeName, rootOfPath } from '../../syntax/spell.ts';
import { coerce } from './coerce.ts';
import type { Interpreter } from './interpreter.ts';
import { Closure, Compound, Container, Struct, UNKNOWN, Variable, type Scope, type Value } from './values.ts';

export const within = (parent: Scope): Required<Omit<Scope, 'container'>> => ({
  file: parent.file,
  parent,
  locals: new Map(),
});

export function binding(scope: Scope, capture: Ast.Name | null, value: Value): Scope {
  const inner = within(scope);
  if (capture) inner.locals.set(capture.name, new Variable(value));
  return inner;
}

export const placeOf = ({ pos }: AnyNode, { file }: Scope): string => `${file.path}:${file.lineOf(pos)}`;

export function lookUp(interpreter: Interpreter, name: string, from: Scope): Variable | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found = scope.container ? declarationIn(interpreter, scope.container, name) : scope.locals?.get(name);
    if (found) return found;
  }
  return undefined;
}

export function declarationIn(
  interpreter: Interpreter,
  { node, members, scope }: Container,
  name: string,
): Variable | undefined {
  if (members.has(name)) return members.get(name);
  for (const decl of node.decls) {
    if ((decl.kind !== 'varDecl' && decl.kind !== 'fnDecl') || decl.name.name !== name) continue;
    // One that depends on itself finds this.
    members.set(name, new Variable(UNKNOWN));
    members.set(
      name,
      decl.kind === 'fnDecl' ? new Variable(new Closure(decl, scope)) : declare(interpreter, decl, scope),
    );
  }
  return members.get(name);
}

export function declare(
  interpreter: Interpreter,
  { name, type: typeNode, init, isConst }: Ast.VarDecl,
  scope: Scope,
): Variable {
  const type = typeNode ? interpreter.evaluate(typeNode, scope) : typeOf(interpreter, init, scope);
  const value = coerce(interpreter, init ? interpreter.evaluate(init, scope) : UNKNOWN, type);
  if (value instanceof Container) value.name ??= name.name;
  return new Variable(!isConst && init && rootOfPath(init) ? copyOf(value) : value, type);
}

/** An expression's type, for the few whose text tells. Options are declared with theirs. */
export function typeOf(interpreter: Interpreter, node: Ast.Node | null | undefined, scope: Scope): Value {
  if (node?.kind === 'orelse') {
    const optional = typeOf(interpreter, node.left, scope);
    return optional instanceof Compound && optional.prefix === '?' ? optional.child : undefined;
  }
  if (node?.kind === 'call' && calleeName(node) === 'option' && node.args.length === 3)
    return new Compound('?', interpreter.evaluate(node.args[0], scope));
  if (node?.kind === 'builtinCall' && node.name === 'as') return interpreter.evaluate(node.args[0], scope);
  return node?.kind === 'identifier' ? lookUp(interpreter, node.name, scope)?.type : undefined;
}

/** For a variable that starts as another's value. The build's own objects are only ever pointed at. */
function copyOf(value: Value): Value {
  if (Array.isArray(value)) return [...value];
  const isPlain = value instanceof Struct && value.constructor === Struct && !value.fields.has('items');
  return isPlain ? new Struct(Object.fromEntries(value.fields), value.type) : value;
}
