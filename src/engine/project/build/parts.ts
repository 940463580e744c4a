/** Reading and writing the parts of a build script's values. */
import type * as Ast from '../../syntax/ast.ts';
import { coerce } from './coerce.ts';
import type { Interpreter } from './interpreter.ts';
import { MachineTag } from './machine.ts';
import { declarationIn, lookUp } from './scopes.ts';
import { stdEnumMember } from './std-model.ts';
import {
  Abort,
  Container,
  contentOf,
  listOf,
  Struct,
  Tag,
  UNKNOWN,
  Unknown,
  Variable,
  type Scope,
  type Value,
} from './values.ts';

export function member(interpreter: Interpreter, object: Value, name: string): Value {
  if (typeof object === 'string' || Array.isArray(object)) {
    if (name === 'len') return BigInt(object.length);
    return /^\d+$/.test(name) ? elementOf(object, BigInt(name)) : UNKNOWN;
  }
  if (object instanceof Struct) {
    if (object.fields.has(name)) return object.fields.get(name);
    return name === 'len' && listOf(object) ? 0n : UNKNOWN;
  }
  if (object instanceof MachineTag) return object.answer(name);
  if (object instanceof Container) {
    const declared = declarationIn(interpreter, object, name);
    return declared ? declared.value : object.fieldNames.includes(name) ? new Tag(name, object) : UNKNOWN;
  }
  if (!(object instanceof Unknown) || object.name === null) return UNKNOWN;
  const path = `${object.name}.${name}`;
  const known = interpreter.world.known(path);
  if (name === 'empty' && typeof known === 'function') return known();
  return known ?? stdEnumMember(object, name) ?? new Unknown(path);
}

export function elementOf(list: Value, index: Value): Value {
  if (typeof index !== 'bigint' || !(typeof list === 'string' || Array.isArray(list))) return UNKNOWN;
  if (index < 0 || index >= list.length) throw new Abort('an index is out of bounds');
  return typeof list === 'string' ? BigInt(list.charCodeAt(Number(index))) : list[Number(index)];
}

export function sliceOf(list: Value, from: Value, to: Value): Value {
  if (typeof from !== 'bigint' || (to !== null && typeof to !== 'bigint')) return UNKNOWN;
  if (typeof list !== 'string' && !Array.isArray(list)) return UNKNOWN;
  return from === 0n && to === null ? list : list.slice(Number(from), to === null ? undefined : Number(to));
}

export function addressOf(interpreter: Interpreter, node: Ast.Node, scope: Scope): Value {
  const value = interpreter.evaluate(node, scope);
  const isAggregate = value instanceof Struct || Array.isArray(value);
  return (!isAggregate && node.kind === 'identifier' && lookUp(interpreter, node.name, scope)) || value;
}

export function assign(interpreter: Interpreter, target: Ast.Node, scope: Scope, value: Value): void {
  if (target.kind === 'identifier') {
    const variable = lookUp(interpreter, target.name, scope);
    if (variable) variable.value = coerce(interpreter, value, variable.type);
  } else if (target.kind === 'deref') {
    const pointer = interpreter.evaluate(target.operand, scope);
    if (pointer instanceof Variable) pointer.value = value === pointer ? UNKNOWN : contentOf(value);
    else if (pointer instanceof Struct && value instanceof Struct) {
      pointer.define(Object.fromEntries(value.fields));
      pointer.type ??= value.type;
      coerce(interpreter, pointer, pointer.type);
    }
  } else if (target.kind === 'fieldAccess' || target.kind === 'index') {
    const object = contentOf(interpreter.evaluate(target.object, scope));
    const key = target.kind === 'index' ? interpreter.evaluate(target.index, scope) : target.field.name;
    if (object instanceof Struct && typeof key === 'string') object.fields.set(key, value);
    else if (Array.isArray(object) && typeof key === 'bigint' && key < object.length) object[Number(key)] = value;
    else if (typeof object === 'string') assign(interpreter, target.object, scope, UNKNOWN);
  }
}
