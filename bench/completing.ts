/** How long a completion takes in the page, once the language service is warm. */
import type { Page } from '@playwright/test';
import { linkTo } from '../src/share/link.ts';
import { atMost, median, rounded, type Figure } from './figures.ts';
import { freshPage, settled, withSite } from './site.ts';

const TRIES = 11;
const HELPERS = 60;

const helper = (index: number): string => `fn sum${index}(list: std.ArrayList(u32)) u32 {
    var total: u32 = ${index};
    for (list.items) |item| total += item;
    return total;
}`;

/** Some 300 lines. What is typed goes on the last line of `main`. */
const PROGRAM = `const std = @import("std");
const Node = struct { value: u32, next: ?*Node };
${Array.from({ length: HELPERS }, (_, index) => helper(index)).join('\n')}
pub fn main(init: std.process.Init) !void {
    var nodes: std.ArrayList(Node) = .empty;
    defer nodes.deinit(init.gpa);
    try nodes.append(init.gpa, .{ .value = 1, .next = null });
    
}`;

const BEFORE_THE_DOT = ['std', 'std.mem', 'nodes', 'nodes.items[0].next.?'];

/** Runs in the page: adds a measure from each question about completion until its answer. */
function measureCompletions(): void {
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (this: MessagePort, message: { id?: string; path?: string[] } | null) {
    const start = performance.now();
    if (message?.path?.[0] === 'complete')
      this.addEventListener('message', ({ data }: MessageEvent<{ id?: string }>) => {
        if (data.id === message.id) performance.measure('completion', { start });
      });
    postMessage.call(this, message);
  };
}

async function timeAfter(page: Page, text: string): Promise<number> {
  await page.keyboard.press('Shift+Home');
  await page.keyboard.insertText(`${text} `);
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Escape', { delay: 10 });
  await page.locator('.monaco-editor').getByRole('textbox').focus();
  await settled(page);
  await page.evaluate(() => performance.clearMeasures('completion'));
  await page.keyboard.type('.');
  await page.locator('.suggest-widget.visible .monaco-list-row').first().waitFor();
  return page.evaluate(() => performance.getEntriesByName('completion').at(-1)!.duration);
}

export function completing(): Promise<Figure[]> {
  return withSite(async (browser, site) => {
    const page = await freshPage(browser);
    await page.addInitScript(measureCompletions);
    await page.goto(linkTo(site, { code: PROGRAM }));
    await settled(page);
    await page.locator('.monaco-editor').getByRole('textbox').focus();
    for (const key of ['ControlOrMeta+End', 'ArrowUp', 'End']) await page.keyboard.press(key);
    const times: number[] = [];
    for (const text of BEFORE_THE_DOT) {
      await timeAfter(page, text);
      const tries: number[] = [];
      while (tries.length < TRIES) tries.push(await timeAfter(page, text));
      times.push(median(tries));
    }
    const what = `a completion, warm, slowest of ${times.length} places`;
    return [atMost(what, Math.max(...times), 50, 'ms', ` (quickest ${rounded(Math.min(...times))} ms)`)];
  });
}
