import type { ReactNode } from 'react';
import { subjectAt } from '../../share/anchors.ts';
import type { Lesson, Note } from '../../share/snippet.ts';
import { plural } from '../../viz/index.ts';
import { closeLesson } from '../document/lesson.ts';
import { getDocument, useDocument } from '../document/state.ts';
import { getRun } from '../run/state.ts';
import { noteOrder } from '../stepping/note-steps.ts';
import { getStepping, useStepping } from '../stepping/state.ts';
import { afterFirstDiagram, later } from '../ui/later.tsx';
import { useDerived } from '../ui/slice.ts';
import { isAnswerWithheld } from '../verdict/answer-withheld.ts';
import { Asking } from './asking.tsx';
import { showTwin } from './authoring.ts';
import './lesson.css';
import { Markdown } from './markdown.tsx';
import { startAuthoring } from './parts.tsx';
import { currentIndex, goToNote, isAtLastNote, neighbour, openQuestion, turnNote } from './reading.ts';
import { useLessons } from './state.ts';

const ExercisePanel = later(async () => (await import('./exercise-panel.tsx')).ExercisePanel);
const useCourse = afterFirstDiagram(async () => (getDocument().isEmbedded ? undefined : import('./course.tsx')));

function Telling({ note: { question, text } }: { note: Note }): ReactNode {
  const index = useDerived(currentIndex);
  const isOpen = useDerived(() => openQuestion() !== undefined);
  const isRight = useLessons((state) => state.answered.get(index) === 'right');
  const isLost = useStepping(
    ({ snapshot }) => question?.kind === 'pointer' && snapshot && !subjectAt(snapshot, question.pointer),
  );
  if (isLost)
    return (
      <>
        <p className="warning">
          This note’s question is about a pointer that is no longer here.{' '}
          <button className="link in-playground" onClick={startAuthoring}>
            Choose another
          </button>
        </p>
        <Markdown text={text} />
      </>
    );
  return (
    <>
      {question && (
        <p className="prompt">
          <Markdown text={question.prompt} inline />{' '}
          {!isOpen && (
            <span className="solution">
              {isRight && '✓ Right. '}
              {question.kind === 'choice' && <Markdown text={question.choices[question.right]} inline />}
            </span>
          )}
        </p>
      )}
      {question && isOpen ? <Asking key={index} question={question} /> : <Markdown text={text} />}
    </>
  );
}

function Body({ lesson }: { lesson: Lesson }): ReactNode {
  const index = useDerived(currentIndex);
  const isAtStart = useStepping(({ noteSteps, snapshot }) =>
    noteSteps.every((noted) => noted === null || (snapshot?.step ?? 0) <= noted),
  );
  return (
    <div className="lesson-body" aria-live="polite" tabIndex={0}>
      {(isAtStart || lesson.exercise) && lesson.intro && (
        <div className={lesson.exercise ? undefined : 'intro'}>
          <Markdown text={lesson.intro} />
        </div>
      )}
      {lesson.notes[index] ? (
        <Telling note={lesson.notes[index]} />
      ) : (
        !isAtStart && !lesson.exercise && <p className="muted">There is no note at this step.</p>
      )}
      {lesson.exercise && <ExercisePanel />}
    </div>
  );
}

function LooseNotes(): ReactNode {
  // Mending a program is bound to take lines away.
  const count = useDerived(() =>
    getRun().report && !isAnswerWithheld() ? getStepping().noteSteps.filter((step) => step === null).length : 0,
  );
  if (count === 0) return null;
  return (
    <p className="warning">
      {plural(count, 'note')} came loose from the code.{' '}
      <button className="link in-playground" onClick={startAuthoring}>
        Attach {count > 1 ? 'them' : 'it'} again
      </button>
    </p>
  );
}

function Turning(): ReactNode {
  const count = useDerived(() => noteOrder().length);
  const place = useDerived(() => noteOrder().indexOf(currentIndex()) + 1);
  const isAsking = useDerived(() => openQuestion() !== undefined);
  const hasPrevious = useDerived(() => neighbour(-1) !== undefined);
  const hasNext = useDerived(() => neighbour(1) !== undefined) || isAsking;
  if (count === 0 || (count === 1 && place === 1 && !isAsking)) return null;
  return (
    <>
      <span className="muted">{place > 0 ? `${place} of ${count}` : plural(count, 'note')}</span>
      <button aria-label="Previous note" aria-disabled={!hasPrevious} onClick={() => turnNote(-1)}>
        ‹
      </button>
      <button
        className={hasNext && !isAsking ? 'turn primary' : 'turn'}
        aria-disabled={!hasNext}
        onClick={() => turnNote(1)}
      >
        {isAsking ? 'Show answer' : 'Next note'}
      </button>
    </>
  );
}

/** An exercise offers its answer after its hints, and here only to its author. */
function TwinButton({ lesson: { twin, exercise }, isDue }: { lesson: Lesson; isDue: boolean }): ReactNode {
  const isWithheld = useDerived(isAnswerWithheld);
  if (!twin || isWithheld) return null;
  return (
    <button className={isDue && twin.is === 'fix' ? 'twin primary' : 'twin'} onClick={showTwin}>
      {twin.is === 'fix' ? 'Show the fix' : exercise ? 'Back to the exercise' : 'Show the bug'}
    </button>
  );
}

export function LessonPanel(): ReactNode {
  const lesson = useDocument((state) => state.lesson);
  const isGuided = useDocument((state) => state.isGuided);
  const first = useStepping((state) => noteOrder(state).at(0));
  const isRead = useDerived(isAtLastNote);
  const isSolved = useLessons((state) => state.isSolved);
  const isEmbedded = useDocument((state) => state.isEmbedded);
  const course = useCourse();
  if (!lesson) return null;
  const { title, notes, twin, example, exercise } = lesson;
  const isOver = exercise ? isSolved : isRead && twin?.is !== 'fix';
  const isWhole = isGuided || first === undefined;
  return (
    <section className="lesson" aria-label="Walkthrough">
      <div className="lesson-head">
        <div className="lesson-title">
          {example && isWhole && !isEmbedded && <nav aria-label="Course">{course && <course.Place />}</nav>}
          <h2>
            {title || (exercise ? 'Exercise' : 'Untitled walkthrough')}
            {twin?.is === 'bug' && <span className="solution"> · {exercise ? 'an answer' : 'fixed'}</span>}
            {title && exercise && twin?.is !== 'bug' && <span className="muted"> · exercise</span>}
          </h2>
        </div>
        {isWhole ? (
          <Turning />
        ) : (
          <button className="offer" onClick={() => goToNote(first)}>
            Walk me through it
          </button>
        )}
        <TwinButton lesson={lesson} isDue={isRead} />
        {isOver && course && <course.Onward />}
        <button className="in-playground" aria-label="Close the walkthrough" onClick={closeLesson}>
          ×
        </button>
      </div>
      {(isGuided || exercise || notes.length === 0) && <Body lesson={lesson} />}
      <LooseNotes />
    </section>
  );
}
