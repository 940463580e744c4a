/** The entry of embed.html. It stores nothing in the browser. */
import '../ui/base.css';
import { type ReactNode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { readEmbedOptions } from '../../share/embed.ts';
import { linkTo } from '../../share/link.ts';
import { HEIGHT_MESSAGE } from '../../share/messages.ts';
import { useDiagram } from '../diagram/state.ts';
import { openAddress, reportTrouble, SITE } from '../document/address.ts';
import { keepNothing, load } from '../document/editing.ts';
import { getDocument, useDocument } from '../document/state.ts';
import { followStepWithTabs } from '../editor/follow-step.ts';
import { snippetAtThisStep } from '../sharing/shared-snippet.ts';
import { followRuns } from '../stepping/follow-runs.ts';
import { STEPPING_KEYS } from '../stepping/keys.ts';
import { useStepping } from '../stepping/state.ts';
import { Dialogs } from '../ui/dialogs.tsx';
import { handleKey } from '../ui/keys.ts';
import { loadFonts } from '../ui/load-fonts.ts';
import { PlainEditor } from './phone-viewer.tsx';
import { Viewer } from './viewer.tsx';

function PlaygroundLink(): ReactNode {
  const [link, setLink] = useState(SITE + location.hash);
  const snapshot = useStepping((state) => state.snapshot);
  const selected = useDiagram((state) => state.selected);
  const program = useDocument((state) => state.program);
  useEffect(() => {
    // A link that could not be read is passed on as it is.
    if (!snapshot && (!program.source || getDocument().linkTrouble)) return;
    // If it can't be made, the link that the viewer was given will do.
    snippetAtThisStep()
      .then((snippet) => setLink(linkTo(SITE, snippet)))
      .catch(() => setLink(SITE + location.hash));
  }, [snapshot, selected, program]);
  return (
    <a href={link} target="_blank" rel="noopener">
      Open in the playground ↗
    </a>
  );
}

/** Only an exercise can be edited. */
function Embed({ isBrief }: { isBrief: boolean }): ReactNode {
  const [isEditing, setIsEditing] = useState(false);
  const isExercise = useDocument((state) => state.lesson?.exercise !== undefined);
  return (
    <Viewer isBrief={isBrief} editor={isEditing && <PlainEditor />}>
      {(isExercise || isEditing) && (
        <button
          className={isEditing ? '' : 'primary'}
          aria-pressed={isEditing}
          onClick={() => setIsEditing(!isEditing)}
        >
          Edit
        </button>
      )}
      <PlaygroundLink />
      <Dialogs />
    </Viewer>
  );
}

/** A height is no secret, and the viewer can't know which site holds it. */
function post(type: string): void {
  parent.postMessage({ type, height: height ?? Math.ceil(root.getBoundingClientRect().height) }, '*');
}

/** A book's code block comes as plain fields, and not as a link. */
const fields = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

async function openOrComplain(): Promise<void> {
  if (fields().has('code')) return (await import('./open-code-block.ts')).openCodeBlock(fields(), post);
  if (openAddress(load)) return;
  load({ code: '' });
  reportTrouble('This viewer was given no link. Its address should end in one, from the # on.');
}

const { theme, height } = readEmbedOptions(location.search);
const root = document.getElementById('root')!;
document.documentElement.dataset.theme = theme;
document.documentElement.dataset.height = height ? 'fixed' : 'fitted';
if (height) root.style.height = `min(${height}px, 100vh)`;

new ResizeObserver(() => post(HEIGHT_MESSAGE)).observe(root);

keepNothing();
followRuns();
followStepWithTabs();
void openOrComplain();
void loadFonts();
addEventListener('hashchange', () => void openOrComplain());
addEventListener('keydown', (event) => handleKey(event, STEPPING_KEYS));
createRoot(root).render(<Embed isBrief={height !== undefined || fields().has('code')} />);
