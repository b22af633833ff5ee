import { expect, type Locator } from '@playwright/test';
import { test, type Sandbox } from './support/sandbox.ts';

/** Plays the beat after `position` on a clock that the test turns, and notes how far across `chip` is in each frame. */
async function film(sandbox: Sandbox, position: number, chip: Locator): Promise<number[]> {
  await sandbox.timeline.fill(String(position));
  await expect(sandbox.timeline).toHaveAttribute('aria-valuetext', new RegExp(`^Beat ${position} `));
  await sandbox.button('Step').click();
  await expect(sandbox.timeline).toHaveValue(String(position + 1));
  const path: number[] = [];
  for (let frame = 0; frame < 12; frame++) {
    await sandbox.page.clock.runFor(160);
    const box = (await chip.count()) > 0 ? await chip.boundingBox() : null;
    if (box) path.push(Math.round(box.x + box.width / 2));
  }
  return path;
}

test('a routed order flies out to the away quote, and what is left comes back', async ({ sandbox, page }) => {
  await page.clock.install();
  await page.reload();
  await sandbox.given('quote ARCA 10.98 x 11.02', 'A: buy 300 @ 11.00 discretion 11.03 route passive');
  await sandbox.setSpeed(1);
  await page.clock.pauseAt(Date.now() + 60_000);
  const ioc = page.locator('[data-ioc="A"][data-venue="ARCA"]');
  const ladder = (await page.getByRole('group', { name: 'Order book ladder' }).boundingBox())!;
  const centre = ladder.x + ladder.width / 2;

  const out = await film(sandbox, 2, ioc);
  expect(new Set(out).size).toBeGreaterThan(4);
  expect(out).toEqual(out.toSorted((a, b) => a - b));
  expect(out[0]).toBeLessThan(centre);
  expect(out.at(-1)).toBeGreaterThan(centre + ladder.width / 4);
  await expect(sandbox.chip('A')).toContainText('OFF THE BOOK');

  const back = await film(sandbox, 4, ioc);
  expect(new Set(back).size).toBeGreaterThan(3);
  expect(back[0]).toBeGreaterThan(centre);
  expect(back.at(-1)).toBeLessThan(centre);
  await sandbox.button('Step').click();
  await page.clock.resume();
  await expect(sandbox.chip('A')).toHaveAccessibleName(/buy 200, 1st in line at 11.00/);
  await expect(page.locator('[data-quote="ARCA sell"]')).toHaveCount(0);
});

test('a reserve order refreshes behind its neighbour, and the market sees no reserve', async ({
  sandbox,
  page,
}) => {
  await sandbox.given('quote 10.98 x 11.05', 'A: sell 1000 @ 11.02 show 200', 'B: sell 100 @ 11.02');
  const parts = page.locator('[data-part-of="A"]');
  await expect(parts).toHaveText(['A 800 RESERVE']);
  await sandbox.type('buy 150 @ 11.02');
  await expect(parts).toHaveText(['A 200', 'A 600 RESERVE']);
  await sandbox.playedOut();
  await expect(sandbox.chip('A')).toHaveText('A 50');
  const [old, neighbour] = [await sandbox.centreOf('A'), await sandbox.centreOf('B')];
  expect(old.x).toBeLessThan(neighbour.x);
  expect((await parts.first().boundingBox())!.x).toBeGreaterThan(neighbour.x);
  await page.getByText('Public view').click();
  await expect(parts).toHaveText(['A 200']);
});
