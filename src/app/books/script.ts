/** `embed.js`, which runs in other people's pages and turns their marked code blocks into viewers. */
import { HEIGHT_MESSAGE, READY_MESSAGE, THEME_MESSAGE } from '../../share/messages.ts';
import { type MarkedBlock, readBlock } from './markup.ts';

/** In milliseconds. What the reader only scrolls past isn't loaded. */
const DWELL = 150;
/** Each viewer has an engine of its own, so a long chapter unloads those that are out of sight and unused. */
const MOST_LOADED = 6;

const STYLE = `
iframe.wherebytes-block { display: block; width: 100%; margin: 1em 0; border: 0; }
iframe.wherebytes-block:not([height]) { height: 0; margin: 0; visibility: hidden; }
@media screen { [data-wherebytes-replaced] { display: none !important; } }
@media print { iframe.wherebytes-block { display: none; } }`;

interface Viewer {
  block: MarkedBlock;
  frame: HTMLIFrameElement;
  isLoaded: boolean;
  isUsed?: boolean;
}

const script = document.currentScript as HTMLScriptElement;
const site = new URL('.', script.src);
const inSight = new Set<Element>();
const seen = new WeakSet<Element>();
let viewers: Viewer[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

/** Light text means a dark page, whatever the system's theme is. */
function themeAt(element: Element): string {
  const channels = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(element.parentElement!).color)?.slice(1);
  const sum = channels?.reduce((total, channel) => total + Number(channel), 0);
  return script.dataset.theme ?? (sum === undefined ? 'auto' : sum > 3 * 128 ? 'dark' : 'light');
}

/** The code is in the fragment, which no server sees. */
function addressOf({ whole, code, options }: MarkedBlock): string {
  return `${site}embed.html?theme=${encodeURIComponent(themeAt(whole))}#${new URLSearchParams({ code, options })}`;
}

function addViewer(block: MarkedBlock): void {
  const frame = document.createElement('iframe');
  frame.className = 'wherebytes-block';
  frame.title = 'This Zig code and its memory, step by step';
  frame.src = addressOf(block);
  block.whole.after(frame);
  viewers.push({ block, frame, isLoaded: true });
  sight.observe(frame);
}

/** The frame keeps its height, and the page's history stays as it is. */
function setLoaded(viewer: Viewer, isLoaded: boolean): void {
  viewer.isLoaded = isLoaded;
  viewer.frame.contentWindow?.location.replace(isLoaded ? addressOf(viewer.block) : 'about:blank');
}

function loadWhatIsInSight(): void {
  for (const element of inSight) {
    const viewer = viewers.find(({ frame }) => frame === element);
    if (viewer && !viewer.isLoaded) setLoaded(viewer, true);
    if (viewer) continue;
    const block = readBlock(element);
    if (block) addViewer(block);
    inSight.delete(element);
    sight.unobserve(element);
  }
  viewers = viewers.filter(({ frame }) => frame.isConnected);
  const loaded = viewers.filter(({ isLoaded }) => isLoaded);
  const spare = loaded.filter(({ frame, isUsed }) => frame.height && !isUsed && !inSight.has(frame));
  for (const viewer of spare.slice(0, Math.max(0, loaded.length - MOST_LOADED))) setLoaded(viewer, false);
}

const sight = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) inSight[isIntersecting ? 'add' : 'delete'](target);
    clearTimeout(timer);
    timer = setTimeout(loadWhatIsInSight, DWELL);
  },
  { rootMargin: '300px' },
);

function watchBlocks(): void {
  for (const pre of document.querySelectorAll('pre')) {
    if (!seen.has(pre)) sight.observe(pre);
    seen.add(pre);
  }
}

function passTheme(): void {
  for (const { frame, isLoaded } of viewers)
    if (isLoaded && frame.height && frame.isConnected)
      frame.contentWindow?.postMessage({ type: THEME_MESSAGE, theme: themeAt(frame) }, site.origin);
}

/** The code stays until its viewer can take over, and so for good if the site is out of reach. */
function hearViewer({ source, origin, data }: MessageEvent<{ type?: string; height?: number } | null>): void {
  const viewer = viewers.find(({ frame }) => frame.contentWindow === source);
  if (!viewer || origin !== site.origin) return;
  if (data?.type === READY_MESSAGE) viewer.block.whole.setAttribute('data-wherebytes-replaced', '');
  else if (data?.type !== HEIGHT_MESSAGE || !viewer.frame.height) return;
  viewer.frame.height = String(data.height);
}

function start(): void {
  // Unlike a `style` element, this needs nothing of the page's security policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  addEventListener('message', hearViewer);
  addEventListener('blur', () =>
    setTimeout(() => viewers.forEach((viewer) => (viewer.isUsed ||= viewer.frame === document.activeElement))),
  );
  // Some sites turn their pages, or switch their theme, without a reload.
  new MutationObserver(watchBlocks).observe(document.body, { childList: true, subtree: true });
  for (const element of [document.documentElement, document.body])
    new MutationObserver(passTheme).observe(element, { attributes: true });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', passTheme);
  watchBlocks();
}

// A page may well have the tag once for each post.
if (!document.documentElement.hasAttribute('data-has-wherebytes')) {
  document.documentElement.setAttribute('data-has-wherebytes', '');
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', start);
  else start();
}
