import { filed } from '../../engine/rules.ts';
import * as say from '../answers.ts';
import { tradePrice, whereRanks, wholeLine } from '../asks.ts';
import type { Misconception, Situations } from '../situation.ts';

export const PEGS: Situations = {
  'the three pegs'(d) {
    const far = d.between(5, 8);
    const peg = d.pick(['primary', 'market', 'midpoint']);
    const offset = peg === 'midpoint' ? 0 : d.between(1, 2) * (peg === 'market' ? -1 : d.pick([-1, 1]));
    const words = offset === 0 ? '' : `${offset > 0 ? 'aggressive' : 'passive'} 0.0${Math.abs(offset)}`;
    const [own, other] = peg === 'primary' ? [0, far] : [far, 0];
    const follows = `A primary peg follows the best ${d.bid}, and a market peg the best ${d.offer}.`;
    const middle =
      'A midpoint peg rests exactly halfway between the best bid and offer, even on a half cent.';
    const misconceptions: Misconception[] =
      peg === 'midpoint'
        ? [
            ['The midpoint rounds to a cent', say.at(d.at(Math.floor(far / 2))), middle],
            ['It follows its own side', say.at(d.at(0)), 'That is a primary peg.'],
            ['It follows the far side', say.at(d.at(far)), 'That is a market peg.'],
          ]
        : [
            [
              'The offset goes the other way',
              say.at(d.at(own - offset)),
              'Aggressive is toward the contra side, and passive is away from it.',
            ],
            ['Primary and market are swapped', say.at(d.at(other + offset)), follows],
            [
              'The offset is forgotten',
              say.at(d.at(own)),
              'That is the quote that it follows. The offset moves it from there.',
            ],
          ];
    return {
      given: [d.quote(0, far)],
      next: [d.ours('A', d.lots(1, 9), null, `peg ${peg} ${words}`)],
      ask: whereRanks('A'),
      ruling: filed('PEG-1'),
      principle:
        peg === 'midpoint'
          ? middle
          : `${follows} An offset then moves it toward the contra side (aggressive) or away (passive).`,
      misconceptions,
    };
  },

  'a peg with a limit'(d) {
    const limit = d.between(2, 3);
    const [from, to] = d.pick([
      [0, limit + 1],
      [0, limit - 1],
      [limit + 1, limit - 1],
    ] as const);
    return {
      given: [d.quote(from, 6), d.ours('A', d.lots(1, 9), limit, 'peg primary')],
      next: [d.quote(to, 6)],
      ask: whereRanks('A'),
      ruling: filed('PEG-1'),
      principle: `A primary peg follows the best ${d.bid} both ways, but never beyond its limit.`,
      misconceptions: [
        [
          'The limit does not bind a peg',
          say.at(d.at(to)),
          `A’s limit of ${d.at(limit)} caps its peg price.`,
        ],
        [
          'It rests at its limit',
          say.at(d.at(limit)),
          'The limit is only a cap. Short of it, A follows the quote.',
        ],
        [
          'A peg is priced once',
          say.at(d.at(Math.min(from, limit))),
          'A is priced again whenever the quote that it follows moves.',
        ],
        [
          'Meeting the limit cancels it',
          say.CANCELLED,
          'A peg waits at its limit, and comes back off it when the market does.',
        ],
      ],
    };
  },

  'losing its place'(d) {
    const [a, b] = d.sizes();
    const moves = d.chance(0.65);
    const price = moves ? d.between(1, 2) : 0;
    return {
      given: [d.quote(0, 5), d.ours('A', a, null, 'peg primary'), d.ours('B', b, price)],
      next: [d.quote(price, moves ? 5 : d.pick([3, 4, 6]))],
      ask: wholeLine('A', d.buy, d.price(price)),
      ruling: filed('PEG-4'),
      principle: 'A peg takes a new timestamp whenever its price changes, and only then.',
      misconceptions: [
        [
          'A peg keeps its first timestamp',
          say.line(['A', a], ['B', b]),
          'A is entered again at its new price, behind B.',
        ],
        [
          'Every new quote costs the place',
          say.line(['B', b], ['A', a]),
          `Only the ${d.offer} moved. A follows the ${d.bid}, so it stays.`,
        ],
        moves
          ? ['A peg is priced once', say.line(['B', b]), `A follows the away ${d.bid} to its new price.`]
          : [
              'A primary peg follows the far side',
              say.line(['B', b]),
              `A follows the ${d.bid}, which has not moved.`,
            ],
      ],
    };
  },

  'the hold'(d) {
    const state = d.pick(['crossed', 'one-sided', 'locked']);
    const wait = d.pick([300, 500, 800, 1500, 2000]);
    const none = `A ${state} market has no midpoint, so A cannot rest.`;
    const locked = 'A locked market still has a midpoint: the locking price.';
    const why = (words: string): string => (state === 'locked' ? locked : words);
    return {
      given: [d.quote(0, 4), d.ours('A', d.lots(1, 9), null, 'peg midpoint')],
      next: [
        d.quote(3, state === 'one-sided' ? null : state === 'locked' ? 3 : 1),
        { line: `wait ${wait}ms`, words: `${wait / 1000} seconds pass` },
      ],
      ask: whereRanks('A'),
      ruling: filed(state === 'locked' ? 'PEG-5' : 'PEG-6'),
      principle: `${locked} A crossed or one-sided market has none, so the peg is held, and cancelled after one second.`,
      misconceptions: [
        [
          'It is cancelled at once',
          say.CANCELLED,
          why('It is first held for one second, and that has not yet passed.'),
        ],
        [
          'It is held until the market mends',
          say.HELD,
          why('The hold lasts one second. Then the order is cancelled.'),
        ],
        ['It keeps its last price', say.at(d.at(2)), why(none)],
        [`It joins the ${d.bid}`, say.at(d.at(3)), none],
      ],
    };
  },

  'at the midpoint'(d) {
    const far = d.between(3, 7);
    const limit = d.pick([0, 0, 1, Math.floor(far / 2) + 1]);
    const short = limit > far / 2;
    return {
      given: [d.quote(0, far), d.ours('A', d.lots(3, 9), null, 'peg midpoint')],
      next: [d.theirs('X', d.lots(1, 3), limit, 'ioc')],
      ask: tradePrice('X'),
      ruling: filed('PEG-1'),
      principle: 'A midpoint peg trades at the midpoint, with any order whose limit reaches it.',
      misconceptions: [
        [
          'It trades at the newcomer’s limit',
          say.at(d.at(limit)),
          short
            ? 'A never goes beyond the midpoint.'
            : 'X’s limit is only the worst that it accepts. A is priced at the midpoint.',
        ],
        [
          'Anything inside the spread meets the peg',
          say.at(d.at(far / 2)),
          'X’s limit does not reach the midpoint.',
        ],
        [
          'Hidden orders are out of reach',
          say.NO_TRADE,
          'A is not displayed, but it trades with any order that reaches it.',
        ],
        [
          'It trades at the far quote',
          say.at(d.at(far)),
          'A is pegged to the middle of the spread, not to its far side.',
        ],
      ],
    };
  },
};
