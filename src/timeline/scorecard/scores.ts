import type { Micros } from '../../engine/clock.ts';
import type { Price } from '../../engine/price.ts';
import { viewOf, type OrderRecord } from '../book/order-record.ts';
import type { RebuiltBook } from '../book/rebuilt-book.ts';
import { latest } from '../chain.ts';
import type { Tally } from './tally.ts';
import type { OrderView } from '../snapshot.ts';

/** How one of the user's orders has fared so far. */
export interface Score extends Pick<Tally, 'arrived' | 'midpoint' | 'placesLost' | 'asMaker' | 'asTaker'> {
  readonly order: OrderView;
  /** Its place in line at its price, from 1. */
  readonly rank: number | null;
  readonly averagePrice: Price | null;
  /** How much better than the midpoint on arrival its average price is, a share; negative if worse. */
  readonly gain: number | null;
  /** From its arrival. `toFill` is null until every share has filled. */
  readonly toFirstFill: Micros | null;
  readonly toFill: Micros | null;
}

export function scoresOf(book: RebuiltBook): Score[] {
  return [...book.tallies.byName].flatMap(([name, tally]) => {
    const record = book.order(name);
    return record ? scoreOf(record, tally, book) : [];
  });
}

/** The latest beats in which something happened to an order of the user's, oldest first. */
export function ownBeats(book: RebuiltBook, most: number): number[] {
  const beats = [...book.tallies.byName.keys()].flatMap((name) =>
    latest(book.order(name)?.beats ?? null, most),
  );
  return [...new Set(beats)].sort((a, b) => a - b).slice(-most);
}

function scoreOf(record: OrderRecord, tally: Tally, book: RebuiltBook): Score {
  const { arrived, midpoint, placesLost, asMaker, asTaker, notional, firstFill, lastFill } = tally;
  const order = viewOf(record);
  const { side } = order.spec;
  const filled = BigInt(asMaker + asTaker);
  // Half a unit rounds up, as in the inspector.
  const averagePrice = filled === 0n ? null : (Number((2n * notional + filled) / (2n * filled)) as Price);
  const queue = order.ranked !== null && order.onBook > 0 ? book.queues[side].queue(order.ranked) : [];
  return {
    ...{ order, arrived, midpoint, placesLost, asMaker, asTaker, averagePrice },
    rank: queue.findIndex((part) => part.order === order.name) + 1 || null,
    gain:
      averagePrice === null || midpoint === null
        ? null
        : side === 'buy'
          ? midpoint - averagePrice
          : averagePrice - midpoint,
    toFirstFill: firstFill === null ? null : firstFill - arrived,
    toFill: order.status === 'filled' && lastFill !== null ? lastFill - arrived : null,
  };
}
