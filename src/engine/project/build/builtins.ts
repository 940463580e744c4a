/** The builtins that build scripts use, but for those that need to know where they stand. */
import { nameOf } from './operators.ts';
import { abortWith } from './std-model.ts';
import { Container, Struct, Tag, UNKNOWN, Unknown, type Native, type Value } from './values.ts';

export const fieldNames = ({ node }: Container): string[] => node.fields.flatMap(({ name }) => name?.name ?? []);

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

function fieldsOf(type: Value): Value {
  if (!(type instanceof Container)) return UNKNOWN;
  const isNumbered = type.node.fields.every(({ value }) => value === null);
  return fieldNames(type).map((name, index) => new Struct({ name, value: isNumbered ? BigInt(index) : UNKNOWN }));
}

function typeInfo(type: Value): Value {
  if (!(type instanceof Container)) return UNKNOWN;
  const { keyword } = type.node;
  const details = new Struct({ fields: fieldsOf(type) });
  return new Struct({ [keyword]: details, [keyword[0].toUpperCase() + keyword.slice(1)]: details });
}

const membersOf: Native = (type) =>
  type instanceof Container ? fieldNames(type).map((name) => new Tag(name, type)) : UNKNOWN;

export const BUILTINS: Partial<Record<string, Native>> = {
  intCast: same,
  constCast: same,
  ptrCast: same,
  alignCast: same,
  tagName: (value) => nameOf(value) ?? UNKNOWN,
  errorName: (value) => nameOf(value) ?? UNKNOWN,
  intFromBool: (value) => (typeof value === 'boolean' ? BigInt(value) : UNKNOWN),
  min: extreme((a, b) => a < b),
  max: extreme((a, b) => a > b),
  panic: abortWith,
  compileError: abortWith,
  typeInfo,
  hasField: (type, name) =>
    type instanceof Container ? fieldNames(type).some((each) => each === name) : isOfStd(type),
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
