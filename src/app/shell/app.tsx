import { type DragEvent, type ReactNode, useState } from 'react';
import { DiagramPane } from '../diagram/diagram-pane.tsx';
import { useDiagram } from '../diagram/state.ts';
import { openFiles } from '../document/opening.ts';
import { useDocument } from '../document/state.ts';
import { Troubles } from '../document/troubles.tsx';
import { CurrentLine } from '../editor/current-line.tsx';
import { Editor } from '../editor/editor.tsx';
import { shownFile } from '../editor/state.ts';
import { Author, Handout, Presentation, useSpoilers, Walkthrough } from '../lessons/parts.tsx';
import { useLessons } from '../lessons/state.ts';
import { statusOf } from '../run/phases.ts';
import { useRun } from '../run/state.ts';
import { Controls } from '../stepping/controls.tsx';
import { Dialogs } from '../ui/dialogs.tsx';
import { later } from '../ui/later.tsx';
import { NoticeBar } from '../ui/notices.tsx';
import { useDerived } from '../ui/slice.ts';
import { mediaHook } from '../ui/use-media.ts';
import { Tabs } from '../verdict/tabs.tsx';
import { Verdict } from '../verdict/verdict.tsx';
import { PhoneViewer } from '../viewer/phone-viewer.tsx';
import { Header } from './header.tsx';
import { Panes } from './panes.tsx';
import './shell.css';

function DiagramBesideEditor(): ReactNode {
  return <DiagramPane beside={{ file: useDerived(shownFile) }} />;
}

const Drawer = later(async () => (await import('../diagram/drawer.tsx')).Drawer);

const useIsNarrow = mediaHook('(max-width: 800px)');

function takeFiles(event: DragEvent): void {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  const { files, items } = event.dataTransfer;
  // The browser gives folders only during the event.
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (event.type === 'drop' && files.length > 0) openFiles([...files], entries);
}

function Authoring(): ReactNode {
  return useDocument((state) => state.isAuthoring) && <Author />;
}

/** On a phone the panes follow each other down a page that scrolls. */
function Stacked(): ReactNode {
  const hasDrawer = useDiagram((state) => state.drawer !== null);
  return (
    <main className="stacked">
      <Walkthrough />
      <Verdict isBrief />
      <CurrentLine />
      <DiagramBesideEditor />
      {hasDrawer && <Drawer />}
      <Authoring />
      <Editor />
      <Tabs />
    </main>
  );
}

function SideBySide(): ReactNode {
  const hasDrawer = useDiagram((state) => state.drawer !== null);
  const picture = (
    <div className="picture">
      <Walkthrough />
      <Verdict />
      <DiagramBesideEditor />
    </div>
  );
  return (
    <main className="side-by-side">
      <Panes editor={<Editor />} tabs={<Tabs />} picture={picture} drawer={hasDrawer && <Drawer />} />
      <Authoring />
    </main>
  );
}

function Playground(): ReactNode {
  const isNarrow = useIsNarrow();
  const status = useRun(statusOf);
  const isPresenting = useLessons((state) => state.isPresenting);
  return (
    <>
      <div
        className="app"
        data-status={status}
        data-hides={useSpoilers()}
        inert={isPresenting}
        onDragOverCapture={takeFiles}
        onDropCapture={takeFiles}
      >
        <Header />
        <Troubles />
        <NoticeBar />
        {isNarrow ? <Stacked /> : <SideBySide />}
        <Controls />
        <Dialogs />
      </div>
      {isPresenting && <Presentation />}
      <Handout />
    </>
  );
}

export function App({ startsAsViewer }: { startsAsViewer: boolean }): ReactNode {
  const [isViewer, setIsViewer] = useState(startsAsViewer);
  return isViewer ? <PhoneViewer onLeave={() => setIsViewer(false)} /> : <Playground />;
}
