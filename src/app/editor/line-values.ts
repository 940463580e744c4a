/** The values of the line that just ran, at its end. */
import { getDiagram } from '../diagram/state.ts';
import { ask } from '../run/engine.ts';
import { freshSnapshot, isBehind } from '../stepping/state.ts';
import { watch } from '../ui/slice.ts';
import { fitted, valuesOnLine } from './hover-text.ts';
import { fetchMentions } from './mentions.ts';
import { editor } from './monaco.ts';
import { shownFile, shownText } from './state.ts';

/** In milliseconds. Whoever steps faster than this reads no values, and must not wait for them. */
const REST = 60;
/** In pixels. */
const MARGIN = 12;
const LETTER = 7;
const LEAST_ROOM = 130;

function roomAfter(view: editor.IStandaloneCodeEditor, line: number): number {
  const model = view.getModel();
  if (!model || line > model.getLineCount()) return 0;
  const column = model.getLineMaxColumn(line);
  return view.getLayoutInfo().contentWidth - view.getOffsetForColumn(line, column) - MARGIN;
}

function isOneRow(view: editor.IStandaloneCodeEditor, line: number): boolean {
  return view.getTopForPosition(line, 1) === view.getTopForPosition(line, Number.MAX_SAFE_INTEGER);
}

/** A lesson's question would be answered by them. */
function readStep() {
  const snapshot = freshSnapshot();
  // std's text comes after its tab.
  const isShown = snapshot?.file === shownFile() && shownText() !== '';
  return { snapshot: isShown && !isBehind() && !getDiagram().concealed ? snapshot : null };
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
    // The text of one of std's files may still be on its way.
    if (!ran || !model || ran.line > model.getLineCount() || readStep().snapshot !== snapshot) return;
    const values = valuesOnLine(snapshot, mentions, ran);
    const text = values.join(', ');
    const [room, below] = [ran.line, ran.line + 1].map((line) => roomAfter(view, line));
    const isBelow =
      text !== '' && room < Math.min(text.length * LETTER, LEAST_ROOM) && below > room && isOneRow(view, ran.line + 1);
    const lineNumber = ran.line + Number(isBelow);
    position = { lineNumber, column: model.getLineMaxColumn(lineNumber) };
    element.textContent = isBelow ? `↑ ${fitted(values, below / LETTER - 2)}` : fitted(values, room / LETTER);
    element.title = text;
    element.style.setProperty('--room', `${isBelow ? below : room}px`);
    element.classList.toggle('below', isBelow);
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
