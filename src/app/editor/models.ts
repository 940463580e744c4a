/** A Monaco model for each tab. They outlive the view, so that undo survives a change of the page's arrangement. */
import { editFile } from '../document/editing.ts';
import { type FileName, zigFiles } from '../document/files.ts';
import { editor } from './monaco.ts';
import { getEditor, textInTab } from './state.ts';
import { ZIG } from './zig-language.ts';

/** A user's file has an id that a renaming keeps. The root file and std's go by their names. */
type Key = number | FileName;

interface Kept {
  model: editor.ITextModel;
  /** As the document has it, whatever its line ends. */
  text: string;
}

const kept = new Map<Key, Kept>();

const keyOf = (file: FileName): Key => zigFiles().find(({ name }) => name === file)?.id ?? file;

export function fileOfModel(model: editor.ITextModel): FileName {
  const key = [...kept].find(([, each]) => each.model === model)?.[0];
  return typeof key === 'number' ? zigFiles().find(({ id }) => id === key)?.name : key;
}

let isReplacing = false;

/** Whether the change that a model is reporting came from the document. */
export const isFromDocument = (): boolean => isReplacing;

function create(text: string): Kept {
  const model = editor.createModel(text, ZIG);
  const entry = { model, text };
  model.onDidChangeContent(() => {
    if (isReplacing) return;
    entry.text = model.getValue(editor.EndOfLinePreference.LF);
    editFile(fileOfModel(model), entry.text);
  });
  return entry;
}

/** As an edit rather than a new value, so that Ctrl+Z brings the old text back. */
function replaceText(entry: Kept, text: string): void {
  const { model } = entry;
  entry.text = text;
  isReplacing = true;
  model.pushStackElement();
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
  model.pushStackElement();
  isReplacing = false;
}

/** With the file's present text. Undefined for a file that has no tab. */
export function modelOf(file: FileName): editor.ITextModel | undefined {
  const [key, text] = [keyOf(file), textInTab(file)];
  if (text === undefined) return undefined;
  const entry = kept.get(key) ?? create(text);
  kept.set(key, entry);
  if (entry.text !== text) replaceText(entry, text);
  return entry.model;
}

/** Call it once the view has left them. std's stay while it has a tab, since a call goes to and fro between them. */
export function dropModelsWithoutTabs(): void {
  const ids = new Set(zigFiles().map(({ id }) => id));
  for (const [key, { model }] of kept) {
    if (key === undefined || (typeof key === 'number' ? ids.has(key) : getEditor().stdTab)) continue;
    kept.delete(key);
    model.dispose();
  }
}
