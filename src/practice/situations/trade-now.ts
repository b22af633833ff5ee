import { filed, published } from '../../engine/rules.ts';
import * as say from '../answers.ts';
import { sharesTraded, whoTakes } from '../asks.ts';
import type { Situations } from '../situation.ts';

export const TRADE_NOW: Situations = {
  'locked by Post-Only'(d) {
    const tradeNow = d.chance(0.7);
    const price = d.pick([2, 2, 2, 2, 1, 3]);
    const through = 'X gains a cent on its limit, so it takes on arrival and never locks A.';
    const apart = 'X is a cent short of A, so nothing is locked.';
    return {
      given: [d.quote(0, 5), d.ours('A', d.lots(3, 6), 2, `hidden ${tradeNow ? 'trade-now' : ''}`)],
      next: [d.theirs('X', d.lots(1, 3), price, 'post-only')],
      ask: whoTakes('A'),
      ruling: price === 2 ? filed('NOW-1') : published('TYPE-5'),
      principle:
        'Post-Only takes only for a gain of a cent. When it locks a hidden order instead, that order takes it if it has Trade Now.',
      misconceptions: [
        [
          'The newcomer is always the taker',
          say.takes('X', 'A'),
          price === 3 ? apart : 'At its own limit a Post-Only order does not take. It posts.',
        ],
        [
          'The hidden order always takes',
          say.takes('A', 'X'),
          price === 1 ? through : price === 3 ? apart : 'Without Trade Now, A stays locked.',
        ],
        [
          'Neither order can take',
          say.NO_TAKER,
          price === 1 ? through : 'Trade Now lets resting A take the order that locks it.',
        ],
      ],
    };
  },

  'locked at the midpoint'(d) {
    const far = d.pick([4, 6]);
    const tradeNow = d.chance(0.65);
    return {
      given: [
        d.quote(0, far),
        d.ours('A', d.lots(3, 6), null, `peg midpoint ${tradeNow ? 'trade-now' : ''}`),
      ],
      next: [d.theirs('X', d.lots(1, 3), d.between(0, 1), 'midpoint-post-only')],
      ask: whoTakes('A'),
      ruling: filed('NOW-1'),
      principle:
        'A Midpoint Peg Post-Only order posts at the midpoint even when that locks. The locked order takes it only if it has Trade Now.',
      misconceptions: [
        [
          'The newcomer is always the taker',
          say.takes('X', 'A'),
          'X is priced at the midpoint, not at its limit, and it takes only a better price.',
        ],
        ['A lock always trades', say.takes('A', 'X'), 'Without Trade Now, A stays locked.'],
        [
          'Only a shown order sets off Trade Now',
          say.NO_TAKER,
          'Since the 2021 change, a Midpoint Peg Post-Only order sets it off too.',
        ],
      ],
    };
  },

  'a resting minimum'(d) {
    const minimum = d.lots(3, 5);
    const size = minimum + d.lots(3, 4);
    const x = minimum + d.pick([-200, -100, 0, 100, 200]);
    return {
      given: [d.quote(-1, 3), d.ours('A', size, 1, `hidden min ${minimum}`)],
      next: [d.theirs('X', x, 1, 'ioc')],
      ask: sharesTraded('A'),
      ruling: published('MIN-2'),
      principle: 'A resting order with a minimum trades only in a fill of at least that many shares.',
      misconceptions: [
        [
          'The minimum applies only on entry',
          say.traded(x),
          `It still applies at rest, and ${x} is less than ${minimum}.`,
        ],
        [
          'A minimum means all or nothing',
          say.traded(0),
          `X meets the minimum of ${minimum}, and that is all it must meet.`,
        ],
        [
          'It trades exactly its minimum',
          say.traded(minimum),
          x < minimum ? `X has only ${x} shares.` : 'The minimum is a floor, not a ceiling.',
        ],
        ['The whole order fills', say.traded(size), `X has only ${x} shares.`],
      ],
    };
  },

  'together or each'(d) {
    const [x, y] = [d.lots(2, 3), d.lots(2, 4)];
    const each = d.chance(0.4);
    const minimum = each ? d.pick([200, Math.max(x, y) + 100]) : x + y + d.pick([-100, 0, 100]);
    const size = x + y + d.lots(2, 3);
    return {
      given: [d.quote(-1, 4), d.theirs('X', x, 1), d.theirs('Y', y, d.between(1, 2))],
      next: [d.ours('A', size, 2, `ioc min ${minimum} ${each ? 'each' : ''}`)],
      ask: sharesTraded('A'),
      ruling: filed('MIN-1'),
      principle:
        'On entry a minimum can be met by several orders together, unless it must be met by each one singly.',
      misconceptions: [
        each
          ? [
              'Orders always add up',
              say.traded(x + y),
              `This minimum applies to each order, and neither has ${minimum}.`,
            ]
          : [
              'It takes what there is',
              say.traded(x + y),
              `Together they have only ${x + y}, short of ${minimum}.`,
            ],
        each
          ? [
              'A minimum means all or nothing',
              say.traded(0),
              `Each of them has at least ${minimum}, and that is enough.`,
            ]
          : [
              'One order must meet the minimum',
              say.traded(0),
              `X and Y together have ${x + y}, and that is enough.`,
            ],
        [
          'It trades exactly its minimum',
          say.traded(minimum),
          'A minimum is a test to pass. A then takes all that it can, or else nothing.',
        ],
        ['The whole order fills', say.traded(size), `Only ${x + y} shares are there.`],
      ],
    };
  },

  'Trade Now with a minimum'(d) {
    const [x, y] = [d.lots(2, 3), d.lots(2, 3)];
    const minimum = x + y + d.pick([-100, 0, 0, 100]);
    const size = x + y + d.lots(2, 4);
    return {
      given: [d.quote(-1, 4), d.ours('A', size, 1, `hidden min ${minimum} trade-now`), d.theirs('X', x, 1)],
      next: [d.theirs('Y', y, 1)],
      ask: sharesTraded('A'),
      ruling: filed('NOW-2'),
      principle:
        'A locked Trade Now order takes as soon as the orders that lock it meet its minimum together.',
      misconceptions: [
        [
          'One order must meet the minimum',
          say.traded(0),
          'With Trade Now, A is the taker, and a taker can add X and Y together.',
        ],
        [
          'Trade Now overrides the minimum',
          say.traded(x + y),
          `Together X and Y have ${x + y}, still short of the minimum.`,
        ],
        [
          'Only the newcomer counts',
          say.traded(y),
          'Y alone is under the minimum. A takes both orders or neither.',
        ],
        ['The whole order fills', say.traded(size), `Only ${x + y} shares are there.`],
      ],
    };
  },
};
