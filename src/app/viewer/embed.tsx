/** The entry of embed.html. It stores nothing in the browser. */
import '../ui/base.css';
import { type ReactNode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { HEIGHT_MESSAGE, readEmbedOptions } from '../../share/embed.ts';
import { linkTo } from '../../share/link.ts';
import { useDiagram } from '../diagram/state.ts';
import { openAddress, reportMissingLink, SITE } from '../document/address.ts';
import { keepNothing, load } from '../document/editing.ts';
import { getDocument, useDocument } from '../document/state.ts';
import { followStepWithTabs } from '../editor/follow-step.ts';
import { snippetAtThisStep } from '../sharing/shared-snippet.ts';
import { followRuns } from '../stepping/follow-runs.ts';
import { STEPPING_KEYS } from '../stepping/keys.ts';
import { useStepping } from '../stepping/state.ts';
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
    if (!snapshot && !getDocument().isTyped) return;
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
function Embed({ hasFixedHeight }: { hasFixedHeight: boolean }): ReactNode {
  const [isEditing, setIsEditing] = useState(false);
  const isExercise = useDocument((state) => state.lesson?.exercise !== undefined);
  return (
    <Viewer hasFixedHeight={hasFixedHeight} editor={isEditing && <PlainEditor />}>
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
    </Viewer>
  );
}

function openOrComplain(): void {
  if (openAddress(load)) return;
  load({ code: '' });
  reportMissingLink();
}

const { theme, height } = readEmbedOptions(location.search);
const root = document.getElementById('root')!;
document.documentElement.dataset.theme = theme;
document.documentElement.dataset.height = height ? 'fixed' : 'fitted';
if (height) root.style.height = `min(${height}px, 100vh)`;

// A height is no secret, and the viewer can't know which site holds it.
new ResizeObserver(() =>
  parent.postMessage({ type: HEIGHT_MESSAGE, height: height ?? Math.ceil(root.getBoundingClientRect().height) }, '*'),
).observe(root);

keepNothing();
followRuns();
followStepWithTabs();
openOrComplain();
void loadFonts();
addEventListener('hashchange', openOrComplain);
addEventListener('keydown', (event) => handleKey(event, STEPPING_KEYS));
createRoot(root).render(<Embed hasFixedHeight={height !== undefined} />);
