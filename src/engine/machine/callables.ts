/**
 * The functions that one run has called. One of std's that is called often is lowered again, with its small
 * callees inlined. That changes frames and so addresses, which is why no run inherits it from another.
 */
import type { FunctionBody, Program } from '../ir/program.ts';
import { standsInForLocking } from '../stdlib/known/threads.ts';
import type { FunctionValue } from '../types/value.ts';
import { inspectsFrames } from './allocator-hooks.ts';
import type { Code } from './frame.ts';
import { codeOf, inlinedCodeOf } from './lower/function.ts';

const CALLS_UNTIL_HOT = 256;
const MAX_INLINED_OPS = 48;

/** It refers to nothing of its run, so a call site may keep it. */
export interface Callable {
  readonly run: number;
  readonly fn: FunctionValue;
  readonly isInlinable: boolean;
  code: Code;
  calls: number;
}

let runs = 0;

export class Callables {
  readonly run = ++runs;
  private readonly byFunction = new Map<FunctionValue, Callable>();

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
      callable = { run: this.run, fn, isInlinable, code, calls: 0 };
      this.byFunction.set(fn, callable);
    }
    return callable;
  }

  /** The code for one more call. */
  call(callable: Callable): Code {
    if (++callable.calls === CALLS_UNTIL_HOT && callable.code.sites === null) this.inline(callable);
    return callable.code;
  }

  private inline(callable: Callable): void {
    const { program, byFunction } = this;
    const bodyToInline = (fn: FunctionValue): FunctionBody | null =>
      byFunction.get(fn)?.isInlinable ? program.bodyOf(fn) : null;
    callable.code = inlinedCodeOf(program, callable.fn, bodyToInline);
  }
}
