/** How ops leave the machine's loop. */
import type { FailedCheck } from '../memory/type-incidents.ts';
import type { Outcome } from '../report.ts';

export interface Ending {
  readonly outcome: Outcome | 'skipped';
  /** The panic's words, the feature, the limit or the failure. */
  readonly message: string;
  readonly line: number;
  /** The program called `exit`, so no further test runs. */
  readonly isExit?: true;
  /** A limit that each test has to itself, so the next one runs. */
  readonly isOwnLimit?: true;
  readonly isDeadlock?: true;
  /** With `unsupported`: the program is at fault, and `message` says how. */
  readonly isUndefinedInC?: true;
  readonly check?: FailedCheck;
  /** The name of the error that was returned. */
  readonly error?: string;
}

/** Ends `main` or the running test. */
export class Halt extends Error {
  constructor(readonly ending: Ending) {
    super(ending.outcome);
  }
}

/** A safety check failed. The user's panic handler, if there is one, runs next. */
export class SafetyPanic extends Error {
  constructor(
    message: string,
    readonly check?: FailedCheck,
  ) {
    super(message);
  }
}
