/** The words for when and where something happened. */
import type { Operand } from '../ir/instructions.ts';
import { sourceAt, type Source } from '../ir/source.ts';
import { isLibc } from '../stdlib/known/libc.ts';
import type { SourceLocation, Node } from '../syntax/index.ts';
import type { ContainerType, Type } from '../types/type.ts';
import type { Cell, FunctionValue } from '../types/value.ts';
import type { Block } from './block.ts';
import type { Space } from './space.ts';

/** A variable, parameter or temporary of a function, the same in each of its frames. */
export interface Slot {
  /** Its place among the function's slots. */
  readonly index: number;
  readonly type: Type;
  /** From the frame's lowest address. */
  readonly offset: number;
  readonly size: number;
  readonly isReadOnly: boolean;
  readonly name: string | null;
  readonly role: 'parameter' | 'local' | 'capture' | 'temporary';
  /** Its declaration. */
  readonly source: Source;
  /** The closing brace of its block; null if only a return ends it. */
  end: Source | null;
  /** The variable, field or element whose value it starts with. */
  readonly copied: Node | null;
  readonly functionName: string;
  /** For a comptime-known name, which takes no room in the frame: where its bytes are. */
  readonly cell: Cell | null;
  /** What gave it its first value. */
  readonly initial?: Operand;
}

/** The names in scope, innermost first. */
export interface Scope {
  readonly slot: Slot;
  readonly outer: Scope | null;
}

export interface WrittenArgument {
  readonly node: Node | null;
  readonly type: Type;
  /** Where the calling frame holds its value. */
  readonly register: number;
}

/** A call that the user's code makes. */
export interface CallSite {
  /** Null for a call through a pointer. */
  readonly callee: FunctionValue | null;
  /** Of a method. */
  readonly receiver: Node | null;
  /** Empty for a call that an `inline` function of std's makes. */
  readonly args: readonly WrittenArgument[];
  readonly resultType: Type;
}

/** A point in one of the user's functions. */
export interface Site extends Source {
  readonly scope: Scope | null;
  readonly call: CallSite | null;
}

export const siteAt = (location: SourceLocation): Site => ({
  ...sourceAt(location),
  ...location,
  scope: null,
  call: null,
});

/** Before any of the user's code has run. */
export const NOWHERE = siteAt({ file: '', line: 0, column: 0 });

/** The function of std's that a site calls or has inlined. */
export function stdCalleeAt({ inlined, call }: Site): FunctionValue | null {
  const callee = inlined ?? call?.callee;
  return callee?.stdFile ? callee : null;
}

export interface FrameShape {
  readonly name: string;
  readonly location: SourceLocation | null;
  readonly slots: readonly Slot[];
  /** For the user's functions, the site of each op; null for std's. */
  readonly sites: readonly Site[] | null;
  readonly frameSize: number;
  readonly isTest: boolean;
  /** The type that declares the function. */
  readonly container: ContainerType | null;
  readonly returnType: Type;
}

/** The `step` of what hasn't happened yet. */
export const NEVER = 2 ** 30 - 1;

/** One call of one of the user's functions. It outlives the call, as the record of it. */
export class Activation {
  /** The step during which it returned. */
  diedStep = NEVER;
  /** The journal's length then. */
  diedMark = 0;
  returnSite: Site | null = null;
  /** Only slots whose address is taken get a block. */
  blocks: Block[] | null = null;
  /** Whether the log of calls holds on to this object. */
  isKept = false;
  readonly depth: number;

  constructor(
    /** How many calls came before it. */
    readonly row: number,
    /** Its slots have the ids that follow. */
    readonly id: number,
    readonly shape: FrameShape,
    readonly thread: number,
    readonly caller: Activation | null,
    readonly callSite: Site | null,
    readonly space: Space,
    readonly base: number,
    readonly bornStep: number,
  ) {
    this.depth = caller === null ? 1 : caller.depth + 1;
  }

  idOf(slot: Slot): number {
    return this.id + 1 + slot.index;
  }
}

export interface Instant {
  /** The step that was running. The one after it is the first to show the effect. */
  readonly step: number;
  /** The journal's length. */
  readonly mark: number;
  readonly site: Site;
  /** Null outside the user's code. */
  readonly activation: Activation | null;
}

/** Why some bytes are undefined. It travels with them through copies. */
export class Origin {
  constructor(
    /** `invalidated`: a function set the whole of what it was given a pointer to, as `deinit` does. */
    readonly reason: 'declared' | 'assigned' | 'invalidated' | 'allocated',
    readonly step: number,
    readonly site: Site,
    /** Where the undefined bytes were first put. */
    readonly address: number,
  ) {}
}

export const callsLibc = (site: Site): boolean => isLibc(stdCalleeAt(site)?.stdFile);
