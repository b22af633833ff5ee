import { expect, type Page } from '@playwright/test';
import { test, type Sandbox } from './support/sandbox.ts';

const root = (page: Page) => page.locator('html');

async function present(sandbox: Sandbox): Promise<void> {
  await sandbox.button('Present').click();
  await expect(sandbox.button('Stop presenting')).toBeVisible();
}

/** Presses the key once for each headline. */
async function click(sandbox: Sandbox, key: string, ...headlines: string[]): Promise<void> {
  for (const headline of headlines) {
    await sandbox.page.keyboard.press(key);
    await expect(sandbox.currentBeat.getByRole('heading')).toContainText(headline);
  }
}

test('one clicker button tells the whole story, from the range to the re-entry', async ({
  page,
  sandbox,
}) => {
  await sandbox.setSpeed(0.25);
  await present(sandbox);
  expect(await page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  await click(sandbox, 'PageDown', 'S posts', 'A generates', 'IOC buys 200');
  await click(sandbox, 'PageDown', 'S posts', 'A generates', 'Rival arrives', 'Rival gets there first');
  await click(sandbox, 'PageDown', 'IOC buys 50', 'falls short', 'leaves the book', 're-enters');
  await expect(sandbox.button('Next')).toBeDisabled();
  await expect(page.getByText('That was the last beat.')).toBeVisible();
  await click(sandbox, 'PageUp', 'leaves the book');
  await expect(page.getByText('That was the last beat.')).toBeHidden();
  await click(sandbox, 'ArrowLeft', 'falls short');
  await click(sandbox, 'ArrowUp', 'IOC buys 50');
  await click(sandbox, 'Space', 'falls short');
  await click(sandbox, 'ArrowRight', 'leaves the book');
  await click(sandbox, 'ArrowDown', 're-enters');
});

test('B marks the other offer, and Next on screen takes it', async ({ page, sandbox }) => {
  await sandbox.setSpeed(0.25);
  await present(sandbox);
  await click(sandbox, 'PageDown', 'S posts', 'A generates');
  const marked = page.locator('[data-marked=true]');
  await expect(marked).toHaveText('Let it land');
  await page.keyboard.press('b');
  await expect(marked).toHaveText('Race it');
  await sandbox.button('Next').click();
  await expect(marked).toHaveCount(0);
  await sandbox.button('Next').click();
  await expect(marked).toContainText('Send a rival');
});

test('a race that was stepped past is offered again at the end', async ({ page, sandbox }) => {
  await sandbox.given('A: buy 500 @ 11.00 discretion 11.03', 'S: sell 200 @ 11.03', 'B: buy 100 @ 10.99');
  await sandbox.setSpeed(0.25);
  await sandbox.timeline.fill('1');
  await present(sandbox);
  await click(sandbox, 'PageDown', 'S posts', 'A generates', 'IOC buys 200', 'B posts');
  const marked = page.locator('[data-marked=true]');
  await expect(marked).toHaveText('Go back to race it');
  await click(sandbox, 'PageDown', 'IOC buys 200');
  await expect(marked).toHaveText('Race it');
});

test('a question still takes a number key once the show has begun', async ({ page }) => {
  await page.goto('./#/practice');
  await page.getByRole('button', { name: 'Start' }).click();
  await expect(page.getByRole('heading', { name: /^Question 1/ })).toBeFocused();
  await page.getByRole('button', { name: 'Present' }).click();
  await page.keyboard.press('1');
  await expect(page.getByRole('button', { name: 'Next question' })).toBeVisible();
});

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(`the caption is large and whole at ${viewport.width} by ${viewport.height}`, async ({
    page,
    sandbox,
  }) => {
    await page.setViewportSize(viewport);
    await sandbox.setSpeed(0.25);
    await present(sandbox);
    await click(sandbox, 'PageDown', 'S posts', 'A generates');
    await expect(sandbox.log.getByRole('listitem')).toHaveCount(1);
    await expect(sandbox.currentBeat).toBeInViewport({ ratio: 0.99 });
    const size = await sandbox.currentBeat.evaluate((beat) => parseFloat(getComputedStyle(beat).fontSize));
    expect(size).toBeGreaterThan(viewport.width / 50);
    expect(
      await root(page).evaluate((html) => ({ width: html.scrollWidth, height: html.scrollHeight })),
    ).toEqual(viewport);
  });
}

test('the desk comes up for a question from the room, and Escape ends the show', async ({
  page,
  sandbox,
}) => {
  await present(sandbox);
  await expect(sandbox.command).toBeHidden();
  await page.keyboard.press('Control+k');
  await expect(sandbox.command).toBeFocused();
  await page.keyboard.type('Bob: buy 100 @ 10.99');
  await page.keyboard.press('Enter');
  await expect(sandbox.chip('Bob')).toBeVisible();
  await sandbox.button('Hide the ticket').click();
  await sandbox.chip('Bob').click();
  await expect(sandbox.dialog).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(sandbox.dialog).toHaveCount(0);
  await expect(root(page)).toHaveAttribute('data-presenting');
  await page.keyboard.press('Escape');
  await expect(root(page)).not.toHaveAttribute('data-presenting');
  await expect(sandbox.command).toBeVisible();
});

test('a clicker steps a comparison', async ({ page }) => {
  await page.goto('./#/compare/sized-ioc');
  await page.getByRole('button', { name: 'Go to first parting' }).click();
  await page.getByRole('button', { name: 'Present' }).click();
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  for (const [key, beat] of [
    ['PageDown', '4'],
    ['ArrowRight', '5'],
    ['PageUp', '4'],
  ] as const) {
    await page.keyboard.press(key);
    await expect(timeline).toHaveValue(beat);
  }
});

test('the theme follows the system until one is chosen, and paper stays light', async ({ page, sandbox }) => {
  await expect(root(page)).toHaveCSS('color-scheme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(root(page)).toHaveCSS('color-scheme', 'dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await sandbox.button('Theme').click();
  await sandbox.button('Dark').click();
  await page.reload();
  await expect(root(page)).toHaveCSS('color-scheme', 'dark');
  await page.emulateMedia({ media: 'print' });
  await expect(root(page)).toHaveCSS('color-scheme', 'light');
});

test('the header keeps to one row at 1280, with room for another view', async ({ page, sandbox }) => {
  await page.getByRole('link', { name: 'Compare' }).evaluate((link) => link.after(link.cloneNode(true)));
  await expect(sandbox.button('About')).toBeInViewport({ ratio: 1 });
  const header = page.getByRole('banner');
  expect((await header.boundingBox())?.height).toBeLessThan(50);
  const [views, examples] = [header.getByRole('navigation'), sandbox.button('Examples')];
  const right = await views.evaluate((nav) => nav.getBoundingClientRect().right);
  expect((await examples.boundingBox())?.x).toBeGreaterThan(right);
});

test('the caption stays whole beside an open inspector', async ({ page, sandbox }) => {
  await sandbox.given('latency 2ms', 'A: buy 500 @ 11.00 discretion 11.03', 'S: sell 200 @ 11.03');
  await sandbox.inspector.getByRole('combobox').selectOption('A');
  await present(sandbox);
  await expect(page.getByText('Why has it not traded?')).toBeInViewport();
  await expect(sandbox.currentBeat).toBeInViewport({ ratio: 0.98 });
});
