import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, type Page, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { micromark } from 'micromark';
import { decodeLink } from '../src/share/link.ts';

const fence = (info: string, code: string): string => `\`\`\`${info}\n${code}\`\`\`\n`;

const DANGLING = `const std = @import("std");

fn tag() []u8 {
    var bytes = "<img src=x>".*;
    const all: []u8 = &bytes;
    return all;
}
pub fn main() void {
    std.debug.print("{s}", .{tag()});
}
`;

const COUNTING = `// wherebytes: hide
pub fn main() void {
// wherebytes: show
    var n: u8 = 1;
    n += 1; // wherebytes: open
    n += 1;
} // wherebytes: hide colour=red
`;

/** Serves it from an origin of its own, under a policy that allows no inline script or style. */
async function openChapter(page: Page, site: string, markdown: string): Promise<void> {
  const html = `<!doctype html><script src="${site}embed.js"></script>${micromark(markdown, { allowDangerousHtml: true })}`;
  const book = createServer((_, response) =>
    response
      .setHeader('content-type', 'text/html; charset=utf-8')
      .setHeader('content-security-policy', `default-src 'none'; script-src ${site}; frame-src ${site}`)
      .end(html),
  ).listen(0, '127.0.0.1');
  await once(book, 'listening');
  await page.goto(`http://127.0.0.1:${(book.address() as AddressInfo).port}/`).finally(() => book.close());
}

test('marked blocks of a book become viewers as they come into sight, and print as code', async ({ page, baseURL }) => {
  const chapter = [
    fence('zig', 'const unmarked = 1;\n'),
    '<!-- wherebytes at=6 hide=1-2 -->\n',
    fence('zig', DANGLING),
    'Words.\n\n'.repeat(80),
    fence('zig', COUNTING),
  ];
  await openChapter(page, baseURL!, chapter.join('\n'));
  const [blocks, frames] = [page.locator('pre'), page.locator('iframe')];
  const [first, second] = [frames.first().contentFrame(), frames.last().contentFrame()];
  await expect(first.locator('.listing [aria-current]')).toContainText('return all;');
  await expect(blocks.filter({ visible: true })).toHaveText([/unmarked/, /var n/]);
  await expect(frames).toHaveCount(1);
  await expect(first.locator('.listing')).toContainText('"<img src=x>"');
  await expect(first.locator('img')).toHaveCount(0);
  await expect(first.locator('.listing')).not.toContainText('@import');
  const onward = first.getByRole('link', { name: 'Open in the playground' });
  await expect
    .poll(async () => decodeLink(new URL((await onward.getAttribute('href'))!).hash)?.snippet.code)
    .toBe(DANGLING);
  await first.getByRole('button', { name: 'Show 2 hidden lines' }).click();
  await expect(first.locator('.listing')).toContainText('@import');
  await first.getByRole('button', { name: 'Last step' }).click();
  await expect(first.locator('.arrow.dangling').last()).toBeVisible();
  const heightOf = async (box: typeof frames) => Math.ceil((await box.boundingBox())!.height);
  await expect.poll(async () => (await heightOf(frames)) - (await heightOf(first.locator('.viewer')))).toBe(0);

  await page.evaluate(() => (document.body.style.color = 'white'));
  await expect(first.locator('html')).toHaveAttribute('data-theme', 'dark');

  await blocks.last().evaluate((block) => block.scrollIntoView());
  await expect(frames).toHaveCount(2);
  await expect(second.locator('.listing code')).toHaveText([/var n: u8 = 1;$/, /n \+= 1;$/, /n \+= 1;$/]);
  await expect(second.locator('.listing [aria-current] .number')).toHaveText('3');
  await expect(second.getByRole('alert')).toContainText('colour=red');

  await page.emulateMedia({ media: 'print' });
  await expect(frames.filter({ visible: true })).toHaveCount(0);
  await expect(blocks.filter({ visible: true })).toHaveText([/unmarked/, DANGLING, COUNTING]);
});

