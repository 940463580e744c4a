/** The values of the line that just ran, at its end. */
import { getDiagram } from '../diagram/state.ts';
import { ask } from '../run/engine.ts';
import { freshSnapshot, isBehind } from '../stepping/state.ts';
import { watch } from '../ui/slice.ts';
import { valuesOnLine } from './hover-text.ts';
import { fetchMentions } from './mentions.ts';
import { editor } from './monaco.ts';
import { shownFile } from './state.ts';

/** In milliseconds. Whoever steps faster than this reads no values, and must not wait for them. */
const REST = 60;
const MARGIN = 12;

/** A lesson's question would be answered by them. */
function readStep() {
  const snapshot = freshSnapshot();
  return { snapshot: snapshot?.file === shownFile() && !isBehind() && !getDiagram().concealed ? snapshot : null };
}

/** A widget over the text: as a decoration they would wrap the line, and move the text at each step. */
export function showLineValues(view: editor.IStandaloneCodeEditor): () => void {
  const element = Object.assign(document.createElement('div'), { className: 'line-values' });
  let position: { lineNumber: number; column: number } | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const widget: editor.IContentWidget = {
    getId: () => 'line-values',
    getDomNode: () => element,
    getPosition: () => position && { position, preference: [editor.ContentWidgetPositionPreference.EXACT] },
  };

  async function show(): Promise<void> {
    const { snapshot } = readStep();
    if (!snapshot) return;
    const [ran, mentions] = await Promise.all([ask((session) => session.lineJustRun(snapshot.step)), fetchMentions()]);
    const model = view.getModel();
    if (!ran || !model || readStep().snapshot !== snapshot) return;
    position = { lineNumber: ran.line, column: model.getLineMaxColumn(ran.line) };
    const room = view.getLayoutInfo().contentWidth - view.getOffsetForColumn(ran.line, position.column) - MARGIN;
    element.textContent = element.title = valuesOnLine(snapshot, mentions, ran).join(', ');
    element.style.setProperty('--room', `${room}px`);
    element.classList.remove('outdated');
    view.layoutContentWidget(widget);
  }

  function refresh(): void {
    element.classList.add('outdated');
    clearTimeout(timer);
    timer = setTimeout(() => void show(), REST);
  }

  // A click beyond a line's end still puts the caret there.
  element.addEventListener('click', () => {
    if (position) view.setPosition(position);
    view.focus();
  });
  view.addContentWidget(widget);
  view.onDidLayoutChange(refresh);
  refresh();
  const unwatch = watch(readStep, refresh);
  return () => {
    unwatch();
    clearTimeout(timer);
  };
}
