/**
 * Finds data races by vector clocks, under the C++20 memory model, which Zig's atomics follow.
 *
 * The method is that of Lidbury and Donaldson, "Dynamic Race Detection for C++11" (POPL 2017), as Miri uses it. Each
 * thread has a clock of what is ordered before it. Spawning and joining pass clocks on. A release leaves its thread's
 * clock with the atomic, and an acquire takes it from there. An update continues a release sequence and any other store
 * ends it. Fences lend their order to relaxed accesses. Two accesses to one byte race if one writes, one isn't atomic,
 * and the later thread's clock doesn't know of the earlier.
 *
 * It errs toward a miss:
 * - A load always sees the latest store, so only orders that are sequentially consistent are explored.
 * - A lock that both threads happen to take orders them in this run, though in another it might not.
 * - std's own variables aren't watched, nor is what the overlays of its locks and allocators do.
 * - Only so many accesses are remembered.
 */
import type { Atomic, AtomicOrder } from '../../ir/instructions.ts';
import type { Block } from '../../memory/block.ts';
import { Pointer, type Datum } from '../../memory/datum.ts';
import { stdCalleeAt, type Site } from '../../memory/history.ts';
import type { Access, AtomicDeed, HeldLock, Signal } from '../../memory/race.ts';
import { isAllocatorMethod } from '../../stdlib/known/functions.ts';
import { isMutex } from '../../stdlib/known/kinds.ts';
import { isArenaFile, isAtomicValueFile, standsInForLocking } from '../../stdlib/known/threads.ts';
import type { Frame } from '../frame.ts';
import type { Machine } from '../machine.ts';
import { acquires, knows, merge, releases, type Clock } from './clocks.ts';
import type { Scheduler } from './scheduler.ts';
import { Shadow, type Accessor } from './shadow.ts';
import type { Thread } from './thread.ts';

/** Words with remembered accesses, at about 200 bytes each. */
const MAX_WORDS = 400_000;
/** So many ended threads are asked whether a new one can take over their lane. */
const MAX_SEARCHED_LANES = 64;

class Knowledge {
  /** What it knew at its last release fence, which its relaxed stores pass on. */
  fenced: Clock = [];
  /** What its relaxed loads have seen, which its next acquire fence takes in. */
  readonly glimpsed: Clock = [];
  held: HeldLock | null = null;
  sleptStep = 0;
  sleptSite: Site | null = null;
  /** By the thread that sent it. */
  signals: Map<number, Signal> | null = null;

  constructor(
    readonly lane: number,
    readonly clock: Clock,
  ) {}
}

/** What is kept with an atomic, or with one of the overlays' locks. */
interface Channel {
  readonly block: Block;
  clock: Clock;
  /** Its latest store, if the user wrote that. */
  sent: AtomicDeed | null;
}

export class Races implements Accessor {
  /** Set while a value is being loaded for the sake of a part: the offset of the one byte that counts, or none. */
  partRead: number | 'none' | null = null;
  private readonly machine: Machine;
  private readonly threads: Knowledge[] = [new Knowledge(0, [1])];
  private own = this.threads[0];
  private lanes = 1;
  /** The threads that have been joined, and whose lanes nobody has taken over. */
  private readonly joined = new Set<Knowledge>();
  private readonly retired = new WeakSet<Knowledge>();
  private readonly channels = new Map<number, Channel>();
  /** The atomic access that is being made. */
  private atomic: Atomic | null = null;
  private words = 0;

  constructor(private readonly scheduler: Scheduler) {
    const { memory } = (this.machine = scheduler.machine);
    memory.onBirth = (block) => {
      if (block.id !== 0 && block.state !== 'dead') block.watch(new Shadow(block, this));
    };
    const variables = memory.statics.variables.filter((block) => !block.isReadOnly);
    for (const block of [...variables, ...memory.allocations.all]) memory.onBirth(block);
    for (let frame: Frame | null = this.machine.frame; frame; frame = frame.caller)
      frame.blocks?.forEach(memory.onBirth);
  }

  enter({ id }: Thread): void {
    this.own = this.threads[id];
  }

  /** Orders all that has happened before whatever the main thread does next. */
  forget(): void {
    const [{ clock }] = this.threads;
    for (const other of this.threads) merge(clock, other.clock);
    this.atomic = this.partRead = this.threads[0].held = null;
  }

  spawn({ id }: Thread): void {
    const clock = [...this.own.clock];
    const lane = this.freeLane() ?? this.lanes++;
    while (clock.length <= lane) clock.push(0);
    clock[lane]++;
    this.threads[id] = new Knowledge(lane, clock);
    this.tick();
  }

  /** That of a thread whose end is ordered before now, so that clocks stay short when tasks come and go. */
  private freeLane(): number | null {
    let count = 0;
    for (const ended of this.joined) {
      if (++count > MAX_SEARCHED_LANES) break;
      if (!knows(this.own.clock, ended.lane, ended.clock[ended.lane])) continue;
      this.joined.delete(ended);
      this.retired.add(ended);
      return ended.lane;
    }
    return null;
  }

  join({ id }: Thread): void {
    const ended = this.threads[id];
    merge(this.own.clock, ended.clock);
    if (!this.retired.has(ended)) this.joined.add(ended);
  }

  /** What the thread does from here on isn't part of what it has just passed on. */
  private tick(): void {
    this.own.clock[this.own.lane]++;
  }

