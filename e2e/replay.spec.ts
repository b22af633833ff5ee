import { gzipSync } from 'node:zlib';
import { expect, type Locator, type Page } from '@playwright/test';
import { HOUR } from '../src/engine/clock.ts';
import { bookText, itchBytes, messagesText } from '../src/market/recorded/sample-files.ts';
import { writeLink } from '../src/scenario/link.ts';
import { drop, QUOTES, shortRecord } from './support/data.ts';
import { test, type Sandbox } from './support/sandbox.ts';

const view = (page: Page, name: string): Locator =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name });
const recorded = (page: Page): Locator => page.getByRole('region', { name: 'Recorded data' });
const nbbo = (page: Page): Locator => page.getByRole('group', { name: 'National best bid and offer' });

const ITCH = itchBytes({
  EARLY: shortRecord('sell', 4 * HOUR),
  OTHER: shortRecord('buy', 11 * HOUR).slice(0, 3),
});

/** Lets a short record run out, goes back to its second event, places a peg there and plays the rest. */
async function pegInto(sandbox: Sandbox, side: 'buy' | 'sell'): Promise<void> {
  await sandbox.button('Start the replay').click();
  await sandbox.playedOut();
  await sandbox.timeline.fill('3');
  await sandbox.type(`Peg: ${side} 100 peg primary`);
  await expect(sandbox.chip('Peg')).toBeVisible();
  await sandbox.playedOut();
  await sandbox.button('Play').click();
}

/** Goes back to the peg's arrival, and then to before it. */
async function seekBack(sandbox: Sandbox, price: string): Promise<void> {
  await sandbox.timeline.fill('4');
  await expect(sandbox.currentBeat).toContainText(new RegExp(`Peg posts .* at ${price}`));
  await expect(sandbox.chip('Peg')).toBeVisible();
  await sandbox.timeline.fill('3');
  await expect(sandbox.chip('Peg')).toHaveCount(0);
}

test('a peg moves and fills in LOBSTER data, whose book file is checked', async ({ page, sandbox }) => {
  const events = shortRecord('buy', 10 * HOUR);
  await drop(page, { 'second.book': bookText(events, 2), 'first.book': gzipSync(messagesText(events)) });
  await expect(recorded(page)).toContainText('The book file agrees. 6 rows checked');
  await pegInto(sandbox, 'buy');
  await expect(sandbox.log).toContainText(/moves from 10\.00 to 10\.01.*Peg is filled/);
  await seekBack(sandbox, '10.00');
});

test('a peg moves and fills in an early ITCH record, moved to the open', async ({ page, sandbox }) => {
  await drop(page, { 'day.itch': ITCH });
  await expect(recorded(page)).toContainText(/starts at 04:00, before the open.*PEG-10/);
  await expect(page.getByRole('radio', { name: /Move the record/ })).toBeChecked();
  await pegInto(sandbox, 'sell');
  await expect(sandbox.log).toContainText(/moves from 10\.05 to 10\.04.*Peg is filled/);
  await seekBack(sandbox, '10.05');

  await view(page, 'Market').click();
  await page.getByRole('searchbox', { name: 'Find a symbol' }).fill('oth');
  await expect(sandbox.button(/^EARLY/)).toHaveCount(0);
  await sandbox.button('OTHER 3').click();
  await expect(recorded(page)).toContainText('symbol OTHER');
  await sandbox.button('Start the replay').click();
  await expect(nbbo(page)).toContainText(/10\.01.*10\.05/);
});

test('a peg follows the quotes of a clean set of venues', async ({ page, sandbox }) => {
  await drop(page, { 'my quotes.csv': QUOTES });
  await expect(recorded(page)).toContainText('crossed after 2 of these 5 quotes');
  await sandbox.button('Use a clean set: N, P').click();
  await expect(recorded(page)).toContainText('never crossed in these 4 quotes');
  await pegInto(sandbox, 'buy');
  await expect(sandbox.log).toContainText('moves from 10.00 to 10.02');
  await sandbox.playedOut();
  await sandbox.type('sell 100 @ 10.02');
  await expect(sandbox.log).toContainText(/Peg (is|are) filled|Both are filled/);
  await seekBack(sandbox, '10.00');
});

test('a book file may come later, and a mismatch is given with its row', async ({ page, sandbox }) => {
  const events = shortRecord('buy', 10 * HOUR);
  await drop(page, { 'messages.csv': messagesText(events) });
  await expect(recorded(page)).toContainText('No book file');
  const rows = bookText(events, 2).split('\n');
  await drop(page, { 'book.csv': rows.with(3, rows[3]!.replace(',200,', ',150,')).join('\n') });
  await expect(recorded(page)).toContainText(/disagrees.*Row 4/);
  await expect(sandbox.button('Start the replay')).toBeEnabled();
});

test('a bad file gets its place and cause, and the book stays', async ({ page, sandbox }) => {
  await sandbox.given('Kept: buy 100 @ 10.00');
  await drop(page, { 'bad.csv': QUOTES.replace('9.98', 'nine') });
  await expect(page.getByRole('alert')).toContainText(/bad\.csv, line 4.*nine/);
  await drop(page, { 'picture.png': new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0]) });
  await expect(page.getByRole('dialog')).toContainText('This is a picture');
  await expect(page.getByText(/bad\.csv/)).toHaveCount(0);
  await drop(page, { 'noise.bin': new Uint8Array([3, 0, 250, 7, 0, 1, 2, 0, 3]) });
  await expect(page.getByRole('alert')).toContainText(/noise\.bin.*not known/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await drop(page, { 'cut.itch': ITCH.subarray(0, -5) });
  await expect(page.getByRole('alert')).toContainText(/cut\.itch, message 11/);
  await sandbox.button('Read it as far as it goes').click();
  await expect(sandbox.button('OTHER 2')).toBeVisible();
  await view(page, 'Sandbox').click();
  await expect(sandbox.chip('Kept')).toBeVisible();
});

