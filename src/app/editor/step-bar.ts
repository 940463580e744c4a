/** The bar over the line that is about to run. As a decoration, it would have Monaco draw every line at each step. */
import type { editor } from './monaco.ts';

export type BarLook = '' | 'faulty' | 'calling';

export class StepBar {
  private readonly element = document.createElement('div');
  private line: number | undefined;

  constructor(private readonly view: editor.IStandaloneCodeEditor) {
    this.element.className = 'step-line';
    view.addOverlayWidget({ getId: () => 'step-line', getDomNode: () => this.element, getPosition: () => null });
    view.onDidScrollChange(() => this.place());
    view.onDidContentSizeChange(() => this.place());
    view.onDidLayoutChange(() => this.place());
    view.onDidChangeModelContent(({ changes }) => this.follow(changes));
  }

  show(line: number | undefined, look: BarLook = ''): void {
    this.line = line;
    this.element.className = `step-line ${look}`;
    this.place();
  }

  /** Stays with its line until the edited text has run. The changes come last first. */
  private follow(changes: editor.IModelContentChange[]): void {
    for (const { range, text } of changes) {
      if (this.line === undefined || range.startLineNumber >= this.line) continue;
      this.line = range.startLineNumber + text.split('\n').length - 1 + Math.max(0, this.line - range.endLineNumber);
    }
    this.place();
  }

  private place(): void {
    const { view, line, element } = this;
    element.hidden = line === undefined;
    if (line === undefined) return;
    const top = view.getTopForLineNumber(line);
    element.style.height = `${view.getBottomForLineNumber(line) - top}px`;
    element.style.transform = `translateY(${top - view.getScrollTop()}px)`;
  }
}
