import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { MAX_FILE_BYTES, MAX_SCENARIOS_OFFERED } from '../src/text/limits.ts';
import { drop } from './support/data.ts';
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

test('a file of too many scenarios offers the first ones, and says so', async ({ sandbox }) => {
  const scenario = (_: unknown, index: number) => `scenario Case ${index + 1}\nN${index + 1}: buy 1 @ 10\n`;
  await sandbox.openFile(Array.from({ length: MAX_SCENARIOS_OFFERED + 1 }, scenario).join(''));
  await expect(sandbox.dialog).toContainText('Only the first 1,000 are offered');
  await expect(sandbox.dialog.getByText(/^Case \d+$/)).toHaveCount(MAX_SCENARIOS_OFFERED);
  await sandbox.button(`Case ${MAX_SCENARIOS_OFFERED}`).click();
  await expect(sandbox.chip(`N${MAX_SCENARIOS_OFFERED}`)).toBeVisible();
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

const FROM_WORD = '1.\tQuote $10.98 × $11.05\r\n2.\tA: Buy\u00A01,500@$11 Price–to–Display\r\n';
const CLEAN = ['quote 10.98 x 11.05', 'A: buy 1500 @ 11.00 price-to-display'];

test('lines from a word processor are the clean lines, pasted or saved as UTF-16', async ({ sandbox }) => {
  await sandbox.openFile(Buffer.from(`\uFEFF${FROM_WORD}`, 'utf16le'));
  await expect(sandbox.chip('A')).toContainText('1,500');
  expect(await sandbox.recordedLines()).toEqual(expect.arrayContaining(CLEAN));

  await sandbox.clear();
  await sandbox.type(FROM_WORD);
  await expect(sandbox.chip('A')).toContainText('1,500');
  expect(await sandbox.recordedLines()).toEqual(expect.arrayContaining(CLEAN));
});

test('the ticket takes 1,500 as shares, and asks about it as a price', async ({ page, sandbox }) => {
  await sandbox.clear();
  await sandbox.fillTicket('Buy', 1, '1,500');
  await expect(page.getByText('The comma in "1,500" is ambiguous').first()).toBeVisible();
  await page.getByLabel('Shares', { exact: true }).fill('1,500');
  await page.getByLabel('Limit', { exact: true }).fill('\u00A0$11');
  await sandbox.button('Buy 1,500 at 11.00').click();
  await expect(sandbox.chip('A')).toContainText('1,500');
});

test('a table from a spreadsheet, under a title, is taken for market data', async ({ page, sandbox }) => {
  await drop(page, { 'quotes.txt': 'Quotes for class\r\n;;\r\nTime;Bid;Ask\r\n10:00:00;10,00;10,05\r\n' });
  await sandbox.button('Start the replay').click();
  await expect(page.getByRole('group', { name: 'National best bid and offer' })).toContainText(
    /10\.00.*10\.05/s,
  );
});

test('a document, a newer format and a file past a limit are each refused by name', async ({ sandbox }) => {
  await sandbox.given('Kept: buy 100 @ 10.00');
  for (const [content, cause] of [
    ['PK\x03\x04\0\0word/document.xml', "word processor's document"],
    ['format 2\nnew words', 'in format 2'],
    ['a'.repeat(MAX_FILE_BYTES + 1), '5 MB'],
    ['a'.repeat(1_000_000), '100,000 characters'],
    ['market calm\nadvance 3000001', '3,000,000 commands'],
  ] as const) {
    await sandbox.openFile(content);
    await expect(sandbox.dialog).toContainText(cause);
    expect((await sandbox.dialog.innerText()).length).toBeLessThan(600);
    await sandbox.button('Close').click();
  }
  await expect(sandbox.chip('Kept')).toBeVisible();
});
