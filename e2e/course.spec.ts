import { readFileSync } from 'node:fs';
import { readGallery } from '../scripts/gallery.ts';
import { expectNothingSerious } from './axe.ts';
import { downloadOf, freshPage, linkOf, openLink, share } from './links.ts';
import { expect, test } from './playground.ts';
import { inMain } from './programs.ts';

const gallery = readGallery();
const example = (wanted: string) => gallery.find(({ name }) => name === wanted)!.snippet;

test('the course leads from lesson to lesson, and remembers which are done', async ({ playground, page }) => {
  await playground.press('Examples');
  await playground.press('Start the course');
  const place = page.getByRole('navigation', { name: 'Course' });
  await expect(place).toHaveText(`Lesson 1 of ${gallery.length}Next ›`);
  const { notes } = gallery[0].snippet.lesson!;
  for (const [index, { question }] of notes.entries()) {
    await expect(place).not.toContainText('done');
    if (index > 0) await playground.press('Next note');
    if (question) await playground.press('Show answer');
  }
  await expect(place).toContainText('done');
  await playground.press('Go on ›');
  await playground.press('Next lesson');
  await playground.press('Previous lesson');
  await page.reload();
  await expect(place).toContainText('Lesson 2 of');

  await playground.press('Examples');
  await expect(page.locator('.gallery li:has(.done)')).toHaveText([/^1\. /]);
  await expect(playground.button('Go on with lesson 2')).toBeVisible();
  await page.getByLabel('Search the examples').fill('union');
  await expect(page.locator('.gallery')).toContainText(['A union holds one field']);
  await playground.press('Clear the marks');
  await expect(page.getByRole('dialog')).toContainText(`0 of ${gallery.length} done`);
});

test('an exercise says what is still wrong, and gives no answer unasked', async ({ page }) => {
  const snippet = example('mend-the-label');
  const student = await openLink(page, linkOf(snippet));
  const checks = student.lesson.getByRole('status');
  await expect(checks).toHaveText('Not yet.✗ It has a finding: use-after-return.');
  await expect(student.finding.locator('.advice-text')).toBeHidden();
  await expectNothingSerious(page);

  const answer = snippet.lesson!.twin!.code;
  await student.paste(answer.replace('&second', '&first').replace('    var second: [4]u8 = undefined;\n', ''));
  await expect(checks).toContainText('Line 1 of the output is D1 and D12, and should be C7 and D12.');
  await page.reload();
  await student.press('Start over');
  await expect(checks).toContainText('use-after-return');

  await expect(student.lesson.getByRole('button', { name: /fix|answer/ })).toHaveCount(0);
  await student.press('Give me a hint');
  await student.press('Another hint');
  await expect(student.lesson.getByRole('note')).toHaveCount(2);
  await expect(page.locator('.checked-fix')).toHaveCount(0);
  await student.press('Show an answer');
  await expect(checks).toHaveText('✓ It runs to the end, with no findings.✓ The output is right.');
  await expect(student.lesson).not.toContainText('done');
  await student.press('Back to the exercise');

  await student.paste(answer);
  await expect(checks).toContainText('Solved.');
  await expect(student.lesson).toContainText('✓ done');
  await expect(student.button('Go on ›')).toBeVisible();
});

test('a teacher’s exercise travels in a file, and is solved in an embed that stores nothing', async ({
  page,
  browser,
}) => {
  const code = inMain(
    'const n = try std.heap.page_allocator.create(u8);',
    'n.* = 7;',
    'std.debug.print("{d}", .{n.*});',
  );
  const teacher = await openLink(page, linkOf({ code }));
  await teacher.press('Teach');
  await teacher.press('Make it an exercise');
  await teacher.press('Expect what this run prints');
  await expect(page.getByLabel('Expected output')).toHaveValue('7');
  await teacher.press('Add a hint');
  await page.getByLabel('Hint 1').fill('<b>Free</b> it.');
  const saved = JSON.parse(readFileSync((await downloadOf(page, 'Save as file')).path, 'utf8'));
  expect(saved.lesson.exercise).toEqual({ output: '7', hints: ['<b>Free</b> it.'] });
  await expect(teacher.finding.locator('.checked-fix')).toContainText('destroy');
  await teacher.press('Done');
  await expect(teacher.finding.locator('.checked-fix')).toHaveCount(0);
  const dialog = await share(teacher);
  await expect(dialog.getByLabel('Answer')).not.toHaveValue(/destroy|defer/);

  const link = await dialog.getByLabel('Link', { exact: true }).inputValue();
  const student = await openLink(await freshPage(browser), link.replace('#', 'embed.html#'));
  await student.press('Give me a hint');
  await expect(student.lesson.getByRole('note')).toHaveText('<b>Free</b> it.');
  await student.press('Show advice, if there is any');
  await expect(student.finding.locator('.checked-fix')).toContainText('destroy');
  await student.press('Edit');
  await student.page
    .getByLabel('Zig source')
    .fill(code.replace('n.* = 7;', '$& defer std.heap.page_allocator.destroy(n);'));
  await expect(student.lesson.getByRole('status')).toContainText('Solved.');
  expect(await student.page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});
