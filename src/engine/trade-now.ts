import type { Market } from './state/market.ts';
import { planTaking, type Attempt, type Plan } from './matching.ts';
import type { Order } from './state/order.ts';
import type { Price } from './price.ts';
import { filed, modelled, type Ruling } from './rules.ts';
import { opposite, reaches, type Side } from './side.ts';
import { reportBlock, trade } from './trading.ts';
import { isPostOnly } from './validation.ts';

/** A Trade Now order takes up to its ranked price, with the shares that it has on the book. */
export function tradeNowAttempt(order: Order): Attempt {
  return { order, how: 'trade-now', size: order.onBook, reach: order.ranked!, price: order.price! };
}

/** NOW-1: `locker` has just posted. */
export function answerLock(market: Market, locker: Order): void {
  const byMidpoint =
    locker.spec.type === 'midpoint-post-only' && !market.switches.midpointPostOnlyStandsApart;
  const price = byMidpoint ? locker.ranked : locker.shown;
  if (price === null || !market.book(opposite(locker.side)).reaches(price)) return;
  for (const order of lockedTradeNowOrders(market, opposite(locker.side), price)) {
    takeNowIfAble(market, order, filed(isPostOnly(order.spec) ? 'OLD-2' : 'NOW-1'));
  }
}

export function takeNowIfAble(market: Market, order: Order, ruling: Ruling): void {
  const plan = planTaking(market, tradeNowAttempt(order));
  if (plan.size > 0) takeNow(market, order, plan, ruling);
  else reportBlock(market, order, plan.stopped ?? plan.passed, false);
}

export function isLockedByShownOrder(market: Market, order: Order): boolean {
  const shown = market.book(opposite(order.side)).shown;
  return (
    order.onBook > 0 && order.atHiddenPrice && shown !== null && reaches(order.side, order.ranked!, shown)
  );
}

/** NOW-2: whether the order would take as soon as it could, with no new lock to set it off. */
export function waitsToTradeNow(market: Market, order: Order): boolean {
  if (market.switches.tradeNowHasOneChance) return false;
  return order.tradeNow && order.atHiddenPrice && !order.spec.minimum?.each;
}

/** NOW-2, for one order: of each side's first that can take, the older. */
export function tradeNowWhenAble(market: Market): boolean {
  const buy = firstAble(market, 'buy');
  const sell = firstAble(market, 'sell');
  const first = buy && sell ? (buy.order.timestamp < sell.order.timestamp ? buy : sell) : (buy ?? sell);
  if (!first) return false;
  const { order, plan } = first;
  // The filing is about a minimum that several orders can meet together.
  const minimum =
    order.spec.minimum || plan.fills.some(({ part }) => part.order.spec.minimum?.each === false);
  takeNow(market, order, plan, minimum ? filed('NOW-2') : modelled('NOW-2'));
  return true;
}

function firstAble(market: Market, side: Side): { order: Order; plan: Plan } | null {
  const contra = market.book(opposite(side)).best;
  for (const order of contra ? lockedTradeNowOrders(market, side, contra.price) : NONE) {
    if (!waitsToTradeNow(market, order)) continue;
    const plan = planTaking(market, tradeNowAttempt(order));
    if (plan.size > 0) return { order, plan };
  }
  return null;
}

const NONE: readonly Order[] = [];

/** Those resting at a hidden price that a contra order at `price` locks or crosses, in book priority. */
function lockedTradeNowOrders(market: Market, side: Side, price: Price): Iterable<Order> {
  const book = market.book(side);
  if (book.tradeNowParts === 0 || !book.reaches(price)) return NONE;
  const locked = new Set<Order>();
  for (const { order } of book.usersParts(price)) {
    if (order.tradeNow && order.atHiddenPrice) locked.add(order);
  }
  return locked;
}

function takeNow(market: Market, order: Order, plan: Plan, ruling: Ruling): void {
  const lockedBy = [...new Set(plan.fills.map(({ part }) => part.order.name))];
  market.emit({ kind: 'trade-now', ...ruling, order: order.name, lockedBy });
  trade(market, tradeNowAttempt(order), plan, ruling);
}
