/** How a sentence names a line. */
import type { Program } from '../ir/program.ts';
import { stemOf } from '../modules.ts';
import { fileLabel, isOverlay } from '../places.ts';
import { code, say, type Prose } from '../prose.ts';
import type { FileLine } from '../report.ts';

interface Setting {
  readonly machine: { readonly program: Program };
}

/** With its file, unless the reader is in that file already. */
export function lineSeenFrom(from: FileLine | null, { file, line }: FileLine, word = 'line'): Prose {
  if (file === from?.file || line === 0) return say`${word} ${line}`;
  return say`${word} ${line} of ${isOverlay(file) ? say`wherebytes' own <${stemOf(file)}.zig>` : code(fileLabel(file))}`;
}

/** For a sentence that is read anywhere: with its file, if the program has several. */
export function lineLabel({ machine: { program } }: Setting, site: FileLine, word = 'line'): Prose {
  return lineSeenFrom(program.imports.size === 0 ? { file: program.rootFile, line: 0 } : null, site, word);
}
