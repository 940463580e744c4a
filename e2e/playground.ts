import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** The page, in the words of someone using it. */
export class Playground {
  readonly editor: Locator;
  readonly diagram: Locator;
  readonly finding: Locator;
  readonly outcome: Locator;
  readonly lesson: Locator;
  readonly panel: Locator;
  readonly stepCount: Locator;

  constructor(readonly page: Page) {
    this.editor = page.locator('.monaco-editor .view-lines');
    this.diagram = page.locator('.diagram');
    this.finding = page.getByRole('region', { name: 'Finding', exact: true });
    this.outcome = page.getByRole('region', { name: 'Outcome' });
    this.lesson = page.getByRole('region', { name: 'Walkthrough', exact: true });
    this.panel = page.getByRole('tabpanel');
    this.stepCount = page.locator('.step-count');
  }

  async visit(): Promise<void> {
    await this.page.goto('.');
    await expect(this.editor).toBeVisible();
    await this.settled();
  }

  /** Waits until the run has ended and its step is drawn. */
  async settled(): Promise<void> {
    await expect(this.page.locator('.app')).toHaveAttribute('data-status', 'ended');
    await expect(this.page.locator('.diagram-pane')).toHaveAttribute('aria-busy', 'false');
  }

  async pasteWithoutWaiting(source: string): Promise<void> {
    await this.editor.click({ position: { x: 5, y: 5 } });
    await this.page.keyboard.press('ControlOrMeta+a');
    // Tests that run side by side would share the system's clipboard.
    await this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.activeElement?.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, source);
    await this.page.keyboard.press('Escape');
  }

  async paste(source: string): Promise<void> {
    await this.pasteWithoutWaiting(source);
    await this.settled();
  }

  async openExample(title: string): Promise<void> {
    await this.button('Examples').click();
    await this.page.getByRole('dialog').getByRole('button', { name: title }).click();
    await expect(this.lesson).toContainText(title);
    await this.settled();
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async press(name: string): Promise<void> {
    await this.button(name).click();
    await this.settled();
  }

  row(name: string): Locator {
    return this.diagram.locator(`.row[data-name="${name}"]`).last();
  }

  /** The visible words of a row, in order. */
  words(name: string): Locator {
    return this.row(name).locator('text');
  }

  arrowFrom(name: string): Locator {
    return this.diagram.locator(`.arrow[data-from="${name}"]`);
  }

  lineNumber(line: number): Locator {
    return this.page.locator('.line-numbers').getByText(String(line), { exact: true });
  }

  async expectAtLine(line: number): Promise<void> {
    await expect(this.page.locator('.summary')).toContainText(new RegExp(`, (line |main\\.zig:)${line}\\.`));
  }
}

/** Collects the page's exceptions, breaches of its security policy, and requests outside `site`. */
function troublesOf(page: Page, site: string): string[] {
  const troubles: string[] = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => message.text().includes('Content Security Policy') && troubles.push(message.text()));
  page.on('request', (request) => {
    if (request.url().startsWith('http') && !request.url().startsWith(site)) troubles.push(`fetched ${request.url()}`);
  });
  return troubles;
}

export const test = base.extend<{ playground: Playground }>({
  page: async ({ page, baseURL }, use) => {
    const troubles = troublesOf(page, baseURL!);
    await use(page);
    expect(troubles).toEqual([]);
  },
  playground: async ({ page }, use) => {
    const playground = new Playground(page);
    await playground.visit();
    await use(playground);
  },
});

export { expect };
