import { readFile } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { drop, QUOTES } from './support/data.ts';
import {
  FAILS_WHEN_ASKED,
  FAULTS,
  hurryWatchdog,
  kill,
  onBoom,
  scriptOf,
  tamper,
  workerOf,
} from './support/faults.ts';
import { Sandbox } from './support/sandbox.ts';

const BOOK = ['quote 10.98 x 11.05', 'A: buy 500 @ 11.00', 'S: sell 200 @ 11.03'];
const BOOM = 'BOOM: sell 100 @ 11.04';
const AFTER_TWO_HANGS = { timeout: 40_000 };

const restarted = (page: Page): Locator => page.getByRole('status').filter({ hasText: 'was restarted' });
const setAside = (page: Page): Locator => page.getByRole('alert').filter({ hasText: 'and was set aside' });

async function start(page: Page, lines = BOOK): Promise<Sandbox> {
  await page.goto('./#/sandbox');
  const sandbox = new Sandbox(page);
  await sandbox.setSpeed(8);
  await sandbox.given(...lines);
  return sandbox;
}

async function expectWorking(sandbox: Sandbox): Promise<void> {
  await sandbox.type('NEXT: buy 100 @ 10.99');
  await expect(sandbox.chip('NEXT')).toBeVisible(AFTER_TWO_HANGS);
}

async function bugReport(page: Page): Promise<string> {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download for a bug report' }).click();
  return readFile(await (await download).path(), 'utf8');
}

