import { expect } from '@playwright/test';
import { test } from './support/sandbox.ts';

test('a chip tells its place in line and why it has not traded, and can be cancelled', async ({
  sandbox,
}) => {
  await sandbox.given('H: buy 200 @ 10.00 hidden', 'A: buy 300 @ 10.00', 'S: sell 100 @ 10.04');
  await sandbox.chip('H').click();
  await expect(sandbox.inspector).toContainText(/Why has it not traded\?.*10\.04/);
  await expect(sandbox.inspector).toContainText(/Place in line\s*2 of 2\s*Shares ahead\s*300/);
  await sandbox.dialog.getByRole('button', { name: 'Cancel order' }).click();
  await expect(sandbox.chip('H')).toHaveCount(0);
  await expect(sandbox.inspector).toContainText('How did it end?');
});

test('a finished order shows its fills as taker and as maker', async ({ sandbox }) => {
  await sandbox.given('S: sell 100 @ 10.00', 'A: buy 300 @ 10.01', 'T: sell 200 @ 10.01');
  await sandbox.inspector.getByRole('combobox').selectOption('A');
  await sandbox.button('Fills (2)').click();
  await expect(sandbox.inspector.locator('tbody tr')).toHaveText([/10010\.00Staker$/, /20010\.01Tmaker$/]);
  await sandbox.button('History').click();
  await sandbox.inspector
    .getByRole('button', { name: /^Go to beat/ })
    .first()
    .click();
  await expect(sandbox.timeline).toHaveValue('2');
});

test('the public view tells nothing that the market cannot see', async ({ page, sandbox }) => {
  await sandbox.given(
    'Secret: buy 700 @ 10.99 hidden',
    'latency 1ms',
    'A: buy 500 @ 11.00 discretion 11.04',
    'S: sell 200 @ 11.03',
  );
  await sandbox.inspector.getByRole('combobox').selectOption('Secret');
  await expect(sandbox.button('Let it land')).toBeVisible();
  await expect(sandbox.log).toContainText('Secret');

  await sandbox.button('Public view').click();
  await expect(sandbox.button('Let it land')).toHaveCount(0);
  await expect(sandbox.log).not.toContainText(/Secret|700|IOC|range|11\.04/);
  await expect(sandbox.log).toContainText('11.03');
  await expect(page.getByRole('main')).not.toContainText('Secret');
});
