import { pathToFileURL } from 'node:url';
import { expect, test, type Page } from '@playwright/test';
import { writeLink } from '../src/scenario/link.ts';
import { violationsIn } from './support/policy.ts';
import { Sandbox } from './support/sandbox.ts';
import { staticHost, type StaticHost } from './support/static-host.ts';
import { useEveryView } from './support/views.ts';

// offline.spec.ts takes every view through a static host, the kept copy and the single file, and allows no violation.

let host: StaticHost;
test.beforeEach(async () => void (host = await staticHost()));
test.afterEach(() => host.close());

const policyIn = (page: Page): Promise<string | null> =>
  page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');

/** Markup that is not the app's is inert, and nothing goes to another origin. */
async function expectStrict(page: Page): Promise<void> {
  await expect(page.locator('[data-order]').first()).toBeVisible();
  expect(await policyIn(page)).toMatch(/^default-src 'none'/);
  expect(await policyIn(page)).not.toMatch(/unsafe|\*|https?:/);
  const other = await staticHost();
  try {
    const outcome = await page.evaluate(async (url) => {
      const add = (tag: string, textContent: string): HTMLElement =>
        document.body.appendChild(Object.assign(document.createElement(tag), { textContent }));
      add('script', 'document.body.dataset.ran = "script"');
      add('style', 'body { display: none }');
      const button = add('button', '');
      button.setAttribute('onclick', 'document.body.dataset.ran = "handler"');
      button.click();
      const fetched = await fetch(url, { mode: 'no-cors' }).then(Boolean, () => false);
      return { ran: document.body.dataset.ran, display: getComputedStyle(document.body).display, fetched };
    }, other.url);
    expect(outcome).toEqual({ ran: undefined, display: 'block', fetched: false });
  } finally {
    other.close();
  }
}

test('the policy holds on a static host, from the server, and in the file on a disk', async ({
  page,
}, info) => {
  const path = info.outputPath('glassbook.html');
  await page.goto(host.url);
  await page.getByRole('button', { name: 'About' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the offline file' }).click();
  await (await download).saveAs(path);

  for (const address of [host.url, './', './glassbook-offline.html', pathToFileURL(path).href]) {
    await page.goto(address);
    await expectStrict(page);
  }
});

test('from the server, the workers are under the policy too, and no view breaks it', async ({
  page,
  context,
}) => {
  test.slow();
  const violations = await violationsIn(context);
  const script = page.waitForResponse(/timeline\.worker/);
  await page.goto('./');
  expect((await script).headers()['content-security-policy']).toBe(await policyIn(page));
  await useEveryView(page);
  expect(violations).toEqual([]);
});

test('the editor and the printed handout keep their styles under it', async ({ page, context }) => {
  const violations = await violationsIn(context);
  const sandbox = new Sandbox(page);
  await page.goto('./');
  await sandbox.button('Share').click();
  await sandbox.button('Export').click();
  await sandbox.button('Print').click();
  await expect(page.frameLocator('iframe').locator('body')).toHaveCSS('font-family', /^Inter/);
  for (const format of ['SVG', 'CSV']) {
    await sandbox.button(`Save ${format}`).click();
    await expect(sandbox.dialog.getByRole('status')).toContainText(`.${format.toLowerCase()}`);
  }

  await page.goto('./#/write');
  await expect(page.locator('.cm-scroller')).toHaveCSS('display', 'flex');
  const editor = page.getByRole('textbox', { name: 'Lesson or scenario text' });
  await editor.fill('# A note\nbuy 100 @ 10\nsell 100 @ 11');
  for (const key of ['Shift+ArrowUp', 'x', 'Shift+ArrowUp', 'Backspace', 'ControlOrMeta+a', 'b', 'u'])
    await editor.press(key);
  await expect(page.getByRole('option', { name: /^buy/ })).toBeVisible();
  // Each of these selects all and types at once, which may be before the editor has heard of the selection.
  for (let size = 1; size <= 10; size++) {
    await editor.fill(`buy ${size} @ 10\nsell ${size} @ 11`);
    await expect(editor.locator('.cm-line')).toHaveText([`buy ${size} @ 10`, `sell ${size} @ 11`]);
  }
  expect(violations).toEqual([]);
});

test('another site can embed it, from the server or a static host', async ({ page, context, baseURL }) => {
  const violations = await violationsIn(context);
  const code = writeLink({ text: 'A: buy 100 @ 10.00', beat: 1 });
  const wiki = await staticHost();
  try {
    for (const app of [baseURL, host.url]) {
      wiki.release = () => `<iframe src="${app}#/embed/${code}" width="800" height="500"></iframe>`;
      await page.goto(`${wiki.url.replace('127.0.0.1', 'localhost')}?${app}`);
      await expect(page.frameLocator('iframe').locator('[data-order="A"]')).toBeVisible();
    }
  } finally {
    wiki.close();
  }
  expect(violations).toEqual([]);
});
