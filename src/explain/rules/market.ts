import { filed, modelled, published, rule, type Family } from './summary.ts';

export const MARKET_RULES: Family<'MKT' | 'MATCH' | 'SEQ'> = {
  'MKT-1': rule(
    'Prices and sizes',
    modelled(
      'Prices go in whole cents from $1.00 up, and in steps of $0.0001 below that, so one tick under $1.00 is $0.9999. A typed price must be on a tick.',
    ),
    published('A price is between $0.0001 and $199,999.99. A size is a whole number from 1 to 999,999.'),
    filed('A midpoint can fall between ticks, and is not rounded.'),
  ),
  'MKT-2': rule(
    'Away quotes',
    modelled(
      'Every other venue has one protected quote: a bid, an offer or both. Each side shows a size and may have more hidden behind it.',
    ),
    modelled('The away offer is the lowest offer among those venues, and the away bid is the highest bid.'),
  ),
  'MKT-3': rule(
    'The NBBO',
    modelled(
      "The NBBO is the best bid and best offer among the away quotes and this book's shown prices. Any size counts, and hidden prices never do.",
    ),
  ),
  'MKT-4': rule(
    'Time and timestamps',
    modelled('The clock is simulated. It stands still until you move it, and wraps at midnight.'),
    modelled(
      "Each posting takes the next timestamp in a single sequence. An order's age goes by its latest timestamp, or by its arrival if it has never posted.",
    ),
  ),
  'MATCH-1': rule(
    'Who trades first',
    published(
      'The best ranked price goes first. At one price, orders shown there go before hidden ones, and then the earlier timestamp wins.',
    ),
    modelled('An order that is partly filled keeps its place.'),
    modelled("A trade happens at the resting order's ranked price."),
  ),
  'MATCH-2': rule(
    'No trading through the away quote',
    filed('A Discretionary IOC to buy never pays more here than the away offer.'),
    modelled(
      'The same goes for every other order that takes on this book. The test is on the price at which the trade would happen.',
    ),
    published('An Intermarket Sweep Order (ISO) is exempt.'),
    modelled('An ISO is always treated as IOC.'),
  ),
  'MATCH-3': rule(
    'A hidden order that is locked by a shown one',
    filed(
      "When a Midpoint Peg Post-Only buy locks an older sell at that sell's shown price, a new seller must be priced below that price to trade with it.",
    ),
    modelled(
      "The same protects any shown sell that locks or crosses a buy at a hidden price. The trade is then at the best shown sell's price.",
    ),
    modelled(
      "What counts is the seller's own price, before the away bid caps it, or its range end if it is IOC and has a range. A seller that does not qualify passes over the order.",
    ),
  ),
  'MATCH-4': rule(
    'Immediate or cancel',
    published('An IOC order trades what it can on arrival. The rest is cancelled, and never posts.'),
  ),
  'MATCH-5': rule(
    'Changing or cancelling an order',
    published(
      'A smaller size keeps the place in line. A larger size or a different limit makes it a new order, with a new timestamp.',
    ),
    modelled(
      'Its owner can cancel an order until it has finished. After that, a cancel or a modify is too late.',
    ),
    modelled('The new size is the number of open shares. (On real OUCH it includes past fills.)'),
    modelled(
      'An order cannot be modified while it has shares in flight. An invalid price or size changes nothing, and the other checks on a new order are not repeated.',
    ),
    modelled(
      'A modified order keeps its collar, and gives up a shown price that it was holding against the away quote. If it is held, its timer restarts. A midpoint peg on OUCH is priced afresh.',
    ),
  ),
  'SEQ-1': rule(
    'The order of work',
    modelled(
      'After each command or timer, the first of five steps that applies is done, over and over, until none does. Timers due at one instant go in this order: arriving IOCs, holds, the close.',
    ),
    modelled(
      'First, generated IOCs that are due trade, in the order in which they were generated. Prices then settle, and their unfilled shares are dealt with.',
    ),
    modelled(
      'Second, orders re-price. All new prices are worked out on paper: displayed orders, then displayed market pegs, then the rest, oldest first in each group. Those that change are lifted together and entered again oldest first. Ranges are then brought up to date.',
    ),
    modelled(
      'If shown prices would cross on paper, midpoint pegs stand aside and are entered last. One whose price has not changed keeps its timestamp; it may take, but does not route.',
    ),
    modelled(
      'Third, one Trade Now order that can now take does so. Fourth, one side generates its Discretionary IOCs. Fifth, one reactive order routes.',
    ),
    modelled(
      'Pegs move only in the second step, so an order can meet a peg that has not yet answered the order before it.',
    ),
  ),
  'SEQ-2': rule(
    'Orders that chase each other',
    modelled(
      'Pegs can set each other off without end. So an order about to enter again for the 1,000th time since the last command, not counting waits, is cancelled instead.',
    ),
    modelled('Every entry after its arrival counts, including the end of a hold, a follow and a return.'),
  ),
};
