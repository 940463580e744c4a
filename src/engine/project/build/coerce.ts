import { call } from './calls.ts';
import type { Interpreter } from './interpreter.ts';
import { checkLength } from './operators.ts';
import { member } from './parts.ts';
import { Compound, Container, listOf, Struct, Tag, UNKNOWN, Unknown, type Value } from './values.ts';

/** Gives a literal what only its type knows: default fields, methods, and the meaning of `.empty`. */
export function coerce(interpreter: Interpreter, value: Value, type: Value): Value {
  if (type instanceof Compound) {
    if (!type.prefix.startsWith('[')) return coerce(interpreter, value, type.child);
    if (value === UNKNOWN && type.length !== undefined) return Array<Value>(checkLength(type.length)).fill(UNKNOWN);
    const list = typeof value === 'string' ? null : listOf(value);
    list?.forEach((element, index) => (list[index] = coerce(interpreter, element, type.child)));
    return list ?? value;
  }
  const isGeneric = type instanceof Unknown && type.name?.endsWith('()');
  if (isGeneric && value instanceof Struct && value.fields.size === 0) return member(interpreter, type, 'empty');
  // A type that is written in place is evaluated anew each time, so a value that has one keeps it.
  if (value instanceof Tag && !value.type && (isGeneric || type instanceof Container)) {
    const meant = member(interpreter, type, value.name);
    return value.args ? call(interpreter, meant, value.args) : meant;
  }
  if (!(type instanceof Container) || type.node.keyword === 'enum') return value;
  if (value === UNKNOWN) return new Struct({}, type);
  if (!(value instanceof Struct) || value.type) return value;
  value.type = type;
  for (const { name, type: fieldType, value: usual } of type.node.fields) {
    if (!name || !fieldType || !(value.fields.has(name.name) || usual)) continue;
    const field = value.fields.has(name.name)
      ? value.fields.get(name.name)
      : usual && interpreter.evaluate(usual, type.scope);
    value.fields.set(name.name, coerce(interpreter, field, type.typeOfField(name.name)));
  }
  return value;
}
