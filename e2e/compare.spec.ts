import { expect, type Locator, type Page } from '@playwright/test';
import { violationsOn } from './support/axe.ts';
import { test } from './support/sandbox.ts';

function region(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

test('a comparison parts at the right beat, and says why', async ({ page }) => {
  await page.goto('./#/compare/sized-ioc');
  const [left, right] = [region(page, 'Left side'), region(page, 'Right side')];
  const why = region(page, 'Where they part');
  await page.getByRole('button', { name: 'Go to first parting' }).click();
  await expect(why).toContainText('They part here, at beat 3. Before SR-Phlx-2021-67');
  await expect(left.getByRole('status')).toContainText('Discretionary IOC');
  await expect(right.getByRole('status')).toContainText('A posts');

  await page.keyboard.press('ArrowRight');
  await expect(right.getByRole('status')).toContainText('Nothing happens on this side');
  await page.getByRole('button', { name: 'The IOC is sized' }).click();
  await expect(why).toContainText('They part again here');
  await expect(left.getByRole('status')).toContainText('500');
  await expect(right.getByRole('status')).toContainText('200');
  await expect(page.getByRole('table').locator('tbody').first().locator('mark')).toHaveText([
    ...['200', '11.02', 'First at 11.00'],
    ...['500', '11.008', 'Filled'],
  ]);

  await page.getByRole('button', { name: 'Nasdaq', exact: true }).click();
  await expect(why).toContainText('SR-NASDAQ-2021-075');
});

test('both sides show the same rows, at every beat', async ({ page }) => {
  await page.goto('./#/compare/sized-ioc');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const slider = page.getByRole('slider');
  const rowsOf = (name: string) =>
    region(page, name)
      .locator('svg text', { hasText: /^\d+\.\d+$/ })
      .allTextContents();
  const length = Number(await slider.getAttribute('max'));
  for (let beat = 0; beat <= length; beat++) {
    await slider.press(beat === 0 ? 'Home' : 'ArrowRight');
    await expect(slider).toHaveValue(String(beat));
    await expect(async () => {
      const left = await rowsOf('Left side');
      expect(left.length).toBeGreaterThan(4);
      expect(await rowsOf('Right side')).toEqual(left);
    }).toPass();
  }
});

test('it plays to the end, and offers other editions when two never part', async ({ page }) => {
  await page.goto('./#/compare/own-minimum');
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('8');
  await page.getByRole('button', { name: 'From the start' }).click();
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', /^Beat (\d+) of \1$/);
  await page.getByRole('combobox', { name: 'Right edition' }).selectOption('2021-07');
  await expect(region(page, 'Where they part')).toContainText('They never part');
  await page.getByRole('button', { name: 'Compare October 2021 with May 2024' }).click();
  await expect(region(page, 'Where they part')).toContainText('SR-Phlx-2024-22');
});

test('the sandbox goes to Compare, and a side comes back', async ({ page, sandbox }) => {
  await sandbox.given('quote - x 10.05', 'Z: buy 100 peg primary');
  await sandbox.button('More').click();
  await page.getByRole('button', { name: /^Compare/ }).click();
  await expect(page.getByRole('combobox', { name: 'Left edition' })).toHaveValue('2021-06');
  await expect(page.getByRole('table')).toContainText(/Z buy.*Rejected.*Held/);
  await region(page, 'Left side').getByRole('button', { name: 'Open in sandbox' }).click();
  await expect(sandbox.log).toContainText('rejected');
});

test('it opens on a comparison that fits the screen and meets WCAG 2.2 AA', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('./#/compare');
  await expect(page.getByRole('group', { name: 'Order book ladder' })).toHaveCount(2);
  await expect(page.getByRole('group', { name: 'Playback' })).toBeInViewport({ ratio: 1 });
  expect(await violationsOn(page)).toEqual([]);
});
