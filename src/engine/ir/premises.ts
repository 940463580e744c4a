/** What a pointer of the user's takes for granted about its memory, and no safety check tests. */
import type { PointerType, Type } from '../types/type.ts';
import type { Value } from '../types/value.ts';

/** It points into the payload that an optional, error union or union has now. */
export interface PayloadPremise {
  readonly kind: 'payload';
  readonly whole: Type;
}

/** It is a many-item pointer that was made from an array or a slice, and stays with those elements. */
export interface ElementsPremise {
  readonly kind: 'elements';
  readonly element: Type;
  /** Whether they are known to be a struct's field. */
  readonly isField: boolean;
  /** Set if a cast promises that this follows them. */
  readonly sentinel?: Value;
}

/** It has been cast, and the memory holds what its new type says. */
export interface CastPremise {
  readonly kind: 'cast';
  /** Null for an address. */
  readonly from: Type | null;
  readonly to: PointerType;
  /** Set for `@fieldParentPtr`. */
  readonly field?: string;
}

export type Premise = PayloadPremise | ElementsPremise | CastPremise;

/** Bytes of one type are taken for another, by a cast, an `extern` union or one of std's functions for that. */
export interface Pun {
  readonly from: Type;
  readonly to: Type;
  /** A value is copied, so no pointer shows where its bytes go. */
  readonly isCopy?: boolean;
}
