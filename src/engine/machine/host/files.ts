/** The host calls for files and the standard streams. The overlay `host.zig` has their signatures. */
import type { FileUse } from '../../memory/incident.ts';
import { joinPath } from '../../modules.ts';
import type { HostCall, HostFunction } from '../host-call.ts';
import { asDirectory, FILE_ERRORS, FileError, pathOf, type FileSystem, type PathEnd } from './file-system.ts';
import type { Handle, Handles } from './handles.ts';
import type { Notes } from './notes.ts';

const STREAMING = -1;
const KINDS = ['file', 'directory', 'pipe'];
const MAX_PATH_BYTES = 4096;
const MAX_MISSED = 1000;
const NEWLINE = 10;
const OPEN = { read: 1, write: 2, create: 4, truncate: 8, exclusive: 16, directory: 32 };

export interface StandardInput {
  bytes: Uint8Array;
  byLine: boolean;
}

export function fileFunctions(
  disk: FileSystem,
  handles: Handles,
  stdin: StandardInput,
  notes: Notes,
): Record<string, HostFunction> {
  const handleOf = (call: HostCall, use: FileUse = 'other'): Handle => handles.use(call, call.number(0), use);

  /** From a directory handle at `index`, and the path after it. */
  function pathEndOf(call: HostCall, index = 0): PathEnd {
    const { node } = handles.use(call, call.number(index), 'other');
    if (call.length(index + 1) >= MAX_PATH_BYTES) throw new FileError('NameTooLong');
    return disk.locate(asDirectory(node), String.fromCharCode(...call.bytes(index + 1)));
  }

  function open(call: HostCall): number {
    const end = pathEndOf(call);
    const flags = call.number(2);
    if (end.node && flags & OPEN.exclusive) throw new FileError('PathAlreadyExists');
    if (!end.node && !(flags & OPEN.create)) throw new FileError('FileNotFound');
    const needed = (flags & OPEN.read ? 0o400 : 0) | (flags & OPEN.write ? 0o200 : 0);
    if (end.node?.kind === 'file' && needed & ~end.node.mode) throw new FileError('AccessDenied');
    const node = end.node ?? disk.makeFile(end, call.number(3));
    if (flags & OPEN.directory) asDirectory(node);
    if (node.kind === 'directory' && flags & OPEN.write) throw new FileError('IsDir');
    if (node.kind === 'file' && flags & OPEN.truncate) disk.resize(node, 0);
    return handles.open(call, node, Boolean(flags & OPEN.read), Boolean(flags & OPEN.write));
  }

  function openOrNote(call: HostCall): number {
    const { missed } = notes;
    const path = (): string => {
      const given = String.fromCharCode(...call.bytes(1));
      return joinPath(given.startsWith('/') ? '' : pathOf(asDirectory(handleOf(call).node)), given);
    };
    try {
      const handle = open(call);
      if (missed.size > 0) missed.delete(path());
      return handle;
    } catch (error) {
      if (error instanceof FileError && error.code === 'FileNotFound' && missed.size < MAX_MISSED) missed.add(path());
      throw error;
    }
  }

  function read(call: HostCall): number {
    const handle = handleOf(call, 'read');
    const { node } = handle;
    if (node.kind === 'directory') throw new FileError('IsDir');
    return transfer(handle, call.number(2), (offset) => {
      if (!handle.canRead) throw new FileError('NotOpenForReading');
      const contents = node.kind === 'pipe' ? arrivedInput(call, offset) : node.bytes.subarray(0, node.size);
      const bytes = contents.subarray(offset, offset + call.length(1));
      if (bytes.length > 0) call.write(1, bytes);
      return bytes.length;
    });
  }

  /** All of standard input that has arrived by the time it is read at `offset`. */
  function arrivedInput(call: HostCall, offset: number): Uint8Array {
    const { bytes, byLine } = stdin;
    if (bytes.length === 0) notes.add(call, 'empty-input');
    const lineEnd = byLine ? bytes.indexOf(NEWLINE, offset) : -1;
    return lineEnd < 0 ? bytes : bytes.subarray(0, lineEnd + 1);
  }

  function write(call: HostCall): number {
    const handle = handleOf(call, 'write');
    const { node } = handle;
    return transfer(handle, call.number(2), (offset) => {
      if (!handle.canWrite) throw new FileError('NotOpenForWriting');
      const bytes = call.bytes(1, Infinity, true);
      if (node.kind === 'file') disk.write(node, offset, bytes);
      else call.output(node.name === 'stdout' ? 'stdout' : 'stderr', bytes);
      handles.noteSize(call, node);
      return bytes.length;
    });
  }

  function seek(call: HostCall): number {
    const handle = handleOf(call);
    const position = call.number(1) + (call.number(2) ? handle.position : 0);
    if (handle.node.kind === 'pipe' || position < 0) throw new FileError('Unseekable');
    return (handle.position = position);
  }

  function setLength(call: HostCall): void {
    const { node, canWrite } = handleOf(call, 'resize');
    if (node.kind !== 'file' || !canWrite) throw new FileError('NonResizable');
    disk.resize(node, call.number(1));
    handles.noteSize(call, node);
  }

  /** In order of name, which stays sound when the loop adds or removes entries. */
  function nextEntry(call: HostCall): number {
    const handle = handleOf(call, 'read');
    const after = call.number(1) ? '' : (handle.lastEntry ?? '');
    let next = '';
    for (const name of asDirectory(handle.node).children.keys()) {
      if (name > after && (next === '' || name < next)) next = name;
    }
    if (next !== '') handle.lastEntry = next;
    return writeText(call, 2, next);
  }

  const functions: Record<string, HostFunction> = {
    open: openOrNote,
    read,
    write,
    seek,
    setLength,
    nextEntry,
    close: (call) => handles.close(call, call.number(0)),
    kind: (call) => KINDS.indexOf(handleOf(call).node.kind),
    inode: (call) => handleOf(call).node.inode,
    mode(call) {
      const { node } = handleOf(call);
      return node.kind === 'file' ? node.mode : node.kind === 'directory' ? 0o755 : 0o600;
    },
    canIterate(call) {
      const { canRead } = handleOf(call, 'read');
      if (!canRead) notes.add(call, 'directory-not-iterable');
      return canRead;
    },
    length(call) {
      const { node } = handleOf(call);
      return node.kind === 'file' ? node.size : 0;
    },
    pathOf(call) {
      const { node } = handleOf(call);
      return writeText(call, 1, node.kind === 'pipe' ? `/dev/${node.name}` : pathOf(node));
    },
    makeDirectory: (call) => void disk.makeDirectory(pathEndOf(call)),
    remove: (call) => disk.remove(pathEndOf(call), call.number(2) ? 'directory' : 'file'),
    rename: (call) => disk.rename(pathEndOf(call, 0), pathEndOf(call, 2)),
    changeDirectory: (call) => void (disk.workingDirectory = asDirectory(handleOf(call).node)),
  };
  return Object.fromEntries(Object.entries(functions).map(([name, run]) => [name, withErrorCodes(run)]));
}

function withErrorCodes(run: HostFunction): HostFunction {
  return (call) => {
    try {
      return Number(run(call) ?? 0);
    } catch (error) {
      if (error instanceof FileError) return -1 - FILE_ERRORS.indexOf(error.code);
      throw error;
    }
  };
}

/** Runs a read or write at `offset`, or at the handle's own position, which then moves on. */
function transfer(handle: Handle, offset: number, move: (offset: number) => number): number {
  if (offset !== STREAMING) {
    if (handle.node.kind === 'pipe') throw new FileError('Unseekable');
    return move(offset);
  }
  const count = move(handle.position);
  handle.position += count;
  return count;
}

function writeText(call: HostCall, index: number, text: string): number {
  if (text.length > call.length(index)) throw new FileError('NameTooLong');
  call.write(
    index,
    Uint8Array.from(text, (char) => char.charCodeAt(0)),
  );
  return text.length;
}
