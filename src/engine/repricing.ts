import { causeRuling } from './entry-rulings.ts';
import { enterAgain } from './entry.ts';
import type { Market } from './state/market.ts';
import { oldestFirst, type Order } from './state/order.ts';
import { priceOnPaper, type Move, type Paper } from './paper.ts';
import { adopt, priceAgain } from './pegging.ts';
import { updateRanges } from './range.ts';
import { lift, rerank } from './state/resting.ts';
import { modelled } from './rules.ts';
import { watch, woken } from './state/watching.ts';

/** SEQ-1, step 2. Returns whether any order needed a look, in which case another pass may find more. */
export function reprice(market: Market): boolean {
  if (!market.pricesStale) return false;
  market.pricesStale = false;
  const paper = priceOnPaper(market);
  if (paper) {
    market.newlyCollared.clear();
    carryOut(market, paper);
  }

  const ranges = woken(market, market.rangeWatch);
  if (!paper && !ranges) return false;
  const stayed = paper?.moves.filter((move) => !move.cause).map((move) => move.order) ?? [];
  updateRanges(market, new Set([...(ranges ?? []), ...stayed]));
  market.pricesStale = true;
  return true;
}

function carryOut(market: Market, paper: Paper): void {
  const moves = paper.moves.toSorted((a, b) => oldestFirst(a.order, b.order));
  const midpoints = paper.crossed ? midpointPegs(market) : [];
  for (const move of moves) if (!move.cause) stay(market, move);
  for (const { order, cause } of moves)
    if (cause) lift(market, order, cause, causeRuling(market, order, cause));
  for (const order of midpoints) lift(market, order, 'resume', modelled('SEQ-1'));

  for (const { order, cause, pricing } of moves) if (cause) enterAgain(market, order, cause, pricing);
  for (const order of midpoints) enterLast(market, order);
}

function stay(market: Market, { order, pricing, ranked }: Move): void {
  if (pricing.kind === 'cancel') return;
  adopt(order, pricing);
  const fallsBack = ranked !== null && ranked !== order.ranked;
  if (fallsBack) rerank(market, order, ranked);
  const changed = pricing.kind === 'price' && (fallsBack || pricing.price !== order.price);
  if (changed) order.price = pricing.price;
  watch(market, order);
  if (!changed) return;
  market.stirred = true;
  const ruling = modelled(fallsBack ? 'TYPE-4' : 'PEG-4');
  market.emit({
    kind: 'repriced',
    ...ruling,
    order: order.name,
    price: pricing.price,
    ranked: order.ranked!,
  });
}

function midpointPegs(market: Market): Order[] {
  return [...market.pegs]
    .filter((order) => order.peg?.to === 'midpoint' && (order.onBook > 0 || order.heldUntil !== null))
    .sort(oldestFirst);
}

/** A cross that existed only on paper must not cost a midpoint peg its place. */
function enterLast(market: Market, order: Order): void {
  const pricing = priceAgain(market, order);
  if (order.heldUntil === null) {
    enterAgain(
      market,
      order,
      pricing.kind === 'price' && pricing.price === order.price ? 'resume' : 'peg',
      pricing,
    );
  } else if (pricing.kind !== 'hold') enterAgain(market, order, 'release', pricing);
}
