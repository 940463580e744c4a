/** What the checks notice, as data. `explain` puts it into words. */
import type { FaultKind, FindingKind } from '../report.ts';
import type { Block, Owner } from './block.ts';
import type { Vague } from './datum.ts';
import type { FrameShape, Instant } from './history.ts';
import type { OpenFile } from './open-file.ts';
import type { DataRace } from './race.ts';
import type { ThreadRecord } from './thread.ts';
import type { TypeIncident } from './type-incidents.ts';

export interface BadAccess {
  readonly kind: 'use-after-return' | 'use-after-scope' | 'use-after-free' | 'out-of-bounds' | 'write-to-const';
  /** Null if the address is in no block. */
  readonly block: Block | null;
  readonly address: number;
  readonly size: number;
  readonly access: 'read' | 'write' | 'call';
  /** For a local, as they were then: a loop declares it again. */
  readonly bornStep: number;
  readonly scopeEnd: Instant | null;
  /** A later round of a loop has declared it again. */
  readonly isReused: boolean;
  /** For a dead frame: its bytes are no longer what it left. */
  readonly isOverwritten: boolean;
}

export interface BadFree {
  readonly kind: 'double-free' | 'invalid-free';
  readonly block: Block | null;
  readonly address: number;
  readonly size: number;
  readonly reason: 'dead' | 'not-allocated' | 'partial' | 'other-allocator' | 'alignment';
  /** The allocator that was asked, if known. */
  readonly owner: Owner | null;
}

export type UndefinedUse = 'branch' | 'index' | 'dereference' | 'call' | 'arithmetic' | 'check' | 'output' | 'free';

export interface UseOfUndefined {
  readonly kind: 'use-of-undefined';
  readonly use: UndefinedUse;
  readonly value: Vague;
}

export interface StackOverflow {
  readonly kind: 'stack-overflow';
  readonly callee: FrameShape;
  readonly stackSize: number;
  /** It is not the main thread's stack, so the program chose its size. */
  readonly isThread: boolean;
}

export interface CopiedSelfPointer {
  readonly kind: 'copied-self-pointer';
  readonly block: Block;
  /** Where the pointer is in the block, and where it points. */
  readonly offset: number;
  readonly address: number;
  readonly isReturned: boolean;
}

export interface Leak {
  readonly kind: 'leak';
  readonly block: Block;
}

export interface MapKeyChanged {
  readonly kind: 'map-key-changed';
  readonly block: Block;
  readonly before: Uint8Array;
  /** The map's. */
  readonly storage: Block;
  /** The journal's entry for the key's pointer. */
  readonly stored: number;
}

export interface NoAliasViolation {
  readonly kind: 'noalias-violation';
  readonly block: Block;
  readonly parameter: string | null;
  readonly functionName: string;
  readonly called: Instant;
  /** The access through the parameter. */
  readonly own: Instant;
  readonly isOwnWrite: boolean;
  readonly isOtherWrite: boolean;
}

export type FileUse = 'read' | 'write' | 'resize' | 'close' | 'other';

export interface UseAfterClose {
  readonly kind: 'use-after-close';
  readonly file: OpenFile;
  readonly use: FileUse;
}

export interface UnclosedFile {
  readonly kind: 'unclosed-file';
  readonly file: OpenFile;
}

export interface UnflushedWriter {
  readonly kind: 'unflushed-writer';
  /** Where the writer is. */
  readonly block: Block;
  readonly offset: number;
  readonly size: number;
  /** The bytes in its buffer, and the write that left them there. */
  readonly pending: number;
  readonly filled: Instant;
  readonly made: Pick<Instant, 'step' | 'site'>;
}

export interface UseAfterJoin {
  readonly kind: 'use-after-join';
  readonly thread: ThreadRecord;
}

export interface LeftoverThread {
  readonly kind: 'unjoined-thread' | 'unawaited-task';
  readonly thread: ThreadRecord;
  readonly isRunning: boolean;
}

export type ThreadIncident = DataRace | UseAfterJoin | LeftoverThread;

export type Incident =
  | ThreadIncident
  | BadAccess
  | BadFree
  | TypeIncident
  | UseOfUndefined
  | StackOverflow
  | CopiedSelfPointer
  | Leak
  | MapKeyChanged
  | NoAliasViolation
  | UnflushedWriter
  | UseAfterClose
  | UnclosedFile;

const FAULTS: Record<FaultKind, true> = {
  'use-after-return': true,
  'use-after-free': true,
  'double-free': true,
  'invalid-free': true,
  'out-of-bounds': true,
  'write-to-const': true,
  'use-of-undefined': true,
  'use-after-close': true,
  'stack-overflow': true,
  'use-after-join': true,
  'misaligned-access': true,
  'invalid-value': true,
  'wrong-function-type': true,
  'unchecked-illegal-behavior': true,
};

export const isFault = (kind: FindingKind): boolean => kind in FAULTS;

/** What memory needs to know of the program that is running on it. */
export interface Witness {
  /** Whether the run goes on after a fault. */
  readonly keepsGoing: boolean;
  /** The operations left in this slice of the run. */
  fuel: number;
  now(): Instant;
  /** Doesn't return from a fault, unless the run keeps going. */
  raise(incident: Incident, at?: Instant): void;
  /** The live local that `address` is in or just past. */
  localAt(address: number): Block | null;
}

/** The program asks for more memory than the engine gives. */
export class MemoryLimit extends Error {}