test('reading can be cancelled, and the next file reads', async ({ page, sandbox }) => {
  await sandbox.given('Kept: buy 100 @ 10.00');
  const dataTransfer = await page.evaluateHandle(() => {
    // One megabyte many times over takes no memory, and minutes to read.
    const rows = new Blob(['N,10.00,10.05\n'.repeat(75_000)]);
    const transfer = new DataTransfer();
    transfer.items.add(new File(['venue,bid,offer\n', ...Array<Blob>(1000).fill(rows)], 'huge.csv'));
    return transfer;
  });
  await sandbox.log.dispatchEvent('drop', { dataTransfer });
  await expect(recorded(page)).toContainText('of 1,050.0 MB. Nothing is uploaded.');
  await sandbox.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await drop(page, { 'small.csv': QUOTES });
  await expect(recorded(page)).toContainText('replay small.csv');
  await view(page, 'Sandbox').click();
  await expect(sandbox.chip('Kept')).toBeVisible();
});

test('a preset starts as tuned with one click, and Undo takes it back', async ({ page, sandbox }) => {
  await sandbox.given('Kept: buy 100 @ 10.00');
  await view(page, 'Market').click();
  await sandbox.button('Tune thin').click();
  await page.getByRole('slider', { name: 'Depth' }).fill('6');
  await page.getByLabel('Seed', { exact: true }).fill('seven');
  await expect(page.getByRole('alert')).toContainText('seven');
  await page.getByLabel('Seed', { exact: true }).fill('7');
  await sandbox.button(/^Thin/).click();
  await sandbox.button('Pause').last().waitFor();
  expect(await sandbox.recordedLines()).toContain('market thin seed 7 depth 6');
  await sandbox.button('Undo').click();
  await expect(sandbox.chip('Kept')).toBeVisible();
});

test('a sample says that it is generated and can be compared, and a .book file still opens', async ({
  page,
  sandbox,
}) => {
  await view(page, 'Market').click();
  await sandbox.button(/^Generated LOBSTER/).click();
  await expect(recorded(page)).toContainText(/Generated sample.*The book file agrees/);
  await sandbox.button('Start the replay').click();
  await expect(page.getByRole('main')).toContainText('generated LOBSTER sample');
  await sandbox.button('More').click();
  await sandbox.button(/^Compare/).click();
  await expect(page.locator('.compare [data-order^="R-"]').first()).toBeVisible();
  await view(page, 'Market').click();
  await recorded(page).waitFor();
  await drop(page, { 'data.csv': 'Dropped: sell 100 @ 11.00' });
  await expect(sandbox.chip('Dropped')).toBeVisible();
});

test('a link waits for its file, which Compare then has too', async ({ page, sandbox }) => {
  const text = 'replay q.csv venues N P\nadvance 2\nPeg: buy 100 peg primary\nadvance 2';
  await page.goto(`./#/open/${writeLink({ text })}`);
  await expect(sandbox.dialog).toContainText('q.csv');
  await drop(page, { 'other.csv': QUOTES });
  await expect(sandbox.dialog.getByRole('alert')).toContainText('other.csv');
  await drop(page, { 'q.csv': QUOTES });
  await expect(sandbox.log).toContainText('moves from 10.00 to 10.02');
  await sandbox.button('More').click();
  await sandbox.button(/^Compare/).click();
  await expect(view(page, 'Compare')).toHaveAttribute('aria-current', 'page');
  await expect(sandbox.chip('Peg')).toHaveCount(2);
});

test('a typed line whose file is not given, or is bad, changes nothing', async ({ page, sandbox }) => {
  await sandbox.given('Kept: buy 100 @ 10.00');
  await sandbox.type('replay q.csv');
  await sandbox.button('Close').click();
  await expect(page.getByRole('alert')).toContainText('not open');
  await sandbox.type('replay q.csv');
  await sandbox.dialog.waitFor();
  await drop(page, { 'q.csv': QUOTES.replace('9.98', 'nine') });
  await expect(page.getByRole('alert')).toContainText('q.csv, line 4');
  await sandbox.type('replay q.csv');
  await sandbox.dialog.waitFor();
  await expect(sandbox.chip('Kept')).toBeVisible();
  await drop(page, { 'q.csv': QUOTES });
  await expect(sandbox.chip('Kept')).toHaveCount(0);
});

test('the editor plays a sample by itself, and a file once it is dropped', async ({ page, sandbox }) => {
  await view(page, 'Write').click();
  const editor = page.getByRole('textbox', { name: 'Lesson or scenario text' });
  await editor.fill('replay generated-orders.itch symbol TRIAL\nadvance 50\nOne: buy 100 peg primary');
  await expect(sandbox.chip('One')).toBeVisible();
  await editor.fill('replay q.csv\nadvance 2\nTwo: buy 100 peg primary');
  await expect(page.getByRole('main')).toContainText('not open');
  await drop(page, { 'q.csv': QUOTES });
  await expect(sandbox.chip('Two')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('not open');
});
