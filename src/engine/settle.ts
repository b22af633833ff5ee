import { closeOf, type Micros } from './clock.ts';
import { generateDiscretionaryIocs } from './discretion.ts';
import { expireHolds, nextExpiry } from './holding.ts';
import { landFlights } from './landing.ts';
import type { Market } from './state/market.ts';
import { oldestFirst } from './state/order.ts';
import { react } from './reacting.ts';
import { reprice } from './repricing.ts';
import { cancel } from './state/resting.ts';
import { modelled } from './rules.ts';
import { tradeNowWhenAble } from './trade-now.ts';

/** SEQ-1: the first step that applies, again and again. SEQ-2 bounds the loop. */
export function settle(market: Market): void {
  while (landFlights(market) || reprice(market) || letRestingOrdersTake(market));
}

function letRestingOrdersTake(market: Market): boolean {
  if (!market.stirred) return false;
  market.stirred = tradeNowWhenAble(market) || generateDiscretionaryIocs(market) || react(market);
  return market.stirred;
}

/** Moves the clock, stopping at each timer. At one instant: arrivals, then holds, then the close. */
export function wait(market: Market, duration: Micros): void {
  const end = market.time + duration;
  do {
    const close = market.pegs.size > 0 ? closeOf(market.time) : Infinity;
    const from = market.time;
    market.time = Math.min(end, close, market.nextArrival, nextExpiry(market));
    market.emit({ kind: 'clock', rule: 'MKT-4', standing: 'modelled', from, time: market.time });
    settle(market);
    if (market.holds.top) expireHolds(market);
    if (market.time === close) closeMarket(market);
  } while (market.time < end);
}

/** PEG-10 */
function closeMarket(market: Market): void {
  for (const order of [...market.pegs].sort(oldestFirst))
    cancel(market, order, 'market-hours', modelled('PEG-10'));
  settle(market);
}
