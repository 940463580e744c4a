/** Reading the code: what a name is, and where it is declared. */
import { highlightLine } from '../../../engine/index.ts';
import { notify } from '../../ui/notices.tsx';
import { hoveredValue } from '../hover.ts';
import { editor, type IPosition, KeyCode, languages } from '../monaco.ts';
import { moveCaret } from '../state.ts';
import { ZIG } from '../zig-language.ts';
import { codeBlock, docMarkdown, layoutMarkdown } from './markdown.ts';
import { caretAt, rangeOfStretch } from './places.ts';
import { askService, UNREACHABLE } from './service.ts';

/** A pointer that rests on anything else is no reason to start the service. */
function isOnName(model: editor.ITextModel, { lineNumber, column }: IPosition): boolean {
  const highlights = highlightLine(model.getLineContent(lineNumber));
  const near = [column - 1, column - 2].map((offset) => highlights.findLast(({ start }) => start <= offset)?.kind);
  return near.some((kind) => kind === 'identifier' || kind === 'builtin' || kind === 'primitive');
}

/** Monaco joins it to the hover of values, which doesn't have to wait for it. */
export function registerDescriptions(): void {
  languages.registerHoverProvider(ZIG, {
    async provideHover(model, position) {
      if (!isOnName(model, position)) return undefined;
      const found = await askService((service, project) => service.describe(project, caretAt(model, position)));
      if (!found) return undefined;
      const { at, declaration, doc, layout } = found;
      // A value is shown with its name and its type.
      const isDeclarationShown = await hoveredValue(position);
      const parts = [
        !isDeclarationShown && codeBlock(declaration),
        layout && layoutMarkdown(layout),
        doc && docMarkdown(doc),
      ];
      return { range: rangeOfStretch(at), contents: parts.flatMap((value) => (value ? { value } : [])) };
    },
  });
}

async function goToDefinition(model: editor.ITextModel | null, position: IPosition | null): Promise<void> {
  if (!model || !position) return;
  const version = model.getVersionId();
  const found = await askService((service, project) => service.definition(project, caretAt(model, position)));
  if (model.isDisposed() || model.getVersionId() !== version) return;
  if (found) moveCaret(found.line, found.column, found.file);
  else notify(found === null ? 'No definition was found for this.' : UNREACHABLE);
}

/** Monaco's own would bring a viewer of references with it, and knows nothing of the page's tabs. */
export function addGoToDefinition(view: editor.IStandaloneCodeEditor): void {
  view.addAction({
    id: 'go-to-definition',
    label: 'Go to Definition',
    keybindings: [KeyCode.F12],
    contextMenuGroupId: 'navigation',
    run: () => goToDefinition(view.getModel(), view.getPosition()),
  });
  view.onMouseUp(({ event, target }) => {
    const isClick =
      event.leftButton && target.type === editor.MouseTargetType.CONTENT_TEXT && view.getSelection()?.isEmpty();
    if (isClick && (event.ctrlKey || event.metaKey)) void goToDefinition(view.getModel(), target.position);
  });
}
