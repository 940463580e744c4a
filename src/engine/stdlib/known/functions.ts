/** What std's functions are for, by their files. */
import type { Type } from '../../types/type.ts';
import { Aggregate, functionIn, type Cell, type FunctionValue } from '../../types/value.ts';
import { valueName } from '../../types/names.ts';
import { stdKey } from './kinds.ts';

type StdFile = string | null | undefined;

export const isAllocatorMethod = (file: StdFile): boolean => file === 'mem/Allocator.zig';

/** `Allocator`'s and a pool's: the type of the result tells what was allocated. */
export const handsOutMemory = (file: StdFile): boolean => isAllocatorMethod(file) || file === 'heap/memory_pool.zig';

/** Of an allocator itself, such as an arena's `reset`. */
export const isAllocatorCode = (file: StdFile): boolean => file?.startsWith('heap/') ?? false;

/** The general-purpose allocators, whose memory the machine hands out. */
export const isMachinesHeap = (file: StdFile): boolean =>
  file === 'heap/debug_allocator.zig' || file === 'heap/host_heap.zig';

export const isAllocatorHook = (file: StdFile): boolean => file === 'heap/hooks.zig';

/** Whether the reader can step into it. The rest only pass their arguments to the machine. */
export const isSteppable = ({ stdFile, external }: FunctionValue): boolean =>
  stdFile !== null && !external && !isAllocatorHook(stdFile) && stdFile !== 'host.zig';

/** The bytes that these copy are output or input. */
export const movesStreams = (file: StdFile): boolean => file === 'Io/Writer.zig' || file === 'Io/Reader.zig';

/** Such as `mem.zig TokenIterator next`; it starts with a space for a function that isn't std's. */
export const stdFunctionKey = ({ container, name }: FunctionValue): string => `${stdKey(container)} ${name}`;

export const isAssert = ({ name, stdFile }: FunctionValue): boolean => name === 'assert' && stdFile === 'debug.zig';

export const isExpect = ({ name, stdFile }: FunctionValue): boolean => name === 'expect' && stdFile === 'testing.zig';

export const isWyhash = ({ name, stdFile }: FunctionValue): boolean => name === 'hash' && stdFile === 'hash/wyhash.zig';

export interface AllocatorFamily {
  readonly kind: 'general' | 'arena' | 'fixed' | 'custom';
  /** Null for one of the user's. */
  readonly name: string | null;
}

/** By the file that their `alloc` is in. */
const FAMILIES: Record<string, AllocatorFamily> = {
  'heap/debug_allocator.zig': { kind: 'general', name: 'DebugAllocator' },
  'heap/ArenaAllocator.zig': { kind: 'arena', name: 'ArenaAllocator' },
  'heap/FixedBufferAllocator.zig': { kind: 'fixed', name: 'FixedBufferAllocator' },
};

/** The overlay's `Numbered(.page)` stands for `page_allocator`, and so on. */
function statelessName(container: Type | null): string | null {
  const [heap] = (container && 'origin' in container && container.origin?.args) || [];
  return heap ? `${valueName(heap.type, heap.value).slice(1)}_allocator` : null;
}

/** What sort of allocator has this `vtable`. */
export function allocatorFamily(table: Cell | null | undefined): AllocatorFamily {
  const value = table?.storage === 'constant' ? table.value : null;
  const alloc = functionIn(value instanceof Aggregate ? value.elements[0] : undefined);
  if (alloc?.stdFile === 'heap/host_heap.zig') return { kind: 'general', name: statelessName(alloc.container) };
  return FAMILIES[alloc?.stdFile ?? ''] ?? { kind: 'custom', name: null };
}

export const comparesArguments = ({ name, stdFile }: FunctionValue): boolean =>
  stdFile === 'testing.zig' && name === 'expectEqual';

const KEEPERS = /^(append|prepend|insert|put|getOrPut|fetchPut|add|push|enqueue|writeItem)/;

/** By the name of one of the methods with which std's containers store what they are given. */
export const keepsArguments = (method: string | null): boolean => KEEPERS.test(method ?? '');

const ENDERS = /^(free|destroy|deinit|close|reset|clearAndFree|clearRetainingCapacity)$/;

/** By the name that std, and by custom everyone, gives a function that ends something's life. */
export const endsItsSubject = (method: string | null): boolean => ENDERS.test(method ?? '');

const PUNS = /^(bytes(As|To)(Value|Slice)$|(as|sliceAs|to)Bytes$|(take|peek|read|write)(Struct|SliceEndian))/;

/** Whether it takes bytes for another type, or the reverse. A `cast` gets a pointer as its last argument. */
export function punOfStd({ name, stdFile }: FunctionValue): 'cast' | 'copy' | null {
  return stdFile && PUNS.test(name) ? (/^(bytes|as|slice)/.test(name) ? 'cast' : 'copy') : null;
}
