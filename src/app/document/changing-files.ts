/** Adding, renaming and removing the program's files. An Undo never takes back what was typed since. */
import { plural } from '../../engine/index.ts';
import { followMove } from '../../engine/project/index.ts';
import { freeName, shareFile } from '../../share/files.ts';
import { notify, offerUndo } from '../ui/notices.tsx';
import { edit, open } from './editing.ts';
import { newFile, rootName, type ZigFile, zigFiles } from './files.ts';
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

/** The texts of Zig, by the ids of their files. The root file has none. */
type Texts = Map<number | undefined, string>;

const nameOf = (id: number | undefined): string | undefined =>
  id === undefined ? rootName() : filesNow().find((file) => file.id === id)?.name;

const textsNow = (): Texts =>
  new Map([[undefined, getDocument().program.source], ...zigFiles().map(({ id, content }) => [id, content] as const)]);

/** Those that must change for their imports to follow the move. */
function textsAfter(from: string, to: string): Texts {
  const move = { from, to, paths: new Set([rootName(), ...filesNow().map(({ name }) => name)]) };
  const changed: Texts = new Map();
  for (const [id, text] of textsNow()) {
    const followed = followMove(text, nameOf(id)!, move);
    if (followed !== text) changed.set(id, followed);
  }
  return changed;
}

/** Whether the name was free. */
function setName(id: number | undefined, old: string, name: string, texts: Texts): boolean {
  if (isTaken(name)) {
    notify(`There is a file called ${name} already.`);
    return false;
  }
  const { source, path, modules } = getDocument().program;
  const entries = Object.entries(modules ?? {});
  edit({
    source: texts.get(undefined) ?? source,
    path: id === undefined ? name : path,
    files: filesNow().map((file) => ({
      ...file,
      name: file.id === id ? name : file.name,
      content: texts.get(file.id) ?? file.content,
    })),
    modules:
      modules &&
      Object.fromEntries(
        entries.map(([key, module]) => [key, module.path === old ? { ...module, path: name } : module]),
      ),
  });
  return true;
}

/** Without an id, the root file. */
export function renameFile(id: number | undefined, name: string): void {
  const old = nameOf(id);
  if (old === undefined || old === name) return;
  const [before, after] = [textsNow(), textsAfter(old, name)];
  if (!setName(id, old, name, after)) return;
  const imports = after.size > 0 ? `, and changed the paths in ${plural(after.size, 'file')}` : '';
  offerUndo(`Renamed ${old} to ${name}${imports}.`, () => {
    const current = nameOf(id);
    if (current === undefined) return;
    const [now, back] = [textsNow(), textsAfter(current, old)];
    const texts: Texts = new Map();
    // An import that led nowhere until the renaming was not changed, and isn't now.
    for (const [each, text] of after) {
      const restored = now.get(each) === text ? before.get(each) : back.get(each);
      if (restored !== undefined) texts.set(each, restored);
    }
    setName(id, current, old, texts);
  });
}

/** The root file takes its place among the others. */
export function makeRoot({ name, content }: ZigFile): void {
  const { code, files = [], ...snippet } = currentSnippet();
  const others = files.map((file) => (file.name === name ? shareFile(rootName(), code) : file));
  const anew = { test: undefined, intoStd: undefined, lesson: undefined };
  open(name, { ...snippet, ...anew, code: content, path: name, files: others }, { isOwn: true });
}
