import { expect } from '@playwright/test';
import { test, type Sandbox } from './support/sandbox.ts';

async function switchTo(sandbox: Sandbox, choice: string | RegExp) {
  await sandbox.button(/^\w+ rules, /).click();
  await sandbox.dialog.getByRole('button', { name: choice }).click();
  await sandbox.page.keyboard.press('Escape');
}

test('another edition replays the same orders, and nothing is lost on the way back', async ({ sandbox }) => {
  await sandbox.given('quote 10.98 x 11.05', 'A: buy 500 @ 11.00 discretion 11.03', 'expect no ioc');
  const lines = await sandbox.recordedLines();
  await expect(sandbox.log).not.toContainText('Discretionary IOC');
  await switchTo(sandbox, /^July 2021/);
  await expect(sandbox.log).toContainText('Discretionary IOC');
  await expect(sandbox.page.getByText('1 line does not hold in July 2021')).toBeVisible();
  await switchTo(sandbox, /^May 2024/);
  await expect(sandbox.button('Show lines')).toBeHidden();
  expect(await sandbox.recordedLines()).toEqual(lines);
});

test('the Trade Now instruction is sent from the chip, and means nothing later', async ({ sandbox }) => {
  await sandbox.given(
    'rules 2021-06',
    'quote 9.90 x 10.10',
    'A: buy 100 @ 10.00 hidden via ouch',
    'P: sell 100 @ 10.00 post-only',
  );
  await sandbox.chip('A').click();
  await sandbox.button('Send Trade Now instruction').click();
  await expect(sandbox.chip('P')).toBeHidden();
  await sandbox.playedOut();
  await switchTo(sandbox, /^May 2024/);
  await expect(sandbox.chip('P')).toBeVisible();
  await sandbox.button('Show lines').click();
  await expect(sandbox.dialog.locator('.remarked')).toHaveText(
    /^trade-now A.*no Trade Now instruction in May 2024/,
  );
});

test('under Nasdaq nothing says PSX, and a typed line switches back', async ({ sandbox, page }) => {
  await expect(sandbox.log).toContainText('PSX');
  await switchTo(sandbox, /^Nasdaq$/);
  await expect(page.locator('body')).not.toContainText('PSX');
  await sandbox.type('venue psx');
  await expect(sandbox.log).toContainText('PSX');
});
