import { filed, modelled, rule, type Family } from './summary.ts';

export const EARLIER_RULES: Family<'OLD'> = {
  'OLD-1': rule(
    'Before May 2024: one chance for Trade Now',
    filed(
      'Trade Now acts only at the moment when the locking order posts. If a minimum is in the way then, it does not try again.',
    ),
  ),
  'OLD-2': rule(
    'Before May 2024: Trade Now on the post-only types',
    filed('Post-Only and Midpoint Peg Post-Only orders can have Trade Now.'),
  ),
  'OLD-3': rule(
    'Before October 2021: the IOC comes first',
    filed(
      'An order with a range and no routing first sends its whole size as a Discretionary IOC, even with nothing to take. Only when that returns does it post, or get cancelled if it is IOC.',
    ),
    filed(
      'It does so each time it enters as new: on arrival, after a hold or a modify, and when its peg price changes.',
    ),
    modelled('It does not when its own IOC returns, or when it follows the away offer.'),
  ),
  'OLD-4': rule(
    'Before October 2021: the whole order goes',
    filed(
      'Every later Discretionary IOC also carries the whole size. The order leaves the book, and what comes back gets a new timestamp.',
    ),
  ),
  'OLD-5': rule(
    'Before October 2021: random order',
    filed('Discretionary IOCs generated together go in random order.'),
    modelled(
      "At the exchange, chance came from processing times. Here the draw comes from the scenario's seed.",
    ),
  ),
  'OLD-6': rule(
    "Before October 2021: a routable order's IOCs",
    filed(
      'Its Discretionary IOC to this book matches the price and size of the one order that it found, and the whole order is off the book meanwhile. One sent away is only as large as the displayed quote.',
    ),
    modelled(
      'That size includes reserve, and that price is the one at which the two would trade. An order with no range routes as it does today.',
    ),
    modelled(
      'The old text does not provide for an order smaller than the quote. Here it sends all that it has.',
    ),
  ),
  'OLD-7': rule(
    'Before October 2021: routable orders with a pegged range',
    filed(
      'Once posted, a passive or direct order generates no more Discretionary IOCs until it enters again as new.',
    ),
    filed('A reactive order still watches the away quotes, but on this book it sees only shown orders.'),
    modelled(
      'The old text wakes a passive order with any new timestamp. Here, following the away quote (TYPE-4) does not.',
    ),
  ),
  'OLD-8': rule(
    'Before July 2021: pegs are refused, not held',
    filed(
      'Every peg on RASH or FIX is treated as routable pegs still are. With no price on arrival it is rejected, or accepted at its limit. If it loses its price it is cancelled, unless it is a midpoint peg, which is held.',
    ),
    modelled(
      'The old text puts a held midpoint peg back when there is a midpoint again, and states no time limit. So here it waits for as long as it takes.',
    ),
  ),
  'OLD-9': rule(
    'Before July 2021: Midpoint Peg Post-Only locks',
    filed('A Midpoint Peg Post-Only order does not set off Trade Now.'),
    filed(
      'While it ranks at the price of an older sell, hidden or shown, only a seller priced below that can take it.',
    ),
  ),
  'OLD-10': rule(
    'Before July 2021: the Trade Now instruction',
    filed(
      'On OUCH and FLITE an order cannot carry Trade Now. Its owner sends an instruction instead. If a shown order locks or crosses its hidden price it then takes; otherwise the instruction is ignored.',
    ),
    modelled(
      "An order that asks for the attribute there is rejected, and a port's setting does nothing. On other protocols, and under later rules, the instruction is refused.",
    ),
  ),
};
