import { type ReactNode, useEffect, useRef } from 'react';
import { printedLength, useLaterOutput, useOutput } from '../stepping/output.tsx';
import { activeStory, freshSnapshot, isAtFault, realPlace, useStepping } from '../stepping/state.ts';
import { Listing } from '../ui/listing.tsx';
import { useDerived } from '../ui/slice.ts';
import { pickOutput } from '../why/pick-output.ts';
import './code-view.css';
import { FileTabs } from './file-tabs.tsx';
import { shownFile, shownText } from './state.ts';

/** The code at the step on show, and what it has printed by then. */
export function CodeView(): ReactNode {
  const [file, code] = [useDerived(shownFile), useDerived(shownText)];
  const snapshot = useStepping(freshSnapshot);
  // A moment in another file keeps its number, and is on no line.
  const story = useDerived(activeStory)?.map((moment) => {
    const place = realPlace(moment);
    return { ...moment, line: place.file === file ? place.line : 0 };
  });
  const isFaulty = useDerived(isAtFault);
  const scroller = useRef<HTMLDivElement>(null);
  const { chunks, showEarlier } = useOutput();
  const later = useLaterOutput();
  const printed = chunks.map(({ text }) => text).join('');
  const start = useStepping(printedLength) - printed.length;

  // Not `scrollIntoView`, which would scroll the page that holds an embed too.
  useEffect(() => {
    const box = scroller.current!;
    const line = box.querySelector<HTMLElement>('[aria-current]');
    if (!line) return;
    const offset = line.offsetTop - box.scrollTop;
    if (offset < 0 || offset + 2 * line.offsetHeight > box.clientHeight)
      box.scrollTop = line.offsetTop - box.clientHeight / 2;
  }, [snapshot, code]);

  return (
    <section className="code-view" aria-label="Code">
      <FileTabs />
      <div ref={scroller} className="code-scroller" tabIndex={0}>
        <Listing
          code={code}
          current={snapshot?.file === file ? snapshot?.line : undefined}
          isFaulty={isFaulty}
          story={story}
        />
      </div>
      {(printed || later) && (
        <pre className="printed" role="log" aria-label="Output" tabIndex={0} onClick={pickOutput}>
          <span>
            {showEarlier}
            <span data-start={start}>{printed}</span>
            {later}
          </span>
        </pre>
      )}
    </section>
  );
}
