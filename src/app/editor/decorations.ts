/** What the run adds to the text: the current line, a finding's story, breakpoints, names and errors. */
import { type Diagnostic, isSamePlace, type Mention, type Place } from '../../engine/index.ts';
import { getDiagram } from '../diagram/state.ts';
import type { FileName } from '../document/files.ts';
import { activeStory, freshSnapshot, realPlace } from '../stepping/state.ts';
import { lineThatMade, mentionsOf } from './look-up.ts';
import { editor, MarkerSeverity, Range } from './monaco.ts';

type Decoration = editor.IModelDeltaDecoration;

const LANES = [editor.GlyphMarginLane.Left, editor.GlyphMarginLane.Center, editor.GlyphMarginLane.Right];

function atLine(line: number, options: editor.IModelDecorationOptions): Decoration {
  return {
    range: new Range(line, 1, line, 1),
    options: { stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges, ...options },
  };
}

export function storyMarks(file: FileName): Decoration[] {
  const story = activeStory() ?? [];
  const places = story.map(realPlace);
  return places.flatMap((place, index) => {
    if (place.file !== file) return [];
    const earlier = places.slice(0, index).filter((other) => isSamePlace(other, place)).length;
    const position = LANES[Math.min(earlier, LANES.length - 1)];
    const glyphMarginClassName = `story-glyph ${story[index].role} number-${index + 1}`;
    return atLine(place.line, { glyphMarginClassName, glyphMargin: { position } });
  });
}

export function breakpointMarks(breakpoints: Place[], file: FileName): Decoration[] {
  return breakpoints
    .filter((place) => place.file === file)
    .map(({ line }) => atLine(line, { linesDecorationsClassName: 'breakpoint' }));
}

/** Where the text names the value under the pointer in the diagram; for an allocation, the line that made it. */
export function nameMarks(mentions: Mention[], file: FileName): Decoration[] {
  const [subject, snapshot] = [getDiagram().hovered, freshSnapshot()];
  const block = snapshot?.blocks.find(({ id }) => id === subject?.block);
  if (!subject || !snapshot || !block) return [];
  if (block.name === null) {
    const line = lineThatMade(block, file);
    return line === undefined ? [] : [atLine(line, { isWholeLine: true, className: 'lit-name' })];
  }
  return mentionsOf(snapshot, mentions, subject).map((mention) => ({
    range: rangeOf(mention),
    options: { className: 'lit-name' },
  }));
}

export function rangeOf({ line, column, endColumn }: Mention): Range {
  return new Range(line, column, line, endColumn);
}

export function markerOf(diagnostic: Diagnostic, model: editor.ITextModel): editor.IMarkerData {
  const { line, column, end, severity, blocking, internal, notes = [] } = diagnostic;
  const start = model.validatePosition({ lineNumber: line, column });
  const isUsersError = severity === 'error' && !internal;
  return {
    severity: !isUsersError ? MarkerSeverity.Info : blocking ? MarkerSeverity.Error : MarkerSeverity.Warning,
    message: [
      diagnostic.message,
      ...notes.filter((note) => !note.repeatsAt).map((note) => `note: ${note.message}`),
    ].join('\n'),
    startLineNumber: start.lineNumber,
    startColumn: start.column,
    endLineNumber: end?.line ?? start.lineNumber,
    endColumn: end?.column ?? model.getWordAtPosition(start)?.endColumn ?? start.column + 1,
  };
}
