/** Monaco, kept in step with the page's state. The page loads this module after its first diagram. */
import { type Place, type Snapshot, stdPathOf } from '../../engine/index.ts';
import { getDiagram } from '../diagram/state.ts';
import type { FileName } from '../document/files.ts';
import { afterPaste } from '../document/pasting.ts';
import { getDocument } from '../document/state.ts';
import { getRun } from '../run/state.ts';
import { STEPPING_KEYS } from '../stepping/keys.ts';
import { goTo, runToLine } from '../stepping/moving.ts';
import {
  activeStory,
  getStepping,
  isAtFault,
  placeBreakpoints,
  realPlace,
  toggleBreakpoint,
} from '../stepping/state.ts';
import { afterPaint } from '../ui/after-paint.ts';
import { watch } from '../ui/slice.ts';
import { breakpointMarks, markerOf, nameMarks, storyMarks } from './decorations.ts';
import { addHelp, registerHelp } from './help/index.ts';
import { lightNames, registerHover } from './hover.ts';
import { showLineValues } from './line-values.ts';
import { fetchMentions } from './mentions.ts';
import { dropModelsWithoutTabs, isFromDocument, modelOf } from './models.ts';
import { editor, KeyCode, KeyMod, MarkerSeverity } from './monaco.ts';
import { getEditor, shownFile } from './state.ts';
import { type BarLook, StepBar } from './step-bar.ts';
import { addWaysOut } from './tab-key.ts';
import { registerZig, ZIG } from './zig-language.ts';

type Editor = editor.IStandaloneCodeEditor;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'Zig source. Press Escape to leave the editor.',
  automaticLayout: true,
  fontFamily: "'JetBrains Mono Variable', monospace",
  fontSize: 13,
  lineHeight: 22,
  padding: { top: 12, bottom: 12 },
  glyphMargin: true,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 16,
  folding: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  guides: { indentation: false },
  wordWrap: 'on',
  // By default a line may also break at punctuation, in the middle of `'.'` or `std.mem`.
  wordWrapBreakAfterCharacters: ' \t',
  wordWrapBreakBeforeCharacters: '',
  wrappingIndent: 'indent',
  fixedOverflowWidgets: true,
  selectOnLineNumbers: false,
  unusualLineTerminators: 'off',
};

registerZig();
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());
registerHelp();
registerHover();

function addInteractions(view: Editor): void {
  const caretPlace = (): Place => ({ file: shownFile(), line: view.getPosition()?.lineNumber ?? 1 });
  const addAction = (label: string, key: number, run: () => void): void => {
    view.addAction({ id: label, label, keybindings: [key], contextMenuGroupId: 'navigation', run });
  };
  addAction('Run to This Line', KeyMod.CtrlCmd | KeyCode.Enter, () => void runToLine(caretPlace()));
  addAction('Toggle Breakpoint', KeyCode.F9, () => toggleBreakpoint(caretPlace()));
  // Monaco has uses of its own for some function keys, and would keep them from the page.
  for (const name of ['F7', 'F8', 'F10'] as const)
    view.addCommand(KeyCode[name], () => STEPPING_KEYS.find(({ keys }) => keys.includes(name))?.run());
  addWaysOut(view);
  view.onDidPaste(() => afterPaste(shownFile()));
  addHelp(view);

  const { GUTTER_GLYPH_MARGIN, GUTTER_LINE_NUMBERS, GUTTER_LINE_DECORATIONS } = editor.MouseTargetType;
  view.onMouseDown(({ target, event }) => {
    if (!target.position || !event.leftButton) return;
    const number = /number-(\d+)/.exec(target.element?.className ?? '')?.[1];
    const moment = number === undefined ? undefined : activeStory()?.[Number(number) - 1];
    if (moment) goTo(moment.step);
    else if ([GUTTER_GLYPH_MARGIN, GUTTER_LINE_NUMBERS, GUTTER_LINE_DECORATIONS].includes(target.type)) {
      toggleBreakpoint({ file: shownFile(), line: target.position.lineNumber });
    }
  });
  lightNames(view);
}

function showDiagnostics(model: editor.ITextModel, file: FileName): void {
  const { report } = getRun();
  const isOurs = report?.outcome === 'unsupported' || report?.outcome === 'limit';
  const diagnostics = report?.diagnostics.filter((diagnostic) => realPlace(diagnostic).file === file) ?? [];
  const markers = diagnostics.map((diagnostic) => ({
    ...markerOf({ ...diagnostic, ...(file !== undefined && { end: undefined, ...diagnostic.at }) }, model),
    ...(isOurs && diagnostic.blocking ? { severity: MarkerSeverity.Info } : {}),
  }));
  editor.setModelMarkers(model, ZIG, markers);
}

/** Monaco draws again when asked to reveal a line, even one that is in sight. */
function reveal(view: Editor, line: number): void {
  const isInSight = view
    .getVisibleRanges()
    .some((range) => range.startLineNumber <= line && line <= range.endLineNumber);
  if (!isInSight) view.revealLineInCenterIfOutsideViewport(line);
}

