import type { Locator, Page } from '@playwright/test';
import { linkTo } from '../src/share/link.ts';
import { expect, Playground, test } from './playground.ts';

const suggestions = (page: Page): Locator => page.locator('.suggest-widget.visible');
const notice = (page: Page): Locator => page.getByRole('status', { name: 'Notice' });

/** The rows of the editor that are in sight. Monaco keeps them in any order. */
function rows(page: Page): Promise<string[]> {
  return page
    .locator('.editor .view-lines > .view-line')
    .evaluateAll((all: HTMLElement[]) =>
      all.sort((a, b) => a.offsetTop - b.offsetTop).map((row) => row.textContent!.replaceAll('\u00a0', ' ')),
    );
}

/** The middle of the first `word` in the first row that has `context`. */
async function pointAt(page: Page, context: string, word: string): Promise<[number, number]> {
  const row = page.locator('.editor .view-line', { hasText: context }).first();
  const { x, y, width, height } = (await row.locator('> span').boundingBox())!;
  const text = (await row.textContent())!;
  return [x + (width * (text.indexOf(word) + word.length / 2)) / text.length, y + height / 2];
}

test('a linked list is written from scratch, with typos', async ({ page, playground }) => {
  const { keyboard } = page;
  const press = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await keyboard.press(key);
  };
  const complete = async (start: string, offered: string): Promise<void> => {
    await keyboard.type(start);
    await expect(suggestions(page).locator('.focused .label-name')).toHaveText(offered);
    await press('Tab');
  };

  await playground.paste('pub fn main() void {} // mine');
  await playground.press('New');
  await expect(playground.panel).toContainText('Hi, Zig');
  await notice(page).getByRole('button', { name: 'Undo' }).click();
  await expect(playground.editor).toContainText('mine');
  await playground.press('New');

  await press('Shift+ArrowUp', 'Shift+ArrowUp', 'Shift+Home', 'Shift+Home', 'Backspace', 'Backspace', 'Tab');
  await keyboard.insertText('var head: ?*Node = null;\n    for (0..3) |_| head = try push(gpa, head);\n    ');
  await press('ControlOrMeta+End');
  await complete('const Node = struct { value: u8 = 7, next: ?*No', 'Node');
  await keyboard.type(' };\nfn push(gpa: ');
  await complete('std.mem.Alloca', 'Allocator');
  await complete(', head: ?*Node) !*Node {\nconst node = try gpa.cr', 'create');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('comptime T: type');
  await expect(page.locator('.parameter-hints-widget')).toContainText('undefined memory');
  await complete('Node);\nnode.* = .{ .', 'next');
  await keyboard.type('haed };\nretrun node;');

  await playground.outcome.getByRole('button', { name: 'return', exact: true }).click();
  await expect(playground.outcome).toContainText("use of undeclared identifier 'haed'Did you mean head?");
  await press('ArrowUp', 'ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText("Did you mean 'head'?");
  await press('Enter');
  await expect(playground.finding).toContainText('leak');

  await page.mouse.click(...(await pointAt(page, '(0..3)', 'for')));
  await press('ArrowDown', 'End');
  await complete('while (head) |node| {\nstd.debug.pirnt("{d}", .{node.v', 'value');
  await complete('});\nhead = node.n', 'next');
  await complete(';\ngpa.des', 'destroy');
  await keyboard.type('node);');
  await playground.outcome.getByRole('button', { name: 'print', exact: true }).click();
  await expect(page.getByText('with no memory findings')).toBeVisible();
  await expect(playground.panel).toContainText('7');
});

const POINT = 'pub const Point = struct { seen: bool = false, x: u32 };\n';
const USES_POINT = `const std = @import("std");
const Point = @import("point.zig").Point;
pub fn main() void {
    var spot: Point = .{ .x = 1 };
    spot.x += 2;
    std.debug.print("{d}", .{spot.x});
    _ = std.mem.countScalar(u8, "a.b.c.d.e.f.g.h.i.j", '.') + std.math.maxInt(u8);
}
`;

