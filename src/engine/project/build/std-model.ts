/** The parts of std with which build scripts make names, paths and lists. */
import { folderOf, joinPath } from '../../modules.ts';
import { fromByteString, toByteString } from '../../syntax/string-literal.ts';
import type { LoadedDisk } from '../disk.ts';
import { format } from './format.ts';
import { checkLength } from './operators.ts';
import { Abort, Failure, fieldOf, listOf, stringsOf, Struct, Tag, UNKNOWN, Unknown } from './values.ts';
import type { Native, Value } from './values.ts';

const NOT_FOUND = new Failure('FileNotFound');

/** A function of strings, which leaves out its first `skipped` arguments: an element type, or an allocator. */
function onStrings(skipped: number, work: (...texts: string[]) => Value): Native {
  return (...args) => {
    const texts = args.slice(skipped).map((arg) => (typeof arg === 'bigint' ? String.fromCharCode(Number(arg)) : arg));
    return stringsOf(texts) && texts.length >= work.length ? work(...(texts as string[])) : UNKNOWN;
  };
}

export function joined(parts: Value, separator: Value): Value {
  const text = typeof separator === 'string' ? stringsOf(parts)?.join(separator) : undefined;
  checkLength(text?.length ?? 0);
  return text ?? UNKNOWN;
}

function iterator(items: Value[]): Struct {
  const next = (): Value => items.shift() ?? null;
  return new Struct({ next, first: next, peek: () => items[0] ?? null });
}

