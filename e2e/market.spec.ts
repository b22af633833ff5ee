import { readFile } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import { test, type Sandbox } from './support/sandbox.ts';

const notices = (page: Page): Locator => page.getByRole('status', { name: 'About the market' });
const scores = (page: Page): Locator => page.getByRole('group', { name: 'Scores' });
const measure = (page: Page, name: string): Locator =>
  scores(page).getByRole('row', { name }).getByRole('cell');

async function setPace(page: Page, words: string): Promise<void> {
  const speed = page.getByRole('slider', { name: 'Speed' });
  await speed.press('End');
  for (let left = 10; left > 0 && (await speed.getAttribute('aria-valuetext')) !== words; left--)
    await speed.press('ArrowLeft');
  await expect(speed).toHaveAttribute('aria-valuetext', words);
}

async function pause(sandbox: Sandbox): Promise<void> {
  await sandbox.page.getByRole('group', { name: 'Playback' }).getByRole('button', { name: 'Pause' }).click();
  await sandbox.playedOut();
}

test('a typed market runs, and Undo brings the plain sandbox back', async ({ page, sandbox }) => {
  await sandbox.type('market calm');
  await sandbox.button('Run the market').click();
  await expect(page.locator('[data-order*="-"]').first()).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Prices' })).toBeVisible();
  await pause(sandbox);
  await sandbox.button('Undo').click();
  await expect(page.getByRole('combobox', { name: 'Speed' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Away market' })).toBeVisible();
  await expect(page.getByRole('tab')).toHaveCount(0);
});

test('the scorecard shows all three orders beside a tablet’s ladder', async ({ page, sandbox }) => {
  await page.setViewportSize({ width: 820, height: 1180 });
  await sandbox.given('market calm seed 7', 'advance 300');
  await sandbox.button('Sell three ways').click();
  await sandbox.playedOut();
  await expect(measure(page, 'Now')).toHaveCount(3);
  expect(await scores(page).evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
});

test('three orders are compared, the market pauses at a fill, and the scorecard rewinds', async ({
  page,
  sandbox,
}) => {
  await sandbox.given('market calm seed 7', 'advance 300');
  await sandbox.button('Sell three ways').click();
  await sandbox.playedOut();
  for (const name of ['Plain', 'Pegged', 'Disc']) await expect(sandbox.chip(name)).toBeVisible();
  const placed = await sandbox.timeline.inputValue();
  const before = await measure(page, 'Filled').allInnerTexts();

  await page.getByRole('group', { name: 'At a stop' }).getByRole('button', { name: 'Pause' }).click();
  await page.getByLabel('My fills').check();
  await setPace(page, 'Full speed');
  await sandbox.button('Play').click();
  await expect(notices(page)).toContainText('Paused at a fill of yours');
  await expect(sandbox.currentBeat).toHaveAttribute('data-own', 'true');
  await expect(measure(page, 'Filled')).not.toHaveText(before);

  const download = page.waitForEvent('download');
  await sandbox.button('Save CSV').click();
  const csv = await readFile(await (await download).path(), 'utf8');
  expect(
    csv
      .trim()
      .split('\r\n')
      .map((row) => row.split(',')[0]),
  ).toEqual(['order', 'Plain', 'Pegged', 'Disc']);

  await sandbox.timeline.fill(placed);
  await expect(measure(page, 'Filled')).toHaveText(before);
  await expect(notices(page)).toBeEmpty();
});

test('at speed the ladder is still, nothing is announced, and the ticket works', async ({
  page,
  sandbox,
}) => {
  await sandbox.given('market calm seed 7', 'advance 300');
  await setPace(page, '1,000 commands a second');
  await sandbox.button('Play').click();
  await expect(page.getByText('At this speed')).toBeVisible();
  await page.getByLabel('Name', { exact: true }).fill('Deep');
  await sandbox.fillTicket('Buy', 300, '5.00');
  await expect(page.getByRole('note', { name: 'Dry run' })).toContainText('Would post 300 at 5.00');
  await sandbox.button('Buy 300 at 5.00').click();
  await expect(sandbox.chip('Deep')).toContainText('300 at 5.00 ↓');
  await expect(page.getByText('At this speed')).toBeVisible();
  await expect(sandbox.log).toContainText('Deep posts');
  await expect(page.locator('.ladder-picture')).toHaveAttribute('data-moving', 'false');
  await expect(page.locator('.narration [aria-live=polite]')).toBeEmpty();
});

test('an order of the market’s can be inspected, but not changed', async ({ page, sandbox }) => {
  await sandbox.given('market calm seed 7', 'advance 300');
  const chip = page.locator('[data-order*="-"]').first();
  const name = await chip.getAttribute('data-order');
  await chip.click();
  await expect(sandbox.inspector).toContainText('not traded?');
  await expect(sandbox.inspector.getByRole('button', { name: 'Change' })).toBeDisabled();
  await expect(sandbox.button('Cancel order')).toHaveCount(0);
  await sandbox.type(`cancel ${name}`);
  await expect(sandbox.command).toHaveAttribute('aria-invalid', 'true');

  await sandbox.type('market thin');
  await expect(sandbox.inspector.getByRole('combobox')).toHaveValue('');
});

test('a replay states its rules, leads on to the open, and says when it has ended', async ({
  page,
  sandbox,
}) => {
  // It plays a whole record.
  test.slow();
  await sandbox.given('replay generated-orders.itch symbol DEMO from 04:00', 'advance 20');
  await sandbox.button('REC rules modelled').click();
  await expect(sandbox.dialog).toContainText('A recorded execution stands for a taker');
  await page.keyboard.press('Escape');

  await expect(notices(page)).toContainText('pegs are refused (PEG-10)');
  await sandbox.button('Replay from 09:30').click();
  await expect(page.locator('.transport-clock')).toHaveText('09:30:00.000');
  await sandbox.playedOut();
  await setPace(page, 'Full speed');
  await sandbox.button('Run the market').click();
  await expect(notices(page)).toContainText('The record has ended.', { timeout: 90_000 });

  await sandbox.type('replay generated-orders.itch symbol DEMO from 09:29:55');
  await sandbox.button('Skip to 09:30').click();
  await expect(page.locator('.transport-clock')).toHaveText('09:30:00.000');
  await expect(notices(page)).not.toContainText('PEG-10');
});

test('crossed quotes in a replay lead to the choice of venues', async ({ page, sandbox }) => {
  await sandbox.given('replay generated-quotes.csv symbol DEMO', 'advance 20', 'quote STALE 900.00 x 901.00');
  await expect(page.getByRole('region', { name: 'Replay' })).toContainText('Quotes only');
  await notices(page).getByRole('link', { name: 'Choose venues' }).click();
  await expect(page).toHaveURL(/#\/market$/);
});

test('a market is accessible in both themes', async ({ page, sandbox }) => {
  await sandbox.given('market calm seed 7', 'advance 300', 'A: buy 5000 peg midpoint', 'advance 100');
  await expect(scores(page)).toBeVisible();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
});
