/** Where a project's files come from. Paths are relative to its top folder, with forward slashes. */
export interface Disk {
  /** Null if there is no such file, or if it may not be read. */
  read(path: string): Promise<Uint8Array | null>;
  /** The names in a folder, each subfolder's ending in `/`. `''` is the top. Null or none if there is no such folder. */
  list(folder: string): Promise<string[] | null>;
  /** Says that `build.zig.zon` names this folder as a dependency, before anything in it is read. */
  admit?(folder: string): void;
}

class NotLoaded extends Error {
  constructor(readonly loading: Promise<unknown>) {
    super('a file must be loaded first');
  }
}

/** Lets work that can't wait read a disk. The work is begun again after each file that it had to wait for. */
export class LoadedDisk {
  private readonly files = new Map<string, Uint8Array | null>();
  private readonly folders = new Map<string, string[] | null>();

  constructor(private readonly disk: Disk) {}

  async attempt<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        await error.loading;
      }
    }
  }

  read(path: string): Uint8Array | null {
    return loaded(this.files, path, () => this.disk.read(path));
  }

  list(folder: string): string[] | null {
    return loaded(this.folders, folder, async () => (await this.disk.list(folder))?.toSorted() ?? null);
  }

  admit(folder: string): void {
    this.disk.admit?.(folder);
  }
}

function loaded<Content>(known: Map<string, Content>, path: string, load: () => Promise<Content>): Content {
  const content = known.get(path);
  if (content === undefined) throw new NotLoaded(load().then((found) => known.set(path, found)));
  return content;
}
