import { pastCollar } from './collar.ts';
import type { EntryCause } from './events.ts';
import type { Market } from './state/market.ts';
import { oldestFirst, type Order } from './state/order.ts';
import { priceAgain, type Pricing } from './pegging.ts';
import { place, placePostedPostOnly } from './placement.ts';
import type { Price } from './price.ts';
import { woken } from './state/watching.ts';

// SEQ-1, step 2: every new price is worked out on paper before anything moves.

export interface Move {
  readonly order: Order;
  readonly pricing: Pricing;
  /** Why it must be entered again; null if it stays where it is, or falls back in place to `ranked`. */
  readonly cause: EntryCause | null;
  readonly ranked: Price | null;
  readonly shown: Price | null;
}

export interface Paper {
  readonly moves: readonly Move[];
  /** This book's shown prices would cross, so the midpoint pegs are left to be priced last. */
  readonly crossed: boolean;
}

type Group = 'displayed' | 'displayed-market-peg' | 'hidden';

function groupOf(order: Order): Group {
  if (!order.displayed) return 'hidden';
  return order.peg?.to === 'market' ? 'displayed-market-peg' : 'displayed';
}

/** Each order reads the NBBO as if those before it had moved. Null if no order needs a look. */
export function priceOnPaper(market: Market): Paper | null {
  if (market.newlyCollared.size === 0 && !woken(market, market.priceWatch)) return null;
  const moves: Move[] = [];
  const pencil = (order: Order): void => {
    const move = consider(market, order);
    moves.push(move);
    moveShown(market, order, shownNow(order), move.shown);
  };

  // These depend on the away quotes alone.
  awake(market, 'displayed').forEach(pencil);

  // Each of these can move the NBBO, and so wake or settle a later one.
  let queue = awake(market, 'displayed-market-peg').reverse();
  for (let order = queue.pop(); order; order = queue.pop()) {
    const { side, timestamp } = order;
    const before = market.nbbo(side);
    pencil(order);
    if (market.nbbo(side) === before) continue;
    queue = awake(market, 'displayed-market-peg')
      .filter((later) => later.timestamp > timestamp)
      .reverse();
  }

  const { buys, sells } = market;
  const crossed = buys.shown !== null && sells.shown !== null && buys.shown > sells.shown;
  awake(market, 'hidden')
    .filter((order) => !crossed || order.peg?.to !== 'midpoint')
    .forEach(pencil);

  for (const { order, shown } of moves) moveShown(market, order, shown, shownNow(order));
  return { moves, crossed };
}

function awake(market: Market, group: Group): Order[] {
  const orders = woken(market, market.priceWatch) ?? new Set();
  for (const order of market.newlyCollared) if (order.onBook > 0) orders.add(order);
  return [...orders].filter((order) => groupOf(order) === group).sort(oldestFirst);
}

function shownNow(order: Order): Price | null {
  return order.onBook > 0 ? order.shown : null;
}

function moveShown(market: Market, { side }: Order, from: Price | null, to: Price | null): void {
  if (from === to) return;
  if (from !== null) market.book(side).countShown(from, -1);
  if (to !== null) market.book(side).countShown(to, 1);
}

function consider(market: Market, order: Order): Move {
  const pricing = priceAgain(market, order);
  const held = order.heldUntil !== null;
  const leaves = (cause: EntryCause | null): Move => ({ order, pricing, cause, ranked: null, shown: null });
  if (held && pricing.kind === 'hold') return leaves(null);
  // The collar comes before "it stays".
  if (pricing.kind !== 'price' || pastCollar(order, pricing.price)) return leaves(held ? 'release' : 'peg');

  const follows = !held && pricing.price === order.price;
  const cause = held ? 'release' : follows ? 'follow' : 'peg';
  const placement =
    order.spec.type === 'post-only'
      ? placePostedPostOnly(market, order)
      : place(market, order, pricing.price, follows ? order.shown : null);
  if (!placement) return leaves(cause);

  const { ranked, shown } = placement;
  // PEG-4, and the exception of TYPE-4.
  const inPlace =
    !held && shown === order.shown && (ranked === order.ranked || (follows && ranked === shown));
  return { order, pricing, cause: inPlace ? null : cause, ranked, shown };
}
