/** Finds the files that a program imports or embeds, and nothing else on the disk. */
import type { Module, RunRequest } from '../api.ts';
import { Modules } from '../modules.ts';
import { decodeSource } from '../syntax/decode-source.ts';
import { ParseError } from '../syntax/parse-error.ts';
import { Scanner } from '../syntax/scanner.ts';
import { decodeString, fromByteString } from '../syntax/string-literal.ts';
import type { Disk } from './disk.ts';
import type { Target } from './target.ts';

export interface NamedFile {
  name: string;
  isImport: boolean;
  /** Where its string literal lies in the text. */
  start: number;
  end: number;
}

/** Reads tokens, not a tree, since a pasted fragment parses only after its repairs. */
export function namedFiles(text: string): NamedFile[] {
  const found = [];
  for (const scanner = new Scanner(text); scanner.tag !== 'eof'; scanner.next()) {
    const builtin = scanner.tag === 'builtin' && text.slice(scanner.start, scanner.end);
    if ((builtin !== '@import' && builtin !== '@embedFile') || scanner.peek(2) !== 'string') continue;
    scanner.next();
    scanner.next();
    try {
      const name = fromByteString(decodeString(text, scanner.start, scanner.end));
      found.push({ name, isImport: builtin === '@import', start: scanner.start, end: scanner.end });
    } catch (error) {
      // Compiling reports it.
      if (!(error instanceof ParseError)) throw error;
    }
  }
  return found;
}

/** Any other import names a module, or nothing. */
export const isPath = ({ name, isImport }: NamedFile): boolean => !isImport || /\.(zig|zon)$/.test(name);

export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** `source` is the root file's text. The root file itself is not among the result. */
export async function gatherFiles(disk: Disk, target: Target, source: string): Promise<Record<string, Uint8Array>> {
  const modules = new Modules(target.path, target.modules);
  const files = new Map(Object.entries(target.files ?? {}));
  const scanned = new Set([target.path]);

  async function read(path: string): Promise<Uint8Array | null> {
    const bytes = files.get(path) ?? (await disk.read(path));
    if (bytes) files.set(path, bytes);
    return bytes;
  }

  const queue: [path: string, module: Module, text: string][] = [[target.path, modules.root, source]];
  for (const [path, module, text] of queue) {
    for (const named of namedFiles(text)) {
      const { name, isImport } = named;
      if (!isPath(named) && !modules.named(module, name)) continue;
      const found = modules.locate(module, path, name);
      if (!found || scanned.has(found.path)) continue;
      const bytes = await read(found.path);
      if (!bytes || !isImport) continue;
      scanned.add(found.path);
      queue.push([found.path, found.module, textOf(bytes)]);
    }
  }
  for (const path of target.inputs ?? []) await read(path);
  return Object.fromEntries(files);
}

/** Rejects if the root file is missing, or isn't text. */
export async function loadTarget(disk: Disk, target: Target): Promise<RunRequest> {
  const { path, modules, args, testFilter } = target;
  const bytes = target.files?.[path] ?? (await disk.read(path));
  if (!bytes) throw new Error(`there is no ${path}`);
  const source = decodeSource(bytes);
  return { source, path, modules, args, testFilter, files: await gatherFiles(disk, target, source) };
}