test.describe('the timeline’s worker', () => {
  test('dies, and the book comes back at the same beat, with its selection and its undo', async ({
    page,
  }) => {
    const sandbox = await start(page);
    await sandbox.type('B: buy 300 @ 10.99');
    await sandbox.playedOut();
    await sandbox.timeline.fill('3');
    await sandbox.chip('A').click();
    await page.keyboard.press('Escape');
    const lines = await sandbox.recordedLines();

    await kill(page, 'timeline');
    await expect(restarted(page)).toBeVisible();
    await expect(sandbox.timeline).toHaveAttribute('aria-valuetext', 'Beat 3 of 4');
    expect(await sandbox.recordedLines()).toEqual(lines);
    await sandbox.button('Undo').click();
    await expect(sandbox.timeline).toHaveAttribute('max', '3');
    await sandbox.button('Undo').click();
    await expect(sandbox.button('Sell 200 at 11.03')).toBeVisible();
  });

  test('hangs, and a line typed meanwhile is run once', async ({ page }) => {
    await hurryWatchdog(page, 3);
    const sandbox = await start(page);
    await workerOf(page, 'timeline').evaluate(`void setTimeout(() => { ${FAULTS.hangs} })`);
    await expectWorking(sandbox);
    await expect(restarted(page)).toBeVisible();
    expect((await sandbox.recordedLines()).filter((line) => line.startsWith('NEXT'))).toHaveLength(1);
  });

  test('dies under a running market, which runs on', async ({ page }) => {
    const sandbox = await start(page);
    await sandbox.type('market calm seed 7');
    await sandbox.button('Run the market').click();
    const beats = async (): Promise<number> => Number(await sandbox.timeline.getAttribute('max'));
    await kill(page, 'timeline');
    await expect(restarted(page)).toBeVisible();
    await expect.poll(beats).toBeGreaterThan((await beats()) + 2);
  });

  test('dies in a replay, and the dropped file is read again without asking', async ({ page }) => {
    const sandbox = await start(page);
    await drop(page, { 'q.csv': QUOTES });
    await sandbox.button('Start the replay').click();
    await sandbox.playedOut();
    const lines = await sandbox.recordedLines();
    await kill(page, 'reader');
    await kill(page, 'timeline');
    await expect(restarted(page)).toBeVisible();
    expect(await sandbox.recordedLines()).toEqual(lines);
    await expectWorking(sandbox);
  });

  test('is left alone through a run that takes far longer than its patience', async ({ page }) => {
    await hurryWatchdog(page, 2);
    let started = 0;
    await tamper(page, 'timeline', (count) => {
      started = count;
      return onBoom(
        'if ((self.waits = (self.waits ?? 0) + 1) <= 30) for (const end = Date.now() + 200; Date.now() < end; );',
      );
    });
    const sandbox = await start(page);
    const orders = Array.from({ length: 30 }, (_, index) => `BOOM${index}: buy 100 @ 10.00`);
    await sandbox.openFile(orders.join('\n'));
    await expect(sandbox.timeline).toHaveAttribute('max', '30', AFTER_TWO_HANGS);
    expect(started).toBe(1);
  });

  test('does not load, says so, and starts when the network is back', async ({ page, context }) => {
    await context.route(scriptOf('timeline'), (route) => route.abort());
    await page.goto('./#/sandbox');
    await expect(page.getByRole('alert')).toContainText('The engine did not load');
    await context.unrouteAll();
    await expect(new Sandbox(page).button('Sell 200 at 11.03')).toBeVisible({ timeout: 20_000 });
    await expect(page.getByText('The engine did not load')).toHaveCount(0);
  });

  test('dies in a lesson, which goes on', async ({ page }) => {
    await page.goto('./#/learn');
    await page.getByRole('main').locator('a[href^="#/learn/"]').first().click();
    await expect(page.getByText('BUYERS').first()).toBeVisible();
    await kill(page, 'timeline');
    await expect(restarted(page)).toBeVisible();
    await page.getByRole('button', { name: /^Next/ }).first().click();
    await expect(page.locator('[data-order]').first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});

test.describe('a command that is the cause', () => {
  for (const [name, fault] of Object.entries(FAULTS))
    test(`is set aside, named and offered as a file, if the worker ${name}`, async ({ page }) => {
      await hurryWatchdog(page, 4);
      await tamper(page, 'timeline', () => onBoom(fault));
      const sandbox = await start(page);
      await sandbox.type(BOOM);
      await expect(setAside(page)).toContainText(BOOM, AFTER_TWO_HANGS);
      expect(await bugReport(page)).toContain([...BOOK, BOOM].join('\n'));
      await expectWorking(sandbox);
      expect((await sandbox.recordedLines()).join()).not.toContain('BOOM');
    });

  test('is found among a file’s lines, and the book stays as it was', async ({ page }) => {
    await tamper(page, 'timeline', () => onBoom(FAULTS.throws));
    const sandbox = await start(page);
    await sandbox.openFile(['X: buy 100 @ 9', BOOM, 'Y: buy 100 @ 8'].join('\n'));
    await expect(sandbox.dialog).toContainText(/line 2/i);
    await sandbox.button('Close').click();
    await expect(setAside(page).locator('code')).toHaveText(BOOM);
    expect(await bugReport(page)).toContain('TypeError: a bug');
    await expect(sandbox.chip('A')).toBeVisible();
    expect((await new AxeBuilder({ page }).include('.faults').analyze()).violations).toEqual([]);
  });

  test('takes the book back to before it, if it is in the log already', async ({ page }) => {
    await tamper(page, 'timeline', (count) => (count > 1 ? onBoom(FAULTS.throws) : ''));
    const sandbox = await start(page);
    await sandbox.type(BOOM);
    await sandbox.type('LATER: buy 100 @ 10.50');
    await expect(sandbox.chip('LATER')).toBeVisible();
    await kill(page, 'timeline');
    await expect(setAside(page)).toContainText(BOOM);
    await expect(sandbox.timeline).toHaveAttribute('aria-valuetext', 'Beat 3 of 3');
    expect(await bugReport(page)).toContain(`${BOOM}\nLATER`);
    await expectWorking(sandbox);
  });

  test('does not loop when it is in the saved book', async ({ page }) => {
    const sandbox = await start(page, [...BOOK, BOOM]);
    await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('BOOM');
    let started = 0;
    await tamper(page, 'timeline', (count) => ((started = count), onBoom(FAULTS.throws)));
    await page.reload();
    await expect(setAside(page)).toContainText(BOOM);
    await expect(page.getByText('Your last book is kept, but it cannot be played')).toBeVisible();
    await expectWorking(sandbox);
    expect(started).toBe(3);
  });
});

test.describe('the other workers', () => {
  test('Compare opens its scenario again in a new one', async ({ page }) => {
    await page.goto('./#/compare/sized-ioc');
    const { timeline } = new Sandbox(page);
    await timeline.fill('1');
    await expect(page.locator('[data-order]')).toHaveCount(0);
    await kill(page, 'comparison');
    await timeline.press('End');
    await expect(page.locator('[data-order]').first()).toBeVisible();
  });

  test('Compare sets aside a scenario that ends two, and can try again', async ({ page }) => {
    await tamper(page, 'comparison', (count) => (count <= 2 ? FAILS_WHEN_ASKED : ''));
    await page.goto('./#/compare/sized-ioc');
    await expect(setAside(page)).toContainText('Comparing the scenario');
    expect(await bugReport(page)).toContain('discretion');
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.locator('[data-order]').first()).toBeVisible();
  });

  test('Practice names the question that ends two, and takes one fault in its stride', async ({ page }) => {
    await tamper(page, 'practice', (count) => (count <= 3 ? FAILS_WHEN_ASKED : ''));
    await page.goto('./#/practice');
    await page.getByLabel('Quiz number').fill('2024');
    await page.getByRole('button', { name: 'Start', exact: true }).click();
    await expect(page.getByRole('alert')).toContainText('question 1 of quiz 2024');
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('region', { name: 'Question' })).toBeVisible();
  });

  test('the reader of recordings does likewise', async ({ page }) => {
    await tamper(page, 'reader', (count) => (count <= 3 ? FAILS_WHEN_ASKED : ''));
    await start(page);
    await drop(page, { 'q.csv': QUOTES });
    await expect(page.getByRole('main')).toContainText('The reader of recorded data failed');
    await drop(page, { 'q.csv': QUOTES });
    await expect(page.getByRole('main')).toContainText('replay q.csv');
  });
});

test.describe('the page', () => {
  test('keeps working when one panel fails, and can show it again', async ({ page }) => {
    const sandbox = await start(page);
    // Only the ladder draws SVG text.
    await page.evaluate(() => {
      document.createElementNS = (space: string, tag: string): never => {
        if (tag === 'text') throw new Error('Out of ink');
        return Document.prototype.createElementNS.call(document, space, tag) as never;
      };
    });
    await sandbox.type('B: buy 300 @ 10.90');
    await expect(page.getByRole('alert')).toContainText('The ladder could not be shown');
    await sandbox.type('C: buy 300 @ 10.91');
    await expect(sandbox.log).toContainText('C posts');
    await page.evaluate(() => Reflect.deleteProperty(document, 'createElementNS'));
    await sandbox.button('Try again').click();
    await expect(sandbox.chip('C')).toBeVisible();
  });

  test('says that a view did not load, and reloads only once there is a connection', async ({
    page,
    context,
  }) => {
    const sandbox = await start(page);
    await context.route('**/*', (route) => route.abort());
    await page.getByRole('link', { name: 'Rules', exact: true }).click();
    await expect(page.getByRole('alert')).toContainText('This view could not be shown');
    await sandbox.button('Reload the page').click();
    await expect(sandbox.button(/^Still no connection/)).toBeVisible();
    await context.unrouteAll();
    await sandbox.button(/^Still no connection/).click();
    await expect(page.getByRole('main')).toContainText('DISC-3');
    await page.getByRole('link', { name: 'Sandbox', exact: true }).click();
    await expect(sandbox.chip('A')).toBeVisible();
  });

  test('says so when the code behind a button does not load', async ({ page, context }) => {
    await page.goto('./#/sandbox');
    const sandbox = new Sandbox(page);
    await expect(sandbox.command).toBeVisible();
    await context.route('**/*.js', (route) => route.abort());
    await sandbox.openFile(BOOK.join('\n'));
    await expect(page.getByRole('alert')).toContainText('did not load');
    await expectWorking(sandbox);
  });

  test('is not blank when its own script does not load', async ({ page }) => {
    await page.route('**/*.js', (route) => route.abort());
    await page.goto('./');
    await expect(page.getByText('check the connection and reload')).toHaveCSS('opacity', '1');
  });
});
