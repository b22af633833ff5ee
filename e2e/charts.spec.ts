import { expect, type Locator, type Page } from '@playwright/test';
import { test } from './support/sandbox.ts';

const MARKET = ['market calm seed 7', 'advance 300'];
const HIDDEN_PEG = 'A: buy 9000 peg primary passive 0.03 discretion peg primary passive 0.01';

const tab = (page: Page, name: string): Locator => page.getByRole('tab', { name });
const plot = (page: Page, name: string): Locator => page.getByRole('slider', { name });

async function beatOf(chart: Locator): Promise<string> {
  return (
    /beat ([\d,]+)/.exec((await chart.getAttribute('aria-valuetext')) ?? '')?.[1]?.replace(',', '') ?? ''
  );
}

test('a click on a chart goes to that moment, and the chart forgets what came after', async ({
  sandbox,
  page,
}) => {
  await sandbox.given(...MARKET, HIDDEN_PEG, 'advance 100');
  const prices = plot(page, 'NBBO and trades');
  await expect(prices.locator('[data-track="A"] .plot-range')).toBeVisible();
  const end = await beatOf(prices);

  await prices.hover({ position: { x: 200, y: 60 } });
  await expect(prices.locator('.plot-readout')).toContainText('NBBO');
  const beat = await beatOf(prices);
  expect(Number(beat)).toBeLessThan(Number(end));
  await prices.click({ position: { x: 200, y: 60 } });
  await expect(sandbox.timeline).toHaveValue(beat);
  await expect(prices.locator('[data-track]')).toHaveCount(0);
});

test('the keys choose a moment on the heat map, and a trade on the tape', async ({ sandbox, page }) => {
  await sandbox.given(...MARKET);
  await tab(page, 'Heat map').click();
  const heat = plot(page, 'Resting size');
  const end = await sandbox.timeline.inputValue();
  await heat.press('PageDown');
  await heat.press('ArrowLeft');
  await expect(heat.locator('.plot-readout')).toContainText('Bids at');
  await expect(sandbox.timeline).toHaveValue(end);
  const beat = await beatOf(heat);
  expect(Number(beat)).toBeLessThan(Number(end));
  await heat.press('Enter');
  await expect(sandbox.timeline).toHaveValue(beat);

  await tab(page, 'Tape').click();
  const times = page.getByRole('table', { name: 'Latest trades' }).getByRole('button');
  const count = await times
    .nth(1)
    .waitFor()
    .then(() => times.count());
  await times.first().press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(times).toHaveCount(count - 1);
});

test('the public view shows nothing hidden', async ({ sandbox, page }) => {
  await sandbox.given(...MARKET, HIDDEN_PEG);
  await tab(page, 'Depth').click();
  const depth = plot(page, 'Shares on the book');
  for (const layer of ['shown', 'hidden', 'discretionary'])
    await expect(depth.locator(`[data-side="buy"][data-layer="${layer}"]`)).toHaveCount(1);

  await sandbox.button('Public view').click();
  await expect(depth.locator('[data-layer="shown"]')).toHaveCount(2);
  await expect(depth.locator('[data-layer]')).toHaveCount(2);
  await tab(page, 'Prices').click();
  await expect(plot(page, 'NBBO and trades')).toContainText('Bid');
  await expect(page.locator('[data-track]')).toHaveCount(0);
  await tab(page, 'Tape').click();
  await expect(page.getByRole('table', { name: 'Latest trades' })).not.toContainText(
    /Discretionary|Buyer|Seller/,
  );
});

test('another market leaves nothing of the last, and undo brings it back', async ({ sandbox, page }) => {
  await sandbox.given(...MARKET, HIDDEN_PEG);
  const prices = plot(page, 'NBBO and trades');
  await expect(prices.locator('[data-track="A"]')).toHaveCount(1);
  await sandbox.given('market calm seed 2 price 0.50', 'advance 200');
  await expect(prices).toContainText(/Bid 0\.\d+/);
  await expect(prices).not.toContainText(/1[01]\.\d\d/);
  await expect(prices.locator('[data-track]')).toHaveCount(0);
  await sandbox.button('Undo').click();
  await expect(prices.locator('[data-track="A"]')).toHaveCount(1);
});
