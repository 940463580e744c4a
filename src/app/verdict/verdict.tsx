/** How the run ended. The snippet's faults and the engine's own shortcomings never look alike. */
import type { ReactNode } from 'react';
import { DEFAULT_MAX_STEPS, remarksOf, type Report, type Stop } from '../../engine/index.ts';
import { LIMITS } from '../../share/snippet.ts';
import { formatCount, plural } from '../../viz/index.ts';
import { changeSettings, edit } from '../document/editing.ts';
import { getDocument, useDocument } from '../document/state.ts';
import { moveCaret } from '../editor/state.ts';
import { statusOf } from '../run/phases.ts';
import { runAgain, stop } from '../run/running.ts';
import { useSlowDownload } from '../run/slow-download.ts';
import { getRun, useRun } from '../run/state.ts';
import { Prose } from '../ui/prose.tsx';
import { Sentence } from '../ui/sentence.tsx';
import { useDerived } from '../ui/slice.ts';
import { Card } from './card.tsx';
import { CompileTimeLine } from './compile-time-line.tsx';
import { Diagnostics, LineLink } from './diagnostics.tsx';
import { CutOff, Downloading } from './downloading.tsx';
import { FindingCard } from './finding-card.tsx';
import { RunNotes } from './run-notes.tsx';
import { setVerdict } from './state.ts';
import { Story } from '../stepping/story.tsx';
import './verdict.css';

function OurBug({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card tone="internal" title="wherebytes itself failed" kind="our bug">
      {children}
      <p className="card-advice">
        This says nothing about your snippet.{' '}
        <button className="link" onClick={runAgain}>
          Try again
        </button>
      </p>
    </Card>
  );
}

const EMPTY_MAIN = 'pub fn main() !void {\n    \n}\n';

function AddMain(): ReactNode {
  const add = (): void => {
    const source = `${getDocument().program.source.trimEnd()}\n\n${EMPTY_MAIN}`;
    edit({ source });
    moveCaret(source.split('\n').length - 2, 5);
  };
  return (
    <>
      There are only declarations, so nothing runs.{' '}
      <button className="link" onClick={add}>
        Add a main ›
      </button>{' '}
    </>
  );
}

function Success({ report }: { report: Report }): ReactNode {
  const errors = report.diagnostics.filter((diagnostic) => diagnostic.severity === 'error').length;
  const passed = report.tests.filter((test) => test.outcome === 'ok').length;
  const repairs = report.diagnostics.filter(({ severity, cause }) => severity === 'note' && !cause).length;
  const remark =
    errors > 0
      ? `Zig would refuse it: ${plural(errors, 'error')}`
      : repairs > 0 && `${plural(repairs, 'note')} on how it was read`;
  if (report.findings.length > 0) return null;
  return (
    <p className="verdict-line ok">
      {report.onlyDeclarations ? (
        <AddMain />
      ) : (
        `${report.tests.length > 0 ? `${plural(passed, 'test')} passed` : 'Ran to the end'}, with no memory findings. `
      )}
      {remark && (
        <button className="link" onClick={() => setVerdict({ tab: 'findings' })}>
          {remark}
        </button>
      )}
    </p>
  );
}

const LONGER = 4;

function RunLonger({ steps }: { steps: number }): ReactNode {
  const limit = useDocument((state) => state.program.maxSteps ?? DEFAULT_MAX_STEPS);
  const maxSteps = Math.min(limit * LONGER, LIMITS.steps);
  if (steps < limit || maxSteps === limit) return null;
  return (
    <button className="link" onClick={() => changeSettings({ maxSteps })}>
      Run longer, to {formatCount(maxSteps)} steps ›
    </button>
  );
}

function Unfinished(): ReactNode {
  const steps = useRun((state) => state.steps);
  const repeating = useRun((state) => state.repeating);
  const status = useRun(statusOf);
  if (status === 'compiling') return <p className="verdict-line">Compiling…</p>;
  const isStopped = status === 'ended';
  const again = repeating === undefined ? '' : `, going over them again (${Math.floor((100 * repeating) / steps)}%)`;
  // The button comes first, so that the growing count doesn't move it.
  return (
    <p className="verdict-line">
      <button onClick={isStopped ? runAgain : stop}>{isStopped ? 'Run again' : 'Stop'}</button>{' '}
      {isStopped ? `Stopped after ${plural(steps, 'step')}.` : `Running: ${formatCount(steps)} steps so far${again}…`}
    </p>
  );
}

