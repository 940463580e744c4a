import type { ReactNode } from 'react';
import { formatCount } from '../../viz/index.ts';
import { useDocument } from '../document/state.ts';
import { canStep, statusOf } from '../run/phases.ts';
import { useSlowDownload } from '../run/slow-download.ts';
import { useRun } from '../run/state.ts';
import { later } from '../ui/later.tsx';
import './controls.css';
import { goTo, move, stepBy, stepIntoStd, toBreakpoint, togglePlay } from './moving.ts';
import { freshSnapshot, setStepping, useStepping } from './state.ts';
import { Timeline } from './timeline.tsx';

const ThreadLanes = later(async () => (await import('./thread-lanes.tsx')).ThreadLanes);
const ThreadOrder = later(async () => (await import('./thread-lanes.tsx')).ThreadOrder);

const SPEEDS = [1, 2, 4, 10, 30];

const ICONS = {
  first: 'M1 1h2v10H1zM11 1v10L3 6z',
  back: 'M10 1v10L2 6z',
  step: 'M2 1v10l8-5z',
  last: 'M9 1h2v10H9zM1 1v10l8-5z',
  breakpoint: 'M6 2a4 4 0 1 0 0 8a4 4 0 1 0 0-8z',
};

function Icon({ name }: { name: keyof typeof ICONS }): ReactNode {
  return (
    <svg className={`icon ${name}-icon`} viewBox="0 0 12 12" aria-hidden>
      <path d={ICONS[name]} />
    </svg>
  );
}

interface ControlProps {
  name: string;
  shortcut: string;
  isPossible: boolean;
  onClick: () => void;
  children?: ReactNode;
}

/** Not `disabled`, which would drop the keyboard's focus on reaching either end. */
function Control({ name, shortcut, isPossible, onClick, children = name }: ControlProps): ReactNode {
  return (
    <button
      aria-label={name}
      title={`${name} (${shortcut})`}
      aria-disabled={!isPossible}
      onClick={isPossible ? onClick : undefined}
    >
      {children}
    </button>
  );
}

export function Controls(): ReactNode {
  const isReady = useRun(canStep);
  const step = useStepping((state) => state.step);
  const steps = useRun((state) => state.steps);
  const status = useRun(statusOf);
  const replayed = useStepping((state) => state.replayed);
  const isPlaying = useStepping((state) => state.isPlaying);
  const stepsPerSecond = useStepping((state) => state.stepsPerSecond);
  const hasBreakpoints = useStepping((state) => state.breakpoints.length > 0);
  const hasSeed = useDocument((state) => !!state.program.schedule);
  const hasThreads = useRun((state) => state.report?.schedule !== undefined) || hasSeed;
  const callsStd = useStepping((state) => freshSnapshot(state)?.callsStd === true);
  const isDownloading = useSlowDownload() !== null;
  const [back, forth] = [isReady && step > 1, isReady && step < steps];
  const countAt = (at: number): string =>
    `step ${formatCount(at)} of ${formatCount(steps)}${status === 'running' ? '…' : ''}`;
  const count = replayed === null ? countAt(step) : `to step ${formatCount(step)}: ${Math.floor(100 * replayed)}%`;
  return (
    <footer className="controls">
      <div className="buttons">
        <Control name="First step" shortcut="Home" isPossible={back} onClick={() => goTo(1)}>
          <Icon name="first" />
        </Control>
        <Control name="Back" shortcut="←" isPossible={back} onClick={() => stepBy(-1)}>
          <Icon name="back" /> Back
        </Control>
        <Control name="Step" shortcut="→" isPossible={forth} onClick={() => stepBy(1)}>
          Step <Icon name="step" />
        </Control>
        <Control name="Last step" shortcut="End" isPossible={forth} onClick={() => goTo(steps)}>
          <Icon name="last" />
        </Control>
        <Control name="Into std" shortcut="I" isPossible={isReady && callsStd} onClick={stepIntoStd} />
        <Control name="Over" shortcut="O" isPossible={forth} onClick={() => void move({ to: 'over' })} />
        <Control name="Out" shortcut="U" isPossible={forth} onClick={() => void move({ to: 'out' })} />
        <Control name={isPlaying ? 'Pause' : 'Play'} shortcut="P" isPossible={isReady} onClick={togglePlay} />
        <select
          aria-label="Steps per second"
          value={stepsPerSecond}
          onChange={({ target }) => setStepping({ stepsPerSecond: Number(target.value) })}
        >
          {SPEEDS.map((speed) => (
            <option key={speed} value={speed}>
              {speed}/s
            </option>
          ))}
        </select>
        {hasBreakpoints && (
          <>
            <Control name="Previous breakpoint" shortcut="[" isPossible={back} onClick={() => toBreakpoint(-1)}>
              <Icon name="breakpoint" />
              <Icon name="back" />
            </Control>
            <Control name="Next breakpoint" shortcut="]" isPossible={forth} onClick={() => toBreakpoint(1)}>
              <Icon name="step" />
              <Icon name="breakpoint" />
            </Control>
          </>
        )}
      </div>
      <Timeline>{hasThreads && <ThreadLanes />}</Timeline>
      <p className="step-count" data-longest={countAt(steps)}>
        {status === 'compiling' ? (isDownloading ? 'loading…' : 'compiling…') : steps > 0 ? count : 'no steps'}
      </p>
      {hasThreads && <ThreadOrder />}
    </footer>
  );
}
