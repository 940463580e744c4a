/** The built site in Chromium: what a link downloads, and how long a step takes to draw. */
import { gzipSync } from 'node:zlib';
import type { Browser, Request } from '@playwright/test';
import { readGallery } from '../scripts/gallery.ts';
import { linkTo } from '../src/share/link.ts';
import { type Delays, type Move, timesToScreen, UNPACED_FRAMES } from './drawing.ts';
import { atMost, median, rounded, type Figure } from './figures.ts';
import { heapBlocks, loopsAndCalls, sortingMapsAndAllocation } from './programs.ts';
import { freshPage, settled, withSite } from './site.ts';

const TARGETS = 21;
const TRIES = 3;
const SINGLE_STEPS = 41;
/** Its multiples spread evenly over a range, and each is far from the last. */
const GOLDEN_RATIO = 0.618034;

/** Each takes just under a million steps. */
const LONG_RUNS = {
  'loops and calls': loopsAndCalls(166_000),
  'sorting, hash maps and allocation': sortingMapsAndAllocation(530),
  'a list of 142,000 blocks': heapBlocks(142_000),
};

/** Gzipped kilobytes of everything that was asked for before the diagram had a row. */
async function download(browser: Browser, link: string): Promise<number> {
  const page = await freshPage(browser);
  const requests: Request[] = [];
  page.context().on('request', (request) => requests.push(request));
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.diagram .row')) return;
      performance.mark('drawn', { detail: Date.now() });
      observer.disconnect();
    }).observe(document, { subtree: true, childList: true });
  });
  await page.goto(link, { waitUntil: 'commit' });
  const drawnAt = await page.waitForFunction(
    () => (performance.getEntriesByName('drawn').at(0) as PerformanceMark | undefined)?.detail as number | undefined,
  );
  const deadline = Number(await drawnAt.jsonValue());
  let bytes = 0;
  for (const request of [...requests]) {
    const body = await (await request.response())?.body();
    if (body && request.timing().startTime < deadline) bytes += gzipSync(body, { level: 9 }).length;
  }
  await page.context().close();
  return bytes / 1000;
}

/** Each example is shared as the page shares it, with its walkthrough. */
function downloads(): Promise<Figure> {
  return withSite(async (browser, site) => {
    const sizes: number[] = [];
    for (const { snippet } of readGallery()) sizes.push(await download(browser, linkTo(site, snippet)));
    const what = `download before a link's first diagram, largest of ${sizes.length} examples`;
    return atMost(what, Math.max(...sizes), 500, 'KB', ` (median ${rounded(median(sizes))} KB)`);
  });
}

/** `pick` makes one figure of the times. */
function drawn(what: string, delays: Delays[], limit: number, pick: (times: number[]) => number): Figure {
  const painted = delays.map((delay) => delay.painted);
  const presented = pick(delays.map((delay) => delay.presented));
  const remark = ` (worst try ${rounded(Math.max(...painted))} ms; on screen ${rounded(presented)} ms)`;
  return atMost(what, pick(painted), limit, 'ms', remark);
}

/** The median of a step's tries tells its cost from a stall of the machine. */
function slowestTarget(times: number[]): number {
  const triesAt = (target: number): number[] => times.filter((_, index) => index % TARGETS === target);
  return Math.max(...Array.from({ length: TARGETS }, (_, target) => median(triesAt(target))));
}

async function stepping(browser: Browser, link: string, name: string): Promise<Figure[]> {
  const page = await freshPage(browser);
  await page.goto(link);
  await settled(page);
  const steps = Number(await page.getByLabel('Timeline').getAttribute('max'));
  const jumps = Array.from(
    { length: TARGETS * TRIES },
    (_, index) => 2 + Math.floor((((index % TARGETS) * GOLDEN_RATIO) % 1) * (steps - 3)),
  );
  const times = await timesToScreen(browser, page, [...jumps, ...Array<Move>(SINGLE_STEPS).fill('forward')]);
  await page.context().close();
  return [
    drawn(`a jump in ${rounded(steps)} steps: ${name}`, times.slice(0, jumps.length), 50, slowestTarget),
    drawn(`a single step: ${name}`, times.slice(jumps.length), 16, median),
  ];
}

function drawing(): Promise<Figure[]> {
  return withSite(
    async (browser, site) => {
      const figures: Figure[] = [];
      for (const [name, code] of Object.entries(LONG_RUNS))
        figures.push(...(await stepping(browser, linkTo(site, { code }), name)));
      return figures;
    },
    [UNPACED_FRAMES],
  );
}

export async function inBrowser(): Promise<Figure[]> {
  return [...(await drawing()), await downloads()];
}
