/** How a sentence names a line. */
import type { Program } from '../ir/program.ts';
import { fileLabel } from '../places.ts';
import { say, type Prose } from '../prose.ts';
import type { FileLine } from '../report.ts';

interface Setting {
  readonly machine: { readonly program: Program };
}

/** With its file, unless the reader is in that file already. */
export function lineSeenFrom(from: FileLine | null, { file, line }: FileLine, word = 'line'): Prose {
  return file === from?.file || line === 0 ? say`${word} ${line}` : say`${word} ${line} of <${fileLabel(file)}>`;
}

/** For a sentence that is read anywhere: with its file, if the program has several. */
export function lineLabel({ machine: { program } }: Setting, site: FileLine, word = 'line'): Prose {
  return lineSeenFrom(program.imports.size === 0 ? { file: program.rootFile, line: 0 } : null, site, word);
}
