/** What memory looks like at one step, as plain data that survives `postMessage`. */
import type { Place } from '../places.ts';
import type { Prose } from '../prose.ts';
import type { StdKind } from '../stdlib/known/kinds.ts';
import type { Measures } from '../stdlib/known/measures.ts';
import type { SourceLocation } from '../syntax/index.ts';
import type { ComptimeValueView, ComptimeView, TypeView } from './comptime-views.ts';

export type * from './comptime-views.ts';
export type { Measures, StdKind };

export type BlockId = number;

/**
 * Steps count from 1. A step shows memory just before its `line` runs; the last step of a
 * finished run shows how it ended.
 */
export interface Snapshot {
  step: number;
  line: number;
  /** Left out for the root file. `stdPathOf` tells a file of std. */
  file?: string;
  /** The root file's path. Left out while a line with no file can't be taken for another file's. */
  rootFile?: string;
  /** The statement that is about to run calls into std, so `intoStd` can name this step. */
  callsStd?: true;
  /** Of the statement that is about to run. */
  location?: SourceLocation;
  /** What happened to memory since the step before, in one sentence. */
  summary: string;
  /** `summary`, with its code marked. */
  markedSummary?: Prose;
  /** The user's frames, outermost first; then returned frames that something still points into. */
  frames: FrameView[];
  /** Every block worth drawing. Each pointer's target is among them. */
  blocks: BlockView[];
  /** How many live allocations there were no room for in `blocks`. */
  omittedBlocks?: number;
  /** What the program has written so far, in order. */
  output: OutputChunk[];
  /** Whole values that the step before copied, and allocations that it moved, between drawn blocks. */
  copies?: CopyView[];
  /** At the step of a finding or a hint: the values that it is about. `isPadding` if the bytes between their fields;
   * `isStale` for a pointer to a payload that is gone. */
  culprits?: { block: BlockId; path: ValuePath; isHint?: boolean; isPadding?: true; isStale?: true }[];
  /** At the step of a finding: the pointers that it is about, if no variable holds them. */
  unheld?: UnheldView[];
  /** At the step of a stack overflow: the call that there was no room for. */
  overflow?: OverflowView;
  /** The value that a call returned during the step before. */
  returned?: ReturnView;
  /** Set if the program turns on what happened at compile time, and at each step of compile time. */
  comptime?: ComptimeView;
  /** Left out if there is none to draw. A value with one's `handle` among its digest's measures refers to it. */
  files?: FileView[];
  omittedFiles?: number;
  /** By id. Left out while the main thread is all there is. One that has ended stays until it is joined. */
  threads?: ThreadView[];
}

export interface ThreadView {
  /** As in a frame's `thread`. */
  id: number;
  /** Such as `main thread`, `thread 1` or `task 2`. */
  name: string;
  status: 'running' | 'ready' | 'sleeping' | 'waiting' | 'joining' | 'ended';
  /** The status in words, with what it waits for. */
  note: string;
  /** Such as `started at line 9`. */
  started?: string;
  /** What a finding at this step holds against its handle, such as `never joined`. */
  fault?: string;
  /** At the step of a data race: its side of that, and a pointer to the bytes. */
  access?: { label: string; value: ValueView };
}

/** One opening of a file. */
export interface FileView {
  handle: number;
  /** `pipe` is a standard stream. */
  kind: 'file' | 'directory' | 'pipe';
  name: string;
  state: 'open' | 'closed' | 'never-closed';
  /** In bytes. */
  size?: number;
  /** Lines of the root file, and the real places if they are in another. */
  opened?: number;
  closed?: number;
  openedAt?: Place;
  closedAt?: Place;
  /** A finding at this step is about it. */
  isCulprit?: true;
}

/** The struct that `@fieldParentPtr` took a block to be one `field` of, though the block is too small for that. */
export interface MissingParent {
  type: string;
  field: string;
  /** In the order of their bytes. */
  fields: { name: string; type: string }[];
  line: number;
  /** Left out for the root file. */
  file?: string;
}

export interface ReturnView extends Pick<FrameView, 'name' | 'container'> {
  /** The frame that made the call. */
  to: FrameView['id'];
  /** It is in no block. */
  value: ValueView;
}

