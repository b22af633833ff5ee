import type { PegSpec } from '../../commands.ts';
import type { Side } from '../../side.ts';
import { above, capped, CENT, inBounds, onTick, other, sign } from './prices.ts';
import {
  bestAway,
  cancel,
  hasPeg,
  isDisplayed,
  lift,
  nbbo,
  onOuch,
  type Nbbo,
  type Order,
  type State,
} from './state.ts';

/** PEG-1 and PEG-5. */
export function pegged(side: Side, peg: PegSpec, cap: number | null, quote: Nbbo): number | null {
  if (peg.to === 'midpoint') {
    const { buy, sell } = quote;
    return buy === null || sell === null || buy > sell ? null : capped(side, (buy + sell) / 2, cap);
  }
  const reference = quote[peg.to === 'primary' ? side : other(side)];
  if (reference === null) return null;
  const offset = Number(peg.offset?.amount ?? 0) * (peg.offset?.direction === 'passive' ? -1 : 1);
  const price = capped(side, onTick(side, reference + sign(side) * offset), cap);
  return inBounds(price) ? price : null;
}

/** PEG-2. Null if there is no permissible price, or no peg. */
export function pegPrice(state: State, order: Order, quote: Nbbo): number | null {
  const { side, peg } = order;
  if (!peg) return null;
  const ignoresThisBook = peg.to === 'primary' && isDisplayed(order.type);
  return pegged(
    side,
    peg,
    order.limit,
    ignoresThisBook ? { ...quote, [side]: bestAway(state, side) } : quote,
  );
}

/** PEG-9. */
export function setCollars(state: State): void {
  for (const order of state.orders) {
    if (!hasPeg(order) || order.collar !== null) continue;
    const offer = nbbo(state)[other(order.side)];
    if (offer !== null) order.collar = offer + sign(order.side) * Math.max(25 * CENT, offer / 20);
  }
}

export function pastCollar(order: Order, price: number): boolean {
  return order.peg !== null && order.collar !== null && above(order.side, price, order.collar);
}

/** DISC-1 and PEG-9. */
export function rangeEnd(state: State, order: Order): number | null {
  const { side, price, collar } = order;
  const range = order.spec.discretion;
  if (!range || price === null) return null;
  let end =
    range.kind === 'fixed'
      ? Number(range.end)
      : pegged(side, range.peg, range.cap === undefined ? null : Number(range.cap), nbbo(state));
  if (end === null) return null;
  if (collar !== null && above(side, end, collar)) end = onTick(side, collar);
  return above(side, end, price) ? end : null;
}

/** PEG-7 and OLD-8. */
export function isRefusable(state: State, order: Order): boolean {
  return order.spec.route !== undefined || state.old(8);
}

/** PEG-6 to PEG-8: an accepted peg has no price. */
export function loseThePeg(state: State, order: Order): void {
  const refused = isRefusable(state, order) && order.peg?.to !== 'midpoint';
  if (order.ioc || onOuch(order.spec) || refused) return cancel(state, order, 'no-peg-price');
  lift(order);
  order.heldUntil = state.old(8) ? Infinity : state.time + state.hold;
  if (order.heldUntil === state.time) cancel(state, order, 'hold-expired');
}
