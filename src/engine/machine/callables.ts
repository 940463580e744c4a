/**
 * The functions that one run has called. One of std's that is called often is lowered again, with its small callees
 * inlined, and a run that leans on std gets the shortcuts. Both change frames and so addresses, which is why they go
 * by counts of calls, and no run inherits them from another.
 */
import type { Program } from '../ir/program.ts';
import type { Datum } from '../memory/datum.ts';
import { onDemand } from '../on-demand.ts';
import { standsInForLocking } from '../stdlib/known/threads.ts';
import type { FunctionValue } from '../types/value.ts';
import { inspectsFrames } from './allocator-hooks.ts';
import type { Code, Destination } from './frame.ts';
import { BUSY } from './limits.ts';
import { codeOf, inlinedCodeOf } from './lower/function.ts';
import type { Machine } from './machine.ts';

const CALLS_UNTIL_HOT = 256;
const MAX_INLINED_OPS = 48;

/** Does what a call would, and gives its result. Null if it has changed nothing, and the function must be called. */
export type Shortcut = (machine: Machine, r: Datum[], args: readonly number[], to: Destination) => Datum | null;

/** It refers to nothing of its run, so a call site may keep it. */
export interface Callable {
  readonly run: number;
  readonly fn: FunctionValue;
  readonly isInlinable: boolean;
  shortcut: Shortcut | null;
  code: Code;
  calls: number;
}

type ShortcutOf = (program: Program, fn: FunctionValue) => Shortcut | null;
const noShortcut: ShortcutOf = () => null;

/** If they can't be fetched, runs are only slower. */
const shortcuts = onDemand(() =>
  import('./shortcuts/index.ts').then(({ shortcutOf }): ShortcutOf => shortcutOf).catch(() => noShortcut),
);

let runs = 0;

export class Callables {
  readonly run = ++runs;
  private readonly byFunction = new Map<FunctionValue, Callable>();
  private shortcutOf = noShortcut;
  private callsUntilBusy = BUSY.calls;

  constructor(
    private readonly program: Program,
    private readonly isChecking = false,
  ) {}

  of(fn: FunctionValue): Callable {
    let callable = this.byFunction.get(fn);
    if (!callable) {
      const code = codeOf(this.program, fn, this.isChecking);
      const isSmall = code.sites === null && !code.hasBlocks && code.ops.length <= MAX_INLINED_OPS;
      const isInlinable = isSmall && !inspectsFrames(fn.stdFile) && !standsInForLocking(fn.stdFile);
      callable = { run: this.run, fn, isInlinable, shortcut: this.shortcutOf(this.program, fn), code, calls: 0 };
      this.byFunction.set(fn, callable);
    }
    return callable;
  }

  /** `r` is the caller's registers, and `args` says which to pass. */
  call(machine: Machine, callable: Callable, r: Datum[], args: readonly number[], to: Destination): void {
    if (callable.shortcut !== null && machine.scheduler === null) {
      const result = callable.shortcut(machine, r, args, to);
      if (result !== null) return void (r[to.register] = result);
    }
    if (callable.code.sites === null) this.count(machine, callable);
    machine.enter(callable.code, to, r, args);
  }

  private count(machine: Machine, callable: Callable): void {
    // Shortcuts would hide atomic accesses from the scheduler, and what overwrites a dead frame from the reader.
    if (this.callsUntilBusy === 1 && machine.scheduler === null && !machine.keepsGoing) this.takeShortcuts();
    if (this.callsUntilBusy > 0) this.callsUntilBusy--;
    if (++callable.calls === CALLS_UNTIL_HOT) this.inline(callable);
  }

  /** Starts every function afresh, since it may have inlined one that has a shortcut. */
  private takeShortcuts(): void {
    const { program } = this;
    this.shortcutOf = shortcuts();
    for (const callable of this.byFunction.values()) {
      if (callable.code.sites !== null) continue;
      const { fn } = callable;
      Object.assign(callable, { shortcut: this.shortcutOf(program, fn), code: codeOf(program, fn), calls: 0 });
    }
  }

  private inline(callable: Callable): void {
    const mayInline = (fn: FunctionValue): boolean => {
      const callee = this.byFunction.get(fn);
      return callee !== undefined && callee.isInlinable && callee.shortcut === null;
    };
    callable.code = inlinedCodeOf(this.program, callable.fn, mayInline);
  }
}
