/** How long a move through a long trace takes to reach the screen. */
import type { Browser, Page } from '@playwright/test';

/** Long enough for the transitions of the move before to end. */
const REST = 400;

/** Frames then start as soon as there is something to show, so the wait for a screen's refresh isn't counted. */
export const UNPACED_FRAMES = '--disable-frame-rate-limit';

/** A step to scrub to, or the right arrow key. */
export type Move = number | 'forward';

/** In milliseconds after the input. */
export interface Delays {
  /** The page has styled, laid out and painted the frame, and hands it to the compositor. */
  painted: number;
  /** The compositor has put it on screen, which without a GPU is work for the same processors. */
  presented: number;
}

interface TraceEvent {
  name: string;
  ph: string;
  pid: number;
  /** In microseconds. */
  ts: number;
  args: { id?: string };
}

/** Marks the trace as the input arrives, and again when the step is in the document. */
async function makeMove(page: Page, move: Move): Promise<void> {
  await page.waitForTimeout(REST);
  await page.evaluate(async (wanted) => {
    // With unpaced frames, a scrollbar that is still fading would take a whole core.
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    const slider = document.querySelector('input[aria-label="Timeline"]') as HTMLInputElement;
    const summary = document.querySelector('.summary') as HTMLElement;
    // The diagram is drawn before the sentence changes.
    const changed = new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        performance.mark('in the document');
        observer.disconnect();
        resolve();
      });
      observer.observe(summary, { subtree: true, characterData: true, childList: true });
    });
    performance.mark('input');
    if (wanted === 'forward') {
      dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
    } else {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set?.call(slider, String(wanted));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    }
    await changed;
    // Answering at once would have the test's own work compete with the frame.
    await new Promise((resolve) => setTimeout(resolve, 50));
  }, move);
}

/** Of the first frame that was rendered after `time`. */
function delaysOf(events: TraceEvent[], input: number, time: number): Delays {
  const rendered = events.find(({ name, ph, ts }) => name === 'AnimationFrame::Render' && ph === 'b' && ts >= time);
  const painted = events.find(
    ({ name, ph, ts }) => name === 'AnimationFrame::Render' && ph === 'e' && ts > (rendered?.ts ?? Infinity),
  );
  const frames = events.filter(({ name, ph }) => name === 'AnimationFrame' && ph === 'b');
  const id = rendered && frames.findLast(({ ts }) => ts <= rendered.ts)?.args.id;
  const presented = events.find(
    ({ name, args, ts }) => name === 'AnimationFrame::Presentation' && args.id === id && ts > time,
  );
  if (id === undefined || !painted || !presented)
    throw new Error("Chromium's trace doesn't say when a step was presented");
  return { painted: (painted.ts - input) / 1000, presented: (presented.ts - input) / 1000 };
}

/** For each move, how long after its input there is a frame with its step. */
export async function timesToScreen(browser: Browser, page: Page, moves: Move[]): Promise<Delays[]> {
  await browser.startTracing(page, { categories: ['devtools.timeline', 'blink.user_timing'] });
  for (const move of moves) await makeMove(page, move);
  await page.waitForTimeout(REST);
  const trace = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
  const all = trace.traceEvents.sort((a, b) => a.ts - b.ts);
  const [inputs, drawn] = ['input', 'in the document'].map((mark) => all.filter(({ name }) => name === mark));
  if (drawn.length !== moves.length) throw new Error("Chromium's trace lacks some of the moves");
  const events = all.filter(({ pid }) => pid === inputs[0].pid);
  return inputs.map(({ ts }, index) => delaysOf(events, ts, drawn[index].ts));
}
