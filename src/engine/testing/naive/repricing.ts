import type { Side } from '../../side.ts';
import { enterAt, type Cause } from './entering.ts';
import { loseThePeg, pastCollar, pegged, pegPrice, rangeEnd, setCollars } from './pegging.ts';
import { placeOf } from './placing.ts';
import { above, DOLLAR, highest } from './prices.ts';
import {
  bestAway,
  cancel,
  isDisplayed,
  isResting,
  lift,
  nbbo,
  oldestFirst,
  onOuch,
  type Nbbo,
  type Order,
  type State,
} from './state.ts';

type Move =
  | { readonly kind: 'stay'; readonly price: number; readonly ranked: number }
  | { readonly kind: 'enter'; readonly cause: Cause; readonly price: number; readonly shown: number | null }
  | { readonly kind: 'cancel'; readonly reason: string }
  | { readonly kind: 'lose-peg' }
  | { readonly kind: 'wait' };

/** TYPE-4, and the last sentence of TYPE-5. */
function follow(state: State, order: Order): Move {
  const price = order.price!;
  const { ranked, shown } = placeOf(state, order, price, order.shown);
  const fallsBack = shown === order.shown && ranked === shown;
  if (fallsBack) return { kind: 'stay', price, ranked };
  if (order.type === 'post-only' || (ranked === order.ranked && shown === order.shown))
    return { kind: 'stay', price, ranked: order.ranked };
  return { kind: 'enter', cause: 'follow', price, shown };
}

function moveOf(state: State, order: Order, quote: Nbbo): Move {
  const { side, peg } = order;
  if (!peg) return follow(state, order);
  if (onOuch(order.spec)) {
    const midpoint = pegged(side, peg, null, quote);
    if (midpoint === null) return { kind: 'lose-peg' };
    if (above(side, order.price!, midpoint)) return { kind: 'cancel', reason: 'midpoint-moved' };
    return follow(state, order);
  }
  const pegging = pegPrice(state, order, quote);
  if (pegging !== null) order.atLimit = false;
  const price = order.atLimit ? order.limit : pegging;
  if (price === null) return { kind: order.heldUntil === null ? 'lose-peg' : 'wait' };
  const { ranked, shown } = placeOf(state, order, price, null);
  // An order past its collar will never post, so on paper it shows nothing.
  const anew: Move = { kind: 'enter', cause: 'new', price, shown: pastCollar(order, price) ? null : shown };
  const subDollar = order.type === 'midpoint-post-only' && price <= DOLLAR;
  if (order.heldUntil !== null || pastCollar(order, price) || subDollar) return anew;
  if (price === order.price) return follow(state, order);
  return ranked === order.ranked && shown === order.shown ? { kind: 'stay', price, ranked } : anew;
}

function carryOut(state: State, order: Order, move: Move): void {
  if (move.kind === 'enter') enterAt(state, order, move.cause, move.price);
  if (move.kind === 'cancel') cancel(state, order, move.reason);
  if (move.kind === 'lose-peg') loseThePeg(state, order);
}

/** SEQ-1, step 2. True if anything changed. */
export function reprice(state: State): boolean {
  setCollars(state);
  const orders = oldestFirst(state.orders.filter((order) => isResting(order) || order.heldUntil !== null));
  const paper = new Map(orders.map((order) => [order, isResting(order) ? order.shown : null]));
  const shownOnPaper = (side: Side): number | null =>
    highest(
      side,
      orders.filter((order) => order.side === side).map((order) => paper.get(order)!),
    );
  const best = (side: Side): number | null => highest(side, [bestAway(state, side), shownOnPaper(side)]);
  const group = (order: Order): number => (!isDisplayed(order.type) ? 2 : order.peg?.to === 'market' ? 1 : 0);

  const moves = new Map<Order, Move>();
  for (const order of orders.toSorted((a, b) => group(a) - group(b))) {
    const move = moveOf(state, order, { buy: order.peg && best('buy'), sell: order.peg && best('sell') });
    moves.set(order, move);
    if (move.kind !== 'stay') paper.set(order, move.kind === 'enter' ? move.shown : null);
  }
  const crossed = (shownOnPaper('buy') ?? -Infinity) > (shownOnPaper('sell') ?? Infinity);
  const last = orders.filter((order) => crossed && order.peg?.to === 'midpoint');

  let changed = false;
  for (const [order, move] of moves) {
    if (move.kind === 'stay') Object.assign(order, { price: move.price, ranked: move.ranked });
    else if (move.kind !== 'wait') {
      lift(order);
      changed = true;
    }
  }
  for (const order of orders) if (!last.includes(order)) carryOut(state, order, moves.get(order)!);
  for (const order of last) {
    const move = moveOf(state, order, nbbo(state));
    if (move.kind === 'stay') enterAt(state, order, 'resume', move.price);
    else carryOut(state, order, move);
  }
  for (const order of state.orders) if (isResting(order)) order.rangeEnd = rangeEnd(state, order);
  return changed;
}
