import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expectNothingSerious } from './axe.ts';
import { linkOf, openLink, sharedLink } from './links.ts';
import { expect, type Playground, test } from './playground.ts';

const MAIN = `const std = @import("std");
const seats = @import("seats.zig");

pub fn main(init: std.process.Init) !void {
    const args = try init.minimal.args.toSlice(init.arena.allocator());
    std.debug.print("for {s}\\n", .{args[args.len - 1]});
    const seat = seats.book(7);
    std.debug.print("seat {d}\\n", .{seat.*});
}
`;
const SEATS = `pub fn book(row: u32) *u32 {
    var seat = row * 10;
    const held = &seat;
    return held;
}
`;

const tabs = ({ page }: Playground) => page.getByRole('navigation', { name: 'Files' });
const tab = (playground: Playground, name: string) => tabs(playground).getByTitle(name, { exact: true });
const expectTab = (playground: Playground, name: string) =>
  expect(tab(playground, name)).toHaveAttribute('aria-current', 'true');

test('a pasted post becomes tabs, each with its own steps, marks and undo', async ({ playground, page }) => {
  const { editor, finding } = playground;
  await playground.paste(`Why is this wrong? My main.zig:\n${MAIN}\nAnd seats.zig is just\n${SEATS}Thanks!`);
  await expect(page.getByLabel('Notice')).toContainText('The pasted text became main.zig and seats.zig.');
  await playground.press('Undo');
  await expect(editor).toContainText('Why is this wrong?');
  await expect(tabs(playground)).toBeHidden();
  await playground.paste(`// main.zig\n${MAIN}\n// seats.zig\n${SEATS}`);
  await expect(finding).toContainText('use-after-return');

  await finding.getByRole('button').first().click();
  await expectTab(playground, 'seats.zig');
  await expect(page.locator('.story-glyph.number-1')).toBeVisible();
  await playground.lineNumber(5).click();
  await playground.press('First step');
  await expectTab(playground, 'main.zig');
  await expect(page.locator('.breakpoint')).toHaveCount(0);
  await playground.press('Next breakpoint');
  await expect(page.locator('.summary')).toContainText('seats.zig:5.');
  await expect(page.locator('.summary')).not.toContainText('In seats.zig');
  await tab(playground, 'main.zig').click();
  await expect(page.locator('.summary')).toContainText('In seats.zig: Line 4 declared held');
  await tab(playground, 'seats.zig').click();
  await editor.getByText('held').last().hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('seat');
  await expectNothingSerious(page);

  await editor.click({ position: { x: 5, y: 5 } });
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('!');
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await tab(playground, 'main.zig').click();
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
  await playground.outcome.getByRole('button', { name: 'seats.zig:' }).click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(finding).toBeVisible();
  await expectTab(playground, 'seats.zig');

  await tab(playground, 'seats.zig').dblclick();
  await page.keyboard.type('chairs\n');
  await expect(finding).toContainText('chairs.zig');
  await expectTab(playground, 'chairs.zig');
  await expect(page.locator('.breakpoint')).toHaveCount(1);
  await tab(playground, 'main.zig').click();
  await expect(editor).toContainText('@import("chairs.zig")');
  await playground.press('Undo');
  await expect(editor).toContainText('@import("seats.zig")');
  await tab(playground, 'seats.zig').click();
  await playground.press('Rename or remove this file');
  await playground.press('Remove');
  await expect(tabs(playground)).toBeHidden();
  await playground.press('Undo');
  await expect(editor).toContainText('var seat');

  await page.getByRole('tab', { name: 'Input and files' }).click();
  await page.getByLabel('Arguments').fill('-n "Ada Byron"');
  await playground.settled();
  await playground.press('First step');
  await playground.press('Next breakpoint');
  const embed = await openLink(page, (await sharedLink(playground)).replace('#', 'embed.html#'));
  await expectTab(embed, 'seats.zig');
  await expect(page.locator('.listing [aria-current]')).toContainText('return held;');
  await expect(page.getByRole('log')).toHaveText('for Ada Byron');
});

test('a paste into another tab stays there, unless it is a program', async ({ page }) => {
  const playground = await openLink(page, linkOf({ code: MAIN, files: [{ name: 'seats.zig', text: SEATS }] }));
  const notice = page.getByLabel('Notice');
  await tab(playground, 'seats.zig').click();
  await playground.paste(GROWING);
  await expect(notice).toContainText('seats.zig now has a main, but the first tab is what runs.');
  await playground.paste(`// main.zig\n${MAIN.replace('seats.zig', 'rows.zig')}\n// rows.zig\n${SEATS}`);
  await expect(notice).toContainText('The pasted text became main.zig and rows.zig.');
  await tab(playground, 'rows.zig').click();
  await playground.paste(GROWING);
  await playground.press('Open as a new program');
  await expect(tabs(playground)).toBeHidden();
  await expect(playground.panel).toHaveText('7');
});

