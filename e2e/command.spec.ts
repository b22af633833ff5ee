import { expect } from '@playwright/test';
import { test } from './support/sandbox.ts';

test.beforeEach(({ sandbox }) => sandbox.clear());

test('a line that cannot be read is kept, with its place and cause, and changes nothing', async ({
  page,
  sandbox,
}) => {
  await sandbox.type('A: buy 100 @ 10.00 discreton 10.03');
  await expect(page.getByRole('alert')).toContainText(/Line 1, column 20:.*did you mean .?discretion/i);
  await expect(sandbox.command).toHaveValue('A: buy 100 @ 10.00 discreton 10.03');
  await expect(page.locator('mark')).toHaveText('discreton');
  await expect(sandbox.timeline).toHaveAttribute('max', '0');

  await sandbox.type('A: buy 100 @ 10.00 discretion 10.03');
  await expect(sandbox.chip('A')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('lines typed faster than they play all run, in order', async ({ page, sandbox }) => {
  const lines = Array.from({ length: 12 }, (_, index) => `Q${index}: buy 100 @ 10.0${index % 4}`);
  await sandbox.setSpeed(0.25);
  await sandbox.command.click();
  await page.keyboard.type(lines.map((line) => `${line}\n`).join(''));
  await expect(sandbox.command).toHaveValue('');
  await expect(page.getByRole('listbox')).toHaveCount(0);
  expect((await sandbox.recordedLines()).filter((line) => line.startsWith('Q'))).toEqual(lines);
});

test('Enter runs what is typed, though a completion is on offer', async ({ page, sandbox }) => {
  await sandbox.type('AB: buy 100 @ 10.00\nA: buy 100 @ 10.01');
  await sandbox.playedOut();
  await sandbox.command.pressSequentially('cancel A');
  await expect(page.getByRole('listbox').getByRole('option', { name: /^AB/ })).toBeVisible();
  await sandbox.command.press('Enter');
  await expect(sandbox.chip('A')).toHaveCount(0);
  await expect(sandbox.chip('AB')).toBeVisible();
});

test('a completion is accepted by Tab, by a click, or by an arrow and Enter', async ({ page, sandbox }) => {
  await sandbox.command.pressSequentially('bu');
  await page.getByRole('listbox').getByRole('option', { name: /^buy/ }).waitFor();
  await sandbox.command.press('Tab');
  await sandbox.command.pressSequentially('100 pe');
  await page.getByRole('listbox').getByRole('option', { name: /^peg/ }).click();
  await page.keyboard.type('mi');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(sandbox.command).toHaveValue('buy 100 peg midpoint ');
});

test('the up arrow recalls earlier lines', async ({ sandbox }) => {
  await sandbox.type('wait 1s');
  await sandbox.type('wait 2s');
  await sandbox.command.press('ArrowUp');
  await sandbox.command.press('ArrowUp');
  await expect(sandbox.command).toHaveValue('wait 1s');
});

test('several lines run together or not at all', async ({ page, sandbox }) => {
  await sandbox.type('A: buy 100 @ 10.00\ncancel Z');
  await expect(page.getByRole('alert')).toContainText('Line 2, column 8');
  await expect(sandbox.timeline).toHaveAttribute('max', '0');
});
