import type {
  BlockId,
  BlockView,
  Digest,
  FrameView,
  PointerTarget,
  PointerView,
  Snapshot,
  ValueView,
} from '../../engine/index.ts';
import { isDead, partsOf, pointersIn, type ValueRef, refKey, valueAt } from '../values.ts';
import { NEST_NODES, Nesting } from './nesting.ts';
import type { Span } from './outline.ts';

/** A string that can't change or go away says enough in its row. */
const isQuiet = ({ text, state, outOfBounds }: PointerView): boolean =>
  text?.home === 'read-only' && state === 'valid' && !outOfBounds;

export interface Entries {
  listed: NonNullable<Digest['entries']>;
  omitted: number;
}

/** What the viewer has asked to see, beyond what is shown anyway. */
export interface Attention {
  /** The keys of folds that are turned from their default. */
  toggled?: ReadonlySet<string>;
  selected?: ValueRef | null;
  /** A pointer that a question is about. If it is a string, all strings get arrows, or its own target would stand out. */
  asked?: ValueRef;
  /** Every string has its arrow. */
  showsStrings?: boolean;
  /** Room is short, so things fold sooner. */
  foldsMore?: boolean;
}

/** What must stay visible however much is folded: what a finding names, and the targets of the arrows drawn so far. */
export class Focus {
  readonly blocks: Map<BlockId, BlockView>;
  /** When a run has ended, its outermost frame is drawn as it stood on returning, not as a ghost. */
  readonly lastFrame?: FrameView;
  /** By the block that stores them. */
  readonly entries = new Map<BlockId, Entries>();
  readonly nesting: Nesting;
  readonly toggled: ReadonlySet<string>;
  readonly foldsMore: boolean;
  /** What a finding names, and what is selected. */
  private readonly subjects: ValueRef[];
  /** The pointers in those. */
  private readonly subjectPointers: Set<PointerView>;
  private readonly showsStrings: boolean;
  private readonly targets = new Set<string>();
  private readonly onPath = new Set<string>();
  private readonly spans = new Map<string, Span[]>();

  constructor(
    readonly snapshot: Snapshot,
    { toggled = new Set(), selected, asked, showsStrings, foldsMore = false }: Attention,
  ) {
    this.toggled = toggled;
    this.foldsMore = foldsMore && !asked;
    this.blocks = new Map(snapshot.blocks.map((block) => [block.id, block]));
    if (snapshot.frames.every((frame) => frame.state === 'returned')) this.lastFrame = snapshot.frames.at(0);
    this.nesting = new Nesting(this.blocks, !toggled.has(NEST_NODES));
    for (const block of snapshot.blocks) if (!this.isGhost(block)) this.findEntries(block.value);
    for (const culprit of snapshot.culprits ?? []) this.keepInSight(culprit);
    this.subjects = [...(snapshot.culprits ?? []), ...(selected ? [selected] : [])];
    this.subjectPointers = new Set(this.subjects.flatMap((ref) => this.pointersAt(ref)));
    this.showsStrings = showsStrings ?? (asked !== undefined && this.pointersAt(asked).some(isQuiet));
  }

  private pointersAt({ block, path }: ValueRef): PointerView[] {
    const root = this.blocks.get(block)?.value;
    const value = root && valueAt(root, path);
    return value ? pointersIn(value).map(({ pointer }) => pointer) : [];
  }

  isSubject({ id }: Pick<BlockView, 'id'>): boolean {
    return this.subjects.some(({ block }) => block === id);
  }

  /** Opens the way to a value, but not into a std type, whose digest stands for it. */
  private keepInSight({ block, path }: ValueRef): void {
    const root = this.blocks.get(block)?.value;
    for (let depth = 0; root && depth <= path.length; depth++) {
      this.onPath.add(refKey({ block, path: path.slice(0, depth) }));
      const value = valueAt(root, path.slice(0, depth));
      if (value?.kind === 'record' && value.digest) return;
    }
  }

