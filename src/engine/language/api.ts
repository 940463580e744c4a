/** What an editor can ask about a program that is being written. All of it is plain data. */
import type { RunRequest } from '../api.ts';
import type { Place } from '../places.ts';
import type { Position, Release } from '../report.ts';

export interface Project extends Pick<RunRequest, 'source' | 'name' | 'path' | 'files' | 'modules'> {
  release?: Release;
}

/** In one of the user's files, or in std's own text. */
export interface Caret extends Place, Position {}

/** Some text within a line. */
export interface Stretch extends Caret {
  endColumn: number;
}

export type CompletionKind =
  'variable' | 'constant' | 'function' | 'method' | 'field' | 'tag' | 'type' | 'keyword' | 'builtin' | 'error';

export interface Completion {
  label: string;
  kind: CompletionKind;
  /** Its type or its signature. */
  detail?: string;
  /** What replaces the word, if not the label. */
  text?: string;
  /** For what is called: how many arguments are to be written. */
  argumentCount?: number;
  /** Likelier ones have a lower rank. */
  rank: number;
  /** Where its doc comment is, for `docAt`. */
  declared?: Declared;
  doc?: string;
}

export interface Completions {
  /** Where the word that is being typed starts. */
  column: number;
  items: Completion[];
}

/** Where a name is declared. In std's text with comments it is found within its line, or else by its dotted path. */
export interface Declared {
  /** Empty for a whole file. */
  name: string;
  file?: string;
  line?: number;
  column?: number;
}

export interface Signature {
  label: string;
  /** The start and the end in `label` of each argument that is to be written. */
  parameters: [number, number][];
  active: number;
  doc?: string;
}

export interface LayoutRow {
  offset: number;
  size: number;
  /** Null for padding. */
  label: string | null;
}

export interface TypeLayout {
  size: number;
  align: number;
  /** In memory order. Empty for a type without parts. */
  rows: LayoutRow[];
  /** That of the rows. */
  unit: 'byte' | 'bit';
  /** Whether another build may order the parts differently. */
  isOrderOpen: boolean;
}

export interface Description {
  at: Stretch;
  /** As Zig. */
  declaration: string;
  doc?: string;
  layout?: TypeLayout;
}

export interface Replacement extends Stretch {
  text: string;
}

export interface Refusal {
  refusal: string;
}

export interface Renaming {
  edits: Replacement[];
  /** Uses of the same word that may mean it too, where the type isn't known or the text doesn't parse. They are left as they are. */
  doubts: Stretch[];
}

export type Formatting = { text: string } | (Refusal & { at?: Position });

export interface LanguageService {
  complete(project: Project, caret: Caret): Promise<Completions | null>;
  signature(project: Project, caret: Caret): Promise<Signature | null>;
  describe(project: Project, caret: Caret): Promise<Description | null>;
  definition(project: Project, caret: Caret): Promise<Stretch | null>;
  docAt(project: Project, declared: Declared): Promise<string | undefined>;
  /** The name at the caret, if it can be renamed. */
  renameable(project: Project, caret: Caret): Promise<Replacement | Refusal>;
  rename(project: Project, caret: Caret, newName: string): Promise<Renaming | Refusal>;
  /** The names that may have been meant at the place of an error, likeliest first. */
  respell(project: Project, error: Caret): Promise<Replacement[]>;
  format(text: string): Promise<Formatting>;
}
