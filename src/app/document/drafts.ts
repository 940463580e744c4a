/**
 * What the user wrote, in the browser's storage. Each draft has a key of its own, and only the tab that made it
 * writes to it: any other tab's first edit starts a new draft.
 */
import { readLessonFile, writeLessonFile } from '../../share/lesson-file.ts';
import type { Snippet } from '../../share/snippet.ts';
import { attempt } from '../ui/attempt.ts';
import { hasZigName } from './files.ts';

export interface Draft {
  key: string;
  /** When it was last written, in milliseconds. */
  time: number;
  snippet: Snippet;
}

const PREFIX = 'wherebytes:draft:';
/** In `sessionStorage`: the key of the draft that this tab writes to. */
const OWN_KEY = 'wherebytes:own-draft';

let ownKey: string | null = null;

export function ownDraftKey(): string | null {
  return ownKey;
}

/** Saves go into this draft from now on; with null, into a new one. */
export function continueDraft(key: string | null): void {
  ownKey = key;
  attempt(() => (key === null ? sessionStorage.removeItem(OWN_KEY) : sessionStorage.setItem(OWN_KEY, key)));
}

export function readDraft(key: string): Draft | undefined {
  return attempt(() => {
    const text = localStorage.getItem(key) ?? '';
    return { key, snippet: readLessonFile(text), time: Number((JSON.parse(text) as { saved: unknown }).saved) || 0 };
  });
}

/** The newest first. What can't be read is left where it is. */
export function savedDrafts(): Draft[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const drafts = keys.flatMap((key) => (key.startsWith(PREFIX) && readDraft(key)) || []);
  return drafts.sort((a, b) => b.time - a.time);
}

/** This tab's draft, else the newest. */
export function latestDraft(): Draft | undefined {
  const earlier = attempt(() => sessionStorage.getItem(OWN_KEY));
  return (earlier && readDraft(earlier)) || savedDrafts().at(0);
}

/** The next save starts a new draft. */
export function leaveDraft(): void {
  continueDraft(null);
}

let isLastingAsked = false;

/** Without this, Safari deletes a site's storage after a week without a visit, and others do when space is short. */
function askForLastingStorage(): void {
  if (!isLastingAsked) attempt(() => navigator.storage.persist().catch(() => false));
  isLastingAsked = true;
}

/** How long the browser keeps drafts. */
export async function draftKeeping(): Promise<'blocked' | 'lasting' | 'passing'> {
  if (attempt(() => localStorage.length) === undefined) return 'blocked';
  return (await attempt(() => navigator.storage.persisted().catch(() => false))) ? 'lasting' : 'passing';
}

function write(snippet: Snippet): 'saved' | 'full' | 'blocked' {
  const key = ownKey ?? `${PREFIX}${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
  try {
    localStorage.setItem(key, writeLessonFile(snippet, Date.now()));
    continueDraft(key);
    askForLastingStorage();
    return 'saved';
  } catch (error) {
    return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

/** Returns what could not be saved and why, or null. */
export function saveDraft(snippet: Snippet): string | null {
  const result = write(snippet);
  if (result === 'saved') return null;
  if (result === 'blocked') return 'Your changes are not saved: the browser blocks storage for this site.';
  const files = snippet.files?.filter(hasZigName);
  const savesCode = files?.length !== snippet.files?.length && write({ ...snippet, files }) === 'saved';
  return `Your ${savesCode ? 'input files' : 'changes'} are not saved: the browser’s storage is full.`;
}

export function deleteDraft(key: string): void {
  attempt(() => localStorage.removeItem(key));
}

/** The lesson's title, or the first line that tells the code from other programs. */
export function draftTitle({ code, lesson }: Snippet): string {
  const lines = code.split('\n').map((line) => line.trim());
  return lesson?.title || (lines.find((line) => line && !/@import\(|^pub fn main\(/.test(line)) ?? 'Blank');
}
