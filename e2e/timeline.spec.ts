import { expect } from '@playwright/test';
import { test } from './support/sandbox.ts';

const THREE_ORDERS = ['A: buy 100 @ 10.00', 'B: buy 200 @ 10.01', 'C: sell 300 @ 10.05'];

test('acting in the past starts a new future, and Undo brings the old one back', async ({
  page,
  sandbox,
}) => {
  await sandbox.given(...THREE_ORDERS);
  await sandbox.button('Back').click();
  await expect(sandbox.chip('C')).toHaveCount(0);
  await expect(page.getByText('Acting now starts a new future')).toBeVisible();

  await sandbox.fillTicket('Sell', 700, '10.04');
  await sandbox.button('Sell 700 at 10.04').click();
  await expect(sandbox.log).toContainText('700');
  expect(await sandbox.recordedLines()).not.toContain('C: sell 300 @ 10.05');

  await sandbox.button('Undo').click();
  await expect(sandbox.log).not.toContainText('700');
  expect(await sandbox.recordedLines()).toContain('C: sell 300 @ 10.05');
  await sandbox.button('Redo').click();
  await expect(sandbox.log).toContainText('700');
});

test('the narration, the scrubber and the keys all move the playhead', async ({ page, sandbox }) => {
  await sandbox.given(...THREE_ORDERS);
  await sandbox.log.getByRole('listitem').first().click();
  await expect(sandbox.timeline).toHaveValue('1');
  await page.keyboard.press('ArrowRight');
  await expect(sandbox.chip('B')).toBeVisible();
  await sandbox.timeline.click({ position: { x: 2, y: 12 } });
  await expect(page.locator('[data-order]')).toHaveCount(0);
  await page.keyboard.press('Space');
  await expect(sandbox.chip('C')).toBeVisible();
});

test('Space plays, and does not press again the button that was last clicked', async ({ page, sandbox }) => {
  await sandbox.given(...THREE_ORDERS);
  await sandbox.button('Back').click();
  await expect(sandbox.timeline).toHaveValue('2');
  await page.keyboard.press('Space');
  await expect(sandbox.timeline).toHaveValue('3');
});

test('keys are left to a text field that has the focus', async ({ sandbox }) => {
  await sandbox.given(...THREE_ORDERS);
  await sandbox.command.pressSequentially('D: buy 100 @ 9.99');
  await sandbox.command.press('ArrowLeft');
  await sandbox.command.press('Home');
  await sandbox.command.press('Enter');
  await expect(sandbox.chip('D')).toBeVisible();
  await expect(sandbox.chip('C')).toBeVisible();
});

test('Clear book asks nothing, and can be undone', async ({ page, sandbox }) => {
  await sandbox.given(...THREE_ORDERS);
  await sandbox.clear();
  await expect(page.locator('[data-order]')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(page.locator('[data-order]')).toHaveCount(3);
});

test('a long paste can be skipped', async ({ sandbox }) => {
  await sandbox.clear();
  await sandbox.setSpeed(0.25);
  await sandbox.type('buy 100 @ 10.00\n'.repeat(200));
  await sandbox.button('Skip to the end').click();
  await expect(sandbox.timeline).toHaveValue('200');
});

test('a very long run of beats can be skipped', async ({ sandbox }) => {
  await sandbox.given(
    'latency 1ms',
    'quote - x 10.04',
    'S: sell 100 peg midpoint',
    'B: buy 100 @ 10.00 discretion 10.03',
  );
  await sandbox.setSpeed(0.25);
  await sandbox.type('wait 5s');
  await sandbox.button('Skip to the end').click();
  await expect(sandbox.log).toContainText('folded away');
  expect(await sandbox.log.getByRole('listitem').count()).toBeLessThan(20);
  await sandbox.setSpeed(8);
  await sandbox.playedOut();
  await expect(sandbox.log).toContainText('1,000th time');
  await expect(sandbox.button('Skip to the end')).toHaveCount(0);
});

test('a step back into the past does not resize the ladder', async ({ page, sandbox }) => {
  const book = page.getByRole('region', { name: 'Order book' });
  const before = await book.boundingBox();
  await sandbox.button('Back').click();
  await expect(page.getByText('You are in the past.')).toBeVisible();
  expect(await book.boundingBox()).toEqual(before);
});
