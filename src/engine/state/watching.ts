import type { Market } from './market.ts';
import { unlist } from './order-index.ts';
import type { Order } from './order.ts';
import { isPricedOnce, offsetOf, pegSignal, readSignal } from '../pegging.ts';
import type { Price } from '../price.ts';
import { aggression, opposite, type Side } from '../side.ts';
import type { Signal, Watchlist } from './watchlist.ts';

// For each order, the stretch of each quote in which it would not move. A stretch that is too narrow only costs time.

const keyOf = (side: Side, price: Price | null): number =>
  price === null ? -Infinity : aggression(side, price);

/** Lists a resting or held order wherever a later change could concern it. */
export function watch(market: Market, order: Order): void {
  unlist(order);
  if (order.peg) watchPeg(market, order);
  if (order.heldUntil !== null) market.holds.list(order, -order.heldUntil);
  if (order.onBook > 0) {
    if (order.shown !== order.price) watchAwayQuote(market, order);
    if (order.spec.discretion) watchRange(market, order);
    if (order.reactive) market.book(order.side).reactive.list(order, aggression(order.side, order.reach));
  }
  if (order.pegged) market.pricesStale = true;
}

export function woken(market: Market, watchlist: Watchlist): Set<Order> | null {
  return watchlist.woken((side, signal) => signalValue(market, side, signal));
}

function signalValue(market: Market, side: Side, signal: Signal): number {
  const price = readSignal(market, side, signal);
  // No away offer holds nothing back, whereas no reference gives no price.
  return price === null && signal === 'away-contra' ? Infinity : keyOf(side, price);
}

function watchPeg(market: Market, order: Order): void {
  const { side, price } = order;
  const signal = pegSignal(order);
  const reference = keyOf(side, order.reference);
  const limitReachedAt =
    order.limit === null ? Infinity : aggression(side, order.limit) - offsetOf(order.peg!);
  if (isPricedOnce(order)) market.priceWatch.sleep(order, signal, keyOf(side, price), Infinity);
  else if (reference >= limitReachedAt) market.priceWatch.sleep(order, signal, limitReachedAt, Infinity);
  else market.priceWatch.sleep(order, signal, reference, reference);
}

function watchAwayQuote(market: Market, order: Order): void {
  const { side } = order;
  const ranked = keyOf(side, order.ranked);
  const mayRise = order.displayed ? order.spec.type !== 'post-only' : order.ranked !== order.price;
  const away = keyOf(side, market.away.best(opposite(side)));
  const floor = order.atHiddenPrice ? ranked : -Infinity;
  market.priceWatch.sleep(order, 'away-contra', floor, mayRise ? Math.max(ranked, away) : Infinity);
}

function watchRange(market: Market, order: Order): void {
  const { side, rangeEnd } = order;
  if (rangeEnd !== null) market.book(side).ranges.list(order, aggression(side, rangeEnd));

  const discretion = order.spec.discretion;
  if (discretion?.kind !== 'pegged') return;
  const offset = offsetOf(discretion.peg);
  const reference = keyOf(side, order.rangeReference);
  const opensPast = keyOf(side, order.price) - offset;
  const cappedAt =
    discretion.cap === undefined ? Infinity : aggression(side, discretion.cap as Price) - offset;
  if (reference <= opensPast) market.rangeWatch.sleep(order, discretion.peg.to, -Infinity, opensPast);
  else if (reference >= cappedAt) market.rangeWatch.sleep(order, discretion.peg.to, cappedAt, Infinity);
  else market.rangeWatch.sleep(order, discretion.peg.to, reference, reference);
}
