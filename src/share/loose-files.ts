/** Makes a program of files that came without their folders: posted, or picked one by one. */
import { rootPathOf, type RunRequest } from '../engine/index.ts';
import { folderOf, joinPath, loadTarget, namedFiles, readProject } from '../engine/project/index.ts';
import { baseOf, shareFile, textOrBytes } from './files.ts';
import { type Snippet, unlessEmpty } from './snippet.ts';

export interface LooseFile {
  name: string;
  content: string | Uint8Array;
}

const codeOf = ({ name, content }: LooseFile): string | null =>
  name.endsWith('.zig') && name !== 'build.zig' && typeof content === 'string' ? content : null;

export const hasMain = (code: string): boolean => /^\s*(?:pub )?fn main\s*\(/m.test(code);

export function snippetOfRequest({ source, files = {}, modules, args, testFilter, ...request }: RunRequest): Snippet {
  const shared = Object.entries(files).map(([name, bytes]) => shareFile(name, textOrBytes(bytes)));
  const path = rootPathOf(request);
  return {
    code: source,
    path: path === 'main.zig' ? undefined : path,
    modules,
    args: unlessEmpty(args),
    testFilter: unlessEmpty(testFilter),
    files: unlessEmpty(shared),
  };
}

/** The first with a `main`; else one that no other imports, with tests if possible. */
function chooseRoot(files: LooseFile[]): LooseFile | undefined {
  const sources = files.filter((file) => codeOf(file) !== null);
  const imported = sources.flatMap((file) => namedFiles(codeOf(file)!).map(({ name }) => baseOf(name)));
  const rank = (file: LooseFile): number =>
    (hasMain(codeOf(file)!) ? 4 + Number(baseOf(file.name) === 'main.zig') * 4 : 0) +
    Number(!imported.includes(baseOf(file.name))) * 2 +
    Number(!hasMain(codeOf(file)!) && /^test\b/m.test(codeOf(file)!));
  return sources.sort((a, b) => rank(b) - rank(a)).at(0);
}

/** Moves each file to where an import looks for it. A file that is imported by its stem becomes a module. */
function placeByImports(root: LooseFile, files: LooseFile[]): RunRequest['modules'] {
  const placed = new Set([root]);
  const modules = new Map<string, { path: string }>();
  for (const importer of placed) {
    for (const { name, isImport } of namedFiles(codeOf(importer) ?? '')) {
      if (['std', 'builtin', 'root'].includes(name)) continue;
      const isModule = isImport && !name.includes('.');
      const path = joinPath(folderOf(importer.name), isModule ? `${name}.zig` : name);
      const file =
        files.find((each) => each.name === path) ??
        files.find((each) => !placed.has(each) && baseOf(each.name) === baseOf(path));
      if (!file) continue;
      if (isModule) modules.set(name, { path: file.name });
      else file.name = path;
      placed.add(file);
    }
  }
  return modules.size > 0 ? Object.fromEntries(modules) : undefined;
}

const bytesOf = ({ content }: LooseFile): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

/** Null if there is no `build.zig` among them, or it leads to none of them. */
async function followBuild(files: LooseFile[]): Promise<RunRequest | null> {
  const contents = new Map(files.map((file) => [file.name, bytesOf(file)]));
  if (!contents.has('build.zig')) return null;
  const disk = { read: async (path: string) => contents.get(path) ?? null, list: async () => null };
  const { programs, tests } = await readProject(disk);
  const target = [...programs, ...tests].find(({ path }) => contents.has(path));
  return target ? loadTarget(disk, target) : null;
}

/** Every file is kept, used or not. Rejects if none is Zig. */
export async function snippetOfFiles(given: readonly LooseFile[]): Promise<Snippet> {
  const files = given.map((file) => ({ ...file }));
  let request = await followBuild(files);
  if (!request) {
    const root = chooseRoot(files);
    if (!root) throw new Error('there is no program of Zig among them');
    request = { source: codeOf(root)!, path: root.name, modules: placeByImports(root, files) };
  }
  const others = files.filter(({ name }) => name !== request.path).map((file) => [file.name, bytesOf(file)] as const);
  return snippetOfRequest({ ...request, files: { ...Object.fromEntries(others), ...request.files } });
}
