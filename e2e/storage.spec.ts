import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import { writeLink } from '../src/scenario/link.ts';
import { drop, QUOTES } from './support/data.ts';
import { Learner } from './support/learner.ts';
import { Sandbox, test } from './support/sandbox.ts';

type Entries = Record<string, unknown>;

/** Frozen: every later release must open it. A new format gets a new file. */
const FORMAT_1 = JSON.parse(
  readFileSync(new URL('../src/ui/storage/samples/format-1.json', import.meta.url), 'utf8'),
) as Record<'localStorage' | 'sessionStorage', Entries>;
const QUIZ = './#/practice?v=1&seed=2024&topics=discretion&length=5&check=lge2';

const news = (page: Page): Locator => page.getByRole('region', { name: 'Your book' });
const trouble = (page: Page): Locator => page.getByRole('region', { name: 'Saving' });
const editor = (page: Page): Locator => page.getByRole('textbox', { name: 'Lesson or scenario text' });
const shared = (page: Page): Promise<Record<string, string>> => page.evaluate(() => ({ ...localStorage }));
const saved = (page: Page, words: string): Promise<void> =>
  expect.poll(async () => Object.values(await shared(page)).join()).toContain(words);

async function place(sandbox: Sandbox, name: string, order = 'buy 100 @ 11.01'): Promise<void> {
  await sandbox.type(`${name}: ${order}`);
  await expect(sandbox.chip(name)).toBeVisible();
}

async function write(page: Page, text: string): Promise<void> {
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  await page.keyboard.insertText(text);
}

async function newTab(page: Page, address = './#/sandbox'): Promise<Sandbox> {
  const tab = await page.context().newPage();
  await tab.goto(address);
  return new Sandbox(tab);
}

async function download(sandbox: Sandbox, button: string): Promise<string> {
  const [file] = await Promise.all([sandbox.page.waitForEvent('download'), sandbox.button(button).click()]);
  return readFileSync(await file.path(), 'utf8');
}

/** Fills the browser's storage from a page of the same site that is not the app. */
async function seed(page: Page, areas: Partial<typeof FORMAT_1>): Promise<void> {
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto('./blank');
  await page.evaluate((given) => {
    for (const area of ['localStorage', 'sessionStorage'] as const) {
      window[area].clear();
      for (const [key, value] of Object.entries(given[area] ?? {}))
        window[area].setItem(key, typeof value === 'string' ? value : JSON.stringify(value));
    }
  }, areas);
}

async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).include('.storage-trouble').analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
}

test('the book comes back after a reload and a closed tab, and the first book is a click away', async ({
  page,
  sandbox,
}) => {
  await page.reload();
  await expect(sandbox.button('Sell 200 at 11.03')).toBeVisible();
  await expect(news(page)).toHaveCount(0);
  await place(sandbox, 'Mine');
  await saved(page, 'Mine');
  await page.reload();
  await expect(sandbox.chip('Mine')).toBeVisible();
  await sandbox.timeline.fill('4');
  await saved(page, '"beat":4,');
  await page.close();

  const next = await newTab(page);
  await expect(next.timeline).toHaveValue('4');
  await expect(news(next.page)).toContainText('as you left it');
  await next.button('Start again').click();
  await expect(next.button('Sell 200 at 11.03')).toBeVisible();
  await next.button('Bring yours back').click();
  await expect(next.timeline).toHaveValue('4');
  expect(await next.recordedLines()).toContain('Mine: buy 100 @ 11.01');
});

test('a race goes on after a reload', async ({ page, sandbox }) => {
  for (const label of ['Sell 200 at 11.03', 'Race it']) {
    await sandbox.button(label).click();
    await expect(sandbox.button(label)).toHaveCount(0);
    await sandbox.playedOut();
  }
  await page.reload();
  await sandbox.button('Let it land').click();
  await expect(sandbox.log).toContainText('buys 200 from S at 11.03');
});

test('clearing, an example, a file and a link can each be undone, even after a reload', async ({
  page,
  sandbox,
}) => {
  await place(sandbox, 'Mine');
  const changes = [
    () => sandbox.clear(),
    async () => {
      await sandbox.button('Examples').click();
      await sandbox.dialog.locator('.choices button').first().click();
    },
    () => sandbox.given('F: sell 100 @ 12.00'),
    () => page.goto(`./#/open/${writeLink({ text: 'L: sell 100 @ 12.00' })}`),
  ];
  for (const change of changes) {
    await change();
    await expect(sandbox.chip('Mine')).toHaveCount(0);
    await sandbox.button(/^Bring (it|yours) back$/).click();
    await expect(sandbox.chip('Mine')).toBeVisible();
    await expect(news(page)).toHaveCount(0);
  }
  await sandbox.clear();
  await expect(news(page)).toContainText('cleared');
  await page.reload();
  await expect(sandbox.timeline).toHaveAttribute('max', '0');
  await sandbox.button('Undo').click();
  await expect(sandbox.chip('Mine')).toBeVisible();
});

