import type { ReactNode } from 'react';
import { LIMITS, type Note } from '../../share/snippet.ts';
import { toggleAuthoring } from '../document/lesson.ts';
import { useDocument } from '../document/state.ts';
import { canStep } from '../run/phases.ts';
import { useRun } from '../run/state.ts';
import { saveLessonFile } from '../sharing/save-lesson-file.ts';
import { noteOrder } from '../stepping/note-steps.ts';
import { freshSnapshot, placeName, useStepping } from '../stepping/state.ts';
import { Prose } from '../ui/prose.tsx';
import { useDerived } from '../ui/slice.ts';
import './author.css';
import { addFix, attachHere, BLANK, changeLesson, deleteNote, removeFix } from './authoring.ts';
import { ExerciseEditor } from './exercise-editor.tsx';
import { printHandout } from './handout.tsx';
import { NoteEditor } from './note-editor.tsx';
import { currentIndex, goToNote } from './reading.ts';

const gist = ({ question, text }: Note): string => question?.prompt || text || 'Empty';

function LooseNote({ index, note }: { index: number; note: Note }): ReactNode {
  const isReady = useRun(canStep);
  return (
    <li className="loose">
      <p className="warning">Came loose: {note.loose ? 'its line is gone' : 'the run no longer gets there'}</p>
      <code>{note.quote}</code>
      <p>{gist(note)}</p>
      <div className="fields">
        <button disabled={!isReady} onClick={() => void attachHere(index)}>
          Attach to this step
        </button>
        <button onClick={() => deleteNote(index)}>Delete</button>
      </div>
    </li>
  );
}

function Notes({ notes }: { notes: Note[] }): ReactNode {
  const noteSteps = useStepping((state) => state.noteSteps);
  const snapshot = useStepping(freshSnapshot);
  const current = useDerived(currentIndex);
  const canAdd = useRun(canStep) && notes.length < LIMITS.notes;
  return (
    <>
      <h3>{snapshot ? `Step ${snapshot.step}, ${placeName(snapshot)}` : 'Nothing runs yet'}</h3>
      {notes[current] ? (
        <NoteEditor key={current} index={current} note={notes[current]} />
      ) : (
        <button className="primary" disabled={!canAdd} onClick={() => void attachHere()}>
          Add a note here
        </button>
      )}
      <h3>Notes</h3>
      {notes.length === 0 && <p className="muted">Step to a moment worth a word, and add a note there.</p>}
      <ol className="note-list">
        {noteOrder().map((index) => (
          <li key={index}>
            <button aria-current={index === current} onClick={() => goToNote(index)}>
              <span className="muted">Step {noteSteps[index]}</span> <Prose text={gist(notes[index])} />
            </button>
          </li>
        ))}
        {notes.map((note, index) => noteSteps[index] === null && <LooseNote key={index} index={index} note={note} />)}
      </ol>
    </>
  );
}

export function Author(): ReactNode {
  const { title, intro, notes, twin, exercise } = useDocument((state) => state.lesson) ?? BLANK;
  return (
    <aside className="author" aria-label="Write a walkthrough">
      <div className="fields">
        <h2>Write a walkthrough</h2>
        <button onClick={() => toggleAuthoring(false)}>Done</button>
      </div>
      <label>
        Title
        <input
          maxLength={LIMITS.title}
          value={title}
          onChange={({ target }) => changeLesson({ title: target.value })}
        />
      </label>
      <label>
        Introduction
        <textarea
          rows={2}
          maxLength={LIMITS.text}
          value={intro}
          onChange={({ target }) => changeLesson({ intro: target.value })}
        />
      </label>
      {exercise && <ExerciseEditor exercise={exercise} />}
      <Notes notes={notes} />
      <div className="fields author-foot">
        <button onClick={saveLessonFile}>Save as file</button>
        <button disabled={notes.length === 0 && !exercise} onClick={() => void printHandout()}>
          Print handout
        </button>
        {!exercise && <button onClick={() => changeLesson({ exercise: { hints: [] } })}>Make it an exercise</button>}
        {!twin && <button onClick={addFix}>Add a fixed version</button>}
        {twin?.is === 'fix' && <button onClick={removeFix}>Remove the fix</button>}
      </div>
    </aside>
  );
}
