import { type CSSProperties, memo, type ReactNode, useMemo } from 'react';
import { highlightLine, type Moment } from '../../engine/index.ts';
import { plural } from '../../viz/index.ts';
import './listing.css';
import { createSlice } from './slice.ts';

/** A link may hold a million lines, so at most three such parts are shown, around the current line. */
const PART = 1000;
const LONGEST_COLOURED = 500;

const Coloured = memo(function Coloured({ text }: { text: string }): ReactNode {
  if (text.length > LONGEST_COLOURED) return text;
  const tokens = highlightLine(text);
  return [
    text.slice(0, tokens.at(0)?.start),
    ...tokens.map(({ start, kind }, index) => (
      <span key={start} className={`zig-${kind}`}>
        {text.slice(start, tokens.at(index + 1)?.start)}
      </span>
    )),
  ];
});

interface Marking {
  current?: number;
  isFaulty?: boolean;
  story?: Moment[];
}

function Line({ text, line, current, isFaulty, story = [] }: { text: string; line: number } & Marking): ReactNode {
  return (
    <div
      className={line === current && isFaulty ? 'faulty' : undefined}
      aria-current={line === current ? 'step' : undefined}
    >
      <span className="marks">
        {story.map(
          (moment, index) =>
            moment.line === line && (
              <span key={index} className={`story-number ${moment.role}`}>
                {index + 1}
              </span>
            ),
        )}
      </span>
      <span className="number">{line}</span>
      <code style={{ '--indent': text.search(/[^ ]/) } as CSSProperties}>
        <Coloured text={text} />
      </code>
    </div>
  );
}

const folding = createSlice({ code: '', lines: new Set<number>() });

/** Folds these lines away in any listing of `code`, until the reader asks for them. */
export function hideLines(code: string, lines: number[]): void {
  folding.set({ code, lines: new Set(lines) });
}

/** Zig with its colours and line numbers, without an editor. */
export function Listing({ code, ...marking }: { code: string } & Marking): ReactNode {
  const lines = useMemo(() => code.trimEnd().split('\n'), [code]);
  const start = Math.max(0, Math.floor((marking.current ?? 0) / PART) - 1) * PART;
  const shown = lines.slice(start, start + 3 * PART);
  const rest = lines.length - start - shown.length;
  const columns = Math.max(0, ...shown.map((text) => text.length));
  const hidden = folding.use((state) => (state.code === code ? state.lines : undefined));
  const isHidden = (line: number): boolean =>
    !!hidden?.has(line) && line !== marking.current && !marking.story?.some((moment) => moment.line === line);
  const folded = shown.filter((_, index) => isHidden(start + index + 1)).length;
  return (
    <div className="listing" style={{ '--columns': columns } as CSSProperties}>
      {shown.map(
        (text, index) =>
          !isHidden(start + index + 1) && (
            <Line key={start + index} text={text} line={start + index + 1} {...marking} />
          ),
      )}
      {folded > 0 && (
        <button className="link" onClick={() => hideLines('', [])}>
          Show {plural(folded, 'hidden line')}
        </button>
      )}
      {rest > 0 && <p className="muted">… and {plural(rest, 'more line')}</p>}
    </div>
  );
}