test('names are explained, followed and renamed, across files', async ({ page, baseURL }) => {
  const playground = new Playground(page);
  await page.goto(
    linkTo(baseURL!, { code: USES_POINT, files: [{ name: 'point.zig', text: POINT }], at: { line: 6, visit: 1 } }),
  );
  await playground.settled();
  await expect(page.locator('.line-values')).toHaveText('spot.x = 3');
  await playground.press('Back');
  await expect(page.locator('.line-values')).toHaveAttribute('title', /\.x = 1/);
  // A row breaks only at a space.
  const wrapped = (await rows(page)).slice(6, -2).map((row) => row.trim());
  expect(wrapped.length).toBeGreaterThan(1);
  expect(wrapped.join(' ')).toBe(USES_POINT.split('\n')[6].trim());

  const hover = page.locator('.monaco-hover:visible');
  await page.mouse.move(...(await pointAt(page, 'var spot', 'Point')));
  await expect(hover).toContainText(/8 bytes, aligned to 4.*0\s+4\s+x:\su32.*5\s+3\s+\/\/\spadding/);
  await page.mouse.move(0, 0);
  await page.mouse.move(...(await pointAt(page, 'var spot', 'spot')));
  await expect(hover).toContainText(/spot:\sPoint\s=.*8 bytes/);
  await page.mouse.move(0, 0);
  await page.mouse.move(...(await pointAt(page, 'debug.print', 'print')));
  await expect(hover).toContainText('stderr');

  const rename = async (name: string): Promise<void> => {
    await page.mouse.move(0, 0);
    await page.mouse.click(...(await pointAt(page, 'spot.x +=', 'x')));
    await page.keyboard.press('F2');
    await expect(page.locator('.rename-box input')).toBeFocused();
    await page.keyboard.type(`${name}\n`);
  };
  await rename('seen');
  await expect(notice(page)).toContainText("Not renamed: 'seen' is already declared at line 1 of point.zig");
  await rename('across');
  await expect(notice(page)).toContainText('Renamed in 2 files.');
  expect((await rows(page)).slice(3, 5)).toEqual(['    var spot: Point = .{ .across = 1 };', '    spot.across += 2;']);
  await page.mouse.click(...(await pointAt(page, 'spot.across +=', 'across')));
  await page.keyboard.press('F12');
  await expect(playground.editor).toContainText('across: u32');

  await page.locator('.file-tab', { hasText: 'main.zig' }).click();
  await page.keyboard.down('ControlOrMeta');
  await page.mouse.click(...(await pointAt(page, 'debug.print', 'print')));
  await page.keyboard.up('ControlOrMeta');
  await expect(playground.editor).toContainText('pub fn print(comptime fmt');
});

test('code without indentation is formatted when asked', async ({ page, playground }) => {
  const flat = ['pub fn main() void {', 'var n:u32=0;', 'while (true) {', 'n+%=1;', '}', '}'];
  await playground.pasteWithoutWaiting(flat.join('\n'));
  await expect(notice(page)).toContainText('This code has no indentation.');
  expect(await rows(page)).toEqual(flat);
  await playground.button('Format').click();
  await expect
    .poll(() => rows(page))
    .toEqual([
      'pub fn main() void {',
      '    var n: u32 = 0;',
      '    while (true) {',
      '        n +%= 1;',
      '    }',
      '}',
      '',
    ]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => rows(page)).toEqual(flat);

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\nconst a = @sizeO');
  await expect(suggestions(page)).toContainText('@sizeOf');
  await page.keyboard.press('Escape');
  await expect(suggestions(page)).toBeHidden();
  await page.keyboard.press('Shift+Alt+F');
  await expect(notice(page)).toContainText("Not formatted: line 7 doesn't parse");

  await page.keyboard.insertText('f(u8);\nfn registerAnotherCustomerByTheirName(name: []const u8, age: u8) void {}\n');
  await page.keyboard.type('const b = registerAn');
  const row = suggestions(page).locator('.focused', { hasText: 'registerAnother' });
  const [name, room] = [await row.locator('.label-name').boundingBox(), await row.locator('.left').boundingBox()];
  expect(name!.x + name!.width).toBeLessThanOrEqual(room!.x + room!.width + 1);
});
