/** What sema knew of the user's code that an instruction came from. Explanations go by this, and never by the text. */
import type { AnyNode, For, SourceLocation, Node, While } from '../syntax/index.ts';
import type { FunctionValue } from '../types/value.ts';
import type { NamedValue } from './comptime.ts';

/** `error` is a failing `try` or a returned error; `either` returns an error union; `end` is the closing brace. */
export type ExitKind = 'value' | 'error' | 'either' | 'end';

/** `element` fetches a `for`'s captures, `next` ends its round, and `condition` is a `while`'s. */
export type LoopRole = 'input' | 'element' | 'next' | 'condition' | 'continuation';

/** What the code is in the middle of. */
export interface Circumstances {
  readonly statement: Node | null;
  /** The keyword that put the statement off. */
  readonly deferral: 'defer' | 'errdefer' | null;
  /** The way out of the function that is being taken. Deferred statements on that way have it too. */
  readonly exit: ExitKind | null;
  readonly loop: { readonly node: For | While; readonly role: LoopRole } | null;
}

export interface Source extends SourceLocation, Circumstances {
  /** The innermost expression, with its span. */
  readonly expression: AnyNode | null;
  /** The `inline` function of std's whose code this is. `expression` is then its call. */
  readonly inlined: FunctionValue | null;
  /** In an `inline` function of the user's: its call. */
  readonly expandedAt?: Source | null;
  /** False under the user's `@setRuntimeSafety(false)`, where a check that fails is a fault and no panic. */
  readonly isChecked: boolean;
  /** The `comptime var`s in scope, as the compiler had them here. */
  readonly comptimeVariables?: readonly NamedValue[];
}

export const NO_CIRCUMSTANCES: Circumstances = { statement: null, deferral: null, exit: null, loop: null };

/** For a place of which nothing more is known. */
export function sourceAt({ file, line, column }: SourceLocation): Source {
  return { file, line, column, ...NO_CIRCUMSTANCES, expression: null, inlined: null, isChecked: true };
}

export const locationOf = ({ file, line, column }: SourceLocation): SourceLocation => ({ file, line, column });
