import { expect, type Page } from '@playwright/test';
import { drop, QUOTES } from './data.ts';
import { Sandbox } from './sandbox.ts';

/** Uses each view far enough to need its own code, its texts and its worker. */
export async function useEveryView(page: Page): Promise<void> {
  const sandbox = new Sandbox(page);
  const main = page.getByRole('main');
  const uses: Record<string, () => Promise<void>> = {
    async Sandbox() {
      await sandbox.button('Share').click();
      await expect(sandbox.dialog.getByRole('textbox')).toHaveValue(/#\/open\/v1/);
      await sandbox.button('Export').click();
      for (const format of ['PNG', 'HTML']) {
        await sandbox.button(`Save ${format}`).click();
        await expect(sandbox.dialog.getByRole('status')).toContainText(`.${format.toLowerCase()}`);
      }
      await sandbox.button('Close').click();
    },
    async Market() {
      await sandbox.button(/^Generated ITCH/).click();
      await expect(main).toContainText('replay generated-orders.itch symbol DEMO');
      await drop(page, { 'q.csv': QUOTES });
      await expect(main).toContainText('replay q.csv');
      await sandbox.button('Start the replay').click();
      await sandbox.playedOut();
      await expect(sandbox.log).toContainText('10.06');
      await sandbox.type('replay generated-quotes.csv');
      await expect(main).toContainText('generated Quotes CSV sample');
    },
    async Learn() {
      await main.locator('a[href^="#/learn/"]').first().click();
      await expect(main.getByText('BUYERS').first()).toBeVisible();
    },
    async Practice() {
      await page.getByLabel('Quiz number').fill('2024');
      await sandbox.button('Start').click();
      await expect(
        main.getByRole('region', { name: 'Question' }).getByRole('group').getByRole('button').nth(1),
      ).toBeVisible();
    },
    async Compare() {
      await page.evaluate(() => (location.hash = '#/compare/sized-ioc'));
      await sandbox.button(/Go to first parting/).click();
      await expect(main).toContainText('They part here');
    },
    Rules: () => expect(main).toContainText('DISC-3'),
    async Write() {
      // By its own key, since on taking the focus the editor may undo the selection that `fill` makes.
      await main.getByRole('textbox', { name: 'Lesson or scenario text' }).press('ControlOrMeta+a');
      await page.keyboard.insertText('buy 100 @ 10\nsell 100 @ 10\nexpect no trade');
      await expect(main).toContainText('Expected no trade');
    },
  };
  for (const link of await page.getByRole('navigation', { name: 'Views' }).getByRole('link').all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await uses[await link.innerText()]?.();
    await expect(page.getByText(/^Loading…|could not be shown|could not do that/)).toHaveCount(0);
  }
}
