/** What the editor says of a name under the pointer. */
import type { Mention, PointerView, Snapshot, ValueView } from '../../engine/index.ts';
import { fateOf, formatCount, formatValue, refName, truncate, valueAt } from '../../viz/index.ts';
import type { LineOfFrame } from '../run/worker/line-just-run.ts';
import { foundAt, lookUp, lookUpComptime } from './look-up.ts';

const LONGEST_VALUE = 200;
const LONGEST_BRIEF_VALUE = 80;
const MOST_ITEMS = 16;

function listOf(items: string[], count: number): string {
  return count === 0 ? '{}' : `{ ${[...items, ...(count > items.length ? ['…'] : [])].join(', ')} }`;
}

/** A string's text, or a slice's items. */
function contentsOf(
  snapshot: Snapshot,
  { text, target, length, state }: PointerView,
  depth: number,
): string | undefined {
  if (state === 'dangling') return undefined;
  if (text) return `"${text.value}${text.isCut ? '…' : ''}"`;
  if (length === 0) return listOf([], 0);
  if (!target?.span || depth > 2) return undefined;
  const { block, path, span } = target;
  const items = Array.from({ length: Math.min(span.length, MOST_ITEMS) }, (_, index) => {
    const item = foundAt(snapshot, { block, path: [...path, span.start + index] });
    return item ? spellValue(snapshot, item.value, depth + 1) : '…';
  });
  return listOf(items, span.length);
}

/** Unlike the diagram's rows, it has no arrows to leave the contents to. */
function spellValue(snapshot: Snapshot, value: ValueView, depth = 0): string {
  const spell = (part: ValueView): string => spellValue(snapshot, part, depth + 1);
  if (value.kind === 'pointer') return contentsOf(snapshot, value, depth) ?? formatValue(value);
  if (value.kind === 'array' && !value.isText)
    return `{ ${value.items.map((item) => (item.kind === 'element' ? spell(item.value) : item.reason === 'undefined' ? `${formatCount(item.length)} undefined` : '…')).join(', ')} }`;
  if (value.kind !== 'record') return formatValue(value);
  if (!value.digest)
    return listOf(
      value.fields.map((field) => `.${field.name} = ${spell(field.value)}`),
      value.fields.length,
    );
  const { entries, omittedEntries = 0, pointer } = value.digest;
  const items = pointer && valueAt(value, pointer);
  const contents = entries
    ? listOf(
        entries.map((entry) => `${spell(entry.key)}: ${spell(entry.value)}`),
        entries.length + omittedEntries,
      )
    : value.digest.kind === 'list' && items?.kind === 'pointer' && contentsOf(snapshot, items, depth);
  if (!contents) return formatValue(value);
  return depth > 0 ? contents : `${contents} (${formatValue(value)})`;
}

/** Such as ` → buf[0..3]`. */
function aimOf(snapshot: Snapshot, value: ValueView): string {
  const target = value.kind === 'pointer' ? value.target : null;
  const found = target && foundAt(snapshot, target);
  if (!target || !found) return '';
  const { span } = target;
  return ` → ${refName(found.block, target.path)}${span ? `[${span.start}..${span.start + span.length}]` : ''}`;
}

/** On one line, such as `text: []u8 = "tea" → buf[0..3]`. */
export function hoverText(snapshot: Snapshot, mention: Mention): string | undefined {
  const say = (type: string, text: string, rest: string): string =>
    `${mention.spelling}: ${type} = ${truncate(text, LONGEST_VALUE)}${rest}`.replace(/[\r\n]/g, ' ');
  const found = lookUp(snapshot, mention);
  if (found) {
    const fate = fateOf(found.block, snapshot.rootFile);
    return say(
      found.value.type,
      spellValue(snapshot, found.value),
      aimOf(snapshot, found.value) + (fate && ` (${fate})`),
    );
  }
  const known = lookUpComptime(snapshot, mention);
  if (known) return say(known.type, known.text, ' (comptime)');
  const last = mention.accesses.at(-1);
  const holder =
    typeof last === 'object' &&
    'field' in last &&
    last.field === 'len' &&
    lookUp(snapshot, { ...mention, accesses: mention.accesses.slice(0, -1) })?.value;
  const length =
    holder &&
    (holder.kind === 'pointer'
      ? holder.length
      : holder.kind === 'array'
        ? holder.length - Number(holder.hasSentinel)
        : undefined);
  if (typeof length === 'number') return say('usize', String(length), '');
  return mention.variable.within && !last ? `// ${mention.spelling} is not in the diagram at this step` : undefined;
}

/** A pointer says where it points, unless what it points at reads better. */
function brief(snapshot: Snapshot, name: string, value: ValueView): string {
  const aim = value.kind === 'pointer' && contentsOf(snapshot, value, 1) === undefined && aimOf(snapshot, value);
  if (aim) return name + aim + (value.state === 'dangling' ? ' (dangling)' : '');
  if (value.kind !== 'record' || value.digest) return `${name} = ${spellValue(snapshot, value, 1)}`;
  const fields = value.fields.map((field) => brief(snapshot, `.${field.name}`, field.value));
  return `${name} = ${listOf(fields, fields.length)}`;
}

/** What a line of a frame names, as `n.value = 3`: each longest path once, if it is alive. */
export function valuesOnLine(snapshot: Snapshot, mentions: Mention[], { line, frame }: LineOfFrame): string[] {
  const current = snapshot.frames.find(({ id, state }) => id === frame && state === 'live');
  // Another call of the same depth, or another thread, may have the step now.
  if (current?.line !== snapshot.line || current.file !== snapshot.file) return [];
  const shown = mentions.flatMap((mention) => {
    const found = mention.line === line ? lookUp(snapshot, mention) : undefined;
    const holder = found && lookUp(snapshot, { ...mention, accesses: [] })?.block;
    const isOwn = holder?.state === 'live' && (!mention.variable.within || current.variables.includes(holder.id));
    return found && isOwn ? { mention, found } : [];
  });
  const isPartOf = (start: Mention, path: Mention): boolean =>
    path.variable === start.variable &&
    path.accesses.length > start.accesses.length &&
    JSON.stringify(path.accesses.slice(0, start.accesses.length)) === JSON.stringify(start.accesses);
  const texts = shown
    .filter(({ mention }) => !shown.some((other) => isPartOf(mention, other.mention)))
    .filter(({ found: { value, block } }) => block.state === 'live' && !isPlumbing(value))
    .sort((a, b) => a.mention.column - b.mention.column)
    .map(({ mention, found }) => truncate(brief(snapshot, mention.spelling, found.value), LONGEST_BRIEF_VALUE))
    .map((text) => text.replace(/[\r\n]/g, ' '));
  return [...new Set(texts)];
}

/** An allocator and its like, which say nothing at a glance. */
function isPlumbing(value: ValueView): boolean {
  return value.kind === 'record' && (value.digest?.kind === 'allocator' || value.digest?.facts.length === 0);
}

/** Cut at a space, since a part of a number reads as another number. */
export function fitted(values: readonly string[], letters: number): string {
  const text = values.join(', ');
  return text.length <= letters ? text : `${text.slice(0, Math.max(0, text.lastIndexOf(' ', letters - 2)))} …`;
}
