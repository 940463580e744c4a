/** Types and functions as people write them, not as the compiler prints them. */
import { stdTypeName } from '../stdlib/known/names.ts';
import { typeName, type Naming } from '../types/names.ts';
import type { ContainerType, Type } from '../types/type.ts';
import type { FunctionValue, Value } from '../types/value.ts';
import { spellValue } from './value-names.ts';

const LONGEST_QUALIFIER = 32;
const NAMING: Naming = { container: containerName, inferredErrors: () => '' };
const names = new WeakMap<Type, string>();

export function friendlyName(type: Type): string {
  let name = names.get(type);
  if (name === undefined) names.set(type, (name = typeName(type, NAMING)));
  return name;
}

/** A comptime value, as it would be written for an argument. */
export const friendlyValue = (type: Type, value: Value): string => spellValue(type, value, friendlyName);

function containerName(type: ContainerType): string {
  const { origin } = type;
  if (!origin) return type.name();
  const inStd = stdTypeName(type, friendlyName);
  if (inStd !== null) return inStd;
  if (origin.isAnonymous || origin.baseName === '') return type.kind;
  // Its full name starts with its folders.
  if (origin.isImportedFile) return origin.baseName.slice(origin.baseName.lastIndexOf('.') + 1);
  if (!origin.args) return origin.baseName;
  return `${origin.baseName}(${origin.args.map((arg) => friendlyValue(arg.type, arg.value)).join(', ')})`;
}

/** What to write before the name of a function or variable that `container` declares. Null for the root file. */
export function qualifierOf(container: ContainerType | null): string | null {
  const origin = container?.origin;
  if (!container || !origin || (!origin.parent && !origin.stdFile && !origin.isImportedFile)) return null;
  // One text in a function makes many types, which only their captures tell apart.
  const captures = origin.localTo && !origin.stdFile ? (origin.captures ?? []) : [];
  const values = captures.map(({ type, value }) => friendlyValue(type, value));
  const instance = `${origin.isAnonymous ? origin.localTo : origin.baseName}(${values.join(', ')})`;
  if (values.length > 0 && instance.length <= LONGEST_QUALIFIER) return instance;
  return origin.isAnonymous ? qualifierOf(origin.parent) : friendlyName(container);
}

export function qualifiedName({ container, name }: FunctionValue): string {
  const qualifier = qualifierOf(container);
  return qualifier ? `${qualifier}.${name}` : name;
}