/** The step's line, or in another file that of the innermost call that leads to it. */
function lineIn(snapshot: Snapshot, file: FileName): number | undefined {
  if (snapshot.file === file) return snapshot.line;
  const running = snapshot.threads?.find(({ status }) => status === 'running')?.id ?? 0;
  return snapshot.frames.findLast((frame) => frame.file === file && frame.state === 'live' && frame.thread === running)
    ?.line;
}

const lookOfBar = (file: FileName): BarLook =>
  getStepping().snapshot?.file !== file ? 'calling' : isAtFault() ? 'faulty' : '';

/** Scrolling takes Monaco most of a frame, so the diagram goes first. */
function revealStep(view: Editor, snapshot: Snapshot): void {
  const { caret } = getEditor();
  afterPaint(() => {
    const isLatest = getStepping().snapshot === snapshot && getEditor().caret === caret;
    const line = lineIn(snapshot, shownFile());
    if (isLatest && view.getModel() && line) reveal(view, line);
  });
}

/** All that the editor shows. */
function readShown() {
  const { snapshot, isStale, shownRun, finding, breakpoints, choices } = getStepping();
  const [{ program }, { report }, { hovered }, { caret, stdTab }] = [
    getDocument(),
    getRun(),
    getDiagram(),
    getEditor(),
  ];
  const tab = { file: shownFile(), stdTab, program };
  return { ...tab, report, snapshot, isStale, shownRun, finding, breakpoints, choices, hovered, caret };
}
type Shown = ReturnType<typeof readShown>;

const viewStates = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();

/** Each tab keeps its caret and how far it was scrolled. */
function turnTo(view: Editor, model: editor.ITextModel): void {
  const left = view.getModel();
  if (left) viewStates.set(left, view.saveViewState());
  view.setModel(model);
  view.restoreViewState(viewStates.get(model) ?? null);
}

/** Returns the function that unmounts it. `caretOffset` is given if the editor is to take the focus. */
export function mountEditor(container: HTMLElement, caretOffset?: number): () => void {
  const view = editor.create(container, { ...OPTIONS, model: null });
  const bar = new StepBar(view);
  const [story, breakpoints, names] = [0, 1, 2].map(() => view.createDecorationsCollection());

  view.onDidChangeModelContent(() => {
    if (isFromDocument()) return;
    const lines = breakpoints.getRanges().map((range) => range.startLineNumber);
    placeBreakpoints(shownFile(), lines);
  });

  const showText = (file: FileName): 'same' | 'replaced' | 'turned' => {
    const [shown, version] = [view.getModel(), view.getModel()?.getVersionId()];
    const model = modelOf(file)!;
    if (model !== shown) {
      turnTo(view, model);
      view.updateOptions({ readOnly: stdPathOf(file) !== null });
    }
    dropModelsWithoutTabs();
    return model !== shown ? 'turned' : model.getVersionId() === version ? 'same' : 'replaced';
  };

  const update = (state: Shown, before?: Shown): void => {
    const { file, snapshot } = state;
    const differs = (...keys: (keyof Shown)[]): boolean => keys.some((key) => state[key] !== before?.[key]);
    const text = !before || differs('program', 'file', 'stdTab') ? showText(file) : 'same';
    // std's text comes after its tab.
    const isFresh = text === 'turned' || (text === 'replaced' && !differs('program'));
    const changed = (...keys: (keyof Shown)[]): boolean => isFresh || differs(...keys);
    if (text === 'replaced') {
      view.setPosition({ lineNumber: 1, column: 1 });
      view.setScrollTop(0);
      bar.show(undefined);
      story.clear();
    }
    if (changed('snapshot', 'isStale'))
      bar.show(state.isStale || !snapshot ? undefined : lineIn(snapshot, file), lookOfBar(file));
    if (changed('report', 'finding')) story.set(storyMarks(file));
    if (changed('report')) showDiagnostics(view.getModel()!, file);
    if (changed('breakpoints')) breakpoints.set(breakpointMarks(state.breakpoints, file));
    if (changed('hovered') && !state.hovered) names.clear();
    else if (changed('hovered')) void fetchMentions().then((mentions) => names.set(nameMarks(mentions, file)));
    // The run that follows an edit must not scroll the text away from under the caret.
    const isTyping = differs('shownRun') && view.hasTextFocus();
    if (snapshot && changed('snapshot', 'choices') && !isTyping) revealStep(view, snapshot);
    if (state.caret && before && differs('caret')) {
      view.setPosition({ lineNumber: state.caret.line, column: state.caret.column });
      reveal(view, state.caret.line);
      view.focus();
    }
  };
  update(readShown());
  const unsubscribe = watch(readShown, update);
  addInteractions(view);
  const hideLineValues = showLineValues(view);
  if (caretOffset !== undefined) {
    view.setPosition(view.getModel()!.getPositionAt(caretOffset));
    view.focus();
  }
  return () => {
    unsubscribe();
    hideLineValues();
    view.dispose();
  };
}
