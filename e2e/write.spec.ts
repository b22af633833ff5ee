import { readFileSync } from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import { violationsOn } from './support/axe.ts';
import { test } from './support/sandbox.ts';

const textOf = (page: Page): Locator => page.getByRole('textbox', { name: 'Lesson or scenario text' });
const checkOf = (page: Page): Locator => page.getByRole('region', { name: 'Check' });
const bookOf = (page: Page): Locator => page.getByRole('region', { name: 'The book at the cursor' });

async function write(page: Page, ...lines: string[]): Promise<void> {
  await page.goto('./#/write');
  await textOf(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(lines.join('\n'));
}

async function drop(page: Page, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([contents], 'dropped.book'));
    return transfer;
  }, text);
  await textOf(page).dispatchEvent('drop', { dataTransfer });
}

test('errors show in place and in a list, and completion mends one', async ({ page, sandbox }) => {
  await write(page, 'S: sell 200 @ 11.03', 'A: buy 500 @ 11.00 discreton 11.03', 'expect no trade');
  const marked = page.locator('.cm-lintRange-error');
  await expect(marked).toHaveText('discreton');
  await sandbox.button(/^Line 2 .*did you mean discretion/).click();

  for (let left = 'discreton'.length; left > 0; left--) await page.keyboard.press('Delete');
  await page.keyboard.type('disc');
  await page.getByRole('option', { name: /^discretion/ }).click();
  await expect(checkOf(page)).toContainText('Line 3 Expected no trade, but the command made trade A S 200');
  await expect(marked).toHaveText('expect no trade');

  await page.keyboard.press('Tab');
  await expect(sandbox.button(/^Line 3/)).toBeFocused();
});