test('a long chapter unloads viewers that are out of sight, and keeps code whose viewer never comes', async ({
  page,
  baseURL,
}) => {
  // A stand-in spares the engines. It is ready at once, unless its code says otherwise.
  const viewer = `<script>location.hash.includes('never') || parent.postMessage({ type: 'wherebytes:ready', height: 300 }, '*')</script>`;
  await page.route('**/embed.html*', (route) => route.fulfill({ contentType: 'text/html', body: viewer }));
  const names = ['never', 'b', 'c', 'd', 'e', 'f', 'g'];
  const parts = names.map((name) => fence('zig,wherebytes', `${name}();\n`) + 'Words.\n\n'.repeat(50));
  await openChapter(page, baseURL!, parts.join('\n'));
  for (const index of names.keys()) {
    await page
      .locator('pre')
      .nth(index)
      .evaluate((block) => block.scrollIntoView());
    await expect(page.locator(index === 0 ? 'iframe' : 'iframe[height]')).toHaveCount(index || 1);
  }
  await expect(page.locator('pre').filter({ visible: true })).toHaveText(['never();']);
  const loaded = () =>
    page
      .frames()
      .flatMap((frame) => /#code=(\w+)/.exec(frame.url())?.[1] ?? [])
      .sort();
  await expect.poll(loaded).toEqual(['c', 'd', 'e', 'f', 'g', 'never']);
  await page.locator('iframe').nth(1).scrollIntoViewIfNeeded();
  await expect.poll(loaded).toEqual(['b', 'd', 'e', 'f', 'g', 'never']);
});

test('code and marks are read out of the markup that highlighters make', async ({ page }) => {
  const bundling = { entryPoints: ['src/app/books/markup.ts'], bundle: true, write: false, globalName: 'markup' };
  const read = { code: 'a < b\n\n  c\n', options: 'at=3' };
  const lines = ['<span class="k">a</span> &lt; b', '', '&nbsp; c'];
  const each = (wrap: (line: string, number: number) => string) =>
    lines.map((line, index) => wrap(line, index + 1)).join('');
  const plain = each((line) => `${line}\n`);
  const table = (cell: string, numbers: string) =>
    `<table><tr><td class="${cell}"><pre>${numbers}</pre></td><td><pre><code>${plain}</code></pre></td></tr></table>`;
  const blocks = [
    `<pre id="whole" class="wherebytes"><code at="3">${plain}</code></pre>`,
    `<pre id="whole"><div class="buttons">Copy</div><code class="language-zig wherebytes at=3">${plain}</code></pre>`,
    `<div id="whole" class="sourceCode" data-at="3"><pre class="wherebytes">${each((line, n) => `<span class="ln">${n}</span>${line}\n`)}</pre></div>`,
    `<div id="whole" class="highlight wherebytes" at="3">${table('linenos', '1\n2\n3')}</div>`,
    `<!-- wherebytes at=3 --><div id="whole" class="highlight">${table('', '<span style="user-select:none">1\n2\n3</span>')}</div>`,
    `<div id="whole" class="language-zig" data-wherebytes="at=3"><pre><code>${table('rouge-gutter', '1\n2\n3')}</code></pre></div>`,
    `<div class="tab"><pre id="whole" data-meta="wherebytes at=3"><code>${each((line) => `<span>${line}<br></span>`)}</code></pre></div>`,
    `<!--wherebytes: at=3--><div id="whole" class="expressive-code"><figure><pre><code>${each((line) => `<div><div>${line}</div></div>`)}</code></pre><button>Copy</button></figure></div>`,
  ];
  const others = [
    '<!-- wherebytes --><p>Words.</p><pre>a</pre>',
    '<pre>// wherebytes draws this, see https://wherebytes:80</pre>',
    '<pre><code class="language-md">// wherebytes</code></pre>',
    '<pre id="whole"><code class="wherebytes">a\n<span class="boring">b\n</span>c</code></pre>',
  ];
  await page.setContent([...blocks, ...others].join('\n'));
  await page.addScriptTag({ content: buildSync(bundling).outputFiles![0].text });
  const found = await page.evaluate(`[...document.querySelectorAll('pre')].flatMap((pre) => markup.readBlock(pre) ?? [])
    .map(({ whole, ...block }) => whole.id === 'whole' && block)`);
  expect(found).toEqual([...blocks.map(() => read), { code: 'a\nb\nc', options: 'hide=2' }]);
});
