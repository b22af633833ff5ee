import { flightToBook, planRange } from './discretion.ts';
import type { Market } from './market.ts';
import { planTaking, type Plan } from './matching.ts';
import type { Hindrance } from './obstacles.ts';
import type { Order } from './order.ts';
import { filed, modelled, published } from './rules.ts';
import { opposite } from './side.ts';
import { tradeNowAttempt, waitsToTradeNow } from './trade-now.ts';

/** Why an open order is not trading, by the checks that matching itself uses. */
export function whyNot(market: Market, order: Order): Hindrance[] {
  const reasons: Hindrance[] = [];
  for (const { order: parent, size, venue, due } of market.flights) {
    if (parent !== order || order.inFlight === 0) continue;
    reasons.push({
      kind: 'in-flight',
      ...modelled('DISC-7'),
      size: Math.min(size, order.inFlight),
      venue,
      due,
    });
  }
  if (order.heldUntil !== null) reasons.push({ kind: 'held', ...filed('PEG-6'), until: order.heldUntil });
  else if (order.onBook > 0) reasons.push(...onThisBook(market, order), ...awayFromHere(market, order));
  return reasons.length > 0 ? reasons : [{ kind: 'entering', ...modelled('SEQ-1') }];
}

function onThisBook(market: Market, order: Order): Hindrance[] {
  const plan = planFromRest(market, order);
  const first = plan.fills[0];
  if (!first) {
    const obstacles = [plan.passed, plan.stopped].filter((obstacle) => obstacle !== null);
    if (obstacles.length === 0) return [outOfReach(market, order)];
    return obstacles.map((obstacle) => ({
      kind: 'obstacle',
      rule: obstacle.rule,
      standing: obstacle.standing,
      obstacle,
    }));
  }

  const contra = first.part.order.name;
  if (waitsToTradeNow(market, order) && planTaking(market, tradeNowAttempt(order)).size > 0) {
    return [{ kind: 'about-to-take', ...filed('NOW-1'), contra }];
  }
  if (order.rangeEnd === null)
    return [{ kind: 'resting-lock', ...filed('NOW-1'), contra, price: first.price }];
  // Its own IOC in flight is reason enough.
  if (order.inFlight > 0) return [];
  const flight = flightToBook(market, opposite(order.side));
  if (flight) return [{ kind: 'contra-in-flight', ...modelled('DISC-7'), contra: flight.order.name }];
  return [{ kind: 'about-to-take', ...filed('DISC-3'), contra }];
}

/** What it would take by its range or by Trade Now; or else, if it were entered again. */
function planFromRest(market: Market, order: Order): Plan {
  if (order.rangeEnd !== null) return planRange(market, order);
  const how = waitsToTradeNow(market, order) ? 'trade-now' : 'entry';
  const reach = order.spec.type === 'post-only' && how === 'entry' ? order.limit! : order.price!;
  const plan = planTaking(market, { order, how, size: order.onBook, reach, price: reach });
  // A posted Post-Only order never moves up to what its limit would allow.
  return plan.size > 0 && order.spec.type === 'post-only' ? planTaking(market, tradeNowAttempt(order)) : plan;
}

function outOfReach(market: Market, { side, rangeEnd, ranked }: Order): Hindrance {
  const best = market.book(opposite(side)).best;
  return {
    kind: 'out-of-reach',
    ...(rangeEnd === null ? published('MATCH-1') : filed('DISC-3')),
    reach: rangeEnd ?? ranked!,
    byRange: rangeEnd !== null,
    nearest: best && { order: best.first!.order.name, price: best.price },
  };
}

function awayFromHere(market: Market, order: Order): Hindrance[] {
  const [quote] = market.away.within(order.side, order.rangeEnd ?? order.price!);
  if (!quote) return [];
  return [
    { kind: 'not-routing', ...modelled('MKT-2'), venue: quote.venue, price: quote.price, routable: false },
  ];
}
