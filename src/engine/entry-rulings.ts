import type { EntryCause, Posted } from './events.ts';
import type { Market } from './state/market.ts';
import type { Order } from './state/order.ts';
import { refusalOf } from './pegging.ts';
import { DOLLAR } from './price.ts';
import { filed, modelled, published, type RuleId, type Ruling } from './rules.ts';
import { beyond, opposite, reaches } from './side.ts';

// Several rules apply to most entries. These pick the one that decided what the viewer sees.

const PRICE_TO_COMPLY = published('TYPE-1');

function typeRuling({ spec, displayed }: Order): Ruling {
  if (spec.type === 'post-only') return published('TYPE-5');
  if (spec.type === 'midpoint-post-only') return filed('TYPE-6');
  if (!displayed) return modelled('TYPE-3');
  return spec.type === 'price-to-display' ? modelled('TYPE-2') : PRICE_TO_COMPLY;
}

function pegRuling(market: Market, { spec, side, displayed }: Order): Ruling {
  const { to } = spec.peg!;
  if (to === 'midpoint' && market.nbbo('buy') === market.nbbo('sell')) return filed('PEG-5');
  if (to !== 'primary') return filed('PEG-1');
  if (displayed && market.counters.recorded > 0 && market.away.best(side) === null) return modelled('REC-6');
  if (displayed) return filed(market.away.best(side) === market.nbbo(side) ? 'PEG-1' : 'PEG-2');
  return filed(spec.type === 'non-displayed' ? 'PEG-1' : 'PEG-3');
}

/** The filings cover routing only for orders with Discretion. */
export function routingRuling({ spec }: Order, rule: RuleId): Ruling {
  return spec.discretion ? filed(rule) : modelled(rule);
}

/** Why an order comes back to life when its IOC does. */
export function returnRuling(order: Order, rule: RuleId): Ruling {
  if (rule === 'ROUTE-1') return modelled(rule);
  return order.spec.route ? routingRuling(order, 'ROUTE-4') : filed(rule);
}

export function arrivalRuling(market: Market, order: Order): Ruling {
  const { spec } = order;
  if (spec.peg && order.price !== null && !order.hasPegged) return refusalOf(market, order)!;
  if (spec.route) return routingRuling(order, 'ROUTE-1');
  if (order.rangeEnd !== null && market.switches.iocBeforePosting) return filed('OLD-3');
  if (order.rangeEnd !== null) return filed(spec.discretion!.kind === 'pegged' ? 'DISC-1' : 'DISC-2');
  if (spec.peg) return pegRuling(market, order);
  if (spec.discretion) return modelled('DISC-1');
  if (spec.show !== undefined && spec.show < order.offBook) return published('RES-1');
  if (order.tradeNow && !spec.tradeNow) return filed('NOW-3');
  return typeRuling(order);
}

export function causeRuling(market: Market, order: Order, cause: EntryCause): Ruling {
  switch (cause) {
    case 'arrival':
      return arrivalRuling(market, order);
    case 'peg':
      return filed('PEG-4');
    case 'follow':
      return modelled('TYPE-4');
    case 'release':
      return filed('PEG-6');
    case 'modify':
      return published('MATCH-5');
    case 're-entry':
      return filed('DISC-5');
    case 'resume':
      return modelled('SEQ-1');
    case 'return':
      return returnRuling(order, order.sentUnder!);
    case 'react':
      return routingRuling(order, 'ROUTE-5');
  }
}

export function postingRuling(
  market: Market,
  order: Order,
  cause: EntryCause,
  keptBack: Posted['keptBack'],
): Ruling {
  if (cause !== 'arrival') return causeRuling(market, order, cause);
  if (keptBack) return typeRuling(order);
  const { spec, side } = order;
  if (spec.route && (order.hasPegged || !spec.peg)) return routingRuling(order, 'ROUTE-4');
  const contra = market.book(opposite(side)).best;
  if (contra && reaches(side, order.price!, contra.price)) {
    const crosses = beyond(side, order.price!, contra.price);
    if (spec.type === 'post-only' && crosses && order.limit! < DOLLAR) return filed('TYPE-5');
    if (spec.minimum && spec.type !== 'midpoint-post-only') {
      return crosses || spec.minimum.each ? modelled('MIN-1') : filed('MIN-1');
    }
  }
  return arrivalRuling(market, order);
}

/** Why the order is IOC. */
export function iocRuling({ spec }: Order): Ruling {
  if (spec.ioc) return published('MATCH-4');
  return spec.iso ? modelled('MATCH-2') : published('MIN-4');
}
