/** Programs of several files, for tests. */
import type { RunRequest } from '../engine/index.ts';

export const encoded = (files: Record<string, string>): Record<string, Uint8Array> =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, new TextEncoder().encode(text)]));

export const MOVED_FILE = 'parts/moved.zig';

/** The program as a second file, which line 1 of the root imports. */
export function moved(source: string): Pick<RunRequest, 'source' | 'files'> {
  const start = source.includes('pub fn main(') ? 'pub const main = moved.main;' : 'comptime { _ = moved; }';
  return { source: `const moved = @import("${MOVED_FILE}");\n${start}\n`, files: encoded({ [MOVED_FILE]: source }) };
}
