import { type KeyboardEvent, type ReactNode } from 'react';
import { remarksOf } from '../../engine/index.ts';
import { useRun } from '../run/state.ts';
import { showFinding } from '../stepping/moving.ts';
import { Output } from '../stepping/output.tsx';
import { placeName, realPlace, useStepping } from '../stepping/state.ts';
import { later } from '../ui/later.tsx';
import { Sentence } from '../ui/sentence.tsx';
import { pickOutput } from '../why/pick-output.ts';
import { WhyPrinted } from '../why/why.tsx';
import { Diagnostics } from './diagnostics.tsx';
import { setVerdict, type Tab, useVerdict } from './state.ts';
import './tabs.css';

const InputTab = later(async () => (await import('../document/input-tab.tsx')).InputTab);

const TABS: Tab[] = ['output', 'findings', 'input'];
const TITLES: Record<Tab, string> = { output: 'Output', findings: 'Findings', input: 'Input and files' };

function Findings(): ReactNode {
  const report = useRun((state) => state.report);
  const active = useStepping((state) => state.finding);
  if (!report) return <p className="muted">Findings are listed when the run has ended.</p>;
  const errors = report.diagnostics.filter((diagnostic) => diagnostic.severity === 'error' && !diagnostic.blocking);
  const groups = [
    { title: 'What stopped it', diagnostics: report.diagnostics.filter((diagnostic) => diagnostic.blocking) },
    { title: 'Zig would refuse these; wherebytes runs it anyway', diagnostics: errors },
    {
      title: 'Notes',
      diagnostics: report.diagnostics.filter((diagnostic) => diagnostic.severity === 'note' && !diagnostic.blocking),
    },
  ].filter((group) => group.diagnostics.length > 0);
  return (
    <>
      <p className="muted held-back">Findings are held back until the walkthrough’s last note.</p>
      {report.findings.length === 0 && <p className="muted">No memory findings.</p>}
      <ul className="findings">
        {remarksOf(report).map(({ kind, severity, message, markedMessage, ...at }, index) => (
          <li key={index}>
            <button aria-current={index === active} onClick={() => showFinding(index)}>
              <code className={severity ?? 'hint'}>{severity ? kind : `hint: ${kind}`}</code> {placeName(realPlace(at))}
              : <Sentence prose={markedMessage ?? message} />
            </button>
          </li>
        ))}
      </ul>
      {groups.map(({ title, diagnostics }) => (
        <div key={title}>
          <h2>{title}</h2>
          <Diagnostics diagnostics={diagnostics} />
        </div>
      ))}
      {report.tests.length > 0 && <h2>Tests</h2>}
      <ul className="findings">
        {report.tests.map(({ name, outcome }, index) => (
          <li key={index}>
            <code className={outcome === 'ok' || outcome === 'skipped' ? outcome : 'fault'}>{outcome}</code> {name}
          </li>
        ))}
      </ul>
    </>
  );
}

export function Tabs(): ReactNode {
  const tab = useVerdict((state) => state.tab);
  const count = useRun(({ report }) => (report ? remarksOf(report).length + report.diagnostics.length : 0));
  const moveByKey = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    const index = (TABS.indexOf(tab) + (event.key === 'ArrowRight' ? 1 : TABS.length - 1)) % TABS.length;
    setVerdict({ tab: TABS[index] });
    event.currentTarget.querySelectorAll('button')[index].focus();
  };
  return (
    <section className="tabs" aria-label="Output, findings and input">
      <div role="tablist" onKeyDown={moveByKey}>
        {TABS.map((each) => (
          <button key={each} role="tab" aria-selected={each === tab} onClick={() => setVerdict({ tab: each })}>
            {TITLES[each]}
            {each === 'findings' && count > 0 && <span className="tab-count"> {count}</span>}
          </button>
        ))}
      </div>
      <div key={tab} role="tabpanel" aria-label={TITLES[tab]} tabIndex={0}>
        {tab === 'output' ? (
          <>
            <WhyPrinted />
            <Output onClick={pickOutput} />
          </>
        ) : tab === 'findings' ? (
          <Findings />
        ) : (
          <InputTab />
        )}
      </div>
    </section>
  );
}
