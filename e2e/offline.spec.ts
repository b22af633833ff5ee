import { pathToFileURL } from 'node:url';
import { expect, test, type Page } from '@playwright/test';
import { Sandbox } from './support/sandbox.ts';
import { staticHost, type StaticHost } from './support/static-host.ts';

test.use({ serviceWorkers: 'allow' });

let host: StaticHost;
test.beforeEach(async () => void (host = await staticHost()));
test.afterEach(() => host.close());

async function visitOnce(page: Page): Promise<void> {
  await page.goto(host.url);
  await page.waitForFunction('navigator.serviceWorker.controller');
}

async function visitEveryView(page: Page): Promise<void> {
  for (const link of await page.getByRole('navigation', { name: 'Views' }).getByRole('link').all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.getByRole('main').getByRole('heading').first()).toBeAttached();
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
  await new Sandbox(page).runTheRace();
  await visitEveryView(page);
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
  await visitEveryView(later);
});

test('a new release reaches a returning user', async ({ page, context }) => {
  await visitOnce(page);
  await page.close();
  host.release = (text) => text.replace('<head>', '<head><meta name="release" content="next">');
  const later = await context.newPage();
  await later.goto(host.url);
  await expect(later.locator('meta[name=release]')).toHaveAttribute('content', 'next');
  await expect(later.locator('[data-order]').first()).toBeVisible();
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
  await visitEveryView(file);
  expect(strays).toEqual([]);
});
