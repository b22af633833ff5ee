import { formatTime } from '../../engine/clock.ts';
import { formatPrice, type TypedPrice } from '../../engine/price.ts';
import { count } from '../../explain/words.ts';
import type { BookView, Inspection, OrderStatus } from '../../timeline/snapshot.ts';

export const STATUS_WORDS: Readonly<Record<OrderStatus, string>> = {
  entering: 'being entered',
  resting: 'resting',
  held: 'held',
  'in-flight': 'in flight',
  filled: 'filled',
  cancelled: 'cancelled',
  rejected: 'rejected',
};

export function isFinished(status: OrderStatus): boolean {
  return status === 'filled' || status === 'cancelled' || status === 'rejected';
}

/** Each part of an order with reserve, in the order in which they trade: `200 shown (place 1)`. */
export function partsOf({ order }: Inspection, book: BookView): string[] {
  if (order.spec.show === undefined) return [];
  const level = book.levels[order.spec.side].find(({ price }) => price === order.ranked);
  return (level?.parts ?? []).flatMap((part, index) =>
    part.order === order.name
      ? `${count(part.size)} ${part.reserve ? 'in reserve' : 'shown'} (place ${index + 1})`
      : [],
  );
}

type Fact = readonly [label: string, value: string];

/** The figures that apply to this order, in the order in which people ask for them. */
export function factsOf({ order, place, averagePrice }: Inspection): readonly Fact[] {
  const priced = (label: string, price: TypedPrice | null = null): Fact[] =>
    price === null ? [] : [[label, formatPrice(price)]];
  const shares = (label: string, size: number): Fact[] => (size > 0 ? [[label, count(size)]] : []);
  const facts: Fact[] = [];
  if (place) {
    facts.push(
      ['Place in line', `${count(place.rank)} of ${count(place.of)}`],
      ['Shares ahead', count(place.ahead)],
    );
    facts.push(...shares('At better prices', place.atBetterPrices));
  }
  facts.push(
    ...shares('On the book', order.onBook),
    ...shares('In flight', order.inFlight),
    ...shares('Off the book', order.offBook),
  );
  if (order.onBook > 0) {
    facts.push(...priced('Ranked at', order.ranked), [
      'Shown at',
      order.shown === null ? 'hidden' : formatPrice(order.shown),
    ]);
  }
  facts.push(...priced('Limit', order.spec.limit), ...priced('Pegged price', order.spec.peg && order.price));
  facts.push(...priced('Range end', order.rangeEnd), ...priced('Collar', order.collar));
  if (order.spec.route) facts.push(['Routing', order.spec.route]);
  facts.push(...shares('Shows at a time', order.spec.show ?? 0));
  facts.push(['Filled', count(order.filled)], ...priced('Average price', averagePrice));
  if (order.onBook > 0 && order.timestamp !== null) facts.push(['Timestamp', `#${order.timestamp}`]);
  if (order.hold)
    facts.push(['Held until', order.hold.until === null ? 'no limit' : formatTime(order.hold.until)]);
  return facts;
}
