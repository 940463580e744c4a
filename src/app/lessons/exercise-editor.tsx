import type { ReactNode } from 'react';
import { type Exercise, LIMITS } from '../../share/snippet.ts';
import { useDocument } from '../document/state.ts';
import { useRun } from '../run/state.ts';
import { notify, offerUndo } from '../ui/notices.tsx';
import { changeLesson } from './authoring.ts';
import { wholeOutput } from './exercising.ts';

export function ExerciseEditor({ exercise }: { exercise: Exercise }): ReactNode {
  const { output = '', hints } = exercise;
  const twin = useDocument((state) => state.lesson?.twin?.is);
  const isClean = useRun(({ phase, report }) => phase.is === 'finished' && report?.outcome === 'ok');
  const change = (fresh: Partial<Exercise>): void => changeLesson({ exercise: { ...exercise, ...fresh } });
  const takeOutput = async (): Promise<void> => {
    const printed = await wholeOutput();
    if (printed === undefined) return;
    if (printed.length > LIMITS.text) notify('This run prints too much for an exercise.');
    else if (printed.trim()) change({ output: printed });
    else notify('This run prints nothing.');
  };
  const remove = (): void => {
    changeLesson({ exercise: undefined });
    offerUndo('Removed the exercise.', () => changeLesson({ exercise }));
  };
  return (
    <div className="note-editor">
      <h3>Exercise</h3>
      {twin === 'bug' ? (
        <p className="warning">This is the answer. Go back to the exercise before you share it.</p>
      ) : (
        <p className="muted">Students start from this code. Set the task in the introduction.</p>
      )}
      <label>
        Expected output
        <textarea
          rows={2}
          placeholder="Any will do"
          maxLength={LIMITS.text}
          value={output}
          onChange={({ target }) => change({ output: target.value || undefined })}
        />
      </label>
      <button disabled={!isClean} onClick={() => void takeOutput()}>
        Expect what this run prints
      </button>
      {hints.map((hint, index) => (
        <label key={index}>
          Hint {index + 1}
          <textarea
            rows={2}
            maxLength={LIMITS.text}
            value={hint}
            onChange={({ target }) => change({ hints: hints.with(index, target.value) })}
          />
        </label>
      ))}
      {hints.length < LIMITS.hints && (
        <button className="link" onClick={() => change({ hints: [...hints, ''] })}>
          Add a hint
        </button>
      )}
      <button className="link" onClick={remove}>
        Remove the exercise
      </button>
    </div>
  );
}
