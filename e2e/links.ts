import type { Browser, BrowserContextOptions, Locator, Page } from '@playwright/test';
import { encodeLink } from '../src/share/link.ts';
import type { Snippet } from '../src/share/snippet.ts';
import { Playground } from './playground.ts';

export const linkOf = (snippet: Snippet): string => `.#${encodeLink(snippet)}`;

export async function openLink(page: Page, link: string): Promise<Playground> {
  const playground = new Playground(page);
  await page.goto(link);
  await playground.settled();
  return playground;
}

/** In the page that is open, whose engine stays warm. */
export async function followLink(page: Page, snippet: Snippet): Promise<void> {
  await page.evaluate(
    (fragment) =>
      new Promise((resolve) => {
        addEventListener('hashchange', () => setTimeout(resolve), { once: true });
        location.hash = fragment;
      }),
    encodeLink(snippet),
  );
  await new Playground(page).settled();
}

export async function freshPage(browser: Browser, options?: BrowserContextOptions): Promise<Page> {
  return (await browser.newContext(options)).newPage();
}

export async function share(playground: Playground): Promise<Locator> {
  await playground.button('Share').click();
  return playground.page.getByRole('dialog', { name: 'Share' });
}

export async function sharedLink(playground: Playground): Promise<string> {
  const link = await (await share(playground)).getByLabel('Link', { exact: true }).inputValue();
  await playground.button('Close').click();
  return link;
}

export async function downloadOf(page: Page, button: string): Promise<{ name: string; path: string }> {
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).click();
  const download = await started;
  return { name: download.suggestedFilename(), path: await download.path() };
}
