/** Tab indents for whoever is writing, and moves on for whoever is passing through. */
import { type editor, KeyCode } from './monaco.ts';

/** Escape leads to the diagram. Tab right after it goes on from the editor, so that nothing between is skipped. */
function leave(): void {
  const diagram = document.querySelector<SVGElement>('.diagram');
  if (!diagram) return;
  diagram.focus();
  const listening = new AbortController();
  const { signal } = listening;
  const goOn = ({ key, shiftKey }: KeyboardEvent): void => {
    listening.abort();
    if (key === 'Tab' && !shiftKey) document.querySelector<HTMLElement>('.editor-end')?.focus();
  };
  diagram.addEventListener('keydown', goOn, { signal });
  diagram.addEventListener('blur', () => listening.abort(), { signal });
}

/** Escape closes these first. */
const OPEN_THINGS = [
  'findWidgetVisible',
  'editorHasMultipleSelections',
  'suggestWidgetVisible',
  'parameterHintsVisible',
  'renameInputVisible',
  'codeActionMenuVisible',
  'messageVisible',
];

export function addWaysOut(view: editor.IStandaloneCodeEditor): void {
  view.addCommand(KeyCode.Escape, leave, OPEN_THINGS.map((each) => `!${each}`).join(' && '));
  const letTabPass = (tabFocusMode: boolean): void => view.updateOptions({ tabFocusMode });
  letTabPass(true);
  view.onMouseDown(() => letTabPass(false));
  view.onKeyDown(({ keyCode }) => keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift && letTabPass(false));
  // Not when the whole window is left, to come back to the same line.
  view.onDidBlurEditorWidget(() => document.hasFocus() && letTabPass(true));
}
