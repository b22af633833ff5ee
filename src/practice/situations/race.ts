import { filed } from '../../engine/rules.ts';
import * as say from '../answers.ts';
import { sharesTraded, whoTrades, wholeLine } from '../asks.ts';
import type { Dice } from '../dice.ts';
import type { Situation, Situations } from '../situation.ts';

const RACE_RULE = 'A Discretionary IOC reserves nothing. It takes what is still there when it arrives.';

/** A's IOC is on its way to X when a rival, C, arrives: for some of X, for all of it, or a cent short. */
function race(
  d: Dice,
): Pick<Situation, 'given' | 'next'> & Record<'a' | 'b' | 'x' | 'c', number> & { short: boolean } {
  const x = d.lots(2, 4);
  const [a, b, c] = [x + d.lots(1, 5), d.lots(1, 5), d.lots(1, x / 100)];
  const end = d.between(2, 4);
  const price = d.between(2, end);
  const short = d.chance(0.25);
  return {
    ...{ a, b, x, c, short },
    given: [
      { line: 'latency 1ms', words: 'Generated IOCs take a moment to arrive' },
      d.quote(-1, 5),
      d.ours('A', a, 0, `discretion ${d.at(end)}`),
      d.ours('B', b, 0),
      d.theirs('X', x, price),
    ],
    next: [
      d.ours('C', c, short ? price - 1 : price, 'ioc'),
      { line: 'wait 1ms', words: 'Only then does A’s Discretionary IOC arrive' },
    ],
  };
}

export const RACE: Situations = {
  'the re-entry'(d) {
    const { given, next, a, b, x, c, short } = race(d);
    const missed = 'C’s limit does not reach X, so A’s IOC fills and A stays where it is.';
    const why = (words: string): string => (short ? missed : words);
    return {
      given,
      next,
      ask: wholeLine('A', d.buy, d.price(0)),
      ruling: filed('DISC-5'),
      principle:
        'If its IOC fills, the order keeps its place. If not, the unfilled shares are added back and the whole order takes a new timestamp.',
      misconceptions: [
        [
          'Unfilled shares return to the old place',
          say.line(['A', a - x + c], ['B', b]),
          why('An IOC that falls short costs the whole order its place.'),
        ],
        ['Any rival forces a re-entry', say.line(['B', b], ['A', a - x + c]), missed],
        [
          'Only the unfilled shares go back',
          say.line(['A', a - x], ['B', b], ['A', c]),
          why('The order is not split. All of it enters again.'),
        ],
        [
          'Unfilled shares are cancelled',
          say.line(['A', a - x], ['B', b]),
          'They come back to the order, which enters again.',
        ],
      ],
    };
  },

  'what is left'(d) {
    const { given, next, a, x, c, short } = race(d);
    return {
      given,
      next,
      ask: sharesTraded('A'),
      ruling: filed('DISC-7'),
      principle: RACE_RULE,
      misconceptions: [
        [
          'The IOC reserves its shares',
          say.traded(x),
          'X stays open to everyone until the IOC arrives, and C gets there first.',
        ],
        ['Any rival wins', say.traded(x - c), 'C’s limit is a cent short of X, so C gets nothing.'],
        [
          'A race spoils the whole IOC',
          say.traded(0),
          short ? 'C’s limit does not reach X, so nothing is lost.' : 'The IOC still takes what C left.',
        ],
        ['The whole order fills', say.traded(a), `X had only ${x} shares to begin with.`],
      ],
    };
  },

  'who wins the race'(d) {
    const { given, next, x, c, short } = race(d);
    const missed = 'C’s limit is a cent short of X, so C gets nothing.';
    return {
      given,
      next,
      ask: whoTrades('X'),
      ruling: filed('DISC-7'),
      principle: RACE_RULE,
      misconceptions: [
        [
          'The IOC reserves its shares',
          say.fills(['A', x]),
          'X stays open to everyone until the IOC arrives, and C gets there first.',
        ],
        ['Any rival wins', say.fills(['C', c], ['A', x - c]), missed],
        [
          'A race spoils the whole IOC',
          say.fills(['C', c]),
          short ? missed : 'A’s IOC still takes what C left.',
        ],
        ['The two cancel out', say.fills(), 'They arrive one after the other, and each takes what it can.'],
      ],
    };
  },
};
