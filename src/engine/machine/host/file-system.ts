/** A tree of in-memory files and directories, with POSIX's rules and Zig's names for the errors. */
import { toByteString } from '../../syntax/index.ts';

/** In the order of `file_errors` in the overlay `host.zig`. */
export const FILE_ERRORS = [
  'FileNotFound',
  'PathAlreadyExists',
  'IsDir',
  'NotDir',
  'DirNotEmpty',
  'NotOpenForReading',
  'NotOpenForWriting',
  'Unseekable',
  'NonResizable',
  'NoSpaceLeft',
  'NameTooLong',
  'ProcessFdQuotaExceeded',
  'AccessDenied',
  'BadPathName',
  'Unexpected',
] as const;

export class FileError extends Error {
  constructor(readonly code: (typeof FILE_ERRORS)[number]) {
    super(code);
  }
}

export const WORKING_FOLDER = 'playground';
const DISK_BYTES = 64 << 20;
const MAX_NAME_BYTES = 255;
const UMASK = 0o022;

interface Entry {
  readonly inode: number;
  /** One character per byte, as are all paths here. */
  name: string;
  parent: Directory | null;
}

export interface Directory extends Entry {
  readonly kind: 'directory';
  readonly children: Map<string, FileNode>;
}

export interface RegularFile extends Entry {
  readonly kind: 'file';
  /** Longer than `size` if there is room to grow, and zero there. */
  bytes: Uint8Array;
  size: number;
  /** The permission bits. */
  readonly mode: number;
}

export type FileNode = Directory | RegularFile;

/** A name in a directory, and what has that name. */
export interface PathEnd {
  directory: Directory;
  name: string;
  node: FileNode | undefined;
}

export class FileSystem {
  private inodes = 0;
  private bytesFree = DISK_BYTES;
  private readonly root = this.newDirectory('', null);
  workingDirectory = this.makeDirectory(this.locate(this.root, WORKING_FOLDER));

  constructor(files: Record<string, Uint8Array>) {
    this.makeDirectory(this.locate(this.root, 'tmp'));
    for (const [path, bytes] of Object.entries(files)) this.preload(toByteString(path), bytes);
  }

  locate(from: Directory, path: string): PathEnd {
    if (path === '') throw new FileError('FileNotFound');
    if (path.includes('\0')) throw new FileError('BadPathName');
    const start = path.startsWith('/') ? this.root : from;
    let end: PathEnd = { directory: start, name: '.', node: start };
    for (const name of path.split('/').filter(Boolean)) {
      if (name.length > MAX_NAME_BYTES) throw new FileError('NameTooLong');
      const directory = asDirectory(end.node);
      if (isRemoved(directory)) throw new FileError('FileNotFound');
      const node = name === '.' ? directory : name === '..' ? (directory.parent ?? directory) : undefined;
      end = { directory, name, node: node ?? directory.children.get(name) };
    }
    if (path.endsWith('/') && end.node) asDirectory(end.node);
    return end;
  }

  makeDirectory({ directory, name, node }: PathEnd): Directory {
    if (node) throw new FileError('PathAlreadyExists');
    return link(this.newDirectory(name, directory));
  }

  makeFile({ directory, name }: PathEnd, askedMode = 0o666): RegularFile {
    const contents = { bytes: new Uint8Array(), size: 0, mode: askedMode & ~UMASK };
    return link({ kind: 'file', inode: ++this.inodes, name, parent: directory, ...contents });
  }

  remove({ directory, name, node }: PathEnd, kind: FileNode['kind']): void {
    if (!node) throw new FileError('FileNotFound');
    if (node.kind !== kind) throw new FileError(kind === 'file' ? 'IsDir' : 'NotDir');
    if (node.kind === 'directory' && node.children.size > 0) throw new FileError('DirNotEmpty');
    if (!directory.children.delete(name)) throw new FileError('Unexpected');
    if (node.kind === 'file') this.bytesFree += node.size;
  }

  rename(from: PathEnd, to: PathEnd): void {
    const { node } = from;
    if (!node) throw new FileError('FileNotFound');
    if (to.node === node) return;
    if (from.directory.children.get(from.name) !== node || contains(node, to.directory)) {
      throw new FileError('Unexpected');
    }
    if (to.node) this.remove(to, node.kind);
    from.directory.children.delete(from.name);
    link(Object.assign(node, { name: to.name, parent: to.directory }));
  }

  resize(file: RegularFile, size: number): void {
    if (size - file.size > this.bytesFree || size > DISK_BYTES) throw new FileError('NoSpaceLeft');
    if (size > file.bytes.length) {
      const bytes = new Uint8Array(Math.max(size, Math.min(file.size * 2, DISK_BYTES)));
      bytes.set(file.bytes);
      file.bytes = bytes;
    }
    file.bytes.fill(0, size, file.size);
    this.bytesFree -= size - file.size;
    file.size = size;
  }

  write(file: RegularFile, offset: number, bytes: Uint8Array): void {
    this.resize(file, Math.max(file.size, offset + bytes.length));
    file.bytes.set(bytes, offset);
  }

  private newDirectory(name: string, parent: Directory | null): Directory {
    return { kind: 'directory', inode: ++this.inodes, name, parent, children: new Map() };
  }

  /** A file whose path can't exist beside the earlier ones is left out, so opening it fails. */
  private preload(path: string, bytes: Uint8Array): void {
    try {
      for (let slash = path.indexOf('/', 1); slash >= 0; slash = path.indexOf('/', slash + 1)) {
        const end = this.locate(this.workingDirectory, path.slice(0, slash));
        if (!end.node) this.makeDirectory(end);
      }
      const end = this.locate(this.workingDirectory, path);
      if (!end.node) Object.assign(this.makeFile(end), { bytes: new Uint8Array(bytes), size: bytes.length });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  }
}

function link<Node extends FileNode>(node: Node): Node {
  node.parent?.children.set(node.name, node);
  return node;
}

function isRemoved(node: FileNode): boolean {
  return node.parent !== null && node.parent.children.get(node.name) !== node;
}

function contains(outer: FileNode, inner: Directory | null): boolean {
  return inner !== null && (inner === outer || contains(outer, inner.parent));
}

export function asDirectory(node: { kind: string } | undefined): Directory {
  if (node?.kind !== 'directory') throw new FileError(node ? 'NotDir' : 'FileNotFound');
  return node as Directory;
}

export function pathOf(node: FileNode): string {
  if (!node.parent) return '/';
  return `${node.parent.parent ? pathOf(node.parent) : ''}/${node.name}`;
}
