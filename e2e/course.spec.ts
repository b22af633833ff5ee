import { expect } from '@playwright/test';
import type { AskStep, ChallengeStep, Lesson } from '../src/scenario/lesson.ts';
import { Learner, LESSONS, test } from './support/learner.ts';

const PRIORITY = LESSONS.get('priority') as Lesson;

test('a learner finishes every lesson, solving each challenge on the ticket', async ({ page, learner }) => {
  test.setTimeout(LESSONS.size * 30_000);
  await page.goto('./#/learn');
  await page.getByRole('link', { name: /Start the course/ }).click();
  for (let taken = 1; taken <= LESSONS.size; taken++) {
    await learner.isAt(0);
    const id = page.url().split('/').at(-1) ?? '';
    const { steps } = LESSONS.get(id) as Lesson;
    await test.step(id, async () => {
      for (const [index, step] of steps.entries()) {
        await learner.isAt(index);
        await expect(page.locator('.lesson-text')).toHaveText(step.text);
        if (step.kind === 'ask')
          await learner.choices.nth(step.choices.findIndex(({ right }) => right)).click();
        if (step.kind === 'challenge') await learner.solve(step);
        await page.locator('.lesson-main', { hasText: index < steps.length - 1 ? 'Next' : 'Finish' }).click();
      }
      const full = /^(\d+) of \1$/;
      await expect(learner.card.getByRole('definition')).toHaveText([full, full]);
    });
    await learner.button(taken < LESSONS.size ? 'Next lesson' : 'Back to the course').click();
  }
  await expect(page.getByText(`${LESSONS.size} of ${LESSONS.size} done`)).toBeVisible();
  await expect(page.getByRole('link', { name: /Go on to Practice/ })).toBeVisible();
});

test('a prediction waits for its answer, and a wrong one is explained', async ({ page, learner }) => {
  const { choices, points } = PRIORITY.steps[await learner.open('priority', 'ask')] as AskStep;
  await expect(page.locator('.ring-pointed')).toHaveCount(points.length);
  await expect(learner.chip('B')).toHaveText('B 300');
  await expect(page.getByRole('group', { name: 'Playback' })).toHaveCount(0);

  const wrong = choices.findIndex(({ right }) => !right);
  await page.keyboard.press(String(wrong + 1));
  await expect(learner.choices.nth(wrong)).toContainText('Not quite');
  await expect(learner.choices.nth(wrong).getByText(choices[wrong]?.because ?? '?')).toBeVisible();
  await expect(learner.button('Next')).toBeFocused();
  await expect(learner.chip('B')).toHaveText('B 200');
  await learner.button('Replay').click();
  await expect(learner.chip('B')).toHaveText('B 300');
});

test('a challenge is failed on purpose, and then done by mouse', async ({ page, learner }) => {
  const { hints } = PRIORITY.steps[await learner.open('priority', 'challenge')] as ChallengeStep;
  await learner.chip('B').click();
  await expect(page.getByRole('dialog')).toContainText('you cannot change it');
  await page.keyboard.press('Escape');
  await learner.chip('Mine').click();
  await page.getByLabel('Open shares').fill('500');
  await learner.button('Modify').click();
  await learner.button('Let the market move').click();
  await expect(learner.card).toContainText('Not this time');
  await expect(
    page.getByRole('listitem').filter({ hasText: 'Keep your place' }).getByRole('img'),
  ).toHaveAccessibleName('Missed');

  await learner.button('Hint').click();
  await expect(page.getByRole('list', { name: 'Hints' })).toHaveText(`Hint 1. ${hints[0]}`);
  await learner.button('Try again').click();
  await expect(learner.chip('Mine')).toHaveText('Mine 300');
  await learner.button('Buy 100 at 10.00').click();
  await learner.button('Buy 100 at 10.00').click();
  await learner.button('Let the market move').click();
  await expect(learner.card).toContainText('Solved.');
  await expect(page.getByRole('img', { name: 'Missed' })).toHaveCount(0);
});