  private findEntries(value: ValueView): void {
    const digest = value.kind === 'record' ? value.digest : undefined;
    const pointer = digest?.pointer && valueAt(value, digest.pointer);
    if (digest?.entries && pointer?.kind === 'pointer' && pointer.target)
      this.entries.set(pointer.target.block, { listed: digest.entries, omitted: digest.omittedEntries ?? 0 });
    else for (const part of partsOf(value)) this.findEntries(part.value);
  }

  isGhost(block: BlockView): boolean {
    return isDead(block) && !this.lastFrame?.variables.includes(block.id);
  }

  /** Of a ghost's pointers, only a freed node's links are drawn: they keep its list or tree in shape. */
  hasArrow(holder: BlockView, pointer: PointerView): boolean {
    const { state, target } = pointer;
    if (!target || (state !== 'valid' && state !== 'dangling')) return false;
    const isWanted = this.showsStrings || this.subjectPointers.has(pointer) || this.isSubject({ id: target.block });
    if (isQuiet(pointer) && !isWanted) return false;
    return (
      !this.isGhost(holder) ||
      (holder.state === 'freed' && this.blocks.get(target.block)?.value.type === holder.value.type)
    );
  }

  /** The local whose end was also that of an allocation cut from it. Nothing freed such a block. */
  endedWith(block: BlockView): BlockView | undefined {
    const parent = block.parent === undefined ? undefined : this.blocks.get(block.parent);
    if (!parent || !isDead(parent) || parent.ended !== block.ended || parent.endedAt?.line !== block.endedAt?.line)
      return undefined;
    return parent.allocator === undefined ? parent : this.endedWith(parent);
  }

  parentOf(block: BlockView): BlockView | undefined {
    return this.nesting.parentOf(block);
  }

  /** The block whose card shows `block`. */
  outermost(block: BlockView): BlockView {
    const parent = this.parentOf(block);
    return parent ? this.outermost(parent) : block;
  }

  allocationsIn(block: BlockView): BlockView[] {
    return this.nesting.allocationsIn(block);
  }

  /** Returns whether the target is new. */
  add({ block, path, span }: PointerTarget): boolean {
    const key = refKey({ block, path });
    const known = this.spans.get(key) ?? [];
    const newSpan = span && !known.some((other) => other.start === span.start && other.length === span.length);
    if (this.targets.has(key) && !newSpan) return false;
    this.targets.add(key);
    if (newSpan) {
      this.spans.set(key, [...known, span]);
      this.onPath.add(refKey({ block, path: [...path, span.start] }));
    }
    this.openWayTo({ block, path });
    const index = path.at(-1);
    if (typeof index === 'number') this.add({ block, path: path.slice(0, -1), span: { start: index, length: 1 } });
    return true;
  }

  /** Returns whether the way was closed. */
  openWayTo({ block, path }: ValueRef): boolean {
    const wasOpen = this.leadsToTarget({ block, path });
    for (let depth = 0; depth <= path.length; depth++) this.onPath.add(refKey({ block, path: path.slice(0, depth) }));
    return !wasOpen;
  }

  isTarget(ref: ValueRef): boolean {
    return this.targets.has(refKey(ref));
  }

  /** Whether an arrow ends at `ref` or inside it. */
  leadsToTarget(ref: ValueRef): boolean {
    return this.onPath.has(refKey(ref));
  }

  /** Whether an arrow ends in the block, or in an allocation cut from it. A buffer of nodes always counts. */
  reaches(block: BlockView): boolean {
    return (
      this.leadsToTarget({ block: block.id, path: [] }) ||
      (block.allocator === undefined && this.nesting.linkedIn(block) > 0) ||
      this.allocationsIn(block).some((cut) => this.reaches(cut))
    );
  }

  spansOf(array: ValueRef): Span[] {
    return this.spans.get(refKey(array)) ?? [];
  }
}
