/** What std's files have to do with threads. */
import type { Release } from '../../report.ts';
import type { Type } from '../../types/type.ts';
import { isAllocatorCode, isAllocatorMethod } from './functions.ts';
import { stdKey } from './kinds.ts';

type StdFile = string | null | undefined;

/** These overlays use plain fields where std has atomics or a lock, and tell the host what they order. */
const STAND_INS = new Set<StdFile>([
  'Thread/locks.zig',
  'Thread/pool.zig',
  'Io/Threaded.zig',
  'Io/Threaded/tasks.zig',
  'Io/Threaded/launch.zig',
  'heap/debug_allocator.zig',
]);

export const standsInForLocking = (file: StdFile): boolean => STAND_INS.has(file);

/** `debug.print` really holds a lock, and the hooks around an allocator's functions take them to be one action. */
export const isUninterruptible = (file: StdFile): boolean =>
  file === 'debug.zig' || isAllocatorMethod(file) || isAllocatorCode(file);

export const isAtomicValueFile = (file: StdFile): boolean => file === 'atomic.zig';

export const isSelect = (type: Type | null | undefined): boolean => !!type && stdKey(type) === 'Io.zig Select';

export const isAtomicValue = (type: Type): boolean => stdKey(type) === 'atomic.zig Value';

export const isThreadPool = (type: Type): boolean => stdKey(type) === 'Thread/pool.zig Pool';

export const isArenaFile = (file: StdFile): boolean => file === 'heap/ArenaAllocator.zig';

/** Today's arena stands in for the older ones, which had no atomics. */
export const hasThreadSafeArena = (release: Release): boolean => release >= '0.16';

export const isGroup = (type: Type): boolean => stdKey(type) === 'Io.zig Group';

const SYNCHRONISING =
  /^(Thread\b|Io\/(RwLock|Semaphore)|Io\.zig (Future|Group|Mutex|Condition|Event|Queue)$|atomic\.zig)/;

/** Whether one of the user's structs, or an array of them, has a thread, a lock or an atomic among its fields. */
export function isBuiltForThreads(type: Type, isField = false): boolean {
  if (type.kind === 'array' || type.kind === 'optional') return isBuiltForThreads(type.child, isField);
  const key = stdKey(type);
  if (key !== '') return isField && SYNCHRONISING.test(key);
  return type.kind === 'struct' && type.shape().fields.some((field) => isBuiltForThreads(field.type, true));
}
