/** For a program with threads: who runs when, under the timeline, and the way to another order. */
import { type ReactNode, useCallback } from 'react';
import { changeSettings } from '../document/editing.ts';
import { useDocument } from '../document/state.ts';
import { useRun } from '../run/state.ts';
import { useAnswer } from '../run/use-answer.ts';
import { lanesOf } from './lanes.ts';
import { useStepping } from './state.ts';
import './thread-lanes.css';
import { fractionAt } from './timeline-marks.ts';

export function ThreadLanes(): ReactNode {
  const report = useRun((state) => state.report);
  const threads = useAnswer(useCallback(async (session) => (report ? session.sampleThreads() : undefined), [report]));
  const [step, steps] = [useStepping((state) => state.step), useRun((state) => state.steps)];
  return (
    <div className="lanes" aria-hidden>
      {lanesOf(threads ?? []).map(({ label, turns }) => (
        <div key={label} className="lane" data-label={label}>
          {turns.map(({ start, end }) => (
            <span key={start} style={{ left: `${100 * start}%`, width: `${100 * (end - start)}%` }} />
          ))}
        </div>
      ))}
      <span className="lanes-now" style={{ left: `${100 * fractionAt(Math.min(step, steps), steps)}%` }} />
    </div>
  );
}

export function ThreadOrder(): ReactNode {
  const schedule = useDocument((state) => state.program.schedule);
  const choose = (seed: number): void => changeSettings({ schedule: seed, intoStd: undefined }, null);
  return (
    <p className="thread-order">
      <button
        title="Threads may run in many orders. Each number is one of them, and a link keeps it."
        onClick={() => choose(schedule === undefined ? 0 : schedule + 1)}
      >
        Try another order
      </button>
      <span role="status">{schedule === undefined ? 'order as shared' : `order ${schedule}`}</span>
      <button className="link" disabled={!schedule} onClick={() => choose(0)}>
        Reset
      </button>
    </p>
  );
}
