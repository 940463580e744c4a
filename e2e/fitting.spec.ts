import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { readGallery } from '../scripts/gallery.ts';
import { followLink, linkOf, openLink } from './links.ts';
import { expect, test } from './playground.ts';
import { inMain } from './programs.ts';

const FOLDER = new URL('../src/viz/testing/structures/', import.meta.url);
const structures = readdirSync(FOLDER).map((name) => ({ name, code: readFileSync(new URL(name, FOLDER), 'utf8') }));

/** Of the diagram in front, in pixels: how far it reaches out of its pane, and its smallest text. */
function measure(page: Page): Promise<{ overflow: number; text: number }> {
  return page
    .locator('svg.diagram')
    .last()
    .evaluate(async (svg) => {
      // A change of the pane's size is drawn a frame later.
      for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
      const [pane, all] = [svg, svg.querySelector('.world')!].map((element) => element.getBoundingClientRect());
      const sizes = [...svg.querySelectorAll('text')].map(
        (text) => parseFloat(getComputedStyle(text).fontSize) * text.getCTM()!.a,
      );
      const beyond = [pane.left - all.left, pane.top - all.top, all.right - pane.right, all.bottom - pane.bottom];
      return { overflow: Math.round(Math.max(0, ...beyond)), text: Math.min(...sizes) };
    });
}

async function expectWhole(page: Page, smallestText: number, what: string): Promise<void> {
  const { overflow, text } = await measure(page);
  expect.soft(overflow, `what is cut off of ${what}`).toBe(0);
  expect.soft(text, `the smallest text of ${what}`).toBeGreaterThanOrEqual(smallestText);
}

const DESKTOP = { width: 1366, height: 768 };

test.use({ viewport: DESKTOP });

// A test walks through many programs in one page, since loading the page takes longer than they do.
test.describe.configure({ timeout: 240_000 });

for (const [where, address, viewport] of [
  ['the page', '.', DESKTOP],
  ['an embed', 'embed.html', { width: 760, height: 760 }],
] as const) {
  test(`data structures open whole and readable in ${where}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await openLink(page, address + linkOf({ code: inMain() }).slice(1));
    for (const { name, code } of structures) {
      await followLink(page, { code });
      await expectWhole(page, 11, name);
    }
  });
}

const PARTS = 3;

for (let part = 0; part < PARTS; part++) {
  test(`lessons are whole in the page, and at 14 px all through their presentation: part ${part + 1}`, async ({
    page,
  }) => {
    const playground = await openLink(page, linkOf({ code: inMain() }));
    const presentation = page.getByRole('dialog', { name: 'Presentation' });
    for (const { name, snippet } of readGallery().filter((_, index) => index % PARTS === part)) {
      await page.setViewportSize(DESKTOP);
      await followLink(page, snippet);
      await expectWhole(page, 11, `${name} in the page`);
      await page.setViewportSize({ width: 1024, height: 768 });
      await playground.button('Present').click();
      await expect(presentation).toBeVisible();
      const { notes, twin } = snippet.lesson!;
      // Each note and each answer takes a press, and so do the run's end and the fix.
      const presses = notes.length + notes.filter((note) => note.question).length + (twin ? 1 : 0);
      for (let press = 0; press <= presses; press++) {
        await expect(page.locator('.presentation .diagram-pane')).toHaveAttribute('aria-busy', 'false');
        await expect(page.locator('.app')).toHaveAttribute('data-status', 'ended');
        await expectWhole(page, 14, `${name}'s presentation after ${press} presses`);
        await page.keyboard.press('ArrowRight');
      }
      await page.keyboard.press('Escape');
      await expect(presentation).toBeHidden();
      await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
    }
  });
}

test('what can’t fit stays readable, with a cue at the edge that leads to it', async ({ page }) => {
  const names = Array.from({ length: 200 }, (_, index) => `v${index}`);
  const code = inMain(...names.map((name) => `var ${name}: u8 = 0;`), ...names.map((name) => `${name} += 1;`));
  const playground = await openLink(page, linkOf({ code }));
  const { overflow, text } = await measure(page);
  expect(overflow).toBeGreaterThan(0);
  expect(text).toBeGreaterThanOrEqual(11);
  const before = await playground.row('v0').boundingBox();
  await playground.diagram.locator('.cue').first().click();
  await expect.poll(() => playground.row('v0').boundingBox()).not.toEqual(before);
  await playground.button('Fit').click();
  await expect(playground.diagram.locator('.cue')).toHaveCount(0);
});
