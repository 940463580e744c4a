/** The program's files of Zig. As in a snapshot, each goes by its path, and the root file by none. */
import { fileLabel, rootPathOf } from '../../engine/index.ts';
import { baseOf } from '../../share/files.ts';
import { getDocument, type InputFile, type Program } from './state.ts';

export type FileName = string | undefined;

export interface ZigFile extends InputFile {
  content: string;
}

export const hasZigName = ({ name }: { name: string }): boolean => name.endsWith('.zig');

export const rootName = (program = getDocument().program): string => rootPathOf(program);

export const baseName = (file: string): string => baseOf(fileLabel(file));

/** Those beside the root file, which have tabs. Of two with one name, the program sees the later. */
export function zigFiles(program = getDocument().program): ZigFile[] {
  if (!found.has(program)) found.set(program, findZigFiles(program));
  return found.get(program)!;
}

/** Each tab asks at each step. */
const found = new WeakMap<Program, ZigFile[]>();

function findZigFiles(program: Program): ZigFile[] {
  const byName = new Map(program.files.map((file) => [file.name, file]));
  byName.delete(rootName(program));
  return [...byName.values()].filter((file): file is ZigFile => hasZigName(file) && typeof file.content === 'string');
}

/** Undefined if the program has no such file. */
export function textOf(file: FileName, program: Program = getDocument().program): string | undefined {
  return file === undefined ? program.source : zigFiles(program).find(({ name }) => name === file)?.content;
}

/** Those beside the root file, by path. */
export const otherTexts = (program: Program): Record<string, string> =>
  Object.fromEntries(zigFiles(program).map(({ name, content }) => [name, content]));

let lastId = 0;

export function newFile(name: string, content: InputFile['content']): InputFile {
  return { id: ++lastId, name, content };
}

/** The program's files, some with new texts. */
export function filesWith(texts: Record<string, string>): InputFile[] {
  const tabbed: InputFile[] = zigFiles().filter(({ name }) => Object.hasOwn(texts, name));
  return getDocument().program.files.map((file) =>
    tabbed.includes(file) ? { ...file, content: texts[file.name] } : file,
  );
}
