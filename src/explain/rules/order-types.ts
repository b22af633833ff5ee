import { filed, modelled, published, rule, type Family } from './summary.ts';

export const ORDER_TYPE_RULES: Family<'TYPE'> = {
  'TYPE-1': rule(
    'Price to Comply',
    published(
      'The default type. It takes what it can up to its own price, then posts the rest, ranked and shown at that price.',
    ),
    published(
      'If that price would lock or cross the away offer, it ranks at the away offer and is shown one tick below.',
    ),
  ),
  'TYPE-2': rule(
    'Price to Display',
    modelled(
      'The attributable type. It takes what it can up to its own price, then posts the rest, ranked and shown at that price.',
    ),
    modelled(
      'If that price would lock or cross the away offer, it is both ranked and shown one tick below the away offer.',
    ),
  ),
  'TYPE-3': rule(
    'Non-Displayed',
    modelled('It takes what it can up to its own price, then posts the rest without showing it.'),
    modelled('It ranks at its own price, or at the away offer if that is lower.'),
  ),
  'TYPE-4': rule(
    'Following the away quote',
    modelled(
      'An order that the away offer keeps from its own price follows that offer. A Non-Displayed order follows it both up and down.',
    ),
    modelled(
      "A shown price only rises, toward the order's own price. It stands its ground if another venue locks or crosses it. A Price to Comply order never ranks below its shown price.",
    ),
    modelled(
      'An order that follows gets a new timestamp. It may take, but does not route, although the Discretion rule treats a routable order with a new timestamp as new (ROUTE-5).',
    ),
    modelled(
      'If only the ranked price falls back, to a shown price that has not changed, the order keeps its timestamp.',
    ),
    modelled(
      'A new peg price, a modify or a re-entry gives up the shown price that it was holding. An order left with no valid price to show is cancelled.',
    ),
  ),
  'TYPE-5': rule(
    'Post-Only',
    published(
      'It takes only sells priced at least $0.01 below its limit. (This is published for Nasdaq, and assumed on any other venue.)',
    ),
    published(
      'If its limit would then lock or cross a shown sell, its price becomes one tick below the best of them. It posts like Price to Comply, and may lock a hidden sell.',
    ),
    filed('Under $1.00 it may even cross a hidden sell, when taking it would improve the price too little.'),
    modelled(
      "With a limit under $1.00, the improvement needed is 0.3% of the sell's price. The test is on the price at which the trade would happen.",
    ),
    modelled('Once posted it never moves up, though its ranked price can fall back to its shown price.'),
  ),
  'TYPE-6': rule(
    'Midpoint Peg Post-Only',
    filed(
      'A hidden order that must have a limit. Its price is the midpoint, or its limit if that is lower. In a locked NBBO the midpoint is the locking price.',
    ),
    filed(
      'It takes only sells priced strictly below it. Otherwise it posts, even if it locks one, or is cancelled if it is IOC.',
    ),
    filed(
      'It is rejected outside market hours, when the NBBO is crossed or lacks a side, and when its price would be $1.00 or less.',
    ),
    modelled(
      'In all else it is a midpoint peg of its protocol, with a collar, and it stays post-only each time it enters again. If it is re-priced to $1.00 or less it is cancelled.',
    ),
    modelled('The filing speaks of there being no NBBO. We take that to include an NBBO with one side only.'),
  ),
  'TYPE-7': rule(
    'Midpoint Peg Post-Only in a hidden lock',
    filed(
      "When it locks an order at that order's hidden price, a newcomer at the same price can still trade with it.",
    ),
    filed('The order that it locked keeps its place.'),
  ),
  'TYPE-8': rule(
    'Orders that are invalid',
    modelled('An order needs a valid size, and a valid limit or a peg.'),
    modelled(
      'Post-Only cannot have a peg, Discretion, Minimum Quantity, routing or reserve. Midpoint Peg Post-Only cannot have another peg, Discretion, routing or reserve.',
    ),
    modelled(
      'A minimum cannot be zero or above the size. Reserve needs a displayed order and a shown size above zero. A fixed range must end above a fixed price, and a cap must be on a tick.',
    ),
    filed('A midpoint peg cannot have an offset.'),
    published('An order that routes cannot have Minimum Quantity or be an ISO.'),
  ),
  'TYPE-9': rule(
    'Protocols',
    filed(
      'An order arrives on a port that speaks RASH, FIX, OUCH or FLITE. OUCH cannot carry Discretion, primary or market pegs, or routing.',
    ),
    modelled(
      'OUCH cannot carry reserve either. FLITE is treated like OUCH, and FIX like RASH, which is the default.',
    ),
    modelled(
      'If there are several grounds for rejection, the first of these is given: invalid, protocol, market hours, no peg price, $1.00 or less.',
    ),
  ),
};
