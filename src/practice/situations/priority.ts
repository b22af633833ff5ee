import { published } from '../../engine/rules.ts';
import { fillsInTurn, line, traded, type Lot } from '../answers.ts';
import { sharesTraded, whoTrades, wholeLine } from '../asks.ts';
import type { Situations } from '../situation.ts';

export const PRIORITY: Situations = {
  'price, then time'(d) {
    const prices = d.pick([
      [0, 1, 1],
      [0, 0, 1],
      [0, 1, 0],
      [1, 0, 0],
      [0, 0, 0],
    ]);
    const orders = d
      .sizes()
      .map((size, index) => ({ name: 'ABC'[index]!, size, price: prices[index]!, index }));
    type Order = (typeof orders)[number];
    const size = d.lots(2, 6);
    const by = (compare: (a: Order, b: Order) => number): string =>
      fillsInTurn(
        size,
        orders.toSorted(compare).map((order): Lot => [order.name, order.size]),
      );
    return {
      given: [d.quote(-2, 4), ...orders.map((order) => d.ours(order.name, order.size, order.price))],
      next: [d.theirs('X', size, d.pick([0, -1]))],
      ask: whoTrades('X'),
      ruling: published('MATCH-1'),
      principle: 'The best price trades first. At one price, the oldest shown order does.',
      misconceptions: [
        [
          'Time before price',
          by((a, b) => a.index - b.index),
          'Time only breaks ties. A better price goes first, however late it came.',
        ],
        ['Largest first', by((a, b) => b.size - a.size), 'Size earns no priority in a price and time book.'],
        [
          'Newest first',
          by((a, b) => b.price - a.price || b.index - a.index),
          'A new order joins the back of the line at its price.',
        ],
        [
          'Worst price first',
          by((a, b) => a.price - b.price),
          'A limit is only the worst price that X accepts. It starts at the best.',
        ],
      ],
    };
  },

  'changing size'(d) {
    const [size, other] = [d.lots(3, 6), d.lots(1, 5)];
    const change = d.pick([-200, -100, 100, 300]);
    const changed = size + change;
    return {
      given: [d.quote(-2, 3), d.ours('A', size, 0), d.ours('B', other, 0)],
      next: [{ line: `modify A size ${changed}`, words: `A’s owner changes its size to ${changed}` }],
      ask: wholeLine('A', d.buy, d.price(0)),
      ruling: published('MATCH-5'),
      principle:
        'Lowering an order’s size keeps its place. Raising it enters the whole order again, at the back.',
      misconceptions: [
        [
          'Every change costs the place',
          line(['B', other], ['A', changed]),
          'A cut in size harms nobody behind it, so the order stays where it is.',
        ],
        [
          'Only a new price costs the place',
          line(['A', changed], ['B', other]),
          'The added shares would jump ahead of B, so A takes a new timestamp.',
        ],
        change > 0
          ? [
              'Only the added shares go back',
              line(['A', size], ['B', other], ['A', change]),
              'The order is not split. That would take a second order.',
            ]
          : ['A change cancels the order', line(['B', other]), 'The order stays open, with its new size.'],
      ],
    };
  },

  'up to the limit'(d) {
    const [x, y, z] = d.sizes();
    const limit = d.between(0, 3);
    const size = x + y + z + d.lots(1, 2);
    return {
      given: [d.quote(-2, 5), d.theirs('X', x, 1), d.theirs('Y', y, 2), d.theirs('Z', z, 3)],
      next: [d.ours('A', size, limit)],
      ask: sharesTraded('A'),
      ruling: published('MATCH-1'),
      principle: `A new order takes every ${d.offer} up to and including its limit, and none beyond it. The rest posts.`,
      misconceptions: [
        [
          'Only the best price trades',
          traded(x),
          `The limit decides how many prices A reaches, and it is ${d.at(limit)}.`,
        ],
        ['All or nothing', traded(0), 'An order can fill in part. The rest posts.'],
        [
          'Only the limit price trades',
          traded([0, x, y, z][limit]!),
          'A limit is the worst price allowed. Better prices trade too.',
        ],
        ['The limit does not bind', traded(x + y + z), `A never trades beyond ${d.at(limit)}.`],
        [
          'A limit order always fills',
          traded(size),
          'It can take only the shares that are there within its limit.',
        ],
      ],
    };
  },
};
