import { expect, type Locator, type Page } from '@playwright/test';
import { test } from './support/sandbox.ts';

const ticket = (page: Page): Locator => page.getByRole('region', { name: 'New order' });
const dryRun = (within: Locator): Locator => within.getByRole('note', { name: 'Dry run' });
const field = (page: Page, label: string): Locator => page.getByLabel(label, { exact: true });

async function openSection(page: Page, title: string): Promise<void> {
  await ticket(page)
    .getByRole('button', { name: new RegExp(`^${title} `), expanded: false })
    .click();
}

async function choose(page: Page, section: string, choice: string): Promise<void> {
  await openSection(page, section);
  await ticket(page).getByRole('button', { name: choice, exact: true }).click();
}

test('a discretionary order from the ticket posts, and its IOC takes a seller', async ({ page, sandbox }) => {
  await sandbox.given('quote 10.98 x 11.05', 'S: sell 200 @ 11.03');
  await sandbox.fillTicket('Buy', 500, '11.00');
  await choose(page, 'Discretion', 'Fixed');
  await expect(field(page, 'Range end')).toHaveValue('11.03');
  await expect(dryRun(ticket(page))).toContainText('Discretionary IOC would take 200 from S at 11.03');
  await sandbox.button('Buy 500 at 11.00').click();
  await sandbox.playedOut();
  await expect(sandbox.chip('A')).toContainText('300');
  await expect(sandbox.chip('S')).toHaveCount(0);
  expect(await sandbox.recordedLines()).toContain('A: buy 500 @ 11.00 discretion 11.03');
  await expect(sandbox.button('Discretion off')).toBeVisible();
});

test('a peg follows the quote by button, key and drag', async ({ page, sandbox }) => {
  await sandbox.given('quote 10.98 x 11.05', 'S: sell 100 @ 11.04');
  await choose(page, 'Peg', 'Primary');
  await sandbox.button('Buy 100, primary peg').click();
  const pegRestsAt = async (price: string): Promise<void> => {
    await expect(field(page, 'Away bid')).toHaveValue(price);
    await sandbox.playedOut();
    await expect(sandbox.chip('A')).toHaveAccessibleName(new RegExp(`at ${price}`));
  };
  await pegRestsAt('10.98');
  await sandbox.button('Raise bid').click();
  await pegRestsAt('10.99');
  await page.keyboard.press('Shift+ArrowUp');
  await pegRestsAt('11.00');
  await expect(field(page, 'Away offer')).toHaveValue('11.06');

  const pill = page.locator('[data-quote="AWAY buy"]');
  await pill.hover();
  const [from, to] = [await sandbox.centreOf('A'), await sandbox.centreOf('S')];
  const box = await pill.boundingBox();
  await page.mouse.down();
  await page.mouse.move((box?.x ?? 0) + 10, (from.y + to.y) / 2, { steps: 5 });
  await page.mouse.up();
  await pegRestsAt('11.02');
});

test('quick steps all count, across $1.00, but not from inside a field', async ({ page, sandbox }) => {
  await sandbox.given('quote 0.9997 x 1.10');
  await field(page, 'Shares').press('Alt+ArrowUp');
  await sandbox.button('Raise bid').click({ clickCount: 6 });
  await expect(field(page, 'Away bid')).toHaveValue('1.03');
  expect((await sandbox.recordedLines()).filter((line) => line.startsWith('quote'))).toHaveLength(7);
});

test('a peg is held while the NBBO is crossed, comes back, and then expires', async ({ page, sandbox }) => {
  await sandbox.given('quote 10.98 x 11.04');
  await choose(page, 'Peg', 'Midpoint');
  await sandbox.button('Buy 100, midpoint peg').click();
  await sandbox.button('Cross').click();
  await expect(sandbox.currentBeat).toContainText('held');
  await sandbox.button('Uncross').click();
  await expect(sandbox.chip('A')).toHaveAccessibleName(/at 11\.01/);
  await sandbox.button('Pull offer').click();
  await expect(sandbox.currentBeat).toContainText('held');
  await sandbox.button('+1 s').click();
  await expect(sandbox.currentBeat).toContainText('cancelled');
  await sandbox.button('Restore offer').click();
  await expect(field(page, 'Away offer')).toHaveValue('11.04');
  await expect(sandbox.chip('A')).toHaveCount(0);
});

test('a Trade Now order takes the Post-Only order that locks it', async ({ page, sandbox }) => {
  await sandbox.given('quote 10.98 x 11.05');
  await sandbox.fillTicket('Buy', 300, '11.01');
  await choose(page, 'Type', 'Non-Displayed');
  await page.getByRole('checkbox', { name: 'Trade Now' }).check();
  await sandbox.button('Buy 300 at 11.01').click();
  await expect(sandbox.chip('A')).toBeVisible();
  await sandbox.fillTicket('Sell', 100, '11.01');
  await choose(page, 'Type', 'Post-Only');
  await expect(dryRun(ticket(page))).toContainText("A's Trade Now would take 100");
  await sandbox.button('Sell 100 at 11.01').click();
  await expect(sandbox.chip('A')).toContainText('200');
  await expect(sandbox.log).toContainText('taker');
  await expect(sandbox.chip('B')).toHaveCount(0);
});