test('an embed stores nothing, and a link in a new tab leaves the book an undo away', async ({
  page,
  sandbox,
}) => {
  await place(sandbox, 'Mine');
  await sandbox.playedOut();
  await saved(page, 'Mine');
  const before = await shared(page);
  await page.close();
  const code = writeLink({ text: 'Theirs: sell 100 @ 12.00' });
  const embed = await newTab(page, `./#/embed/${code}`);
  await embed.button('Step').click();
  await expect(embed.chip('Theirs')).toBeVisible();
  expect(await shared(embed.page)).toEqual(before);

  const linked = await newTab(page, `./#/open/${code}`);
  await expect(linked.chip('Theirs')).toBeVisible();
  await linked.button('Undo').click();
  await expect(linked.chip('Mine')).toBeVisible();
});

test('two tabs keep their own books, and a closed one is under Recent books', async ({ page, sandbox }) => {
  await place(sandbox, 'Both');
  await saved(page, 'Both');
  const other = await newTab(page);
  await place(other, 'Right', 'sell 100 @ 11.04');
  await place(sandbox, 'Left');
  await saved(page, 'Left');
  for (const [tab, own, foreign] of [
    [sandbox, 'Left', 'Right'],
    [other, 'Right', 'Left'],
  ] as const) {
    await tab.page.reload();
    await expect(tab.chip(own)).toBeVisible();
    await expect(tab.chip(foreign)).toHaveCount(0);
  }
  await other.page.close();
  await sandbox.button('More').click();
  await sandbox.button(/^Recent books What/).click();
  await sandbox.button(/Right: sell/).click();
  await expect(sandbox.chip('Right')).toBeVisible();
});

test('a generated market and a sample come back where they were', async ({ page, sandbox }) => {
  for (const market of ['market calm seed 7', 'replay generated-orders.itch symbol TRIAL']) {
    await sandbox.type(`scenario Fed\n${market}\nadvance 300\nMine: buy 100 peg primary`);
    await saved(page, market);
    await sandbox.button('Play').click();
    await page.getByRole('group', { name: 'Playback' }).getByRole('button', { name: 'Pause' }).click();
    const beat = await sandbox.timeline.inputValue();
    await saved(page, `"beat":${beat},`);
    await page.reload();
    await expect(sandbox.timeline).toHaveValue(beat);
    expect(await sandbox.recordedLines()).toEqual(
      expect.arrayContaining([market, 'Mine: buy 100 peg primary']),
    );
  }
});

test("a replay of the user's file waits for that file", async ({ page, sandbox }) => {
  await drop(page, { 'a.book': 'replay q.csv\nadvance 2\nPeg: buy 100 peg primary', 'q.csv': QUOTES });
  await saved(page, 'Peg');
  await page.reload();
  await expect(news(page)).toContainText('It replays a file');
  await sandbox.button('Bring it back').click();
  await expect(sandbox.dialog).toContainText('q.csv');
  await drop(page, { 'q.csv': QUOTES });
  await expect(sandbox.chip('Peg')).toBeVisible();
  await expect(news(page)).toHaveCount(0);
});

test('a book that no longer plays, or is very long, is kept and offered', async ({ page, sandbox }) => {
  for (const [text, beats, words] of [
    ['A: bye 100\n', 1, /cannot be played\. Line 1/],
    ['market calm\nadvance 900000\n', 900_000, /a long run/],
  ] as const) {
    const value = { text, changed: 1, beat: 1, beats, edited: true, before: null };
    await seed(page, { localStorage: { 'glassbook:book:1': { format: 1, value } } });
    await page.goto('./');
    await place(sandbox, 'Mine');
    await saved(page, 'Mine');
    await expect(news(page)).toContainText(words);
    expect(await download(sandbox, 'Download it')).toBe(text);
    expect(JSON.parse((await shared(page))['glassbook:book:1']!)).toEqual({ format: 1, value });
  }
});

test('a draft outlasts its tab, and a starter that took its place gives way again', async ({ page }) => {
  await page.goto('./#/write');
  await write(page, 'scenario Mine');
  await saved(page, 'scenario Mine');
  await page.close();
  const next = await newTab(page, './#/write');
  await expect(editor(next.page)).toHaveText('scenario Mine');
  await next.button('New').click();
  await next.button(/^A small lesson/).click();
  await expect(editor(next.page)).toContainText('challenge');
  await next.button('Bring it back').click();
  await expect(editor(next.page)).toHaveText('scenario Mine');
});

test("a lesson goes on with its answers, from the course or from a teacher's link", async ({ page }) => {
  const text = readFileSync(new URL('../src/lessons/course/book/priority.book', import.meta.url), 'utf8');
  for (const address of ['./#/learn/priority', `./#/open/${writeLink({ text })}`]) {
    const first = new Learner((await newTab(page, address)).page);
    await first.button('Next').click();
    await first.isAt(1);
    await first.choices.nth(2).click();
    await expect(first.choices.nth(2)).toContainText('Right:');
    await first.page.close();
    const next = new Learner((await newTab(page, address)).page);
    await next.isAt(1);
    await expect(next.choices.nth(2)).toContainText('Right:');
    await next.page.close();
  }
});

