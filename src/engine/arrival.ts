import { inMarketHours } from './clock.ts';
import { setCollarOnArrival } from './collar.ts';
import type { OrderSpec } from './commands.ts';
import { arrivalRuling } from './entry-rulings.ts';
import { proceed } from './entry.ts';
import { FAULTS, type Fault } from './faults.ts';
import type { Market } from './state/market.ts';
import { Order } from './state/order.ts';
import { adopt, isPricedOnce, mayStandAtLimit, priceAfresh, refusalOf, type Pricing } from './pegging.ts';
import { setRange } from './range.ts';
import { enrol } from './state/resting.ts';
import { carriesTradeNow, faultUnder } from './validation.ts';

/** A new order is rejected, or accepted and entered. */
export function arrive(market: Market, spec: OrderSpec): Order | null {
  if (market.orders.get(spec.name)) throw new RangeError(`An order named ${spec.name} is still open.`);
  const fault = faultUnder(spec, market.switches);
  if (fault) return reject(market, spec, fault);

  const order = new Order(spec, carriesTradeNow(spec, market.switches));
  const pricing = priceAfresh(market, order);
  if (order.pegged) {
    const pegFault = findPegFault(market, order, pricing);
    if (pegFault) return reject(market, spec, pegFault);
    setCollarOnArrival(market, order);
  }

  order.timestamp = ++market.counters.timestamp;
  order.price = pricing.kind === 'price' ? pricing.price : null;
  if (pricing.kind === 'price') adopt(order, pricing);
  setRange(market, order);
  enrol(market, order);
  const { rule, standing } = arrivalRuling(market, order);
  market.emit({
    kind: 'accepted',
    rule,
    standing,
    order: order.name,
    spec,
    displayed: order.displayed,
    ioc: order.ioc,
    tradeNow: order.tradeNow,
    price: order.price,
    rangeEnd: order.rangeEnd,
    collar: order.collar,
  });
  proceed(market, order, 'arrival', pricing);
  return order;
}

/** The rejections that depend on the market, in TYPE-9's order. */
function findPegFault(market: Market, order: Order, pricing: Pricing): Fault | null {
  const postOnly = order.spec.type === 'midpoint-post-only';
  if (!inMarketHours(market.time)) return postOnly ? 'midpoint-post-only-outside-hours' : 'peg-outside-hours';
  if (pricing.kind === 'price') return null;
  if (pricing.kind === 'cancel' && pricing.reason === 'sub-dollar') return 'sub-dollar';
  if (postOnly) return 'midpoint-post-only-without-midpoint';
  if (isPricedOnce(order)) return 'ouch-without-midpoint';
  if (!refusalOf(market, order)) return null;
  if (mayStandAtLimit(order)) return 'without-peg-price-or-limit';
  return order.spec.route ? 'routable-without-peg-price' : 'old-without-peg-price';
}

function reject(market: Market, spec: OrderSpec, fault: Fault): null {
  market.emit({ kind: 'rejected', ...FAULTS[fault], order: spec.name, spec, fault });
  return null;
}