test('a forbidden choice is disabled with its reason, until the conflict goes', async ({ page, sandbox }) => {
  await choose(page, 'Type', 'Post-Only');
  await openSection(page, 'Discretion');
  await expect(sandbox.button('Fixed')).toBeDisabled();
  await expect(ticket(page).getByText('A Post-Only order cannot have Discretion.')).toBeInViewport();
  await choose(page, 'Type', 'Price to Comply');
  await openSection(page, 'Discretion');
  await expect(sandbox.button('Fixed')).toBeEnabled();
});

test('a price off the tick is sent on Enter and rejected; one that is no price is not', async ({
  page,
  sandbox,
}) => {
  await sandbox.given('quote 10.98 x 11.05');
  await sandbox.fillTicket('Buy', 100, 'eleven');
  await field(page, 'Limit').press('Enter');
  await expect(dryRun(ticket(page))).toContainText(/Limit: .* is not a price/);
  await field(page, 'Limit').fill('11.005');
  await field(page, 'Limit').press('Enter');
  await expect(sandbox.currentBeat).toContainText('rejected');
  expect((await sandbox.recordedLines()).filter((line) => line.includes('buy'))).toEqual([
    'A: buy 100 @ 11.005',
  ]);
});

test('an order is modified and cancelled from its chip', async ({ page, sandbox }) => {
  await sandbox.given('quote 10.98 x 11.05', 'A: buy 300 @ 11.00', 'B: buy 100 @ 11.00');
  await sandbox.chip('A').click();
  await field(page, 'Open shares').fill('200');
  await expect(dryRun(sandbox.dialog)).toContainText('keep its place');
  await field(page, 'Open shares').fill('400');
  await expect(dryRun(sandbox.dialog)).toContainText('behind B');
  await sandbox.button('Modify').click();
  await expect(sandbox.chip('A')).toContainText('400');
  await sandbox.playedOut();
  await expect
    .poll(async () => (await sandbox.centreOf('B')).x - (await sandbox.centreOf('A')).x)
    .toBeGreaterThan(0);
  await sandbox.chip('B').click();
  await sandbox.button('Cancel order').click();
  await expect(sandbox.chip('B')).toHaveCount(0);
});

test('an empty book gets a quote, and a second venue locks it', async ({ page, sandbox }) => {
  await sandbox.clear();
  await sandbox.button('Quote both sides').click();
  await sandbox.button('Venue: AWAY').click();
  await sandbox.button('Add venue').click();
  await expect(page.getByRole('radio', { name: /^ARCA/ })).toBeChecked();
  await field(page, 'Offer, hidden').fill('400');
  await sandbox.button('Lock').click();
  await expect(sandbox.button('Unlock')).toBeVisible();
  expect(await sandbox.recordedLines()).toContain('quote ARCA 11.05 x 11.05 hidden 0 x 400');
});

test('the send button, dry run and steppers stay in view with a long section open', async ({
  page,
  sandbox,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await choose(page, 'More', 'Together');
  for (const control of [sandbox.button(/^Buy 100 at/), dryRun(ticket(page)), sandbox.button('Raise both')]) {
    await expect(control).toBeInViewport({ ratio: 1 });
  }
});

test('a routable order from the ticket buys away and posts the rest', async ({ sandbox }) => {
  await sandbox.given('quote ARCA 10.98 x 11.02');
  await sandbox.fillTicket('Buy', 300, '11.02');
  await sandbox.button(/^Routing/).click();
  await sandbox.button('Reactive').click();
  await sandbox.button('Buy 300 at 11.02').click();
  await expect(sandbox.chip('A')).toContainText('200');
  await sandbox.playedOut();
  await sandbox.inspector.getByRole('combobox').selectOption('A');
  await sandbox.button('Fills (1)').click();
  await expect(sandbox.inspector.getByRole('row').last()).toContainText(/100.*11.02.*ARCA.*routed/);
});

test('a reserve order from the ticket shows a part, and cannot be hidden', async ({ sandbox, page }) => {
  await sandbox.given('quote 9.90 x 10.10');
  await sandbox.fillTicket('Sell', 1000, '10.00');
  await sandbox.button(/^Reserve/).click();
  await sandbox.button('Show a part').click();
  await page.getByLabel('Shown at a time').fill('200');
  await sandbox.button(/^Type/).click();
  await expect(sandbox.button('Non-Displayed')).toBeDisabled();
  await sandbox.button('Sell 1,000 at 10.00').click();
  await sandbox.inspector.getByRole('combobox').selectOption('A');
  await expect(sandbox.inspector).toContainText('200 shown (place 1), 800 in reserve (place 2)');
});
