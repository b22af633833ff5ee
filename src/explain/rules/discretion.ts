import { filed, modelled, rule, type Family } from './summary.ts';

export const DISCRETION_RULES: Family<'DISC'> = {
  'DISC-1': rule(
    'The discretionary range',
    filed(
      'An order with Discretion rests at one price and is willing to trade further, up to the end of its range. The range is never displayed.',
    ),
    filed(
      "The end is fixed, or pegged with an optional cap, whether or not the order's price is pegged. It may lie beyond the limit of a pegged price.",
    ),
    modelled(
      "A pegged end follows the NBBO, this book's shown prices included. While it has no valid price, or is not above the order's own price, the order has no range.",
    ),
    modelled('When only the range moves, the order keeps its timestamp.'),
  ),
  'DISC-2': rule(
    'Post first, use the range later',
    filed(
      'On arrival the order takes only up to its own price, and then posts. So it has a place in line before it uses its range.',
    ),
    filed('An IOC order cannot post, so it takes up to its range end at once.'),
    modelled('The IOC order does that itself. Nothing is generated for it.'),
  ),
  'DISC-3': rule(
    'The Discretionary IOC',
    filed(
      'Whenever the posted order could take shares inside its range, shown or hidden, the exchange generates a Discretionary IOC. It is priced at the range end, and sized to those shares.',
    ),
    filed('Only those shares leave the order. The rest stays on the book and keeps its place.'),
    modelled(
      'So a new sell inside the range has to post before it is taken, and an IOC sell there gets nothing.',
    ),
    modelled(
      'If several sells are inside the range, one Discretionary IOC goes for them all, up to the shares that the order has.',
    ),
  ),
  'DISC-4': rule(
    'What a range cannot reach',
    filed(
      'No Discretionary IOC is generated for shares that could be had only by trading through the away offer.',
    ),
    modelled("A Discretionary IOC also obeys its order's minimum."),
  ),
  'DISC-5': rule(
    'The re-entry',
    filed(
      'If the Discretionary IOC does not fill completely, the whole order leaves the book. It enters again with the unfilled shares added back.',
    ),
    filed('It gets a new timestamp, so orders of its kind that were waiting behind it are now ahead.'),
  ),
  'DISC-6': rule(
    'Several Discretionary IOCs at once',
    filed(
      "Those generated together go in order of price, the highest buy first, and then by their orders' timestamps.",
    ),
    modelled(
      'All are sized before any of them trades. So a later one can find the shares gone, and cause a re-entry.',
    ),
    modelled(
      'The filing gives this order for orders without routing. We use it for routable orders too, when their IOCs go to this book.',
    ),
  ),
  'DISC-7': rule(
    'The race',
    filed('Another order can reach the shares before the Discretionary IOC does.'),
    modelled(
      'A generated order is in flight for as long as the latency setting says, which is no time at all unless you change it. Other orders and quotes go ahead meanwhile.',
    ),
    modelled(
      'An order has one Discretionary IOC in flight to this book at a time. While one side has one in flight, resting orders on the other side generate none. If both sides could, the side with the oldest such order goes first.',
    ),
    modelled(
      'A cancel takes the shares on the book at once, and the shares in flight if they come back unfilled. The order ends cancelled if any share was, and otherwise filled.',
    ),
  ),
};
