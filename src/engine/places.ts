/** Lines in a program of several files. */
import type { FileLine } from './report.ts';
import { OVERLAY_FOLDER } from './stdlib/paths.ts';

/** `file` is left out for the root file. */
export interface Place {
  line: number;
  file?: string;
}

/** The `visit`th step at a place, counting from 1. */
export interface Visit extends Place {
  visit: number;
}

const STD_SCHEME = 'std:';

/** What places call a file of std or an overlay, by the path that a `StdSource` knows it by. */
export const stdFileAt = (path: string): string => STD_SCHEME + path;

/** Null for a file of the user's. */
export function stdPathOf(file: string | undefined): string | null {
  return file?.startsWith(STD_SCHEME) ? file.slice(STD_SCHEME.length) : null;
}

export const isOverlay = (file: string | undefined): boolean => stdPathOf(file)?.startsWith(OVERLAY_FOLDER) ?? false;

/** A file's name as the reader is shown it. */
export function fileLabel(file: string): string {
  const path = stdPathOf(file);
  return path === null ? file : `std/${path}`;
}

/** The real place of a finding, a moment, a stop or a diagnostic. `files` are those of its report or its run. */
export function placeOf({ line, at }: { line: number; at?: FileLine }, files: readonly string[] | undefined): Place {
  return at && (files ? at.file !== files[0] : stdPathOf(at.file) !== null)
    ? { line: at.line, file: at.file }
    : { line };
}

export const isSamePlace = (one: Place, other: Place): boolean => one.line === other.line && one.file === other.file;
