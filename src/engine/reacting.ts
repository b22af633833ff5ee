import { routingRuling } from './entry-rulings.ts';
import { enterAgain } from './entry.ts';
import type { Market } from './state/market.ts';
import { oldestFirst, type Order } from './state/order.ts';
import { priceAgain } from './pegging.ts';
import { lift } from './state/resting.ts';
import { aggression, opposite, SIDES } from './side.ts';

/** ROUTE-5, for one reactive order that has an away quote within reach. */
export function react(market: Market): boolean {
  if (!market.buys.reactive.top && !market.sells.reactive.top) return false;
  const woken = new Set<Order>();
  for (const side of SIDES) {
    const away = market.away.best(opposite(side));
    if (away !== null) market.book(side).reactive.above(aggression(side, away) - 1, woken);
  }
  const ready = [...woken].filter((order) => order.inFlight === 0).sort(oldestFirst);
  if (ready.length === 0) return false;

  // ROUTE-6
  const order = ready.length > 1 ? market.random.pick(ready) : ready[0]!;
  const pricing = priceAgain(market, order);
  lift(market, order, 'react', routingRuling(order, ready.length > 1 ? 'ROUTE-6' : 'ROUTE-5'));
  enterAgain(market, order, 'react', pricing);
  return true;
}
