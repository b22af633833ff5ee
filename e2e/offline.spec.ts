import { pathToFileURL } from 'node:url';
import { expect, test, type Page } from '@playwright/test';
import { drop, QUOTES } from './support/data.ts';
import { Sandbox } from './support/sandbox.ts';
import { staticHost, type StaticHost } from './support/static-host.ts';

test.use({ serviceWorkers: 'allow' });
// Each of these goes through the whole product.
test.slow();

let host: StaticHost;
test.beforeEach(async () => void (host = await staticHost()));
test.afterEach(() => host.close());

async function visitOnce(page: Page): Promise<void> {
  await page.goto(host.url);
  await page.waitForFunction('navigator.serviceWorker.controller');
}

/** Uses each view far enough to need its own code, its texts and its worker. */
async function useEveryView(page: Page): Promise<void> {
  const sandbox = new Sandbox(page);
  const main = page.getByRole('main');
  const uses: Record<string, () => Promise<void>> = {
    async Sandbox() {
      await sandbox.button('Share').click();
      await expect(sandbox.dialog.getByRole('textbox')).toHaveValue(/#\/open\/v1/);
      await sandbox.button('Export').click();
      for (const format of ['PNG', 'HTML']) {
        await sandbox.button(`Save ${format}`).click();
        await expect(sandbox.dialog.getByRole('status')).toContainText(`.${format.toLowerCase()}`);
      }
      await sandbox.button('Close').click();
    },
    async Market() {
      await sandbox.button(/^Generated ITCH/).click();
      await expect(main).toContainText('replay generated-orders.itch symbol DEMO');
      await drop(page, { 'q.csv': QUOTES });
      await expect(main).toContainText('replay q.csv');
      await sandbox.button('Start the replay').click();
      await sandbox.playedOut();
      await expect(sandbox.log).toContainText('10.06');
      await sandbox.type('replay generated-quotes.csv');
      await expect(main).toContainText('generated Quotes CSV sample');
    },
    async Learn() {
      await main.locator('a[href^="#/learn/"]').first().click();
      await expect(main.getByText('BUYERS').first()).toBeVisible();
    },
    async Practice() {
      await page.getByLabel('Quiz number').fill('2024');
      await sandbox.button('Start').click();
      await expect(
        main.getByRole('region', { name: 'Question' }).getByRole('group').getByRole('button').nth(1),
      ).toBeVisible();
    },
    async Compare() {
      await page.evaluate(() => (location.hash = '#/compare/sized-ioc'));
      await sandbox.button(/Go to first parting/).click();
      await expect(main).toContainText('They part here');
    },
    Rules: () => expect(main).toContainText('DISC-3'),
    async Write() {
      await main
        .getByRole('textbox', { name: 'Lesson or scenario text' })
        .fill('buy 100 @ 10\nsell 100 @ 10\nexpect no trade');
      await expect(main).toContainText('Expected no trade');
    },
  };
  for (const link of await page.getByRole('navigation', { name: 'Views' }).getByRole('link').all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await uses[await link.innerText()]?.();
    await expect(page.getByText(/^Loading…|could not be shown|could not do that/)).toHaveCount(0);
  }
}

test('dist/ runs under a sub-path, and asks nothing of any other host', async ({ page, context }) => {
  const strays: string[] = [];
  context.on(
    'request',
    (request) =>
      /^(blob|data):/.test(request.url()) || request.url().startsWith(host.url) || strays.push(request.url()),
  );
  context.on('response', (response) => response.status() < 400 || strays.push(response.url()));
  await visitOnce(page);
  await useEveryView(page);
  expect(strays).toEqual([]);
});

test('after one visit, the race and every view run with the network off', async ({ page, context }) => {
  await visitOnce(page);
  await page.close();
  host.close();
  await context.setOffline(true);
  const later = await context.newPage();
  await later.goto(host.url);
  await new Sandbox(later).runTheRace();
  await useEveryView(later);
});

test('a new release reaches a returning user at once, and their offline copy once the tabs close', async ({
  page,
  context,
}) => {
  await visitOnce(page);
  await page.close();
  host.release = (text) =>
    text
      .replace('<head>', '<head><meta name="release" content="next">')
      .replace(/(?<=index\.html\?kept",revision:")/, 'next');
  const later = await context.newPage();
  await later.goto(host.url);
  await expect(later.locator('meta[name=release]')).toHaveAttribute('content', 'next');
  await expect(later.locator('[data-order]').first()).toBeVisible();

  await expect
    .poll(() => later.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)), {
      timeout: 60_000,
    })
    .toBe(true);
  await later.close();
  host.close();
  await expect(async () => {
    const offline = await context.newPage();
    await offline.goto(host.url);
    const found = await offline.locator('meta[name=release]').count();
    await offline.close();
    expect(found).toBe(1);
  }).toPass();
});

test('the offline file is offered, and runs the race and every view from a disk', async ({
  page,
  context,
}, info) => {
  await page.goto(host.url);
  await page.getByRole('button', { name: 'About' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the offline file' }).click();
  const path = info.outputPath((await download).suggestedFilename());
  await (await download).saveAs(path);

  await context.setOffline(true);
  const file = await context.newPage();
  const address = pathToFileURL(path).href;
  const strays: string[] = [];
  file.on(
    'request',
    (request) =>
      /^(blob|data):/.test(request.url()) || request.url() === address || strays.push(request.url()),
  );
  file.on('pageerror', (error) => strays.push(error.message));
  await file.goto(address);
  await new Sandbox(file).runTheRace();
  await useEveryView(file);
  expect(strays).toEqual([]);
});
