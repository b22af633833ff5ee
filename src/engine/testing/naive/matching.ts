import { above, CENT, DOLLAR, other, sign } from './prices.ts';
import {
  atHiddenPrice,
  bestAway,
  bestShown,
  book,
  draw,
  inPriority,
  resting,
  total,
  type Order,
  type Part,
  type State,
} from './state.ts';

export interface Fill {
  readonly part: Part;
  readonly size: number;
  readonly price: number;
}

export interface Bid {
  readonly size: number;
  readonly upTo: number;
  /** The taker's price for MATCH-3, where that is not `upTo`. */
  readonly priced?: number;
  /** MIN-3: the order's other shares, where these are an IOC's. */
  readonly others?: number;
  readonly shownOnly?: boolean;
  /** OLD-2: Trade Now lets a post-only order take at its own price. */
  readonly tradeNow?: boolean;
}

/** The price at which a taker so priced would trade with the maker, or null if MATCH-3 or OLD-9 denies it. */
function tradePrice(state: State, maker: Order, priced: number): number | null {
  const side = other(maker.side);
  const shown = bestShown(state, side);
  if (atHiddenPrice(maker) && shown !== null && !above(side, maker.ranked, shown))
    return above(side, priced, shown) ? shown : null;
  const standsApart =
    state.old(9) &&
    maker.type === 'midpoint-post-only' &&
    resting(state, side).some((order) => order.ranked === maker.ranked && order.age < maker.age);
  return standsApart && !above(side, priced, maker.ranked) ? null : maker.ranked;
}

/** TYPE-5 and TYPE-6. */
function improvesEnough(taker: Order, price: number): boolean {
  if (taker.type === 'midpoint-post-only') return above(taker.side, taker.price!, price);
  if (taker.type !== 'post-only') return true;
  const gain = sign(taker.side) * (taker.limit! - price);
  return taker.limit! >= DOLLAR ? gain >= CENT : gain * 1000 >= price * 3;
}

/** What the order could take now. Nothing changes. */
export function couldTake(state: State, taker: Order, bid: Bid): Fill[] {
  const { side, spec } = taker;
  const away = spec.iso ? null : bestAway(state, other(side));
  const minimum = spec.minimum?.size ?? 0;
  const fills: Fill[] = [];
  let left = bid.size;
  for (const part of book(state, other(side))) {
    if (left === 0) break;
    const maker = part.order;
    if (bid.shownOnly && maker.shown === null) continue;
    const price = tradePrice(state, maker, bid.priced ?? bid.upTo);
    if (price === null || above(side, price, bid.upTo)) continue;
    if (!bid.tradeNow && !improvesEnough(taker, price)) continue;
    if (away !== null && above(side, price, away)) continue;
    const size = Math.min(left, part.size);
    if (size < Math.min(maker.spec.minimum?.size ?? 0, total(maker.parts))) continue;
    if (spec.minimum?.each && size < Math.min(minimum, left + (bid.others ?? 0))) break;
    fills.push({ part, size, price });
    left -= size;
  }
  return total(fills) >= Math.min(minimum, bid.size) ? fills : [];
}

/** RES-2. */
function refresh(state: State, order: Order): void {
  const { show } = order.spec;
  const reserve = order.parts.find((part) => part.reserve);
  if (show === undefined || !reserve || total(order.parts) - reserve.size >= Math.min(100, show)) return;
  const size = Math.min(show, reserve.size);
  draw(order, size);
  order.parts.push({ order, size, timestamp: ++state.sequence, reserve: false });
}

/** Trades, and says how many shares. The caller takes them from the taker. */
export function take(state: State, taker: Order, bid: Bid): number {
  const fills = couldTake(state, taker, bid);
  for (const { part, size, price } of fills) {
    const maker = part.order;
    part.size -= size;
    maker.parts = maker.parts.filter((it) => it.size > 0);
    state.trades.push(`${taker.spec.name} takes ${size} @ ${price} from ${maker.spec.name}`);
  }
  for (const { part } of fills) refresh(state, part.order);
  return total(fills);
}

const restingBid = (order: Order): Bid => ({
  size: total(order.parts),
  upTo: order.ranked,
  priced: order.price!,
  tradeNow: true,
});

export function tradeNow(state: State, order: Order): void {
  draw(order, take(state, order, restingBid(order)));
}

/** NOW-1. */
export function answerLock(state: State, locker: Order): void {
  const price = locker.type === 'midpoint-post-only' && !state.old(9) ? locker.ranked : locker.shown;
  if (price === null) return;
  for (const order of inPriority(state, other(locker.side))) {
    const locked = !above(order.side, price, order.ranked);
    if (order.tradeNow && atHiddenPrice(order) && locked) tradeNow(state, order);
  }
}

/** NOW-2, for one order. */
export function tradeNowLater(state: State): boolean {
  if (state.old(1)) return false;
  const can = (order: Order): boolean =>
    order.tradeNow &&
    atHiddenPrice(order) &&
    !order.spec.minimum?.each &&
    couldTake(state, order, restingBid(order)).length > 0;
  const buy = inPriority(state, 'buy').find(can);
  const sell = inPriority(state, 'sell').find(can);
  const order = buy && sell ? (buy.age < sell.age ? buy : sell) : (buy ?? sell);
  if (order) tradeNow(state, order);
  return order !== undefined;
}