test('progress survives a reload, a second tab and a visit to the sandbox', async ({
  page,
  context,
  learner,
}) => {
  const index = await learner.open('priority', 'ask');
  const other = new Learner(await context.newPage());
  const last = await other.open('the-book', 'challenge');
  await other.button('Show the solution').click();
  await expect(other.card).toContainText('Sell 300 at 9.99.');
  await other.button('Finish').click();
  await expect(other.card).toContainText('done once you solve its challenge yourself');
  await other.button('Try the challenge').click();
  await other.isAt(last);
  await other.solve(LESSONS.get('the-book')?.steps[last] as ChallengeStep);
  await other.page.close();

  await learner.button('Open in sandbox').click();
  await expect(page.getByRole('combobox', { name: 'Command' })).toBeVisible();
  await expect(learner.chip('C')).toHaveText('C 200');
  await page.goBack();
  await learner.isAt(index);
  await page.reload();
  await learner.isAt(index);

  await page.getByRole('link', { name: 'Course' }).click();
  await expect(page.getByText(`1 of ${LESSONS.size} done`)).toBeVisible();
  await expect(page.getByRole('link', { name: /^Continue/ })).toContainText(PRIORITY.title);
  await learner.button('Clear my progress').click();
  await learner.button('Clear it').click();
  await expect(page.getByRole('link', { name: /Start the course/ })).toBeVisible();
});

test('a clicker marks a choice and answers with it', async ({ page, learner }) => {
  const index = await learner.open('priority', 'ask');
  await learner.button('Present').click();
  const right = (PRIORITY.steps[index] as AskStep).choices.findIndex((choice) => choice.right);
  for (let press = 0; press <= right; press++) await page.keyboard.press('b');
  await page.keyboard.press('PageDown');
  await expect(learner.choices.nth(right)).toContainText('Right:');
  await expect(learner.button('Replay')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await learner.isAt(index + 1);
});

test('presented, a lesson’s words grow to fill their card and no further', async ({ page, learner }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await learner.open('race', 'ask');
  const height = async () => (await page.locator('.lesson-badge').first().boundingBox())?.height ?? 0;
  const usual = await height();
  await learner.button('Present').click();
  await expect.poll(height).toBeGreaterThan(1.25 * usual);
  await learner.button(/^Step \d+ of \d+, a challenge/).click();
  for (const name of ['Hint', 'Another hint', 'Another hint']) await learner.button(name).click();
  for (const part of [page.locator('.lesson-text'), learner.button('Show the solution')])
    await expect(part).toBeInViewport({ ratio: 0.99 });
});

test('on a phone the book, the question and the way on are all in sight', async ({ page, learner }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await learner.open('priority', 'ask');
  for (const part of [learner.chip('B'), page.locator('.lesson-text'), learner.button('Back')])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('the course leads straight to a chapter, and to a lesson that came as a file', async ({
  page,
  learner,
}) => {
  await page.goto('./#/learn');
  await page.getByRole('navigation', { name: 'Chapters' }).getByRole('link', { name: 'Discretion' }).click();
  await expect(page.getByRole('heading', { name: 'The discretionary range' })).toBeVisible();
  await page.goBack();
  const chooser = page.waitForEvent('filechooser');
  await learner.button('Open a lesson file').click();
  const buffer = Buffer.from('lesson From a teacher\nsay A bids.\nA: buy 100 @ 10.00');
  await (await chooser).setFiles({ name: 'sent.book', mimeType: 'text/plain', buffer });
  await expect(page.getByRole('heading', { name: 'From a teacher' })).toBeVisible();
  await expect(learner.chip('A')).toHaveText('A 100');
});

test('an address that names no lesson leads back to the course', async ({ page }) => {
  await page.goto('./#/learn/no-such-lesson');
  await page.getByRole('link', { name: 'See all the lessons' }).click();
  await expect(page.getByRole('heading', { name: 'Learn the order book' })).toBeVisible();
});
