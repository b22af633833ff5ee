import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { clearShelf, isShelved } from '../../market/recorded/shelf.ts';
import { Timeline } from '../../timeline/timeline.ts';
import { heldOf, type Held } from './hand.ts';
import { Reader } from './reader.ts';
import { KEPT, Stockroom } from './stockroom.ts';

const ignore = (): void => undefined;
const quotes = (...rows: string[]): Held[] => [
  heldOf(new File([['venue,bid,offer', ...rows].join('\n')], 'q.csv')),
];

async function stock(stockroom: Stockroom, file: string, stamp = '1'): Promise<boolean> {
  const [lacking] = stockroom.lacking([{ name: { file }, stamp }]);
  if (lacking)
    stockroom.receive(lacking, await new Reader().data(quotes('N,10.00,10.05'), undefined, ignore));
  return lacking !== undefined;
}

async function collectGarbage(): Promise<void> {
  setFlagsFromString('--expose-gc');
  // A weak reference holds until the end of the turn in which it was last used.
  await new Promise((resolve) => setTimeout(resolve));
  (runInNewContext('gc') as () => void)();
}

beforeEach(clearShelf);

it('reads a file once, and again when another of that name is given', async () => {
  const stockroom = new Stockroom();
  const read = [await stock(stockroom, 'a'), await stock(stockroom, 'A'), await stock(stockroom, 'a', '2')];
  expect(read).toEqual([true, false, true]);
});

it('keeps only the latest recordings, and those that a log still plays', async () => {
  const [stockroom, timeline] = [new Stockroom(), new Timeline()];
  const files = ['played', 'b', 'c', 'd', 'e', 'f'];
  for (const file of files) {
    await stock(stockroom, file);
    if (file === 'played') timeline.open('replay played\nadvance 1');
  }
  await collectGarbage();
  expect(files.filter((file) => isShelved({ file }))).toEqual(['played', ...files.slice(-KEPT)]);
  expect(timeline.act('venue nasdaq').problems).toEqual([]);
  expect(await stock(stockroom, 'b')).toBe(true);
});

it("makes a file's fault the problem of its line", () => {
  const [stockroom, wanted] = [new Stockroom(), { name: { file: 'a' }, stamp: '1' }];
  stockroom.refuse(wanted, 'a, line 3: no.');
  expect(new Timeline().open('\nreplay a').problems).toMatchObject([{ line: 2, message: 'a, line 3: no.' }]);
  expect(stockroom.lacking([wanted])).toEqual([]);
});

it('suggests venues that never cross, and to which no other can be added', async () => {
  const row = fc.tuple(
    fc.constantFrom(...'ABCDE'),
    fc.integer({ min: 10, max: 14 }),
    fc.integer({ min: -1, max: 6 }),
  );
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 12 }), async (rows) => {
    const reader = new Reader();
    const files = quotes(...rows.map(([venue, bid, spread]) => `${venue},${bid},${bid + spread}`));
    const { clean, summary } = await reader.read(files, undefined, ignore);
    if (summary.venues.length < 2) return;
    for (const { venue } of summary.venues) {
      const { crossing } = await reader.narrow(files, undefined, [...clean, venue]);
      expect(crossing.crossed === 0).toBe(clean.includes(venue));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
