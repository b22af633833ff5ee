import { filed } from '../../engine/rules.ts';
import * as say from '../answers.ts';
import { iocDestination, iocSize } from '../asks.ts';
import type { Situations } from '../situation.ts';

// Every order here has a range, since the filings cover routing for no other. None asks the size of a routed IOC,
// which is modelled.

const VENUES = ['ARCA', 'EDGX', 'IEX', 'MEMX'];

export const ROUTING: Situations = {
  'this book or away'(d) {
    const venue = d.pick(VENUES);
    const strategy = d.pick(['passive', 'reactive', 'direct']);
    const [away, end] = [d.between(2, 3), 4];
    const price = d.pick([1, away, end + 1]);
    return {
      given: [d.quote(-1, away, venue), d.theirs('X', d.lots(1, 3), price)],
      next: [d.ours('A', d.lots(4, 8), 0, `discretion ${d.at(end)} route ${strategy}`)],
      ask: iocDestination('A'),
      ruling: filed('ROUTE-1'),
      principle:
        'A routable order first takes what its range reaches on this book, unless it is direct. Then it routes, at the away venue’s price.',
      misconceptions: [
        [
          'A routable order goes away first',
          say.sentTo(venue, d.at(away)),
          'Only a direct order skips this book, and X is within the range.',
        ],
        [
          'This book always comes first',
          say.sentTo(null, d.at(end)),
          price > end
            ? 'X is beyond the range, so there is nothing to take here.'
            : 'A direct order skips this book on arrival.',
        ],
        [
          'It routes at the end of its range',
          say.sentTo(venue, d.at(end)),
          'A routed IOC carries the away venue’s price. Only one to this book carries the end of the range.',
        ],
        [
          'It posts and waits',
          say.NO_IOC,
          'A routable order looks for shares within its range before it posts.',
        ],
      ],
    };
  },

  'passive or reactive'(d) {
    const venue = d.pick(VENUES);
    const strategy = d.pick(['passive', 'reactive', 'reactive']);
    const end = d.between(3, 4);
    const away = d.pick([2, end - 1, end - 1, end + 1]);
    const stays =
      away > end
        ? `${venue} is still a cent beyond the range.`
        : 'A passive order does not route again once it has posted.';
    return {
      given: [
        d.quote(-1, 6, venue),
        d.ours('A', d.lots(2, 8), 0, `discretion ${d.at(end)} route ${strategy}`),
      ],
      next: [d.quote(-1, away, venue)],
      ask: iocDestination('A'),
      ruling: filed('ROUTE-5'),
      principle:
        'When an away quote comes within its range, a posted reactive order routes to it, at that quote’s price. A passive one stays.',
      misconceptions: [
        ['A routable order chases every quote', say.sentTo(venue, d.at(away)), stays],
        ['A posted order never routes', say.NO_IOC, 'That is true of a passive order, but A is reactive.'],
        [
          'It routes at the end of its range',
          say.sentTo(venue, d.at(end)),
          strategy === 'reactive' && away <= end ? 'A routed IOC carries the away venue’s price.' : stays,
        ],
        [
          'An away quote sets off an IOC here',
          say.sentTo(null, d.at(end)),
          'There is nothing on this book for it to take.',
        ],
      ],
    };
  },

  'before it routes'(d) {
    const [x, y] = d.sizes();
    const size = x + y + d.lots(2, 4);
    const far = d.pick([2, 3, 5]);
    return {
      given: [
        d.quote(-1, 3, d.pick(VENUES)),
        d.theirs('X', x, 1),
        d.theirs('Y', y, far, d.pick(['', 'hidden'])),
      ],
      next: [d.ours('A', size, 0, `discretion ${d.at(4)} route ${d.pick(['passive', 'reactive'])}`)],
      ask: iocSize('A'),
      ruling: filed('ROUTE-1'),
      principle:
        'Before it routes, the order sends this book an IOC sized to all that it can take within its range, shown or hidden.',
      misconceptions: [
        [
          'It goes for one order at a time',
          say.iocOf(x),
          'That was the rule before the 2021 change to Discretion. Now Y counts too.',
        ],
        ['Every contra order counts', say.iocOf(x + y), 'Y lies beyond the end of the range.'],
        [
          'The whole order goes',
          say.iocOf(size),
          'The rest is withheld until the IOC is done, and then routes.',
        ],
        ['A routable order goes away first', say.NO_IOC, 'Only a direct order skips this book.'],
      ],
    };
  },
};