const BUILD = `const std = @import("std");
pub fn build(b: *std.Build) void {
    const app = b.createModule(.{ .root_source_file = b.path("app/main.zig") });
    app.addImport("seats", b.createModule(.{ .root_source_file = b.path("lib/seats.zig") }));
    b.installArtifact(b.addExecutable(.{ .name = "theatre", .root_module = app }));
}
`;

test('a dropped or picked folder follows its build.zig, and keeps only what is used', async ({ playground, page }) => {
  const folder = test.info().outputPath('theatre');
  const texts = {
    'build.zig': BUILD,
    'app/main.zig': MAIN.replace('seats.zig', 'seats'),
    'app/unused.zig': 'pub fn main() void {}',
    'lib/seats.zig': SEATS,
  };
  for (const [path, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  // A page can't make a folder to drop.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: 900, y: 600, data });
  await expect(tabs(playground).locator('.file-tab')).toHaveText([/^main.zig/, /^seats.zig/]);
  await expect(playground.finding).toContainText('book()');

  await page
    .locator('.header input[type=file]')
    .setInputFiles(['lib/seats.zig', 'app/main.zig'].map((path) => join(folder, path)));
  await expect(tab(playground, 'seats.zig')).toBeVisible();
  await playground.settled();
  await expect(playground.finding).toContainText('book()');

  await page.getByRole('tab', { name: 'Input and files' }).click();
  await page.locator('[webkitdirectory]').setInputFiles(join(folder, 'app'));
  await page.getByRole('dialog', { name: 'What to run from app' }).getByRole('button', { name: 'unused' }).click();
  await expect(page.getByText('Ran to the end')).toBeVisible();
  await expect(tabs(playground)).toBeHidden();
});

test('a lesson has notes in any file, and a fix with files of its own', async ({ page }) => {
  const note = { at: { file: 'seats.zig', line: 4, visit: 1 }, quote: 'return held;', text: 'It leaves here.' };
  const last = { at: { line: 8, visit: 1 }, quote: MAIN.split('\n')[7].trim(), text: 'And is read here.' };
  const lesson = { title: 'Seats', intro: '', notes: [note, last] };
  const playground = await openLink(page, linkOf({ code: MAIN, files: [{ name: 'seats.zig', text: SEATS }], lesson }));
  await expect(playground.lesson).toContainText('It leaves here.');
  await expectTab(playground, 'seats.zig');
  await expect(tabs(playground).locator('.story-number').first()).toBeHidden();

  await playground.press('Teach');
  await playground.paste(`// Booking.\n${SEATS}`);
  await expect(page.locator('.summary')).toContainText('seats.zig:5.');
  await expect(playground.lesson).toContainText('It leaves here.');
  await playground.press('Add a fixed version');
  await tab(playground, 'seats.zig').click();
  await playground.paste(`var seat: u32 = 0;\n${SEATS.replace('var seat', 'seat')}`);
  await expect(playground.panel).toContainText('seat 70');
  await playground.press('Show the bug');
  await expect(playground.editor).toContainText('// Booking.');

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.handout h3')).toHaveText(['main.zig', 'seats.zig', 'seats.zig']);
});

const GROWING = `const std = @import("std");
pub fn main() !void {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(std.heap.smp_allocator);
    try list.append(std.heap.smp_allocator, 7);
    std.debug.print("{d}", .{list.items[0]});
}
`;

test('a call into std is stepped on request, in its real text, and in a link', async ({ page }) => {
  const playground = await openLink(page, linkOf({ code: GROWING, at: { line: 5, visit: 1 } }));
  const steps = await playground.stepCount.textContent();
  await playground.button('Into std').click();
  await expectTab(playground, 'std/array_list.zig');
  await expect(playground.editor).toContainText('/// Extend the list by 1 element');
  await expect(playground.row('item')).toContainText('7');
  const link = await sharedLink(playground);

  await playground.editor.getByText('addOne').first().click();
  await page.keyboard.type('scribble');
  await expect(playground.editor).not.toContainText('scribble');
  await playground.press('Out');
  await expectTab(playground, 'main.zig');
  await playground.expectAtLine(6);
  await page.keyboard.press('i');
  await expect(page.getByText('Ours, not Zig’s')).toBeVisible();
  await playground.button('Close std').click();
  await expect(playground.stepCount).toContainText(steps!.replace(/.* of/, 'of'));
  await playground.expectAtLine(6);
  await expect(tabs(playground)).toBeHidden();

  const embed = await openLink(page, link.replace('#', 'embed.html#'));
  await expect(page.locator('.listing [aria-current]')).toContainText('addOne');
  await embed.press('Out of std ›');
  await embed.expectAtLine(6);
  await embed.button('Into std').click();
  await expect(page.getByText('Ours, not Zig’s')).toBeVisible();
});
