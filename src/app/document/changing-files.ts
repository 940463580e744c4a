/** Adding, renaming and removing the program's files. An Undo never takes back what was typed since. */
import { freeName, shareFile } from '../../share/files.ts';
import { notify, offerUndo } from '../ui/notices.tsx';
import { edit, open } from './editing.ts';
import { newFile, rootName, type ZigFile } from './files.ts';
import { currentSnippet } from './snippets.ts';
import { getDocument, type InputFile } from './state.ts';

const filesNow = (): InputFile[] => getDocument().program.files;

const isTaken = (name: string): boolean => name === rootName() || filesNow().some((file) => file.name === name);

export function addFile(name: string, content: InputFile['content']): void {
  edit({ files: [...filesNow(), newFile(freeName(name, isTaken), content)] });
}

/** Imports are relative to the importing file. */
export const addZigFile = (): void => addFile(rootName().replace(/[^/]*$/, 'other.zig'), '');

export function removeFile(file: InputFile): void {
  const index = filesNow().indexOf(file);
  edit({ files: filesNow().toSpliced(index, 1) });
  offerUndo(`Removed ${file.name}.`, () =>
    edit({ files: filesNow().toSpliced(index, 0, { ...file, name: freeName(file.name, isTaken) }) }),
  );
}

/** Without an id, the root file. Returns the name that it had, if it could be renamed. */
function setName(id: number | undefined, name: string): string | undefined {
  const old = id === undefined ? rootName() : filesNow().find((file) => file.id === id)?.name;
  if (old === undefined || old === name) return undefined;
  if (isTaken(name)) return void notify(`There is a file called ${name} already.`);
  const { modules } = getDocument().program;
  const entries = Object.entries(modules ?? {});
  edit({
    ...(id === undefined
      ? { path: name }
      : { files: filesNow().map((file) => (file.id === id ? { ...file, name } : file)) }),
    modules:
      modules &&
      Object.fromEntries(
        entries.map(([key, module]) => [key, module.path === old ? { ...module, path: name } : module]),
      ),
  });
  return old;
}

export function renameFile(id: number | undefined, name: string): void {
  const old = setName(id, name);
  if (old !== undefined) offerUndo(`Renamed ${old} to ${name}.`, () => setName(id, old));
}

/** The root file takes its place among the others. */
export function makeRoot({ name, content }: ZigFile): void {
  const { code, files = [], ...snippet } = currentSnippet();
  const others = files.map((file) => (file.name === name ? shareFile(rootName(), code) : file));
  const anew = { test: undefined, intoStd: undefined, lesson: undefined };
  open(name, { ...snippet, ...anew, code: content, path: name, files: others }, { isOwn: true });
}
