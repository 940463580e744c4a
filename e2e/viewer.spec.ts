import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expectNothingSerious } from './axe.ts';
import { freshPage, linkOf, openLink, share } from './links.ts';
import { expect, Playground, test } from './playground.ts';
import { SQUARES, TICKET } from './programs.ts';

test('an embed works inside a page of another origin', async ({ page, browser }) => {
  const dialog = await share(await openLink(page, linkOf({ code: TICKET })));
  const fitted = await dialog.getByLabel('Embed code').inputValue();
  await dialog.getByLabel('Theme').selectOption('dark');
  await dialog.getByLabel('Height').fill('480');
  const fixed = await dialog.getByLabel('Embed code').inputValue();

  const blog = createServer((_, response) =>
    response
      .setHeader('content-type', 'text/html; charset=utf-8')
      .end(`<div style="width: 700px">${fitted}${fixed}</div>`),
  ).listen(0, '127.0.0.1');
  await once(blog, 'listening');
  const reader = await freshPage(browser, { viewport: { width: 900, height: 1600 } });
  const fetched: string[] = [];
  reader.context().on('request', (request) => fetched.push(request.url()));
  await reader.goto(`http://127.0.0.1:${(blog.address() as AddressInfo).port}/`).finally(() => blog.close());

  const frames = reader.locator('iframe');
  const [first, second] = [frames.first().contentFrame(), frames.last().contentFrame()];
  await expect(first.locator('.arrow[data-from="ticket.seat"]')).toHaveClass(/dangling/);
  await expect(first.locator('.listing [aria-current]')).toContainText("ticket.seat[1] = '8';");
  await expect(first.locator('.zig-keyword').first()).toHaveCSS('color', 'rgb(131, 37, 181)');
  const heightOf = async (box: typeof frames) => Math.ceil((await box.boundingBox())!.height);
  await expect.poll(async () => (await heightOf(frames.first())) - (await heightOf(first.locator('.viewer')))).toBe(0);
  expect(await heightOf(frames.first())).toBeGreaterThan(600);

  await expect(second.locator('body')).toHaveCSS('background-color', 'rgb(25, 28, 37)');
  expect(await heightOf(second.locator('.viewer'))).toBe(480);
  expect(fetched.filter((url) => /mount-editor|service-worker/.test(url))).toEqual([]);

  const onward = first.getByRole('link', { name: 'Open in the playground' });
  const before = await onward.getAttribute('href');
  await first.getByRole('button', { name: 'First step' }).click();
  await expect(first.locator('.listing [aria-current]')).toContainText('var ticket = issue();');
  await expect(onward).not.toHaveAttribute('href', before!);
  const opened = reader.context().waitForEvent('page');
  await onward.click();
  await expect(new Playground(await opened).stepCount).toHaveText(/^step 1 of/);
});

test('an embed whose frame is not resized still shows its diagram at first', async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  const embed = await openLink(page, linkOf({ code: TICKET }).replace('#', 'embed.html#'));
  await expect(embed.diagram.locator('.row').first()).toBeInViewport();
  await expect(embed.finding.locator('.story')).toBeHidden();
  await embed.press('Why?');
  await expect(embed.finding.locator('.story')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true });

  test('static data, the stack and the heap are all in sight', async ({ page }) => {
    const playground = await openLink(page, linkOf({ code: TICKET }));
    const across = async () => {
      const { x, width } = (await playground.diagram.locator('.world').boundingBox())!;
      return x >= 0 && x + width <= 375;
    };
    await expect(playground.diagram.locator('.heading')).toHaveText(['STACK', /^HEAP/, 'STATIC']);
    await expect.poll(across).toBe(true);
  });

  test('a link opens in the viewer, with a plain box for edits', async ({ page }) => {
    const playground = await openLink(page, linkOf({ code: SQUARES }));
    await expect(page.getByLabel('Output')).toHaveText('total 14');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await expectNothingSerious(page);
    await playground.press('Edit');
    await page.getByLabel('Zig source').fill(SQUARES.replace('<= 3', '<= 2'));
    await playground.press('Edit');
    await expect(page.getByLabel('Output')).toHaveText('total 5');
    await expect(page.locator('.monaco-editor')).toHaveCount(0);
  });
});
