import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { writeLink } from '../src/scenario/link.ts';
import { violationsOn } from './support/axe.ts';
import { Sandbox, test } from './support/sandbox.ts';

const LINES = ['A: buy 500 @ 11.00 discretion 11.03', 'S: sell 200 @ 11.03'];
const MARKUP = '"><img src=x> <b>bold</b> &amp;';
const LESSON = `lesson ${MARKUP}\nA: buy 100 @ 10\nsay First words.\nsay Then ${MARKUP}\nB: sell 100 @ 11\nsay Last words.`;

const codeOf = (text: string, beat?: number): string => writeLink({ text, beat }) ?? '';

test('a link opens in a fresh browser, in the same edition and at the same beat', async ({
  page,
  context,
  browser,
  sandbox,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await sandbox.given('rules 2021-10', ...LINES);
  await sandbox.timeline.fill('3');
  await sandbox.button('Share').click();
  await sandbox.button('Copy link').click();
  await expect(sandbox.dialog.getByRole('status')).toHaveText('Copied.');
  expect(await violationsOn(page)).toEqual([]);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await sandbox.dialog.getByLabel('Open at beat 3').uncheck();
  await expect(sandbox.dialog.getByRole('textbox')).toHaveValue(/#\/open\/v1\.0\./);

  const other = new Sandbox(await browser.newPage());
  await other.page.goto(link);
  await expect(other.timeline).toHaveAttribute('aria-valuetext', 'Beat 3 of 4');
  await expect(other.page.getByRole('banner')).toContainText('October 2021');
  expect(await other.recordedLines()).toEqual(expect.arrayContaining(LINES));
  await other.page.close();
});

test('a lesson’s link opens at its step, and its words stay text', async ({ page }) => {
  await page.goto(`./#/open/${codeOf(LESSON, 1)}`);
  await expect(page.getByText(`Then ${MARKUP}`).first()).toBeVisible();
  await expect(page.locator('[data-order="B"]')).toBeVisible();
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByLabel('Open at step 2')).toBeChecked();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(page.url());
});

test('a link with several scenarios asks which to open', async ({ page, sandbox }) => {
  await page.goto(
    `./#/open/${codeOf(`scenario One\nX: buy 100 @ 10\nscenario ${MARKUP}\nY: sell 100 @ 11`)}`,
  );
  await sandbox.button(MARKUP).click();
  await expect(sandbox.chip('Y')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText(MARKUP);
});

test('a link that cannot be opened says why, and the book is kept', async ({ page, sandbox }) => {
  await sandbox.given('Kept: buy 100 @ 10.00');
  const code = codeOf(LINES.join('\n'), 2);
  for (const [bad, words] of [
    [code.slice(0, -20), 'is cut off'],
    [code.replace('v1.2', 'v1.3'), 'is damaged'],
    [code.replace('v1', 'v2'), 'format 2, from a newer Glassbook'],
    [codeOf('format 1'), 'holds no scenario'],
    [codeOf('buy 100 @ 10 <b>'), 'Line 1, column 14'],
  ] as const) {
    await page.goto(`./#/open/${bad}`);
    await expect(page.getByRole('main')).toContainText(words);
  }
  expect(await violationsOn(page)).toEqual([]);
  await page.getByRole('link', { name: 'Go to the sandbox' }).click();
  await expect(sandbox.chip('Kept')).toBeVisible();
});

test('a scenario too long for a link is offered as a file', async ({ page, sandbox }) => {
  const names = Array.from({ length: 250 }, (_, n) => createHash('sha256').update(`${n}`).digest('hex'));
  const lines = names.map((name) => `N${name.slice(1)}: buy 100 @ 10.00`);
  await sandbox.given(...lines);
  await sandbox.button('Share').click();
  await expect(sandbox.dialog.getByRole('alert')).toContainText('too long for a link');
  await expect(sandbox.button('Copy link')).toHaveCount(0);
  const saving = page.waitForEvent('download');
  await sandbox.button('Save as .book').click();
  expect(await readFile(await (await saving).path(), 'utf8')).toContain(lines.join('\n'));
});

test('an empty book gets no link', async ({ sandbox }) => {
  await sandbox.clear();
  await sandbox.button('Share').click();
  await expect(sandbox.dialog).toContainText('nothing to share yet');
});

test('the embed code plays in another page, and leads to the whole app', async ({ page, sandbox }) => {
  await sandbox.openFile([`scenario ${MARKUP}`, ...LINES].join('\n'));
  await expect(page.getByRole('banner')).toContainText(MARKUP);
  await sandbox.timeline.fill('2');
  await sandbox.button('Share').click();
  await sandbox.button('Embed').click();
  const code = await sandbox.dialog.getByRole('textbox', { name: 'Embed code' }).inputValue();

  const wiki = await page.context().newPage();
  await wiki.route('**/wiki', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await wiki.goto('./wiki');
  await expect(wiki.locator('body > *')).toHaveAttribute('title', `Glassbook: ${MARKUP}`);
  const frame = wiki.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Step' }).click();
  await expect(frame.getByRole('log')).toContainText("inside A's range");
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(frame.getByRole('link', { name: 'Open in Glassbook' })).toHaveAttribute(
    'href',
    /#\/open\/v1\.3\./,
  );
});

for (const [kind, text, words] of [
  ['scenario', LINES.join('\n'), 'A posts a bid'],
  ['lesson', LESSON, 'Then'],
] as const)
  test(`an embedded ${kind} fits the smallest frame, and meets WCAG 2.2 AA`, async ({ page }) => {
    await page.setViewportSize({ width: 480, height: kind === 'lesson' ? 560 : 360 });
    await page.goto(`./#/embed/${codeOf(text, 1)}`);
    await expect(page.getByText(words).first()).toBeInViewport();
    await expect(page.locator('[data-order="A"]')).toBeInViewport();
    await expect(page.getByRole('button', { name: 'Back' })).toBeInViewport();
    expect(await violationsOn(page)).toEqual([]);
  });
