/** What stands in for the record while a run is only checked. It knows the present, and nothing of the past. */
import { CallLog } from '../../machine/call-log.ts';
import type { Keeping, Machine } from '../../machine/machine.ts';
import { Timeline, type ThreadState } from '../../machine/timeline.ts';
import { Block } from '../../memory/block.ts';
import { NOWHERE, type Activation, type Site } from '../../memory/history.ts';
import { Journal, type OnPointer } from '../../memory/journal.ts';
import { WORD, type Space } from '../../memory/space.ts';
import { Unrecorded } from '../../memory/unrecorded.ts';
import type { Positions } from './positions.ts';

/** Passes on only the pointers that are written to a map's keys, which a check must hear of. */
class NoJournal extends Journal {
  private readonly keyWrites: { holder: number; space: Space; index: number; size: number }[] = [];

  constructor(
    onPointer: OnPointer,
    private readonly checking: Checking,
  ) {
    super(onPointer);
  }

  override touch(holder: number, space: Space, index: number, size: number): void {
    if (space.tags === null || size < WORD) return;
    const { tables } = this.checking.machine.memory.mapKeys;
    if (tables.size > 0 && tables.has(holder)) this.keyWrites.push({ holder, space, index, size });
  }

  override touchUndefined(): void {}

  override commit(): number {
    if (this.keyWrites.length > 0) this.passOnKeys();
    return this.length;
  }

  private passOnKeys(): void {
    for (const { holder, space, index, size } of this.keyWrites.splice(0)) {
      for (let word = index >> 3; word * WORD < index + size; word++) {
        const tag = space.tags?.[word];
        if (tag instanceof Block) this.onPointer(holder, word * WORD, tag.real, 0);
      }
    }
  }

  override restore(space: Space, word: number, _mark: number, into: Space, to: number): void {
    if (space.bytes.length > 0) into.copy(to * WORD, space, word * WORD, WORD);
    else into.undefine(to * WORD, WORD, null);
  }

  protected override chainedAt(): never {
    this.checking.isInDoubt = true;
    throw new Unrecorded({});
  }
}

class NoCalls extends CallLog {
  private count = 0;

  constructor(private readonly checking: Checking) {
    super();
  }

  override get length(): number {
    return this.count;
  }

  override add(): void {
    this.count++;
  }

  override keep(): void {}

  override threadOf(): number {
    return 0;
  }

  override depthOf(): number {
    return this.checking.timeline.positionAt(this.checking.timeline.count).activation?.depth ?? 0;
  }

  override noteReturn({ blocks }: Activation): void {
    if (blocks !== null) this.checking.onLocalsEnd(blocks);
  }
}

class NoTimeline extends Timeline {
  private activation: Activation | null = null;
  private site = NOWHERE;

  constructor(
    private readonly checking: Checking,
    private readonly positions: Positions,
  ) {
    super(new NoCalls(checking));
  }

  override add(call: Activation, op: number): void {
    this.take(call, (call.shape.sites as readonly Site[])[op], call.depth);
  }

  override addOutside(site: Site): void {
    this.take(null, site, 0);
  }

  private take(activation: Activation | null, site: Site, depth: number): void {
    this.activation = activation;
    this.site = site;
    // The steps that follow the start of a thread are left to a replay.
    if (++this.count > this.positions.count && !this.checking.mustStop) this.positions.add(site, 0, depth);
  }

  override noteAggregateRead(): void {}

  override positionAt(step: number): ThreadState {
    if (step !== this.count) throw new Unrecorded({ step });
    return { activation: this.activation, site: this.site };
  }

  override callAt(step: number): number {
    return this.positionAt(step).activation?.row ?? -1;
  }

  override siteAt(step: number): Site {
    return this.positionAt(step).site;
  }

  override markAt(step: number): never {
    throw new Unrecorded({ step });
  }
}

export class Checking implements Keeping {
  readonly isChecking = true;
  readonly timeline: Timeline;
  machine!: Machine;
  /** A check has asked about the past, so only a recording can give the verdict. */
  isInDoubt = false;

  constructor(
    positions: Positions,
    /** Called while the locals of a call that returns still hold their values. */
    readonly onLocalsEnd: (blocks: readonly Block[]) => void,
  ) {
    this.timeline = new NoTimeline(this, positions);
  }

  /** Threads may get their turns by the count of operations, and checking takes fewer. */
  get mustStop(): boolean {
    const { scheduler } = this.machine;
    return scheduler !== null && scheduler.isConcurrent;
  }

  readonly newJournal = (onPointer: OnPointer): Journal => new NoJournal(onPointer, this);
}
