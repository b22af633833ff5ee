import { flightToBook, planRange } from './discretion.ts';
import { routingRuling } from './entry-rulings.ts';
import { holdRuling } from './holding.ts';
import type { Market } from './state/market.ts';
import { planTaking, type Plan } from './matching.ts';
import type { Hindrance } from './obstacles.ts';
import type { Order } from './state/order.ts';
import { filed, modelled, published, type RuleId } from './rules.ts';
import { opposite } from './side.ts';
import { tradeNowAttempt, waitsToTradeNow } from './trade-now.ts';
import { speaksOuch } from './validation.ts';

/** Why an open order is not trading, by the checks that matching itself uses. */
export function whyNot(market: Market, order: Order): Hindrance[] {
  const reasons: Hindrance[] = [];
  for (const { order: parent, size, venue, due } of market.flights) {
    if (parent !== order || order.inFlight === 0) continue;
    reasons.push({
      kind: 'in-flight',
      ...(venue === null ? modelled('DISC-7') : routingRuling(order, 'ROUTE-2')),
      size: Math.min(size, order.inFlight),
      venue,
      due,
    });
  }
  if (order.heldUntil !== null) {
    const until = order.heldUntil === Infinity ? null : order.heldUntil;
    reasons.push({ kind: 'held', ...holdRuling(order), until });
  } else if (order.onBook > 0) reasons.push(...onThisBook(market, order), ...awayFromHere(market, order));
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
    return [
      {
        kind: 'resting-lock',
        ...filed(lockRule(market, order, first.part.order)),
        contra,
        price: first.price,
      },
    ];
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

/** Why Trade Now does not clear a lock. */
function lockRule({ switches }: Market, order: Order, contra: Order): RuleId {
  if (!order.tradeNow) return switches.tradeNowByInstruction && speaksOuch(order.spec) ? 'OLD-10' : 'NOW-1';
  if (switches.midpointPostOnlyStandsApart && contra.spec.type === 'midpoint-post-only') return 'OLD-9';
  if (!order.atHiddenPrice) return 'NOW-1';
  return switches.tradeNowHasOneChance ? 'OLD-1' : 'NOW-2';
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
  const [quote] = market.away.within(order.side, order.reach);
  const { route } = order.spec;
  // A reactive order is about to go, or waits for its IOC.
  if (!quote || route === 'reactive') return [];
  const ruling = route ? routingRuling(order, 'ROUTE-5') : modelled('MKT-2');
  return [
    { kind: 'not-routing', ...ruling, venue: quote.venue, price: quote.price, routable: route !== undefined },
  ];
}
