/** What is open in the page, and keeping what the user makes of it. */
import { isAnotherProgram, isReplaced } from '../../share/follow-edit.ts';
import { decodeLink } from '../../share/link.ts';
import { type Lesson, type Snippet, unlessEmpty } from '../../share/snippet.ts';
import { closeDialog } from '../ui/dialogs.tsx';
import { dismissNotice, offerUndo } from '../ui/notices.tsx';
import { continueDraft, leaveDraft, saveDraft } from './drafts.ts';
import { type FileName, filesWith } from './files.ts';
import { followNotes, followPlace, textChanges } from './following.ts';
import {
  adoptEntry,
  closeEntry,
  type Entry,
  pushEntry,
  putInAddress,
  rememberStep,
  updateEntrySoon,
} from './history.ts';
import { currentSnippet, programOf } from './snippets.ts';
import { type DocumentState, getDocument, type Program, setDocument } from './state.ts';

export type Manner = Partial<Pick<DocumentState, 'isOwn' | 'isBorrowed' | 'isGuided'>>;

/** What Undo goes back to: the user's own work, however many examples were opened since. */
let replaced: Snippet | null = null;
/** A lesson whose program was pasted over. It comes back if that program does. */
let detached: { lesson: Lesson; program: Program } | null = null;

export function keepNothing(): void {
  setDocument({ isEmbedded: true });
}

export function save(): void {
  if (getDocument().isEmbedded) return;
  if (replaced) dismissNotice();
  replaced = null;
  setDocument({ isOwn: true, unsaved: saveDraft(currentSnippet()) });
  putInAddress(null);
}

export function saveIfOwn(): void {
  if (getDocument().isOwn) save();
}

function lessonAfterEdit(before: Program, after: Program, isGone: boolean): Lesson | null {
  const { lesson, isAuthoring } = getDocument();
  const last = lesson ? { lesson, program: before } : detached;
  if (!last) return null;
  // The answer to an exercise may well be pasted, and keep few of its lines.
  const isDetached = lesson
    ? isGone && !isAuthoring && !lesson.exercise
    : isAnotherProgram(last.program.source, after.source);
  detached = isDetached ? last : null;
  return isDetached ? null : { ...last.lesson, notes: followNotes(last.lesson.notes, last.program, after) };
}

/** How the program is run. This alone makes no draft. */
export function changeSettings(
  change: Partial<Pick<Program, 'zig' | 'entry' | 'keepGoing' | 'maxSteps' | 'isComptime' | 'intoStd' | 'schedule'>>,
  destination = getDocument().destination,
): void {
  const { program } = getDocument();
  setDocument({
    program: { ...program, ...change, wasAuto: change.zig ? undefined : program.wasAuto },
    isTyped: false,
    destination,
  });
  updateEntrySoon();
}

/** What one program was given doesn't hold for the next. */
const USUAL_SETTINGS = {
  entry: 'main',
  keepGoing: false,
  maxSteps: undefined,
  isComptime: false,
  testFilter: undefined,
  schedule: 0,
} as const;

export type Edit = Partial<Pick<Program, 'source' | 'stdin' | 'stdinByLine' | 'files' | 'args' | 'path' | 'modules'>>;

export function edit(change: Edit): void {
  const { program, isAuthoring } = getDocument();
  const edited = { ...program, ...change, schedule: program.schedule ?? 0 };
  const changes = textChanges(program, edited);
  const gone = changes.filter(({ before, after }) => isReplaced(before, after));
  // A paste over a whole file starts a new draft, so that the old one can still be had.
  if (gone.length > 0) leaveDraft();
  const isGone = gone.some(({ file }) => file === undefined);
  const zig = program.wasAuto ? 'auto' : program.zig;
  const intoStd = program.intoStd?.flatMap((visit) => followPlace(visit, program, edited) ?? []);
  setDocument({
    program: { ...edited, zig, wasAuto: undefined, intoStd: unlessEmpty(intoStd), ...(isGone && USUAL_SETTINGS) },
    isTyped: true,
    destination: null,
    // Whoever edits the code wants to see how it now ends, which a guided lesson holds back.
    ...(changes.length > 0 && { isGuided: isAuthoring }),
    lesson: lessonAfterEdit(program, edited, isGone),
  });
  rememberStep(undefined);
  save();
}

export function editFile(file: FileName, text: string): void {
  edit(file === undefined ? { source: text } : { files: filesWith({ [file]: text }) });
}

/** Shows a snippet, and touches neither storage nor the address. A lesson is followed, unless `manner` says not. */
export function load(snippet: Snippet, manner: Manner = {}): void {
  const { lesson = null, at, select } = snippet;
  const { isOwn = false, isBorrowed = false, isGuided = true } = manner;
  detached = null;
  rememberStep(at);
  dismissNotice();
  setDocument({
    program: programOf(snippet),
    isTyped: false,
    openings: getDocument().openings + 1,
    destination: { at, select },
    isOwn,
    lesson,
    isBorrowed,
    isGuided,
    linkTrouble: null,
    unsaved: null,
  });
}

function putAway(): void {
  leaveDraft();
  setDocument({ isAuthoring: false });
  closeDialog();
}

/** Loads it in place of what is open, whose draft stays as it is. */
export function replaceWith(name: string, snippet: Snippet, manner?: Manner): void {
  const { isOwn, unsaved } = getDocument();
  const previous = isOwn ? currentSnippet() : replaced;
  putAway();
  load(snippet, manner);
  replaced = previous;
  if (!previous) return;
  offerUndo(`Opened ${name}.`, () => {
    closeEntry();
    replaced = null;
    load(previous, { isOwn: true, isGuided: false });
    pushEntry(previous);
    if (unsaved) save();
  });
}

export function open(name: string, snippet: Snippet, manner?: Manner): void {
  closeEntry();
  replaceWith(name, snippet, manner);
  pushEntry(snippet);
}

/** Opens what an entry of the history holds, as it was left. */
export function returnTo({ id, snippet, manner, linkTrouble, unsaved, draft }: Entry): void {
  putAway();
  replaced = null;
  load(snippet, manner);
  setDocument({ linkTrouble, unsaved });
  continueDraft(draft);
  adoptEntry(id);
}

/** Turns to the other half of what is open: a bug's fix, or the reverse. */
export function turnTo(snippet: Snippet): void {
  const { isOwn, isBorrowed } = getDocument();
  load(snippet, { isOwn, isBorrowed });
  if (decodeLink(location.hash) || !isOwn) putInAddress(snippet);
  else save();
}
