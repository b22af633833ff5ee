import { expect } from '@playwright/test';
import { test } from './support/sandbox.ts';

const FIRST_MOVE = 'Sell 200 at 11.03';

test('the first visit leads from one button, through a race, to a re-entry', async ({ page, sandbox }) => {
  await page.goto('./');
  await expect(page.locator('[data-order]').nth(3)).toBeVisible();
  const next = page.getByRole('group', { name: 'What next' }).getByRole('button');
  await expect(next).toHaveText([FIRST_MOVE]);
  await sandbox.runTheRace();
  await expect(sandbox.log).toContainText('Discretionary IOC');
});

test('a citation opens its rule, and a term its meaning', async ({ page, sandbox }) => {
  await sandbox.given('latency 1ms', 'S: sell 200 @ 11.03', 'A: buy 500 @ 11.00 discretion 11.03');
  await sandbox.currentBeat.getByRole('button', { name: /PSX Rule 3301B\(g\)/ }).click();
  await expect(sandbox.dialog).toContainText(/DISC-\d/);
  await expect(sandbox.dialog).toContainText('filed');
  await page.keyboard.press('Escape');
  await expect(sandbox.dialog).toHaveCount(0);
  await sandbox.currentBeat.getByRole('button', { name: 'range' }).click();
  await expect(sandbox.dialog.getByRole('heading')).toHaveText('Discretion');
});

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
]) {
  test(`the page does not scroll at ${viewport.width} by ${viewport.height}`, async ({ page, sandbox }) => {
    await page.setViewportSize(viewport);
    await sandbox.inspector.getByRole('combobox').selectOption({ index: 1 });
    await expect(sandbox.inspector).toContainText('Why has it not traded?');
    const size = await page
      .locator('html')
      .evaluate((html) => ({ width: html.scrollWidth, height: html.scrollHeight }));
    expect(size).toEqual(viewport);
    await expect(sandbox.button(FIRST_MOVE)).toBeInViewport({ ratio: 1 });
  });
}

test('a phone opens with the first move in sight, and has room to say CROSSED', async ({ page, sandbox }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(sandbox.button(FIRST_MOVE)).toBeInViewport({ ratio: 1 });
  await sandbox.given('quote ONE 585.40 x 585.50', 'quote TWO 585.10 x 585.33');
  await page.evaluate(() => scrollTo(0, 0));
  const nbbo = page.getByRole('group', { name: 'National best bid and offer' });
  for (const words of ['CROSSED', '585.33'])
    await expect(nbbo.getByText(words)).toBeInViewport({ ratio: 0.8 });
});

test('an address that names no view leads back to the sandbox, with its book', async ({ page, sandbox }) => {
  await sandbox.given('Kept: buy 100 @ 10.00');
  await page.goto('./#/nowhere');
  await page.getByRole('link', { name: 'Open the sandbox' }).click();
  await expect(sandbox.chip('Kept')).toBeVisible();
});
