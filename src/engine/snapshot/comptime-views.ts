/** What exists only at compile time, as plain data. */

export interface ComptimeView {
  /** The ways in which the text comes by each of `types`, grouped by type. */
  sources: TypeSourceView[];
  types: TypeView[];
  /** How many more types there were no room for. */
  omittedTypes?: number;
  /** In a step of compile time: the evaluations under way, outermost first. */
  frames?: ComptimeFrameView[];
}

/** A name for a type, a call that gives it or declares it, or both. */
export interface TypeSourceView {
  name?: string;
  /** The name is that of a `comptime var`. */
  isVariable?: true;
  /** With the values of its arguments, such as `Pool(64)`. */
  call?: string;
  /** Each line of `file` that has it. */
  lines: number[];
  /** Left out for the root file. */
  file?: string;
  type: TypeView['id'];
}

export interface TypeView {
  /** Stable across steps. Two types are the same type exactly if it is equal. */
  id: number;
  /** `struct` and the like for one that the user's text declares; else the type as it is written. */
  name: string;
  /** Where the user's text declares it. */
  line?: number;
  /** Left out for the root file. */
  file?: string;
  /** The values from outside that its text mentions. With `line`, they are its identity. */
  captures: ComptimeValueView[];
  /** The comptime parameters around it that it doesn't capture. */
  ignored: string[];
  /** Whether a function makes it, so that it could have captured something. */
  isInstance?: true;
}

export interface ComptimeValueView {
  name: string;
  type: string;
  /** The whole value on one line. */
  text: string;
  /** A struct's fields. Of a captured one, those that differ among the types from the same text, if any do. */
  fields?: ComptimeValueView[];
  /** The first elements of an array of numbers and the like, each as text; null for an undefined one. */
  items?: (string | null)[];
  /** With `items`: how many elements there are. */
  length?: number;
  /** For a type that is among the view's `types`. */
  is?: TypeView['id'];
  isVariable?: true;
  /** It is new, or has another value than at the step before. */
  changed?: true;
}

export interface ComptimeFrameView {
  id: number;
  /** A function's name, or that of the declaration whose value is being worked out. */
  name: string;
  isFunction: boolean;
  line: number;
  /** Left out for the root file. */
  file?: string;
  locals: ComptimeValueView[];
  /** What the call that it has just made gave. Its `name` is the call. */
  returned?: ComptimeValueView;
}
