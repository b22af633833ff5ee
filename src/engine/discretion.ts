import { rangeAttempt, sendIocFromBook } from './discretionary-ioc.ts';
import { enterAgain } from './entry.ts';

import type { Flight, Market } from './state/market.ts';
import { planTaking, type Attempt, type Plan } from './matching.ts';
import { oldestFirst, type Order } from './state/order.ts';
import { lift } from './state/resting.ts';
import { filed } from './rules.ts';
import { aggression, beyond, opposite, reaches, type Side } from './side.ts';
import { reportBlock, trade } from './trading.ts';

interface Candidate {
  readonly order: Order;
  readonly plan: Plan;
}

/** What a posted order could take up to its range end. */
export function planRange(market: Market, order: Order): Plan {
  const { route, discretion } = order.spec;
  // OLD-7
  const seesLess = market.switches.peggedRangeSeesLess && route && discretion!.kind === 'pegged';
  const blindTo = seesLess ? (route === 'reactive' ? 'hidden' : 'all') : undefined;
  return planTaking(market, { ...rangeAttempt(order, order.onBook), blindTo });
}

/** DISC-7: a Discretionary IOC that one side has in flight to this book. */
export function flightToBook(market: Market, side: Side): Flight | undefined {
  return market.flights.find((flight) => flight.venue === null && flight.order.side === side);
}

/** DISC-3, for all of one side's orders that can take. Each is sized before any is presented (DISC-6). */
export function generateDiscretionaryIocs(market: Market): boolean {
  const buys = ableToTake(market, 'buy');
  const sells = ableToTake(market, 'sell');
  if (buys.length === 0 && sells.length === 0) return false;

  // DISC-7: the side with the oldest such order goes first.
  const age = (candidates: Candidate[]): number => candidates[0]?.order.timestamp ?? Infinity;
  const candidates = age(buys) < age(sells) ? buys : sells;
  const together = candidates.length;
  inOrderOfPresenting(market, candidates).forEach(({ order, plan }, index) => {
    sendIocFromBook(market, order, plan, { together, place: index + 1 });
  });
  return true;
}

/** DISC-6: by the IOC's price, and as the sort is stable, then oldest first. OLD-5: at random. */
function inOrderOfPresenting(market: Market, candidates: Candidate[]): Candidate[] {
  if (market.switches.iocsInRandomOrder && candidates.length > 1) return market.random.shuffled(candidates);
  const key = ({ order }: Candidate): number => aggression(order.side, order.rangeEnd!);
  return candidates.sort((a, b) => key(b) - key(a));
}

/** Oldest first. */
function ableToTake(market: Market, side: Side): Candidate[] {
  const { ranges } = market.book(side);
  const contra = market.book(opposite(side)).best;
  if (!contra || !ranges.top || ranges.top.key < aggression(side, contra.price)) return [];
  // DISC-4
  const away = market.away.best(opposite(side));
  if (away !== null && beyond(side, contra.price, away)) return [];
  if (flightToBook(market, opposite(side))) return [];

  return [...ranges.above(aggression(side, contra.price) - 1, new Set())]
    .filter((order) => order.inFlight === 0)
    .sort(oldestFirst)
    .map((order) => ({ order, plan: planRange(market, order) }))
    .filter(({ plan }) => plan.size > 0);
}

/** The IOC reaches this book, and takes what is still there (DISC-7). Returns the shares filled. */
export function presentToBook(market: Market, { order, size, price, reach, id }: Flight): number {
  const behind = order.onBook + order.offBook;
  const attempt: Attempt = { order, how: 'discretionary-ioc', size, reach: price, price: reach, behind };
  const plan = planTaking(market, attempt);
  const rule =
    order.sentUnder === 'DISC-6' ? 'DISC-3' : order.sentUnder === 'OLD-5' ? 'OLD-4' : order.sentUnder!;
  trade(market, attempt, plan, filed(rule), id);
  const obstacle = plan.size < size ? (plan.stopped ?? plan.passed) : null;
  // DISC-4 is about generating; an IOC already sent is stopped by MATCH-2.
  reportBlock(
    market,
    order,
    obstacle?.kind === 'trade-through' ? { ...obstacle, ...filed('MATCH-2') } : obstacle,
    true,
  );
  return plan.size;
}

/** DISC-5: the order leaves the book, and enters again with the unfilled shares and a new timestamp. */
export function reEnter(market: Market, order: Order): void {
  lift(market, order, 're-entry', filed('DISC-5'));
  enterAgain(market, order, 're-entry');
}

/** Says why nothing happened when a new order came to rest inside a range, or with a contra order inside its own. */
export function reportRangeMiss(market: Market, newcomer: Order): void {
  if (newcomer.onBook === 0) return;
  const top = market.book(opposite(newcomer.side)).ranges.top;
  const contra = top && top.key >= -aggression(newcomer.side, newcomer.ranked!) ? [...top.value] : null;
  const order = newcomer.rangeEnd === null ? contra?.sort(oldestFirst)[0] : newcomer;
  if (!order || order.inFlight > 0) return;

  const plan = planRange(market, order);
  const obstacle = plan.size === 0 ? (plan.stopped ?? plan.passed) : null;
  if (!obstacle || reaches(order.side, order.price!, obstacle.price)) return;
  if (order === newcomer || obstacle.contra === newcomer.name) reportBlock(market, order, obstacle, true);
}