const position = (index: number): Value => (index < 0 ? null : BigInt(index));
const baseName = (path: string): string => path.replace(/\/+$/, '').replace(/^.*\//s, '');
const extension = (path: string): string => /(?<=.)\.[^.]*$/.exec(baseName(path))?.[0] ?? '';

function trim(text: string, unwanted: string, sides: 'start' | 'end' | 'both'): string {
  let [start, end] = [0, text.length];
  while (sides !== 'end' && start < end && unwanted.includes(text[start])) start++;
  while (sides !== 'start' && start < end && unwanted.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

function splitAtAny(text: string, separators: string): string[] {
  return [...separators].reduce((parts, separator) => parts.flatMap((part) => part.split(separator)), [text]);
}

export function parseVersion(text: string): Value {
  const [, major, minor, patch, pre = null, build = null] =
    /^(\d+)\.(\d+)\.(\d+)(?:-([^+]+))?(?:\+(.+))?$/.exec(text) ?? [];
  if (!major) return new Failure('InvalidVersion');
  const version: Struct = new Struct({ major: BigInt(major), minor: BigInt(minor), patch: BigInt(patch), pre, build });
  return version.define({ order: (other) => orderOfVersions(version, other) });
}

function orderOfVersions(a: Value, b: Value): Value {
  for (const part of ['major', 'minor', 'patch']) {
    const [left, right] = [fieldOf(a, part), fieldOf(b, part)];
    if (typeof left !== 'bigint' || typeof right !== 'bigint') return UNKNOWN;
    if (left !== right) return new Tag(left < right ? 'lt' : 'gt');
  }
  const [isEarly, isOtherEarly] = [a, b].map((version) => typeof fieldOf(version, 'pre') === 'string');
  return new Tag(isEarly === isOtherEarly ? 'eq' : isEarly ? 'lt' : 'gt');
}

/** Managed or not: the allocator, where there is one, comes before the argument that matters. */
function arrayList(): Struct {
  const list = new Struct({ items: [] });
  const items = (): Value => list.fields.get('items');
  const extend = (more: Value[] | null): void => {
    const old = items();
    if (!more || !Array.isArray(old)) return void list.fields.set('items', UNKNOWN);
    checkLength(old.length + more.length);
    for (const item of [...more]) old.push(item);
  };
  const append: Native = (...args) => void extend(args.slice(-1));
  const appendSlice: Native = (...args) => void extend(listOf(args.at(-1)));
  // What is written to it isn't followed.
  const print: Native = () => (extend(null), UNKNOWN);
  return list.define({ append, appendAssumeCapacity: append, appendSlice, toOwnedSlice: items, print, writer: print });
}

function stringMap(): Struct {
  const entries = new Map<Value, Value>();
  return mapOver(entries).define({ put: (...args) => void entries.set(args.at(-2), args.at(-1)) });
}

export function mapOver(entries: ReadonlyMap<Value, Value>): Struct {
  return new Struct({
    get: (key) => (typeof key === 'string' ? (entries.get(key) ?? null) : UNKNOWN),
    contains: (key) => (typeof key === 'string' ? entries.has(key) : UNKNOWN),
    keys: () => [...entries.keys()],
    values: () => [...entries.values()],
    iterator: () => iterator([...entries].map(([key_ptr, value_ptr]) => new Struct({ key_ptr, value_ptr }))),
  });
}

/** A folder of the project, under any release: the path is the one string among a method's arguments. */
export function directory(disk: LoadedDisk, folder: string): Struct {
  const onPath =
    (work: (path: string) => Value): Native =>
    (...args) => {
      const path = args.find((arg) => typeof arg === 'string');
      if (path === undefined) return UNKNOWN;
      return path.startsWith('/') ? NOT_FOUND : work(joinPath(folder, fromByteString(path)));
    };
  const entriesUnder = (inner: string, depth: number): Value[] =>
    (disk.list(joinPath(folder, inner)) ?? []).flatMap((name) => {
      const [path, isFolder] = [joinPath(inner, name), name.endsWith('/')];
      const [basename, kind] = [toByteString(baseName(name)), new Tag(isFolder ? 'directory' : 'file')];
      const entry = new Struct({ name: basename, basename, path: toByteString(path), kind });
      return [entry, ...(isFolder && depth > 0 && !name.startsWith('.') ? entriesUnder(path, depth - 1) : [])];
    });
  const exists = (path: string): boolean =>
    path === '' || (disk.list(folderOf(path)) ?? []).some((name) => baseName(name) === baseName(path));
  const openDir = onPath((path) => (disk.list(path)?.length || exists(path) ? directory(disk, path) : NOT_FOUND));
  const access = onPath((path) => (exists(path) ? new Struct() : NOT_FOUND));
  const iterate = (): Value => iterator(entriesUnder('', 0));
  return new Struct({
    openDir,
    openIterableDir: openDir,
    access,
    statFile: access,
    openFile: access,
    iterate,
    iterateAssumeFirstIteration: iterate,
    walk: () => iterator(entriesUnder('', 8)),
    readFileAlloc: onPath((path) => contentsAt(disk, path) ?? NOT_FOUND),
  });
}

export function contentsAt(disk: LoadedDisk, path: string): string | null {
  const bytes = disk.read(path);
  return bytes && Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

function sortInPlace(call: (callee: Value, args: Value[]) => Value): Native {
  return (_type, items, context, isLess) => {
    const order = (a: Value, b: Value): number => Number(call(isLess, [context, a, b]) === true);
    if (Array.isArray(items)) items.sort((a, b) => order(b, a) - order(a, b));
    return undefined;
  };
}

export function abortWith(message: Value): never {
  throw new Abort(typeof message === 'string' ? fromByteString(message).trim() : 'it panics');
}

/** By their paths under `std`. A generic type's path ends in `()`. Names that are alike are separated by spaces. */
export function stdModel(disk: LoadedDisk, call: (callee: Value, args: Value[]) => Value): Map<string, Value> {
  const members = (types: string): string =>
    types.replace(/\S+/g, (type) => ['init', 'initCapacity', 'empty'].map((name) => `${type}().${name}`).join(' '));
  const model: Record<string, Value> = {
    'mem.eql': onStrings(1, (a, b) => a === b),
    'mem.lessThan': onStrings(1, (a, b) => a < b),
    'mem.order': onStrings(1, (a, b) => new Tag(a < b ? 'lt' : a > b ? 'gt' : 'eq')),
    'mem.startsWith': onStrings(1, (text, start) => text.startsWith(start)),
    'mem.endsWith': onStrings(1, (text, end) => text.endsWith(end)),
    'mem.indexOf mem.indexOfScalar mem.find mem.findScalar': onStrings(1, (text, part) => position(text.indexOf(part))),
    'mem.lastIndexOf mem.lastIndexOfScalar mem.findLast mem.findScalarLast': onStrings(1, (text, part) =>
      position(text.lastIndexOf(part)),
    ),
    'mem.count': onStrings(1, (text, part) => BigInt(text.split(part).length - 1)),
    'mem.trim': onStrings(1, (text, unwanted) => trim(text, unwanted, 'both')),
    'mem.trimLeft mem.trimStart': onStrings(1, (text, unwanted) => trim(text, unwanted, 'start')),
    'mem.trimRight mem.trimEnd': onStrings(1, (text, unwanted) => trim(text, unwanted, 'end')),
    'mem.split mem.splitSequence mem.splitScalar': onStrings(1, (text, at) => iterator(text.split(at))),
    'mem.tokenize mem.tokenizeAny mem.tokenizeScalar': onStrings(1, (text, at) =>
      iterator(splitAtAny(text, at).filter(Boolean)),
    ),
    'mem.replaceOwned': onStrings(2, (text, old, fresh) => joined(text.split(old), fresh)),
    'mem.concat': (_allocator, _type, parts) => joined(parts, ''),
    'mem.join': (_allocator, separator, parts) => joined(parts, separator),
    'mem.sort mem.sortUnstable sort.block sort.heap sort.insertion sort.pdq': sortInPlace(call),
    'fmt.comptimePrint': format,
    'fmt.allocPrint fmt.allocPrintZ fmt.bufPrint fmt.bufPrintZ': (_room, template, args) => format(template, args),
    'fmt.parseInt fmt.parseUnsigned': (_type, text, base) => {
      if (typeof text !== 'string' || (base !== 10n && base !== 0n)) return UNKNOWN;
      return /^-?\d{1,40}$/.test(text) ? BigInt(text) : new Failure('InvalidCharacter');
    },
    'math.maxInt': (type) => {
      const [, sign, bits] = /^([iu])(\d\d?|size)$/.exec((type instanceof Unknown && type.name) || '') ?? [];
      return sign ? (1n << BigInt((Number(bits) || 64) - Number(sign === 'i'))) - 1n : UNKNOWN;
    },
    'fs.path.join Io.Dir.path.join': (_allocator, parts) => joined(parts, '/'),
    'fs.path.basename Io.Dir.path.basename': onStrings(0, baseName),
    'fs.path.dirname Io.Dir.path.dirname': onStrings(0, (path) => /^(.+)\/[^/]+\/*$/s.exec(path)?.[1] ?? null),
    'fs.path.extension Io.Dir.path.extension': onStrings(0, extension),
    'fs.path.stem Io.Dir.path.stem': onStrings(0, (path) => baseName(path).replace(/(?<=.)\.[^.]*$/, '')),
    'fs.path.sep_str Io.Dir.path.sep_str': '/',
    'fs.cwd Io.Dir.cwd': () => directory(disk, ''),
    'SemanticVersion.parse': onStrings(0, parseVersion),
    'SemanticVersion.order': orderOfVersions,
    'process.getEnvVarOwned': () => new Failure('EnvironmentVariableNotFound'),
    'process.hasEnvVar process.hasEnvVarConstant': () => false,
    'posix.getenv os.getenv': () => null,
    'debug.panic process.fatal zig.fatal': (template, args) => abortWith(format(template, args)),
    'process.exit posix.exit os.exit process.abort': () => abortWith('it exits'),
    [members('ArrayList ArrayListUnmanaged array_list.Managed')]: arrayList,
    [members('StringHashMap StringArrayHashMap StringHashMapUnmanaged StringArrayHashMapUnmanaged')]: stringMap,
  };
  return new Map(
    Object.entries(model).flatMap(([names, value]) => names.split(' ').map((name) => [`std.${name}`, value] as const)),
  );
}

/** The member of an enum such as `std.builtin.OptimizeMode`, which compares equal to a literal. */
export function stdEnumMember({ name: type }: Unknown, name: string): Tag | null {
  return /^std\.(builtin\.(Optimize)?Mode|log\.Level|Target\.(Os\.Tag|Cpu\.Arch))$/.test(type ?? '')
    ? new Tag(name)
    : null;
}
