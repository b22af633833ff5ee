import { iocFor, reachOf, routeAway, send } from './generating.ts';
import { answerLock, take } from './matching.ts';
import { loseThePeg, pastCollar, pegPrice, rangeEnd, setCollars } from './pegging.ts';
import { placeOf } from './placing.ts';
import { above, DOLLAR, inBounds, other, tickBelow } from './prices.ts';
import { bestShown, cancel, flightsOf, lift, nbbo, type Order, type State } from './state.ts';

/** `new` is a changed peg price, a modify or the end of a hold. `resume` keeps the timestamp (SEQ-1). */
export type Cause = 'arrival' | 'new' | 'return' | 'follow' | 'react' | 'resume';

function post(state: State, order: Order, cause: Cause): void {
  const { side, offBook } = order;
  const contra = bestShown(state, other(side));
  if (order.type === 'post-only' && contra !== null && !above(side, contra, order.price!))
    order.price = tickBelow(side, contra);
  const { ranked, shown } = placeOf(state, order, order.price!, cause === 'follow' ? order.shown : null);
  if (shown !== null && !inBounds(shown)) return cancel(state, order, 'invalid');
  const timestamp = cause === 'resume' ? order.age : ++state.sequence;
  const size = Math.min(order.spec.show ?? offBook, offBook);
  const parts = [
    { order, timestamp, size, reserve: false },
    { order, timestamp, size: offBook - size, reserve: true },
  ].filter((part) => part.size > 0);
  Object.assign(order, { ranked, shown, parts, age: timestamp, offBook: 0 });
  setCollars(state);
  answerLock(state, order);
}

function takeUpTo(state: State, order: Order, upTo: number, priced = upTo): void {
  order.offBook -= take(state, order, { size: order.offBook, upTo, priced });
}

/** ROUTE-1 and ROUTE-2. True if the order has nothing more to do for now. */
function route(state: State, order: Order, cause: Cause): boolean {
  if (flightsOf(state, order).length > 0) return true;
  const looksHere = cause !== 'arrival' || order.spec.route !== 'direct';
  if (looksHere && (order.ioc || order.rangeEnd === null)) takeUpTo(state, order, reachOf(order));
  else if (looksHere) {
    const ioc = iocFor(state, order, order.offBook);
    if (ioc) send(state, ioc);
    if (ioc) return true;
  }
  return order.offBook === 0 || routeAway(state, order);
}

export function enterAt(state: State, order: Order, cause: Cause, price: number): void {
  lift(order);
  if (cause !== 'arrival' && ++order.entries >= 1000) return cancel(state, order, 'runaway');
  if (order.type === 'midpoint-post-only' && price <= DOLLAR) return cancel(state, order, 'sub-dollar');
  order.heldUntil = null;
  order.price = price;
  if (cause !== 'react') order.rangeEnd = rangeEnd(state, order);

  if (pastCollar(order, price)) {
    takeUpTo(state, order, order.collar!, price);
    if (order.offBook > 0) cancel(state, order, 'collar');
    return;
  }
  if (order.spec.route) {
    if (cause !== 'follow' && cause !== 'resume' && route(state, order, cause)) return;
  } else if (state.old(3) && order.rangeEnd !== null && (cause === 'arrival' || cause === 'new')) {
    return send(state, { order, size: order.offBook, price: order.rangeEnd });
  }
  takeUpTo(state, order, order.ioc ? reachOf(order) : price);
  if (order.offBook === 0) return;
  if (order.ioc) cancel(state, order, 'ioc');
  else post(state, order, cause);
}

/** Takes the order off the book, prices it afresh and enters it. */
export function enter(state: State, order: Order, cause: Cause): void {
  lift(order);
  const peg = pegPrice(state, order, nbbo(state));
  if (peg !== null) order.atLimit = false;
  const price = order.peg && !order.atLimit ? peg : order.limit;
  if (price === null) loseThePeg(state, order);
  else enterAt(state, order, cause, price);
}