export interface OverflowView extends Pick<FrameView, 'name' | 'container'> {
  /** Of its frame, in bytes. */
  size: number;
  /** Its largest variable. */
  largest?: { name: string; type: string; size: number };
}

/** A loop's slice, an argument, the left side of an assignment, or a call's result. */
export interface UnheldView {
  label: Prose;
  /** The frame whose statement has it. */
  frame: number;
  value: ValueView;
}

export interface CopyView {
  from: { block: BlockId; offset: number };
  to: { block: BlockId; offset: number };
  size: number;
}

export interface OutputChunk {
  stream: 'stdout' | 'stderr';
  text: string;
}

export interface FrameView {
  id: number;
  /** The function's name, without parentheses, or `test "its name"`. */
  name: string;
  /** The type that declares the function, unless that is the snippet's file. */
  container?: string;
  isTest?: true;
  /** The function is wherebytes' own, in place of one of std's. */
  isOverlay?: true;
  /** 0 is the main thread. */
  thread: number;
  /** 1 for the outermost of its thread. Of a very deep stack only the two ends are listed. */
  depth?: number;
  state: 'live' | 'returned';
  /** The line that the frame is at, or at which it returned. */
  line: number;
  /** Left out for the root file. */
  file?: string;
  location?: SourceLocation;
  /** Parameters, locals and pointed-to temporaries, in order of declaration. */
  variables: BlockId[];
  /** The `comptime var`s in scope, as the compiler had them at `line`. They have no bytes. */
  comptimeVariables?: ComptimeValueView[];
}

export type BlockState = 'live' | 'out-of-scope' | 'returned' | 'freed' | 'leaked';

export interface BlockView {
  /** Stable across steps. */
  id: BlockId;
  segment: 'static' | 'stack' | 'heap';
  /** The variable's name; null for literals, temporaries and allocations. */
  name: string | null;
  address: number;
  size: number;
  readOnly: boolean;
  /** A comptime-known constant: it is read-only data, whichever frame names it. */
  comptimeKnown: boolean;
  state: BlockState;
  /**
   * For a static that a type declares, other than the snippet's file: that type's names, or the calls that make it.
   * `id` tells apart two whose names are alike; `types` are the compile-time types that it is, or is written in.
   */
  owner?: { id: number; names: string[]; types: TypeView['id'][] };
  /** For an allocation that the program asked for: from 1, and the same at every step. It is written `#1`. */
  number?: number;
  /** For an allocation: the allocator, as the user names it. */
  allocator?: string;
  /** For an allocation cut from another drawn block: that block. */
  parent?: BlockId;
  /** For an allocator's backing memory: the block that the allocator itself is in. */
  keptBy?: BlockId;
  /** Where in `parent` it starts. */
  parentOffset?: number;
  /** For an allocation whose type can point at its own kind, as in a list or a tree. */
  isNode?: true;
  /** For an allocation that growth has moved: the block that took its place, if that is drawn. */
  movedTo?: BlockId;
  missingParent?: MissingParent;
  /** Where it lives and why, in a sentence or two. */
  explanation?: string;
  markedExplanation?: Prose;
  /** Lines of the root file, as a finding's are, and the real places if they are in another. */
  created?: number;
  ended?: number;
  createdAt?: Place;
  endedAt?: Place;
  /** A dead block shows what it held when it died. */
  value: ValueView;
}

interface ValueBase {
  /** The type as the user would write it. */
  type: string;
  /** In bytes, from the start of the block. */
  offset: number;
  size: number;
  /** It exists only at compile time and takes no bytes, as a `comptime` field or a `comptime_int`. */
  isComptime?: true;
  /** The step before wrote to it. */
  changed?: true;
  /** For the payload of an optional or error union: the bytes of the whole, which `type` describes. */
  whole?: { offset: number; size: number };
  /** The bytes that say which case of an optional, error union or union this is, such as `not null`. */
  tags?: { offset: number; size: number; meaning: string }[];
}

