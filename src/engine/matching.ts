import type { Level, Part } from './state/book.ts';
import { pastCollar } from './collar.ts';
import type { Trade } from './events.ts';
import type { Market } from './state/market.ts';
import type { Obstacle } from './obstacles.ts';
import type { Order } from './state/order.ts';
import { CENT, DOLLAR, type Price } from './price.ts';
import { filed, modelled, published, type Ruling } from './rules.ts';
import { aggression, beyond, opposite, reaches } from './side.ts';

// Who could trade with whom. Nothing here changes the book, so sizing, trading and "why not?" share one set of checks.

export interface Attempt {
  readonly order: Order;
  readonly how: Exclude<Trade['how'], 'routed'>;
  readonly size: number;
  /** The furthest price at which it would trade. */
  readonly reach: Price;
  /** Its price as MATCH-3 tests it. */
  readonly price: Price;
  /** DISC-4: the shares that a Discretionary IOC left behind, which keep its minimum from shrinking. */
  readonly behind?: number;
  /** OLD-7: the orders that it does not see. */
  readonly blindTo?: 'hidden' | 'all';
}

export interface Fill {
  readonly part: Part;
  readonly size: number;
  readonly price: Price;
  /** Whether MATCH-3 set the price. */
  readonly throughLock: boolean;
}

export interface Plan {
  readonly fills: readonly Fill[];
  readonly size: number;
  /** The first order that it passes over, and what ends its walk early. */
  readonly passed: Obstacle | null;
  readonly stopped: Obstacle | null;
}

const NOTHING: Plan = { fills: [], size: 0, passed: null, stopped: null };

/** MATCH-1: walks the contra side in priority, or just the parts `among`, which must come in priority too. */
export function planTaking(market: Market, attempt: Attempt, among?: Iterator<Part, void>): Plan {
  const { order, reach, behind = 0 } = attempt;
  const worst = -aggression(order.side, reach);
  let part = among ? among.next().value : market.book(opposite(order.side)).best?.first;
  if (!part || part.level.key < worst) return NOTHING;

  const fills: Fill[] = [];
  let left = attempt.size;
  let passed: Obstacle | null = null;
  let stopped: Obstacle | null = null;
  let level: Level | null = null;
  while (part && part.level.key >= worst && left > 0 && !stopped) {
    if (part.level.value !== level) {
      level = part.level.value;
      stopped = priceObstacle(market, attempt, part.order, level.price);
      if (stopped) break;
    }
    const lockPrice = lockOn(market, part.order);
    const size = Math.min(left, part.size);
    const fill: Fill = { part, size, price: lockPrice ?? level.price, throughLock: lockPrice !== null };
    const denial = makerObstacle(market, attempt, fill);
    if (denial) passed ??= denial;
    else if (order.spec.minimum?.each && size < order.minimumFor(left + behind)) {
      stopped = ownMinimum(attempt, fill, order.minimumFor(left + behind), size);
    } else {
      fills.push(fill);
      left -= size;
    }
    part = among ? among.next().value : (part.behind ?? part.level.next?.value.first);
  }

  const size = attempt.size - left;
  const minimum = order.minimumFor(attempt.size);
  if (size === 0 || size >= minimum) return { fills, size, passed, stopped };
  return { fills: [], size: 0, passed, stopped: ownMinimum(attempt, fills[0]!, minimum, size) };
}

/** MATCH-3: the best shown price that locks or crosses a maker resting at a hidden price. */
function lockOn(market: Market, maker: Order): Price | null {
  if (!maker.atHiddenPrice) return null;
  const shown = market.book(opposite(maker.side)).shown;
  return shown !== null && reaches(maker.side, maker.ranked!, shown) ? shown : null;
}

