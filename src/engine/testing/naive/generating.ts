import { couldTake } from './matching.ts';
import { above, other, sign } from './prices.ts';
import {
  bestShown,
  draw,
  flightsOf,
  isResting,
  lift,
  oldestFirst,
  total,
  type Order,
  type Quote,
  type State,
} from './state.ts';

interface Ioc {
  readonly order: Order;
  readonly size: number;
  readonly price: number;
}

/** Shares off the book go in flight. */
export function send(
  state: State,
  { order, size, price }: Ioc,
  venue: string | null = null,
  iso = false,
): void {
  order.offBook -= size;
  state.flights.push({
    order,
    size,
    price,
    priced: order.rangeEnd ?? price,
    venue,
    due: state.time + state.latency,
  });
  state.iocs.push(`${order.spec.name} ${size} @ ${price} to ${venue}${iso ? ' iso' : ''}`);
}

/** DISC-3, OLD-4 and OLD-6: the Discretionary IOC that so many shares of the order would generate. */
export function iocFor(state: State, order: Order, size: number, shownOnly = false): Ioc | null {
  const price = order.rangeEnd;
  if (price === null) return null;
  const fills = couldTake(state, order, { size, upTo: price, shownOnly });
  const [first] = fills;
  if (!first) return null;
  if (order.spec.route && state.old(6))
    return { order, size: Math.min(size, total(first.part.order.parts)), price: first.price };
  return { order, size: state.old(4) ? size : total(fills), price };
}

function iocOfResting(state: State, order: Order): Ioc | null {
  const { route, discretion } = order.spec;
  const waits = state.flights.some(
    (flight) => flight.venue === null && (flight.order === order || flight.order.side !== order.side),
  );
  const seesLess = state.old(7) && route !== undefined && discretion?.kind === 'pegged';
  if (waits || (seesLess && route !== 'reactive')) return null;
  return iocFor(state, order, total(order.parts), seesLess);
}

/** DISC-3, DISC-6, DISC-7 and OLD-5, for one side. */
export function useDiscretion(state: State): boolean {
  const all = oldestFirst(state.orders.filter(isResting)).flatMap(
    (order) => iocOfResting(state, order) ?? [],
  );
  const side = all[0]?.order.side;
  if (!side) return false;
  let iocs = all.filter(({ order }) => order.side === side);
  if (!state.old(5)) iocs.sort((a, b) => sign(side) * (b.price - a.price));
  else if (iocs.length > 1) iocs = state.random.shuffled(iocs);
  for (const ioc of iocs) {
    if (state.old(4)) lift(ioc.order);
    else {
      draw(ioc.order, ioc.size);
      ioc.order.offBook += ioc.size;
    }
    send(state, ioc);
  }
  return true;
}

export const reachOf = (order: Order): number => order.rangeEnd ?? order.price!;

function quotesInReach(state: State, order: Order): Quote[] {
  const { side } = order;
  return state.quotes
    .filter((quote) => quote.side !== side && !above(side, quote.price, reachOf(order)))
    .sort((a, b) => sign(side) * (a.price - b.price) || (a.venue < b.venue ? -1 : 1));
}

/** ROUTE-2 and OLD-6. False if nothing away is within reach. */
export function routeAway(state: State, order: Order): boolean {
  const quotes = quotesInReach(state, order);
  const [first] = quotes;
  if (!first) return false;
  const here = bestShown(state, other(order.side));
  const legs: { quote: Quote; size: number; iso: boolean }[] = [];
  for (const quote of quotes) {
    const iso = quote.price !== first.price;
    const size = Math.min(quote.size, order.offBook - total(legs));
    const leftOut = iso && here !== null && above(order.side, quote.price, here);
    if (size > 0 && !leftOut) legs.push({ quote, size, iso });
  }
  if (!state.old(6) || order.rangeEnd === null) legs[0]!.size += order.offBook - total(legs);
  for (const { quote, size, iso } of legs) send(state, { order, size, price: quote.price }, quote.venue, iso);
  return true;
}

/** ROUTE-5 and ROUTE-6. */
export function nextToReact(state: State): Order | undefined {
  const ready = oldestFirst(state.orders).filter(
    (order) =>
      order.spec.route === 'reactive' &&
      isResting(order) &&
      flightsOf(state, order).length === 0 &&
      quotesInReach(state, order).length > 0,
  );
  return ready.length > 1 ? state.random.pick(ready) : ready[0];
}
