/** The lines of a program's files, for answers and pictures to name and quote. */
import { fileLabel, type Place, type Prose } from '../engine/index.ts';

export interface Listing {
  /** The root file's text. */
  code: string;
  /** The texts of the other files, by the names that places give them. */
  texts?: Readonly<Record<string, string>>;
}

/** Empty if the text isn't at hand. */
export function textAt({ code, texts = {} }: Listing, { file, line }: Place): string {
  const text = file === undefined ? code : Object.hasOwn(texts, file) ? texts[file] : '';
  return text.split('\n')[line - 1]?.trim() ?? '';
}

/** The number, to follow the word `line`, and the file. `rootFile` is left out where there is only that. */
export function lineAndFile({ line, file }: Place, rootFile: string | undefined): Prose {
  const path = file ?? rootFile;
  return path === undefined ? [`${line}`] : [`${line} of `, { code: fileLabel(path) }];
}
