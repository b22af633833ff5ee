import type { Market } from './market.ts';
import type { Attempt, Fill, Plan } from './matching.ts';
import type { Obstacle } from './obstacles.ts';
import type { Order } from './order.ts';
import { DOLLAR } from './price.ts';
import { refresh } from './reserve.ts';
import { draw, reducePart, retireIfDone } from './resting.ts';
import { filed, modelled, published, type Ruling } from './rules.ts';
import { beyond, opposite } from './side.ts';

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
    const { rule, standing } = because ?? entryTradeRuling(market, taker, fill);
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

const BY_PRIORITY = published('MATCH-1');

/** The most particular rule that this trade shows. */
function entryTradeRuling(market: Market, taker: Order, { part, price, size, throughLock }: Fill): Ruling {
  const { side, spec } = taker;
  const maker = part.order;
  if (throughLock) return modelled('MATCH-3');
  if (spec.iso && beyond(side, price, market.away.best(opposite(side)) ?? price)) return published('MATCH-2');
  if (spec.type === 'post-only') return taker.limit! < DOLLAR ? modelled('TYPE-5') : published('TYPE-5');
  if (spec.type === 'midpoint-post-only') return filed('TYPE-6');
  if (beyond(side, price, taker.price!)) return spec.route ? filed('ROUTE-1') : filed('DISC-2');
  if (maker.spec.type === 'midpoint-post-only' && !market.book(side).queue(price).next().done) {
    return filed(market.switches.midpointPostOnlyStandsApart ? 'OLD-9' : 'TYPE-7');
  }
  if (spec.minimum) return filed(taker.offBook < spec.minimum.size && spec.minimum.each ? 'MIN-3' : 'MIN-1');
  if (maker.spec.minimum) return size < maker.spec.minimum.size ? filed('MIN-3') : published('MIN-2');
  if (taker.peg?.to === 'midpoint' && market.nbbo('buy') === market.nbbo('sell')) return filed('PEG-5');
  return part.reserve ? published('RES-1') : BY_PRIORITY;
}
