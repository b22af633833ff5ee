import { expect, type Page } from '@playwright/test';
import { quizHash } from '../src/practice/link.ts';
import { writeLink } from '../src/scenario/link.ts';
import { violationsOn } from './support/axe.ts';
import { drop, QUOTES } from './support/data.ts';
import { test } from './support/sandbox.ts';

const RACE = ['latency 1ms', 'A: buy 500 @ 11.00 discretion 11.03', 'S: sell 200 @ 11.03'];
const LESSON = `lesson Each kind of step
B: buy 100 @ 10.00
ask S sells 100 at 10.00. Who buys?
point B
right B does.
  if trade B S 100 @ 10.00
  because The prices meet.
wrong Nobody does.
  if no trade
  because A limit includes its own price.
S: sell 100 @ 10.00
challenge Rest a bid for 100 at 9.99.
goal resting buy 100 @ 9.99
hint Use the ticket.
solution buy 100 @ 9.99`;

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** Checks the page as it stands, in both themes. */
async function expectAccessible(page: Page): Promise<void> {
  await expect(page.getByText('Loading…')).toHaveCount(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    expect.soft(await violationsOn(page), `in the ${colorScheme} theme`).toEqual([]);
  }
}

test.use({ reducedMotion: 'reduce' });
test.describe.configure({ timeout: 120_000 });

test('the sandbox, with the inspector open and an error showing', async ({ page, sandbox }) => {
  await sandbox.inspector.getByRole('combobox').selectOption({ index: 1 });
  await sandbox.type('biy 100');
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
});

test('a race, presented, and then as a table', async ({ page, sandbox }) => {
  await sandbox.given(...RACE);
  await sandbox.button('Present').click();
  await expectAccessible(page);
  await sandbox.button('Table').click();
  await expect(page.getByRole('table')).toBeVisible();
  await expectAccessible(page);
});

for (const name of ['Examples', 'Share', 'About']) {
  test(`the ${name} dialog`, async ({ page, sandbox }) => {
    await sandbox.button(name).click();
    await expect(sandbox.dialog).toBeVisible();
    await expectAccessible(page);
  });
}

for (const [view, address, sign] of [
  ['Market', '#/market', 'main input[type=range]'],
  ['Learn', '#/learn', 'main a'],
  ['Practice', '#/practice', 'main input'],
  ['Compare', '#/compare', '[data-order]'],
  ['Rules', '#/rules', 'main h3'],
  ['Write', '#/write', '[role=textbox]'],
  ['an embedded scenario', `#/embed/${writeLink({ text: RACE.join('\n') })}`, '.ladder svg'],
  ['a damaged link', '#/open/v1.0.cut', '[role=alert]'],
] as const) {
  test(view, async ({ page }) => {
    await page.goto(`./${address}`);
    await expect(page.locator(sign).first()).toBeVisible();
    await expectAccessible(page);
  });
}

test('Market, with data picked and a fault showing, and a file being asked for', async ({
  page,
  sandbox,
}) => {
  await sandbox.type('replay q.csv');
  await expect(sandbox.dialog).toBeVisible();
  await expectAccessible(page);
  await sandbox.button('Close').click();
  await expect(sandbox.dialog).toHaveCount(0);
  await drop(page, { 'early.csv': QUOTES.replaceAll('10:00:', '08:00:') });
  await expect(page.getByRole('radiogroup')).toBeVisible();
  await drop(page, { 'bad.csv': 'a,b,c' });
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
});

test('a lesson, at a wrong answer and at a challenge', async ({ page }) => {
  await page.goto(`./#/open/${writeLink({ text: LESSON, beat: 0 })}`);
  await button(page, /Nobody does/).click();
  await expect(page.getByText('Not quite:').first()).toBeVisible();
  await expectAccessible(page);
  await button(page, /^Step 2 of 2/).click();
  await expect(page.getByLabel('Shares', { exact: true })).toBeEnabled();
  await expectAccessible(page);
});

test('a practice question with its answer', async ({ page }) => {
  await page.goto(quizHash({ seed: 1, topics: ['discretion'], length: 5 }));
  await button(page, 'Show the answer').click();
  await expect(button(page, 'Replay')).toBeVisible({ timeout: 30_000 });
  await expectAccessible(page);
});

test('the sandbox on a phone', async ({ page, sandbox }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await expect(sandbox.chip('A')).toBeVisible();
  await expectAccessible(page);
});
