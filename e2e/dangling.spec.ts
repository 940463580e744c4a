import { expect, test } from './playground.ts';
import { TICKET } from './programs.ts';

test('a first visit opens on a dangling pointer, already drawn', async ({ playground }) => {
  await expect(playground.finding).toContainText('use-after-return');
  await expect(playground.arrowFrom('badge')).toHaveClass(/dangling/);
  await expect(playground.row('badge')).toContainText('initials() has returned');
  await expect(playground.row('badge').locator('.culprit')).toBeVisible();
  await expect(playground.row('letters')).toBeInViewport();
});

test('a pasted program steps to its ghost frame, dangling slice, heap block, literal and global', async ({
  playground,
  page,
}) => {
  await playground.paste(TICKET);
  await playground.press('First step');
  await expect(playground.panel).toHaveText('Nothing printed yet.');
  await expect(playground.diagram.locator('.arrow.dangling')).toHaveCount(0);
  while (await playground.button('Step').isEnabled()) await playground.press('Step');

  await playground.expectAtLine(24);
  await expect(page.locator('.step-line.faulty')).toBeVisible();
  await expect(playground.panel).toHaveText('issued 41');
  await expect(playground.words('issued')).toHaveText(['issued', 'u16', '41']);
  await expect(playground.row('issued')).toHaveAttribute('data-card', 'writable');
  await expect(playground.words('ticket.venue')).toContainText(['"Hall"', 'read-only']);
  await expect(playground.arrowFrom('ticket.venue')).toHaveCount(0);
  await playground.row('ticket.venue').click();
  await expect(playground.diagram.locator('[data-card="read-only"] text')).toContainText(['H', 'a', 'l', 'l', '\\0']);
  await expect(playground.arrowFrom('ticket.venue')).toHaveAttribute('data-to', 'literal');
  await expect(playground.arrowFrom('ticket.extras')).toHaveAttribute('data-to', '#1');
  await expect(playground.words('#1')).toHaveText(['t', 'e', 'a', /^\d+ undefined$/]);
  await expect(playground.diagram.locator('.row.dead').first()).toContainText('issue()returned at line 16');
  await expect(playground.diagram.locator('.arrow.dangling')).toHaveAttribute('data-from', 'ticket.seat');
  await expect(playground.arrowFrom('ticket.seat')).toHaveAttribute('data-to', 'draft.code');

  // The slice covers "17", so its arrow ends under the 1.
  const head = (await playground.arrowFrom('ticket.seat').locator('.head').boundingBox())!;
  const one = (await playground.row('draft.code').locator('.cell').nth(3).boundingBox())!;
  expect(Math.abs(head.x + head.width / 2 - (one.x + one.width / 2))).toBeLessThan(2);
});

test('a finding’s story links to its steps, from the card and from the gutter', async ({ playground, page }) => {
  await playground.paste(TICKET);
  const story = playground.finding.getByRole('listitem');
  await expect(story).toHaveCount(4);
  await expect(page.locator('.story-glyph')).toHaveCount(4);
  await story.nth(1).getByRole('button').click();
  await expect(playground.arrowFrom('draft.seat')).toHaveClass('arrow');
  await page.locator('.story-glyph.number-3').click();
  await expect(playground.arrowFrom('ticket.seat')).toHaveClass(/dangling/);
  await page.locator('.timeline').getByText('use-after-return').click();
  await playground.expectAtLine(24);
});

test('the card turns to another finding when asked, or when its step is reached', async ({ playground }) => {
  await playground.paste(TICKET);
  await playground.press('1 of 2 ›');
  await expect(playground.finding).toContainText('copied-self-pointer');
  await playground.press('Last step');
  await expect(playground.finding).toContainText('use-after-return');
});

test('keep going runs on past a fault, and promises no more than it shows', async ({ playground, page }) => {
  await playground.press('Keep going to see what happens next ›');
  await expect(playground.finding).toContainText('nothing has overwritten the bytes yet');
  await playground.paste(TICKET.replace("'8';", `'8';\n    std.debug.print("survived\\n", .{});`));
  await expect(playground.panel).not.toContainText('survived');
  await playground.finding.getByRole('button', { name: /Keep going/ }).click();
  await expect(playground.panel).toContainText('survived');
  await expect(page.getByRole('checkbox', { name: 'Keep going' })).toBeChecked();
});

test('freed and leaked blocks stay in the picture', async ({ playground, page }) => {
  await playground.openExample('A list grows and moves');
  await playground.press('Last step');
  await expect(playground.finding).toContainText('use-after-free');
  await expect(playground.row('best')).toContainText('dangling: freed at line 12');
  await expect(playground.diagram.locator('.panel.allocation.dead')).toHaveCount(1);

  await playground.openExample('A linked list loses a node');
  await playground.press('Last step');
  await expect(playground.diagram.locator('.panel.leaked')).toHaveCount(1);
  await page.getByRole('tab', { name: 'Findings 1' }).click();
  await expect(playground.panel).toContainText('leak line 12');
});
