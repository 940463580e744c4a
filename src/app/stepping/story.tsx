import type { ReactNode } from 'react';
import type { Moment } from '../../engine/index.ts';
import { goTo } from './moving.ts';
import { placeName, realPlace, useStepping } from './state.ts';
import { Sentence } from '../ui/sentence.tsx';

/** Numbered moments, each a way to its step. */
export function Story({ moments }: { moments: readonly Moment[] }): ReactNode {
  const step = useStepping((state) => state.step);
  return (
    <ol className="story">
      {moments.map((moment, number) => (
        <li key={number}>
          <button
            aria-current={moment.step === step ? 'step' : undefined}
            title={`Go to step ${moment.step}, for ${placeName(realPlace(moment))}`}
            onClick={() => goTo(moment.step)}
          >
            <span className={`story-number ${moment.role}`}>{number + 1}</span>{' '}
            <Sentence prose={moment.markedText ?? moment.text} />
          </button>
        </li>
      ))}
    </ol>
  );
}
