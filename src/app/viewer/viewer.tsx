import { type ReactNode, type WheelEvent } from 'react';
import { DiagramPane } from '../diagram/diagram-pane.tsx';
import { Troubles } from '../document/troubles.tsx';
import { CodeView } from '../editor/code-view.tsx';
import { CurrentLine } from '../editor/current-line.tsx';
import { useSpoilers, Walkthrough } from '../lessons/parts.tsx';
import { statusOf } from '../run/phases.ts';
import { useRun } from '../run/state.ts';
import { Controls } from '../stepping/controls.tsx';
import { NoticeBar } from '../ui/notices.tsx';
import { mediaHook } from '../ui/use-media.ts';
import { Verdict } from '../verdict/verdict.tsx';
import './viewer.css';

/** The plain wheel scrolls the page around the viewer, rather than getting caught in the diagram. */
function passWheel(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
}

const useIsNarrow = mediaHook('(max-width: 559px)');
const useIsStacked = mediaHook('(max-width: 959px)');

interface ViewerProps {
  /** What the header offers. */
  children: ReactNode;
  /** Stands in for the code while it is being edited. */
  editor?: ReactNode;
  isPhone?: boolean;
  /** A finding shows its headline alone, however wide the viewer is. */
  isBrief?: boolean;
}

/** The code, the diagram and stepping, without Monaco: for embeds and phones. */
export function Viewer({ children, editor, isPhone, isBrief }: ViewerProps): ReactNode {
  const status = useRun(statusOf);
  // On a small screen the headline and its picture come before the code.
  const isSmall = useIsNarrow() || isPhone;
  // Between the code and the diagram, a whole story would push the diagram out of sight.
  const isStacked = useIsStacked();
  const code = editor || <CodeView />;
  const isCodeFirst = !isSmall || Boolean(editor);
  return (
    <div className="app viewer" data-status={status} data-hides={useSpoilers()}>
      <header className="header">
        <h1>wherebytes</h1>
        {children}
      </header>
      <Troubles />
      <NoticeBar />
      <Controls />
      <main onWheelCapture={passWheel}>
        {isCodeFirst && code}
        <div className="picture">
          <Walkthrough />
          <Verdict isBrief={isSmall || isStacked || isBrief} canEdit={Boolean(isPhone)} />
          {!isCodeFirst && <CurrentLine />}
          <DiagramPane />
        </div>
        {!isCodeFirst && code}
      </main>
    </div>
  );
}