/** Numbers, booleans, enums, errors, functions, `null` and `void`. */
export interface ScalarView extends ValueBase {
  kind: 'scalar';
  text: string;
  /** For a `u8` that is printable or a common escape: how to show it in a string. */
  character?: string;
  /** For a `u8`: its value. */
  byte?: number;
  isNull?: true;
}

export interface UndefinedView extends ValueBase {
  kind: 'undefined';
}

/** Field names and element indexes, from a block's value down. */
export type ValuePath = (string | number)[];

export interface PointerTarget {
  block: BlockId;
  /** The exact field or element; for a span, the array that holds it. */
  path: ValuePath;
  /** The elements that a slice, or a pointer to part of an array, covers. */
  span?: { start: number; length: number };
}

export interface PointerView extends ValueBase {
  kind: 'pointer';
  /** In hexadecimal. */
  address: string;
  /** For a slice. */
  length?: number;
  /** `opaque` points at something not drawn (std's internals, code, nothing); `wild` at no block. */
  state: 'valid' | 'dangling' | 'opaque' | 'wild';
  target: PointerTarget | null;
  /** What it points at doesn't lie inside the block that it came from. */
  outOfBounds?: true;
  /** For a pointer to text. `value` is what would stand between the quotes; `isCut` if more follows. */
  text?: { value: string; home: BlockView['segment'] | 'read-only' | 'arguments'; isCut?: true };
}

export interface FieldView {
  name: string;
  value: ValueView;
}

/**
 * Structs and tuples; a union has its active field alone. An optional or error union that holds
 * a payload is shown as the payload, with the outer `type`.
 */
export interface RecordView extends ValueBase {
  kind: 'record';
  form: 'struct' | 'union';
  fields: FieldView[];
  /** It is no struct but an allocation: the arrays that a container keeps in it, or none if it is backing memory. */
  isStorage?: true;
  /** Set for std's types, which start folded to this. */
  digest?: Digest;
}

/** A std type as people think of it. */
export interface Digest {
  /** Left out for the types that have no `measures`. */
  kind?: StdKind;
  /** Short facts such as `capacity 131`: the `measures` in words. */
  facts: string[];
  measures?: Measures;
  /** The path, from the record, of the pointer that stands for it when folded. */
  pointer?: ValuePath;
  /** A hash map's first entries, and those pointed at. The views are those in its storage block, offsets included. */
  entries?: { key: ValueView; value: ValueView }[];
  /** How many more entries it has. */
  omittedEntries?: number;
}

/** Consecutive elements that are not listed one by one. */
export interface ElementGap {
  kind: 'gap';
  start: number;
  length: number;
  reason: 'undefined' | 'folded';
}

export interface ElementView {
  kind: 'element';
  index: number;
  value: ValueView;
}

export interface ArrayView extends ValueBase {
  kind: 'array';
  /** With the sentinel, if there is one. */
  length: number;
  hasSentinel: boolean;
  /** For an array of `u8`: whether all of it is text, or all numbers. */
  isText?: boolean;
  /** In order, covering every index. */
  items: (ElementView | ElementGap)[];
}

export type ValueView = ScalarView | UndefinedView | PointerView | RecordView | ArrayView;

/** A mark on the timeline. */
export interface TraceEvent {
  step: number;
  kind: 'call' | 'alloc' | 'free' | 'dangle' | 'finding';
  label: string;
}

/** Where a step is, without the cost of its snapshot. */
export interface StepPosition {
  line: number;
  /** Left out for the root file. */
  file?: string;
  /** For a step that shows how `main` or a test ended in another file: the root's innermost call. */
  endsCallAt?: number;
  /** How many of the user's frames the running thread has. */
  depth: number;
  /** The thread that takes the step. Left out for the main thread. */
  thread?: number;
}

/** A variable or allocation over the whole run. Each step is the first whose snapshot shows the change. */
export interface Lifetime {
  block: BlockId;
  label: string;
  /** Where it is declared or allocated. Left out for the root file. */
  file?: string;
  segment: BlockView['segment'];
  born: number;
  died: number | null;
  leaked?: true;
  /** The pointers that outlive it, and for which steps; `to` is the first step without. */
  danglers: { label: string; from: number; to: number | null }[];
}
