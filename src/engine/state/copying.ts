import type { Part } from './book.ts';
import { Market } from './market.ts';
import type { Order } from './order.ts';
import { enrol } from './resting.ts';
import { SIDES } from '../side.ts';
import { watch } from './watching.ts';

/** A settled market, copied. The indexes are built afresh, since no outcome depends on their inner order. */
export function copyMarket(source: Market): Market {
  const market = new Market(source.settings, source.switches);
  market.random.state = source.random.state;
  market.time = source.time;
  market.latency = source.latency;
  market.hold = source.hold;
  Object.assign(market.counters, source.counters);
  for (const quote of source.away.quotes.values()) market.away.set(quote);

  const orders = source.orders.all().map((order) => order.detachedCopy());
  for (const order of orders) enrol(market, order);
  const copyOf = (order: Order): Order => market.orders.get(order.name)!;
  market.nextArrival = source.nextArrival;
  market.flights = source.flights.map((flight) => ({ ...flight, order: copyOf(flight.order) }));

  const copies = new Map<Part, Part>();
  for (const side of SIDES) {
    const book = market.book(side);
    for (const part of source.book(side).parts()) {
      const order = copyOf(part.order);
      const copy = book.insert(order, part.size, part.timestamp, part.reserve);
      if (part === part.order.part) {
        order.part = copy;
        if (order.shown !== null) book.countShown(order.shown, 1);
      }
      if (part.order.part!.sibling) copies.set(part, copy);
    }
  }
  // Only orders with several parts have any to link.
  for (const [{ sibling }, copy] of copies) copy.sibling = sibling && copies.get(sibling)!;
  for (const order of orders) {
    if (order.onBook > 0 || order.heldUntil !== null) watch(market, order);
  }
  return market;
}
