/** How long the page's warm worker takes over an edit. */
import type { Page } from '@playwright/test';
import { linkTo } from '../src/share/link.ts';
import { freshPage, settled, withSite } from './site.ts';

/** The page's questions to its worker, and the answers, as Comlink sends them. */
interface Message {
  path?: string[];
  value?: { report?: unknown };
}

/** Runs in the page: adds a measure from each run's first message until the one that brings its report. */
function measureRuns(): void {
  const Original = Worker;
  globalThis.Worker = class extends Original {
    override postMessage(message: Message): void {
      // A run begins by checking that the worker is free.
      if (message.path?.[0] === 'ping') {
        const start = performance.now();
        const listening = new AbortController();
        this.addEventListener(
          'message',
          ({ data }: MessageEvent<Message>) => {
            if (!data.value?.report) return;
            performance.measure('run', { start });
            listening.abort();
          },
          { signal: listening.signal },
        );
      }
      super.postMessage(message);
    }
  };
}

async function nextRun(page: Page, cause: () => Promise<unknown>): Promise<number> {
  await page.evaluate(() => performance.clearMeasures('run'));
  await cause();
  // Looking often would compete with the run.
  const measure = await page.waitForFunction(() => performance.getEntriesByName('run').at(0)?.duration, null, {
    polling: 200,
  });
  await settled(page);
  return Number(await measure.jsonValue());
}

/**
 * For each program, the milliseconds from the page handing an edited text to its worker, which has run the unedited
 * one, until the report is back. The page's pause after the last keystroke isn't counted.
 */
export function editTimesInPage(sources: string[]): Promise<number[]> {
  return withSite(async (browser, site) => {
    const page = await freshPage(browser);
    await page.addInitScript(measureRuns);
    await page.goto(site);
    await settled(page);
    const times: number[] = [];
    for (const code of sources) {
      await nextRun(page, () => page.goto(linkTo(site, { code })));
      await page.locator('.monaco-editor .view-lines').click({ position: { x: 5, y: 5 } });
      await page.keyboard.press('ControlOrMeta+End');
      times.push(await nextRun(page, () => page.keyboard.insertText(`\nconst edited = ${Date.now()};\n`)));
    }
    return times;
  });
}
