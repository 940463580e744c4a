import { followLink } from './links.ts';
import { expect, test } from './playground.ts';
import { inMain, SQUARES } from './programs.ts';

test('a compile error is marked and listed, and keeps the last diagram, dimmed', async ({ playground, page }) => {
  await playground.paste(inMain('const n: u8 = missing;', '_ = n;'));
  await expect(playground.outcome).toContainText("line 3 use of undeclared identifier 'missing'");
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(playground.diagram).toHaveClass(/stale/);
  await expect(page.locator('.summary')).toHaveText('The dimmed diagram is of the last text that ran.');
  await expect(playground.row('badge')).toBeVisible();
  await expect(playground.button('Back')).toBeDisabled();

  await playground.outcome.getByRole('button', { name: 'line 3' }).click();
  await page.keyboard.press('Shift+End');
  await page.keyboard.type('7;');
  await expect(page.locator('.verdict')).toContainText('Ran to the end');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
  await expect(playground.diagram).not.toHaveClass(/stale/);
  await expect(page.locator('.summary')).not.toContainText('dimmed');

  await followLink(page, { code: inMain('_ = absent;') });
  await expect(playground.outcome).toContainText('absent');
  await expect(page.locator('.summary')).toBeEmpty();
  await expect(playground.diagram.locator('text').first()).toBeHidden();
});

test('panics, failures, lesser errors and gaps of ours each say what they are', async ({ playground, page }) => {
  await playground.paste(inMain('var n: u8 = 255;', 'n += 1;'));
  await expect(playground.outcome).toContainText('line 4 integer overflow');

  await playground.paste(inMain('return error.NoLuck;'));
  await expect(playground.outcome).toContainText(/The program failed.*NoLuck/);

  await playground.paste(inMain('const spare = 1;'));
  await page.getByRole('button', { name: 'Zig would refuse it: 1 error' }).click();
  await expect(playground.panel).toContainText('line 3 unused local constant');

  await playground.paste(inMain('asm volatile ("nop");'));
  await expect(playground.outcome).toHaveClass(/unsupported/);
  await expect(playground.outcome).toContainText('line 3');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
});

test('an endless loop leaves the page usable, and an edit cancels it in the same worker', async ({
  playground,
  page,
}) => {
  let workersStarted = 0;
  page.on('worker', (worker) => (workersStarted += Number(worker.url().includes('engine'))));
  await playground.pasteWithoutWaiting(
    inMain(
      'var n: u64 = 0;',
      'while (true) {',
      '    n +%= 1;',
      '    for (0..50) |_| _ = std.hash.Wyhash.hash(n, "busy");',
      '}',
    ),
  );
  await expect(playground.stepCount).toContainText(/of [\d,]+…/);
  await playground.button('First step').click();
  await playground.expectAtLine(3);
  await playground.paste(SQUARES);
  await expect(playground.panel).toHaveText('total 14');
  expect(workersStarted).toBe(0);
});

test('a run that reaches the step limit says so, and can be stepped', async ({ playground }) => {
  await playground.paste(inMain('var n: u64 = 0;', 'while (true) n +%= 1;'));
  await expect(playground.outcome).toHaveClass(/limit/);
  await playground.press('First step');
  await playground.expectAtLine(3);

  await playground.button('Run longer, to 4,000,000 steps ›').click();
  await expect(playground.stepCount).toHaveText(/^step 1 of 4,000,00\d$/);
});

test('a run that outgrows its record tells its story, and can be stepped anywhere', async ({ playground, page }) => {
  await playground.paste(
    inMain(
      'var words: [1000]u64 = undefined;',
      'const box = try std.heap.page_allocator.create(u64);',
      'for (1..7000) |n| @memset(&words, n);',
      'std.heap.page_allocator.destroy(box);',
      'for (1..7000) |n| @memset(&words, n);',
      'box.* = 1;',
    ),
  );
  await expect(page.locator('.verdict')).toContainText('box points into memory that was freed');
  await playground.expectAtLine(8);
  await page.getByRole('slider').fill('6004');
  await expect(playground.stepCount).toHaveText(/^step 6,004 of 28,00\d$/);
  await playground.expectAtLine(5);
});

