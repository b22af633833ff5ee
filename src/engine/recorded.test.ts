import { describe, expect, it } from 'vitest';
import { arrive } from './arrival.ts';
import { DEFAULT_SETTINGS } from './commands.ts';
import { copyMarket } from './state/copying.ts';
import { switchesOf } from './editions.ts';
import { Market } from './state/market.ts';
import { CENT, DOLLAR } from './price.ts';
import { addRecorded, executeRecorded, printRecorded } from './recorded.ts';
import { opposite } from './side.ts';

describe.each(['buy', 'sell'])('in a recorded book of %s orders', (side) => {
  const price = (depth) => 100 * DOLLAR + (side === 'buy' ? -depth : depth) * CENT;
  const add = (market, order, side, price) => addRecorded(market, { order, side, size: 100, price });

  /** Ten orders at each of `depth` prices, and the user's behind them at the last price but one. */
  function deepBook(depth) {
    const market = new Market(DEFAULT_SETTINGS, switchesOf(DEFAULT_SETTINGS.edition));
    for (let at = 0; at < depth * 10; at++) add(market, `#${at}`, side, price(Math.floor(at / 10)));
    arrive(market, { name: 'A', side, size: 100, type: 'price-to-comply', limit: price(depth - 2) });
    return copyMarket(market);
  }

  /** How many of the book's parts `act` looks at, and who made its trades. */
  function watch(depth, act) {
    const market = deepBook(depth);
    const seen = new Set();
    for (const part of [...market.book(side).parts()]) {
      const { order } = part;
      Object.defineProperty(part, 'order', { get: () => (seen.add(part), order) });
    }
    act(market, depth);
    const makers = market.events.filter(({ kind }) => kind === 'trade').map(({ maker }) => maker);
    return { looks: seen.size, makers };
  }

  it.each([
    [
      'an execution',
      (market, depth) => executeRecorded(market, { order: `#${depth * 10 - 1}`, size: 100, taker: 'T' }),
    ],
    [
      'a print',
      (market, depth) => printRecorded(market, { side, size: 100, price: price(depth), taker: 'T' }),
    ],
    ['an add that crosses it', (market, depth) => add(market, 'T', opposite(side), price(depth))],
  ])("%s finds the user's order without walking the record's", (_, act) => {
    expect(watch(5, act).makers).toEqual(['A']);
    expect(watch(50, act)).toEqual(watch(5, act));
  });
});
