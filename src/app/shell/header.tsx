import { type ReactNode, useState } from 'react';
import { DRAWER_TITLES, toggleDrawer, useDiagram } from '../diagram/state.ts';
import { changeSettings } from '../document/editing.ts';
import { toggleAuthoring } from '../document/lesson.ts';
import { NEW_CARET, openNewProgram } from '../document/new-program.ts';
import { openFiles } from '../document/opening.ts';
import { showDrafts } from '../document/show-drafts.ts';
import { useDocument } from '../document/state.ts';
import { moveCaret } from '../editor/state.ts';
import { showGallery, startAuthoring } from '../lessons/parts.tsx';
import { startPresenting } from '../lessons/state.ts';
import { ReleaseMenu, TestMenu } from '../run/menus.tsx';
import { showShare } from '../sharing/show-share.ts';
import { FileButton } from '../ui/file-button.tsx';
import { switchTheme, useTheme } from '../ui/theme.ts';
import { showKeys } from './keys.ts';

function startNewProgram(): void {
  openNewProgram();
  moveCaret(NEW_CARET.line, NEW_CARET.column);
}

function TeachingButtons(): ReactNode {
  const isAuthoring = useDocument((state) => state.isAuthoring);
  return (
    <>
      <button
        aria-pressed={isAuthoring}
        title="Write a walkthrough of this program"
        onClick={() => (isAuthoring ? toggleAuthoring(false) : startAuthoring())}
      >
        Teach
      </button>
      <button onClick={startPresenting}>Present</button>
    </>
  );
}

function ThemeButton(): ReactNode {
  const label = useTheme(({ isDark }) => `Switch to the ${isDark ? 'light' : 'dark'} theme`);
  return (
    <button aria-label={label} title={label} onClick={switchTheme}>
      <svg className="icon" viewBox="0 0 12 12" aria-hidden>
        <path d="M6 0a6 6 0 1 0 0 12A6 6 0 0 0 6 0zm0 1.2a4.8 4.8 0 0 1 0 9.6z" fillRule="evenodd" />
      </svg>
    </button>
  );
}

export function Header(): ReactNode {
  const [isWhole, setIsWhole] = useState(false);
  const keepGoing = useDocument((state) => state.program.keepGoing);
  const drawer = useDiagram((state) => state.drawer);
  return (
    <header className="header">
      <h1>wherebytes</h1>
      <button onClick={showGallery}>Examples</button>
      <button className="more" aria-expanded={isWhole} onClick={() => setIsWhole(!isWhole)}>
        More
      </button>
      <div className="tools">
        <button title="Start a new program" onClick={startNewProgram}>
          New
        </button>
        <button onClick={showDrafts}>Drafts</button>
        <FileButton label="Open…" onFiles={openFiles} />
        <ReleaseMenu />
        <TestMenu />
        <label title="Record a fault and carry on with whatever bytes are there">
          <input
            type="checkbox"
            checked={keepGoing}
            onChange={({ target }) => changeSettings({ keepGoing: target.checked })}
          />
          Keep going
        </label>
        <span className="spacer" />
        {(['bytes', 'lifetimes', 'text'] as const).map((each) => (
          <button key={each} aria-pressed={drawer === each} onClick={() => toggleDrawer(each)}>
            {DRAWER_TITLES[each]}
          </button>
        ))}
        <button aria-label="Keys and legend" title="Keys and legend (?)" onClick={showKeys}>
          ?
        </button>
        <ThemeButton />
        <TeachingButtons />
      </div>
      <button className="primary" onClick={showShare}>
        Share
      </button>
    </header>
  );
}
