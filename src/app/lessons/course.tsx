/** The way through the gallery's lessons. It needs them all, so the page loads it after its first diagram. */
import { type ReactNode, useEffect } from 'react';
import gallery from 'virtual:gallery';
import type { Walkthrough } from '../../share/walkthrough.ts';
import { openWalkthrough } from '../document/opening.ts';
import { getDocument, useDocument } from '../document/state.ts';
import { useDerived } from '../ui/slice.ts';
import { markDone, useDone } from './progress.ts';
import { isAtLastNote } from './reading.ts';
import { getLessons } from './state.ts';

function usePlace(): number {
  return useDocument(({ lesson }) => gallery.findIndex(({ name }) => name === lesson?.example));
}

function isFinished(): boolean {
  const { lesson } = getDocument();
  return lesson?.exercise ? getLessons().isSolved : lesson?.twin?.is !== 'bug' && isAtLastNote();
}

function Neighbour({ to, label, children }: { to?: Walkthrough; label: string; children: string }): ReactNode {
  return (
    to && (
      <button className="link" aria-label={label} title={to.snippet.lesson?.title} onClick={() => openWalkthrough(to)}>
        {children}
      </button>
    )
  );
}

export function Place(): ReactNode {
  const [place, done, isOver] = [usePlace(), useDone(), useDerived(isFinished)];
  useEffect(() => {
    if (isOver && place >= 0) markDone(gallery[place]);
  }, [isOver, place]);
  if (place < 0) return null;
  return (
    <>
      <span>
        Lesson {place + 1} of {gallery.length}
      </span>
      <Neighbour to={gallery[place - 1]} label="Previous lesson">
        ‹ Previous
      </Neighbour>
      <Neighbour to={gallery[place + 1]} label="Next lesson">
        Next ›
      </Neighbour>
      {done.includes(gallery[place].name) && <span className="solution">✓ done</span>}
    </>
  );
}

/** For when nothing is left to do in this lesson. */
export function Onward(): ReactNode {
  const place = usePlace();
  const next = place < 0 ? undefined : gallery.at(place + 1);
  return (
    next && (
      <button className="primary onward" title={next.snippet.lesson?.title} onClick={() => openWalkthrough(next)}>
        Go on ›
      </button>
    )
  );
}
