/**
 * The compiler works out an inferred error set as soon as a result is tested or passed on, so functions that do that to
 * each other's results are a dependency loop. Our sets are lazier, and the loop is looked for separately.
 */
import type { ErrorSetType } from '../../types/type.ts';
import type { Context } from '../context.ts';
import type { Func } from '../declarations/function.ts';
import { failOnLongLoop } from '../declarations/loops.ts';
import type { At } from '../errors.ts';
import { InferredErrorSet } from './inferred-errors.ts';

export interface ErrorSetUse {
  readonly from: Func;
  readonly to: Func;
  readonly cx: Context;
  readonly at: At;
  /** The result is returned untested. */
  readonly isPassedOn: boolean;
}

export const UNRESOLVED_SET = 'unable to resolve inferred error set';

export function noteErrorSetUse(cx: Context, set: ErrorSetType, isPassedOn: boolean): void {
  const from = cx.session.currentFunction;
  const to = set instanceof InferredErrorSet && set.owner;
  if (!cx.isStrict || !to || from?.stdFile !== null || !from.infersErrors || from === to || from.errorSetUses.has(to))
    return;
  if (cx.allows('inferredErrorLoops')) return;
  if (from.errorSetUses.size === 0) cx.session.snippet.pending.push(() => checkErrorLoop(from));
  // What is only passed on is worked out once the function is done, and so placed at the function.
  const user = isPassedOn ? from.context() : cx;
  from.errorSetUses.set(to, { from, to, cx: user, at: user.at, isPassedOn });
}

function pathTo(goal: Func, from: Func, seen: Set<Func>): ErrorSetUse[] | null {
  if (seen.has(from)) return null;
  seen.add(from);
  for (const use of from.errorSetUses.values()) {
    const rest = use.to === goal ? [] : pathTo(goal, use.to, seen);
    if (rest) return [use, ...rest];
  }
  return null;
}

export function checkErrorLoop(func: Func): void {
  const loop = pathTo(func, func, new Set());
  if (!loop) return;
  // A set that is `anyerror` already needs nothing from what is passed on.
  const isNeedless = ({ from, isPassedOn }: ErrorSetUse): boolean => isPassedOn && !from.errors?.names();
  if (!func.isBeingAnalysed && loop.some(isNeedless)) return;
  const last = loop[loop.length - 1];
  // One report is enough for all of its members.
  last.from.errorSetUses.delete(func);
  if (last.cx.allows('plainLoopError')) last.cx.failAt(last.at, UNRESOLVED_SET);
  const notes = loop.map(({ from, to, cx, at }) =>
    cx.noteAt(at, `function '${from.fullName}' uses inferred error set of function '${to.fullName}' here`),
  );
  failOnLongLoop(loop[0].cx, loop[0].at, notes);
}