test('the ladder follows the cursor through several scenarios and a broken line', async ({
  page,
  sandbox,
}) => {
  await write(page, 'A: buy 100 @ 11.00', 'B: buy 200 @ 10.99', 'scenario Two', 'S: sell 300 @ 12.00', 'bye');
  await expect(bookOf(page)).toContainText('S posts an offer for 300 at 12.00');
  await expect(sandbox.chip('A')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Home');
  await expect(bookOf(page)).toContainText('A posts a bid for 100 at 11.00');
  await expect(sandbox.chip('B')).toHaveCount(0);
  await page.keyboard.press('ArrowDown');
  await expect(sandbox.chip('B')).toBeVisible();
});

test('a dropped file opens with its errors, and no draft is lost', async ({ page, sandbox, context }) => {
  await write(page, 'scenario Mine');
  await drop(page, 'scenario Dropped\nbye 100');
  await expect(checkOf(page)).toContainText('Line 2 Unknown word "bye"');
  await expect(textOf(page)).not.toContainText('Mine');
  await drop(page, 'GIF89a\0\0\0');
  await expect(page.getByRole('alert')).toContainText('dropped.book could not be opened');
  await sandbox.button('Undo').click();
  await expect(textOf(page)).toHaveText('scenario Mine');

  const other = await context.newPage();
  await other.goto('./#/write');
  await expect(textOf(other)).toHaveText('scenario Mine');
  await write(page, 'scenario Left');
  await write(other, 'scenario Right');
  await expect(textOf(other)).toHaveText('scenario Right');
  await page.reload();
  await expect(textOf(page)).toHaveText('scenario Left');
  await other.getByRole('button', { name: 'Drafts' }).click();
  await expect(other.getByRole('dialog').locator('li b')).toHaveText(['Right', 'Left', 'Dropped']);
});

test('a lesson is begun with clicks on the ladder, and its words complete', async ({ page, sandbox }) => {
  await write(page, 'scenario My scenario', 'A: buy 100 @ 11.00');
  await expect(bookOf(page)).toContainText('A posts a bid for 100 at 11.00');
  const { x, y } = await sandbox.centreOf('A');
  await page.mouse.click(x + 200, y);
  await page.keyboard.type('40');
  await sandbox.button('Add a step').click();
  await expect(textOf(page)).toContainText(/^lesson My scenarioA: buy.*expect A resting 60 @ 11\.00$/);
  await expect(checkOf(page)).toContainText('This lesson is sound.');

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\n'.repeat(30));
  await page.keyboard.type('chal');
  await expect(page.getByRole('option', { name: /^challenge/ })).toBeInViewport();
});

test('a command typed at the end of the starter becomes a prediction', async ({ page, sandbox }) => {
  await page.goto('./#/write');
  await textOf(page).press('ControlOrMeta+End');
  await page.keyboard.insertText('U: sell 100 @ 11.00\n');
  await expect(checkOf(page)).toContainText('Press Step or Prediction');
  await sandbox.button('Add a prediction').click();
  await expect(textOf(page)).toContainText('right U sells 100 to A at 11.00.');
  await expect(checkOf(page)).toContainText('This lesson is sound.');
});

test('a picked file opens, and is saved as it was changed', async ({ page, sandbox }) => {
  await page.goto('./#/write');
  await expect(checkOf(page)).toContainText('This lesson is sound.');
  await sandbox.openFile('scenario Picked\r\nA: buy 100 @ 11.00\r\n');
  await expect(sandbox.chip('A')).toBeVisible();
  await expect(bookOf(page)).toContainText('A posts a bid for 100');
  await page.keyboard.type('cancel A');
  const download = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+s');
  const file = await download;
  expect(file.suggestedFilename()).toBe('picked.book');
  expect(readFileSync(await file.path(), 'utf8')).toBe(
    'format 1\nscenario Picked\nA: buy 100 @ 11.00\ncancel A',
  );
});

test('the line that is being typed stays in view as problems are listed', async ({ page, sandbox }) => {
  await write(page, ...Array<string>(40).fill('wait 1ms'), '');
  await page.keyboard.insertText('one\ntwo\nthree');
  await expect(sandbox.button(/^Line 43/)).toBeAttached();
  await expect(page.locator('.cm-activeLine')).toBeInViewport({ ratio: 0.9 });
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in the ${colorScheme} editor`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('./#/write');
    await textOf(page).press('ControlOrMeta+End');
    await page.keyboard.insertText('bye');
    await expect(checkOf(page)).toContainText('1 problem');
    expect(await violationsOn(page)).toEqual([]);
  });
}

test('what was done in the sandbox becomes a sound lesson', async ({ page, sandbox }) => {
  await sandbox.given('quote 10.98 x 11.05', 'A: buy 500 @ 11.00 discretion 11.03');
  await sandbox.type('S: sell 200 @ 11.03');
  await sandbox.playedOut();
  await sandbox.button('More').click();
  await sandbox.button(/^Make a lesson/).click();
  await expect(textOf(page)).toContainText('right A buys 200 from S at 11.03.');
  await expect(textOf(page)).toContainText('expect ioc A 200 @ 11.03');
  await expect(checkOf(page)).toContainText('This lesson is sound.');
  await sandbox.button('Preview').click();
  await expect(page.getByRole('main')).toContainText('A posts a bid for 500 at 11.00');
  await expect(textOf(page)).toHaveCount(0);
  await sandbox.button('Back to the text').click();
  await expect(textOf(page)).toBeFocused();
});

test('a lesson is written, and its link opens in a fresh browser', async ({ page, sandbox, browser }) => {
  await write(
    page,
    'scenario First in line',
    'A: buy 100 @ 11.00',
    'B: buy 100 @ 11.00',
    'S: sell 100 @ 11.00',
  );
  await sandbox.button('Add a prediction').click();
  await expect(textOf(page)).toContainText('right S sells 100 to A at 11.00.');
  await sandbox.button('Add a challenge').click();
  await expect(textOf(page)).toContainText('goal sold 100 at least 11.00');
  await page.keyboard.type('Be the one who sells.');
  await expect(textOf(page)).toContainText('challenge Be the one who sells.');
  await expect(checkOf(page)).toContainText('This lesson is sound.');

  await sandbox.button('Share').click();
  const link = await sandbox.dialog.getByRole('textbox', { name: 'Link' }).inputValue();
  const fresh = await browser.newContext();
  const learner = await fresh.newPage();
  await learner.goto(link);
  await expect(learner.getByRole('main')).toContainText('First in line');
  await learner.getByRole('button', { name: /S sells 100 to B/ }).click();
  await expect(learner.getByRole('main')).toContainText('B does not trade');
  await fresh.close();
});