/** What forbids this taker any trade at `price`, and so at any worse price. */
function priceObstacle(market: Market, { order, how }: Attempt, maker: Order, price: Price): Obstacle | null {
  const { side, spec } = order;
  const contra = maker.name;
  if (pastCollar(order, price))
    return { kind: 'collar', ...filed('PEG-9'), contra, price, collar: order.collar! };

  const away = market.away.best(opposite(side));
  if (away !== null && beyond(side, price, away) && !spec.iso) {
    const ruling = how === 'discretionary-ioc' ? filed('DISC-4') : modelled('MATCH-2');
    return { kind: 'trade-through', ...ruling, contra, price, away };
  }
  const postOnly = how === 'entry' ? postOnlyRefusal(order, price) : null;
  return postOnly && { kind: 'post-only', ...postOnly, contra, price };
}

function postOnlyRefusal({ side, spec, limit, price: own }: Order, price: Price): Ruling | null {
  if (spec.type === 'midpoint-post-only') return beyond(side, own!, price) ? null : filed('TYPE-6');
  if (spec.type !== 'post-only') return null;
  const improvement = aggression(side, limit!) - aggression(side, price);
  if (limit! >= DOLLAR) return improvement >= CENT ? null : published('TYPE-5');
  // 0.3% of the contra order's price, in whole numbers.
  return improvement * 1000 >= price * 3 ? null : modelled('TYPE-5');
}

/** What makes the taker pass over this one order. */
function makerObstacle(
  market: Market,
  attempt: Attempt,
  { part, size, price, throughLock }: Fill,
): Obstacle | null {
  const maker = part.order;
  const { side } = attempt.order;
  const { blindTo } = attempt;
  if (blindTo === 'all' || (blindTo === 'hidden' && !maker.displayed)) {
    return { kind: 'unseen', ...filed('OLD-7'), contra: maker.name, price, blindTo };
  }
  // Where a lock also stands in the way, the minimum is the reason that the filings give.
  const minimum = maker.minimumFor(maker.onBook);
  if (size < minimum) {
    return {
      kind: 'contra-minimum',
      ...published('MIN-2'),
      contra: maker.name,
      price,
      minimum,
      available: size,
    };
  }
  if (throughLock) {
    if (!beyond(side, attempt.price, price)) {
      const ruling = locksOlderShownOrder(market, maker, price) ? filed('MATCH-3') : modelled('MATCH-3');
      return { kind: 'locked', ...ruling, contra: maker.name, price, lockPrice: price };
    }
    const obstacle = priceObstacle(market, attempt, maker, price);
    if (obstacle) return obstacle;
  }
  if (standsApart(market, maker) && !beyond(side, attempt.price, maker.ranked!)) {
    return { kind: 'locked', ...filed('OLD-9'), contra: maker.name, price, lockPrice: maker.ranked! };
  }
  return null;
}

/** The one case of MATCH-3 that the filing states. */
function locksOlderShownOrder(market: Market, maker: Order, lockPrice: Price): boolean {
  if (maker.spec.type !== 'midpoint-post-only' || maker.ranked !== lockPrice) return false;
  for (const { order } of market.book(opposite(maker.side)).parts(lockPrice)) {
    if (order.shown === lockPrice && order.timestamp < maker.timestamp) return true;
  }
  return false;
}

/** OLD-9: a Midpoint Peg Post-Only order that ranks at the price of an older contra order. */
function standsApart(market: Market, maker: Order): boolean {
  if (!market.switches.midpointPostOnlyStandsApart || maker.spec.type !== 'midpoint-post-only') return false;
  const queue = market.book(opposite(maker.side)).queue(maker.ranked!);
  return [...queue].some(({ order }) => order.timestamp < maker.timestamp);
}

/** MIN-1 */
function ownMinimum({ order, how }: Attempt, fill: Fill, minimum: number, available: number): Obstacle {
  const ruling = how === 'discretionary-ioc' ? modelled('DISC-4') : filed('MIN-1');
  const each = order.spec.minimum!.each;
  return {
    kind: 'own-minimum',
    ...ruling,
    contra: fill.part.order.name,
    price: fill.price,
    minimum,
    available,
    each,
  };
}
