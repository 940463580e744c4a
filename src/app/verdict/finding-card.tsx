import type { ReactNode } from 'react';
import type { Remark } from '../../engine/index.ts';
import { formatCount } from '../../viz/index.ts';
import { changeSettings } from '../document/editing.ts';
import { useDocument } from '../document/state.ts';
import { showFinding } from '../stepping/moving.ts';
import { useStepping } from '../stepping/state.ts';
import { Story } from '../stepping/story.tsx';
import { afterFirstDiagram } from '../ui/later.tsx';
import { Unfold } from './unfold.tsx';
import { Sentence } from '../ui/sentence.tsx';

const useFixes = afterFirstDiagram(() => import('./checked-fix.tsx'));

interface FindingCardProps {
  findings: Remark[];
  isBrief: boolean;
  canEdit: boolean;
}

export function FindingCard({ findings, isBrief, canEdit }: FindingCardProps): ReactNode {
  const fixes = useFixes();
  const index = useStepping((state) => state.finding);
  const keepGoing = useDocument((state) => state.program.keepGoing);
  const finding = findings.at(index);
  if (!finding) return null;
  const canGoOn = finding.severity === 'fault' && finding.kind !== 'stack-overflow' && !keepGoing;
  return (
    <section className={`card ${finding.severity ?? 'hint'}`} aria-label={finding.severity ? 'Finding' : 'Hint'}>
      <div className="card-head">
        <h2>
          <Sentence prose={finding.markedMessage ?? finding.message} />
        </h2>
        <code className="card-kind">
          {finding.severity ? finding.kind : 'hint'}
          {finding.count > 1 && ` ×${formatCount(finding.count)}`}
        </code>
        {findings.length > 1 && (
          <button
            className="link"
            title="Show the next finding"
            onClick={() => showFinding((index + 1) % findings.length)}
          >
            {index + 1} of {findings.length} ›
          </button>
        )}
        {isBrief && <Unfold />}
      </div>
      <Story moments={finding.story} />
      {fixes && <fixes.CheckedFix canApply={canEdit} />}
      {(finding.fix ?? canGoOn) && (
        <p className="card-advice">
          <span className="advice-text">
            <Sentence prose={finding.markedFix ?? ''} />
          </span>{' '}
          {canGoOn && (
            <button className="link" onClick={() => changeSettings({ keepGoing: true })}>
              Keep going to see what happens next ›
            </button>
          )}
        </p>
      )}
    </section>
  );
}
