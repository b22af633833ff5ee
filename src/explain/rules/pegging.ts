import { filed, modelled, published, rule, type Family } from './summary.ts';

export const PEGGING_RULES: Family<'PEG'> = {
  'PEG-1': rule(
    'The three pegs',
    filed(
      'A primary peg follows the NBBO on its own side (the bid, for a buy). A market peg follows the other side. A midpoint peg follows the middle.',
    ),
    filed('Primary and market pegs may add an offset, passive or aggressive.'),
    filed(
      'A limit caps the peg price. When the market comes back, the order leaves its limit and follows again.',
    ),
    modelled(
      'An offset price between ticks is rounded in the passive direction. An offset of zero is no offset.',
    ),
  ),
  'PEG-2': rule(
    'A displayed primary peg looks away',
    filed(
      "A displayed primary peg follows the best bid of the other venues, not this book's. Otherwise it could hold up its own price.",
    ),
  ),
  'PEG-3': rule(
    'Pegs that are always hidden',
    filed(
      'A midpoint peg is never displayed. A primary peg with an offset is displayed only if it is attributable.',
    ),
    modelled('Such a hidden peg is treated as Non-Displayed under every other rule.'),
  ),
  'PEG-4': rule(
    'A peg that moves is a new order',
    filed(
      'Each time its peg price changes, the order enters again with a new timestamp. Like any new order, it may trade or route.',
    ),
    modelled('If it would rank and show just where it already does, it stays and keeps its timestamp.'),
  ),
  'PEG-5': rule(
    'The midpoint of a locked or crossed market',
    filed(
      'When the NBBO is locked, the midpoint is that price, and a midpoint peg takes an order that it locks.',
    ),
    filed('When the NBBO is crossed or lacks a side, there is no midpoint.'),
  ),
  'PEG-6': rule(
    'Held for a price',
    filed(
      'A peg with nothing to follow, or whose price works out to one that is not allowed, is held off the book. This can happen on arrival or later.',
    ),
    filed(
      'As soon as it has a price it enters as a new order. After one second without one it is cancelled. The exchange may change that period.',
    ),
    modelled(
      'An IOC order is cancelled, not held. A limit is applied before the price is tested. A hold of zero expires at once.',
    ),
  ),
  'PEG-7': rule(
    'Routable pegs with no price',
    filed(
      'A routable peg that arrives with no price is rejected, not held. But a displayed market peg, or a hidden primary or market peg, is accepted at its limit.',
    ),
    filed('If it loses its price later it is cancelled, unless it is a midpoint peg, which is held.'),
    modelled('One accepted at its limit starts to peg as soon as it can. One with no limit is rejected.'),
    modelled(
      'The rule text says that an order which loses its price is rejected. As it was already accepted, we report it as cancelled.',
    ),
  ),
  'PEG-8': rule(
    'Midpoint pegs on OUCH and FLITE',
    filed('With no midpoint on arrival, the order is rejected.'),
    published('Once posted, it is cancelled if the NBBO crosses.'),
    modelled(
      'It is also cancelled if the NBBO loses a side. Its price never changes, and it is cancelled if the midpoint falls below that price.',
    ),
  ),
  'PEG-9': rule(
    'The collar',
    filed(
      "A pegged buy's collar is the NBBO's offer when it arrived, plus $0.25 or 5%, whichever is more. It never trades above that, here or away.",
    ),
    filed(
      'If its peg price passes the collar, it takes what it can up to the collar and the rest is cancelled.',
    ),
    modelled(
      'If there was no offer on arrival, the first to appear sets the collar. The last taking is from this book only. The collar also covers an order accepted at its limit.',
    ),
    modelled(
      'If the price or the range is pegged, a range that would pass the collar is cut to the last tick within it. A stricter reading would cancel the order.',
    ),
    filed(
      'Midpoint pegs were written into the collar in July 2021, but the exchange already applied it to them. So it covers them in every edition.',
    ),
    modelled(
      'The collar is tested first: even for an order that would not move, and before an IOC order is cancelled for being IOC.',
    ),
  ),
  'PEG-10': rule(
    'Pegs keep market hours',
    filed('A pegged price or a pegged range is accepted only in market hours.'),
    modelled('Those run from 09:30:00 until just before 16:00:00. At 16:00:00 every open peg is cancelled.'),
  ),
};