function StopStory({ stop: { story = [], markedFix } }: { stop: Stop }): ReactNode {
  return (
    <>
      {story.length > 0 && <Story moments={story} />}
      {markedFix && (
        <p className="card-advice advice-text">
          <Sentence prose={markedFix} />
        </p>
      )}
    </>
  );
}

function Outcome({ report, canEdit }: { report: Report; canEdit: boolean }): ReactNode {
  const blocking = report.diagnostics.filter((diagnostic) => diagnostic.blocking);
  const list = <Diagnostics diagnostics={blocking} canMend={canEdit} />;
  if (blocking.some((diagnostic) => diagnostic.internal)) return <OurBug>{list}</OurBug>;
  const stop = report.outcome === 'panic' ? report.panic : report.failure;
  const why = stop && (
    <>
      <p>
        <LineLink to={stop} /> <code>{stop.message}</code>{' '}
        {stop.error === 'FileNotFound' && (
          <button className="link" onClick={() => setVerdict({ tab: 'input' })}>
            Give it a file ›
          </button>
        )}
      </p>
      <StopStory stop={stop} />
    </>
  );
  switch (report.outcome) {
    case 'ok':
      return <Success report={report} />;
    case 'memory-fault':
      return null;
    case 'compile-error':
      return (
        <Card tone="fault" title={`This doesn’t compile with Zig ${report.zig}`} kind="compile error">
          {list}
        </Card>
      );
    case 'panic':
      return (
        <Card tone="fault" title="The program panicked" kind="panic">
          {why}
        </Card>
      );
    case 'failed':
      return (
        <Card tone="fault" title={report.tests.length > 0 ? 'A test failed' : 'The program failed'} kind="failed">
          {why}
        </Card>
      );
    case 'unsupported':
      if (report.diagnostics.some(({ cause }) => cause?.code === 'undefined-in-c'))
        return (
          <Card tone="fault" title="This is undefined behaviour in C" kind="unsupported">
            {list}
          </Card>
        );
      return (
        <Card tone="unsupported" title="wherebytes can’t run this yet" kind="unsupported">
          {list}
          <p className="card-advice">Your snippet may well be right: the gap is ours.</p>
        </Card>
      );
    case 'limit':
      if (report.deadlock)
        return (
          <Card tone="fault" title="Every thread is waiting, so none can go on" kind="deadlock">
            <StopStory stop={report.deadlock} />
          </Card>
        );
      return (
        <Card tone="limit" title="The run reached a limit" kind="limit">
          {list}
          {report.steps > 0 && (
            <p className="card-advice">
              You can still step through what ran. <RunLonger steps={report.steps} />
            </p>
          )}
        </Card>
      );
  }
}

/** `isBrief` shows a finding's headline alone, until more is asked for. */
export function Verdict({ isBrief = false, canEdit = true }: { isBrief?: boolean; canEdit?: boolean }): ReactNode {
  const report = useRun((state) => state.report);
  const phase = useRun((state) => state.phase);
  const releaseReason = useRun((state) => state.releaseReason);
  const download = useSlowDownload();
  const isBlank = useDerived(() => statusOf(getRun()) === 'ended' && !getDocument().program.source.trim());
  if (isBlank)
    return (
      <div className="verdict">
        <p className="verdict-line">Paste some Zig, or open an example.</p>
      </div>
    );
  return (
    <div className="verdict">
      {download && statusOf(getRun()) !== 'ended' ? (
        <Downloading download={download} />
      ) : phase.is === 'cut-off' ? (
        <CutOff {...phase} />
      ) : phase.is === 'crashed' ? (
        <OurBug>
          <p>
            <code>{phase.message}</code>
          </p>
        </OurBug>
      ) : report ? (
        <>
          <Outcome report={report} canEdit={canEdit} />
          <FindingCard findings={remarksOf(report)} isBrief={isBrief} canEdit={canEdit} />
          <RunNotes report={report} />
          {releaseReason && (
            <p className="verdict-line">
              Read as Zig {report.zig}: <Prose text={releaseReason} />
            </p>
          )}
        </>
      ) : phase.is === 'comptime' ? (
        <CompileTimeLine />
      ) : (
        <Unfinished />
      )}
    </div>
  );
}
