/** A long run forgets most of its past. A question about that part gets no answer, rather than a wrong one. */

/** What a later recording must keep for the question to be answered. */
export interface Need {
  readonly step?: number;
  readonly mark?: number;
  /** The id of a block whose pointers are asked for. */
  readonly block?: number;
}

export class Unrecorded extends Error {
  constructor(readonly need: Need) {
    super('this part of the run is not on record');
  }
}

/** For what can be left unsaid. */
export function ifRecorded<Answer>(ask: () => Answer, otherwise: Answer): Answer {
  try {
    return ask();
  } catch (error) {
    if (error instanceof Unrecorded) return otherwise;
    throw error;
  }
}
