/** `npm run demo` records the README's animation from the built site: a paste, the dangling pointer and the fix. */
import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { decode } from 'fast-png';
import { encode } from 'modern-gif';
import { settled, withSite } from '../bench/site.ts';
import { linkOf } from '../e2e/links.ts';
import { Playground } from '../e2e/playground.ts';

const OUT = new URL('../docs/demo.gif', import.meta.url);
const SIZE = { width: 1120, height: 660 };

const PASTED = `const std = @import("std");

pub fn main() !void {
    const gpa = std.heap.page_allocator;
    var cart: std.ArrayList(u64) =
        try .initCapacity(gpa, 2);
    defer cart.deinit(gpa);

    try cart.append(gpa, 70);
    try cart.append(gpa, 12);
    const first = &cart.items[0];
    try cart.append(gpa, 45);
    first.* += 1;
}
`;

function showCaption(text: string): void {
  const caption = document.getElementById('caption') ?? document.body.appendChild(document.createElement('p'));
  caption.id = 'caption';
  caption.textContent = text;
  caption.style.cssText = `position: fixed; pointer-events: none; left: 14px; bottom: 92px; padding: 8px 16px;
    border-radius: 8px; background: var(--ink); color: var(--paper); font-size: 20px; font-weight: 600`;
}

async function frameOf(page: Page, caption: string, delay: number) {
  await page.locator('h1').click();
  await page.evaluate(showCaption, caption);
  // For the editor's marks, which follow the diagram.
  await page.waitForTimeout(800);
  const { data, channels } = decode(await page.screenshot());
  const rgba = Uint8ClampedArray.from({ length: SIZE.width * SIZE.height * 4 }, (_, at) =>
    at % 4 === 3 ? 255 : data[(at >> 2) * channels + (at % 4)],
  );
  return { data: rgba, delay };
}

const frames = await withSite(async (browser, baseURL) => {
  const page = await browser.newPage({ baseURL, viewport: SIZE, reducedMotion: 'reduce', serviceWorkers: 'block' });
  const playground = new Playground(page);
  await page.goto(linkOf({ code: '' }));
  await settled(page);
  const empty = await frameOf(page, '1. Paste some Zig', 1200);
  await playground.pasteWithoutWaiting(PASTED);
  await playground.button('Apply').waitFor();
  const dangling = await frameOf(page, '2. See the pointer dangle', 4000);
  await playground.button('Apply').click();
  await playground.button('Dismiss').click();
  await settled(page);
  // Where animations are off, only the first frame is shown.
  return [dangling, await frameOf(page, '3. Apply the checked fix', 3000), empty];
});

writeFileSync(OUT, new Uint8Array(await encode({ ...SIZE, frames, maxColors: 128 })));
