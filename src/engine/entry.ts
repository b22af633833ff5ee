import { pastCollar, setAwaitedCollars } from './collar.ts';
import { sendIocBeforeRouting, sendWholeOrder } from './discretionary-ioc.ts';
import { causeRuling, iocRuling, postingRuling } from './entry-rulings.ts';
import type { EntryCause, Posted } from './events.ts';
import { hold } from './holding.ts';
import type { Market } from './state/market.ts';
import { planTaking, type Attempt } from './matching.ts';
import type { Order } from './state/order.ts';
import { adopt, priceAfresh, type Pricing } from './pegging.ts';
import { place, postOnlyPrice } from './placement.ts';
import { setRange } from './range.ts';
import { cancel, endHold, putOnBook } from './state/resting.ts';
import { routeAway } from './routing.ts';
import { filed, modelled } from './rules.ts';
import { opposite } from './side.ts';
import { answerLock } from './trade-now.ts';
import { reportBlock, trade } from './trading.ts';

/** SEQ-2 */
const RUNAWAY_ENTRY = 1000;

/** Enters the shares that are off the book as a new order. */
export function enterAgain(
  market: Market,
  order: Order,
  cause: EntryCause,
  pricing: Pricing = priceAfresh(market, order),
): void {
  endHold(order);
  if (pricing.kind === 'price') {
    if (order.entriesSince !== market.counters.command) order.entries = 0;
    order.entriesSince = market.counters.command;
    if (++order.entries >= RUNAWAY_ENTRY) return cancel(market, order, 'runaway', modelled('SEQ-2'));

    order.price = pricing.price;
    // A reactive order leaves with the range that woke it.
    if (cause !== 'react') setRange(market, order);
    const { name, offBook: size, price, rangeEnd } = order;
    const { rule, standing } = causeRuling(market, order, cause);
    market.emit({ kind: 'entered', rule, standing, order: name, cause, size, price, rangeEnd });
  }
  proceed(market, order, cause, pricing);
}

/** The life of an entry: take what can be taken, then post or cancel the rest. */
export function proceed(market: Market, order: Order, cause: EntryCause, pricing: Pricing): void {
  if (pricing.kind === 'cancel') return cancel(market, order, pricing.reason, pricing.ruling);
  adopt(order, pricing);
  if (pricing.kind === 'hold') return hold(market, order, pricing.lack);

  const routes = order.spec.route !== undefined && cause !== 'follow' && cause !== 'resume';
  // It is withheld until its IOC returns.
  if (routes && order.inFlight > 0) return;
  const collared = pastCollar(order, pricing.price);
  if (collared) take(market, order, cause);
  else if (routes) {
    if (route(market, order, cause)) return;
  } else if (sendsIocFirst(market, order, cause)) return sendWholeOrder(market, order);
  else take(market, order, cause);

  if (order.offBook === 0) return;
  if (collared) cancel(market, order, 'collar', filed('PEG-9'));
  else if (order.ioc) cancel(market, order, 'ioc', iocRuling(order));
  else post(market, order, cause);
}

/** ROUTE-1, then ROUTE-2. Returns whether an IOC went out, for which the rest waits off the book. */
function route(market: Market, order: Order, cause: EntryCause): boolean {
  const looks = order.spec.route !== 'direct' || cause !== 'arrival';
  const takesFirst = looks && (order.rangeEnd === null || order.ioc);
  if (takesFirst) take(market, order, cause);
  else if (looks && sendIocBeforeRouting(market, order)) return true;

  if (order.offBook > 0 && routeAway(market, order)) return true;
  // ROUTE-4: with nothing away in reach, it goes on like an order without routing.
  if (!takesFirst) take(market, order, cause);
  return false;
}

const AS_NEW: readonly EntryCause[] = ['arrival', 'release', 'modify', 'peg'];

/** OLD-3 */
function sendsIocFirst(market: Market, order: Order, cause: EntryCause): boolean {
  return order.rangeEnd !== null && market.switches.iocBeforePosting && AS_NEW.includes(cause);
}

/** DISC-2: up to its own price only, unless it is IOC. */
function take(market: Market, order: Order, cause: EntryCause): void {
  const price = (order.ioc ? order.rangeEnd : null) ?? order.price!;
  if (!market.book(opposite(order.side)).reaches(price)) return;
  const attempt: Attempt = { order, how: 'entry', size: order.offBook, reach: price, price };
  const plan = planTaking(market, attempt);
  // The same near miss at every quote move would be noise.
  const tell = cause === 'arrival' || cause === 'modify' || cause === 'release';
  if (tell) reportBlock(market, order, plan.passed, false);
  trade(market, attempt, plan);
  if (tell) reportBlock(market, order, plan.stopped, false);
}

function post(market: Market, order: Order, cause: EntryCause): void {
  const price = order.spec.type === 'post-only' ? postOnlyPrice(market, order) : order.price!;
  const placement = place(market, order, price, cause === 'follow' ? order.shown : null);
  if (!placement) return cancel(market, order, 'invalid', modelled('TYPE-4'));

  const { ranked, shown } = placement;
  let keptBack: Posted['keptBack'] = price === order.price ? null : 'shown-order';
  if ((shown ?? ranked) !== price) keptBack = 'away-quote';
  const { rule, standing } = postingRuling(market, order, cause, keptBack);
  // An order that posts as it arrives can use its arrival's number, which keeps the timestamps on screen unbroken.
  const justNumbered = cause === 'arrival' && order.timestamp === market.counters.timestamp;
  if (cause !== 'resume' && !justNumbered) order.timestamp = ++market.counters.timestamp;
  order.price = price;
  order.ranked = ranked;
  order.shown = shown;
  putOnBook(market, order);
  market.emit({
    kind: 'posted',
    rule,
    standing,
    order: order.name,
    cause,
    size: order.onBook,
    reserve: order.part!.reserve ? order.part!.size : 0,
    price,
    ranked,
    shown,
    rangeEnd: order.rangeEnd,
    timestamp: order.timestamp,
    keptBack,
  });
  if (market.pegs.size > 0) setAwaitedCollars(market);
  answerLock(market, order);
}
