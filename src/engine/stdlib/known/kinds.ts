/**
 * Which of std's types a type is. This folder is the one place that knows their files, names and fields;
 * it imports only `types`, so every room may ask it.
 */
import type { Type } from '../../types/type.ts';

export type StdKind =
  | 'list'
  | 'priority-queue'
  | 'multi-list'
  | 'hash-map'
  | 'array-hash-map'
  | 'allocator'
  | 'arena'
  | 'fixed-buffer'
  | 'pool'
  | 'writer'
  | 'allocating-writer'
  | 'file-writer'
  | 'old-buffered-writer'
  | 'reader'
  | 'file-reader'
  | 'file'
  | 'directory'
  | 'big-integer'
  | 'io'
  | 'process-init';

/** A type that is a shell around one of its fields names that field as its `core`. */
const TYPES: Record<string, { kind: StdKind; core?: string }> = {
  'array_list.zig Aligned': { kind: 'list' },
  'array_list.zig AlignedManaged': { kind: 'list' },
  'priority_queue.zig PriorityQueue': { kind: 'priority-queue' },
  'multi_array_list.zig MultiArrayList': { kind: 'multi-list' },
  'hash_map.zig HashMapUnmanaged': { kind: 'hash-map' },
  'hash_map.zig HashMap': { kind: 'hash-map', core: 'unmanaged' },
  'buf_map.zig BufMap': { kind: 'hash-map', core: 'hash_map' },
  'buf_set.zig BufSet': { kind: 'hash-map', core: 'hash_map' },
  'array_hash_map.zig Custom': { kind: 'array-hash-map' },
  'managed_array_hash_map.zig ArrayHashMap': { kind: 'array-hash-map', core: 'unmanaged' },
  'mem/Allocator.zig': { kind: 'allocator' },
  'heap/ArenaAllocator.zig': { kind: 'arena', core: 'state' },
  'heap/ArenaAllocator.zig State': { kind: 'arena' },
  'heap/FixedBufferAllocator.zig': { kind: 'fixed-buffer' },
  'heap/memory_pool.zig Extra': { kind: 'pool', core: 'arena_state' },
  'heap/memory_pool.zig ExtraManaged': { kind: 'pool', core: 'unmanaged' },
  'Io/Writer.zig': { kind: 'writer' },
  'Io/Writer.zig Allocating': { kind: 'allocating-writer', core: 'writer' },
  'Io/File/Writer.zig': { kind: 'file-writer', core: 'interface' },
  'Io/legacy/streams.zig BufferedWriter': { kind: 'old-buffered-writer' },
  'Io/Reader.zig': { kind: 'reader' },
  'Io/File/Reader.zig': { kind: 'file-reader', core: 'interface' },
  'Io/File.zig': { kind: 'file' },
  'Io/Dir.zig': { kind: 'directory' },
  'math/big/int.zig Managed': { kind: 'big-integer' },
  'math/big/int.zig Mutable': { kind: 'big-integer' },
  'math/big/int.zig Const': { kind: 'big-integer' },
  'Io.zig': { kind: 'io' },
  'process.zig Init': { kind: 'process-init' },
};

/** Such as `hash_map.zig HashMap`; empty for a type that isn't std's. For this folder only. */
export function stdKey(type: Type): string {
  const origin = 'origin' in type ? type.origin : null;
  return origin?.stdFile ? `${origin.stdFile} ${origin.path}`.trim() : '';
}

export const isStdType = (type: Type): boolean => stdKey(type) !== '';

export const stdKind = (type: Type): StdKind | null => TYPES[stdKey(type)]?.kind ?? null;

/** The field that does the work, if the type is only a shell around it. */
export const coreField = (type: Type): string | null => TYPES[stdKey(type)]?.core ?? null;

export const isAllocator = (type: Type): boolean => stdKind(type) === 'allocator';

export const isDebugAllocator = (type: Type): boolean => stdKey(type) === 'heap/debug_allocator.zig DebugAllocator';

/** Which of std's own ways to hash and compare keys of this type a map's context is. */
export function mapContextKind(context: Type, key: Type): 'string' | 'auto' | null {
  const name = stdKey(context);
  if (name === 'hash_map.zig StringContext') return 'string';
  const isForKey = 'origin' in context && context.origin?.args?.[0].value === key;
  return name === 'hash_map.zig AutoContext' && isForKey ? 'auto' : null;
}

/** What an allocator keeps for itself: an arena, a pool, a `DebugAllocator` and their parts. */
export const isAllocatorState = (type: Type): boolean => stdKey(type).startsWith('heap/');

/** An `Io.Writer` or `Io.Reader`, whose functions find the struct around it with `@fieldParentPtr`. */
export const isStreamInterface = (type: Type): boolean => stdKind(type) === 'writer' || stdKind(type) === 'reader';

/** It points at memory that it doesn't own. */
export const isBorrower = (type: Type): boolean => /(Result|Entry|Iterator|Const|Mutable|Slice)$/.test(stdKey(type));

export const isMutex = (type: Type): boolean => stdKey(type).endsWith(' Mutex');

const OWNERS = new Set<StdKind | null>([
  'list',
  'priority-queue',
  'multi-list',
  'hash-map',
  'array-hash-map',
  'arena',
  'pool',
  'allocating-writer',
  'big-integer',
]);

/** Whether its `deinit` frees what it points at. */
export const ownsMemory = (type: Type): boolean => OWNERS.has(stdKind(type)) || stdKey(type).endsWith(' Parsed');

export const isIterator = (type: Type): boolean => stdKey(type).endsWith('Iterator');

const PLAIN =
  /LinkedList|BoundedArray|BufferedWriter$|^atomic\.zig|^enums\.zig|^bit_set\.zig (Integer|Array)|^math\/complex|(Entry|KV|GetOrPutResult|Parsed|Value)$/;

/** One of std's whose fields are what people work with, so that no summary should hide them. */
export const hasPlainFields = (type: Type): boolean => PLAIN.test(stdKey(type));

const PUBLIC_FIELDS = new Set(
  'items interface writer value value_ptr key_ptr key next prev first last limbs'.split(' '),
);

/** Whether people use this field by name. They do with every field of their own types. */
export const isPublicField = (type: Type, name: string): boolean => !isStdType(type) || PUBLIC_FIELDS.has(name);

/** The types of what a map or a multi-list holds, which its fields don't tell. */
export function hiddenItemTypes(type: Type): Type[] {
  const kind = stdKind(type);
  const args = ('origin' in type && type.origin?.args) || [];
  const count = kind === 'hash-map' || kind === 'array-hash-map' ? 2 : kind === 'multi-list' ? 1 : 0;
  return args.slice(0, count).map(({ value }) => value as Type);
}

export const isAlignment = (type: Type | null): boolean => !!type && stdKey(type) === 'mem.zig Alignment';
