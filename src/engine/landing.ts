import { presentToBook, reEnter } from './discretion.ts';
import { iocRuling, returnRuling } from './entry-rulings.ts';
import { enterAgain } from './entry.ts';
import type { Flight, Market } from './state/market.ts';
import type { Order } from './state/order.ts';
import { reprice } from './repricing.ts';
import { cancel } from './state/resting.ts';
import { presentAway } from './routing.ts';
import { filed, modelled, type Ruling } from './rules.ts';

interface Landing {
  readonly flight: Flight;
  readonly filled: number;
}

/** SEQ-1, step 1: present what is due, re-price, and only then deal with the unfilled shares. */
export function landFlights(market: Market): boolean {
  if (market.nextArrival > market.time) return false;
  const due = market.flights.filter((flight) => flight.due <= market.time);
  const landings = new Map<Order, Landing[]>();
  for (const flight of due) {
    const filled =
      flight.venue === null ? presentToBook(market, flight) : presentAway(market, flight, flight.venue);
    landings.set(flight.order, [...(landings.get(flight.order) ?? []), { flight, filled }]);
  }
  market.flights = market.flights.filter((flight) => flight.due > market.time);
  market.nextArrival = market.flights.reduce((next, { due }) => Math.min(next, due), Infinity);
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
      ...missRuling(order),
      order: order.name,
      ioc,
      venue,
      unfilled,
      filled,
    });
  }
  const withheld = order.offBook > 0 && order.inFlight === 0 && order.heldUntil === null;
  if (returned === 0 && !withheld) return;

  if (order.cancelling) cancel(market, order, order.cancelling.reason, modelled('DISC-7'));
  else if (returned > 0 && keptItsPlace(order)) reEnter(market, order);
  // OLD-3
  else if (order.ioc && !order.spec.route) cancel(market, order, 'ioc', iocRuling(order));
  else enterAgain(market, order, 'return');
}

/** Whether the IOC split off a posted order, under DISC-3. */
function keptItsPlace({ sentUnder }: Order): boolean {
  return sentUnder === 'DISC-3' || sentUnder === 'DISC-6';
}

function missRuling(order: Order): Ruling {
  if (!keptItsPlace(order)) return returnRuling(order, order.sentUnder!);
  return order.sentUnder === 'DISC-6' ? modelled('DISC-6') : filed('DISC-7');
}
