/** What the row of a pointer says, or that of a std type which its pointer stands for. */
import type { Digest, PointerView, ValueView } from '../../engine/index.ts';
import { fateOf, formatCount } from '../values.ts';
import type { Focus } from './focus.ts';
import { caption, type Note, type PointerContent, type Row } from './outline.ts';
import type { Showing } from './showing.ts';

const LONGEST_INLINE_FACT = 16;
const LONGEST_STRING = 26;

function whyDangling(pointer: PointerView, focus: Focus): string {
  const block = pointer.target && focus.blocks.get(pointer.target.block);
  if (!block) return 'dangling';
  const target = focus.endedWith(block) ?? block;
  const frame = focus.snapshot.frames.find((candidate) => candidate.variables.includes(target.id));
  const why = frame?.state === 'returned' ? `${frame.name}() has returned` : fateOf(target, focus.snapshot.rootFile);
  return why ? `dangling: ${why}` : 'dangling';
}

function quoted({ value, isCut }: NonNullable<PointerView['text']>): string {
  return isCut || value.length > LONGEST_STRING
    ? `"${[...value].slice(0, LONGEST_STRING - 1).join('')}…"`
    : `"${value}"`;
}

export function pointerParts(pointer: PointerView, showing: Showing): { content: PointerContent; notes: Note[] } {
  const state = showing.focus.isGhost(showing.block) ? 'stale' : pointer.state;
  const target = showing.focus.hasArrow(showing.block, pointer) ? pointer.target : null;
  const length = pointer.length === undefined ? '' : `len ${formatCount(pointer.length)}`;
  const notes: Note[] = [];
  if (state === 'dangling') notes.push({ text: whyDangling(pointer, showing.focus), tone: 'danger', isCrossed: true });
  if (pointer.outOfBounds && state === 'valid') notes.push({ text: 'reaches outside its block', tone: 'warning' });
  if (state === 'wild') notes.push({ text: `${pointer.address} is in no block`, tone: 'warning' });
  const string = pointer.text && state !== 'stale' && { text: quoted(pointer.text), home: pointer.text.home };
  return { content: { kind: 'pointer', text: length, state, target, ...string }, notes };
}

export function digestParts(
  { facts, pointer, kind }: Digest,
  stand: ValueView | undefined,
  showing: Showing,
): Pick<Row, 'content' | 'notes'> {
  const text = facts.join(' · ');
  if (stand?.kind !== 'pointer') return { content: caption(text) };
  const { content: parts, notes } = pointerParts(stand, showing);
  // A list of bytes is its text, but a buffer's text may be left over from earlier use.
  if (parts.home && (kind === 'list' || !parts.target))
    return { content: parts, notes: text ? [{ text, tone: 'muted' }, ...notes] : notes };
  const content = { ...parts, home: undefined, isMinor: kind === 'allocator' || kind === 'arena' };
  const length = stand.length === undefined ? '' : `${pointer?.at(-1)}.len ${formatCount(stand.length)}`;
  if (!length && text.length <= LONGEST_INLINE_FACT) return { content: { ...content, text }, notes };
  return { content: { ...content, text: length }, notes: text ? [{ text, tone: 'muted' }, ...notes] : notes };
}
