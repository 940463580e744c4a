import { type ReactNode, useEffect, useState } from 'react';
import type { Check } from '../../share/exercise.ts';
import type { Exercise } from '../../share/snippet.ts';
import { getDocument, useDocument } from '../document/state.ts';
import { useRun } from '../run/state.ts';
import { Sentence } from '../ui/sentence.tsx';
import { useDerived } from '../ui/slice.ts';
import { askForAdvice, isAnswerWithheld } from '../verdict/answer-withheld.ts';
import { showTwin } from './authoring.ts';
import './exercise.css';
import { checkRunOnShow, keepStart, startOver } from './exercising.ts';
import { Markdown } from './markdown.tsx';
import { setLessons, useLessons } from './state.ts';

/** Those of the run before stay while the next one goes on, so that nothing jumps as the student types. */
function useChecks(exercise: Exercise): Check[] {
  const [checks, setChecks] = useState<Check[]>([]);
  const phase = useRun((state) => state.phase);
  useEffect(() => {
    let isCurrent = true;
    void checkRunOnShow(exercise).then((fresh) => {
      if (!isCurrent || (!fresh && ['compiling', 'running'].includes(phase.is))) return;
      setChecks(fresh ?? []);
      setLessons({ isSolved: getDocument().lesson?.twin?.is !== 'bug' && !!fresh?.every(({ isMet }) => isMet) });
    });
    return () => {
      isCurrent = false;
    };
  }, [exercise, phase]);
  return checks;
}

/** Hints come one at a time, and the answer after the last. */
function Help({ exercise: { hints, start } }: { exercise: Exercise }): ReactNode {
  const [count, setCount] = useState(0);
  const isSolved = useLessons((state) => state.isSolved);
  const hasAnswer = useDocument((state) => state.lesson?.twin !== undefined);
  const hasAdvice = useRun(({ report }) => !!report && (report.findings.length > 0 || report.outcome !== 'ok'));
  const isWithheld = useDerived(isAnswerWithheld);
  const written = hints.filter((hint) => hint.trim());
  const hasHint = count < written.length && !isSolved;
  return (
    <>
      {!isSolved &&
        written.slice(0, count).map((hint, index) => (
          <div key={index} className="exercise-hint" role="note">
            <Markdown text={hint} />
          </div>
        ))}
      <p className="exercise-help">
        {hasHint && (
          <button className="link" onClick={() => setCount(count + 1)}>
            {count > 0 ? 'Another hint' : 'Give me a hint'}
          </button>
        )}
        {!hasHint && hasAnswer && (
          <button className="link" onClick={showTwin}>
            Show an answer
          </button>
        )}
        {!hasHint && !hasAnswer && hasAdvice && isWithheld && (
          <button className="link" onClick={askForAdvice}>
            Show advice, if there is any
          </button>
        )}
        {start && (
          <button className="link" onClick={startOver}>
            Start over
          </button>
        )}
      </p>
    </>
  );
}

function Progress({ exercise, isAnswer }: { exercise: Exercise; isAnswer: boolean }): ReactNode {
  const checks = useChecks(exercise);
  const isSolved = useLessons((state) => state.isSolved);
  return (
    <div className="exercise">
      {exercise.output !== undefined && (
        <div className="expected">
          <span className="muted">It should print</span>
          <pre tabIndex={0}>{exercise.output.trimEnd()}</pre>
        </div>
      )}
      <p role="status" className="checks">
        {checks.length > 0 && !isAnswer && <b className={isSolved ? 'met' : ''}>{isSolved ? 'Solved.' : 'Not yet.'}</b>}
        {checks.map(({ isMet, words }, index) => (
          <span key={index} className={isMet ? 'met' : 'unmet'}>
            {isMet ? '✓' : '✗'} <Sentence prose={words} />
          </span>
        ))}
      </p>
      {!isAnswer && <Help exercise={exercise} />}
    </div>
  );
}

export function ExercisePanel(): ReactNode {
  const lesson = useDocument((state) => state.lesson);
  const openings = useDocument((state) => state.openings);
  useEffect(keepStart, []);
  return (
    lesson?.exercise && <Progress key={openings} exercise={lesson.exercise} isAnswer={lesson.twin?.is === 'bug'} />
  );
}
