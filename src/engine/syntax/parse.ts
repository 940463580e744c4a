import type { ContainerDecl } from './ast.ts';
import { parseRoot } from './parser/containers.ts';
import { Cursor } from './parser/cursor.ts';
import type { SourceFile } from './source-file.ts';

export interface ParseOptions {
  /** For trusted files: a body, a prototype or a variable's expressions are parsed, and can fail, only when first read. */
  lazyBodies?: boolean;
}

/** Accepts the grammar of every supported release; `check` holds a file to one of them. Throws `ParseError`. */
export function parse(file: SourceFile, options: ParseOptions = {}): ContainerDecl {
  return parseRoot(new Cursor(file.text, 0, options.lazyBodies ?? false));
}
