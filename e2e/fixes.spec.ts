import { linkOf, openLink, share } from './links.ts';
import { expect, test } from './playground.ts';

const GROWING = `const std = @import("std");
pub fn main(init: std.process.Init) !void {
    var todo: std.ArrayList(u64) = .empty;
    defer todo.deinit(init.gpa);
    try todo.appendSlice(init.gpa, &.{ 3, 5 });
    for (todo.items) |job| {
        try todo.appendNTimes(init.gpa, job, 20);
    }
}
`;

test('a checked edit is shown, compared, copied, applied and taken back', async ({ page }) => {
  const playground = await openLink(page, linkOf({ code: GROWING }));
  const diff = playground.finding.getByRole('group', { name: 'Edit' });
  await expect(diff).toContainText('+ for (0..todo.items.len) |index| {');
  await expect(playground.finding).toContainText('Checked on this input: runs to the end, with no findings.');

  await playground.press('Compare');
  const [before, after] = [0, 1].map((side) => page.locator('.comparison .diagram').nth(side));
  await expect(before.locator('.arrow.dangling').first()).toBeAttached();
  await expect(after).toContainText('todo');
  await expect(after.locator('.arrow.dangling')).toHaveCount(0);
  await page.keyboard.press('Escape');

  const dialog = await share(playground);
  await expect(dialog.getByLabel('Answer', { exact: true })).toHaveValue(/```diff\n@@ line 6 @@\n- for/);
  await page.keyboard.press('Escape');

  await playground.press('Apply');
  await expect(page.locator('.verdict')).toContainText('Ran to the end, with no memory findings');
  await playground.press('Undo');
  await expect(diff).toBeVisible();

  await playground.press('Apply');
  await expect(diff).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(diff).toBeVisible();
});

test('an embed shows the edit, but has nothing to apply it to', async ({ page }) => {
  const playground = await openLink(page, `embed.html${linkOf({ code: GROWING }).slice(1)}`);
  await expect(playground.button('Compare')).toBeVisible();
  await expect(playground.button('Apply')).toHaveCount(0);
});
