/** A checked edit on its finding's card. The page loads this module after its first diagram. */
import { type ReactNode, useEffect, useRef } from 'react';
import type { Snapshot } from '../../engine/index.ts';
import { diffLines } from '../../share/diff-lines.ts';
import { Diagram, layout } from '../../viz/index.ts';
import { edit } from '../document/editing.ts';
import { filesWith } from '../document/files.ts';
import { getDocument } from '../document/state.ts';
import { offerUndoOfEdit } from '../document/undo-edit.ts';
import { moveCaret } from '../editor/state.ts';
import type { OfferedFix } from '../run/worker/fixing.ts';
import { placeName } from '../stepping/state.ts';
import { Dialog } from '../ui/dialog.tsx';
import { closeDialog, showDialog } from '../ui/dialogs.tsx';
import { Sentence } from '../ui/sentence.tsx';
import './checked-fix.css';
import { useFix } from './use-fix.ts';

function apply({ source, files = {}, hunks }: OfferedFix): void {
  const before = getDocument().program;
  closeDialog();
  edit({ source, files: filesWith(files) });
  // The editor takes the focus, so that Ctrl+Z undoes the edit.
  moveCaret(hunks[0].line, 1, hunks[0].file);
  offerUndoOfEdit('Applied the edit.', before);
}

function Diff({ fix }: { fix: OfferedFix }): ReactNode {
  const lines = diffLines(fix.hunks, fix.before.rootFile);
  return (
    <div className="diff" role="group" aria-label="Edit" tabIndex={0}>
      {lines.map(({ sign, text }, index) => {
        if (sign === '@') return null;
        const Line = sign === '+' ? 'ins' : 'del';
        const head = lines[index - 1];
        return (
          <Line key={index}>
            <code>{`${sign} ${text}`}</code>
            {head.sign === '@' && <small>{head.text}</small>}
          </Line>
        );
      })}
    </div>
  );
}

function StillDiagram({ title, snapshot }: { title: string; snapshot: Snapshot }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  useEffect(() => {
    const ignore = (): void => undefined;
    const draw = (): void => diagram.show(layout(snapshot, { room: diagram.room }), 'run');
    const diagram = new Diagram(svg.current!, { onSelect: ignore, onHover: ignore, onToggle: ignore, onRoom: draw });
    draw();
    return () => diagram.destroy();
  }, [snapshot]);
  return (
    <section>
      <h3>
        {title}, at {placeName(snapshot)}
      </h3>
      <svg ref={svg} className="diagram" aria-label={`${title}: the memory diagram`} />
      <p className="muted">
        <Sentence prose={snapshot.markedSummary ?? snapshot.summary} />
      </p>
    </section>
  );
}

function ApplyButton({ fix }: { fix: OfferedFix }): ReactNode {
  return (
    <button className="primary" onClick={() => apply(fix)}>
      Apply
    </button>
  );
}

function Comparison({ fix, canApply }: { fix: OfferedFix; canApply: boolean }): ReactNode {
  return (
    <Dialog title="Before and after the edit">
      <div className="checked-fix">
        <Sentence prose={fix.summary} />
        <Diff fix={fix} />
        <p className="fix-actions">
          {canApply && <ApplyButton fix={fix} />}
          <span className="fix-check">{fix.check}</span>
        </p>
      </div>
      <div className="comparison">
        <StillDiagram title="Before" snapshot={fix.before} />
        <StillDiagram title="After" snapshot={fix.after} />
      </div>
    </Dialog>
  );
}

export function CheckedFix({ canApply }: { canApply: boolean }): ReactNode {
  const fix = useFix();
  if (!fix) return null;
  return (
    <div className="checked-fix">
      <Diff fix={fix} />
      <p className="fix-actions">
        {canApply && <ApplyButton fix={fix} />}
        <button onClick={() => showDialog(() => <Comparison fix={fix} canApply={canApply} />)}>Compare</button>
        <span>
          <Sentence prose={fix.summary} /> <span className="fix-check">{fix.check}</span>
        </span>
      </p>
    </div>
  );
}
