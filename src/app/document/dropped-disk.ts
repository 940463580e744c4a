/** What was dropped or picked, as a disk. A dropped folder is read only as far as it is asked about. */
import { type Disk, folderOf, joinPath, pathWithin } from '../../engine/project/index.ts';

const LARGEST_FILE = 4 << 20;

export async function bytesOf(file: File, most = LARGEST_FILE): Promise<Uint8Array> {
  if (file.size > most) throw new Error(`${file.name} is larger than ${most >> 20} MiB`);
  return new Uint8Array(await file.arrayBuffer());
}

/** The browser gives them a hundred at a time. */
async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, all] = [folder.createReader(), [] as FileSystemEntry[]];
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return all;
    all.push(...more);
  }
}

export function diskOfEntries(top: FileSystemEntry[]): Disk {
  const folders = new Map([['', top]]);
  async function find(path: string): Promise<FileSystemEntry | undefined> {
    const folder = folderOf(path);
    if (pathWithin('', path) === null) return undefined;
    return (await listed(folder))?.find(({ name }) => joinPath(folder, name) === path);
  }
  async function listed(path: string): Promise<FileSystemEntry[] | undefined> {
    const entry = folders.has(path) ? undefined : await find(path);
    if (entry?.isDirectory) folders.set(path, await entriesIn(entry as FileSystemDirectoryEntry));
    return folders.get(path);
  }
  return {
    async read(path) {
      const entry = path === '' ? undefined : await find(path);
      if (!entry?.isFile) return null;
      return bytesOf(await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
    },
    list: async (path) => (await listed(path))?.map(({ name, isDirectory }) => name + (isDirectory ? '/' : '')) ?? null,
  };
}

/** The files of a folder that was picked. */
export function diskOfFiles(files: File[]): Disk {
  const byPath = new Map(files.map((file) => [file.webkitRelativePath, file]));
  return {
    read: async (path) => (byPath.has(path) ? bytesOf(byPath.get(path)!) : null),
    list: async (folder) => [
      ...new Set([...byPath.keys()].flatMap((path) => pathWithin(folder, path)?.replace(/\/.*/s, '/') ?? [])),
    ],
  };
}

/** Starts at the project's folder. Others that came with it may be its dependencies. */
export async function projectOn(disk: Disk): Promise<{ name: string; disk: Disk }> {
  const names = (await disk.list('')) ?? [];
  const folders = names.every((name) => name.endsWith('/')) ? names : [];
  const holding = async (file: string): Promise<string[]> => {
    const contents = await Promise.all(folders.map((folder) => disk.read(joinPath(folder, file))));
    return folders.filter((_, index) => contents[index]);
  };
  const likely = [...(await holding('src/main.zig')), ...(await holding('build.zig'))];
  const top = joinPath('', (folders.length === 1 ? folders[0] : likely.at(0)) ?? '');
  return {
    name: top || 'these files',
    disk: { read: (path) => disk.read(joinPath(top, path)), list: (path) => disk.list(joinPath(top, path)) },
  };
}