  noteSleep(): void {
    this.own.sleptStep = this.machine.timeline.count;
    this.own.sleptSite = this.machine.site;
  }

  private channelAt(place: Pointer): Channel {
    const { address } = place;
    let channel = this.channels.get(address);
    if (!channel || channel.block.state === 'dead')
      this.channels.set(address, (channel = { block: place.block.real, clock: [], sent: null }));
    return channel;
  }

  beforeAtomic(place: Pointer, atomic: Atomic): void {
    const { own } = this;
    this.atomic = atomic;
    if (atomic.role === 'store') return;
    const { clock, sent } = this.channelAt(place);
    merge(acquires(atomic.order) ? own.clock : own.glimpsed, clock);
    const received = sent && sent.thread !== this.machine.thread && this.usersDeed(place, atomic);
    if (received) (own.signals ??= new Map()).set(sent.thread, { sent, received });
  }

  afterAtomic(place: Pointer, atomic: Atomic): void {
    const { own } = this;
    const { role, order } = atomic;
    this.atomic = null;
    if (role !== 'store' && role !== 'update') return;
    const channel = this.channelAt(place);
    if (role === 'store') channel.clock = [];
    merge(channel.clock, releases(order) ? own.clock : own.fenced);
    channel.sent = this.usersDeed(place, atomic);
    if (releases(order)) this.tick();
    this.noteLock(place, !releases(order));
  }

  /** Null for the atomics inside std's locks and queues, whose orders aren't the user's to choose. */
  private usersDeed({ block, offset }: Pointer, { order, size }: Atomic): AtomicDeed | null {
    const { frame, thread, timeline, site } = this.machine;
    const call = frame.user?.activation?.row;
    const callee = stdCalleeAt(site);
    if (call === undefined || (callee && !isAtomicValueFile(callee.stdFile))) return null;
    return { thread, step: timeline.count, site, call, order, block: block.real, offset, size };
  }

  acquireObject(object: Datum): void {
    if (!(object instanceof Pointer)) return;
    merge(this.own.clock, this.channelAt(object).clock);
    this.noteLock(object, true);
  }

  releaseObject(object: Datum): void {
    if (!(object instanceof Pointer)) return;
    merge(this.channelAt(object).clock, this.own.clock);
    this.tick();
    this.noteLock(object, false);
  }

  fence(order: AtomicOrder): void {
    const { own } = this;
    if (acquires(order)) merge(own.clock, own.glimpsed);
    if (!releases(order)) return;
    own.fenced = [...own.clock];
    this.tick();
  }

  /** Only for stories: what orders two accesses is the clocks. */
  private noteLock({ block, offset }: Pointer, isTaken: boolean): void {
    const callee = stdCalleeAt(this.machine.site);
    if (!callee || !isMutex(callee.container)) return;
    const outer = without(this.own.held, block.real, offset);
    this.own.held = isTaken ? { block: block.real, offset, outer } : outer;
  }

  notice(shadow: Shadow, start: number, length: number, isWrite: boolean): void {
    const { atomic, partRead } = this;
    if (partRead === 'none') return;
    const offset = start + (partRead ?? 0);
    const size = partRead === null ? length : 1;
    const { stdFile } = this.machine.frame.code;
    if (atomic?.role === 'fetch' || standsInForLocking(stdFile)) return;
    // A race for an arena's chunk is told of the arena itself.
    if (shadow.block.children !== null && isArenaFile(stdFile)) return;
    const access = this.check(shadow, offset, size, isWrite, false);
    if (access && shadow.add(access, this.words < MAX_WORDS)) this.words++;
    if (!isWrite && atomic === null) this.scheduler.noteSharedRead(shadow.block, offset, size);
  }

  noticeEnd(shadow: Shadow): void {
    const { size, allocation, activation } = shadow.block;
    // When `main` returns the program is over, and a block that is handed out again was given up earlier.
    const isOver = activation?.thread === 0 && activation.caller === null;
    if (!isOver && !this.machine.isEnding && allocation?.death?.cause !== 'reused')
      this.check(shadow, 0, size, true, true);
  }

  private check(shadow: Shadow, offset: number, size: number, isWrite: boolean, isEnd: boolean): Access | null {
    const { machine, own } = this;
    const { thread, frame, timeline, site } = machine;
    const call = frame.user?.activation?.row;
    if (call === undefined || size === 0) return null;
    const { lane, clock, held } = own;
    const [step, time, isAtomic] = [timeline.count, clock[lane], this.atomic !== null];
    const later: Access = { thread, step, site, call, offset, size, isWrite, isAtomic, lane, time, held };
    const earlier = shadow.check(later, clock);
    if (earlier && !(this.scheduler.trustsAllocators && !isEnd && isInAllocator(frame))) {
      const heard = own.signals?.get(earlier.thread);
      const slept = own.sleptSite && { step: own.sleptStep, site: own.sleptSite };
      const signal = heard && heard.sent.step > earlier.step ? heard : null;
      machine.raise({ kind: 'data-race', block: shadow.block, earlier, later, isEnd, signal, slept });
    }
    return later;
  }
}

function without(held: HeldLock | null, block: Block, offset: number): HeldLock | null {
  if (!held) return null;
  return held.block === block && held.offset === offset
    ? held.outer
    : { ...held, outer: without(held.outer, block, offset) };
}

function isInAllocator(frame: Frame | null): boolean {
  for (; frame; frame = frame.caller) if (isAllocatorMethod(frame.code.stdFile)) return true;
  return false;
}
