/** The viewer's address and options, and the HTML that puts it in another page. */
import { element } from '../viz/pure.ts';
import { HEIGHT_MESSAGE } from './messages.ts';

export const THEMES = ['auto', 'light', 'dark'] as const;
export const HEIGHTS = { least: 240, usual: 760, most: 4000 } as const;

export interface EmbedOptions {
  theme: (typeof THEMES)[number];
  /** In pixels. Left out, the viewer takes the height that it needs. */
  height?: number;
}

export function heightFrom(text: string | null): number | undefined {
  if (!/^\d+$/.test(text ?? '')) return undefined;
  return Math.min(HEIGHTS.most, Math.max(HEIGHTS.least, Number(text)));
}

export function readEmbedOptions(search: string): EmbedOptions {
  const query = new URLSearchParams(search);
  const theme = THEMES.find((each) => each === query.get('theme')) ?? 'auto';
  return { theme, height: heightFrom(query.get('height')) };
}

/** A host may leave it out, or carry it once for any number of frames. */
const RESIZER = `<script>
addEventListener("message", (e) => {
  for (const f of document.querySelectorAll("iframe.wherebytes"))
    if (e.source === f.contentWindow && e.data?.type === "${HEIGHT_MESSAGE}") f.height = e.data.height;
});
</script>`;

/** `link` is the playground's permalink. */
export function embedCode(link: string, title: string, { theme, height }: EmbedOptions): string {
  const address = new URL(`embed.html${new URL(link).hash}`, link);
  if (theme !== 'auto') address.searchParams.set('theme', theme);
  if (height) address.searchParams.set('height', String(height));
  const frame = element('iframe', {
    class: 'wherebytes',
    title: title || 'A Zig snippet’s memory, step by step',
    width: '100%',
    height: height ?? HEIGHTS.usual,
    style: 'border: 0',
    loading: 'lazy',
    src: address.href,
  });
  return height ? frame : `${frame}\n${RESIZER}`;
}
