import { CodeNeeded } from '../on-demand.ts';
import { FileNeeded } from '../sema/index.ts';

/** Null if analysis fails. It meets trees that no check has passed, so it may fail in any way. */
export function attempt<Result>(work: () => Result | null | undefined): Result | null {
  try {
    return work() ?? null;
  } catch (error) {
    if (error instanceof FileNeeded || error instanceof CodeNeeded) throw error;
    return null;
  }
}

/** An `attempt` that is made once, when first asked for. While it is under way, its own answer is null. */
export function once<Result>(work: () => Result | null | undefined): () => Result | null {
  let known: { result: Result | null } | null = null;
  return () => {
    if (known) return known.result;
    known = { result: null };
    let outcome: typeof known | null = null;
    try {
      return (outcome = { result: attempt(work) }).result;
    } finally {
      known = outcome;
    }
  };
}
