import type { Market } from './state/market.ts';
import type { Attempt, Plan } from './matching.ts';
import type { Obstacle } from './obstacles.ts';
import type { Order } from './state/order.ts';
import { refresh } from './reserve.ts';
import { draw, reducePart, retireIfDone } from './state/resting.ts';
import type { Ruling } from './rules.ts';
import { tradeRuling } from './trade-rulings.ts';

/** Makes the planned trades. `because` is the rule that let a resting order take, and `ioc` its IOC's number. */
export function trade(
  market: Market,
  attempt: Attempt,
  plan: Plan,
  because?: Ruling,
  ioc: number | null = null,
): void {
  const { order: taker, how } = attempt;
  for (const fill of plan.fills) {
    const { part, size, price } = fill;
    const { rule, standing } = tradeRuling(market, taker, fill, because);
    reducePart(market, part, size);
    if (how === 'entry') taker.offBook -= size;
    else if (how === 'trade-now') draw(market, taker, size);
    else taker.inFlight -= size;
    retireIfDone(market, part.order);
    retireIfDone(market, taker);
    market.emit({
      kind: 'trade',
      rule,
      standing,
      size,
      price,
      takerSide: taker.side,
      taker: taker.name,
      maker: part.order.name,
      how,
      ioc,
      makerTimestamp: part.timestamp,
      makerReserve: part.reserve,
    });
  }
  for (const { part } of plan.fills) refresh(market, part.order);
}

export function reportBlock(market: Market, order: Order, obstacle: Obstacle | null, byRange: boolean): void {
  if (!obstacle) return;
  const { rule, standing } = obstacle;
  market.emit({ kind: 'blocked', rule, standing, order: order.name, obstacle, byRange });
}
