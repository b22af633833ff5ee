import { published } from '../../engine/rules.ts';
import * as say from '../answers.ts';
import { firstInLine, tradePrice, whereRests, whoTrades } from '../asks.ts';
import type { Situations } from '../situation.ts';

const POST_ONLY =
  'Post-Only takes only if it gains at least a cent on its limit. Otherwise it posts: a tick short of a shown order, or locking a hidden one.';

export const TYPES: Situations = {
  'shown before hidden'(d) {
    const [a, b, c] = d.sizes();
    const hidden = d.pick([['A'], ['A', 'B'], ['B']]);
    const type = (name: string): string => (hidden.includes(name) ? 'hidden' : '');
    const behind = 'A hidden order stands behind every shown order at its price, even a newer one.';
    return {
      given: [d.quote(-2, 3), d.ours('A', a, 0, type('A')), d.ours('B', b, 0, type('B'))],
      next: [d.ours('C', c, 0)],
      ask: firstInLine('C', d.buy, d.price(0)),
      ruling: published('MATCH-1'),
      principle:
        'At one price, shown orders stand ahead of hidden ones. Within each group, the oldest is first.',
      misconceptions: [
        ['Time alone decides', 'A', behind],
        [hidden.includes('A') ? 'The newer hidden order goes first' : 'Hidden orders go first', 'B', behind],
        ['Newest first', 'C', 'C joins behind the shown orders that were there before it.'],
      ],
    };
  },

  'hidden at a price'(d) {
    const [a, b] = [d.lots(1, 3), d.lots(1, 3)];
    const size = Math.max(a, b) + d.pick([0, 100]);
    return {
      given: [d.quote(-2, 4), d.ours('A', a, d.pick([0, 1]), 'hidden'), d.ours('B', b, 0)],
      next: [d.theirs('X', size, 0, 'ioc')],
      ask: whoTrades('X'),
      ruling: published('MATCH-1'),
      principle:
        'Price comes first, shown or not. Only at the same price does a shown order go ahead of a hidden one.',
      misconceptions: [
        [
          'Shown always goes first',
          say.fillsInTurn(size, [
            ['B', b],
            ['A', a],
          ]),
          'A is hidden, but its price is better, and price comes first.',
        ],
        [
          'Time alone decides',
          say.fillsInTurn(size, [
            ['A', a],
            ['B', b],
          ]),
          'At the same price, shown B goes ahead of hidden A, although A is older.',
        ],
        [
          'Hidden orders are out of reach',
          say.fillsInTurn(size, [['B', b]]),
          'A hidden order trades like any other. It is only not displayed.',
        ],
        [
          'An IOC takes one order only',
          say.fillsInTurn(size, [['A', a]]),
          'An IOC goes down the line in priority until it is filled or runs out of prices.',
        ],
      ],
    };
  },

  reserve(d) {
    const [show, b] = [d.lots(1, 2), d.lots(2, 4)];
    const size = show + d.lots(1, b / 100);
    const a = show + d.lots(4, 7);
    return {
      given: [d.quote(-2, 3), d.ours('A', a, 0, `show ${show}`), d.ours('B', b, 0)],
      next: [d.theirs('X', size, 0)],
      ask: whoTrades('X'),
      ruling: published('RES-1'),
      principle:
        'Only the shown part of an order with reserve has a shown order’s priority. The reserve ranks as hidden.',
      misconceptions: [
        [
          'The reserve shares the front place',
          say.fills(['A', size]),
          'A’s reserve is hidden, so it stands behind B’s shown shares.',
        ],
        [
          'Reserve makes the whole order hidden',
          say.fillsInTurn(size, [
            ['B', b],
            ['A', a],
          ]),
          `The ${show} shares that A shows are older than B’s, so they go first.`,
        ],
        [
          'One order meets one order',
          say.fills(['A', show]),
          'X still has shares, so it goes on to the next in line.',
        ],
      ],
    };
  },

  'Price to Comply'(d) {
    const away = d.between(2, 4);
    const limit = away + d.pick([-1, 0, 1, 2]);
    return {
      given: [d.quote(-1, away), d.ours('B', d.lots(1, 5), 0)],
      next: [d.ours('A', d.lots(1, 9), limit, 'price-to-comply')],
      ask: whereRests('A'),
      ruling: published('TYPE-1'),
      principle: `A Price to Comply order that would lock or cross the away ${d.offer} ranks at that price and shows a tick short of it. Otherwise it rests at its limit.`,
      misconceptions: [
        [
          'An order always shows at its limit',
          say.resting(d.at(limit)),
          `Showing there would lock or cross the away ${d.offer}.`,
        ],
        [
          'It always slides',
          say.resting(d.at(away), d.at(away - 1)),
          `A’s limit does not reach the away ${d.offer}, so nothing needs to slide.`,
        ],
        [
          'It ranks where it shows',
          say.resting(d.at(away - 1)),
          `Only the shown price steps back. It still ranks at the away ${d.offer}.`,
        ],
        ['It trades with the away quote', say.FILLED, 'A does not route, so it can trade only on this book.'],
        [
          'It is too near the away quote',
          say.REJECTED,
          'A Price to Comply order is re-priced if need be, not refused.',
        ],
      ],
    };
  },

  'Post-Only rests'(d) {
    const limit = d.pick([2, 2, 2, 3]);
    const size = d.lots(1, 4);
    return {
      given: [d.quote(-1, 5), d.theirs('X', size + d.lots(0, 3), 2, d.pick(['', 'hidden']))],
      next: [d.ours('A', size, limit, 'post-only')],
      ask: whereRests('A'),
      ruling: published('TYPE-5'),
      principle: POST_ONLY,
      misconceptions: [
        [
          'Equal prices always trade',
          say.FILLED,
          'At its own limit A would gain nothing by taking, so it posts.',
        ],
        [
          'It always steps back',
          say.resting(d.at(1)),
          limit > 2
            ? 'X is a cent better than A’s limit, which is enough for A to take.'
            : 'It steps back only from a shown order. It may lock a hidden one.',
        ],
        [
          'It always posts at its limit',
          say.resting(d.at(limit)),
          limit > 2
            ? 'X is a cent better than A’s limit, which is enough for A to take.'
            : 'That would lock a shown order, so it steps back a tick.',
        ],
        ['It is refused if it could trade', say.REJECTED, 'It takes or it posts. It is not refused.'],
      ],
    };
  },

  'Post-Only takes'(d) {
    const limit = d.pick([1, 2, 3]);
    return {
      given: [d.quote(-2, 5), d.theirs('X', d.lots(3, 6), 1)],
      next: [d.ours('A', d.lots(1, 3), limit, 'post-only')],
      ask: tradePrice('A'),
      ruling: published('TYPE-5'),
      principle: POST_ONLY,
      misconceptions: [
        [
          'Post-Only never takes',
          say.NO_TRADE,
          'It does take when the price is at least a cent better than its limit.',
        ],
        [
          'It trades at its limit',
          say.at(d.at(limit)),
          'At its own limit it would gain nothing, and Post-Only takes only for a gain.',
        ],
        [
          'It trades a tick away',
          say.at(d.at(0)),
          `X’s limit is ${d.at(1)}, and no order trades beyond its limit.`,
        ],
      ],
    };
  },

  'what an IOC leaves'(d) {
    const [x, y] = d.sizes();
    const size = x + d.pick([0, y, y + 100]);
    const limit = d.pick([1, 2]);
    return {
      given: [d.quote(-2, 4), d.theirs('X', x, 1), d.theirs('Y', y, 2, 'hidden')],
      next: [d.ours('A', size, limit, 'ioc')],
      ask: whereRests('A'),
      ruling: published('MATCH-4'),
      principle:
        'An IOC order takes what it can at once within its limit, hidden shares included. Any rest is cancelled.',
      misconceptions: [
        ['An IOC posts like any order', say.resting(d.at(limit)), 'An IOC order never rests on the book.'],
        ['It finds enough shares', say.FILLED, 'There are too few shares within its limit.'],
        [
          'It finds too few shares',
          say.CANCELLED,
          'There are enough shares within its limit, counting any hidden ones.',
        ],
      ],
    };
  },
};
