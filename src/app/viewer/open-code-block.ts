/** The viewer's side of `embed.js`. */
import { readCodeBlock } from '../../share/code-block.ts';
import { THEMES } from '../../share/embed.ts';
import { READY_MESSAGE, THEME_MESSAGE } from '../../share/messages.ts';
import { reportTrouble } from '../document/address.ts';
import { load } from '../document/editing.ts';
import { hasFirstPicture } from '../stepping/state.ts';
import { hideLines } from '../ui/listing.tsx';
import { watch } from '../ui/slice.ts';

function followTheme({ source, data }: MessageEvent<{ type?: string; theme?: string } | null>): void {
  const theme = THEMES.find((each) => each === data?.theme);
  if (source === parent && data?.type === THEME_MESSAGE && theme) document.documentElement.dataset.theme = theme;
}

export function openCodeBlock(fields: URLSearchParams, post: (type: string) => void): void {
  const { snippet, hidden, unknown } = readCodeBlock(fields.get('code') ?? '', fields.get('options') ?? '');
  document.documentElement.dataset.block = '';
  hideLines(snippet.code, hidden);
  load(snippet);
  if (unknown.length > 0) reportTrouble(`This block has marks that wherebytes can’t follow: ${unknown.join(' ')}`);
  addEventListener('message', followTheme);
  // Not after a paint, of which a hidden frame gets none.
  const stop = watch(
    () => ({ isReady: hasFirstPicture() }),
    () => {
      stop();
      setTimeout(() => post(READY_MESSAGE));
    },
  );
}