test('full storage says so, offers the book, and saves it once there is room', async ({ page, sandbox }) => {
  const value = { text: `scenario Old\n# ${'x'.repeat(2000)}`, changed: 1, beat: 0, beats: 0 };
  await page.evaluate(
    (old) => {
      localStorage.setItem('glassbook:book:old', old);
      for (let size = 2 ** 22, key = 0; size >= 1;)
        try {
          localStorage.setItem(`filler${key++}`, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
    },
    JSON.stringify({ format: 1, value: { ...value, edited: true, before: null } }),
  );
  await place(sandbox, 'Mine');
  await expect(trouble(page)).toContainText('storage is full');
  expect(await download(sandbox, 'Download the book')).toContain('Mine: buy 100 @ 11.01');
  await expectAccessible(page);
  await page.reload();
  await expect(sandbox.chip('Mine')).toBeVisible();
  await sandbox.button('Make room').click();
  await sandbox.button('Delete Old').click();
  await saved(page, 'Mine');
  await expect(trouble(page)).toHaveCount(0);
});

test('with storage blocked every view works, and each kind of work can be downloaded', async ({
  page,
  sandbox,
}) => {
  await page.addInitScript(() => {
    for (const area of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, area, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
  });
  await page.reload();
  await expect(trouble(page)).toContainText('blocks storage');
  await place(sandbox, 'Mine');
  await page.goto('./#/write');
  await write(page, 'scenario Draft');
  await new Learner(page).open('priority', 'ask');
  await page.goto(QUIZ);
  await sandbox.button('Show the answer').click();
  expect(await download(sandbox, 'Download the book')).toContain('Mine: buy 100 @ 11.01');
  expect(await download(sandbox, 'Download the draft')).toBe('scenario Draft');
  expect(await download(sandbox, 'Download progress')).toMatch(
    /priority: at step 2\. http.*#\/learn\/priority\/2\nQuiz: 0 of 1 right\. http.*seed=2024/,
  );
});

for (const [fault, raw, words] of [
  ['damaged', '{"format":1,"value":{"te', 'It is damaged.'],
  ['newer', '{"format":7,"value":[]}', 'A newer Glassbook wrote it in format 7'],
] as const)
  test(`${fault} data is named, offered as a file, and never written over`, async ({ page, sandbox }) => {
    const spoilt = Object.fromEntries(Object.keys(FORMAT_1.localStorage).map((key) => [key, raw]));
    await seed(page, { localStorage: spoilt });
    await page.goto('./');
    await expect(trouble(page)).toContainText(words);
    await place(sandbox, 'Mine');
    await saved(page, 'Mine');
    await page.reload();
    await expect(sandbox.chip('Mine')).toBeVisible();
    await page.goto('./#/write');
    await write(page, 'scenario Draft');
    await new Learner(page).open('priority', 'ask');
    await page.goto(QUIZ);
    await sandbox.button('Show the answer').click();
    expect(await shared(page)).toMatchObject(spoilt);
    await expectAccessible(page);

    expect(await download(sandbox, 'Download the data')).toContain(`glassbook:book:1-1\n${raw}\n`);
    await sandbox.button('Delete it').click();
    await expect(trouble(page)).toHaveCount(0);
    await saved(page, '"result":"shown"');
  });

test('what format 1 stored still opens, and the sample has every kind of key', async ({ page, sandbox }) => {
  await seed(page, FORMAT_1);
  await page.goto('./#/learn/priority');
  const learner = new Learner(page);
  await learner.isAt(1);
  await expect(learner.choices.nth(2)).toContainText('Right:');
  await page.goto('./#/sandbox');
  await expect(sandbox.chip('E')).toHaveText('E 300');
  await page.goto('./#/write');
  await expect(editor(page)).toHaveText("scenario This tab's draft");

  await seed(page, { localStorage: FORMAT_1.localStorage });
  await page.goto('./');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(sandbox.timeline).toHaveAttribute('aria-valuetext', 'Beat 2 of 3');
  await expect(sandbox.chip('A')).toBeVisible();
  await sandbox.button('Undo').click();
  await expect(sandbox.chip('E')).toBeVisible();
  await page.goto('./#/write');
  await expect(editor(page)).toContainText('lesson Frozen draft');
  await page.goto('./#/practice');
  await page.getByRole('link', { name: 'Go back to quiz 2024, question 3' }).click();
  await expect(page.getByText('1 of 2 right')).toBeVisible();
  await page.goto('./#/learn');
  await expect(page.getByText(/\b1 of \d+ done/)).toBeVisible();
  await page.getByRole('link', { name: /^Continue/ }).click();
  await learner.isAt(3);
  await expect(trouble(page)).toHaveCount(0);

  const kinds = (keys: string[]) => new Set(keys.map((key) => /^glassbook:(tab:)?[^:]+/.exec(key)?.[0]));
  expect(kinds(await page.evaluate(() => Object.keys({ ...localStorage, ...sessionStorage })))).toEqual(
    kinds(Object.values(FORMAT_1).flatMap(Object.keys)),
  );
});
