import { expect, type Locator } from '@playwright/test';
import { test } from './support/sandbox.ts';

async function tabTo(target: Locator, key = 'Tab'): Promise<void> {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 100; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press(key);
  }
  throw new Error('Tab never reaches it.');
}

test('the keyboard alone picks a row, sends an order and cancels it', async ({ page, sandbox }) => {
  await sandbox.given('quote 10.98 x 11.05');
  await page.getByRole('link', { name: 'Skip to the content' }).press('Enter');
  await expect(page.getByRole('main')).toBeFocused();

  const cursor = page.getByRole('slider', { name: /^Pick a row/ });
  await tabTo(cursor);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowUp');
  const price = Number(await cursor.getAttribute('aria-valuenow')).toFixed(2);
  await page.keyboard.press('Enter');
  await tabTo(sandbox.button(`Sell 100 at ${price}`), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await sandbox.playedOut();

  await tabTo(sandbox.chip('A'));
  await page.keyboard.press('Enter');
  await tabTo(sandbox.dialog.getByRole('button', { name: 'Cancel order' }));
  await page.keyboard.press('Enter');
  await expect(sandbox.currentBeat).toContainText('cancel');
});

test('the race is run by Enter alone, since the focus stays with the next move', async ({
  page,
  sandbox,
}) => {
  const next = page.getByRole('group', { name: 'What next' }).getByRole('button').first();
  await tabTo(next);
  for (const label of ['Sell 200 at 11.03', 'Race it', /^Send a rival/, 'Let it land']) {
    await expect(next).toHaveText(label);
    await expect(next).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(next.filter({ hasText: label })).toHaveCount(0);
    await sandbox.playedOut();
  }
  await expect(sandbox.currentBeat).toContainText('re-enter');
});

test('each beat is announced, with no secrets in the public view', async ({ page, sandbox }) => {
  const spoken = page
    .getByRole('region', { name: 'What is happening' })
    .locator('[aria-live=polite][aria-atomic]');
  await sandbox.type('Z: buy 300 @ 10.99 discretion 11.02');
  await expect(spoken).toHaveText(/^Z posts a bid for 300 at 10\.99.*11\.02/);
  await sandbox.button('Public view').click();
  await expect(spoken).toHaveText(/10\.99/);
  await expect(spoken).not.toContainText('11.02');
});

test('the book reads as a table, which follows the beat and opens an order', async ({ page, sandbox }) => {
  await sandbox.given('A: buy 500 @ 11.00 discretion 11.02', 'S: sell 200 @ 11.03 hidden');
  await sandbox.button('Table').press('Enter');
  const table = page.getByRole('table', { name: 'The book as the exchange sees it' });
  await expect(table.getByRole('row')).toHaveText([
    /Side.*Price.*Who.*Shares.*Notes/,
    /Offer.*11\.03.*S.*200.*hidden/,
    /Bid.*11\.00.*A.*500.*range to 11\.02/,
  ]);
  await page.keyboard.press('ArrowLeft');
  await expect(table.getByRole('rowheader')).toHaveText(['A']);
  await table.getByRole('button', { name: 'A' }).press('Enter');
  await expect(page.getByRole('dialog', { name: 'Order A' })).toBeVisible();
});
