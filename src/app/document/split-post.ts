import { hasMain, snippetOfFiles } from '../../share/loose-files.ts';
import { filesOfPost } from '../../share/posts/post.ts';
import { notify } from '../ui/notices.tsx';
import { leaveDraft } from './drafts.ts';
import { changeSettings, edit, open } from './editing.ts';
import { type FileName, hasZigName, textOf } from './files.ts';
import { programOf } from './snippets.ts';
import { getDocument } from './state.ts';
import { offerUndoOfEdit } from './undo-edit.ts';

/** The post's files take the place of the program's. The post as it was pasted stays in a draft. */
export async function splitPost(file: FileName): Promise<void> {
  const before = getDocument().program;
  const text = textOf(file) ?? '';
  const posted = filesOfPost(text);
  if (!posted && file !== undefined && hasMain(text))
    return notify(`${file} now has a main, but the first tab is what runs.`, {
      label: 'Open as a new program',
      run: () => open('the pasted program', { code: text }),
    });
  // In a tab beside the program, only another program takes over.
  if (!posted || (file !== undefined && !posted.some(({ content }) => hasMain(content)))) return;
  const { source, path, modules, files } = programOf(await snippetOfFiles(posted));
  if (getDocument().program !== before) return;
  const inputs = before.files.filter((each) => !hasZigName(each) && !files.some(({ name }) => name === each.name));
  leaveDraft();
  edit({ source, path, modules, files: [...files, ...inputs] });
  // No keystroke is to be waited for, and the tabs may follow the run.
  changeSettings({});
  const names = new Intl.ListFormat('en-GB').format([path ?? 'main.zig', ...files.map(({ name }) => name)]);
  offerUndoOfEdit(`The pasted text became ${names}.`, before);
}
