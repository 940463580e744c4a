/** Whether a function works when it is called as one of another type. */
import { isLibc } from '../../stdlib/known/libc.ts';
import { backingInt, pointerIn } from '../../types/classify.ts';
import { sizeOf } from '../../types/layout.ts';
import type { FunctionType, Type } from '../../types/type.ts';
import type { FunctionValue } from '../../types/value.ts';
import type { Machine } from '../machine.ts';

/** Pointers of one size count as equal, and so do integers with the same bits. */
export function isPassedAlike(first: Type | null, second: Type | null): boolean {
  if (first === second || !first || !second) return true;
  if (sizeOf(first) !== sizeOf(second)) return false;
  if (sizeOf(first) === 0 || (pointerIn(first) && pointerIn(second))) return true;
  if (first.kind === 'error_union' && second.kind === first.kind) return isPassedAlike(first.payload, second.payload);
  if ((first.kind === 'optional' || first.kind === 'array') && second.kind === first.kind)
    return isPassedAlike(first.child, second.child);
  const [one, other] = [backingInt(first), backingInt(second)];
  if (one && other) return one.bits === other.bits && one.signed === other.signed;
  return first.kind === second.kind && (first.kind === 'error_set' || first.kind === 'float');
}

function isCallableAs(actual: FunctionType, taken: FunctionType): boolean {
  // It takes nothing and gives nothing back, so it can stand in for any.
  if (actual.params.length === 0 && actual.returnType?.kind === 'noreturn') return true;
  return (
    actual.convention === taken.convention &&
    actual.params.length === taken.params.length &&
    actual.params.every(({ type }, index) => isPassedAlike(type, taken.params[index].type)) &&
    (actual.returnType?.kind === 'noreturn' || isPassedAlike(actual.returnType, taken.returnType))
  );
}

/** There is no going on from a wrong call. A declaration of one of libc's functions may differ from ours. */
export function checkCall(machine: Machine, callee: FunctionValue, calledAs: FunctionType): void {
  if (isLibc(callee.stdFile) || isCallableAs(callee.type, calledAs)) return;
  machine.raise({ kind: 'wrong-function-type', callee, calledAs });
  machine.halt('memory-fault', '');
}
