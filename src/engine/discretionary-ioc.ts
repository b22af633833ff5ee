import { launch, type IocTerms } from './launch.ts';
import type { Market } from './state/market.ts';
import { planTaking, type Attempt, type Plan } from './matching.ts';
import type { Order } from './state/order.ts';
import { lift } from './state/resting.ts';
import { filed } from './rules.ts';

// The size and price of a Discretionary IOC to this book, in each edition.

type Turn = Required<Pick<IocTerms, 'together' | 'place'>>;

export function rangeAttempt(order: Order, size: number): Attempt {
  return { order, how: 'discretionary-ioc', size, reach: order.rangeEnd!, price: order.rangeEnd! };
}

/** DISC-3: priced at the range end, and sized to the shares that it found. The rest keeps its place. */
export function sendIocFromBook(market: Market, order: Order, plan: Plan, turn: Turn): void {
  const { switches } = market;
  const price = order.rangeEnd!;
  if (order.spec.route && switches.routableIocMatchesTarget) {
    lift(market, order, 'return', filed('OLD-6'));
    sendToFirstTarget(market, order, plan, turn);
  } else if (switches.wholeSizeIoc) {
    const rule = switches.iocsInRandomOrder && turn.together > 1 ? 'OLD-5' : 'OLD-4';
    launch(market, order, filed(rule), { size: order.onBook, price, plan, ...turn });
  } else {
    launch(market, order, filed(turn.place > 1 ? 'DISC-6' : 'DISC-3'), {
      size: plan.size,
      price,
      plan,
      ...turn,
    });
  }
}

/** ROUTE-1: a routable order looks at this book before it posts. Returns whether it found anything. */
export function sendIocBeforeRouting(market: Market, order: Order): boolean {
  const plan = planTaking(market, rangeAttempt(order, order.offBook));
  if (plan.size === 0) return false;
  if (market.switches.routableIocMatchesTarget) sendToFirstTarget(market, order, plan);
  else launch(market, order, filed('ROUTE-1'), { size: plan.size, price: order.rangeEnd!, plan });
  return true;
}

/** OLD-3: the whole size goes before the order posts, whether or not there is anything to take. */
export function sendWholeOrder(market: Market, order: Order): void {
  const plan = planTaking(market, rangeAttempt(order, order.offBook));
  launch(market, order, filed('OLD-3'), { size: order.offBook, price: order.rangeEnd!, plan });
}

/** OLD-6: the price and size of the one order that it found, reserve included. */
function sendToFirstTarget(market: Market, order: Order, plan: Plan, turn?: Turn): void {
  const first = plan.fills[0]!;
  const size = Math.min(order.offBook, first.part.order.onBook);
  launch(market, order, filed('OLD-6'), {
    size,
    price: first.price,
    plan: { ...plan, fills: [{ ...first, size }] },
    ...turn,
  });
}
