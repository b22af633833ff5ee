import { expect, type Locator, type Page } from '@playwright/test';
import { test } from './support/sandbox.ts';

interface Point {
  readonly x: number;
  readonly y: number;
}

async function middleOf(locator: Locator): Promise<Point> {
  const box = await locator.boundingBox();
  if (!box) throw new Error('It is not drawn.');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Playwright only taps, so a drag goes through the browser's own touch input. */
async function swipe(page: Page, from: Point, to: Point): Promise<void> {
  const screen = await page.context().newCDPSession(page);
  const steps = 12;
  for (let step = 0; step <= steps; step++) {
    const [x, y] = [from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps];
    const type = step === 0 ? 'touchStart' : 'touchMove';
    await screen.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
  }
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

const row = (page: Page, name: string): Locator => page.locator(`[data-row="${name}"]`);
const pageSize = (page: Page) =>
  page.locator('html').evaluate((html) => ({ width: html.scrollWidth, height: html.scrollHeight }));

test.use({ hasTouch: true, isMobile: true });

for (const viewport of [
  { width: 820, height: 1180 },
  { width: 1024, height: 768 },
]) {
  test.describe(`on a tablet of ${viewport.width} by ${viewport.height}`, () => {
    test.use({ viewport });

    test('a finger drags both away quotes, and a peg follows', async ({ page, sandbox }) => {
      await sandbox.given('quote 10.99 x 11.04', 'P: buy 100 peg primary');
      expect(await pageSize(page)).toEqual(viewport);
      for (const [side, price] of [
        ['buy', '11.01'],
        ['sell', '11.02'],
      ] as const) {
        const pill = page.locator(`[data-quote="AWAY ${side}"]`);
        const from = await middleOf(pill);
        await swipe(page, from, { x: from.x, y: (await middleOf(row(page, `${side} ${price}`))).y });
        await expect(pill).toHaveAttribute('aria-valuenow', price);
        await sandbox.playedOut();
      }
      await expect(sandbox.chip('P')).toHaveAccessibleName(/at 11\.01/);
    });

    test('taps fill in the ticket, send an order and cancel it', async ({ page, sandbox }) => {
      await sandbox.given('quote 10.99 x 11.04');
      await row(page, 'sell 11.03').tap();
      await sandbox.button('Discretion off').tap();
      await sandbox.button('Fixed').tap();
      await sandbox.button('Sell 100 at 11.03').tap();
      await sandbox.playedOut();
      await expect(sandbox.currentBeat).toContainText('range');
      await sandbox.chip('A').tap();
      await sandbox.dialog.getByRole('button', { name: 'Cancel order' }).tap();
      await expect(sandbox.currentBeat).toContainText('cancel');
    });

    test('a finger scrolls the rows, even once the row that it began on has gone', async ({
      page,
      sandbox,
    }) => {
      await sandbox.given(...Array.from({ length: 30 }, (_, n) => `O${n}: buy 100 @ 10.${70 + n}`));
      const prices = (): Promise<number[]> =>
        page
          .locator('[data-row^=sell]')
          .evaluateAll((rows) => rows.map((each) => Number(each.getAttribute('data-row')?.slice(5))));
      await expect(sandbox.chip('O29')).toBeVisible();
      const before = Math.max(...(await prices()));
      const from = await middleOf(row(page, 'sell 10.97'));
      const rowHeight = (await middleOf(row(page, 'sell 10.96'))).y - from.y;
      const rows = Math.floor(from.y / rowHeight) - 0.5;
      await swipe(page, from, { x: from.x, y: from.y - rows * rowHeight });
      await expect
        .poll(async () => Math.round((before - Math.max(...(await prices()))) * 100))
        .toBeGreaterThanOrEqual(rows - 1.5);
    });
  });
}

test.describe('on a phone', () => {
  const viewport = { width: 360, height: 740 };
  test.use({ viewport });

  test('every view is a tap away, and none is wider than the screen', async ({ page, sandbox }) => {
    await expect(sandbox.chip('A')).toBeVisible();
    for (const link of await page.getByRole('navigation', { name: 'Views' }).getByRole('link').all()) {
      await link.tap();
      await expect(link).toHaveAttribute('aria-current', 'page');
      await expect(page.getByRole('main').locator('button, a').first()).toBeVisible();
      expect((await pageSize(page)).width, await link.innerText()).toBe(viewport.width);
    }
  });

  test('a finger on the ladder scrolls the page', async ({ page, sandbox }) => {
    await expect(sandbox.chip('A')).toBeVisible();
    const from = await middleOf(row(page, 'sell 11.00'));
    await swipe(page, from, { x: from.x, y: from.y - 200 });
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  });
});
