import type { Market } from './state/market.ts';
import type { Fill } from './matching.ts';
import type { Order } from './state/order.ts';
import { DOLLAR } from './price.ts';
import { filed, modelled, published, type Ruling } from './rules.ts';
import { beyond, opposite } from './side.ts';

const BY_PRIORITY = published('MATCH-1');
/** The two sides' prices differ, and it is our clause that picks the resting order's. */
const AT_RESTING_PRICE = modelled('MATCH-1');

/** The clause that decided a trade. `because` let a resting order take, and yields to a clause of ours that set the price. */
export function tradeRuling(market: Market, taker: Order, fill: Fill, because?: Ruling): Ruling {
  if (!because) return entryTradeRuling(market, taker, fill);
  const pricedByLock = fill.throughLock && fill.price !== fill.part.order.ranked;
  return pricedByLock && because.standing !== 'modelled' ? modelled('MATCH-3') : because;
}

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
  if (price !== taker.price) {
    // The filing does say that a midpoint peg trades at the midpoint.
    return maker.peg?.to === 'midpoint' && price === market.midpoint() ? filed('PEG-1') : AT_RESTING_PRICE;
  }
  return part.reserve ? published('RES-1') : BY_PRIORITY;
}
