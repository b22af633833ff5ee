import type { Micros } from './clock.ts';
import { presentToBook, reEnter } from './discretion.ts';
import type { Flight, Market } from './market.ts';
import type { Order } from './order.ts';
import { reprice } from './repricing.ts';
import { cancel } from './resting.ts';
import { filed, modelled } from './rules.ts';

interface Landing {
  readonly flight: Flight;
  readonly filled: number;
}

export function nextArrival(market: Market): Micros {
  let next = Infinity;
  for (const { due } of market.flights) next = Math.min(next, due);
  return next;
}

/** SEQ-1, step 1: present what is due, re-price, and only then deal with the unfilled shares. */
export function landFlights(market: Market): boolean {
  if (nextArrival(market) > market.time) return false;
  const due = market.flights.filter((flight) => flight.due <= market.time);
  const landings = new Map<Order, Landing[]>();
  for (const flight of due) {
    const filled = presentToBook(market, flight);
    landings.set(flight.order, [...(landings.get(flight.order) ?? []), { flight, filled }]);
  }
  market.flights = market.flights.filter((flight) => flight.due > market.time);
  market.stirred = true;

  while (reprice(market));
  for (const [order, ofOrder] of landings) takeBack(market, order, ofOrder);
  return true;
}

function takeBack(market: Market, order: Order, landings: readonly Landing[]): void {
  let returned = 0;
  for (const { flight, filled } of landings) {
    const unfilled = flight.size - filled;
    if (unfilled === 0) continue;
    order.inFlight -= unfilled;
    order.offBook += unfilled;
    returned += unfilled;
    const { id: ioc, venue } = flight;
    market.emit({
      kind: 'ioc-returned',
      ...filed('DISC-7'),
      order: order.name,
      ioc,
      venue,
      unfilled,
      filled,
    });
  }
  if (returned === 0) return;
  if (order.cancelling) cancel(market, order, order.cancelling.reason, modelled('DISC-7'));
  else reEnter(market, order);
}
