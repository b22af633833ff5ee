import { expect, type Locator, type Page } from '@playwright/test';
import { test, type Sandbox } from './support/sandbox.ts';

const QUOTE = 'quote 10.98 x 11.05';
const EXAMPLE = [QUOTE, 'A: buy 500 @ 11.00 discretion 11.03', 'S: sell 200 @ 11.03'];

const ladderOf = (page: Page): Locator => page.getByRole('group', { name: 'Order book ladder' });

async function middleOf(locator: Locator): Promise<{ x: number; y: number }> {
  const box = await locator.boundingBox();
  if (!box) throw new Error('It is not drawn.');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Steps into the example's IOC beat on a clock that the test turns, and notes where things are, frame by frame. */
async function filmTheIoc(sandbox: Sandbox): Promise<{ ioc: number[]; order: number[] }> {
  const { page } = sandbox;
  await page.clock.install();
  await page.reload();
  await sandbox.given(...EXAMPLE);
  await sandbox.setSpeed(1);
  await sandbox.timeline.fill('3');
  await expect(sandbox.chip('A')).toHaveText('A 500');
  await page.clock.pauseAt(Date.now() + 60_000);
  await sandbox.button('Step').click();
  await expect(sandbox.timeline).toHaveValue('4');

  const film = { ioc: [] as number[], order: [] as number[] };
  const ioc = page.locator('[data-ioc="A"]');
  for (let frame = 0; frame < 20; frame++) {
    await page.clock.runFor(100);
    if (await ioc.count()) film.ioc.push(Math.round((await middleOf(ioc)).y));
    film.order.push(Math.round((await sandbox.centreOf('A')).y));
  }
  return film;
}

test('the IOC travels up the band, and the rest of the order stays put', async ({ sandbox }) => {
  const { ioc, order } = await filmTheIoc(sandbox);
  expect(new Set(ioc).size).toBeGreaterThan(4);
  expect(ioc).toEqual(ioc.toSorted((a, b) => b - a));
  expect(Math.abs(ioc[0]! - order[0]!)).toBeLessThan(15);
  expect(ioc.at(-1)).toBeCloseTo((await sandbox.centreOf('S')).y, -1);
  expect(new Set(order).size).toBe(1);
});

test('with reduced motion, the still picture replaces the travel', async ({ sandbox, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { ioc } = await filmTheIoc(sandbox);
  expect(ioc).toHaveLength(20);
  expect(new Set(ioc).size).toBe(1);
  await expect(ladderOf(page)).toContainText('Discretionary IOC');
  await expect(ladderOf(page)).toContainText('300 stay in line');
});

test('the public view leaves out all that the market cannot see', async ({ sandbox, page }) => {
  await sandbox.given(
    'latency 2ms',
    ...EXAMPLE,
    'Secret: buy 200 peg midpoint',
    'P: buy 100 peg primary trade-now',
  );
  const ladder = ladderOf(page);
  const secrets = ['data-ioc', 'data-range', 'data-tether', 'Secret', 'PEG', 'NOW', 'Held', '>11.015<'];
  const leaks = async (): Promise<string[]> => {
    const markup = await ladder.innerHTML();
    return secrets.filter((secret) => markup.includes(secret));
  };
  await expect.poll(leaks).toEqual(secrets);
  await page.getByText('Public view').click();
  await expect.poll(leaks).toEqual([]);
  await expect(ladder.locator('[data-order]')).toHaveText(['A 300', 'P 100', 'S 200']);
  // Numbered beats would have gaps where the hidden ones are.
  await expect(sandbox.log.getByRole('button', { name: /^Go to/ }).first()).toHaveText('•');
});

test('no two chips overlap with 200 orders, and a crowded level opens', async ({ sandbox, page }) => {
  const orders = Array.from({ length: 200 }, (_, n) => {
    const [side, price] = n % 2 ? ['sell', `11.${10 + (n % 9)}`] : ['buy', `11.0${n % 7}`];
    return `O${n}: ${side} ${100 + 50 * n} @ ${price}${n % 5 ? '' : ' hidden'}`;
  });
  await sandbox.given(QUOTE.replace('11.05', '11.12'), ...orders);
  const ladder = ladderOf(page);
  const overlaps = (): Promise<number> =>
    ladder.locator('.chip').evaluateAll((chips) => {
      const boxes = chips.map((chip) => chip.getBoundingClientRect());
      const meet = (a: DOMRect, b: DOMRect): boolean =>
        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return boxes.filter((a, index) => boxes.slice(0, index).some((b) => meet(a, b))).length;
    });
  await expect(sandbox.chip('O199')).toBeVisible();
  expect(await ladder.locator('[data-order]').count()).toBeGreaterThan(30);
  expect(await overlaps()).toBe(0);

  await ladder
    .getByRole('button', { name: /^\+\d+ more/ })
    .first()
    .click();
  await expect(ladder.getByRole('button', { name: 'show fewer' })).toBeVisible();
  expect(await overlaps()).toBe(0);

  await expect(sandbox.chip('O14')).toHaveCount(0);
  await expect(async () => {
    await ladder.getByRole('button', { name: /below, out of view/ }).click({ timeout: 500 });
    await expect(sandbox.chip('O14')).toBeVisible({ timeout: 200 });
  }).toPass();
});

test('an away quote moves by drag and by arrow key, a tick at a time', async ({ sandbox, page }) => {
  await sandbox.given(QUOTE);
  const pill = page.locator('[data-quote="AWAY buy"]');
  const [from, to] = [await middleOf(pill), await middleOf(page.locator('[data-row="buy 11.01"]'))];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x, to.y + 7, { steps: 4 });
  await page.mouse.up();
  await expect(pill).toHaveAttribute('aria-valuenow', '11.01');
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown']) await pill.press(key);
  await sandbox.playedOut();
  await expect(pill).toHaveAttribute('aria-valuenow', '11.03');
});
