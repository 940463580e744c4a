import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { fileLabel } from '../../engine/index.ts';
import { formatValue, plural, truncate, valueAt } from '../../viz/index.ts';
import { changeSettings } from '../document/editing.ts';
import { useDocument } from '../document/state.ts';
import { useRun } from '../run/state.ts';
import { isBehind, placeName, useStepping } from '../stepping/state.ts';
import { Sentence } from '../ui/sentence.tsx';
import { useDerived } from '../ui/slice.ts';
import { Why } from '../why/why.tsx';
import { toChange } from './changes.ts';
import './diagram-pane.css';
import { LiveDiagram } from './live-diagram.ts';
import { select, useDiagram } from './state.ts';

function Selection(): ReactNode {
  const selected = useDiagram((state) => state.selected);
  const block = useStepping((state) => state.snapshot?.blocks.find(({ id }) => id === selected?.block));
  const value = selected && block && valueAt(block.value, selected.path);
  if (!selected) return null;
  return (
    <div className="selection" role="group" aria-label="Selected value">
      <code role="status">
        <b>{selected.name}</b>
        {value
          ? `: ${value.type} = ${truncate(formatValue(value), 80)} · ${plural(value.size, 'byte')}`
          : ' is not in memory at this step'}
      </code>
      <button onClick={() => void toChange(-1)}>Previous change</button>
      <button onClick={() => void toChange(1)}>Next change</button>
      <button aria-label="Clear the selection" onClick={() => select(null)}>
        ×
      </button>
      {block?.explanation && (
        <p className="muted">
          <Sentence prose={block.markedExplanation ?? block.explanation} />
        </p>
      )}
    </div>
  );
}

function CompileTimeButton(): ReactNode {
  const isShown = useRun((state) => state.comptime?.isShown);
  // A lesson's notes are on the steps of the run.
  const isAuthoring = useDocument((state) => state.isAuthoring);
  if (isShown === undefined || isAuthoring) return null;
  return (
    <button
      className="compile-time"
      title="Step through what the compiler works out"
      aria-pressed={isShown}
      onClick={() => changeSettings({ isComptime: !isShown })}
    >
      Compile time
    </button>
  );
}

/** `beside` is the file that the editor shows, where that may be another than the step's. */
export function DiagramPane({ beside }: { beside?: { file?: string } }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const live = useRef<LiveDiagram>(null);
  const snapshot = useStepping((state) => state.snapshot);
  const isStale = useStepping((state) => state.isStale);
  // It might give away the answer to a lesson's question.
  const isAsking = useDiagram((state) => state.concealed !== undefined);
  const isBusy = useDerived(isBehind);

  useEffect(() => {
    const drawn = new LiveDiagram(svg.current!);
    live.current = drawn;
    return () => drawn.destroy();
  }, []);

  const zoomByKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
    if (ctrlKey || metaKey) return;
    if (key === '+' || key === '=' || key === '-') live.current?.diagram.zoom(key === '-' ? -1 : 1);
    if (key === '0') live.current?.diagram.fit();
  };

  return (
    <section className="diagram-pane" aria-label="Memory" aria-busy={isBusy} onKeyDown={zoomByKey}>
      <div className="diagram-bar">
        <p className="summary" role="status">
          {snapshot && isStale && 'The dimmed diagram is of the last text that ran.'}
          {snapshot && !isStale && (
            <>
              <span className="visually-hidden">
                Step {snapshot.step}, {placeName(snapshot)}.{' '}
              </span>
              {beside && beside.file !== snapshot.file && `In ${fileLabel(snapshot.file ?? snapshot.rootFile ?? '')}: `}
              <Sentence prose={snapshot.markedSummary ?? snapshot.summary} />
            </>
          )}
        </p>
        <CompileTimeButton />
        {snapshot && (
          <>
            <button aria-label="Zoom out" onClick={() => live.current?.diagram.zoom(-1)}>
              −
            </button>
            <button aria-label="Zoom in" onClick={() => live.current?.diagram.zoom(1)}>
              +
            </button>
            <button onClick={() => live.current?.diagram.fit()}>Fit</button>
          </>
        )}
      </div>
      <svg
        ref={svg}
        className={!snapshot ? 'diagram empty' : isStale ? 'diagram stale' : 'diagram'}
        tabIndex={0}
        role="img"
        aria-label="Memory diagram. Up and down arrows select a value; T shows the diagram as text."
      />
      <Selection />
      {!isAsking && <Why />}
    </section>
  );
}
