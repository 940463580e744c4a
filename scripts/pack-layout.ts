/** Which pack each file of std travels in. */
import { isLibc } from '../src/engine/stdlib/known/libc.ts';
import { CORE_PACK } from '../src/engine/stdlib/packed-std.ts';
import { hostOverlayPath, OVERLAY_FOLDER } from '../src/engine/stdlib/paths.ts';

/** The packs that most snippets choose among. A host overlay goes with the file of its name. */
// prettier-ignore
const COMMON_PACKS: Record<string, readonly string[]> = {
  [CORE_PACK]: [
    'std', 'start', 'builtin', 'debug', 'log', 'Target', 'crypto', 'atomic', 'time', 'SemanticVersion', 'Thread',
    'mem', 'mem/Allocator', 'meta', 'math', 'math/log2', 'math/log10', 'math/float', 'ascii', 'fmt',
    'heap', 'heap/ArenaAllocator', 'heap/FixedBufferAllocator', 'heap/debug_allocator', 'heap/PageAllocator',
    'array_list', 'SinglyLinkedList', 'DoublyLinkedList',
    'Io', 'Io/Writer', 'Io/File', 'Io/File/Reader',
  ],
  // What `std.process.Init` and its `Io` reach.
  'process.json': [
    'process', 'process/Args', 'process/Environ', 'process/Preopens', 'process/Child', 'posix', 'Progress',
    'array_hash_map', 'multi_array_list', 'Io/Terminal', 'Io/Dir', 'Io/net', 'Io/net/HostName',
    'Io/File/Writer', 'Io/File/Atomic', 'Io/File/MemoryMap',
    'Io/Threaded', 'Io/Threaded/directories', 'Io/Threaded/files', 'Io/Threaded/tasks', 'Io/Threaded/vtable',
  ],
  'tasks.json': ['Io/Threaded/launch'],
  'hash_map.json': ['hash_map', 'hash', 'hash/auto_hash', 'hash/wyhash'],
};

/** Folders whose files are mostly used together. Every other file is a pack of its own. */
const WHOLE_FOLDERS = ['json', 'math/big', 'math/complex', 'math', 'sort', 'Random', 'fmt/parse_float', 'zon'];

const HOST_OVERLAYS = hostOverlayPath('');

const stemOf = (path: string): string => path.replace(/\.(zig|zon)$/, '');

export function commonPackOf(path: string): string | undefined {
  return Object.keys(COMMON_PACKS).find((name) => COMMON_PACKS[name].includes(stemOf(path)));
}

/** Whether the rarely called functions of a file of std travel apart, in `bodiesPackOf(path)`. */
export const hasBodiesAside = (path: string): boolean =>
  commonPackOf(path) !== undefined || path === 'math/big/int.zig';

export const bodiesPackOf = (path: string): string => `rest.${stemOf(path).replaceAll('/', '.').toLowerCase()}.json`;

export function packNameOf(path: string, isStdFile: (path: string) => boolean): string {
  if (path.startsWith(`${OVERLAY_FOLDER}legacy/`)) return 'legacy.json';
  if (path.startsWith(HOST_OVERLAYS)) {
    const overlaid = path.slice(HOST_OVERLAYS.length);
    if (isLibc(overlaid)) return 'libc.json';
    return isStdFile(overlaid) ? packNameOf(overlaid, isStdFile) : (commonPackOf(overlaid) ?? CORE_PACK);
  }
  if (path.startsWith(OVERLAY_FOLDER)) return CORE_PACK;
  const stem = stemOf(path);
  const group = WHOLE_FOLDERS.find((folder) => `${stem}/`.startsWith(`${folder}/`)) ?? stem;
  // Lower case, since some file systems can't tell `Target.json` from `target.json`.
  return commonPackOf(path) ?? `${group.replaceAll('/', '.').toLowerCase()}.json`;
}
