import type { Market } from './state/market.ts';
import type { Plan } from './matching.ts';
import type { Order } from './state/order.ts';
import type { Price } from './price.ts';
import { draw } from './state/resting.ts';
import type { Ruling } from './rules.ts';

export interface IocTerms {
  readonly size: number;
  readonly price: Price;
  /** What it was sized for on this book. */
  readonly plan?: Plan;
  readonly venue?: string;
  readonly iso?: boolean;
  readonly together?: number;
  readonly place?: number;
}

/** DISC-7: a generated IOC is in flight for the latency, while other orders and quotes go ahead. */
export function launch(market: Market, order: Order, ruling: Ruling, terms: IocTerms): void {
  const { size, price, plan, venue = null, iso = false, together = 1, place = 1 } = terms;
  const from = order.onBook > 0 ? 'book' : 'off-book';
  if (from === 'book') draw(market, order, size);
  else order.offBook -= size;
  order.inFlight += size;

  const ioc = ++market.counters.ioc;
  const due = market.time + market.latency;
  market.flights.push({ id: ioc, order, size, price, venue, due, reach: order.reach });
  market.nextArrival = Math.min(market.nextArrival, due);
  order.sentUnder = ruling.rule;
  const targets = (plan?.fills ?? []).map((fill) => ({
    order: fill.part.order.name,
    size: fill.size,
    price: fill.price,
  }));
  market.emit({
    kind: 'ioc-generated',
    ...ruling,
    order: order.name,
    ioc,
    size,
    price,
    from,
    venue,
    iso,
    due,
    targets,
    together,
    place,
  });
}
