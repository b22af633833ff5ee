import type { OrderSpec } from '../../engine/commands.ts';
import { DOLLAR, isValidPrice, type Price } from '../../engine/price.ts';
import { opposite, type Side } from '../../engine/side.ts';
import { ahead, priceAt, rungOf, type Rung } from './rungs.ts';
import type { Scene } from './scene.ts';

/** The prefix of an order's name: market maker, taker, limit, pegged, discretionary, hidden, post-only, Trade Now. */
export type Role = 'MM' | 'TK' | 'LM' | 'PG' | 'DS' | 'HD' | 'PO' | 'TN';

/** An order being drawn up, with no name yet. It is filled in and not copied, for speed. */
export type Terms = { -readonly [Term in keyof OrderSpec]: OrderSpec[Term] };

function limitOrder(side: Side, size: number, rung: Rung, type: Terms['type'] = 'price-to-comply'): Terms {
  return { name: '', side, size, type, limit: priceAt(rung) };
}

/** How many prices the market makers spread their orders over. */
export function levels(scene: Scene): number {
  return 2 + Math.floor(scene.tuning.depth / 3);
}

/** At the touch or behind it. Now and then one keeps most of its size in reserve. */
export function marketMaker(scene: Scene, side: Side, atTouch: boolean): Terms {
  const { random } = scene;
  const back = atTouch ? 0 : Math.floor(random.next() * (0.6 + 0.4 * random.next()) * levels(scene));
  const rung = scene.passive(side, ahead(side, scene.touch(side), -back));
  const size = scene.size(10 + 2 * back);
  if (random.chance(1 / 40)) return Object.assign(limitOrder(side, 4 * size, rung), { show: size });
  return limitOrder(side, size, rung);
}

/** Takes the NBBO, on this book if it can, and now and then sweeps with a large order. */
export function taker(scene: Scene, side: Side): Terms {
  const contra = opposite(side);
  const size = scene.size(scene.random.chance(0.08) ? 24 : 5);
  const terms = immediate(side, size, scene.best(contra));
  if (!scene.bookIsBest(contra)) terms.route = 'passive';
  return terms;
}

export function immediate(side: Side, size: number, rung: Rung): Terms {
  return { name: '', side, size, type: 'price-to-comply', limit: priceAt(rung), ioc: true };
}

/** An investor who betters the NBBO, and so strays into the other side's ranges. */
export function improver(scene: Scene, side: Side): Terms {
  return limitOrder(side, scene.size(4), scene.inside(side));
}

export function pegged(scene: Scene, side: Side): Terms {
  const size = scene.size(6);
  if (scene.random.chance(0.5))
    return { name: '', side, size, type: 'price-to-comply', peg: { to: 'primary' } };
  return { name: '', side, size, type: 'non-displayed', peg: { to: 'midpoint' } };
}

/** Shows the touch or less, and would pay about the midpoint. */
export function discretionary(scene: Scene, side: Side): Terms {
  const { random, tuning } = scene;
  const rung = scene.passive(side, ahead(side, scene.touch(side), -random.below(2)));
  const terms = limitOrder(side, scene.size(8) + 2 * scene.lot, rung);
  const end = priceAt(ahead(side, rung, 1 + Math.ceil(tuning.spread / 2)));
  if (scene.takesPegs && random.chance(0.25)) terms.discretion = { kind: 'pegged', peg: { to: 'midpoint' } };
  else if (end !== terms.limit) terms.discretion = { kind: 'fixed', end };
  return terms;
}

export function hidden(scene: Scene, side: Side): Terms {
  return limitOrder(side, scene.size(6), scene.inside(side), 'non-displayed');
}

/** Hidden inside the spread, where a post-only order can lock it. In a spread of one tick, that is the midpoint. */
export function tradeNow(scene: Scene, side: Side): Terms {
  const size = scene.size(6);
  if (scene.takesPegs && scene.width < 2)
    return { name: '', side, size, type: 'non-displayed', peg: { to: 'midpoint' }, tradeNow: true };
  const rung = scene.passive(side, ahead(side, scene.best(side), 1));
  return Object.assign(limitOrder(side, size, rung, 'non-displayed'), { tradeNow: true });
}

/** Betters the NBBO without taking. */
export function postOnly(scene: Scene, side: Side): Terms {
  const atMidpoint = scene.random.chance(0.3) ? midpointPostOnly(scene, side) : null;
  return atMidpoint ?? limitOrder(side, scene.size(4), scene.inside(side), 'post-only');
}

/** A post-only order that locks a hidden order at `price`; null if none can. */
export function locker(scene: Scene, side: Side, price: Price): Terms | null {
  if (!isValidPrice(price)) return midpointPostOnly(scene, side);
  const rung = rungOf(price);
  return scene.passive(side, rung) === rung ? limitOrder(side, scene.size(4), rung, 'post-only') : null;
}

/** Null where TYPE-6 would reject it. */
function midpointPostOnly(scene: Scene, side: Side): Terms | null {
  if (!scene.takesPegs || priceAt(scene.best('buy')) <= DOLLAR) return null;
  return limitOrder(side, scene.size(4), scene.best(opposite(side)), 'midpoint-post-only');
}
