import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test } from './support/sandbox.ts';

async function violations(page: Page): Promise<string[]> {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const results = await new AxeBuilder({ page }).withTags(tags).analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test('the sandbox meets WCAG 2.2 AA, with the inspector open and an error showing', async ({
  page,
  sandbox,
}) => {
  await sandbox.inspector.getByRole('combobox').selectOption({ index: 1 });
  await sandbox.type('biy 100');
  await expect(page.getByRole('alert')).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test('so does the list of examples', async ({ page, sandbox }) => {
  await sandbox.button('Examples').click();
  await expect(sandbox.dialog.getByRole('region').first()).toBeVisible();
  expect(await violations(page)).toEqual([]);
});
