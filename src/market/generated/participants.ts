import type { OrderSpec } from '../../engine/commands.ts';
import { DOLLAR, midpointOf } from '../../engine/price.ts';
import { opposite, type Side } from '../../engine/side.ts';
import { ahead, priceAt, type Rung } from './rungs.ts';
import type { Scene } from './scene.ts';

/** The prefix of an order's name says who sent it. */
export type Role = 'MM' | 'TK' | 'LM' | 'PG' | 'DS' | 'HD' | 'PO' | 'TN';

/** An order that has no name yet. */
export type Terms = Omit<OrderSpec, 'name'>;

function limitOrder(
  side: Side,
  size: number,
  rung: Rung,
  type: Terms['type'] = 'price-to-comply',
): Terms {
  return { side, size, type, limit: priceAt(rung) };
}

/** How many prices the market makers spread their orders over. */
export function levels(scene: Scene): number {
  return 2 + Math.floor(scene.tuning.depth / 3);
}

/** At the touch or behind it. One in twelve keeps most of its size in reserve. */
export function marketMaker(scene: Scene, side: Side, atTouch: boolean): Terms {
  const { random } = scene;
  const back = atTouch ? 0 : random.below(levels(scene));
  const rung = scene.passive(side, ahead(side, scene.touch(side), -back));
  const size = scene.size(6 + 2 * back);
  if (random.chance(1 / 12)) return { ...limitOrder(side, 4 * size, rung), show: size };
  return limitOrder(side, size, rung);
}

/** Takes the NBBO, on this book if it can, and now and then sweeps with a large order. */
export function taker(scene: Scene, side: Side): Terms {
  const contra = opposite(side);
  const size = scene.size(scene.random.chance(0.1) ? 20 : 6);
  const terms = { ...limitOrder(side, size, scene.best(contra)), ioc: true };
  return scene.bookIsBest(contra) ? terms : { ...terms, route: 'passive' };
}

/** Goes for one order that it has just seen arrive. */
export function racer(side: Side, size: number, rung: Rung): Terms {
  return { ...limitOrder(side, size, rung), ioc: true };
}

/** An investor who betters the NBBO, and so strays into the other side's ranges. */
export function improver(scene: Scene, side: Side): Terms {
  return limitOrder(side, scene.size(4), scene.inside(side));
}

export function pegged(scene: Scene, side: Side): Terms {
  const size = scene.size(6);
  if (scene.random.chance(0.5)) return { side, size, type: 'price-to-comply', peg: { to: 'primary' } };
  return { side, size, type: 'non-displayed', peg: { to: 'midpoint' } };
}

/** Shows the touch or less, and would pay about the midpoint. */
export function discretionary(scene: Scene, side: Side, mayPeg: boolean): Terms {
  const { random, tuning } = scene;
  const rung = scene.passive(side, ahead(side, scene.touch(side), -random.below(2)));
  const terms = limitOrder(side, scene.size(8) + 2 * scene.size(1), rung);
  if (mayPeg && tuning.spread > 1 && random.chance(0.25))
    return { ...terms, discretion: { kind: 'pegged', peg: { to: 'midpoint' } } };
  const end = priceAt(ahead(side, rung, 1 + Math.ceil(tuning.spread / 2)));
  return end === terms.limit ? terms : { ...terms, discretion: { kind: 'fixed', end } };
}

export function hidden(scene: Scene, side: Side): Terms {
  return limitOrder(side, scene.size(6), scene.inside(side), 'non-displayed');
}

/** Hidden inside the spread, where a post-only order can lock it. In a spread of one tick, that is the midpoint. */
export function tradeNow(scene: Scene, side: Side, mayPeg: boolean): Terms {
  const size = scene.size(6);
  if (mayPeg && scene.width < 2)
    return { side, size, type: 'non-displayed', peg: { to: 'midpoint' }, tradeNow: true };
  const rung = scene.passive(side, ahead(side, scene.best(side), 1));
  return { ...limitOrder(side, size, rung, 'non-displayed'), tradeNow: true };
}

/** Betters the NBBO without taking: at `rung`, or anywhere inside the spread. */
export function postOnly(scene: Scene, side: Side, rung: Rung = scene.inside(side)): Terms {
  return limitOrder(side, scene.size(4), rung, 'post-only');
}

/** Null where TYPE-6 would reject it. */
export function midpointPostOnly(scene: Scene, side: Side): Terms | null {
  const midpoint = midpointOf(scene.nbbo.buy, scene.nbbo.sell);
  if (midpoint === null || scene.nbbo.buy! <= DOLLAR) return null;
  return limitOrder(side, scene.size(4), scene.best(opposite(side)), 'midpoint-post-only');
}