test('a long run can be stopped, and then stepped', async ({ playground, page }) => {
  await playground.pasteWithoutWaiting(
    inMain('var n: u64 = 0;', 'while (true) n +%= std.hash.Wyhash.hash(n, "busy" ** 500);'),
  );
  await playground.press('Stop');
  await expect(page.locator('.verdict')).toContainText('Stopped after');
  await playground.press('First step');
  await playground.expectAtLine(3);
});

test('a worker that hangs is replaced', async ({ playground, page }) => {
  const worker = page.workers().find((each) => each.url().includes('engine'))!;
  await worker.evaluate(
    () =>
      void setTimeout(() => {
        for (;;);
      }),
  );

  await playground.paste(SQUARES);
  await expect(playground.panel).toHaveText('total 14');
});

test('one test block can be picked to step', async ({ playground, page }) => {
  await playground.paste(
    `test "apples" {\n    var apples: u8 = 1;\n    apples += 1;\n}\ntest "pears" {\n    var pears: u8 = 5;\n    pears += 1;\n}\n`,
  );
  await expect(page.locator('.verdict')).toContainText('2 tests passed');
  await page.getByLabel('What to step').selectOption({ index: 2 });
  await expect(page.locator('.verdict')).toContainText('1 test passed');
  await playground.press('First step');
  await playground.expectAtLine(6);
});

test('auto finds an older release, and the menu overrides it', async ({ playground, page }) => {
  await playground.paste(inMain('var big: u32 = 7;', 'big += 1;', 'std.debug.print("{d}", .{@intCast(u8, big)});'));
  await expect(playground.panel).toHaveText('8');
  await expect(page.getByLabel('Zig release').locator(':checked')).toHaveText('Zig 0.10 (auto)');
  await page.getByLabel('Zig release').selectOption('0.16');
  await expect(playground.outcome).toContainText('This doesn’t compile with Zig 0.16');
});

test('the program sees its standard input and files', async ({ playground, page }) => {
  await page.getByRole('tab', { name: 'Input and files' }).click();
  await page.getByLabel('Standard input').fill('typed\n');
  await playground.button('New file').click();
  await page.getByLabel('Contents of input.txt').fill('<b>filed</b>');
  await page.getByRole('tab', { name: 'Output' }).click();
  await playground.paste(`const std = @import("std");
pub fn main(init: std.process.Init) !void {
    var buffer: [32]u8 = undefined;
    var stdin = std.Io.File.stdin().reader(init.io, &buffer);
    const line = try stdin.interface.takeDelimiterExclusive('\\n');
    std.debug.print("{s} {s}", .{ line, @embedFile("input.txt") });
}
`);
  await expect(playground.panel).toHaveText('typed <b>filed</b>');
});

test('a program that reads empty input offers the box, and gets it a line at a time', async ({ playground, page }) => {
  await playground.paste(`const std = @import("std");
pub fn main(init: std.process.Init) !void {
    var buffer: [32]u8 = undefined;
    std.debug.print("{d} bytes", .{try std.Io.File.stdin().readStreaming(init.io, &.{&buffer})});
}
`);
  await playground.press('Give it input ›');
  await page.getByLabel('Standard input').fill('one\ntwo\n');
  await page.getByRole('tab', { name: 'Output' }).click();
  await expect(playground.button('Give it input ›')).toBeHidden();
  await expect(playground.panel).toHaveText('4 bytes');
});

test('with only declarations, the static data is drawn and a main is offered', async ({ playground }) => {
  await playground.paste('var hits: u8 = 3;\nconst counter: *u8 = &hits;');
  await expect(playground.arrowFrom('counter')).toHaveAttribute('data-to', 'hits');
  await playground.press('Add a main ›');
  await playground.page.keyboard.type('counter.* += 1;');
  await expect(playground.words('hits')).toHaveText(['hits', 'u8', '4']);
});
