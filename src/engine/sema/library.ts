/** What sema needs from whoever supplies the source files. */
import type { Release } from '../report.ts';
import type { ContainerDecl } from '../syntax/ast.ts';
import type { SourceFile } from '../syntax/index.ts';

export interface ParsedFile {
  readonly source: SourceFile;
  readonly root: ContainerDecl;
  /** For a file of std or an overlay: what places call it. */
  readonly place?: string;
  /** The text with the bodies that its pack set aside. It can throw `FileNeeded`. */
  readonly wholeText?: () => string;
}

/**
 * An overlay's declarations join those of the std file of the same path, and take precedence.
 * - One named `@"Outer.name"` joins the container declared in (or returned by) `Outer`, as `name`.
 * - The declaration that it replaces stays reachable there as `@"std.name"`.
 * - Its fields, if it has any, replace the file's.
 */
export interface Library {
  /** Null if std has no such file. Throws `FileNeeded` if it must be loaded first. */
  file(path: string): ParsedFile | null;
  /** A path that has only an overlay is a file of ours. */
  hostOverlay(path: string): ParsedFile | null;
  /** Seen from the user's code only; the first in the list takes precedence. */
  legacyOverlays(path: string, release: Release): readonly ParsedFile[];
  /** What `@import("builtin")` gives. */
  builtinModule(isTest: boolean, release: Release): ParsedFile;
}

/** Thrown through sema and the machine, which stay usable: load the file and try again. */
export class FileNeeded extends Error {
  constructor(readonly path: string) {
    super(`std/${path} is not loaded`);
  }
}
