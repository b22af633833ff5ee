import { pathToFileURL } from 'node:url';
import { expect, test, type Page } from '@playwright/test';
import { violationsIn } from './support/policy.ts';
import { Sandbox } from './support/sandbox.ts';
import { staticHost, type StaticHost } from './support/static-host.ts';
import { useEveryView } from './support/views.ts';

test.use({ serviceWorkers: 'allow' });
// Each of these goes through the whole product.
test.slow();

let host: StaticHost;
test.beforeEach(async () => void (host = await staticHost()));
test.afterEach(() => host.close());

// This host sends no policy, so the page's own is in force: online, from the kept copy, and from a disk.
let violations: string[];
test.beforeEach(async ({ context }) => void (violations = await violationsIn(context)));
test.afterEach(() => expect(violations).toEqual([]));

async function visitOnce(page: Page): Promise<void> {
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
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
