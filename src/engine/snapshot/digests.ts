/** Sums up std's values, which start folded to that. */
import { formatCount, plural } from '../counts.ts';
import { Pointer, pointerOfSlice, Slice } from '../memory/datum.ts';
import { coreOf, isSlotUsed, MAP_COLUMNS, standardHandleName, whole, type Member } from '../stdlib/known/fields.ts';
import { hasPlainFields, stdKind, type StdKind } from '../stdlib/known/kinds.ts';
import { measure, type Measures, type ValueReader } from '../stdlib/known/measures.ts';
import type { Contents } from '../trace/contents.ts';
import { pointerIn } from '../types/classify.ts';
import { U8 } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import { entriesIn } from './map-entries.ts';
import { quoted } from './notation.ts';
import type { Picture } from './picture.ts';
import type { Digest, PointerView, RecordView, ValuePath, ValueView } from './views.ts';

const MAX_DIGITS = 40;

/** `picture` tells what is alive behind a pointer. */
function readerOf(contents: Contents, picture: Picture): ValueReader {
  const pointerAt = (member: Member | null): unknown => {
    const type = member && pointerIn(member.type);
    return type && pointerOfSlice(contents.read(member.offset, type));
  };
  return {
    integer(member) {
      const datum = member && contents.read(member.offset, member.type);
      const integer = datum instanceof Slice ? datum.length : datum;
      return typeof integer === 'object' ? undefined : BigInt(integer);
    },
    isNull: (member) => pointerAt(member) === 0,
    constantBehind(member) {
      const pointer = pointerAt(member);
      const block = pointer instanceof Pointer ? pointer.block.real : picture.blockAt(Number(pointer));
      return block?.cell ?? undefined;
    },
    integerBehind(member, distance, size) {
      const pointer = pointerAt(member);
      const address = pointer instanceof Pointer ? pointer.address : Number(pointer);
      const block = pointer instanceof Pointer ? pointer.block.real : picture.blockAt(address);
      if (!block?.contains(address + distance, size)) return undefined;
      const bytes = picture.contentsOf(block).bytes(address + distance - block.address, size);
      return bytes.includes(null) ? undefined : bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte!), 0n);
    },
  };
}

function shortened(integer: string): string {
  const digits = integer.length - Number(integer.startsWith('-'));
  return digits > MAX_DIGITS ? `${integer.slice(0, 12 + integer.length - digits)}… (${digits} digits)` : integer;
}

/** A list's length is its slice's, which the pointer shows. */
function wordsFor(core: StdKind | null, measures: Measures): string[] {
  const { length, capacity, used, buffered, waiting, isEmpty, allocator, handle, integer } = measures;
  return [
    length !== undefined && core === 'hash-map' && plural(length, 'entry', 'entries'),
    length !== undefined &&
      (core === 'multi-list' || core === 'array-hash-map' || core === 'big-integer') &&
      `len ${formatCount(length)}`,
    capacity !== undefined && `capacity ${formatCount(capacity)}`,
    used !== undefined && `${plural(used, 'byte')} used`,
    buffered !== undefined && `${plural(buffered, 'byte')} ${core === 'reader' ? 'unread' : 'in the buffer'}`,
    waiting && `"${quoted(waiting)}${waiting.length === buffered ? '' : '…'}"`,
    isEmpty && 'empty',
    allocator,
    handle !== undefined &&
      (core === 'file' || core === 'directory') &&
      (standardHandleName(handle) ?? `handle ${handle}`),
    integer !== undefined && `= ${shortened(integer)}`,
  ].filter((words) => typeof words === 'string');
}

function pointerAt(record: RecordView, member: Member | null | undefined): PointerView | undefined {
  let view: ValueView | undefined = member ? record : undefined;
  for (const name of member?.path ?? [])
    view = view?.kind === 'record' ? view.fields.find((field) => field.name === name)?.value : undefined;
  return view?.kind === 'pointer' ? view : undefined;
}

function firstAimedPointer(view: ValueView): ValuePath | null {
  if (view.kind === 'pointer') return view.target && [];
  for (const { name, value } of view.kind === 'record' ? view.fields : []) {
    const rest = firstAimedPointer(value);
    if (rest) return [name, ...rest];
  }
  return null;
}

function entriesOf(kind: StdKind, pointer: PointerView, measures: Measures, picture: Picture): Partial<Digest> {
  const storage = picture.drawn.get(pointer.target?.block ?? 0);
  const { length = 0, capacity = 0 } = measures;
  if ((kind !== 'hash-map' && kind !== 'array-hash-map') || storage?.value.kind !== 'record') return {};
  const start = Number(pointer.address) - storage.block.address;
  const slots = kind === 'hash-map' ? capacity : length;
  if (start + slots > storage.block.size) return {};
  const isUsed = (slot: number): boolean => {
    const metadata = kind === 'hash-map' ? storage.builder.contents.read(start + slot, U8) : null;
    return metadata === null || (typeof metadata === 'number' && isSlotUsed(metadata));
  };
  const entries = entriesIn(storage, MAP_COLUMNS[kind], slots, isUsed, picture);
  return { entries, omittedEntries: Math.max(length - entries.length, 0) };
}

/** Its bytes are slots of a hash table, which would say nothing as numbers. */
function showAsIndex(pointer: PointerView | undefined, picture: Picture): void {
  const drawn = pointer?.target && picture.drawn.get(pointer.target.block);
  if (!drawn?.block.allocation) return;
  const { offset, size } = drawn.value;
  drawn.value = { kind: 'record', form: 'struct', type: 'index', fields: [], digest: { facts: [] }, offset, size };
  pointer!.target = { block: drawn.block.id, path: [] };
}

const withoutBlanks = (measures: Measures): Measures =>
  Object.fromEntries(Object.entries(measures).filter(([, value]) => value !== undefined));

/** For one of std's values in `contents`, once the picture has aimed its pointers. */
export function digestOf(type: Type, view: RecordView, contents: Contents, picture: Picture): Digest | undefined {
  const kind = stdKind(type);
  if (hasPlainFields(type) || view.form === 'union') return undefined;
  if (!kind) {
    const pointer = firstAimedPointer(view);
    const { handle } = measure(whole(type, view.offset), readerOf(contents, picture));
    return { facts: [], ...(pointer && { pointer }), ...(handle !== undefined && { measures: { handle } }) };
  }
  const value = whole(type, view.offset);
  const { contents: member, index, ...measures } = measure(value, readerOf(contents, picture));
  const pointer = pointerAt(view, member);
  // What was read from freed memory would pass for the contents.
  if (pointer?.state !== 'valid' && pointer?.state !== 'opaque') measures.integer = measures.waiting = undefined;
  // It stands for the whole storage, not for whichever column comes first.
  if ((kind === 'multi-list' || kind === 'array-hash-map') && typeof pointer?.target?.path[0] === 'string')
    pointer.target = { block: pointer.target.block, path: [] };
  showAsIndex(pointerAt(view, index), picture);
  return {
    kind,
    facts: wordsFor(stdKind(coreOf(value).type), measures),
    measures: withoutBlanks(measures),
    ...(member && pointer && { pointer: [...member.path], ...entriesOf(kind, pointer, measures, picture) }),
  };
}
