/** The builtins that build scripts use, but for those that need to know where they stand. */
import { nameOf } from './operators.ts';
import { abortWith } from './std-model.ts';
import { Container, LiteralType, Struct, Tag, UNKNOWN, Unknown, type Native, type Value } from './values.ts';

const same: Native = (...args) => args.at(-1);

const extreme =
  (isBetter: (a: bigint, b: bigint) => boolean): Native =>
  (...args) =>
    args.every((arg) => typeof arg === 'bigint')
      ? args.reduce((best, arg) => (isBetter(arg, best) ? arg : best))
      : UNKNOWN;

/** A script asks this of std to suit each release. The model has the names of them all, so either answer would do. */
const isOfStd = (type: Value): boolean | Unknown =>
  (type instanceof Unknown && type.name?.startsWith('std')) || UNKNOWN;

const hasFields = (type: Value): type is Container | LiteralType =>
  type instanceof Container || type instanceof LiteralType;

function numberOf(type: Container | LiteralType, name: string): Value {
  const isCounted = type instanceof Container && type.node.fields.every(({ value }) => value === null);
  return isCounted ? BigInt(type.fieldNames.indexOf(name)) : UNKNOWN;
}

function fieldsOf(type: Value): Value {
  if (!hasFields(type)) return UNKNOWN;
  return type.fieldNames.map((name) => {
    const fieldType = type.typeOfField(name);
    return new Struct({ name, type: fieldType, field_type: fieldType, value: numberOf(type, name) });
  });
}

function typeInfo(type: Value): Value {
  if (!hasFields(type)) return UNKNOWN;
  const keyword = type instanceof Container ? type.node.keyword : 'struct';
  const details = new Struct({ fields: fieldsOf(type) });
  return new Struct({ [keyword]: details, [keyword[0].toUpperCase() + keyword.slice(1)]: details });
}

const membersOf: Native = (type) =>
  type instanceof Container ? type.fieldNames.map((name) => new Tag(name, type)) : UNKNOWN;

export const BUILTINS: Partial<Record<string, Native>> = {
  intCast: same,
  constCast: same,
  ptrCast: same,
  alignCast: same,
  tagName: (value) => nameOf(value) ?? UNKNOWN,
  errorName: (value) => nameOf(value) ?? UNKNOWN,
  intFromBool: (value) => (typeof value === 'boolean' ? BigInt(value) : UNKNOWN),
  intFromEnum: (value) => (value instanceof Tag && value.type ? numberOf(value.type, value.name) : UNKNOWN),
  min: extreme((a, b) => a < b),
  max: extreme((a, b) => a > b),
  panic: abortWith,
  compileError: abortWith,
  typeInfo,
  hasField: (type, name) => (hasFields(type) ? type.fieldNames.some((each) => each === name) : isOfStd(type)),
  hasDecl: (type, name) =>
    type instanceof Container
      ? type.node.decls.some((decl) => 'isPublic' in decl && 'name' in decl && decl.name.name === name)
      : isOfStd(type),
};

/** What std does with `@typeInfo`. */
export const REFLECTION: [string, Native][] = [
  ['std.meta.fields', fieldsOf],
  ['std.meta.tags', membersOf],
  ['std.enums.values', membersOf],
];
