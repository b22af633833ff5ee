import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { test } from './support/sandbox.ts';

test('a saved scenario opens as the same book', async ({ page, sandbox }) => {
  await sandbox.clear();
  await sandbox.fillTicket('Buy', 400, '10.02');
  await sandbox.button('Buy 400 at 10.02').click();
  await expect(sandbox.chip('A')).toBeVisible();
  const saving = page.waitForEvent('download');
  await sandbox.button('Save').click();
  const download = await saving;
  expect(download.suggestedFilename()).toBe('scenario.book');

  await sandbox.clear();
  await sandbox.openFile(await readFile(await download.path()));
  await expect(sandbox.chip('A')).toContainText('400');
});

test('a file of several scenarios asks which to open', async ({ sandbox }) => {
  await sandbox.openFile('scenario One\nX: buy 100 @ 10\nscenario <b>Two</b>\nY: sell 100 @ 11\n');
  await sandbox.button('<b>Two</b>').click();
  await expect(sandbox.chip('Y')).toBeVisible();
  await expect(sandbox.chip('X')).toHaveCount(0);
});

test('a file with faults lists them, and leaves the book as it was', async ({ sandbox }) => {
  await sandbox.given('Kept: buy 100 @ 10.00');
  await sandbox.openFile('X: buy 100 @ 10\r\nY: sell 100 @ 11 hiden\r\ncancel Z\r\n');
  await expect(sandbox.dialog.getByRole('listitem')).toContainText(['Line 2, column 18', 'Line 3, column 8']);
  await sandbox.button('Close').click();
  await expect(sandbox.chip('Kept')).toBeVisible();
});

test('a file can be dropped on the page', async ({ page, sandbox }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Dropped: sell 100 @ 11.00'], 'dropped.book'));
    return transfer;
  });
  await sandbox.log.dispatchEvent('drop', { dataTransfer });
  await expect(sandbox.chip('Dropped')).toBeVisible();
});
