import { type Position, stdPathOf } from '../../engine/index.ts';
import { type FileName, otherTexts, textOf } from '../document/files.ts';
import { getDocument } from '../document/state.ts';
import { createSlice } from '../ui/slice.ts';

interface EditorState {
  /** The file whose tab was last turned to. It may have gone since. */
  file: FileName;
  /** The one tab for std. Its text is null if it could not be fetched. */
  stdTab: { file: string; text?: string | null } | null;
  /** A place in that file that the editor is asked to go to. */
  caret: Position | null;
}

export const {
  get: getEditor,
  set: setEditor,
  use: useEditor,
} = createSlice<EditorState>({ file: undefined, stdTab: null, caret: null });

/** So that stepping back into a file shows no empty tab first. */
const stdTexts = new Map<string, string>();

/** Undefined for a file that has no tab. */
export function textInTab(file: FileName): string | undefined {
  const { stdTab } = getEditor();
  return stdTab && stdTab.file === file ? (stdTab.text ?? '') : textOf(file, getDocument().program);
}

/** Of the user's other files, and of std's that have been shown. */
export function textsInTabs(): Record<string, string> {
  return { ...otherTexts(getDocument().program), ...Object.fromEntries(stdTexts) };
}

export function shownFile(): FileName {
  const { file } = getEditor();
  return textInTab(file) === undefined ? undefined : file;
}

export const shownText = (): string => textInTab(shownFile())!;

async function openStdTab(file: string, path: string): Promise<void> {
  setEditor({ file, stdTab: { file, text: stdTexts.get(file) } });
  if (stdTexts.has(file)) return;
  const text = await import('../document/std-texts.ts').then((texts) => texts.fetchStdText(path)).catch(() => null);
  if (text !== null) stdTexts.set(file, text);
  if (getEditor().stdTab?.file === file) setEditor({ stdTab: { file, text } });
}

/** Resolves when its text is there. */
export async function showFile(file: FileName): Promise<void> {
  const [path, { stdTab, file: shown }] = [stdPathOf(file), getEditor()];
  if (file && path && (stdTab?.file !== file || !stdTab.text)) await openStdTab(file, path);
  else if (file !== shown) setEditor({ file });
}

export function moveCaret(line: number, column: number, file?: string): void {
  void showFile(file).then(() => shownFile() === file && setEditor({ caret: { line, column } }));
}
