import type { Release } from '../../engine/index.ts';
import type { Lesson, Snippet } from '../../share/snippet.ts';
import { createSlice } from '../ui/slice.ts';

export interface InputFile {
  id: number;
  name: string;
  /** Bytes, for a file that isn't text. */
  content: string | Uint8Array;
}

/** Everything that a run depends on. */
export interface Program extends Pick<Snippet, 'path' | 'modules' | 'args' | 'testFilter' | 'intoStd'> {
  /** The root file's text. */
  source: string;
  zig: Release | 'auto';
  /** A link pinned the release that `auto` had chosen. An edit chooses again. */
  wasAuto?: boolean;
  /** `main` if there is one; all tests; or the test at this index. */
  entry: 'main' | 'tests' | number;
  keepGoing: boolean;
  /** The seed of the threads' order. What was stored without one has none, and keeps its steps until it is edited. */
  schedule?: number;
  /** Set once the viewer has asked to run longer. */
  maxSteps?: number;
  /** The viewer steps through its compile time rather than its run. */
  isComptime?: boolean;
  stdin: string;
  stdinByLine: boolean;
  files: InputFile[];
}

export interface Destination extends Pick<Snippet, 'at' | 'select'> {
  /** The step after `at` is meant: the first inside its call. */
  isInside?: boolean;
}

export interface DocumentState {
  program: Program;
  /** The program's last change was typed, so another is likely to follow. */
  isTyped: boolean;
  /** How many snippets have been opened. */
  openings: number;
  /** Where the snippet asked to be opened. An edit drops it. */
  destination: Destination | null;
  /** It is the user's own work, so that replacing it can be undone. */
  isOwn: boolean;
  lesson: Lesson | null;
  /** The reader follows the lesson's notes. Otherwise it is only on offer. */
  isGuided: boolean;
  /** The lesson is the gallery's, unchanged. */
  isBorrowed: boolean;
  isAuthoring: boolean;
  /** The page is inside another site's, and stores nothing. */
  isEmbedded: boolean;
  /** What was wrong with the link that was opened. */
  linkTrouble: string | null;
  /** What isn't in a draft, and why. */
  unsaved: string | null;
}

export const {
  get: getDocument,
  set: setDocument,
  use: useDocument,
} = createSlice<DocumentState>({
  program: { source: '', zig: 'auto', entry: 'main', keepGoing: false, stdin: '', stdinByLine: true, files: [] },
  isTyped: false,
  openings: 0,
  destination: null,
  isOwn: false,
  lesson: null,
  isGuided: false,
  isBorrowed: false,
  isAuthoring: false,
  isEmbedded: false,
  linkTrouble: null,
  unsaved: null,
});
