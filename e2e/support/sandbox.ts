import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** The sandbox, reached as its users reach it. */
export class Sandbox {
  readonly command: Locator;
  readonly log: Locator;
  readonly currentBeat: Locator;
  readonly timeline: Locator;
  readonly inspector: Locator;
  readonly dialog: Locator;

  constructor(readonly page: Page) {
    this.command = page.getByRole('combobox', { name: 'Command' });
    this.log = page.getByRole('log');
    this.currentBeat = this.log.locator('[aria-current]');
    this.timeline = page.getByRole('slider', { name: 'Timeline' });
    this.inspector = page.getByRole('region', { name: 'Inspector' });
    this.dialog = page.getByRole('dialog');
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  chip(name: string): Locator {
    return this.page.locator(`[data-order="${name}"]`);
  }

  async centreOf(name: string): Promise<{ x: number; y: number }> {
    const box = await this.chip(name).boundingBox();
    if (!box) throw new Error(`${name} is not drawn.`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  async setSpeed(speed: number): Promise<void> {
    await this.page.getByRole('combobox', { name: 'Speed' }).selectOption(String(speed));
  }

  async clear(): Promise<void> {
    await this.button('Clear book').click();
    await expect(this.timeline).toHaveAttribute('max', '0');
  }

  async type(lines: string): Promise<void> {
    await this.command.fill(lines);
    await this.command.press('Enter');
  }

  /** Waits until playback has stopped on the last beat. */
  async playedOut(): Promise<void> {
    await expect(this.timeline).toHaveAttribute('aria-valuetext', /^Beat (\d+) of \1$/, { timeout: 20_000 });
    await expect(this.button('Play')).toBeVisible();
  }

  /** From the first visit's book, by the one obvious button each time, to the re-entry. */
  async runTheRace(): Promise<void> {
    await this.setSpeed(8);
    const next = this.page.getByRole('group', { name: 'What next' }).getByRole('button');
    for (const label of ['Sell 200 at 11.03', 'Race it', /^Send a rival/, 'Let it land']) {
      await expect(next.first()).toHaveText(label);
      await next.first().click();
      await expect(next.filter({ hasText: label })).toHaveCount(0);
      await this.playedOut();
    }
    await expect(this.currentBeat).toContainText('re-enter');
  }

  async openFile(text: string | Buffer, name = 'test.book'): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open').click();
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  }

  /** Starts from the book that these lines leave. */
  async given(...lines: string[]): Promise<void> {
    await this.openFile(['scenario Given', ...lines].join('\n'));
    await expect(this.page.getByRole('banner')).toContainText('Given');
  }

  async recordedLines(): Promise<string[]> {
    await this.button('Scenario').click();
    const text = await this.dialog.locator('pre').innerText();
    await this.button('Close').click();
    return text.split('\n');
  }

  /** Fills in the ticket's plain fields. Sending it is left to the test. */
  async fillTicket(side: 'Buy' | 'Sell', shares: number, limit: string): Promise<void> {
    await this.button(side).click();
    await this.page.getByLabel('Shares', { exact: true }).fill(String(shares));
    await this.page.getByLabel('Limit', { exact: true }).fill(limit);
  }
}

/** Opens the sandbox at a fast speed, and fails the test if the page reports any error. */
export const test = base.extend<{ sandbox: Sandbox }>({
  sandbox: async ({ page }, run) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto('./#/sandbox');
    const sandbox = new Sandbox(page);
    await sandbox.setSpeed(8);
    await run(sandbox);
    expect(errors).toEqual([]);
  },
});
