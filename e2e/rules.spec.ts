import { expect } from '@playwright/test';
import { violationsOn } from './support/axe.ts';
import { test } from './support/sandbox.ts';

test('the rules can be searched by words, citation and filing', async ({ page }) => {
  await page.goto('./#/rules');
  const search = page.getByRole('searchbox', { name: 'Search the rules' });
  const found = page.getByRole('navigation', { name: 'Rules' }).getByRole('link', { name: /^[A-Z]+-\d/ });
  await search.fill('SR-Phlx-2024-22');
  await expect(found).toContainText(['NOW-2', 'OLD-1']);
  await search.fill('3301B(e)');
  await page.getByRole('button', { name: 'Published' }).click();
  await expect(found).toHaveText([/MIN-2/, /MIN-4/]);
  await search.fill('reserve refresh');
  await search.press('Enter');
  await expect(page.getByRole('article')).toContainText('Refreshing from reserve');
  await search.fill('zebra');
  await expect(page.getByText('No rule matches')).toBeVisible();
});

test('a citation leads to its rule, and Back to the same book and beat', async ({ page, sandbox }) => {
  await sandbox.given(
    'venue nasdaq',
    'quote 10.98 x 11.05',
    'A: buy 500 @ 11.00 discretion 11.03',
    'S: sell 200 @ 11.03',
  );
  await sandbox.timeline.fill('2');
  await expect(sandbox.currentBeat).toContainText('DISC-2');
  await sandbox.currentBeat.getByRole('button', { name: /DISC-2/ }).click();
  await sandbox.dialog.getByRole('link', { name: /DISC-2/ }).click();
  const rule = page.getByRole('article');
  await expect(rule).toContainText('Nasdaq Rule 4703(g)');
  await expect(rule).toContainText('SR-NASDAQ-2021-075');
  await expect(rule.getByRole('link', { name: 'OLD-3' })).toBeVisible();
  await page.goBack();
  await expect(sandbox.currentBeat).toContainText('DISC-2');
  await expect(sandbox.timeline).toHaveValue('2');
  await expect(sandbox.chip('A')).toContainText('500');
});

test("a rule's scenario plays there, and goes on to the sandbox", async ({ page, sandbox }) => {
  await page.goto('./#/rules/MATCH-4');
  const scenario = page.getByRole('region', { name: 'Scenario' });
  await scenario.getByRole('button', { name: 'Play' }).click();
  await expect(sandbox.chip('S')).toBeVisible();
  await sandbox.playedOut();
  await expect(scenario.getByRole('button', { name: /MATCH-4/ })).toBeVisible();
  await sandbox.button('Open in sandbox').click();
  await expect(sandbox.currentBeat).toContainText('MATCH-4');
});

for (const path of ['', '/ROUTE-5', '/glossary', '/not-modelled']) {
  test(`#/rules${path} meets WCAG 2.2 AA`, async ({ page }) => {
    await page.goto(`./#/rules${path}`);
    await expect(page.getByRole('article').getByRole('heading', { level: 2 })).toBeVisible();
    await expect(page.getByText('Loading…')).toBeHidden();
    expect(await violationsOn(page)).toEqual([]);
  });
}
