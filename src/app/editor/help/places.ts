/** Between Monaco's positions and the service's. */
import type { Caret, Stretch } from '../../../engine/language/index.ts';
import { fileOfModel } from '../models.ts';
import { type editor, type IPosition, Range } from '../monaco.ts';

export function caretAt(model: editor.ITextModel, { lineNumber, column }: IPosition): Caret {
  return { file: fileOfModel(model), line: lineNumber, column };
}

export const rangeOfStretch = ({ line, column, endColumn }: Stretch): Range => new Range(line, column, line, endColumn);
