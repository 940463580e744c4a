import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { useRun } from '../run/state.ts';
import { goTo } from './moving.ts';
import { useStepping } from './state.ts';
import { fractionAt, timelineMarks } from './timeline-marks.ts';

const MOST_TICKS = 60;

const percentAt = (step: number, steps: number): string => `${fractionAt(step, steps) * 100}%`;

/** Apart from the slider, since a step changes none of them. */
const Marks = memo(function Marks({ steps, width }: { steps: number; width: number }): ReactNode {
  const events = useRun((state) => state.events);
  return (
    <div className="track-marks">
      {steps <= MOST_TICKS &&
        Array.from({ length: steps }, (_, index) => (
          <span key={index} className="tick" style={{ left: percentAt(index + 1, steps) }} />
        ))}
      {timelineMarks(events, steps, width).map((mark) => (
        <span key={mark.step} className={`mark ${mark.kind}`} style={{ left: percentAt(mark.step, steps) }}>
          <span className="mark-label" title={`Step ${mark.step}: ${mark.title}`} onClick={() => goTo(mark.step)}>
            {mark.label}
          </span>
        </span>
      ))}
    </div>
  );
});

export function Timeline({ children }: { children?: ReactNode }): ReactNode {
  const step = useStepping((state) => state.step);
  const steps = useRun((state) => state.steps);
  const track = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    observer.observe(track.current!);
    return () => observer.disconnect();
  }, []);

  // The marks repeat what the slider, the findings and the step's sentence offer to a screen reader.
  return (
    <div className="timeline">
      <div ref={track} className="track" aria-hidden>
        {steps > 0 && <span className="travelled" style={{ width: percentAt(Math.min(step, steps), steps) }} />}
        <Marks steps={steps} width={width} />
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`step ${step} of ${steps}`}
        min={1}
        max={Math.max(steps, 1)}
        value={step}
        disabled={steps === 0}
        onChange={({ target }) => goTo(target.valueAsNumber)}
      />
      {children}
    </div>
  );
}
