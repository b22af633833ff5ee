import type { Price } from '../../engine/price.ts';
import { aggression, type Side } from '../../engine/side.ts';
import type { OrderRecord } from '../book/order-record.ts';
import type { RebuiltBook } from '../book/rebuilt-book.ts';
import type { Depth, DepthStep } from './chart.ts';

export const MOST_STEPS = 60;

interface Change {
  shown: number;
  hidden: number;
  discretionary: number;
  newest: OrderRecord;
}

/** A peg's history grows long, so it is walked only as far back as the last time. */
const arrivals = new WeakMap<object, number>();

function arrivalOf({ beats: latest }: OrderRecord): number {
  if (!latest) return 0;
  let beats = latest;
  while (beats.earlier && !arrivals.has(beats)) beats = beats.earlier;
  const arrival = arrivals.get(beats) ?? beats.item;
  arrivals.set(latest, arrival);
  return arrival;
}

/** Going away from the market, a share is discretionary from its range end, hidden from where it ranks, then shown. */
function stepsOf(book: RebuiltBook, side: Side, isPublic: boolean): DepthStep[] {
  const changes = new Map<Price, Change>();
  const changeAt = (price: Price, order: OrderRecord): Change => {
    const change = changes.get(price) ?? { shown: 0, hidden: 0, discretionary: 0, newest: order };
    if ((order.timestamp ?? 0) > (change.newest.timestamp ?? 0)) change.newest = order;
    changes.set(price, change);
    return change;
  };
  for (const order of book.open.values()) {
    const { ranked, shown, rangeEnd } = order;
    if (order.spec.side !== side || ranked === null) continue;
    for (const { size, reserve } of order.parts) {
      const showing = reserve ? null : shown;
      if (showing !== null) changeAt(showing, order).shown += size;
      if (isPublic) continue;
      changeAt(ranked, order).hidden += size;
      if (showing !== null) changeAt(showing, order).hidden -= size;
      if (rangeEnd === null || aggression(side, rangeEnd) <= aggression(side, ranked)) continue;
      changeAt(rangeEnd, order).discretionary += size;
      changeAt(ranked, order).discretionary -= size;
    }
  }
  let [shown, hidden, discretionary] = [0, 0, 0];
  return [...changes]
    .sort(([a], [b]) => aggression(side, b) - aggression(side, a))
    .slice(0, MOST_STEPS)
    .map(([price, change]) => ({
      price,
      shown: (shown += change.shown),
      hidden: (hidden += change.hidden),
      discretionary: (discretionary += change.discretionary),
      position: arrivalOf(change.newest),
    }));
}

export function depthOf(book: RebuiltBook, isPublic: boolean): Depth {
  return {
    picture: 'depth',
    steps: { buy: stepsOf(book, 'buy', isPublic), sell: stepsOf(book, 'sell', isPublic) },
    nbbo: { buy: book.national('buy'), sell: book.national('sell') },
  };
}
