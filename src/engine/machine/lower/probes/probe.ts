/**
 * A probe is an op beside one of the user's instructions that looks for a hint or a rare finding, or notes a fact for
 * the diagram. Most instructions get none.
 */
import type { Body, Instruction } from '../../../ir/instructions.ts';
import type { Builder } from '../builder.ts';

export interface Probe {
  readonly instruction: Instruction;
  before?(builder: Builder): void;
  after?(builder: Builder): void;
}

/** A body inside a loop, a branch or a `switch`. */
export interface Nesting {
  readonly owner: Instruction;
  readonly body: Body;
  readonly outer: Nesting | null;
}

export interface Placed<Kind = Instruction> {
  readonly instruction: Kind;
  /** In the order of the text. */
  readonly position: number;
  readonly nesting: Nesting | null;
}

function bodiesOf(instruction: Instruction): Body[] {
  switch (instruction.op) {
    case 'block':
    case 'loop':
      return [instruction.body];
    case 'break':
      return [instruction.coercion];
    case 'branch':
      return [instruction.whenTrue, instruction.whenFalse];
    case 'switch':
      return [...instruction.cases.map(({ body }) => body), instruction.otherwise];
    default:
      return [];
  }
}

export function flatten(body: Body, nesting: Nesting | null = null, all: Placed[] = []): Placed[] {
  for (const instruction of body) {
    all.push({ instruction, position: all.length, nesting });
    for (const inner of bodiesOf(instruction)) flatten(inner, { owner: instruction, body: inner, outer: nesting }, all);
  }
  return all;
}

/** Innermost first. */
export function nestingsOf({ nesting }: Placed): Nesting[] {
  const all: Nesting[] = [];
  for (let at = nesting; at; at = at.outer) all.push(at);
  return all;
}
