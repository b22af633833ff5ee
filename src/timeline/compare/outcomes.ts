import { averagePrice } from '../../engine/money.ts';
import { formatPrice } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { REASON_NAMES } from '../../explain/describe.ts';
import { capitalise, count, ordinal } from '../../explain/words.ts';
import { statusOf, type OrderRecord } from '../book/order-record.ts';
import type { RebuiltBook } from '../book/rebuilt-book.ts';
import { latest } from '../chain.ts';
import { both, type Pair } from './align.ts';

/** How an order stands at the end, as the table words it. */
export interface Outcome {
  readonly filled: string;
  readonly averagePrice: string | null;
  /** Its place in line, or how it ended. */
  readonly place: string;
}

export interface OrderOutcomes {
  readonly name: string;
  readonly side: Side;
  readonly size: number;
  readonly outcomes: Pair<Outcome>;
  readonly different: readonly (keyof Outcome)[];
}

const FIELDS = ['filled', 'averagePrice', 'place'] as const;

/** Each resting order's first place at its price, from 1. */
function ranksOf(book: RebuiltBook): Map<string, number> {
  const ranks = new Map<string, number>();
  for (const { shown, hidden } of [...book.queues.buy.levels, ...book.queues.sell.levels]) {
    const names = new Set([...shown, ...hidden].map((part) => part.order));
    [...names].forEach((name, index) => ranks.set(name, index + 1));
  }
  return ranks;
}

function placeOf(order: OrderRecord, rank: number | undefined): string {
  if (rank && order.ranked !== null) return `${capitalise(ordinal(rank))} at ${formatPrice(order.ranked)}`;
  const status = statusOf(order);
  const word = capitalise(status.replace('-', ' '));
  const ended = status === 'cancelled' || status === 'rejected';
  return ended && order.reason ? `${word} (${REASON_NAMES[order.reason]})` : word;
}

/** Every order, in order of arrival. */
export function outcomesOf(books: Pair<RebuiltBook>): OrderOutcomes[] {
  const ranks = both(books, ranksOf);
  return latest(books[0].arrivals).map((name) => {
    // Both sides ran the same lines, so both know every order.
    const orders = both(books, (book) => book.order(name) as OrderRecord);
    const outcomes = both(orders, (order, side): Outcome => {
      const average = averagePrice(latest(order.fills));
      return {
        filled: count(order.filled),
        averagePrice: average === null ? null : formatPrice(average),
        place: placeOf(order, ranks[side].get(name)),
      };
    });
    const { side, size } = orders[0].spec;
    const different = FIELDS.filter((field) => outcomes[0][field] !== outcomes[1][field]);
    return { name, side, size, outcomes, different };
  });
}
