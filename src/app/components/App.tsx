import { type DragEvent, type ReactNode, useState, useSyncExternalStore } from 'react';
import { Editor } from '../editor/Editor.tsx';
import { Author, Handout, Presentation, useSpoilers, Walkthrough } from '../lessons/parts.tsx';
import { Troubles } from '../sharing/Troubles.tsx';
import { openFile } from '../state/opening.ts';
import { useStore } from '../state/store.ts';
import { PhoneViewer } from '../viewer/PhoneViewer.tsx';
import { Controls } from './Controls.tsx';
import { DiagramPane } from './DiagramPane.tsx';
import { Dialogs } from './Dialogs.tsx';
import { Header } from './Header.tsx';
import { later } from './later.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { Panes } from './Panes.tsx';
import { Tabs } from './Tabs.tsx';
import { Verdict } from './Verdict.tsx';

const Drawer = later(async () => (await import('./Drawer.tsx')).Drawer);

const narrow = matchMedia('(max-width: 800px)');

function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

function takeFiles(event: DragEvent): void {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  const file = event.type === 'drop' && event.dataTransfer.files.item(0);
  if (file) void openFile(file);
}

function CurrentLine(): ReactNode {
  const line = useStore((state) => (state.isStale ? undefined : state.snapshot?.line));
  const text = useStore(
    (state) =>
      line &&
      state.program.source
        .split('\n')
        .at(line - 1)
        ?.trim(),
  );
  return line ? (
    <code className="line-strip">
      <span className="muted">{line}</span> {text}
    </code>
  ) : null;
}

function Authoring(): ReactNode {
  return useStore((state) => state.isAuthoring) && <Author />;
}

/** On a phone the panes follow each other down a page that scrolls. */
function Stacked(): ReactNode {
  const hasDrawer = useStore((state) => state.drawer !== null);
  return (
    <main className="stacked">
      <Walkthrough />
      <Verdict />
      <CurrentLine />
      <DiagramPane />
      {hasDrawer && <Drawer />}
      <Authoring />
      <Editor />
      <Tabs />
    </main>
  );
}

function SideBySide(): ReactNode {
  const hasDrawer = useStore((state) => state.drawer !== null);
  const picture = (
    <div className="picture">
      <Walkthrough />
      <Verdict />
      <DiagramPane />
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
  const isNarrow = useSyncExternalStore(watchWidth, () => narrow.matches);
  const status = useStore((state) => state.status);
  const isPresenting = useStore((state) => state.isPresenting);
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
        {isNarrow ? <Stacked /> : <SideBySide />}
        <Controls />
        <NoticeBar />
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
