import { readFileSync } from 'node:fs';
import { followLink, openLink, sharedLink } from './links.ts';
import { expect, test } from './playground.ts';

const COUNTER = `const std = @import("std");
var total: u32 = 0;
fn count() void {
    for (0..20) |_| total += 1;
}
pub fn main() !void {
    const other = try std.Thread.spawn(.{}, count, .{});
    count();
    other.join();
    std.debug.print("{d}", .{total});
}`;

test('another order loses updates, and a link keeps it', async ({ playground, page }) => {
  const anotherOrder = page.getByRole('button', { name: 'Try another order' });
  await expect(anotherOrder).toHaveCount(0);
  await playground.paste(COUNTER);
  await expect(playground.finding).toContainText('data-race');
  await expect(playground.diagram).toContainText('THREAD 1 · running');
  await expect(playground.diagram).toContainText('waits for thread 1');
  await expect(page.locator('.lane')).toHaveCount(2);
  await expect(playground.panel.locator('.later-output')).toHaveText('40');
  await playground.press('Last step');
  await expect(playground.panel).toHaveText('40');
  await expect(playground.panel.locator('.later-output')).toHaveCount(0);

  await anotherOrder.click();
  await expect(page.locator('.thread-order')).toContainText('order 1');
  await expect(playground.diagram).toContainText('running');
  await playground.press('Last step');
  await expect(playground.panel).toHaveText(/^[23]\d$/);
  const [total, link] = [await playground.panel.innerText(), await sharedLink(playground)];

  await followLink(page, { code: 'pub fn main() void {}' });
  await expect(anotherOrder).toHaveCount(0);
  await openLink(page, link);
  await expect(playground.panel).toHaveText(total);
});

test('links that were stored without a seed open at their steps', async ({ page }) => {
  for (const { fragment, moment } of JSON.parse(readFileSync('src/share/frozen/links-with-threads-1.json', 'utf8'))) {
    const playground = await openLink(page, `.#${fragment}`);
    const [step, steps] = [moment.step, moment.steps].map((count) => count.toLocaleString('en'));
    await expect(playground.stepCount).toHaveText(`step ${step} of ${steps}`);
    await expect(page.locator('.thread-order')).toContainText('order as shared');
  }
});
