/** Types as people write them, not as the compiler prints them. */
import { STRING, TYPE } from '../types/construct.ts';
import { typeName, valueName, type Naming } from '../types/names.ts';
import type { ContainerOrigin, ContainerType, Type } from '../types/type.ts';

const NAMING: Naming = { container: containerName, inferredErrors: () => '' };
const names = new WeakMap<Type, string>();

export function friendlyName(type: Type): string {
  let name = names.get(type);
  if (name === undefined) names.set(type, (name = typeName(type, NAMING)));
  return name;
}

/** Identifies one of std's types, such as `hash_map.zig HashMap`; null for any other type. */
export function stdKey(type: Type): string | null {
  const origin = 'origin' in type ? type.origin : null;
  return origin?.stdFile ? `${origin.stdFile} ${origin.path}`.trim() : null;
}

const typeArguments = (origin: ContainerOrigin): Type[] =>
  (origin.args ?? []).filter((arg) => arg.type === TYPE).map((arg) => arg.value as Type);

const applied = (name: string, args: readonly Type[]): string => `${name}(${args.map(friendlyName).join(', ')})`;

function mapName(origin: ContainerOrigin, family: string): string {
  const [key, value, context] = typeArguments(origin);
  const contextName = context && stdKey(context)?.split(' ')[1];
  if (key === STRING && contextName === 'StringContext') return applied(`String${family}`, [value]);
  return applied(contextName === 'AutoContext' ? `Auto${family}` : family, [key, value]);
}

function boundedName(origin: ContainerOrigin): string {
  const capacity = origin.args!.at(-1)!;
  return `BoundedArray(${friendlyName(typeArguments(origin)[0])}, ${valueName(capacity.type, capacity.value)})`;
}

const ALIASES: Record<string, string | ((origin: ContainerOrigin) => string)> = {
  'array_list.zig Aligned': (origin) => applied('ArrayList', typeArguments(origin)),
  'array_list.zig AlignedManaged': (origin) => applied('array_list.Managed', typeArguments(origin)),
  'bounded_array.zig BoundedArrayAligned': boundedName,
  'hash_map.zig HashMap': (origin) => mapName(origin, 'HashMap'),
  'hash_map.zig HashMapUnmanaged': (origin) => mapName(origin, 'HashMapUnmanaged'),
  'array_hash_map.zig Custom': (origin) => mapName(origin, 'ArrayHashMap'),
  'heap/memory_pool.zig Extra': (origin) => applied('MemoryPool', typeArguments(origin)),
  'heap/debug_allocator.zig DebugAllocator': 'DebugAllocator',
  'heap/ArenaAllocator.zig': 'ArenaAllocator',
  'heap/FixedBufferAllocator.zig': 'FixedBufferAllocator',
  'mem/Allocator.zig': 'Allocator',
};

function stdName(type: ContainerType, origin: ContainerOrigin, file: string): string {
  const alias = ALIASES[stdKey(type) ?? ''];
  if (alias) return typeof alias === 'string' ? alias : alias(origin);
  if (origin.args)
    return typeArguments(origin).length ? applied(origin.baseName, typeArguments(origin)) : origin.baseName;
  if (!origin.parent) return file.replace(/\.zig$/, '').replaceAll('/', '.');
  if (origin.baseName.includes('__')) return type.kind;
  return `${friendlyName(origin.parent).replace(/\(.*/, '')}.${origin.baseName}`;
}

function containerName(type: ContainerType): string {
  const { origin } = type;
  if (!origin) return type.name();
  if (origin.stdFile) return stdName(type, origin, origin.stdFile);
  if (/__(struct|union|enum|opaque)_\d+$/.test(origin.baseName) || origin.baseName === '') return type.kind;
  if (!origin.args) return origin.baseName;
  const args = origin.args.map((arg) =>
    arg.type === TYPE ? friendlyName(arg.value as Type) : valueName(arg.type, arg.value),
  );
  return `${origin.baseName}(${args.join(', ')})`;
}
