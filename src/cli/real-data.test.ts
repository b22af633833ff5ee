import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { hasRealData, realFile, sourcesOf, type Content } from '../market/recorded/testing/files.ts';
import { reportReplay } from './replay-report.ts';

// The tallies here share no code with the readers.

type Entry = { buy: boolean; price: number; size: number };

function top(entries: Iterable<Entry>) {
  const all = [...entries].filter(({ price, size }) => price > 0 && size > 0);
  const best = (buy: boolean) => {
    const side = all.filter((entry) => entry.buy === buy);
    const price = (buy ? Math.max : Math.min)(...side.map((entry) => entry.price));
    const size = side.reduce((sum, entry) => sum + (entry.price === price ? entry.size : 0), 0);
    return side.length > 0 ? [(price / 10_000).toFixed(2), size] : [null, null];
  };
  const [[bid, bidSize], [ask, askSize]] = [best(true), best(false)];
  return { bid, bidSize, ask, askSize };
}

function reduce(orders: Map<unknown, Entry>, id: unknown, size: number) {
  const order = orders.get(id);
  if (order && (order.size -= size) <= 0) orders.delete(id);
}

const replay = (contents: Content | Content[]) => reportReplay(sourcesOf(contents));
const linesOf = (bytes: Buffer) => bytes.toString().trim().split('\n');
const upTo = (lines: string[], count: number) => `${lines.slice(0, count).join('\n')}\n`;
/** The first few places, and then ever wider steps. */
const isCut = (count: number) =>
  count < 20 || count === Math.round(1.4 ** Math.round(Math.log(count) / Math.log(1.4)));

describe.skipIf(!hasRealData)('real data in ../shared/data, whole and cut short', () => {
  it('ITCH', async () => {
    const file = realFile('AAPL_2020-01-30.itch');
    expect(await replay(file)).toMatchObject({
      bid: '320.14',
      bidSize: 25,
      ask: '320.30',
      askSize: 100,
      orders: 215,
    });
    const orders = new Map<unknown, Entry>();
    let added = false;
    for (let at = 0, count = 1; at < file.length; count++) {
      const message = file.subarray(at + 2, (at += 2 + file.readUInt16BE(at)));
      const [type, id] = [message.toString('latin1', 0, 1), message.toString('hex', 11, 19)];
      const field = (offset: number) => message.readUInt32BE(offset);
      if ('AF'.includes(type)) orders.set(id, { buy: message[19] === 66, size: field(20), price: field(32) });
      if (type === 'U')
        orders.set(message.toString('hex', 19, 27), {
          ...orders.get(id)!,
          size: field(27),
          price: field(31),
        });
      if ('ECXDU'.includes(type)) reduce(orders, id, 'DU'.includes(type) ? Infinity : field(19));
      added ||= orders.size > 0;
      if (added && isCut(count))
        expect(await replay(file.subarray(0, at))).toMatchObject({
          ...top(orders.values()),
          orders: orders.size,
        });
    }
  });

  it('ITCH with no orders', async () => {
    await expect(replay(realFile('no-orders.itch'))).rejects.toThrow('holds no orders');
  });

  it('LOBSTER with no book file', async () => {
    const file = realFile('AAPL_2012-06-21_34200000_37800000_message_50.csv.gz');
    const end = { bid: '585.69', bidSize: 10, ask: '585.95', askSize: 100, orders: 380, unknownOrders: 84 };
    expect(await replay(file)).toMatchObject(end);
    const lines = linesOf(gunzipSync(file)).slice(0, 20_000);
    const orders = new Map<unknown, Entry>();
    for (const [index, line] of lines.entries()) {
      const [, type, id, size, price, direction] = line.split(',').map(Number);
      if (type === 1) orders.set(id, { buy: direction === 1, size, price });
      else if (type <= 4) reduce(orders, id, size);
      if (isCut(index + 1))
        expect(await replay(upTo(lines, index + 1))).toMatchObject({
          ...top(orders.values()),
          orders: orders.size,
        });
    }
  });

  it.each([1, 2, 10, 50])('LOBSTER with a book file of depth %i', async (depth) => {
    const [messages, full] = ['message', 'orderbook'].map((kind) =>
      linesOf(realFile(`MSFT_2012-06-21_34200000_37800000_${kind}_50.csv`)),
    );
    const book = full.map((line) => line.split(',', 4 * depth).join());
    const end = {
      bid: '30.83',
      bidSize: 1599,
      ask: '30.85',
      askSize: 9180,
      rowsChecked: 1000,
      mismatchCount: 0,
    };
    expect(await replay([upTo(messages, 1000), upTo(book, 1000)])).toMatchObject(end);
    for (const [index, line] of book.entries()) {
      if (!isCut(index + 1)) continue;
      const [ask, askSize, bid, bidSize] = line.split(',').map(Number);
      expect(await replay([upTo(messages, index + 1), upTo(book, index + 1)])).toMatchObject(
        top([
          { buy: true, price: bid, size: bidSize },
          { buy: false, price: ask, size: askSize },
        ]),
      );
    }
  });

  it('quotes', async () => {
    const file = realFile('quotes-2018-01-02.csv');
    expect(await replay(file)).toMatchObject({ bid: '156.84', ask: '156.88', rows: 23_371, crossed: 9955 });
    const lines = linesOf(file).slice(0, 10_000);
    const quotes = new Map<string, Entry>();
    for (let index = 1; index < lines.length; index++) {
      const [, venue, bid, bidSize, ask, askSize] = lines[index].split(',');
      quotes.set(`${venue} bid`, { buy: true, price: +bid * 10_000, size: +bidSize * 100 });
      quotes.set(`${venue} ask`, { buy: false, price: +ask * 10_000, size: +askSize * 100 });
      if (isCut(index)) expect(await replay(upTo(lines, index + 1))).toMatchObject(top(quotes.values()));
    }
  });
});
