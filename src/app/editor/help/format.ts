/** Formatting, which happens only when it is asked for. */
import { dismissNotice, notify, withdrawOffer } from '../../ui/notices.tsx';
import { editor, KeyCode, KeyMod, Range } from '../monaco.ts';
import { lacksIndentation, smallEdits } from './reformatting.ts';
import { askService, UNREACHABLE } from './service.ts';

type Editor = editor.IStandaloneCodeEditor;

async function format(view: Editor): Promise<void> {
  const model = view.getModel();
  if (!model) return;
  const [version, text] = [model.getVersionId(), model.getValue(editor.EndOfLinePreference.LF)];
  notify('Formatting…');
  const result = await askService((service) => service.format(text));
  if (!result) return notify(UNREACHABLE);
  if ('refusal' in result) return notify(`Not formatted: ${result.refusal}.`);
  if (view.getModel() !== model || model.getVersionId() !== version)
    return notify('Not formatted: the text changed meanwhile.');
  if (result.text === text) return notify('It is formatted already.');
  dismissNotice();
  const edits = smallEdits(model.getValue(), result.text.replaceAll('\n', model.getEOL())).map(
    ({ start, end, text }) => ({
      range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
      text,
    }),
  );
  view.pushUndoStop();
  view.executeEdits('format', edits);
  view.pushUndoStop();
  view.focus();
}

export function addFormat(view: Editor): void {
  const run = (): void => void format(view);
  view.addAction({
    id: 'format',
    label: 'Format',
    keybindings: [KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF],
    precondition: '!editorReadonly',
    contextMenuGroupId: '1_modification',
    run,
  });
  view.onDidPaste(({ range }) => {
    if (lacksIndentation(view.getModel()?.getValueInRange(range) ?? ''))
      notify('This code has no indentation.', { label: 'Format', run });
  });
  view.onDidChangeModelContent(() => withdrawOffer(run));
}
