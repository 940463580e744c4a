import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatCount } from '../../viz/index.ts';
import { DiagramPane } from '../diagram/diagram-pane.tsx';
import { select } from '../diagram/state.ts';
import { toggleAuthoring } from '../document/lesson.ts';
import { getDocument } from '../document/state.ts';
import { CodeView } from '../editor/code-view.tsx';
import { getRun } from '../run/state.ts';
import { goTo, hasChosenStep, stepBy } from '../stepping/moving.ts';
import { noteOrder } from '../stepping/note-steps.ts';
import { getStepping } from '../stepping/state.ts';
import { useDerived } from '../ui/slice.ts';
import { Verdict } from '../verdict/verdict.tsx';
import { showTwin } from './authoring.ts';
import { useSpoilers, Walkthrough } from './parts.tsx';
import './presentation.css';
import { goToNote, neighbour, openQuestion, turnNote } from './reading.ts';
import { setLessons, stopPresenting } from './state.ts';

/** Clickers send Page Down and Page Up, or arrows. */
const FORWARD = ['ArrowRight', 'ArrowDown', 'PageDown', ' '];
const BACKWARD = ['ArrowLeft', 'ArrowUp', 'PageUp', 'Backspace'];
const BLANKING = ['b', '.'];

/** A whole talk can be given with two keys: the notes, how the run ends, and then the fix. */
function advance(direction: 1 | -1): void {
  if (noteOrder().length === 0) return stepBy(direction);
  if (neighbour(direction) !== undefined || (direction > 0 && openQuestion())) return turnNote(direction);
  const { twin, exercise } = getDocument().lesson ?? {};
  if (!exercise && twin?.is === (direction > 0 ? 'fix' : 'bug')) showTwin();
}

function actionFor({ key, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
  const direction = FORWARD.includes(key) ? 1 : BACKWARD.includes(key) ? -1 : 0;
  if (key === ' ' && target instanceof HTMLButtonElement) return undefined;
  if (direction) return () => (shiftKey ? stepBy(direction) : advance(direction));
  return key === 'Escape' ? stopPresenting : undefined;
}

/** Of the openings, the one whose talk was left. Presenting it again goes on from there. */
let interrupted: number | undefined;

function startOver(): void {
  const first = noteOrder().at(0);
  setLessons({ answered: new Map() });
  if (first !== undefined) goToNote(first);
  else if (!hasChosenStep()) goTo(1);
}

/** Where full screen is refused, the stage still fills the window. */
function fillScreen(stage: HTMLElement | null): void {
  stage?.focus();
  stage?.requestFullscreen?.().catch(() => undefined);
}

export function Presentation(): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const [isBlank, setIsBlank] = useState(false);
  const [isFull, setIsFull] = useState(false);
  const count = useDerived(() => `step ${formatCount(getStepping().step)} of ${formatCount(getRun().steps)}`);
  const hasNotes = useDerived(() => noteOrder().length > 0);
  const spoilers = useSpoilers();

  useEffect(() => {
    toggleAuthoring(false);
    select(null);
    if (getDocument().openings !== interrupted) startOver();

    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const press = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const isBlanking = BLANKING.includes(event.key);
      const action = actionFor(event);
      // A clicker's start button sends F5, which would reload the page.
      if (!action && !isBlanking && event.key !== 'F5') return;
      event.preventDefault();
      event.stopPropagation();
      setIsBlank((was) => isBlanking && !was);
      action?.();
    };
    addEventListener('keydown', press, options);
    document.addEventListener('fullscreenchange', () => setIsFull(document.fullscreenElement !== null), options);
    fillScreen(stage.current);
    return () => {
      listening.abort();
      const isOver = noteOrder().length > 0 && neighbour(1) === undefined && !openQuestion();
      interrupted = isOver ? undefined : getDocument().openings;
    };
  }, []);

  return (
    <div
      ref={stage}
      role="dialog"
      aria-label="Presentation"
      className={isBlank ? 'presentation blank' : 'presentation'}
      data-hides={spoilers}
      tabIndex={-1}
    >
      <div className="words">
        <Walkthrough />
        <Verdict isBrief={hasNotes} />
        <CodeView />
      </div>
      <DiagramPane />
      <footer>
        <span>{count}</span>
        <span className="spacer" />
        <span>{hasNotes ? '← → notes · Shift and ← → steps' : '← → steps'} · B blanks the screen</span>
        <button aria-label="Go back" onClick={() => advance(-1)}>
          ‹
        </button>
        <button aria-label="Go on" onClick={() => advance(1)}>
          ›
        </button>
        {!isFull && document.fullscreenEnabled && (
          <button onClick={() => fillScreen(stage.current)}>Full screen</button>
        )}
        <button onClick={stopPresenting}>Leave</button>
      </footer>
    </div>
  );
}
