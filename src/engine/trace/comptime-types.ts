/** Which of the user's types a program turns on, and how its text comes by each. */
import type { ComptimeCall, ComptimeRecord, TypeBinding } from '../ir/comptime.ts';
import type { Program } from '../ir/program.ts';
import type { FileLine } from '../report.ts';
import { TYPE } from '../types/construct.ts';
import type { ContainerType, Type } from '../types/type.ts';
import { Aggregate, UNDEFINED } from '../types/value.ts';
import { friendlyName, friendlyValue, qualifiedName } from './type-names.ts';

/** One way to a type: a name for it, a call that gives it or declares it, or both. */
export interface TypeSource extends Readonly<FileLine> {
  readonly type: Type;
  readonly binding: TypeBinding | null;
  readonly call: ComptimeCall | null;
}

const LONGEST_ARGUMENT = 24;

export const isAnonymous = (type: Type): boolean => 'origin' in type && type.origin?.isAnonymous === true;

function argumentName(arg: ComptimeCall['args'][number]): string {
  if (!('value' in arg)) return arg.type ? `@as(${friendlyName(arg.type)}, …)` : '…';
  const { type, value } = arg;
  const name = friendlyValue(type, value);
  if (type === TYPE) return value !== UNDEFINED && isAnonymous(value as Type) ? `${name} {…}` : name;
  return value instanceof Aggregate && name.length > LONGEST_ARGUMENT ? '.{…}' : name;
}

/** With the values of its arguments, such as `Pool(64)`. */
export function callName({ fn, args }: ComptimeCall): string {
  return `${qualifiedName(fn)}(${args.map(argumentName).join(', ')})`;
}

function typesOf({ result, declares }: ComptimeCall): Type[] {
  return result?.type === TYPE && result.value !== UNDEFINED ? [result.value as Type] : [...declares];
}

const known = new WeakMap<ComptimeRecord, Map<Type, TypeSource[]>>();

/** Each type's, in order of line. */
export function sourcesByType(record: ComptimeRecord): Map<Type, TypeSource[]> {
  let byType = known.get(record);
  if (byType) return byType;
  known.set(record, (byType = new Map<Type, TypeSource[]>()));
  const named = new Set(record.bindings.map(({ call }) => call));
  const sources = [
    ...record.bindings.map((binding): TypeSource => ({ ...binding, binding })),
    ...record.calls
      .filter((call) => !named.has(call))
      .flatMap((call) =>
        typesOf(call).map((type) => ({ type, file: call.file, line: call.line, binding: null, call })),
      ),
  ];
  for (const source of sources.sort((a, b) => a.line - b.line)) {
    if (!byType.has(source.type)) byType.set(source.type, []);
    byType.get(source.type)!.push(source);
  }
  return byType;
}

/** The calls whose own body declares the type, one for each set of arguments. */
function makersOf(record: ComptimeRecord, type: Type): ComptimeCall[] {
  const calls = record.calls.filter(({ declares }) => declares.has(type));
  return [...new Map(calls.map((call) => [call.declares, call])).values()];
}

/** Whether a call made it. */
export const isInstance = (record: ComptimeRecord, type: Type): boolean =>
  record.calls.some(({ declares }) => declares.has(type));

const parentsOf = (record: ComptimeRecord, type: Type): ContainerType[] => [
  ...(record.declared.get(type)?.parents ?? []),
];

/** The type itself if it is an instance, else the nearest ones around it. */
export function instancesAround(record: ComptimeRecord, type: Type): Type[] {
  return isInstance(record, type)
    ? [type]
    : parentsOf(record, type).flatMap((parent) => instancesAround(record, parent));
}

/** What the user calls a type that declares a static: its names, or else the calls that make it. None for the root file. */
export function ownerNames(record: ComptimeRecord, type: ContainerType): string[] {
  const { origin } = type;
  if (!origin?.parent) return origin?.isImportedFile ? [friendlyName(type)] : [];
  if (isInstance(record, type)) {
    const sources = sourcesByType(record).get(type);
    const names = sources?.map(({ binding, call }) => binding?.name ?? callName(call!));
    return [...new Set(names ?? makersOf(record, type).map(callName))];
  }
  const outer = parentsOf(record, type).flatMap((parent) => ownerNames(record, parent));
  const { baseName, localTo } = origin;
  return (outer.length > 0 ? outer.map((name) => `${name}.`) : ['']).map((prefix) => {
    if (localTo) return `${origin.isAnonymous ? '' : `${baseName} in `}${prefix}${localTo}()`;
    return prefix + friendlyName(type);
  });
}

/**
 * An instance that has variables of its own, one that different calls give, and whatever the program compares
 * or keeps in a `comptime var`. A generic type that is merely used says nothing that its name doesn't.
 */
export function pivotalTypes({ comptime, variables }: Program): Type[] {
  const containers = new Set(variables.flatMap((cell) => (cell.storage === 'variable' && cell.container) || []));
  const owners = new Set([...containers].flatMap((container) => instancesAround(comptime, container)));
  const isShared = (type: Type): boolean =>
    comptime.declared.has(type) && makersOf(comptime, type).filter(({ result }) => result?.value === type).length > 1;
  return [...sourcesByType(comptime)]
    .filter(([type]) => owners.has(type) || comptime.examined.has(type) || isShared(type))
    .map(([type]) => type);
}
