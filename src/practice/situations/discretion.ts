import { filed } from '../../engine/rules.ts';
import * as say from '../answers.ts';
import { firstIoc, iocPrice, iocSize, rangeEnd, wholeLine } from '../asks.ts';
import type { Situations } from '../situation.ts';

export const DISCRETION: Situations = {
  'the size of the IOC'(d) {
    const [x, y] = d.sizes();
    const end = d.between(2, 4);
    const far = end + d.pick([0, 0, 1]);
    const size = x + y + d.lots(1, 4);
    const hidden = d.chance(0.6);
    return {
      given: [
        d.quote(-1, 6),
        d.theirs('X', x, d.between(1, end - 1)),
        d.theirs('Y', y, far, hidden ? 'hidden' : ''),
      ],
      next: [d.ours('A', size, 0, `discretion ${d.at(end)}`)],
      ask: iocSize('A'),
      ruling: filed('DISC-3'),
      principle:
        'A Discretionary IOC is sized to the shares within the range, shown or hidden, up to and including its end.',
      misconceptions: [
        [
          'The whole order goes',
          say.iocOf(size),
          'That was the rule before the 2021 change to Discretion. Now only the shares that it can fill leave.',
        ],
        hidden
          ? ['Hidden shares do not count', say.iocOf(x), 'The exchange sees Y, and it lies within the range.']
          : ['Only the best price counts', say.iocOf(x), 'Y is within the range too: the end itself counts.'],
        ['Every contra order counts', say.iocOf(x + y), 'Y lies a cent beyond the end of the range.'],
        ['The prices must meet', say.NO_IOC, 'A’s range reaches beyond the price that it shows.'],
      ],
    };
  },

  'the price of the IOC'(d) {
    const end = d.between(3, 4);
    const price = d.pick([1, 2, end - 1, end + 1]);
    return {
      given: [d.quote(-1, 6), d.ours('A', d.lots(4, 9), 0, `discretion ${d.at(end)}`)],
      next: [d.theirs('X', d.lots(1, 3), price)],
      ask: iocPrice('A'),
      ruling: filed('DISC-3'),
      principle:
        'Shares within the range set off a Discretionary IOC, priced at the end of the range. Shares beyond it set off none.',
      misconceptions: [
        [
          'It copies the contra price',
          say.at(d.at(price)),
          price > end
            ? 'X lies beyond the range, where A never goes.'
            : 'It is sized to X, but priced at the end of the range.',
        ],
        [
          'Any contra order sets it off',
          say.at(d.at(end)),
          'X is a cent beyond the range, so there is nothing to take.',
        ],
        ['It keeps the order’s price', say.at(d.at(0)), 'An IOC at A’s own price could not reach X.'],
        ['The prices must meet', say.NO_IOC, 'X is within A’s range, and that is enough.'],
      ],
    };
  },

  'no trade-through'(d) {
    const [x, y] = d.sizes();
    const size = x + y + d.lots(1, 3);
    const away = d.between(1, 4);
    return {
      given: [d.quote(-1, away), d.theirs('X', x, 2), d.theirs('Y', y, 4)],
      next: [d.ours('A', size, 0, `discretion ${d.at(d.pick([4, 5]))}`)],
      ask: iocSize('A'),
      ruling: filed('DISC-4'),
      principle: `Shares count only if A can take them without trading through the away ${d.offer}. Matching that price is allowed.`,
      misconceptions: [
        [
          'The range outranks the away quote',
          say.iocOf(x + y),
          `Taking Y would trade through the away ${d.offer} of ${d.at(away)}.`,
        ],
        [
          'An away quote in the range stops everything',
          say.NO_IOC,
          `Shares at or better than the away ${d.offer} can still be taken.`,
        ],
        [
          'The best order here always counts, and no other',
          say.iocOf(x),
          away < 2
            ? `Even X is worse than the away ${d.offer}.`
            : `Y only matches the away ${d.offer}, so it counts too.`,
        ],
        ['The whole order goes', say.iocOf(size), 'Only shares that can be filled leave the order.'],
      ],
    };
  },

  'keeping its place'(d) {
    const [a, b, x] = [d.lots(4, 9), d.lots(1, 5), d.lots(1, 3)];
    const end = d.between(2, 3);
    const price = d.pick([1, end, end, end + 1]);
    return {
      given: [d.quote(-1, 5), d.ours('A', a, 0, `discretion ${d.at(end)}`), d.ours('B', b, 0)],
      next: [d.theirs('X', x, price)],
      ask: wholeLine('A', d.buy, d.price(0)),
      ruling: filed('DISC-3'),
      principle:
        'Only shares that can be filled within the range leave the order. The rest stays on the book and keeps its place.',
      misconceptions: [
        [
          'Using the range costs the place',
          say.line(['B', b], ['A', a - x]),
          'Since the 2021 change, A loses its place only if its IOC fails to fill.',
        ],
        ['The prices must meet', say.line(['A', a], ['B', b]), 'X is within A’s range, so A takes it.'],
        [
          'Near the range is near enough',
          say.line(['A', a - x], ['B', b]),
          'X is a cent beyond the range, so nothing trades.',
        ],
        [
          'The order moves to its new price',
          say.line(['B', b]),
          'A never moves. Only its IOC goes into the range.',
        ],
      ],
    };
  },

  'several IOCs'(d) {
    const ends = d.pick([
      [2, 3, 4],
      [2, 4, 3],
      [3, 4, 4],
      [4, 4, 3],
      [3, 2, 4],
      [4, 2, 4],
    ]);
    const orders = d.sizes().map((size, index) => ({ name: 'ABC'[index]!, size, end: ends[index]! }));
    const furthest = Math.max(...ends);
    return {
      given: [
        d.quote(-1, 6),
        ...orders.map(({ name, size, end }) => d.ours(name, size, 0, `discretion ${d.at(end)}`)),
      ],
      next: [
        d.theirs(
          'X',
          orders.reduce((sum, { size }) => sum + size, 0),
          d.between(1, 2),
        ),
      ],
      ask: firstIoc('X'),
      ruling: filed('DISC-6'),
      principle:
        'Discretionary IOCs generated together go by their price, which is the end of the range, and then by their orders’ age.',
      misconceptions: orders.map(({ name, end }) =>
        end === furthest
          ? [
              'The newer order wins a tie',
              name,
              'Of two ranges that end at one price, the older order’s goes first.',
            ]
          : [
              name === 'A' ? 'The place in line decides' : 'The range does not matter',
              name,
              `${name}’s range ends at ${d.at(end)}, and another reaches ${d.at(furthest)}.`,
            ],
      ),
    };
  },

  'a pegged range'(d) {
    const [far, offset] = [d.between(5, 7), d.between(1, 2)];
    const cap = far - offset + d.pick([-1, 1]);
    return {
      given: [d.quote(-1, far)],
      next: [d.ours('A', d.lots(2, 9), 0, `discretion peg market passive 0.0${offset} cap ${d.at(cap)}`)],
      ask: rangeEnd('A'),
      ruling: filed('DISC-1'),
      principle: `A range pegged to the market follows the best ${d.offer}, held back by a passive offset, and never passes its cap.`,
      misconceptions: [
        [
          'The cap is the end',
          say.at(d.at(cap)),
          'The cap only limits the end. Here the peg stops short of it.',
        ],
        [
          'The cap does not bind',
          say.at(d.at(far - offset)),
          'The peg would reach that far, but the cap stops it.',
        ],
        [
          'The offset is forgotten',
          say.at(d.at(far)),
          `That is the best ${d.offer} itself. The offset holds the end back from it.`,
        ],
        [
          'The offset goes the other way',
          say.at(d.at(far + offset)),
          'A passive offset makes the price less aggressive.',
        ],
      ],
    };
  },
};
