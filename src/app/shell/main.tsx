import '../ui/base.css';
import { createRoot } from 'react-dom/client';
import { openFirst } from '../document/opening.ts';
import { getDocument } from '../document/state.ts';
import { followStepWithTabs } from '../editor/follow-step.ts';
import { keepOffline } from '../offline/keep-offline.ts';
import { followRuns } from '../stepping/follow-runs.ts';
import { handleKey } from '../ui/keys.ts';
import { loadFonts } from '../ui/load-fonts.ts';
import { watch } from '../ui/slice.ts';
import { restoreTheme } from '../ui/theme.ts';
import { App } from './app.tsx';
import { KEYS } from './keys.ts';

const PHONE = '(max-width: 600px), (max-height: 500px) and (pointer: coarse)';

const SITE_TITLE = document.title;

watch(
  () => ({ title: getDocument().lesson?.title }),
  // Later, so that an entry of the history that is being left keeps its own title.
  ({ title }) => queueMicrotask(() => (document.title = title ? `${title} · wherebytes` : SITE_TITLE)),
);
restoreTheme();
followRuns();
followStepWithTabs();
openFirst();
const isLink = location.hash.length > 1;
addEventListener('keydown', (event) => handleKey(event, KEYS));
addEventListener('beforeunload', (event) => getDocument().unsaved && event.preventDefault());
createRoot(document.getElementById('root')!).render(<App startsAsViewer={isLink && matchMedia(PHONE).matches} />);
void loadFonts();
if (import.meta.env.PROD) void keepOffline();
