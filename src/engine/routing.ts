import { routingRuling } from './entry-rulings.ts';
import { launch } from './launch.ts';
import type { Flight, Market } from './state/market.ts';
import type { Order } from './state/order.ts';
import { setQuote } from './quoting.ts';
import { retireIfDone } from './state/resting.ts';
import { filed, modelled } from './rules.ts';
import { beyond, opposite, reaches } from './side.ts';

/** ROUTE-2: IOCs to the away quotes within reach, all together. Returns whether any went. */
export function routeAway(market: Market, order: Order): boolean {
  const { side } = order;
  const quotes = market.away.within(side, order.reach);
  const best = quotes[0]?.price;
  if (best === undefined) return false;

  const shownHere = market.book(opposite(side)).shown;
  let surplus = order.offBook;
  const iocs = quotes
    .filter(({ price }) => price === best || shownHere === null || !beyond(side, price, shownHere))
    .map(({ venue, price, size: displayed }) => {
      const size = Math.min(displayed, surplus);
      surplus -= size;
      return { venue, price, size, iso: price !== best };
    })
    .filter(({ size }) => size > 0);

  // OLD-6: a routed Discretionary IOC had only the quote's size, and so never found hidden shares.
  const quoteSizeOnly = market.switches.routableIocMatchesTarget && order.rangeEnd !== null;
  if (!quoteSizeOnly) iocs[0]!.size += surplus;
  const ruling = quoteSizeOnly ? filed('OLD-6') : routingRuling(order, 'ROUTE-2');
  iocs.forEach((ioc, index) =>
    launch(market, order, ruling, { ...ioc, together: iocs.length, place: index + 1 }),
  );
  return true;
}

/** ROUTE-3: the venue fills from displayed, then hidden size. Returns the shares filled. */
export function presentAway(market: Market, flight: Flight, venue: string): number {
  const { order } = flight;
  const contra = opposite(order.side);
  const quote = market.away.quotes.get(venue)!;
  const offered = quote[contra];
  if (!offered || !reaches(order.side, flight.price, offered.price)) return 0;

  const size = Math.min(flight.size, offered.size + offered.hidden);
  order.inFlight -= size;
  retireIfDone(market, order);
  market.emit({
    kind: 'trade',
    ...modelled('ROUTE-3'),
    size,
    price: offered.price,
    takerSide: order.side,
    taker: order.name,
    maker: venue,
    how: 'routed',
    ioc: flight.id,
    makerTimestamp: 0,
    makerReserve: false,
  });
  const left = size < offered.size ? { ...offered, size: offered.size - size } : null;
  setQuote(market, { ...quote, [contra]: left }, true);
  return size;
}
