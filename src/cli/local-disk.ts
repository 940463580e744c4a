/** A project's folder on this machine. Nothing is read outside it and the folders that were admitted. */
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Disk } from '../engine/project/index.ts';

const PACKAGE = /^zig-pkg\/([^/]+)/;
/** All that the program's own disk holds. */
const LARGEST_FILE = 64 << 20;

/** Enough to make the same disk in another thread. */
export interface DiskLayout {
  top: string;
  /** Real paths. */
  admitted: string[];
}

/** Null for whatever the system refuses. */
function attempt<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch {
    return null;
  }
}

function isWithin(folder: string, path: string): boolean {
  const rest = relative(folder, path);
  return rest.split(sep)[0] !== '..' && !isAbsolute(rest);
}

/** Where releases before 0.16 unpack what they fetch. */
function globalPackages(): string {
  const { ZIG_GLOBAL_CACHE_DIR, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  return join(ZIG_GLOBAL_CACHE_DIR || join(LOCALAPPDATA || XDG_CACHE_HOME || join(homedir(), '.cache'), 'zig'), 'p');
}

export class LocalDisk implements Disk {
  /** Files that are there, and weren't read, each with the reason. */
  readonly refused = new Map<string, string>();

  constructor(readonly layout: DiskLayout) {}

  static at(top: string): LocalDisk {
    const disk = new LocalDisk({ top: resolve(top), admitted: [] });
    disk.admit('');
    return disk;
  }

  admit(folder: string): void {
    const real = this.realPath(folder);
    if (real !== null && !this.layout.admitted.includes(real)) this.layout.admitted.push(real);
  }

  read(path: string): Promise<Uint8Array | null> {
    const real = this.realPath(path);
    const stats = real === null ? null : attempt(() => statSync(real));
    if (real === null || !stats?.isFile()) return Promise.resolve(null);
    const refusal = this.isAdmitted(real)
      ? stats.size > LARGEST_FILE && 'it is over 64 MiB'
      : 'it lies outside the project';
    const bytes = refusal ? null : attempt(() => readFileSync(real));
    if (!bytes) this.refused.set(path, refusal || 'the system refuses it');
    return Promise.resolve(bytes);
  }

  list(folder: string): Promise<string[] | null> {
    const real = this.realPath(folder);
    const entries = real !== null && this.isAdmitted(real) && attempt(() => readdirSync(real, { withFileTypes: true }));
    return Promise.resolve(entries ? entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : '')) : null);
  }

  /** Whether there is such a file or folder, and it may be read. */
  has(path: string): boolean {
    const real = this.realPath(path);
    return real !== null && this.isAdmitted(real);
  }

  private isAdmitted(real: string): boolean {
    return this.layout.admitted.some((folder) => isWithin(folder, real));
  }

  private realPath(path: string): string | null {
    const own = attempt(() => realpathSync(resolve(this.layout.top, path)));
    if (own !== null || !PACKAGE.test(path)) return own;
    return attempt(() => realpathSync(join(globalPackages(), path.replace(PACKAGE, '$1'))));
  }
}
