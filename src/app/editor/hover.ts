/** A name under the pointer shows its value, and lights it in the diagram. */
import type { Mention, Snapshot } from '../../engine/index.ts';
import { getDiagram, light } from '../diagram/state.ts';
import { freshSnapshot, isBehind } from '../stepping/state.ts';
import { rangeOf } from './decorations.ts';
import { hoverText } from './hover-text.ts';
import { lookUp, mentionAt } from './look-up.ts';
import { fetchMentions } from './mentions.ts';
import { editor, languages } from './monaco.ts';
import { ZIG } from './zig-language.ts';

type Caret = { lineNumber: number; column: number };

async function pointedAt({ lineNumber, column }: Caret): Promise<[Snapshot, Mention] | undefined> {
  const mention = mentionAt(await fetchMentions(), lineNumber, column);
  const snapshot = freshSnapshot();
  return mention && snapshot && !isBehind() ? [snapshot, mention] : undefined;
}

/** Whether the hover has a value to show there. */
export async function hoveredValue(position: Caret): Promise<boolean> {
  const pointed = await pointedAt(position);
  return pointed !== undefined && !getDiagram().concealed && lookUp(...pointed) !== undefined;
}

export function registerHover(): void {
  languages.registerHoverProvider(ZIG, {
    async provideHover(_, position) {
      const pointed = await pointedAt(position);
      // It would answer a lesson's question.
      const text = pointed && !getDiagram().concealed && hoverText(...pointed);
      // One line in a code fence can't be read as Markdown.
      return text ? { range: rangeOf(pointed[1]), contents: [{ value: `\`\`\`${ZIG}\n${text}\n\`\`\`` }] } : undefined;
    },
  });
}

export function lightNames(view: editor.IStandaloneCodeEditor): void {
  let latest: Caret | null = null;
  const moveTo = async (position: Caret | null): Promise<void> => {
    latest = position;
    const pointed = position && !getDiagram().concealed && (await pointedAt(position));
    if (latest === position) light((pointed && lookUp(...pointed)?.ref) || null);
  };
  view.onMouseMove(
    ({ target }) => void moveTo(target.type === editor.MouseTargetType.CONTENT_TEXT ? target.position : null),
  );
  view.onMouseLeave(() => void moveTo(null));
}
