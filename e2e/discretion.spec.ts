import { expect } from '@playwright/test';
import { test } from './support/sandbox.ts';

test('SR-Phlx-2021-67: 500 at 11.00 with discretion to 11.03 meets 200 at 11.03', async ({
  page,
  sandbox,
}) => {
  await sandbox.clear();
  await sandbox.fillTicket('Sell', 200, '11.03');
  await sandbox.button('Sell 200 at 11.03').click();
  await expect(sandbox.chip('A')).toBeVisible();

  await sandbox.fillTicket('Buy', 500, '11.00');
  await sandbox.button(/^Discretion off/).click();
  await page.getByText('Fixed', { exact: true }).click();
  await page.getByLabel('Range end').fill('11.03');
  await sandbox.button('Buy 500 at 11.00').click();

  await expect(sandbox.log).toContainText(/200 of B.s shares go after them, priced at 11\.03/);
  await sandbox.playedOut();
  await expect(sandbox.chip('A')).toHaveCount(0);
  await expect(sandbox.chip('B')).toContainText('300');
  expect(await sandbox.recordedLines()).toEqual(
    expect.arrayContaining(['A: sell 200 @ 11.03', 'B: buy 500 @ 11.00 discretion 11.03']),
  );
});

test('a worked example opens ready to play, and can then be changed', async ({ sandbox }) => {
  await sandbox.button('Examples').click();
  await sandbox.dialog
    .getByRole('region', { name: /SR-Phlx-2021-67/ })
    .getByRole('button')
    .first()
    .click();
  await expect(sandbox.timeline).toHaveValue('0');
  await sandbox.button('Play the example').click();
  await sandbox.playedOut();
  await expect(sandbox.log).toContainText('Discretionary IOC');
  await sandbox.type('Mine: buy 100 @ 10.99');
  await expect(sandbox.chip('Mine')).toBeVisible();
});

const RACES = [
  { side: 'buy', contra: 'sell', price: '11.00', end: '11.03', backwards: -1 },
  { side: 'sell', contra: 'buy', price: '11.03', end: '11.00', backwards: 1 },
];

for (const { side, contra, price, end, backwards } of RACES) {
  test(`an order to ${side} that loses its race is drawn behind its neighbour`, async ({ sandbox }) => {
    const behindNeighbour = async (): Promise<number> => {
      const [own, neighbour] = [await sandbox.centreOf('A'), await sandbox.centreOf('B')];
      return Math.abs(own.y - neighbour.y) < 2 ? Math.sign(own.x - neighbour.x) * backwards : 0;
    };
    await sandbox.given(
      'quote 10.98 x 11.05',
      `A: ${side} 500 @ ${price} discretion ${end}`,
      `B: ${side} 100 @ ${price}`,
      `S: ${contra} 200 @ ${end}`,
    );
    await sandbox.button('Race it').click();
    await sandbox.button(/^Send a rival/).click();
    await expect(sandbox.button(/^Send a rival/)).toHaveCount(0);
    await sandbox.playedOut();
    await expect.poll(behindNeighbour).toBe(-1);

    await sandbox.button('Let it land').click();
    await expect(sandbox.currentBeat).toContainText('re-enter');
    await expect.poll(behindNeighbour).toBe(1);
    await expect(sandbox.chip('A')).toContainText('450');
  });
}
