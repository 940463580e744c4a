/** Calls of a build script's own functions, of those that we model, and of builtins. */
import type * as Ast from '../../syntax/ast.ts';
import { calleeName } from '../../syntax/spell.ts';
import { BUILTINS } from './builtins.ts';
import { coerce } from './coerce.ts';
import { Jump, runBlock } from './control-flow.ts';
import type { Interpreter } from './interpreter.ts';
import { member } from './parts.ts';
import { declarationIn, typeOf, within } from './scopes.ts';
import {
  Abort,
  Closure,
  contentOf,
  Struct,
  Tag,
  UNKNOWN,
  Unknown,
  Variable,
  type Scope,
  type Value,
} from './values.ts';

const MAX_DEPTH = 60;

export function evaluateCall(interpreter: Interpreter, node: Ast.Call, scope: Scope): Value {
  const { callee } = node;
  const args: Value[] = [];
  let target: Value;
  if (callee.kind === 'fieldAccess') {
    const object = contentOf(interpreter.evaluate(callee.object, scope));
    const type = object instanceof Struct || object instanceof Tag ? object.type : undefined;
    const method = type && declarationIn(interpreter, type, callee.field.name);
    if (method) args.push(object);
    target = method ? method.value : member(interpreter, object, callee.field.name);
  } else target = contentOf(interpreter.evaluate(callee, scope));
  args.push(...node.args.map((arg) => interpreter.evaluate(arg, scope)));
  interpreter.last = { node, scope };
  if (callee.kind === 'enumLiteral') return new Tag(callee.name, undefined, args);
  if (target instanceof Unknown && interpreter.world.matters(calleeName(callee) ?? ''))
    interpreter.world.passedOver(interpreter.where);
  return call(interpreter, target, args);
}

export function call(interpreter: Interpreter, callee: Value, args: Value[]): Value {
  if (typeof callee === 'function') return callee(...args.map(contentOf));
  if (!(callee instanceof Closure)) {
    const isGenericType = callee instanceof Unknown && /^std\.(\w+\.)*[A-Z]\w*$/.test(callee.name ?? '');
    return isGenericType ? new Unknown(`${callee.name}()`) : UNKNOWN;
  }
  const { proto, body } = callee.node;
  if (!body) return UNKNOWN;
  if (interpreter.depth >= MAX_DEPTH) throw new Abort('its calls nest too deeply');
  const scope = within(callee.scope);
  interpreter.depth++;
  try {
    proto.params.forEach(({ name, type }, index) => {
      const declared = type ? interpreter.evaluate(type, scope) : undefined;
      const value = coerce(interpreter, args[index], declared);
      if (name) scope.locals.set(name.name, new Variable(value, declared));
    });
    return runBlock(interpreter, body, scope);
  } catch (jump) {
    if (!(jump instanceof Jump)) throw jump;
    return coerce(interpreter, jump.value, interpreter.evaluate(proto.returnType, scope));
  } finally {
    interpreter.depth--;
  }
}

export function evaluateBuiltin(interpreter: Interpreter, node: Ast.BuiltinCall, scope: Scope): Value {
  const args = node.args.map((arg) => interpreter.evaluate(arg, scope));
  const [first, second] = args.map(contentOf);
  interpreter.last = { node, scope };
  switch (node.name) {
    case 'import':
      return typeof first === 'string' ? interpreter.world.import(first, scope) : UNKNOWN;
    case 'embedFile':
      return typeof first === 'string' ? interpreter.world.embed(first, scope) : UNKNOWN;
    case 'as':
      return coerce(interpreter, args[1], first);
    case 'TypeOf':
      return (
        (first instanceof Struct && (first.type ?? first.literalType)) ||
        (typeOf(interpreter, node.args[0], scope) ?? UNKNOWN)
      );
    case 'field':
      return typeof second === 'string' ? member(interpreter, first, second) : UNKNOWN;
    case 'src':
      return new Struct({ file: scope.file.path });
    case 'This': {
      let outer: Scope | undefined = scope;
      while (outer && !outer.container) outer = outer.parent;
      return outer?.container;
    }
    default:
      return (BUILTINS[node.name] ?? (() => UNKNOWN))(...args);
  }
}
