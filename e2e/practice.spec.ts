import { expect, test, type Locator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { questionOf } from '../src/practice/generate.ts';
import { quizHash, type Quiz } from '../src/practice/link.ts';
import type { Question } from '../src/practice/question.ts';
import { violationsOn } from './support/axe.ts';

const QUIZ: Quiz = { seed: 2024, topics: ['discretion', 'race'], length: 5 };
const QUESTIONS = [1, 2, 3, 4, 5].map((number) => questionOf(QUIZ.seed, QUIZ.topics, number));
const FIRST = QUESTIONS[0]!;

const wrongOf = ({ right, choices }: Question): number => (right + 1) % choices.length;
const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });
const choicesOf = (page: Page, { prompt }: Question): Locator =>
  page.getByRole('group', { name: prompt }).getByRole('button');
const verdictOf = (page: Page): Locator => page.getByRole('region', { name: 'Question' }).getByRole('status');

async function expectQuestion(page: Page, question: Question): Promise<void> {
  await expect(page.getByRole('heading', { name: `Question ${question.number} of 5` })).toBeVisible();
  await expect(choicesOf(page, question)).toContainText(question.choices.map(({ label }) => label));
}

test('a learner takes a quiz and saves it as CSV, and its link gives another the same questions', async ({
  page,
  browser,
}) => {
  await page.goto('#/practice');
  await button(page, 'Clear all').click();
  await expect(page.getByText('Pick at least one topic.')).toBeVisible();
  await page.getByRole('checkbox', { name: /^The race/ }).check();
  await page.getByRole('checkbox', { name: /^Discretion/ }).check();
  await button(page, '5').click();
  await page.getByLabel('Quiz number').fill('2024');
  await button(page, 'Start').click();

  for (const question of QUESTIONS) {
    await expectQuestion(page, question);
    const choice = question.number === 2 ? wrongOf(question) : question.right;
    await choicesOf(page, question).nth(choice).click();
    await expect(verdictOf(page)).toContainText(question.number === 2 ? 'Not quite' : 'Right.');
    await expect(verdictOf(page)).toContainText(question.choices[choice]!.because);
    await button(page, question.number < 5 ? 'Next question' : 'See results').click();
  }
  await expect(page.getByRole('heading', { name: '4 of 5 right' })).toBeVisible();

  await page.getByLabel('Your name').fill('=SUM(A1)');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as CSV').click()]);
  expect(download.suggestedFilename()).toBe('glassbook-quiz-2024.csv');
  const { data } = Papa.parse<Record<string, string>>(await readFile(await download.path(), 'utf8'), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data.map((row) => [row['Name'], row['Question'], row['Right answer'], row['Score']])).toEqual(
    QUESTIONS.map(({ number, prompt, choices, right }) => [
      "'=SUM(A1)",
      prompt,
      choices[right]!.label,
      number === 2 ? '0' : '1',
    ]),
  );

  await button(page, 'Share quiz').click();
  const link = await page.getByLabel('Quiz link').inputValue();
  const context = await browser.newContext({ serviceWorkers: 'block' });
  const other = await context.newPage();
  await other.goto(link);
  for (const question of QUESTIONS) {
    await expectQuestion(other, question);
    await button(other, 'Show the answer').click();
    await other.keyboard.press('Enter');
  }
  await expect(other.getByRole('heading', { name: '0 of 5 right' })).toBeVisible();
  await context.close();
});

test('an answer given by keyboard plays on the ladder, goes to the sandbox and is still there after a reload', async ({
  page,
}) => {
  await page.goto(quizHash(QUIZ));
  await expectQuestion(page, FIRST);
  await expect(button(page, 'Open in sandbox')).toBeDisabled();
  await page.keyboard.press(String(FIRST.right + 1));
  await expect(button(page, 'Next question')).toBeFocused();
  await page.keyboard.press(String(wrongOf(FIRST) + 1));
  await expect(verdictOf(page)).toContainText(FIRST.choices[wrongOf(FIRST)]!.because);
  await expect(button(page, 'Replay')).toBeVisible({ timeout: 30_000 });
  const beat = await page.getByText(/^Beat (\d+) of \1$/).innerText();

  await button(page, 'Open in sandbox').click();
  await expect(page).toHaveURL(/#\/sandbox/);
  await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveAttribute('aria-valuetext', beat);
  await page.goBack();
  await page.reload();
  await expect(page.getByText('1 of 1 right')).toBeVisible();
});

test('a clicker runs an endless quiz while presenting', async ({ page }) => {
  await page.goto(quizHash({ ...QUIZ, length: null }));
  await expect(choicesOf(page, FIRST).first()).toBeVisible();
  await button(page, 'Present').click();
  for (let press = 0; press <= FIRST.right; press++) await page.keyboard.press('b');
  await page.keyboard.press('PageDown');
  await expect(verdictOf(page)).toContainText('Right.');
  for (let number = 2; number <= 6; number++) {
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('heading', { name: `Question ${number}`, exact: true })).toBeVisible();
    await page.keyboard.press('Space');
    await expect(verdictOf(page)).toContainText('Answer:');
    await expect(verdictOf(page)).toBeInViewport({ ratio: 0.99 });
  }
  await page.keyboard.press('PageUp');
  await expect(page.getByRole('heading', { name: 'Question 5' })).toBeVisible();
});

test('a double click on Next question does not give the next answer away', async ({ page }) => {
  await page.goto(quizHash(QUIZ));
  await choicesOf(page, FIRST).first().click();
  await button(page, 'Next question').dblclick({ delay: 150 });
  await expectQuestion(page, QUESTIONS[1]!);
  await expect(verdictOf(page)).toBeEmpty();
});

test('a damaged link says so, and asks nothing', async ({ page }) => {
  await page.goto(quizHash(QUIZ).replace('2024', '2025'));
  await expect(page.getByRole('alert')).toContainText('cut off or damaged');
  await expect(page.getByRole('region', { name: 'Question' })).toHaveCount(0);
});

for (const [screen, options] of [
  ['a laptop, in the light theme', { colorScheme: 'light' }],
  [
    'a phone, in the dark theme',
    { colorScheme: 'dark', viewport: { width: 360, height: 740 }, hasTouch: true },
  ],
] as const) {
  test.describe(`on ${screen}`, () => {
    test.use({ ...options, reducedMotion: 'reduce' });

    test('every page fits and meets WCAG 2.2 AA, and the verdict shows with the ladder', async ({ page }) => {
      test.slow();
      async function expectSound(): Promise<void> {
        expect(await violationsOn(page)).toEqual([]);
        expect(
          await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
        ).toBeLessThanOrEqual(0);
      }
      await page.goto('#/practice');
      await expect(button(page, 'Start')).toBeVisible();
      await expectSound();
      await page.goto(quizHash(QUIZ));
      await choicesOf(page, FIRST).nth(wrongOf(FIRST)).click();
      await expect(verdictOf(page)).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator('.ladder')).toBeInViewport({ ratio: 0.99 });
      await expect(button(page, 'Replay')).toBeVisible({ timeout: 30_000 });
      await expectSound();
      await button(page, 'Results').click();
      await expect(button(page, 'Save as CSV')).toBeVisible();
      await expectSound();
    });
  });
}
