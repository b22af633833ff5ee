import { filed, modelled, published, rule, type Family } from './summary.ts';

const WITHOUT_DISCRETION = modelled(
  'The filings speak only of routable orders with Discretion. For any other, all of this is our model.',
);

export const ROUTING_RULES: Family<'ROUTE' | 'RES'> = {
  'ROUTE-1': rule(
    'This book first',
    filed(
      'Unless it is direct, a routable order looks at this book first. If there are shares inside its range it generates a Discretionary IOC, and the rest waits off the book until that returns.',
    ),
    modelled('It then looks again. With no range, or as an IOC order, it simply takes as far as it reaches.'),
    modelled(
      "An order's reach is its range end, or its own price if it has no range. A direct order is a passive one that skips this book on arrival; if it is IOC and nothing away is within reach, it takes here.",
    ),
    WITHOUT_DISCRETION,
  ),
  'ROUTE-2': rule(
    'Routing to other venues',
    filed(
      'If away offers are within its reach, IOCs go to those venues at their prices. They may be larger than the quotes, to find hidden size, and may be marked ISO.',
    ),
    modelled(
      'They leave together, best price first and then by venue name. Each gets the displayed size while shares last, and the first gets any surplus.',
    ),
    modelled(
      "One priced worse than the first is marked ISO. It is left out if it is also worse than this book's best shown sell, and its shares join the surplus.",
    ),
    WITHOUT_DISCRETION,
  ),
  'ROUTE-3': rule(
    'How an away venue fills',
    modelled(
      "A venue fills from its displayed size and then its hidden size, at its own price, if that is still within the IOC's price.",
    ),
    modelled('When the displayed size is used up, that side of its quote is gone.'),
  ),
  'ROUTE-4': rule(
    'Shares that come back',
    filed(
      'Unfilled shares look at this book and at the away quotes again, even if the order is direct. When nothing away is within reach they post, or are cancelled if the order is IOC.',
    ),
    modelled('An order entered again while its own IOC is in flight waits off the book until that returns.'),
    WITHOUT_DISCRETION,
  ),
  'ROUTE-5': rule(
    'Passive and reactive',
    filed(
      'When an away offer comes within reach of a posted order, a reactive one leaves the book whole and routes. A passive one stays.',
    ),
    filed('Either kind starts over whenever it is entered again as new.'),
    modelled(
      'A reactive order leaves once it has no IOC in flight, with the range that woke it, and looks at this book first.',
    ),
    modelled(
      'Toward this book, a posted routable order uses its range like any other. That is our reading of the rule text; the commentary in the filings could also mean that it leaves the book for every Discretionary IOC, and that those go in random order.',
    ),
    modelled(
      'The filing has a passive order act as new after any update that gives it a new timestamp. We make one exception: an order that only follows the away quote (TYPE-4) does not route.',
    ),
    WITHOUT_DISCRETION,
  ),
  'ROUTE-6': rule(
    'Several reactive orders at once',
    filed('Reactive orders woken by the same quote go in random order.'),
    modelled(
      "At the exchange, chance comes from processing times. Here the draw comes from the scenario's seed, so a saved scenario always replays alike.",
    ),
    WITHOUT_DISCRETION,
  ),
  'RES-1': rule(
    'Reserve',
    published(
      'The order takes with its whole size. Once posted it shows only a stated part, and the rest ranks as hidden at the same price.',
    ),
  ),
  'RES-2': rule(
    'Refreshing from reserve',
    published(
      'When fewer than 100 shares are showing, a new part of the stated size is shown, with a new timestamp. What is left of the old part keeps its place.',
    ),
    modelled(
      'The hidden part keeps its place too. If the stated size is under 100, that size is the threshold.',
    ),
    modelled(
      "The refresh comes when the taker has finished. It does not set off Trade Now or change the order's age.",
    ),
    modelled(
      'A size cut, Trade Now or a Discretionary IOC uses the hidden shares first, then the newest part.',
    ),
  ),
};
