/** Where the playground's text comes from: links, drafts, the gallery and files. */
import { localPath, localTokenIn } from '../../share/local-link.ts';
import { checkSnippet } from '../../share/snippet.ts';
import type { Walkthrough } from '../../share/walkthrough.ts';
import { messageOf } from '../ui/message-of.ts';
import { notify } from '../ui/notices.tsx';
import { openAddress } from './address.ts';
import { latestDraft, leaveDraft } from './drafts.ts';
import { load, open, replaceWith, returnTo } from './editing.ts';
import { adoptEntry, leaveEntry, readEntry, updateEntry } from './history.ts';
import { getDocument } from './state.ts';

const FIRST_EXAMPLE = 'slice-of-a-local';

export function complain(name: string, error: unknown): void {
  notify(`Could not open ${name}: ${messageOf(error)}.`);
}

export function openWalkthrough({ snippet }: Walkthrough): void {
  open(`“${snippet.lesson?.title}”`, snippet, { isBorrowed: true });
}

/** Files that were chosen, or the files and folders that were dropped. */
export function openFiles(files: File[], entries: FileSystemEntry[] = []): void {
  import('./uploading.ts')
    .then((uploading) => uploading.openUploads(files, entries))
    .catch((error: unknown) =>
      complain(
        files[0].webkitRelativePath.split('/')[0] || (files.length === 1 ? files[0].name : 'these files'),
        error,
      ),
    );
}

async function openFirstExample(): Promise<void> {
  const gallery = await import('virtual:gallery').catch((error: unknown) => complain('the first example', error));
  const example = gallery?.default.find(({ name }) => name === FIRST_EXAMPLE);
  if (!getDocument().program.source) load(example?.snippet ?? { code: '' }, { isBorrowed: true, isGuided: false });
  adoptEntry();
}

/** What `wherebytes open` serves in place of a link. */
async function openLocal(token: string): Promise<void> {
  try {
    const response = await fetch(localPath(token));
    if (!response.ok) throw new Error('the `wherebytes open` that served it has ended');
    replaceWith('the project', checkSnippet(await response.json()));
    adoptEntry();
  } catch (error) {
    complain('the project', error);
  }
}

function openLink(): boolean {
  const token = localTokenIn(location.hash);
  if (token) return (void openLocal(token), true);
  return openAddress((snippet) => replaceWith('a link', snippet));
}

/** After Back or Forward, or when a link is put in the address bar. */
function followHistory(): void {
  leaveEntry();
  const entry = readEntry();
  if (entry) return returnTo(entry);
  leaveDraft();
  openLink();
  adoptEntry();
}

/** Opens what the tab showed before a reload; else the address's link, the draft of the last visit, or an example. */
export function openFirst(): void {
  addEventListener('popstate', followHistory);
  for (const leaving of ['beforeunload', 'pagehide']) addEventListener(leaving, updateEntry);
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const entry = readEntry(navigation?.type === 'reload');
  if (entry) return returnTo(entry);
  if (!openLink()) {
    const draft = latestDraft();
    if (!draft) return void openFirstExample();
    load(draft.snippet, { isOwn: true, isGuided: false });
  }
  adoptEntry();
}
